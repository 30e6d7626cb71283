/** A file's tests in a scripted world, with their results as data. */
import type { Source } from "../base/source.js";
import type { ScheduleStep } from "../hydro/running/log.js";
import { FailingSchedule, ForeignSchedule } from "../hydro/running/replay.js";
import { ScriptedWorld } from "../world/scripted.js";
import { load, type LoadOptions } from "./load.js";
import { isSelected, runTest, type TestOptions, type TestResult } from "./tests.js";

export interface RunTestsOptions extends Omit<LoadOptions, "tests">, Omit<TestOptions, "capture"> {
  /** Runs only the tests whose path has this. */
  readonly filter?: string;
  /** The filter is a whole path, or its last segment. */
  readonly exact?: boolean;
}

export interface TestReport extends TestResult {
  readonly dialect: string;
  /** How a Hydro simulation came to fail. */
  readonly schedule?: {
    readonly steps: readonly ScheduleStep[];
    /** Give this as the option `replay` to run that schedule alone. */
    readonly replay: string;
  };
}

/** Throws a `Failure` if the file cannot be loaded, or if `replay` does not fit a test. */
export function runTests(source: Source, options: RunTestsOptions = {}): TestReport[] {
  const { filter, exact = false, files } = options;
  const { tests, dialect } = load(source, { ...options, tests: true });
  return tests
    .filter((test) => isSelected(test, filter, exact))
    .map((test) => {
      const world = new ScriptedWorld({ args: [source.name], files });
      const result = runTest(test, world, { ...options, capture: true });
      const { failure } = result;
      if (failure instanceof ForeignSchedule) throw failure;
      if (!(failure instanceof FailingSchedule)) return { ...result, dialect };
      return { ...result, dialect, schedule: { steps: failure.steps, replay: failure.replay } };
    });
}
