/** Where a flow is in time. */
export interface Time {
  readonly tick?: number;
  /** Inside `loop` blocks, the iteration of each, from the outermost in. */
  readonly iteration?: readonly number[];
}

/** "tick 2", or "tick 2, iteration 0.3" in iteration 3 of a loop within iteration 0 of another. */
export function showTime({ tick, iteration }: Time): string {
  return `tick ${tick}${iteration ? `, iteration ${iteration.join(".")}` : ""}`;
}

/** The key is left out at the top level of a flow. */
export function inIteration(iteration: readonly number[]): Pick<Time, "iteration"> {
  return iteration.length > 0 ? { iteration } : {};
}
