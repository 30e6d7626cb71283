/** Something that runs programs, and is to be compared with what their cases expect. */
import type { Payload } from "../world/script.js";
import type { Case } from "./case.js";
import type { Claim } from "./claim.js";
import type { PortableCase } from "./portable/form.js";

export interface Implementation {
  /** Such as `dfir_rs 0.16.0`. */
  readonly name: string;
  /** Yields one trial for each case, in any order. An engine is faster given many at once. */
  run(cases: readonly Case[]): AsyncIterable<Trial>;
  /** Only an adapter says what it supports. */
  readonly claim?: Claim;
  /** Hydro's own simulator panics at a timer. */
  readonly lacksClock?: boolean;
  /** Ends the processes that it keeps between runs. */
  close?(): Promise<void>;
}

export interface Trial {
  readonly case: Case;
  readonly observed: Observed;
  /** The case's share of the time that its batch took to compile. */
  readonly buildSeconds: number;
  readonly runSeconds: number;
}

export type Observed = Whole & {
  /** How many characters a report leaves out of each text that is too long, by the text's key. */
  readonly omitted?: Readonly<Record<string, number>>;
};

type Whole =
  | Finished
  | Answered
  /** The compiler did not accept the program. */
  | { readonly kind: "refused"; readonly stderr: string }
  /** The program is outside the language that the implementation shares with burn-ref. */
  | { readonly kind: "skipped"; readonly reason: string; readonly lacks?: Outside["lacks"] };

/** Why an adapter is not sent a case. */
export interface Outside {
  readonly reason: string;
  /** The features that it does not claim, or none if the case has no portable form. */
  readonly lacks: readonly string[];
}

/** An adapter's result, which may have any shape. */
export interface Answered {
  readonly kind: "answered";
  readonly portable: PortableCase;
  readonly result: unknown;
  readonly stderr: string;
}

interface Seen {
  readonly stdout: string;
  readonly stderr: string;
  /** Those of the case's `written` files that exist. */
  readonly written?: Readonly<Record<string, Payload>>;
  /** Where it first departed from the case's script. */
  readonly departure?: string;
  /** What an adapter was sent. */
  readonly portable?: PortableCase;
}

export type Finished = Seen &
  /** With `running`, it did not exit by itself: the runner ended it when the script was over. */
  (
    | { readonly kind: "exited"; readonly exit: number; readonly running?: true }
    | { readonly kind: "stopped"; readonly cause: Stop; readonly reason: string }
  );

/** `crash` is an adapter that exits, reports an error or breaks the protocol. */
export type Stop = "time" | "output" | "signal" | "crash";

export function portableIn(observed: Observed): PortableCase | undefined {
  return "portable" in observed ? observed.portable : undefined;
}
