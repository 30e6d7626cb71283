import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { command, Scratch } from "./testing.js";

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

/** The "programs" are shell scripts, and the implementation is `sh`. */
const script = (name, text, expected) => ({
  [`cases/${name}.burn`]: text,
  [`cases/${name}.expected.json`]: JSON.stringify({ exit: 0, ...expected }),
});
const conform = (files, ...more) =>
  scratch.run(["conform", "cases", "--impl", "sh {}", ...more], files);
const pathOf = (name) => join(scratch.folder, name);
const read = (name) => readFileSync(pathOf(name), "utf8");

async function until(condition) {
  while (!condition()) await sleep(20);
}

/** A process that has ended may stay listed until it is reaped. */
const hasEnded = (pid) =>
  /^Z?$/.test(spawnSync("ps", ["-o", "state=", "-p", pid]).stdout.toString().trim());

test("runs the bundled suite by default", () => {
  const impl = `'${process.execPath}' '${command}' eval {} --`;
  const run = scratch.run(["conform", "--dialect", "burn", "--filter", "io/arg", "--impl", impl]);
  expect(run).toMatchObject({ exit: 0, stdout: expect.stringMatching(/: [1-9] passed, 0 failed/) });
});

test.each([
  "sh {}",
  "sh '{}'",
  'sh "{}"',
  "sh run.sh {}",
  'sh {} "$@" | cat',
  "sh -c 'sh ./run.sh {}'",
  'sh -ec "sh run.sh {}"',
])("`%s` gets the path, arguments, stdin and files unchanged", (impl) => {
  const inputs = { args: ["a b", "$HOME"], stdin: "in", files: { "sub/note": "text" } };
  const text = 'printf "%s|" "$@"; cat - sub/note; touch litter';
  const files = script(`it's "a" $(b) c`, text, { ...inputs, stdout: "a b|$HOME|intext" });
  const run = conform({ ...files, "run.sh": 'sh "$@"' }, "--impl", impl);
  expect(run).toMatchObject({ exit: 0, stdout: expect.stringContaining("1 passed") });
  expect([pathOf("litter"), pathOf("cases/litter")].filter(existsSync)).toEqual([]);
});

test("shows a diff, and keeps a program's text inert in every report", () => {
  const files = {
    ...script("good", "echo a", { stdout: "a\n" }),
    ...script("<bad>", "printf 'a\\n</failure>&\\033\\n'", { stdout: "a\nb\n" }),
  };
  const run = conform(files, "--junit", "out/r.xml", "--json", "out/r.json");
  expect(run.exit).toBe(1);
  expect(run.stdout).toContain("     a\n    -b\n    +</failure>&\\u{1b}\n");
  expect(read("out/r.xml")).toContain('name="&#60;bad&#62;"');
  expect(read("out/r.xml")).toContain("+&#60;/failure&#62;&#38;\\u{1b}</failure>");
  expect(JSON.parse(read("out/r.json")).totals).toMatchObject({ passed: 1, failed: 1 });
  const filtered = conform({}, "--skip", "bad", "--json");
  expect(JSON.parse(filtered.stdout).cases).toMatchObject([{ name: "good", status: "passed" }]);
});

test("reports a known deviation, and one that no longer occurs", () => {
  const disputed = { stdout: "right\n", deviation: "slip", engine_stdout: "wrong\n" };
  const files = { ...script("a", "echo wrong", disputed), ...script("b", "echo right", disputed) };
  const run = conform(files, "--known");
  expect(run.exit).toBe(0);
  expect(run.stdout).toMatch(/known a: deviation `slip`\nfixed b: .* no longer occurs/);
  expect(conform({}, "--known", "--strict").exit).toBe(1);
});

test("stops a case that floods its output", () => {
  const run = conform(script("a", "yes", {}), "--max-output", "1000");
  expect(run).toMatchObject({ exit: 1, stdout: expect.stringContaining("more than 1000 bytes") });
});

test("a report keeps only the start of what was written", () => {
  const text = "yes | head -c 3000000; head -c 50000 /dev/zero | tee out >&2";
  conform(
    script("a", text, { stdout: "", written: { out: "" } }),
    "--json=r.json",
    "--junit=r.xml",
  );
  const [{ observed }] = JSON.parse(read("r.json")).cases;
  expect(observed.stdout).toBe("y\n".repeat(5000));
  expect(observed.omitted).toEqual({ stdout: 2_990_000, stderr: 40_000, "written/out": 90_000 });
  expect(read("r.json").length + read("r.xml").length).toBeLessThan(200_000);
});

