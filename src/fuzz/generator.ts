import type { Inputs } from "../suite/case.js";
import type { Random } from "./random.js";

/** Makes the programs of one dialect. A sketch is a program as plain data. */
export interface Generator<Sketch> {
  /** Of the program's file, without the dot. */
  readonly extension: string;
  make(random: Random): Sketch;
  render(sketch: Sketch): string;
  features(sketch: Sketch): readonly string[];
  inputs(sketch: Sketch): Inputs;
}

/** Generated programs end by construction. These keep them small, and a faulty one from hanging. */
export const generatedLimits = { steps: 100_000, facts: 100_000 };
