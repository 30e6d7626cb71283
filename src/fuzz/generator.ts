import type { Limits } from "../base/limits.js";
import { BadSelection, type Selection } from "../oracle/features/selection.js";
import type { Inputs } from "../suite/case.js";
import type { Trial } from "../suite/implementation.js";
import type { Random } from "./random.js";

export interface GeneratorOptions {
  /** Makes no program that could meet one of the engine's known bugs. */
  readonly avoid?: boolean;
  /** Makes no program on which a known bug would not be recognised. */
  readonly excusesKnown?: boolean;
  /** Makes no Hydro program with a timer. */
  readonly lacksClock?: boolean;
  /** The most operators, calls, statements or derived relations that a program is given. */
  readonly size?: number;
  /** Programs and their cuts use no other features. */
  readonly selection?: Selection;
  /** A program that reaches one of these gives way to another. */
  readonly limits?: Partial<Limits>;
}

export const defaultSize = 6;

/** Makes the programs of one dialect. A sketch is a program as plain data. */
export interface Generator<Sketch> {
  /** Of the program's file, without the dot. */
  readonly extension: string;
  /** Those that were given in place of `generatedLimits`. */
  readonly limits?: Partial<Limits>;
  make(random: Random): Sketch;
  render(sketch: Sketch): string;
  features(sketch: Sketch): readonly string[];
  inputs(sketch: Sketch): Inputs;
  coverage(sketch: Sketch): Covered;
  /** All that `coverage` could name, if every operator and feature that is allowed turned up. */
  readonly whole?: Pick<Covered, "operators" | "features">;
  /** What counts towards its size, besides the length of its text. */
  weight?(sketch: Sketch): number;
  /** Whether its case may hold one of several results, so that only a search can judge another. */
  mayBeOpen?(sketch: Sketch): boolean;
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
  /** Whatever else tells programs apart, such as a persistence argument. */
  readonly features?: readonly string[];
}

/** Generated programs end by construction. These keep them small, and a faulty one from hanging. */
export const generatedLimits = { steps: 100_000, facts: 100_000 };

/** For the runs by which a program is grown. Only the finished program must keep to lower ones. */
export function growingLimits({ limits = {} }: GeneratorOptions): Partial<Limits> {
  const { steps = 0, facts = 0 } = limits;
  return {
    steps: Math.max(steps, generatedLimits.steps),
    facts: Math.max(facts, generatedLimits.facts),
  };
}

export function noProgram(why = "allow more operators or features"): BadSelection {
  return new BadSelection("no program can be made from this selection", undefined, [
    `help: ${why}`,
  ]);
}