test("a written file that never ends is only wrong", () => {
  const run = conform(script("a", "mkfifo out", { stdout: "", written: { out: "text" } }));
  expect(run).toMatchObject({ exit: 1, stdout: expect.stringContaining("`out` differs") });
});

test("a command can open its streams by name", () => {
  const text = `sleep 0.1; echo a; cat /dev/stdin > /dev/stdout; cat /dev/stdin
    echo c; echo d >&2; echo e > /dev/stderr`;
  const run = conform(script("a", text, { stdin: "b\n", stdout: "a\nb\nc\n", stderr: "d\ne\n" }));
  expect(run).toMatchObject({ exit: 0, stdout: expect.stringContaining("1 passed") });
});

test("npx finds a tool of the user's project", () => {
  scratch.write({ "package.json": "{}", "node_modules/.bin/my-engine": '#!/bin/sh\nexec sh "$@"' });
  chmodSync(pathOf("node_modules/.bin/my-engine"), 0o755);
  const files = script("a", "cat note", { files: { note: "text" }, stdout: "text" });
  expect(conform(files, "--impl", "npx --offline my-engine {}").exit).toBe(0);
});

(existsSync("/proc/self") ? test : test.skip)("a folder that cannot be made is an error", () => {
  const run = conform(script("a", "", { stdout: "" }), "--junit", "/proc/new/r.xml");
  expect(run).toMatchObject({ exit: 74, stderr: expect.stringContaining("/proc/new/r.xml") });
});

const lingering = () =>
  script("a", `sleep 600 & echo "$! $PWD" > note; mv note '${pathOf("started")}'; wait`, {});
const started = () => read("started").trim().split(/ (.*)/);

test("a time-out ends the whole process group", async () => {
  const run = conform(lingering(), "--timeout", "2");
  expect(run).toMatchObject({ exit: 1, stdout: expect.stringContaining("did not end within 2 s") });
  await until(() => hasEnded(started()[0]));
});

test.each(["SIGINT", "SIGTERM"])("%s ends the group, and leaves no trace", async (signal) => {
  const args = ["conform", "cases", "--impl", "sh {}", "--junit=old.xml", "--json=new.json"];
  const child = scratch.start(args, { ...lingering(), "old.xml": "the last report" });
  await until(() => existsSync(pathOf("started")));
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([null, signal]);
  const [pid, folder] = started();
  await until(() => hasEnded(pid));
  expect(existsSync(folder)).toBe(false);
  expect([read("old.xml"), existsSync(pathOf("new.json"))]).toEqual(["the last report", false]);
});

test.each([
  [["--dialect", "burn"], 64, "give one of"],
  [["--dialect", "burn", "--impl", "true"], 64, "needs `{}`"],
  [["--dialect", "burn", "--impl", "true {}", "--filter", "no such"], 64, "leave none"],
  [["--dialect", "burn", "--impl", "true {}", "--jobs", "0"], 64, "`--jobs` takes"],
  [[".", "--impl", "true {}"], 64, "holds no case"],
  [["missing", "--impl", "true {}"], 66, "cannot read"],
  [["--dialect", "burn", "--engine"], 69, "no released implementation"],
  [["--dialect", "hydroflow-0.1", "--engine"], 69, "nightly features"],
  [["--dialect", "dfir-0.16", "--engine-path", "."], 66, "not a checkout of dfir_rs"],
])("%j exits %i", (args, exit, message) => {
  const run = scratch.run(["conform", ...args]);
  expect(run).toMatchObject({ exit, stderr: expect.stringContaining(message) });
});

test.each([
  ["dfir-0.16", /cannot run cargo[^]*install a current Rust/],
  ["rules", /cannot run gringo[^]*install it/],
])("says what to install for %s", (dialect, message) => {
  const args = [command, "conform", "--dialect", dialect, "--engine"];
  const run = spawnSync(process.execPath, args, { env: { PATH: scratch.folder } });
  expect(run.status).toBe(69);
  expect(run.stderr.toString()).toMatch(message);
});

test("a dialect's name stays a name, though a folder has it too", () => {
  const files = { ...script("a", "", { stdout: "hydro-0.16\n" }), "hydro-0.16/a.rs": "" };
  expect(scratch.run(["conform", "cases", "--impl", "echo hydro-0.16 # {}"], files).exit).toBe(0);
});
