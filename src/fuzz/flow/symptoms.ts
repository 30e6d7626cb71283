/**
 * The ways of printing wrong lines that a deviation's `symptom.output` can name. They are for bugs
 * whose output follows the engine's scheduler or its hash order, so that no imitation can give it.
 */
import type { Discrepancy } from "./lines.js";

/** What is wrong below the operators of one deviation. */
export interface Evidence {
  /** Earliest first, and never empty. */
  readonly wrong: readonly Discrepancy[];
  readonly pages: readonly string[];
}

const only = (kind: Discrepancy["kind"], { wrong }: Evidence) =>
  wrong.every((it) => it.kind === kind);
const startsWithExtra = ({ wrong }: Evidence) =>
  wrong.some(({ kind, tick }) => kind === "extra" && tick === wrong[0].tick);

export const wrongOutputs: Readonly<Record<string, (evidence: Evidence) => boolean>> = {
  missing: (it) => only("missing", it),
  repeated: (it) => only("extra", it) && it.wrong.every(({ isRepeat }) => isRepeat),
  // A batch that is released early lacks the items that should have been in it.
  "extra-or-early-batch": (it) =>
    only("extra", it) || (it.pages.includes("_lattice_fold_batch") && startsWithExtra(it)),
};
