/** Runs a program, or one of its tests, for `explain` or `timeline` to watch. */
import type { Source } from "../../base/source.js";
import type { Run } from "../../world/run.js";
import { ScriptedWorld } from "../../world/scripted.js";
import type { World } from "../../world/world.js";
import { runOnce, type EvaluateOptions, type Outcome } from "../evaluate.js";
import { load, type Program, type Test } from "../load.js";
import { isSelected } from "../tests.js";
import { MalformedQuestion } from "./explanation.js";

export interface WatchOptions extends EvaluateOptions {
  /** Runs the test with this path, or last segment of a path, in place of `main`. */
  readonly test?: string;
  /** The one schedule of its Hydro simulation to run, as a failure's report spells it. */
  readonly schedule?: string;
}

export function scriptedWorldFor(source: Source, options: WatchOptions): World {
  return new ScriptedWorld({ ...options, args: [source.name, ...(options.args ?? [])] });
}

export function loadToWatch(source: Source, options: WatchOptions): Program {
  const program = load(source, { ...options, tests: options.test !== undefined });
  if (program.notice) options.onNotice?.(program.notice);
  return program;
}

/** `around` is given the run before it starts. A simulation walks one schedule only. */
export function runWatched(
  program: Program,
  world: World,
  options: WatchOptions,
  around: (run: Run, start: () => void) => void,
): Outcome {
  const { test, schedule = test === undefined ? undefined : "0" } = options;
  const runnable = test === undefined ? program : testOf(program, test);
  const simulation = { ...options.simulation, replay: schedule };
  const watched = { run: (run: Run) => around(run, () => runnable.run(run)) };
  return runOnce(watched, world, { ...options, simulation, keepTrace: false });
}

function testOf({ tests }: Program, name: string): Test {
  const fitting = tests.filter((test) => isSelected(test, name, true));
  const test = fitting.length === 1 ? fitting[0] : fitting.find((it) => it.name === name);
  if (test) return test;
  const names = (fitting.length > 0 ? fitting : tests).map((it) => it.name);
  throw new MalformedQuestion(
    `there is ${fitting.length > 0 ? "more than one" : "no"} test \`${name}\``,
    names.length > 0 ? `name one of ${names.join(", ")}` : "the file has no tests",
  );
}
