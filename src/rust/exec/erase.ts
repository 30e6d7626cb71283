/** Makes a pointer to a `dyn Trait`. */
import type { Intrinsic } from "../ir/intrinsics.js";
import { Erased, erasedHandle, erasedPlace, restored, typeBehind } from "../runtime/erased.js";
import { pointee, unsupported, type Handle, type Place, type Value } from "../runtime/value.js";
import { isAny, isStructural } from "../types/builtin.js";
import { mentions } from "../types/substitution.js";
import { argsOf, dataOf, type Bound, type Type } from "../types/type.js";
import type { OwnType } from "../types/variant.js";
import type { Frame } from "./frame.js";
import type { Machine } from "./machine.js";

/** What the library finds through a value, and not through its type. */
const foundByValue = [
  ["Debug", "fmt"],
  ["Display", "fmt"],
  ["PartialEq", "eq"],
  ["Hash", "hash"],
];

export function erase(pointer: Value, how: Intrinsic & { name: "erase" }, frame: Frame): Value {
  if (how.holder === "borrower")
    return boxed(
      pointer,
      frame.concrete(how.type),
      frame.concrete(how.object),
      frame.instance.machine,
    );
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

/**
 * The contents of a `Box<dyn Trait>` that needs no type for its methods. A `&T` or a
 * `ManuallyDrop<T>` is held as its `T`, so without its type it would be taken for the box's to drop.
 */
export function boxed(value: Value, type: Type, object: Type, machine: Machine): Value {
  const lends = (part: Type) => !machine.glue(part) && argsOf(part).some((it) => machine.glue(it));
  if (dataOf(type)?.own || !mentions(type, lends)) return value;
  // A new function owns none of the captures of the closure that it borrows.
  if (typeof value === "function")
    return machine.glue(type) ? value : (...args: Value[]) => value(...args);
  const isShown = ({ trait }: Bound) => isStructural(trait) || trait.name === "Error";
  const canWrap = object.kind === "dynamic" && object.bounds.every(isShown);
  return canWrap ? new Erased(type, value, machine.ownTypeOf(object)) : value;
}

/** Whether the object is printed or compared in another way than what is behind it. */
function hasOwnWays(object: OwnType): boolean {
  return isAny(object.type) || foundByValue.some(([trait, name]) => object.method(trait, name));
}
