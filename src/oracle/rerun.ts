/** Loads a program once, to run it many times, each in a new scripted world. */
import { Panic } from "../base/errors.js";
import type { Source } from "../base/source.js";
import type { Choices } from "../world/choices.js";
import { ScriptedWorld } from "../world/scripted.js";
import { endingOf, evaluationOf, runOnce } from "./evaluate.js";
import type { EvaluateOptions, Evaluation } from "./evaluate.js";
import { load, type Program } from "./load.js";

export interface Rerunnable {
  /** With no choices, this is the run that `eval` makes. */
  readonly run: (choices?: Choices, world?: ScriptedWorld) => Evaluation;
  readonly newWorld: () => ScriptedWorld;
}

export function prepare(source: Source, options: EvaluateOptions): Rerunnable {
  const args = [source.name, ...(options.args ?? [])];
  const newWorld = () => new ScriptedWorld({ ...options, args });
  let program: Program;
  try {
    program = load(source, options);
  } catch (error) {
    const refusal = { ...endingOf(error), trace: [], stdout: "", stderr: "" };
    return { newWorld, run: () => refusal };
  }
  if (program.notice) options.onNotice?.(program.notice);
  return {
    newWorld,
    run(choices, world = newWorld()) {
      const outcome = runOnce(program, world, { keepTrace: true, ...options, choices });
      return evaluationOf({ dialect: program.dialect, ...outcome }, world);
    },
  };
}

/** Whether the program itself ended the run, and not a refusal or a limit of burn-ref's. */
export function isConclusive({ failure }: Evaluation): boolean {
  return failure === undefined || failure instanceof Panic;
}
