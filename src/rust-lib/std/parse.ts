/** `str::parse`, and `FromStr` for the scalars. */
import {
  constructorOf,
  enumeration,
  implement,
  methods,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import { readFloat32 } from "../../rust/runtime/decimal.js";
import { fits } from "../../rust/runtime/numbers.js";
import { Char, Float32, panic, type Data, type Value } from "../../rust/runtime/value.js";
import { digitValue } from "./char.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { rangeOf } from "./overflow.js";
import { err, ok } from "./result.js";

const integerFaults = {
  Empty: "cannot parse integer from empty string",
  InvalidDigit: "invalid digit found in string",
  PosOverflow: "number too large to fit in target type",
  NegOverflow: "number too small to fit in target type",
  Zero: "number would be zero for non-zero type",
};

const intErrorKind = enumeration(
  "std::num::IntErrorKind",
  { Empty: [], InvalidDigit: [], PosOverflow: [], NegOverflow: [], Zero: [] },
  { lacks: ["Display", "Default"] },
);

function failure(type: string, kind: Data, message: string): Data {
  return err(new LibraryError(message, privateData(type, { kind })));
}

function integerFailure(kind: keyof typeof integerFaults): Data {
  return failure("ParseIntError", constructorOf(intErrorKind, kind)(), integerFaults[kind]);
}

/** Reads from the left, and reports the first fault that it meets. */
function parseInteger(text: string, radix: bigint, call: Call): Data {
  if (radix < 2n || radix > 36n)
    panic(`from_ascii_radix: radix must lie in the range \`[2, 36]\` - found ${radix}`);
  if (text === "") return integerFailure("Empty");
  const range = rangeOf(call);
  const negative = range.min < 0n && text.startsWith("-");
  const signed = text.length > 1 && (negative || text.startsWith("+"));
  let n = 0n;
  for (const char of signed ? text.slice(1) : text) {
    const digit = digitValue(char, radix);
    if (digit === undefined) return integerFailure("InvalidDigit");
    n = n * radix + (negative ? -digit : digit);
    if (!fits(n, range)) return integerFailure(negative ? "NegOverflow" : "PosOverflow");
  }
  return ok(n);
}

function parseFloat(text: string, read: (digits: string) => number, hold: (n: number) => Value) {
  const fail = (kind: string, message: string) =>
    failure("ParseFloatError", privateData(kind), message);
  if (text === "") return fail("Empty", "cannot parse float from empty string");
  const sign = text.startsWith("-") ? -1 : 1;
  const digits = text.replace(/^[+-]/, "");
  if (/^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits)) return ok(hold(sign * read(digits)));
  if (/^inf(inity)?$/i.test(digits)) return ok(hold(sign * Infinity));
  return /^nan$/i.test(digits) ? ok(hold(NaN)) : fail("Invalid", "invalid float literal");
}

function parseChar(text: string): Data {
  const fail = (kind: string, message: string) =>
    failure("ParseCharError", privateData(kind), message);
  if (text === "") return fail("EmptyString", "cannot parse char from empty string");
  const char = Char.of(text);
  return char.text === text ? ok(char) : fail("TooManyChars", "too many characters in string");
}

function parseBool(text: string): Data {
  if (text === "true" || text === "false") return ok(text === "true");
  const message = "provided string was not `true` or `false`";
  return err(new LibraryError(message, privateData("ParseBoolError")));
}

function fromStr(type: string, error: string, parse: (text: string, call: Call) => Data) {
  return implement(`FromStr for ${type}`, { [`type Err = ${error}`]: null, from_str: parse });
}

export const parseLibrary: Library = [
  trait("std::str::FromStr", {
    "type Err": null,
    "from_str(&str) -> Result<Self, Self::Err>": null,
  }),
  methods("str", {
    "parse<F>(&self) -> Result<F, F::Err> where F: FromStr": (text: string, call: Call) =>
      call.resolve("<F as FromStr>::from_str")(text),
  }),
  methods("T where T: Integer", {
    "from_str_radix(&str, u32) -> Result<T, ParseIntError>": parseInteger,
  }),
  fromStr("T where T: Integer", "ParseIntError", (text, call) => parseInteger(text, 10n, call)),
  fromStr("NonZero<T>", "ParseIntError", (text, call) => {
    const result = parseInteger(text, 10n, call);
    return result.args[0] === 0n ? integerFailure("Zero") : result;
  }),
  fromStr("f64", "ParseFloatError", (text) => parseFloat(text, Number, Number)),
  fromStr("f32", "ParseFloatError", (text) => parseFloat(text, readFloat32, (n) => new Float32(n))),
  fromStr("char", "ParseCharError", parseChar),
  fromStr("bool", "ParseBoolError", parseBool),
  fromStr("String", "Infallible", (text) => ok(text)),
  intErrorKind,
  ...errorType("std::num::ParseIntError"),
  ...errorType("std::num::ParseFloatError"),
  ...errorType("std::char::ParseCharError"),
  ...errorType("std::str::ParseBoolError"),
  methods("ParseIntError", {
    "kind(&self) -> &IntErrorKind": ({ fields }: LibraryError) => fields.args[0],
  }),
];
