// Holds every case to burn-ref's own answer, so that none can go stale.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { report } from "../src/base/report.js";
import { positionOf } from "../src/base/source.js";
import { readCases } from "../src/node/runner/cases.js";
import { check } from "../src/oracle/check.js";
import { evaluate } from "../src/oracle/evaluate.js";
import { expectedPathOf, inputsOf, isDisputed, linesOf } from "../src/suite/case.js";
import { onlyText, outputOf } from "../src/suite/output.js";
import { programOf } from "../src/suite/project-case.js";
import { isRunByItsTests, testCaseOf } from "../src/suite/test-case.js";
import { discrepanciesOf } from "../src/suite/test-report.js";
import { spelled } from "../src/world/script.js";

const root = join(__dirname, "cases");
// Reading a case validates it against the schema.
const cases = readCases(root);

const versionOf = (dialect) => (dialect === "cargo" ? 2 : 1);

function verify(given) {
  const { dialect, expected } = given;
  const { source, ...setting } = programOf(given);
  const options = { ...setting, ...inputsOf(expected) };
  const run = evaluate(source, options);
  expect(expected.version).toBe(versionOf(dialect));

  const exit = "refused" in expected ? 65 : (expected.exit ?? 0);
  if (run.failure && run.exit !== exit) throw new Error(report(run.failure));
  expect(run.exit).toBe(exit);
  if (run.failure) expect(run.failure.span).toBeDefined();
  if ("line" in expected) expect(positionOf(run.failure.span).line).toBe(expected.line);
  expect(run.running).toBe(expected.running);
  expect(spelled(run.script)).toBe(spelled(expected.script));
  expect(run.written ?? {}).toMatchObject(expected.written ?? {});
  if ("stderr" in expected) expect(run.stderr).toBe(expected.stderr);
  verifyStdout(
    expected,
    run,
    (observed) =>
      check(source, { ...options, observed, exit, budget: 5000, seconds: Infinity }).verdict,
  );
}

function verifyStdout(expected, run, verdictOn) {
  const { output, stdout, lines, allowed = [], forbidden = [] } = expected;
  const ours = outputOf(run.trace, "stdout");
  if (output) {
    expect(ours).toEqual(output);
    if (stdout !== undefined) expect(verdictOn(stdout)).toBe("allowed");
  } else if (lines) {
    expect(linesOf(run.stdout).sort()).toEqual(lines.toSorted());
  } else if (allowed.length === 0) {
    expect(run.stdout).toBe(stdout ?? "");
    // With plain `stdout`, another runner would accuse an engine that takes another order.
    if (onlyText(ours) === undefined) throw new Error("an order is open, but `output` is missing");
  }
  for (const text of allowed) expect([text, verdictOn(text)]).toEqual([text, "allowed"]);
  for (const text of forbidden) expect([text, verdictOn(text)]).toEqual([text, "not allowed"]);
}

function verifyTests({ source, dialect, expected }) {
  const ours = testCaseOf(source, { dialect, ...inputsOf(expected) });
  expect(expected.version).toBe(versionOf(dialect));
  if ("refused" in expected) {
    expect(ours).toMatchObject({ refused: expect.any(String), line: expected.line ?? ours.line });
    expect(ours.line).toBeGreaterThan(0);
  } else {
    expect(ours.refused).toBeUndefined();
    expect(discrepanciesOf(expected, ours)).toEqual([]);
  }
}

for (const given of cases) {
  const isTested = "tests" in given.expected || isRunByItsTests(given.source, given.dialect);
  test(given.name, () => (isTested ? verifyTests(given) : verify(given)));
}

test("the folders hold nothing but cases, each under a dialect and a feature", () => {
  const known = new Set(cases.flatMap(({ source }) => [source.name, expectedPathOf(source.name)]));
  const projects = cases.filter(({ dialect }) => dialect === "cargo");
  const paths = readdirSync(root, { recursive: true })
    .filter((path) => !projects.some(({ name }) => path.startsWith(`${name}/`)))
    .map((path) => join(root, path));
  expect(paths.filter((path) => statSync(path).isFile() && !known.has(path))).toEqual([]);
  const isSorted = ({ name, dialect }) => new RegExp(`^${dialect}/.+/`).test(name);
  expect(cases.filter((given) => !isSorted(given)).map(({ name }) => name)).toEqual([]);
});

test("each deviation has an id and a case, and each case's deviation is listed", () => {
  const entries = readFileSync("spec/deviations.md", "utf8").split(/^## /m).slice(1);
  const listed = entries.map((entry) => /^Id: `(.*)`$/m.exec(entry)?.[1] ?? entry.split("\n")[0]);
  const disputed = cases.filter(({ expected }) => isDisputed(expected));
  const named = new Set(disputed.map(({ expected }) => expected.deviation));
  expect([...named].sort()).toEqual(listed.sort());
});
