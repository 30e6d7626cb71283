import { existsSync } from "node:fs";
import { join } from "node:path";
import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const facts = { "p.dl": "p(1). p(2)." };
const checkFacts = (observed, ...flags) =>
  scratch.run(["check", "p.dl", "--observed", "out", ...flags], { ...facts, out: observed });

test("facts may come in any order, and a mismatch is shown", () => {
  expect(checkFacts("p(2).\np(1).\n")).toEqual({ exit: 0, stdout: "allowed\n", stderr: "" });
  const { exit, stdout } = checkFacts("p(2).\np(3).\n");
  expect(exit).toBe(1);
  expect(stdout).toContain('missing: "p(1).\\n"\n  extra:   "p(3).\\n"');
});

test("an output may be saved as UTF-16 with CRLF, and line ends are named", () => {
  const saved = Buffer.from("\ufeffp(1).\r\np(2).\r\n", "utf16le");
  const named = expect.stringContaining("only in its line ends");
  expect(checkFacts(saved)).toMatchObject({ exit: 0, stdout: named });
  expect(checkFacts(saved, "--strict")).toMatchObject({ exit: 1, stdout: named });
  expect(checkFacts("\ufeffp(1).\np(2).")).toMatchObject({ exit: 1, stdout: named });
});

test("Burn reads real files and stdin, writes no file, and is compared byte by byte", () => {
  const program = `fn main() {
    found, content := SOURCES::file('in');
    content -> SINKS::stdout();
    SOURCES::stdin() -> SINKS::stdout();
    'x' -> SINKS::file('written');
  }`;
  const run = (out) => {
    const files = { "a.burn": program, in: Buffer.from([0xff]), out: Buffer.from(out) };
    return scratch.run(["check", "a.burn", "--observed", "out"], files, "a").exit;
  };
  expect([run([0xff, 0x61]), run([0xfe, 0x61])]).toEqual([0, 1]);
  expect(existsSync(join(scratch.folder, "written"))).toBe(false);
});

test("a program that is refused, or an output that cannot be read, gets no verdict", () => {
  const run = (observed) =>
    scratch.run(["check", "bad.dl", "--observed", observed], { "bad.dl": "p(" });
  expect(run("bad.dl")).toMatchObject({ exit: 65, stdout: "" });
  expect(run("absent")).toMatchObject({ exit: 66, stdout: "" });
});
