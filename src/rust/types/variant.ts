/** What a value of a struct or an enum keeps of its type. */
import type { Term } from "../../datalog/term.js";
import type { Type } from "./type.js";

/** A struct, or one variant of an enum. */
export interface Variant {
  /** The full path of the type. */
  readonly owner: string;
  readonly name: string;
  /** What `as` casts it to, and what a derived `Ord` compares first. */
  readonly discriminant: bigint;
  readonly shape: "unit" | "tuple" | "named";
  readonly fieldNames: readonly string[];
  /** For a library type whose comparisons are not the derived ones. */
  ownFor?(type: Type): OwnType;
  /** It is iterated and displayed as its one field is. */
  readonly wraps?: boolean;
  /** How `Display` shows a library's struct. */
  readonly display?: (fields: readonly Term[]) => string;
  /** What `Debug` shows of a library's variant that hides its fields. */
  readonly shown?: string;
}

/** What a value of one of the program's own types knows of that type. */
export interface OwnType {
  readonly type: Type;
  /** A method that the program wrote by hand for this type, as in `method("Display", "fmt")`. */
  method(trait: string, name: string): ((...args: Term[]) => Term) | undefined;
}
