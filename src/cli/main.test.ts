import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Scratch } from "./testing.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

const burnRef = (args, files) => scratch.run(args, files);

const rules = { "p.dl": "p(1..2).\nq(X) :- p(X), X > 1.\n" };
const facts = { exit: 0, stdout: "p(1).\np(2).\nq(2).\n", stderr: "" };

test("eval prints a rule program's facts", () => {
  expect(burnRef(["eval", "p.dl"], rules)).toEqual(facts);
});

test("eval reads a file as Windows saves it", () => {
  const saved = Buffer.from(`\ufeff${rules["p.dl"].replaceAll("\n", "\r\n")}`, "utf16le");
  expect(burnRef(["eval", "MY RULES.DL"], { "MY RULES.DL": saved })).toEqual(facts);
});

test("eval --json prints the trace in place of the output", () => {
  expect(JSON.parse(burnRef(["eval", "--json", "p.dl"], rules).stdout)).toEqual({
    version: 1,
    dialect: "rules",
    exit: 0,
    trace: [{ kind: "host", writes: [{ stream: "stdout", text: facts.stdout }] }],
  });
});

test("lower prints the rules", () => {
  expect(burnRef(["lower", "p.dl"], rules).stdout).toBe("p(1 .. 2).\nq(X) :- p(X), X > 1.\n");
});

test("an error shows its place, its line and a caret", () => {
  const { exit, stderr } = burnRef(["eval", "p.dl"], { "p.dl": "p(1).\n\tq(Who) :- p(1).\n" });
  expect(exit).toBe(65);
  expect(stderr.split("\n").slice(0, 5)).toEqual([
    "error: nothing gives `Who` a value",
    "  --> p.dl:2:4",
    "   |",
    " 2 |     q(Who) :- p(1).",
    "   |       ^^^",
  ]);
});

test.each([
  ["", 64, "name a command"],
  ["run p.dl", 64, "did you mean `eval`"],
  ["eval", 64, "name a program"],
  ["eval p.dl --fast", 64, "fast"],
  ["eval p.dl --dialect dfir-9", 64, "dfir-0.16"],
  ["eval p.dl --dialect dfir-0.16", 64, "cannot be in the dialect"],
  ["eval p.dl --max-facts many", 64, "whole number"],
  ["eval p.dl --max-facts", 64, "max-facts"],
  ["eval absent.dl", 66, "no such file"],
  ["eval .", 66, "is a directory"],
  ["eval -", 64, "stdin"],
  ["eval p.dl --max-facts 2", 75, "--max-facts"],
])("`burn-ref %s` exits %d", (line, exit, said) => {
  const run = burnRef(line.split(" ").filter(Boolean), rules);
  expect(run).toEqual({ exit, stdout: "", stderr: expect.stringContaining(said) });
  expect(run.stderr).not.toMatch(/^\s+at /m);
});

test("--version answers on stdout", () => {
  expect(burnRef(["--version"])).toEqual({ exit: 0, stdout: `${version}\n`, stderr: "" });
});

test("output ends quietly when its reader goes away", async () => {
  const child = scratch.start(["eval", "p.dl"], { "p.dl": "p(1..200000)." });
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  child.stdout.once("data", () => child.stdout.destroy());
  const [exit] = await once(child, "close");
  expect({ exit, stderr }).toEqual({ exit: 0, stderr: "" });
});

describe("a Rust program", () => {
  const descend = (depth) => `
    fn descend(n: u64) -> u64 { if n == 0 { 0 } else { 1 + descend(n - 1) } }
    fn main() { print!("start "); println!("{}", descend(${depth})); }`;

  test("may recurse nearly to the limit on depth", () => {
    const run = burnRef(["eval", "main.rs"], { "main.rs": descend(19_900) });
    expect(run).toEqual({ exit: 0, stdout: "start 19900\n", stderr: "" });
  });

  test("keeps what it printed when it passes that limit", () => {
    const run = burnRef(["eval", "main.rs"], { "main.rs": descend(30_000) });
    expect(run).toEqual({ exit: 75, stdout: "start ", stderr: expect.stringContaining("depth") });
  });
});
