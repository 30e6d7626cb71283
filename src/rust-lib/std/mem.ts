import {
  constructorOf,
  functions,
  structure,
  type Call,
  type Library,
} from "../../rust/library.js";
import { Data, unsupported, type Place, type Value } from "../../rust/runtime/value.js";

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

const discriminant = structure("std::mem::Discriminant<T>", ["isize"], { lacks: ["Display"] });

export const memLibrary: Library = [
  discriminant,
  functions("std::mem", {
    "swap<T>(&mut T, &mut T)": swap,
    "replace<T>(&mut T, T) -> T": replace,
    "take<T>(&mut T) -> T": (place: Place, call: Call) =>
      replace(place, call.defaultOf(call.type("T"))),
    "drop<T>(T)": (value: Value, call: Call) => call.dropper(call.type("T"))?.(value),
    "forget<T>(T)": () => {},
    "discriminant<T>(&T) -> std::mem::Discriminant<T>": (value: Value) =>
      value instanceof Data
        ? constructorOf(discriminant)(value.variant.discriminant)
        : unsupported("the discriminant of this type"),
  }),
  functions("std::hint", { "black_box<T>(T) -> T": identity }),
];
