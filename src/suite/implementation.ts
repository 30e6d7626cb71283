/** Something that runs programs, and is to be compared with what their cases expect. */
import type { Payload } from "../world/script.js";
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

interface Seen {
  readonly stdout: string;
  readonly stderr: string;
  /** Those of the case's `written` files that exist. */
  readonly written?: Readonly<Record<string, Payload>>;
  /** Where it first departed from the case's script. */
  readonly departure?: string;
}

export type Finished = Seen &
  /** With `running`, it did not exit by itself: the runner ended it when the script was over. */
  (
    | { readonly kind: "exited"; readonly exit: number; readonly running?: true }
    | { readonly kind: "stopped"; readonly cause: Stop; readonly reason: string }
  );

export type Stop = "time" | "output" | "signal";
