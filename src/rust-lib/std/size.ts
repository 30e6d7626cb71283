/** The sizes of the types whose layout is certain on a 64-bit target. */
import { functions, type Call, type Library } from "../../rust/library.js";
import { integerRange } from "../../rust/runtime/numbers.js";
import { unsupported, type Sequence, type Value } from "../../rust/runtime/value.js";
import { isIntegerName } from "../../rust/types/scalars.js";
import { argsOf, constantOf, known, nameOf, showType, type Type } from "../../rust/types/type.js";
import { byteLength } from "./utf8.js";

const sizes = new Map([
  ["bool", 1],
  ["char", 4],
  ["f32", 4],
  ["f64", 8],
  ["std::string::String", 24],
  ["std::vec::Vec", 24],
]);

const pointers = ["&", "&mut", "std::boxed::Box"];

const isUnsized = (type: Type) =>
  known(type).kind === "dynamic" || ["str", "[]"].includes(nameOf(type) ?? "");

function sizeOf(type: Type): bigint {
  const [name, parts] = [nameOf(type) ?? "", argsOf(type)];
  const length = name === "[;]" ? constantOf(parts[1]) : undefined;
  if (length !== undefined) return length * sizeOf(parts[0]);
  if (name === "()" && parts.length === 0) return 0n;
  if (pointers.includes(name) && isUnsized(parts[0])) return 16n;
  const size = isIntegerName(name) ? integerRange(name).bits / 8 : sizes.get(name);
  return BigInt(size ?? unsupported(`the size of \`${showType(type)}\``));
}

function sizeOfValue(value: Value, call: Call): bigint {
  const type = call.type("T");
  if (nameOf(type) === "str") return BigInt(byteLength(value as string));
  if (nameOf(type) === "[]") return BigInt((value as Sequence).size) * sizeOf(argsOf(type)[0]);
  return sizeOf(type);
}

export const sizeLibrary: Library = [
  functions("std::mem", {
    "size_of<T>() -> usize": (call: Call) => sizeOf(call.type("T")),
    "size_of_val<T>(&T) -> usize": sizeOfValue,
  }),
];
