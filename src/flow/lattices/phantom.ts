import type { Call } from "../../rust/library.js";
import type { Value } from "../../rust/runtime/value.js";
import { privateData } from "../../rust-lib/std/error.js";
import { isIntegerName } from "../../rust/types/scalars.js";
import { showType } from "../../rust/types/type.js";

/** A `PhantomData` field. Its `Debug` names a type by its full path, which we know for primitives. */
export function phantom(generic: string, call: Call, pointer = ""): Value {
  const name = showType(call.type(generic));
  return isIntegerName(name) || ["()", "bool", "char", "&str"].includes(name)
    ? privateData(`PhantomData<${pointer}${name}>`)
    : call.defaultOf(call.type(`PhantomData<${generic}>`));
}
