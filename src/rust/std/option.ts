import { constructorOf, enumeration } from "../library.js";
import type { Data, Value } from "../runtime/value.js";

export const optionType = enumeration(
  "std::option::Option<T>",
  { None: [], Some: ["T"] },
  { lacks: ["Display"] },
);

export const some: (value: Value) => Data = constructorOf(optionType, "Some");
export const none = constructorOf(optionType, "None")();

export function option(value: Value | undefined): Data {
  return value === undefined ? none : some(value);
}

export function isSome(value: Value): boolean {
  return (value as Data).name === "Some";
}

/** What a `Some`, an `Ok` or an `Err` holds. */
export function payload(value: Value): Value {
  return (value as Data).args[0];
}
