/** Conversions between numbers, and `Wrapping`. */
import {
  constructorOf,
  implement,
  structure,
  type Call,
  type Library,
} from "../../rust/library.js";
import { cast, fits, integerOperation, integerRange, wrap } from "../../rust/runtime/numbers.js";
import { unit, type Data, type Value } from "../../rust/runtime/value.js";
import { integerNames } from "../../rust/types/scalars.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { rangeOf } from "./integer.js";
import { binaryOperators, operatorImpls } from "./ops.js";
import { payload } from "./option.js";
import { err, ok } from "./result.js";

/** `From` must lose nothing on any target, and a `usize` may have as few as 16 bits. */
function widens(from: string, to: string): boolean {
  if (from === to || from.endsWith("size")) return false;
  const target = integerRange(to.replace("size", "16"));
  const { min, max } = integerRange(from);
  return fits(min, target) && fits(max, target);
}

const smallIntegers = ["i8", "u8", "i16", "u16"];

const losslessSources = [
  ...integerNames.map((to) => ({
    to,
    sources: ["bool", ...integerNames.filter((from) => widens(from, to))],
  })),
  { to: "f32", sources: ["bool", ...smallIntegers] },
  { to: "f64", sources: ["bool", ...smallIntegers, "i32", "u32", "f32"] },
  { to: "char", sources: ["u8"] },
  ...["u32", "u64", "u128"].map((to) => ({ to, sources: ["char"] })),
];

const outOfRange = new LibraryError(
  "out of range integral type conversion attempted",
  privateData("TryFromIntError", [unit]),
);

const wrappingType = structure("std::num::Wrapping<T>", ["T"]);
const wrapping = constructorOf(wrappingType);

/** Wide enough that no operation on two integers overflows it. */
const unbounded = { min: -(1n << 256n), max: 1n << 256n, bits: 257 };

const wrappingOperators = binaryOperators
  .filter(([name]) => !name.startsWith("Sh"))
  .flatMap(([name, operator]) => {
    const exact = integerOperation(operator, unbounded);
    const operands = { left: "Wrapping<T>", right: "Wrapping<T>", where: "" };
    return operatorImpls(name, operands, (a: Data, b: Data, call) =>
      wrapping(wrap(exact(payload(a) as bigint, payload(b) as bigint), rangeOf(call))),
    );
  });

export const numLibrary: Library = [
  ...losslessSources.flatMap(({ to, sources }) =>
    sources.map((from) =>
      implement(`From<${from}> for ${to}`, { from: (n: Value) => cast(n, to) }),
    ),
  ),
  ...errorType("std::num::TryFromIntError"),
  implement("TryFrom<U> for T where T: Integer, U: Integer", {
    "type Error = TryFromIntError": null,
    try_from: (n: bigint, call: Call) => (fits(n, rangeOf(call)) ? ok(n) : err(outOfRange)),
  }),
  wrappingType,
  ...wrappingOperators,
  implement("Default for Wrapping<T>", { default: () => wrapping(0n) }),
];
