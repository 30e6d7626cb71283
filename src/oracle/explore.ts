/** What a program does under all of its schedules. */
import type { Source } from "../base/source.js";
import { areLanesExact } from "../flow/search/exact-lanes.js";
import type { Guide } from "../flow/search/guide.js";
import { Lessons, printersOf, relearning } from "../flow/search/lessons.js";
import { spelled } from "../world/script.js";
import type { Schedule } from "../world/schedule.js";
import {
  explore,
  type Coverage,
  type Exploration,
  type ExploreOptions,
  type Visit,
} from "../world/search.js";
import type { Evaluation, EvaluateOptions } from "./evaluate.js";
import { isConclusive, prepare } from "./rerun.js";
import { isWhole, itemsOf, stagesOf, type Stage } from "./stages.js";

export { Schedule, type Picks } from "../world/schedule.js";
export * from "../world/search.js";

export interface Settled extends Evaluation {
  readonly coverage: Coverage;
  /** Every schedule was tried, and no run prints what its lanes refuse. */
  readonly isCertain: boolean;
  /** It is certain, and some run prints each interleaving of its lanes. */
  readonly lanesAreExact: boolean;
}

/**
 * What a program does, if every schedule gives the same exit, and the same trace up to the order
 * of its bags. A refusal is settled too.
 */
export function settledOutcome(
  source: Source,
  options: EvaluateOptions & ExploreOptions = {},
): Settled | undefined {
  const { run } = prepare(source, options);
  const isScripted = (options.peers ?? options.script ?? options.until) !== undefined;
  const first = run();
  if (!isConclusive(first))
    return { ...first, coverage: "exhaustive", isCertain: false, lanesAreExact: false };
  if (runsAhead(first)) return undefined;
  const lessons = new Lessons(printersOf(first.trace));
  const expected = fingerprintOf(first);
  const visit = (schedule: Schedule, guide: Guide): Visit => {
    const evaluation = run(schedule, undefined, guide);
    const isOpen = isScripted ? !schedule.isOpenOnlyInTime : schedule.forgone !== undefined;
    const stop = isOpen || !isConclusive(evaluation) || fingerprintOf(evaluation) !== expected;
    return { stop, steps: evaluation.steps };
  };
  const budget = options.budget ?? 32;
  const { coverage } = exploreRuns(visit, { ...options, budget }, lessons);
  if (coverage === "stopped") return undefined;
  const isCertain = coverage === "exhaustive" && !isInterrupted(first) && !lessons.hasUncutBatch;
  const lanesAreExact = isCertain && areLanesExact(first.trace, lessons);
  return { ...first, coverage, isCertain, lanesAreExact };
}

/** In another run, other operators may get further before the panic. */
function isInterrupted({ trace }: Evaluation): boolean {
  return trace.some((part) => part.kind === "tick" && part.interrupted);
}

/**
 * Walks the schedules of a Rust program that can differ in more than the order of their lanes. It
 * starts again whenever a run shows that an operator's code does more than was known.
 */
export function exploreRuns(
  visit: (schedule: Schedule, guide: Guide) => Visit,
  options: ExploreOptions,
  lessons = new Lessons(),
): Exploration {
  const guideOf = (schedule: Schedule): Guide => ({
    lessons,
    picks: schedule.picks,
    isInStep: false,
    among(options) {
      const all = [...options];
      return all[all.length > 1 ? schedule.pick(all.length) : 0];
    },
  });
  return relearning(() => explore((schedule) => visit(schedule, guideOf(schedule)), options));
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
