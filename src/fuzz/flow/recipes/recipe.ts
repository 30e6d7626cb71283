import type { Item } from "../sketch.js";

/** One use of an operator. */
export interface Call {
  /** The operator's page in spec/operators. */
  readonly page: string;
  readonly types?: readonly string[];
  /**
   * Rust, by their names on the page, with the marks of spelling.ts. `$id` is the step's number, and
   * `$numbers` its items as plain pairs. One that is left out is the step's channel or its items.
   */
  readonly args?: Readonly<Record<string, string>>;
}

/** How to use an operator as a step, which takes and gives only `Item`s. */
export interface Recipe extends Call {
  /** Tells apart the recipes of one operator. */
  readonly variant?: string;
  /** The ports to connect, if they are not just those that the page names. "" is a lone port. */
  readonly inputs?: readonly string[];
  readonly outputs?: readonly string[];
  /** What fits the items to each input, and what makes `Item`s of each output. */
  readonly before?: readonly (Call | undefined)[];
  readonly after?: Call;
  /** Its closures give the same result for every order of its inputs. */
  readonly commutes?: boolean;
  /** It is never drawn, and is only added by name. */
  readonly spare?: boolean;
  /** It is for the persistence `'mutable`, and for no other. */
  readonly mutable?: boolean;
  /** A further input goes through this, whose closure reads the operator's state as `#state`. */
  readonly reader?: Call;
  /** Its own arguments name a step of this page as `#state`. */
  readonly refers?: string;
  /** That reference is a `#mut`. */
  readonly mutates?: boolean;
  /** Each input is merged by this into a lattice, which the arguments name as `#state`, in turn. */
  readonly merge?: Call;
  /** It panics on some items, and is drawn only to end a program. */
  readonly panics?: boolean;
  /** The type of what it gives, if that is no `Item`. Only a sink may read it. */
  readonly gives?: string;
  /** A recipe that moves items as this one does, and takes its place in a trial, which has no host. */
  readonly standIn?: string;
  /** It works only in an async `main`. */
  readonly needsRuntime?: boolean;
  /** Statements of `main`, for before the flow is built and for after each round. */
  readonly setUp?: string;
  readonly afterRound?: string;
  /** The input that holds the step's items: a file, or else standard input. */
  readonly reads?: { readonly file?: string; text(items: readonly Item[]): string };
  /**
   * It runs apart, until `count` of its outputs have come. The closure `keep` puts each into the
   * vector `came` by calling `$keep`, and `items` iterates what the flow proper is then given.
   * `$items` are the step's items, and `$count` is how many they are.
   */
  readonly gathers?: { readonly keep: string; readonly count: string; readonly items: string };
}

export function map(rust: string): Call {
  return { page: "map", args: { f: rust } };
}

/** One recipe for each of the closures, as the argument `f`. */
export function variants(base: Recipe, closures: Readonly<Record<string, string>>): Recipe[] {
  return Object.entries(closures).map(([variant, f]) => {
    return { ...base, variant, args: { ...base.args, f } };
  });
}
