/** Where the mistakes apply that spec/dialects.toml lists under `lingers`. */
import { deviationsOf } from "../deviations.js";
import { operatorNamed } from "./catalogue.js";
import { callsOf, shapesOf, type Call, type HydroSketch, type Shape } from "./sketch.js";

/** These read all their input in each tick, as an aggregate does, though they give a stream. */
const gathering =
  /::(sort|defer_tick|assume_ordering|entries_partially_ordered|cycle|value_counts|forward_ref \(deferred)/;

/** These treat each item on its own, so it makes no difference on which side of them it waits. */
const itemwise =
  /::(map|map_with_key|filter|filter_map|weaken_ordering|into_keyed|entries|values|batch_atomic)$/;

/**
 * The calls at which an operand that may be ignored comes from a batch or a snapshot that nothing else reads.
 * The real simulator then leaves it in its channel, for a later tick.
 */
export function lingeringCalls(sketch: HydroSketch): Call[] {
  const shapes = shapesOf(sketch.steps);
  const uses = callsOf(sketch).flatMap((call) => call.operands);
  const isShared = (index: number) => uses.indexOf(index) !== uses.lastIndexOf(index);

  function isReadOnDemand(index: number): boolean {
    const step = sketch.steps[index];
    if ("items" in step || isShared(index)) return false;
    const receiver = shapes[step.operands[0]];
    if (receiver.clock === "none") return true;
    if (gathering.test(step.operator) || (isStream(receiver) && !isStream(shapes[index]))) {
      return false;
    }
    return step.operands.some(isReadOnDemand);
  }

  return callsOf(sketch).filter(({ operator, operands }) => {
    const { mayIgnore } = operatorNamed(operator);
    return mayIgnore !== undefined && isReadOnDemand(operands[mayIgnore]);
  });
}

/**
 * Whether the mistakes say all that lingering does to this program. They hold an operand back at the
 * call that ignores it, whereas the simulator leaves it where it enters the tick.
 */
export function isLingeringImitated(sketch: HydroSketch, dialect: string): boolean {
  const shapes = shapesOf(sketch.steps);
  const mistakes = deviationsOf(dialect).flatMap(({ lingers = [] }) => lingers);

  function comesItemwise(index: number): boolean {
    const step = sketch.steps[index];
    if ("items" in step) return false;
    const [operand] = step.operands;
    if (shapes[operand].clock === "none") return true;
    return itemwise.test(step.operator) && comesItemwise(operand);
  }

  return lingeringCalls(sketch).every(
    ({ operator, operands }) =>
      mistakes.some((it) => it.operator === operator) &&
      comesItemwise(operands[operatorNamed(operator).mayIgnore ?? 0]),
  );
}

function isStream({ kind }: Shape): boolean {
  return kind === "stream" || kind === "keyed";
}
