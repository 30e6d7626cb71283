import { asLimit, Exit, Failure } from "../base/errors.js";
import { checkLimit, MemoryFull, withinLimits, withinTime, type Limits } from "../base/limits.js";
import type { Source } from "../base/source.js";
import type { Guide } from "../flow/search/guide.js";
import { FirstChoices, type Choices } from "../world/choices.js";
import type { Run, Simulation } from "../world/run.js";
import { Stopped } from "../world/script.js";
import { ScriptedWorld, type Effects, type Script } from "../world/scripted.js";
import { tapped, type Sent } from "../world/tapped.js";
import { Recorder, type Trace } from "../world/trace.js";
import type { World } from "../world/world.js";
import { load, type LoadOptions, type Program } from "./load.js";

export interface RunOptions extends LoadOptions {
  /** Without this the trace is empty, and a long run's memory does not grow with its output. */
  readonly keepTrace?: boolean;
  /** By default, the first option of every choice. */
  readonly choices?: Choices;
  /** Is told of a dialect that was assumed, and of random numbers that differ for a seed. */
  readonly onNotice?: (notice: string) => void;
  /** Lets a test leave out assertions about the engine itself, and is told of each. */
  readonly onSkip?: (what: string) => void;
  readonly simulation?: Simulation;
}

/** What a search of schedules adds to a run. */
export interface Steering {
  readonly guide?: Guide;
  /** Is called now and then, and may throw to end a run that takes too long. */
  readonly checkTime?: () => void;
}

export interface Outcome {
  /** Missing if the program was refused. */
  readonly dialect?: string;
  readonly exit: number;
  /** Why the program was refused, or stopped early. */
  readonly failure?: Failure;
  /** The script stopped a program that was still running. Then `exit` is 0. */
  readonly running?: true;
  readonly trace: Trace;
  /** The part of the trace that went to the network, if any did. */
  readonly sent?: readonly Sent[];
  /** How many loop turns, calls and iterator items it took. */
  readonly steps?: number;
}

export interface EvaluateOptions extends RunOptions, Omit<Script, "args"> {
  readonly args?: readonly string[];
}

/** The streams hold only what the program wrote, and no message of burn-ref's. */
export interface Evaluation extends Outcome, Effects {
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a program in a scripted world, taking the first option of every choice. */
export function evaluate(source: Source, options: EvaluateOptions = {}): Evaluation {
  const args = [source.name, ...(options.args ?? [])];
  const world = new ScriptedWorld({ ...options, args });
  const outcome = runIn(world, source, { keepTrace: true, ...options });
  return evaluationOf(outcome, world);
}

export function evaluationOf(outcome: Outcome, world: ScriptedWorld): Evaluation {
  const [stdout, stderr] = [world.textOf("stdout"), world.textOf("stderr")];
  return { ...outcome, ...world.effects(), stdout, stderr };
}

/** Throws only for a bug in burn-ref. */
export function runIn(world: World, source: Source, options: RunOptions): Outcome {
  return withinTime(options.limits?.time, () => loadAndRun(world, source, options));
}

function loadAndRun(world: World, source: Source, options: RunOptions): Outcome {
  let program: Program;
  try {
    program = load(source, options);
  } catch (error) {
    return { ...endingOf(error), trace: [] };
  }
  if (program.notice) options.onNotice?.(program.notice);
  return {
    dialect: program.dialect,
    ...runOnce(program, world, { ...options, warn: options.onNotice }),
  };
}

/** Runs a loaded program, or one of its tests. */
export function runOnce(
  runnable: Pick<Program, "run">,
  world: World,
  options: RunOptions & Steering & Pick<Run, "warn">,
): Outcome {
  return withinLimits(options.limits, (limits) => runWithin(limits, runnable, world, options));
}

function runWithin(
  limits: Limits,
  runnable: Pick<Program, "run">,
  world: World,
  options: RunOptions & Steering & Pick<Run, "warn">,
): Outcome {
  const trace = new Recorder(world, { keep: options.keepTrace });
  const { choices = new FirstChoices() } = options;
  let steps = 0;
  const step = () => {
    checkLimit(limits, "steps", ++steps);
    if (steps % 1024 === 0) options.checkTime?.();
  };
  const tap = options.keepTrace ? tapped(world) : undefined;
  const record = () => {
    const sent = tap?.sent() ?? [];
    return { trace: trace.trace, ...(sent.length > 0 && { sent }), steps };
  };
  try {
    runnable.run({
      world: tap?.world ?? world,
      choices,
      limits,
      trace,
      step,
      stepsTaken: () => steps,
      skip: options.onSkip,
      warn: options.warn,
      simulation: options.simulation,
      guide: options.guide,
    });
    return { exit: 0, ...record() };
  } catch (error) {
    // The trace may be what filled memory, and then there is no room to write it out.
    if (error instanceof MemoryFull) return { ...endingOf(error), trace: [], steps };
    return { ...endingOf(error), ...record() };
  }
}

export function endingOf(error: unknown): Pick<Outcome, "exit" | "failure" | "running"> {
  if (error instanceof Stopped) return { exit: 0, running: true };
  // A process's status is one byte.
  if (error instanceof Exit) return { exit: error.status & 0xff };
  const failure = asLimit(error);
  if (failure instanceof Failure) return { exit: failure.exit, failure };
  throw error;
}
