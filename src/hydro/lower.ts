/** A Hydro program's graphs exist only once it has built them, so it is run up to that point. */
import { checkLimit, limitsInForce } from "../base/limits.js";
import { Exit, Failure } from "../base/errors.js";
import { placeOf } from "../base/source.js";
import type { Drawing } from "../flow/drawing/picture.js";
import { showFlow } from "../flow/listing.js";
import { FirstChoices } from "../world/choices.js";
import type { Run } from "../world/run.js";
import { Stopped } from "../world/script.js";
import { ScriptedWorld } from "../world/scripted.js";
import { Recorder } from "../world/trace.js";
import { pictureOfPlan } from "./picture.js";
import type { ClockGraph } from "./plan/graphs.js";

interface Runnable {
  readonly name: string;
  run(run: Run): void;
}

class Built extends Error {
  constructor(readonly graphs: readonly ClockGraph[]) {
    super("the flow is built");
  }
}

/** The graphs of the first flow that it would simulate or deploy. */
function graphsBuiltBy({ name, run: start }: Runnable): readonly ClockGraph[] {
  const world = new ScriptedWorld({ args: [name] });
  const [choices, trace] = [new FirstChoices(), new Recorder(world)];
  const limits = limitsInForce();
  let steps = 0;
  const run: Run = {
    world,
    choices,
    trace,
    limits,
    step: () => checkLimit(limits, "steps", ++steps),
    inspectGraphs(graphs) {
      throw new Built(graphs);
    },
  };
  try {
    start(run);
    return [];
  } catch (error) {
    if (error instanceof Built) return error.graphs;
    if (error instanceof Exit || error instanceof Stopped) return [];
    throw error;
  }
}

export function titleOf({ clock }: ClockGraph): string {
  return clock.isTick ? `${clock.site.name}, tick of ${placeOf(clock.span)}` : clock.site.name;
}

/** The flow of the first of them that builds one. If none does, the first to fail says why. */
export function drawingOfFirst(runnables: readonly Runnable[]): Drawing | undefined {
  const failures: Failure[] = [];
  for (const runnable of runnables) {
    try {
      const graphs = graphsBuiltBy(runnable);
      if (graphs.length === 0) continue;
      const notice = `drawing the test ${runnable.name}; choose another with \`--test\``;
      return { picture: pictureOfPlan(graphs), notice: runnables.length > 1 ? notice : undefined };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
  return undefined;
}

export function showPlans(runnables: readonly Runnable[]): string {
  return runnables
    .flatMap((it) =>
      graphsBuiltBy(it).map((one) => `%% ${it.name}: ${titleOf(one)}\n\n${showFlow(one.graph)}`),
    )
    .join("\n");
}
