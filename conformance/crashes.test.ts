import { join } from "node:path";
import { readCases } from "../src/node/runner/cases.js";
import { testCaseOf } from "../src/suite/test-case.js";
import { discrepanciesOf } from "../src/suite/test-report.js";

test.each(readCases(join(__dirname, "crashes")))("$name", ({ source, dialect, expected }) => {
  const ours = testCaseOf(source, { dialect }, { crashes: 1, losses: 1 });
  expect(discrepanciesOf(expected, ours)).toEqual([]);
});
