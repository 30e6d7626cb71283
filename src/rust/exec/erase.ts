/** Makes a pointer to a `dyn Trait`. */
import type { Intrinsic } from "../ir/intrinsics.js";
import { Erased, erasedHandle, erasedPlace, restored, typeBehind } from "../runtime/erased.js";
import {
  pointee,
  unsupported,
  type Callable,
  type Handle,
  type Place,
  type Value,
} from "../runtime/value.js";
import { isAny } from "../types/builtin.js";
import { dataOf } from "../types/type.js";
import type { OwnType } from "../types/variant.js";
import type { Frame } from "./frame.js";

/** What the library finds through a value, and not through its type. */
const foundByValue = [
  ["Debug", "fmt"],
  ["Display", "fmt"],
  ["PartialEq", "eq"],
  ["Hash", "hash"],
];

export function erase(pointer: Value, how: Intrinsic & { name: "erase" }, frame: Frame): Value {
  // A new function owns none of the captures of the closure that it borrows.
  if (how.holder === "closure") return (...args: Value[]) => (pointer as Callable)(...args);
  const object = frame.instance.machine.ownTypeOf(frame.concrete(how.object));
  const type = frame.concrete(how.type);
  // A value of one of the program's own types knows its type already, as an upcast object does.
  if ((type.kind === "dynamic" || dataOf(type)?.own) && !hasOwnWays(object)) return pointer;

  const isUpcast = type.kind === "dynamic";
  const hidden = isUpcast ? typeBehind(pointee(pointer)) : type;
  if (!hidden) return unsupported("this cast between trait objects");
  const wrap = (value: Value) => new Erased(hidden, isUpcast ? restored(value) : value, object);
  switch (how.holder) {
    case "value":
      return wrap(pointer);
    case "handle":
      return erasedHandle(wrap, pointer as Handle);
    case "place":
      return erasedPlace(wrap, (isUpcast ? restored(pointer) : pointer) as Place);
  }
}

/** Whether the object is printed or compared in another way than what is behind it. */
function hasOwnWays(object: OwnType): boolean {
  return isAny(object.type) || foundByValue.some(([trait, name]) => object.method(trait, name));
}
