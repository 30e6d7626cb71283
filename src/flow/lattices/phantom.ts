import type { Call } from "../../rust/library.js";
import type { Value } from "../../rust/runtime/value.js";
import { privateData } from "../../rust-lib/std/error.js";
import { isIntegerName } from "../../rust/types/scalars.js";
import { showType } from "../../rust/types/type.js";

/** A `PhantomData` field. Its `Debug` names a type by its full path, known for primitives and tuples. */
export function phantom(generic: string, call: Call, pointer = ""): Value {
  const name = showType(call.type(generic));
  const isPrimitive = (it: string) =>
    isIntegerName(it) || ["", "bool", "char", "&str"].includes(it);
  return name.split(/[(), ]+/).every(isPrimitive)
    ? privateData(`PhantomData<${pointer}${name}>`)
    : call.defaultOf(call.type(`PhantomData<${generic}>`));
}
