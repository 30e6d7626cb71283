import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { Scratch } from "./testing.js";

let scratch;
beforeEach(() => void (scratch = new Scratch()));
afterEach(() => scratch.remove());

const read = (path) => readFileSync(join(scratch.folder, path), "utf8");
const list = (path) => readdirSync(join(scratch.folder, path)).sort();
const seeded = (count) => `generate --dialect burn --seed 3 --count ${count} --out out`.split(" ");
const echo = "fn main() { SOURCES::stdin() -> SINKS::stdout(); }";

test("a file with other content is replaced only with --force", () => {
  expect(scratch.run(seeded(2))).toEqual({ exit: 0, stdout: "out: 2 written\n", stderr: "" });
  const original = read("out/seed3_0001.burn");

  const again = scratch.run(seeded(2), { "out/seed3_0001.burn": "mine" });
  expect(again.stdout).toMatch(/kept out.seed3_0001.burn.*\nout: 0 written, 1 unchanged, 1 kept/);
  expect([again.exit, read("out/seed3_0001.burn")]).toEqual([1, "mine"]);

  expect(scratch.run([...seeded(2), "--force"]).exit).toBe(0);
  expect(read("out/seed3_0001.burn")).toBe(original);
  expect(list("out")).toHaveLength(4);
});

test("an interrupt leaves only whole cases", async () => {
  scratch.write({ "out/notes.txt": "" });
  const child = scratch.start(seeded(100_000));
  const watcher = watch(join(scratch.folder, "out"), (_event, name) => {
    if (name === "seed3_0001.burn") child.kill("SIGINT");
  });
  await once(child, "exit");
  watcher.close();
  const answers = list("out").filter((name) => name.endsWith(".expected.json"));
  expect(answers).not.toEqual([]);
  for (const name of answers) {
    expect(JSON.parse(read(`out/${name}`)).version).toBe(1);
    expect(read(`out/${name.replace("expected.json", "burn")}`)).toMatch(/fn main[^]*\n}\n$/);
  }
}, 60_000);

test("a folder's programs get expected outputs, and keep their inputs", () => {
  const files = {
    "own/a/echo.burn": echo,
    "own/a/echo.expected.json": '{ "stdin": "hi" }',
    "own/facts.dl": "p(1).",
  };
  expect(scratch.run(["generate", "own", "--out", "out"], files).exit).toBe(0);
  expect(JSON.parse(read("out/a/echo.expected.json"))).toMatchObject({ stdin: "hi", stdout: "hi" });
  expect(read("out/a/echo.burn")).toBe(echo);

  expect(scratch.run(["generate", "own"]).stdout).toContain("own: 1 written, 1 kept");
  expect(read("own/a/echo.expected.json")).toBe('{ "stdin": "hi" }');
  expect(JSON.parse(read("own/facts.expected.json")).lines).toEqual(["p(1)."]);
});

test("a program with no one answer is reported and left out", () => {
  const programs = {
    "own/endless.burn": "fn main() { while true { } }",
    "own/server.burn": "fn main() { a, b := SOURCES::tcp(8000); }",
    "own/bytes.burn": "fn main() { '\\xff' -> SINKS::stdout(); }",
    "own/twin.burn": echo,
    "own/twin.dl": "p(1).",
    "own/hashed.rs": `fn main() {
      let set = std::collections::HashSet::from([1, 2, 3]);
      println!("{:?}", set.into_iter().collect::<Vec<i32>>());
    }`,
  };
  const { exit, stdout } = scratch.run(["generate", "own", "--max-steps", "1000"], programs);
  expect(stdout).toMatch(/endless.burn: more than 1000/);
  expect(stdout).toMatch(/server.burn: .*no network/);
  expect(stdout).toMatch(/bytes.burn: .*UTF-8/);
  expect(stdout).toMatch(/hashed.rs: .*order/);
  expect(stdout).toContain("own: 0 written, 6 left out");
  expect([exit, list("own").length]).toEqual([1, 6]);
});

test.each([
  [["--dialect", "burn"], 64],
  [["--dialect", "burn", "--out", "out", "--seed", "x"], 64],
  [[".", "--seed", "1"], 64],
  [["missing"], 66],
  [["--dialect", "rules", "--out", "file/out"], 74],
])("generate %j exits %d", (args, exit) => {
  expect(scratch.run(["generate", ...args], { file: "" }).exit).toBe(exit);
  expect(existsSync(join(scratch.folder, "out"))).toBe(false);
});

test("a case carries the files that its rules include, and can be run", () => {
  const files = {
    "own/main.lp": '#include "data/p.lp". :- p(2).',
    "own/data/p.lp": '#include "q.lp". p(1; 2).',
    "own/data/q.lp": "q.",
  };
  expect(scratch.run(["eval", "own/main.lp"], files)).toEqual({
    exit: 0,
    stdout: ":-.\np(1).\np(2).\nq.\n",
    stderr: "warning: the program has no model, because of own/main.lp:1:23: :- p(2).\n",
  });
  expect(scratch.run(["generate", "own", "--out", "out"]).stdout).toBe("out: 1 written\n");
  const expected = JSON.parse(read("out/main.expected.json"));
  expect(Object.keys(expected.files)).toEqual(["data/p.lp", "data/q.lp"]);
  expect(expected.virtual).toBeUndefined();
});
