import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Scratch } from "./testing.js";

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

/** The "programs" are shell scripts, and the implementation is `sh`. */
const script = (name, text, expected = { exit: 0 }) => ({
  [`cases/${name}.burn`]: text,
  [`cases/${name}.expected.json`]: JSON.stringify(expected),
});
const conform = (files, ...more) =>
  scratch.run(["conform", "cases", "--impl", "sh {}", ...more], files);
const fuzz = (impl, ...more) =>
  scratch.run(["fuzz", "--dialect=rules", "--count=2", "--impl", impl, ...more]);
const read = (name) => readFileSync(join(scratch.folder, name), "utf8");
const lacking = "echo 'error: no joins' >&2; exit 69";

describe("exit 69", () => {
  test("is unsupported, and fails a run unless it is allowed", () => {
    const files = { ...script("a", lacking), ...script("own", "exit 69", { exit: 69 }) };
    const run = conform(files, "--junit=r.xml");
    expect(run.exit).toBe(1);
    expect(run.stdout).toMatch(/unsupported a: no joins\n.*1 passed, 0 failed, 1 unsupported/);
    expect(run.stdout).toContain("`--allow-unsupported`");
    expect(read("r.xml")).toMatch(/failures="1"[^]*<failure message="unsupported: no joins"/);
    expect(conform({}, "--allow-unsupported", "--junit=r.xml").exit).toBe(0);
    expect(read("r.xml")).toMatch(/failures="0"[^]*<skipped message="unsupported: no joins"/);
    expect(conform({}, "--allow-unsupported", "--skip=own").exit).toBe(2);
  });

  test("is no finding", () => {
    const run = fuzz(`${lacking} # {}`, "--json");
    expect(run.exit).toBe(1);
    expect(JSON.parse(run.stdout)).toMatchObject({ unsupported: 2, groups: [] });
    expect(run.stderr).toContain("2 x unsupported: no joins");
    expect(readdirSync(join(scratch.folder, "findings"))).toEqual([]);
    expect(fuzz(`${lacking} # {}`, "--allow-unsupported").exit).toBe(2);
  });
});

