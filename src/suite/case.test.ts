import { readFileSync } from "node:fs";
import { positionOf } from "../base/source.js";
import { evaluate } from "../oracle/evaluate.js";
import { caseOf, readExpected, writeExpected } from "./case.js";
import { resultOf } from "./result.js";

const read = (json) => readExpected({ name: "a.json", text: JSON.stringify(json) });
const flow = (text) => ({ name: "a.flow", text });
const caseFor = (source, expected) => ({ name: "a", dialect: "dfir-0.16", source, expected });
const exited = (stdout, exit = 0, stderr = "") => ({ kind: "exited", exit, stdout, stderr });
const statusOf = (given, observed, excuse = false) =>
  resultOf({ case: given, observed }, excuse).status;

test.each([
  [{ version: 3, novel: true }, "version 3 of the case format"],
  [{ stdout: "" }, "either `exit` or `refused`"],
  [{ exit: 0, refused: "no" }, "either `exit` or `refused`"],
  [{ exit: 0, stdot: "" }, "there is no key `stdot`"],
  [{ exit: "0" }, "`exit`: "],
  [{ exit: 0, lines: ["a", 1] }, "`lines/1`: "],
  [{ exit: 0, output: [{ tick: 0 }] }, "`output/0`: "],
  [{ exit: 0, dialect: "cobol" }, "no dialect `cobol`"],
  [{ exit: 0, files: { "a/../../b": "" } }, "not inside the case's folder"],
  [null, "not a valid case"],
])("%j is refused", (json, message) => expect(() => read(json)).toThrow(message));

test.each([
  ['{"why": "é",\n "exit" 0}', 2, 9],
  ['{"exit": 0,\n}', 2, 1],
  ['{"exit": 0} x', 1, 13],
  ['{"exit": 0\n\n', 1, 11],
  ['{"why": "é", "exit": 0,\n "lines": ["a", 1]}', 2, 17],
  ['{"exit": 0,\n "a/b": 1}', 2, 2],
  ['{"exit": 0, "files": {\n "../a": ""}}', 2, 2],
  ['{"\\ud800": 0}', 1, 10],
])("the fault in %j is at %d:%d", (text, line, column) => {
  expect.assertions(1);
  try {
    readExpected({ name: "a.json", text });
  } catch (error) {
    expect(positionOf(error.span)).toEqual({ line, column });
  }
});

test("an implementation that prints a byte-order mark fails", () => {
  const source = flow('source_iter([1]) -> for_each(|n| println!("{n}"));');
  const given = caseFor(source, { exit: 0, stdout: "1\n" });
  expect(statusOf(given, exited("1\n"))).toBe("passed");
  expect(statusOf(given, exited("\ufeff1\n"))).toBe("failed");
});

