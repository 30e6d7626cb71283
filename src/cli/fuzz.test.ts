import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { command, Scratch } from "./testing.js";

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

const read = (path) => readFileSync(join(scratch.folder, path), "utf8");
const fuzz = (impl, ...rest) => ["fuzz", "--dialect=rules", "--count=1", "--impl", impl, ...rest];
const wrong = "echo wrong. # {}";

test("a correct implementation passes, and the summary is given as JSON", () => {
  const { exit, stdout, stderr } = scratch.run(fuzz(`node '${command}' eval {}`, "--json"));
  expect(JSON.parse(stdout)).toMatchObject({ programs: 1, withOutput: 1, groups: [] });
  expect(stderr).toContain("100.0% with output");
  expect(exit).toBe(0);
});

test("a finding is shrunk, and its report's command replays it", () => {
  expect(scratch.run(fuzz(wrong)).exit).toBe(1);
  const program = "findings/seed0_0000_shrunk.dl";
  expect(read(program).length).toBeLessThan(read("findings/seed0_0000.dl").length);
  const replay = `burn-ref conform ${program} --impl='${wrong}'`;
  expect(read("findings/seed0_0000_shrunk.md")).toContain(replay);
  const { exit, stdout } = scratch.run(["conform", program, `--impl=${wrong}`]);
  expect([exit, stdout]).toEqual([1, expect.stringContaining("+wrong.")]);
});

test("what an implementation prints stays inside its code block", () => {
  scratch.run(fuzz("printf '```\\n\\033[31m\\n' # {}", "--shrink=0"));
  expect(read("findings/seed0_0000.md")).toContain("````\n```\n\\u{1b}[31m\n````");
});

test.each(["dl", "md", "expected.json"])("a user's .%s file is kept", (suffix) => {
  const path = `findings/seed0_0000.${suffix}`;
  const { stdout } = scratch.run(fuzz(wrong, "--shrink=0"), { [path]: "mine" });
  expect(stdout).toContain("FOUND findings/seed0_0000_2.dl");
  expect(read(path)).toBe("mine");
});

test("an interrupt loses no finding", async () => {
  const child = scratch.start(fuzz(wrong, "--count=100000"));
  const [said] = await once(child.stdout, "data");
  child.kill("SIGINT");
  await once(child, "exit");
  const [, program] = /FOUND (\S+):/.exec(said);
  expect(scratch.run(["conform", program, "--impl", wrong]).exit).toBe(1);
});

test.each(["--shard=0/2", "--shard=3/2", "--time=soon", "--count=0"])("%s is refused", (flag) => {
  const { exit, stderr } = scratch.run(fuzz(wrong, flag));
  expect([exit, stderr]).toEqual([64, expect.stringContaining(flag.split("=")[0])]);
});
