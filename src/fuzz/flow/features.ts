import type { FlowSketch } from "./sketch.js";

/** Each list is sorted, and has no repeats. */
export interface FlowFeatures {
  /** By the names of their pages in spec/operators. */
  readonly operators: readonly string[];
  /** Adjacent operators, as in "join -> map". */
  readonly pairs: readonly string[];
  /** Such as "idle tick", "join::<'tick, 'static>" and "sort after tee". */
  readonly features: readonly string[];
}

export function featuresOf(sketch: FlowSketch): FlowFeatures {
  throw new Error("the flow generator is not written yet");
}
