import { Compound } from "../../datalog/term.js";
import { functions, type Call, type Library } from "../../rust/library.js";
import { integerRange } from "../../rust/runtime/numbers.js";
import { Native, Sequence, unsupported, type Place, type Value } from "../../rust/runtime/value.js";
import { isIntegerName } from "../../rust/types/scalars.js";
import { argsOf, nameOf, showType, type Type } from "../../rust/types/type.js";

/** The body of every conversion between two types whose values are held alike. */
export function identity(value: Value): Value {
  return value;
}

export function replace<T extends Value>(place: Place<T>, value: T): T {
  const old = place.get();
  place.set(value);
  return old;
}

export function swap(a: Place, b: Place): void {
  a.set(replace(b, a.get()));
}

/** A reference is held as its target is, so only the type tells whether the value is owned. */
function drop(value: Value, type: Type): void {
  const name = nameOf(type) ?? "";
  const args = argsOf(type);
  if (["&", "&mut", "std::rc::Rc", "std::sync::Arc"].includes(name)) return;
  if (name === "std::boxed::Box") drop(value, args[0]);
  else if (value instanceof Sequence && name !== "[]")
    value.items.forEach((item) => drop(item, args[0]));
  else if (value instanceof Native) value.drop?.(() => undefined);
  else if (value instanceof Compound && (name === "()" || name === "std::option::Option")) {
    value.args.forEach((field, i) => drop(field, args[i]));
  }
}

const sizes = new Map([
  ["bool", 1],
  ["char", 4],
  ["f32", 4],
  ["f64", 8],
]);

function sizeOf(type: Type): bigint {
  const name = nameOf(type) ?? "";
  const size = isIntegerName(name) ? integerRange(name).bits / 8 : sizes.get(name);
  return BigInt(size ?? unsupported(`the size of \`${showType(type)}\``));
}

export const memLibrary: Library = [
  functions("std::mem", {
    "swap<T>(&mut T, &mut T)": swap,
    "replace<T>(&mut T, T) -> T": replace,
    "take<T>(&mut T) -> T": (place: Place, call: Call) =>
      replace(place, call.defaultOf(call.type("T"))),
    "drop<T>(T)": (value: Value, call: Call) =>
      (call.dropper(call.type("T")) ?? drop)(value, call.type("T")),
    "size_of<T>() -> usize": (call: Call) => sizeOf(call.type("T")),
  }),
  functions("std::hint", { "black_box<T>(T) -> T": identity }),
];
