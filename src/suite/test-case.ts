/** burn-ref's own answer for a case that is a program's tests. */
import { Invalid, Unsupported } from "../base/errors.js";
import { positionOf, type Source } from "../base/source.js";
import { hydroDialectNamed } from "../hydro/dialects.js";
import { load, type Test } from "../oracle/load.js";
import { runTest, type TestOptions } from "../oracle/tests.js";
import { ScriptedWorld } from "../world/scripted.js";
import { formatVersion, type Expected } from "./case.js";
import { testedOf } from "./project-case.js";
import { readReport, withShortNames } from "./test-report.js";

type Bounds = Pick<TestOptions, "limits" | "budget" | "crashes" | "losses">;

export class TooManySchedules extends Unsupported {}

/** A Hydro program is a library with simulator tests, unless it has a `main`. */
export function isRunByItsTests({ text }: Source, dialect?: string): boolean {
  return hydroDialectNamed(dialect) !== undefined && !/\bfn\s+main\b/.test(text);
}

/** `keys` are the case's dialect and files. Throws the failure of a test that has no verdict. */
export function testCaseOf(source: Source, keys: Expected, bounds: Bounds = {}): Expected {
  const head = { version: formatVersion, engine: "none: computed by burn-ref", ...keys };
  try {
    const tests = testedOf(source, keys).flatMap(
      (it) => load(it.source, { ...it, tests: true, limits: bounds.limits }).tests,
    );
    const report = tests.map((test) => reportOf(test, source, bounds)).join("");
    return { ...head, ...withShortNames(readReport(report)) };
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    return { ...head, refused: error.message, line: error.span && positionOf(error.span).line };
  }
}

function reportOf(test: Test, source: Source, bounds: Bounds): string {
  const world = new ScriptedWorld({ args: [source.name] });
  const { verdict, failure } = runTest(test, world, { ...bounds, capture: false });
  if (verdict === "unsupported" || verdict === "undecided") {
    throw failure ?? new TooManySchedules(`the test \`${test.name}\` has too many schedules`);
  }
  return `${world.textOf("stdout")}\ntest ${test.name} ... ${verdict}\n`;
}
