/** The operations that the language has built in. Each is given the values of its arguments. */
import type { PayloadType } from "../../base/errors.js";
import type { OutputStream } from "../../world/world.js";
import type { Arithmetic } from "../syntax/ast.js";
import type { Count, FormatSpec } from "../syntax/format-string.js";
import type { Type } from "../types/type.js";

export type Ordering = "<" | "<=" | ">" | ">=";

/** A `scalar` is the name of a type, such as `u8` or `bool`. */
export type Intrinsic = Readonly<
  | { name: "arithmetic"; operator: Arithmetic; scalar: string }
  | { name: "negate" | "not" | "cast"; scalar: string }
  | { name: "equal" }
  /** Compares two scalars. */
  | { name: "compare"; operator: Ordering }
  | { name: "tuple" | "array" }
  /** `[item; length]`. */
  | { name: "repeat"; item: Type }
  /** Makes a `dyn Trait` of a value of this type, or of the place that holds one. */
  | { name: "erase"; type: Type; object: Type; holder: "place" | "handle" | "borrower" | "value" }
  /** Looks through each `&mut` to a closure. */
  | { name: "pointee" }
  /** Gives the text, or if it is `lazy` what `format_args!` does. */
  | { name: "format"; pieces: readonly (string | Formatted)[]; lazy?: boolean }
  /** Is given a lazy `format`. */
  | { name: "print"; stream: OutputStream }
  /** Says that Rust leaves something open here. */
  | { name: "forgo"; about: string }
  /** Panics with `prefix` and then its argument, if it has one. */
  | { name: "panic"; prefix: string; payload?: PayloadType }
  /** The panic of `assert_eq!` or `assert_ne!`, given both sides and any message. */
  | { name: "failComparison"; operator: "==" | "!=" }
  /** A `let` with no `else` whose pattern does not match. */
  | { name: "refuted" }
>;

/** A `{}` of a format string. Each `argument` is a position among the intrinsic's arguments. */
export interface Formatted {
  readonly argument: number;
  readonly spec: FormatSpec;
  /** The argument's type, for those who read the code without running it. */
  readonly shown?: Type;
  /** Only for a spec whose text depends on the type, as that of `{:x}` does. */
  readonly type?: Type;
  readonly width?: Count<number>;
  readonly precision?: Count<number>;
}