describe("expected failures", () => {
  const cases = { ...script("good", ""), ...script("bad", "echo x"), ...script("a # b", "echo x") };
  const list = "--expected-failures=list.txt";

  test("excuse a listed case, and report one that passes", () => {
    const run = conform({ ...cases, "list.txt": 'bad\n"a # b"\ngood\n' }, list, "--junit=r.xml");
    expect(run).toMatchObject({ exit: 0, stdout: expect.stringMatching(/^fixed good: it passes/) });
    expect(read("r.xml")).toContain('failures="0" errors="0" skipped="2"');
    expect(conform({}, list, "--strict").exit).toBe(1);
  });

  test("are updated, keeping comments and what did not run", () => {
    const before = "# mine\ngood # slow\nbad\n\nfuzz: crash with #sum";
    expect(conform({ ...cases, "list.txt": before }, list, "--update", "--skip=bad").exit).toBe(0);
    expect(read("list.txt")).toBe('# mine\n# good # slow\nbad\n\nfuzz: crash with #sum\n"a # b"\n');
  });

  test("are not overwritten by a report", () => {
    expect(conform({ ...cases, "list.txt": "bad\n" }, list, "--junit=./list.txt").exit).toBe(64);
    expect(read("list.txt")).toBe("bad\n");
  });

  test("excuse a group of findings", () => {
    const more = ["--count=1", "--shrink=0", list, "--junit=r.xml"];
    expect(fuzz("echo x # {}", ...more, "--update").exit).toBe(0);
    expect(read("r.xml")).toMatch(/name="fuzz: wrong output[^>]*><failure/);
    expect(fuzz("echo x # {}", ...more).exit).toBe(0);
    expect(read("r.xml")).toMatch(/name="fuzz: wrong output[^>]*><skipped/);
  });
});

test("the table counts a case under each of its features", () => {
  const files = {
    "rules/a.dl": "p(1). q(X) :- p(X), not r(X).",
    "rules/b.dl": "p(1).",
    "rules/a.expected.json": '{ "exit": 0 }',
    "rules/b.expected.json": '{ "exit": 0 }',
  };
  const impl = "--impl=if grep -q not {}; then exit 69; fi";
  const run = scratch.run(["conform", "rules", impl, "--table", "--json"], files);
  expect(run.stderr).toMatch(/^negation +0\/1 +1$/m);
  const row = { feature: "negation", total: 1, unsupported: 1 };
  expect(JSON.parse(run.stdout).features).toContainEqual(row);
});

describe("a broken command", () => {
  const refusal = script("invalid", "exit 65", { refused: "why" });

  test.each(["no-such-engine {} | sort", "node absent.js {}", "sh '{}"])(
    "`%s` cannot start",
    (impl) => {
      const run = conform(refusal, "--impl", impl);
      expect(run).toMatchObject({ exit: 69, stderr: expect.stringContaining("cannot start") });
    },
  );

  test("that makes no program fails its case", () => {
    expect(conform(script("a", ""), "--impl", "true {} && ./a.out").exit).toBe(1);
  });

  test("that refuses everything passes no refusal", () => {
    const run = conform(refusal, "--impl", "exit 65 # {}");
    expect(run).toMatchObject({ exit: 2, stdout: expect.stringContaining("0 passed") });
    expect(conform({}, "--impl", "if grep -q 'exit 65' {}; then exit 65; fi").exit).toBe(0);
  });
});

test("a limit that stops the search accuses nobody", () => {
  const files = {
    "rust/a.rs": `fn main() {
      for n in std::collections::HashSet::from([1, 2]) { print!("{n}"); }
    }`,
    "rust/a.expected.json": '{ "exit": 0, "stdout": "12" }',
  };
  const args = ["conform", "rust", "--impl=printf 21 # {}"];
  expect(scratch.run(args, files).exit).toBe(0);
  const run = scratch.run([...args, "--max-steps=1"]);
  expect(run).toMatchObject({ exit: 2, stdout: expect.stringContaining("`--max-steps`") });
});

test.each([
  ["--update", 64, "error: `--update` has no effect without"],
  ["--max-iterations=5", 64, "error: `--max-iterations` has no effect"],
  ["--known", 1, "warning: `--known` has no effect for rules"],
])("%s is idle", (flag, exit, message) => {
  const run = fuzz("exit 69 # {}", flag);
  expect(run).toMatchObject({ exit, stderr: expect.stringContaining(message) });
});

describe("burn-ref.toml", () => {
  test("has paths from its own folder, and gives way to flags", () => {
    const files = {
      "p/burn-ref.toml": `impl = "sh run.sh {}"\nseed = 3\n[conform]
        folder = "../cases"\njunit = "r.xml"\nfilter = ["a"]`,
      "p/run.sh": 'sh "$1"',
      ...script("a", ""),
      ...script("b", "echo x"),
    };
    const args = ["conform", "--config=p/burn-ref.toml"];
    expect(scratch.run(args, files).exit).toBe(0);
    expect(read("p/r.xml")).toContain('tests="1"');
    expect(scratch.run([...args, "--filter=b"]).stdout).toContain("0 passed, 1 failed");
  });

  test.each([
    ["[conform]\n\ntimout = 3", /no setting `timout`[^]*burn-ref.toml:3:1[^]*`timeout`/],
    ["[fuzz]\njobs = 1\n[conform]\njobs = 0", /`--jobs` takes[^]*burn-ref.toml:4:1/],
    ["strict = 'yes'", /`strict` takes `true` or `false`[^]*burn-ref.toml:1:1/],
  ])("%j is refused at its place", (text, message) => {
    const run = conform({ ...script("a", ""), "burn-ref.toml": text });
    expect(run).toMatchObject({ exit: 64, stderr: expect.stringMatching(message) });
  });
});
