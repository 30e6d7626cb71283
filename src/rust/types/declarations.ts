/** A library as data. `../library.ts` has the functions that write one. */
import type { Term } from "../../datalog/term.js";
import type { Variant } from "./variant.js";

/** Takes the signature's arguments and then a `Call`. Returning nothing returns `()`. */
export type Body = (...args: never[]) => Term | void;

/**
 * The keys are:
 * - `name<T>(&self, A) -> B where ...`, a function. In a trait, `null` leaves it to each impl.
 * - `name`, in the impl of a trait, where the trait has given the signature.
 * - `const NAME: Type`, whose body takes only the `Call`.
 * - `type Name` in a trait and `type Name = Type` in an impl, each with `null`.
 */
export type Table = Readonly<Record<string, Body | null>>;

export interface TypeOptions {
  /** The derivable traits, and `Display`, that the type does not have. It has all others. */
  readonly lacks?: readonly string[];
  /** Its values hold state, so that a clone must be made by `Native.clone`. */
  readonly stateful?: boolean;
  /** A clone refers to the same thing as the original, as with `Rc`. */
  readonly shared?: boolean;
  /** It is held as its first argument is, dereferences to it, and coerces as a pointer does. */
  readonly pointer?: boolean;
  /** Its values' own `equals` knows every type that they can be compared with. */
  readonly equalsOthers?: boolean;
  /**
   * Whether its values have something to drop, by `Native.drop`. If this is left out, they have
   * when a generic argument has. A type that only borrows its arguments says `false`.
   */
  readonly drops?: boolean;
  /** It is a `pointer` that is held as a `Handle`, and not as its target. */
  readonly handle?: boolean;
}

export interface TypeDeclaration extends TypeOptions {
  readonly kind: "type";
  /** The full path and the generics: `std::collections::HashMap<K, V>`. */
  readonly head: string;
  readonly form: "opaque" | "struct" | "enum";
  readonly variants: readonly (Variant & { readonly fieldTypes: readonly string[] })[];
}

export type Declaration =
  | TypeDeclaration
  | { readonly kind: "alias"; readonly head: string; readonly type: string }
  | { readonly kind: "trait"; readonly head: string; readonly table: Table }
  | { readonly kind: "impl"; readonly head: string; readonly table: Table }
  | { readonly kind: "functions"; readonly module: string; readonly table: Table }
  | { readonly kind: "reexport"; readonly path: string; readonly target: string };

export type Library = readonly Declaration[];

/** The path at the start of a declaration's head. */
export function pathOf(head: string): string {
  return head.split(/<|: /, 1)[0];
}
