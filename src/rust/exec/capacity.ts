/** When a request for room is one that Rust refuses with a panic. */
import { integerRange } from "../runtime/numbers.js";
import { isIntegerName } from "../types/scalars.js";
import { argsOf, constantOf, dataOf, isReference, nameOf, type Type } from "../types/type.js";
import { fieldTypes } from "./derived.js";
import type { Machine } from "./machine.js";

const mostBytes = 2n ** 63n - 1n;

const sizes = new Map([
  ["bool", 1n],
  ["char", 4n],
  ["f32", 4n],
  ["f64", 8n],
  ["std::boxed::Box", 8n],
  ["std::rc::Rc", 8n],
  ["std::sync::Arc", 8n],
  ["std::string::String", 24n],
  ["std::vec::Vec", 24n],
]);

/** No value of the type takes fewer bytes. */
function leastSize(type: Type, machine: Machine): bigint {
  const [name = "", args] = [nameOf(type), argsOf(type)];
  const total = (parts: readonly Type[]) =>
    parts.reduce((sum, part) => sum + leastSize(part, machine), 0n);
  if (isIntegerName(name)) return BigInt(integerRange(name).bits / 8);
  if (isReference(type)) return 8n;
  if (name === "()") return total(args);
  if (name === "[;]") return total([args[0]]) * (constantOf(args[1]) ?? 0n);
  const variants = dataOf(type)?.variants ?? [];
  return (
    sizes.get(name) ??
    variants
      .map((variant) => total(fieldTypes(variant, type, machine)))
      .reduce((most, size) => (size > most ? size : most), 0n)
  );
}

/** Whether so many items surely take more than `isize::MAX` bytes, or cannot be counted. */
export function overflowsCapacity(count: bigint, item: () => Type, machine: Machine): boolean {
  if (count < 2n ** 32n) return false;
  return count >= 2n ** 64n || count * leastSize(item(), machine) > mostBytes;
}
