/** Something that runs programs, and is to be compared with what their cases expect. */
import type { Case } from "./case.js";

export interface Implementation {
  /** Such as `dfir_rs 0.16.0`. */
  readonly name: string;
  /** Yields one trial for each case, in any order. An engine is faster given many at once. */
  run(cases: readonly Case[]): AsyncIterable<Trial>;
}

export interface Trial {
  readonly case: Case;
  readonly observed: Observed;
  /** The case's share of the time that its batch took to compile. */
  readonly buildSeconds: number;
  readonly runSeconds: number;
}

export type Observed =
  | Finished
  /** The compiler did not accept the program. */
  | { readonly kind: "refused"; readonly stderr: string }
  /** The program is outside the language that the implementation shares with burn-ref. */
  | { readonly kind: "skipped"; readonly reason: string };

export type Finished = { readonly stdout: string; readonly stderr: string } & (
  | { readonly kind: "exited"; readonly exit: number }
  | { readonly kind: "stopped"; readonly cause: Stop; readonly reason: string }
);

export type Stop = "time" | "output" | "signal";