test("the manual's examples are valid", () => {
  const blocks = [...readFileSync("docs/cases.md", "utf8").matchAll(/```json\n([^`]*)```/g)];
  expect(blocks.map(([, text]) => readExpected({ name: "page", text }).version)).toEqual([
    1, 1, 1, 2,
  ]);
});

test("a case's bytes do not depend on the order of its keys", () => {
  expect(writeExpected({ stdout: "a", exit: 0 })).toBe(writeExpected({ exit: 0, stdout: "a" }));
});

test("ordered output is plain text", () => {
  const outcome = evaluate(flow('source_iter([1, 2]) -> for_each(|n| println!("{n}"));'));
  expect(caseOf(outcome)).toMatchObject({ exit: 0, stdout: "1\n2\n" });
});

describe("an open order", () => {
  const source = flow(`
    source_iter([(1, 1), (2, 1)])
      -> inspect(|(key, _)| println!("in {key}"))
      -> fold_keyed(|| 0, |sum: &mut u32, n: u32| *sum += n)
      -> for_each(|(key, _)| println!("out {key}"));`);
  const marked = () => JSON.parse(writeExpected(caseOf(evaluate(source))));
  const recorded = () => ({ exit: 0, stdout: "in 1\nin 2\nout 1\nout 2\n" });
  const sampled = () => ({ exit: 0, allowed: [recorded().stdout] });

  test.each([marked, recorded, sampled])("is allowed, and no more: %p", (expected) => {
    const given = caseFor(source, read(expected()));
    expect(statusOf(given, exited("in 1\nin 2\nout 2\nout 1\n"))).toBe("passed");
    expect(statusOf(given, exited("in 2\nin 1\nout 1\nout 2\n"))).toBe("failed");
    expect(statusOf(given, exited("in 1\nout 1\nin 2\nout 2\n"))).toBe("failed");
    expect(statusOf(given, exited("in 1\nin 2\nout 1\n"))).toBe("failed");
    expect(statusOf(given, exited(recorded().stdout.replaceAll("\n", "\r\n")))).toBe("failed");
    expect(statusOf(given, exited(recorded().stdout, 1))).toBe("failed");
  });

  test("does not excuse an output that the case itself contradicts", () => {
    const given = caseFor(source, { exit: 0, stdout: "other\n" });
    expect(statusOf(given, exited(recorded().stdout))).toBe("failed");
  });
});

test("`lines` counts repeats, and `stderr` is compared if it is given", () => {
  const given = caseFor(flow(""), { exit: 0, lines: ["a", "a", "b"], stderr: "" });
  expect(statusOf(given, exited("b\na\na\n"))).toBe("passed");
  expect(statusOf(given, exited("a\nb\nb\n"))).toBe("failed");
  expect(statusOf(given, exited("b\na\na\n", 0, "noise"))).toBe("failed");
});

test.each([
  [exited("", 65), "passed"],
  [exited("", 1, "error"), "passed"],
  [{ kind: "refused", stderr: "error" }, "passed"],
  [exited("", 0), "failed"],
  [exited("", 1), "failed"],
  [exited("ran\n", 1, "error"), "failed"],
  [exited("", 69, "unsupported"), "unsupported"],
  [exited("", 127, "not found"), "failed"],
  [{ kind: "stopped", cause: "signal", reason: "crash", stdout: "", stderr: "" }, "failed"],
])("%j as a refusal has %s", (observed, status) => {
  expect(statusOf(caseFor(flow(""), { refused: "why" }), observed)).toBe(status);
});

test.each([
  [exited("bug\n"), true, "known"],
  [exited("bug\n"), false, "failed"],
  [exited("bug\n", 101), true, "failed"],
  [exited("another\n"), true, "failed"],
  [exited("right\n"), true, "fixed"],
  [exited("right\n"), false, "passed"],
])("%j on a deviation, excused %p, is %s", (observed, excuse, status) => {
  const expected = { exit: 0, stdout: "right\n", deviation: "id", engine_stdout: "bug\n" };
  expect(statusOf(caseFor(flow(""), expected), observed, excuse)).toBe(status);
});

test.each([
  [{ kind: "refused", stderr: "error[E0061]: too few arguments" }, "known"],
  [{ kind: "refused", stderr: "error[E0282]: type annotations needed" }, "failed"],
  [{ kind: "refused", stderr: "error[E0061]: too few\nerror: aborting due to 1 error" }, "known"],
  [{ kind: "refused", stderr: "error[E0061]: too few\nerror[E0382]: moved" }, "failed"],
  [exited("wrong\n"), "failed"],
  [exited("right\n"), "fixed"],
])("%j on a deviation that does not compile is %s", (observed, status) => {
  const expected = read({ exit: 0, stdout: "right\n", deviation: "id", engine_error: "E0061" });
  expect(statusOf(caseFor(flow(""), expected), observed, true)).toBe(status);
});

test.each([
  ["note\n", "known"],
  ["another\n", "failed"],
])("a deviation's stdout with the stderr %j is %s", (stderr, status) => {
  const keys = { stdout: "right\n", stderr: "note\n", deviation: "id", engine_stdout: "bug\n" };
  const given = caseFor(flow(""), read({ exit: 0, ...keys }));
  expect(statusOf(given, { ...exited("bug\n"), stderr }, true)).toBe(status);
});

test.each([
  ["time", "known"],
  ["signal", "failed"],
])("where the engine is known to hang, a stop for %s is %s", (cause, status) => {
  const expected = read({ tests: { sums: "ok" }, deviation: "id", engine_hangs: true });
  const observed = { kind: "stopped", cause, reason: "stopped", stdout: "", stderr: "" };
  expect(resultOf({ case: { expected }, observed }, true).status).toBe(status);
});
