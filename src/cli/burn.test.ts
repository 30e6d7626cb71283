// Burn programs as commands in a shell.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { Scratch } from "./testing.js";

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

const start = (body) => scratch.start(["eval", "p.burn"], { "p.burn": `fn main() { ${body} }` });

test("a filter answers each line as it comes", async () => {
  const filter = start(`for line in SOURCES::stdin().split('\\n') {
    line.len().ascii() -> SINKS::stdout();
  }`);
  for (const line of ["abc", "", "abcde"]) {
    filter.stdin.write(`${line}\n`);
    expect(`${await once(filter.stdout, "data")}`).toBe(`${line.length}`);
  }
});

test("bytes pass through unchanged", async () => {
  const bytes = Buffer.from(Array.from({ length: 1024 }, (_, i) => (i * 7) % 256));
  const filter = start("for byte in SOURCES::stdin() { byte -> SINKS::stdout(); }");
  filter.stdin.end(bytes);
  expect(await buffer(filter.stdout)).toEqual(bytes);
});

test("an endless writer ends quietly when its reader goes away", async () => {
  const writer = start("'y\\n'.cycle() -> SINKS::stdout();");
  const ending = Promise.all([text(writer.stderr), once(writer, "exit")]);
  await once(writer.stdout, "data");
  writer.stdout.destroy();
  expect(await ending).toEqual(["", [0, null]]);
});

test("a run-time error keeps what was written to a file", () => {
  const program = "fn main() { out := SINKS::file('out'); 'kept' -> out; (1 / 0).ascii() -> out; }";
  expect(scratch.run(["eval", "p.burn"], { "p.burn": program }).exit).toBe(101);
  expect(readFileSync(join(scratch.folder, "out"), "utf8")).toBe("kept");
});

describe("test", () => {
  const files = {
    "t.burn": `#[test] fn adds() { 'quiet' -> SINKS::stdout(); assert 1 + 1 == 2; }
#[test] fn adds_badly() { 'shown' -> SINKS::stdout(); assert 1 + 1 == 3; }`,
  };

  test("reports each test, and what a failed one printed", () => {
    const { exit, stdout } = scratch.run(["test", "t.burn"], files);
    expect(exit).toBe(1);
    expect(stdout).toContain("test adds ... ok\ntest adds_badly ... FAILED\n");
    expect(stdout).toMatch(/shown\n[^]*t\.burn:2:\d+[^]*FAILED\. 1 passed; 1 failed/);
    expect(stdout).not.toContain("quiet");
  });

  test("takes a filter, and shows output on request", () => {
    const { exit, stdout } = scratch.run(
      ["test", "t.burn", "adds", "--exact", "--nocapture"],
      files,
    );
    expect(exit).toBe(0);
    expect(stdout).toMatch(/quiet\ntest adds \.\.\. ok\n[^]*1 filtered out/);
  });
});
