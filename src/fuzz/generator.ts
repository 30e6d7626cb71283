import type { Inputs } from "../suite/case.js";
import type { Trial } from "../suite/implementation.js";
import type { Random } from "./random.js";

/** Makes the programs of one dialect. A sketch is a program as plain data. */
export interface Generator<Sketch> {
  /** Of the program's file, without the dot. */
  readonly extension: string;
  make(random: Random): Sketch;
  render(sketch: Sketch): string;
  features(sketch: Sketch): readonly string[];
  inputs(sketch: Sketch): Inputs;
  coverage(sketch: Sketch): Covered;
  /** What could be to blame if the program fails: its constructs, less those that most have. */
  suspects(sketch: Sketch): readonly string[];
  /** The sketch with one cut made, the deepest cuts first. Some may be invalid or unfair. */
  cuts(sketch: Sketch): Sketch[];
  /** Whether every correct implementation agrees on it, as far as the oracle cannot tell. */
  isFair?(sketch: Sketch): boolean;
  /** The id of the real engine's known deviation that explains a failed trial. */
  knownDeviation?(sketch: Sketch, trial: Trial): string | undefined;
}

export interface Covered {
  readonly operators: readonly string[];
  /** Operators of which the first feeds the second. Only flows have them. */
  readonly pairs?: readonly string[];
}

/** Generated programs end by construction. These keep them small, and a faulty one from hanging. */
export const generatedLimits = { steps: 100_000, facts: 100_000 };
