/** What a program does under all of its schedules. */
import type { Source } from "../base/source.js";
import { spelled } from "../world/script.js";
import type { Schedule } from "../world/schedule.js";
import { explore, type Coverage, type ExploreOptions, type Visit } from "../world/search.js";
import type { Evaluation, EvaluateOptions } from "./evaluate.js";
import { isConclusive, prepare } from "./rerun.js";
import { isWhole, itemsOf, stagesOf, type Stage } from "./stages.js";

export { Schedule, type Picks } from "../world/schedule.js";
export * from "../world/search.js";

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
