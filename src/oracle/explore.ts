/** Walks the schedules of anything that asks `Choices`: all of them, or else a seeded sample. */
import type { Source } from "../core/source.js";
import { spelled } from "../world/script.js";
import type { Evaluation, EvaluateOptions } from "./evaluate.js";
import { isConclusive, prepare } from "./rerun.js";
import { sampledSchedule, Schedule } from "./schedule.js";
import { isWhole, itemsOf, stagesOf, type Stage } from "./stages.js";

export { Schedule, type Picks } from "./schedule.js";

export type Coverage = "exhaustive" | "sampled";

export interface ExploreOptions {
  /** How many schedules to walk in order. A long run counts as several. */
  readonly budget?: number;
  /** How many to sample if those were not all. By default, a twentieth of the budget. */
  readonly samples?: number;
  readonly seed?: number;
}

export interface Visit {
  /** Ends the walk. */
  readonly stop?: boolean;
  /** The run's steps, by which it is charged to the budget. */
  readonly steps?: number;
}

export interface Exploration {
  /** `stopped` if a visit ended the walk. */
  readonly coverage: Coverage | "stopped";
  readonly schedules: number;
}

export const defaultBudget = 10_000;
const fewestSamples = 8;

/** `visit` runs the program from its start. `new Schedule(schedule.picks)` replays that run. */
export function explore(
  visit: (schedule: Schedule) => Visit,
  { budget = defaultBudget, samples = budget / 20, seed = 0 }: ExploreOptions = {},
): Exploration {
  let schedules = 0;
  let next: Schedule | undefined = new Schedule();
  for (let spent = 0; next && (schedules === 0 || spent < budget);) {
    const { stop, steps } = visit(next);
    schedules++;
    if (stop) return { coverage: "stopped", schedules };
    spent += isHopeless(next, budget) ? Infinity : costOf(next, steps);
    next = next.successor();
  }
  if (!next) return { coverage: "exhaustive", schedules };

  for (let sample = 0, spent = 0; sample < fewestSamples || spent < samples; sample++) {
    const schedule = sampledSchedule(seed, sample);
    const { stop, steps } = visit(schedule);
    schedules++;
    if (stop) return { coverage: "stopped", schedules };
    spent += costOf(schedule, steps);
  }
  return { coverage: "sampled", schedules };
}

function costOf({ picks }: Schedule, steps = 0): number {
  return 1 + Math.floor(picks.length / 100 + steps / 5000);
}

/** The product of the options only estimates the number of schedules, hence the wide margin. */
function isHopeless({ counts }: Schedule, budget: number): boolean {
  return counts.reduce((product, count) => product * count, 1) > 100 * budget;
}

export interface Settled extends Evaluation {
  readonly coverage: Coverage;
}

/**
 * What a program does, if every schedule gives the same exit, and the same trace up to the order
 * of its bags. A program that makes no choice is run once. A refusal is settled too.
 */
export function settledOutcome(
  source: Source,
  options: EvaluateOptions & ExploreOptions = {},
): Settled | undefined {
  const { run } = prepare(source, options);
  const isScripted = (options.peers ?? options.script ?? options.until) !== undefined;
  let first: Evaluation | undefined;
  let expected: string | undefined;
  const visit = (choices: Schedule): Visit => {
    const evaluation = run(choices);
    const isOpen = isScripted ? !choices.isOpenOnlyInTime : choices.forgone !== undefined;
    if (isOpen || runsAhead(evaluation)) return { stop: true };
    first ??= evaluation;
    if (evaluation === first) return { steps: evaluation.steps };
    expected ??= fingerprintOf(first);
    const stop = !isConclusive(evaluation) || fingerprintOf(evaluation) !== expected;
    return { stop, steps: evaluation.steps };
  };
  const { coverage } = explore(visit, { ...options, budget: options.budget ?? 32 });
  return first && coverage !== "stopped" ? { ...first, coverage } : undefined;
}

/** Whether something was printed that an operator which short-circuits need not have asked for. */
function runsAhead({ trace }: Evaluation): boolean {
  return trace.some((part) => part.kind === "tick" && part.lanes.some(({ partial }) => partial));
}

function hasOneOrder(stage: Stage): boolean {
  const [lane, second] = stage.lanes;
  return isWhole(stage) && !second && (lane.ordered || lane.items.length === 1);
}

/** Is equal for two runs that allow the same outputs. */
export function fingerprintOf(
  run: Pick<Evaluation, "exit" | "trace" | "running" | "script" | "written">,
): string {
  const { exit, trace, running, script, written } = run;
  const streams = (["stdout", "stderr"] as const).map((stream) => {
    const stages = stagesOf(trace, stream);
    // With only one text allowed, it does not matter in which ticks its parts were written.
    if (stages.every(hasOneOrder)) return stages.flatMap(itemsOf).join("");
    return stages.map((stage) => [
      stage.tick,
      isWhole(stage),
      stage.lanes
        .toSorted((a, b) => a.id - b.id)
        .map(({ id, ordered, items }) => [id, ordered ? items : items.toSorted()]),
    ]);
  });
  return JSON.stringify([exit, streams, running, spelled(script), written]);
}
