/** Whether one run's trace allows an output. See "Order" in spec/flows.md. */
import type { Trace } from "../world/trace.js";
import type { OutputStream } from "../world/world.js";
import { read } from "./interleaving.js";
import { mismatchAt, type Impasse, type Mismatch } from "./mismatch.js";
import { isWhole, stagesOf } from "./stages.js";

export { showMismatch, type Mismatch } from "./mismatch.js";

export type Match =
  | { readonly verdict: "allowed" }
  | { readonly verdict: "not allowed"; readonly mismatch: Mismatch }
  | { readonly verdict: "undecided" };

export interface MatchOptions {
  /** By default, stdout. */
  readonly stream?: OutputStream;
  /** How many items may be read again after a wrong turn, where lanes share text. */
  readonly budget?: number;
}

const defaultMatchBudget = 1_000_000;

export function matchTrace(trace: Trace, observed: string, options: MatchOptions = {}): Match {
  const stages = stagesOf(trace, options.stream ?? "stdout");
  const allowance = { left: options.budget ?? defaultMatchBudget };
  const failed = (impasse: Impasse): Match =>
    allowance.left < 0
      ? { verdict: "undecided" }
      : { verdict: "not allowed", mismatch: mismatchAt(stages, observed, impasse) };

  // There are several offsets only after a stage that may have been cut short.
  let offsets = [0];
  let lastStart = 0;
  for (const [index, stage] of stages.entries()) {
    const readings = offsets.map((start) => ({
      start,
      ...read(stage, observed, start, allowance),
    }));
    const best = readings.reduce((a, b) => (b.furthest > a.furthest ? b : a));
    offsets = [...new Set(readings.flatMap(({ ends }) => [...ends]))];
    if (offsets.length === 0) return failed({ index, start: best.start, offset: best.furthest });
    lastStart = best.start;
  }
  if (offsets.includes(observed.length)) return { verdict: "allowed" };

  const offset = offsets.reduce((a, b) => Math.max(a, b));
  return stages.slice(-1).every(isWhole)
    ? failed({ index: stages.length, start: offset, offset })
    : failed({ index: stages.length - 1, start: lastStart, offset });
}
