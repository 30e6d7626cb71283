/** The shape of a deviation that spec/dialects.toml marks with `lingers`. */
import { operatorNamed } from "./catalogue.js";
import { callsOf, shapesOf, type HydroSketch, type Shape } from "./sketch.js";

/** These read all their input in each tick, as an aggregate does, though they give a stream. */
const gathering = /::(sort|defer_tick|assume_ordering|entries_partially_ordered|cycle)/;

/**
 * Whether an operand that may be ignored comes from a batch or a snapshot that nothing else reads.
 * The real simulator then leaves it in its channel, for a later tick.
 */
export function inputMayLinger(sketch: HydroSketch): boolean {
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

  return callsOf(sketch).some(({ operator, operands }) => {
    const { mayIgnore } = operatorNamed(operator);
    return mayIgnore !== undefined && isReadOnDemand(operands[mayIgnore]);
  });
}

function isStream({ kind }: Shape): boolean {
  return kind === "stream" || kind === "keyed";
}
