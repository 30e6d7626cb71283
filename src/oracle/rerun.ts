/** Loads a program once, to run it many times, each in a new scripted world. */
import { Panic } from "../base/errors.js";
import type { Source } from "../base/source.js";
import { isPlainProgram } from "../flow/search/forms.js";
import type { Guide } from "../flow/search/guide.js";
import { touchShared } from "../rust/runtime/touch.js";
import type { Choices } from "../world/choices.js";
import { doors, overridden, redirected } from "../world/redirected.js";
import { ScriptedWorld } from "../world/scripted.js";
import type { World } from "../world/world.js";
import { endingOf, evaluationOf, runOnce } from "./evaluate.js";
import type { EvaluateOptions, Evaluation, Outcome } from "./evaluate.js";
import { load, type Program } from "./load.js";

export interface Rerunnable {
  /** With no choices, this is the run that `eval` makes. */
  readonly run: (choices?: Choices, world?: ScriptedWorld, guide?: Guide) => Evaluation;
  /** A run of a search, which keeps nothing. `hear` is given its standard output. */
  readonly follow: (
    choices: Choices,
    hear: (data: string | Uint8Array) => void,
    checkTime: () => void,
    guide?: Guide,
  ) => Outcome;
  readonly newWorld: () => ScriptedWorld;
  /** What `isPlainProgram` says of it. */
  readonly isPlain: boolean;
}

export function prepare(source: Source, options: EvaluateOptions): Rerunnable {
  const args = [source.name, ...(options.args ?? [])];
  const newWorld = () => new ScriptedWorld({ ...options, args });
  let program: Program;
  try {
    program = load(source, options);
  } catch (error) {
    const refusal = { ...endingOf(error), trace: [], stdout: "", stderr: "" };
    return { newWorld, isPlain: false, run: () => refusal, follow: () => refusal };
  }
  if (program.notice) options.onNotice?.(program.notice);
  return {
    newWorld,
    isPlain: isPlainProgram(source.text) && !namesOtherCrate(source, options),
    run(choices, world = newWorld(), guide) {
      const outcome = runOnce(program, guide ? watched(world) : world, {
        keepTrace: true,
        ...options,
        choices,
        guide,
      });
      return evaluationOf({ dialect: program.dialect, ...outcome }, world);
    },
    follow(choices, hear, checkTime, guide) {
      const world = redirected(watched(newWorld()), (stream, data) => {
        if (stream === "stdout") hear(data);
      });
      return runOnce(program, world, {
        ...options,
        keepTrace: false,
        choices,
        guide,
        checkTime,
      });
    },
  };
}

/** The same world, where code that opens a file or a socket counts as sharing state. */
export function watched(world: World): World {
  const touching = (name: (typeof doors)[number]) => (argument: never) => {
    touchShared();
    return world[name](argument);
  };
  return overridden(world, Object.fromEntries(doors.map((name) => [name, touching(name)])));
}

/** Whether the program itself ended the run, and not a refusal or a limit of burn-ref's. */
export function isConclusive({ failure }: Outcome): boolean {
  return failure === undefined || failure instanceof Panic;
}

/** The program's own text says nothing of what such a crate holds. */
function namesOtherCrate({ text }: Source, { loader }: EvaluateOptions): boolean {
  const externs = [...(loader?.crate?.externs ?? [])];
  return externs.some(([name, open]) => text.includes(name) && open().kind === "source");
}
