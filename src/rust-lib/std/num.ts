/** Conversions between numbers, and `Wrapping` and `Saturating`. */
import {
  constructorOf,
  implement,
  structure,
  type Call,
  type Library,
} from "../../rust/library.js";
import {
  cast,
  fits,
  integerOperation,
  integerRange,
  saturate,
  wrap,
} from "../../rust/runtime/numbers.js";
import { unit, type Data, type Place, type Value } from "../../rust/runtime/value.js";
import { integerNames, type IntegerRange } from "../../rust/types/scalars.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { rangeOf } from "./overflow.js";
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

export const outOfRange = new LibraryError(
  "out of range integral type conversion attempted",
  privateData("TryFromIntError", [unit]),
);

/** Wide enough that no operation on two integers overflows it. */
const unbounded = { min: -(1n << 256n), max: 1n << 256n, bits: 257 };

/** A struct around an integer, whose operators make each result fit as `fit` does. */
function wrapper(name: string, fit: (n: bigint, range: IntegerRange) => bigint): Library {
  const [self, declaration] = [`${name}<T>`, structure(`std::num::${name}<T>`, ["T"])];
  const make = constructorOf(declaration);
  const fitted = (n: bigint, call: Call) => make(fit(n, rangeOf(call)));
  const inner = (value: Value) =>
    (typeof value === "bigint" ? value : payload(value as Data)) as bigint;
  const operators = binaryOperators.flatMap(([trait, operator]) => {
    const exact = integerOperation(operator, unbounded);
    const apply = (a: Value, b: Value, call: Call) => fitted(exact(inner(a), inner(b)), call);
    if (trait.startsWith("Sh")) {
      const shift = (a: Value, by: bigint, call: Call) =>
        apply(a, by % BigInt(rangeOf(call).bits), call);
      return operatorImpls(trait, { left: self, right: "usize", where: "" }, shift);
    }
    return [
      ...operatorImpls(trait, { left: self, right: self, where: "" }, apply),
      implement(`${trait}Assign<T> for ${self} where T: Integer`, {
        [`${trait.toLowerCase()}_assign`]: (place: Place, b: Value, call: Call) =>
          place.update((a) => apply(a, b, call)),
      }),
    ];
  });
  return [
    declaration,
    ...operators,
    implement(`Neg for ${self}`, {
      [`type Output = ${self}`]: null,
      neg: (a: Value, call: Call) => fitted(-inner(a), call),
    }),
    implement(`Not for ${self}`, {
      [`type Output = ${self}`]: null,
      not: (a: Value, call: Call) => make(wrap(~inner(a), rangeOf(call))),
    }),
    implement(`Default for ${self}`, { default: () => make(0n) }),
  ];
}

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
  implement("TryFrom<U> for bool where U: Integer", {
    "type Error = TryFromIntError": null,
    try_from: (n: bigint) => (n === 0n || n === 1n ? ok(n === 1n) : err(outOfRange)),
  }),
  ...wrapper("Wrapping", wrap),
  ...wrapper("Saturating", saturate),
];
