/** The ways of printing wrong lines that a deviation's `symptom.output` can name. */
import type { Discrepancy } from "./lines.js";

/** What is wrong below the operators of one deviation. */
export interface Evidence {
  /** Earliest first, and never empty. */
  readonly wrong: readonly Discrepancy[];
  readonly pages: readonly string[];
  /** Whether one of the operators gets no item on this input in a tick, or none on any input. */
  isIdle(tick: number, input?: number): boolean;
}

const only = (kind: Discrepancy["kind"], { wrong }: Evidence) =>
  wrong.every((it) => it.kind === kind);
const startsWithExtra = ({ wrong }: Evidence) =>
  wrong.some(({ kind, tick }) => kind === "extra" && tick === wrong[0].tick);

export const wrongOutputs: Readonly<Record<string, (evidence: Evidence) => boolean>> = {
  anything: () => true,
  missing: (it) => only("missing", it),
  "missing-when-idle": (it) =>
    only("missing", it) && it.wrong.every(({ tick }) => tick > 0 && it.isIdle(tick)),
  "missing-after-idle": (it) =>
    only("missing", it) && it.wrong.every(({ tick }) => tick > 1 && it.isIdle(tick - 1)),
  extra: (it) => only("extra", it),
  // A batch that is released early lacks the items that should have been in it.
  "extra-or-early-batch": (it) =>
    only("extra", it) || (it.pages.includes("_lattice_fold_batch") && startsWithExtra(it)),
  "extra-after-idle-second-input": (it) =>
    only("extra", it) && it.wrong.every(({ tick }) => tick > 0 && it.isIdle(tick - 1, 1)),
  "displaced-by-late-items": (it) => it.wrong[0].tick > 0 && startsWithExtra(it),
};
