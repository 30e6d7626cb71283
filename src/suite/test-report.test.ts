import { readExpected } from "./case.js";
import { resultOf } from "./result.js";
import { readReport, withShortNames } from "./test-report.js";

const read = (json) => readExpected({ name: "a.json", text: JSON.stringify(json) });
const report = (...lines) => `${lines.join("\n")}\n`;
function statusOf(json, stdout, { exit = 0, excuse = false } = {}) {
  const given = { name: "a", dialect: "hydro-0.16", source: {}, expected: read(json) };
  const observed = { kind: "exited", exit, stdout, stderr: "" };
  return resultOf({ case: given, observed }, excuse).status;
}

const [one, two, three] = ["outcome: [1]", "outcome: [2]", "outcome: [3]"];
const expected = { tests: { sums: "ok", races: "FAILED" }, outcomes: { sums: [one, two] } };
const [sums, races] = ["test tests::sums ... ok", "test tests::races ... FAILED"];

test.each([
  report(two, one, two, sums, three, races, "failures:", three),
  report(`test tests::races ... ${three}`, "FAILED", `test tests::sums ... ${two}`, one, "ok"),
  report(races, "test tests::sums ... ", one, "instances: 2", two, "ok").replaceAll("\n", "\r\n"),
])("a test's outcomes may come before its name or after it: %j", (stdout) => {
  expect(withShortNames(readReport(stdout))).toEqual(expected);
});

test("tests that share a last segment keep their paths", () => {
  const { tests } = withShortNames(readReport(report(sums, "test more::sums ... ok", races)));
  expect(Object.keys(tests)).toEqual(["more::sums", "races", "tests::sums"]);
});

test.each([
  ["passed", report(two, one, one, sums, races)],
  ["failed", report(one, sums, races)],
  ["failed", report(one, two, three, sums, races)],
  ["failed", report(one, two, races, sums)],
  ["failed", report(one, two, sums)],
  ["failed", report(one, two, sums, "test tests::races ... ok")],
  ["failed", report(one, two, sums, "test tests::races ... unsupported")],
  ["failed", report(one, two, "test tests::checksums ... ok", races)],
  ["undecided", report(one, "test tests::sums ... undecided", races)],
  ["failed", report(one, "test tests::sums ... undecided")],
])("it is %s for %j", (status, stdout) => {
  expect(statusOf(expected, stdout, { exit: 101 })).toBe(status);
});

test("a run in which no test failed must end well", () => {
  expect(statusOf({ tests: { sums: "ok" } }, report(sums))).toBe("passed");
  expect(statusOf({ tests: { sums: "ok" } }, report(sums), { exit: 70 })).toBe("failed");
});

test("only the very outcomes that were recorded are a known deviation", () => {
  const disputed = { ...expected, deviation: "d", engine_outcomes: { sums: [one, three] } };
  const excused = (...lines) => statusOf(disputed, report(...lines, sums, races), { excuse: true });
  expect([excused(one, three), excused(one, two), excused(three)]).toEqual([
    "known",
    "fixed",
    "failed",
  ]);
  expect(statusOf(disputed, report(one, three, sums, races))).toBe("failed");
});

test("a deviation in outcomes that the case leaves open fails nobody", () => {
  const open = { tests: { sums: "ok" }, deviation: "d", engine_outcomes: { sums: [three] } };
  expect(statusOf(open, report(three, sums))).toBe("passed");
  expect(statusOf(open, report(three, sums), { excuse: true })).toBe("known");
});

test.each([
  [{ tests: { a: "passed" } }, "`tests/a`: "],
  [{ tests: { a: "ok" }, outcomes: { b: [one] } }, "`b` is not among its `tests`"],
  [{ tests: { a: "ok" }, outcomes: { a: ["[1]"] } }, "`outcomes/a/0`: "],
  [{ tests: { a: "ok" }, exit: 0 }, "either `exit` or `refused`"],
])("%j is refused", (json, message) => expect(() => read(json)).toThrow(message));
