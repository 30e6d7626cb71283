/** Tells a finding that is one of spec/deviations.md from a new one. */
import type { Trial } from "../suite/implementation.js";
import type { FlowSketch } from "./flow/sketch.js";

/** The id of the deviation that explains a failed trial of this sketch. It needs no shrinking. */
export function knownDeviation(
  sketch: FlowSketch,
  finding: Pick<Trial, "case" | "observed">,
): string | undefined {
  void [sketch, finding];
  return undefined;
}
