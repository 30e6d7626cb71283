import type { Run } from "../../world/run.js";
import type { Dropper } from "../runtime/drop.js";
import type { Callable, Value } from "../runtime/value.js";
import type { Type } from "../types/type.js";
import type { Machine } from "./machine.js";

/** What a body can ask about the call that it is serving. */
export interface Call {
  readonly run: Run;
  /** For a derive, which makes and takes apart the program's own types. */
  readonly machine: Machine;
  /** A type in terms of the entry's generics, as it is in this call: `"T"`, `"Self::Item"`. */
  type(text: string): Type;
  /** A function in the same terms: `"<B as FromIterator<Self::Item>>::from_iter::<Self>"`. */
  resolve(path: string): Callable;
  /** `Clone::clone` for values of a type. */
  cloner(type: Type): (value: Value) => Value;
  /** The drop glue of a type, or `undefined` if it has nothing to drop. */
  dropper(type: Type): Dropper | undefined;
  /** `Default::default` for a type. */
  defaultOf(type: Type): Value;
}
