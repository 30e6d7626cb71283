/** The methods of every integer type, written once over the type's range. */
import { tuple } from "../../datalog/term.js";
import { implement, methods, type Call, type Library, type Table } from "../../rust/library.js";
import {
  divisor,
  fits,
  inRange,
  integerOperation,
  integerRange,
  saturate,
  wrap,
} from "../../rust/runtime/numbers.js";
import { panic, Sequence, type Value } from "../../rust/runtime/value.js";
import { integerNames, type IntegerRange } from "../../rust/types/scalars.js";
import { showType } from "../../rust/types/type.js";
import { none, some } from "./option.js";

export const rangeOf = (call: Call, type = "T") => integerRange(showType(call.type(type)));

const abs = (n: bigint) => (n < 0n ? -n : n);
const remainder = (a: bigint, b: bigint, call: Call) => integerOperation("%", rangeOf(call))(a, b);
const checked = (n: bigint, call: Call) => (fits(n, rangeOf(call)) ? some(n) : none);

/** The bits of a number, highest first. */
function bitsOf(n: bigint, call: Call): string {
  const { bits } = rangeOf(call);
  return BigInt.asUintN(bits, n).toString(2).padStart(bits, "0");
}

const fromBits = (bits: string, call: Call) => wrap(BigInt(`0b${bits}`), rangeOf(call));

/** A body that counts the bits that a pattern matches. */
const countBits = (pattern: RegExp) => (n: bigint, call: Call) =>
  BigInt(bitsOf(n, call).match(pattern)?.join("").length ?? 0);

function rotateLeft(n: bigint, by: bigint, call: Call): bigint {
  const bits = bitsOf(n, call);
  const cut = Number(by % BigInt(bits.length));
  return fromBits(bits.slice(cut) + bits.slice(0, cut), call);
}

function bytesOf(n: bigint, call: Call): bigint[] {
  return Array.from(bitsOf(n, call).matchAll(/.{8}/g), ([byte]) => BigInt(`0b${byte}`));
}

function fromBytes(bytes: Iterable<unknown>, call: Call): bigint {
  const n = [...(bytes as Iterable<bigint>)].reduce((high, byte) => (high << 8n) | byte);
  return wrap(n, rangeOf(call));
}

/**
 * A power that has the low 128 bits and the sign of the true one, and is out of every type's range
 * if the true one is. The true one may be too large to hold.
 */
function power(base: bigint, exponent: bigint): bigint {
  if (exponent <= 128n || abs(base) <= 1n) return base ** exponent;
  let low = 1n;
  for (const bit of exponent.toString(2))
    low = BigInt.asUintN(128, low * low * (bit === "1" ? base : 1n));
  return low + ((base < 0n && exponent % 2n === 1n ? -2n : 2n) << 128n);
}

function euclidQuotient(a: bigint, b: bigint): bigint {
  const quotient = a / divisor(b);
  return a % b >= 0n ? quotient : quotient - (b > 0n ? 1n : -1n);
}

function euclidRemainder(a: bigint, b: bigint, call: Call): bigint {
  const rest = remainder(a, b, call);
  return rest < 0n ? rest + abs(b) : rest;
}

function logarithm(n: bigint, base: bigint): bigint {
  if (base < 2n) panic("base of integer logarithm must be at least 2");
  if (n <= 0n) panic("argument of integer logarithm must be positive");
  return n < base ? 0n : 1n + logarithm(n / base, base);
}

function squareRoot(n: bigint): bigint {
  if (n < 0n) panic("argument of integer square root cannot be negative");
  let root = n;
  while (root * root > n) root = (root + n / root) / 2n;
  return root;
}

const nextPowerOfTwo = (n: bigint) => (n <= 1n ? 1n : 2n << logarithm(n - 1n, 2n));

/** The `checked_`, `wrapping_`, `saturating_` and `overflowing_` forms of an exact operation. */
function overflowForms(head: string, exact: (a: bigint, b: bigint) => bigint): Table {
  const form =
    (finish: (n: bigint, range: IntegerRange) => Value) =>
    (a: bigint, ...rest: (bigint | Call)[]) =>
      finish(exact(a, rest[0] as bigint), rangeOf(rest.at(-1) as Call));
  return {
    [`checked_${head} -> Option<T>`]: form((n, range) => (fits(n, range) ? some(n) : none)),
    [`wrapping_${head} -> T`]: form(wrap),
    [`saturating_${head} -> T`]: form(saturate),
    [`overflowing_${head} -> (T, bool)`]: form((n, range) =>
      tuple(wrap(n, range), !fits(n, range)),
    ),
  };
}

/** A checked division fails on a zero divisor, and on the one quotient that overflows. */
const checkedDivision =
  (divide: (a: bigint, b: bigint, call: Call) => bigint) => (a: bigint, b: bigint, call: Call) =>
    b === 0n || !fits(a / b, rangeOf(call)) ? none : some(divide(a, b, call));

function shiftForms(name: string, operator: "<<" | ">>"): Table {
  const shift = (n: bigint, by: bigint, call: Call) => {
    const range = rangeOf(call);
    return integerOperation(operator, range)(n, by % BigInt(range.bits));
  };
  return {
    [`wrapping_${name}(self, u32) -> T`]: shift,
    [`checked_${name}(self, u32) -> Option<T>`]: (n: bigint, by: bigint, call: Call) =>
      by < rangeOf(call).bits ? some(shift(n, by, call)) : none,
  };
}

const arithmeticMethods: Table = {
  "const MIN: T": (call: Call) => rangeOf(call).min,
  "const MAX: T": (call: Call) => rangeOf(call).max,
  "const BITS: u32": (call: Call) => BigInt(rangeOf(call).bits),
  "min_value() -> T": (call: Call) => rangeOf(call).min,
  "max_value() -> T": (call: Call) => rangeOf(call).max,
  ...overflowForms("add(self, T)", (a, b) => a + b),
  ...overflowForms("sub(self, T)", (a, b) => a - b),
  ...overflowForms("mul(self, T)", (a, b) => a * b),
  ...overflowForms("div(self, T)", (a, b) => a / divisor(b)),
  ...overflowForms("pow(self, u32)", power),
  ...overflowForms("neg(self)", (a) => -a),
  "checked_div(self, T) -> Option<T>": checkedDivision((a, b) => a / b),
  "checked_rem(self, T) -> Option<T>": checkedDivision(remainder),
  "checked_div_euclid(self, T) -> Option<T>": checkedDivision(euclidQuotient),
  "checked_rem_euclid(self, T) -> Option<T>": checkedDivision(euclidRemainder),
  "wrapping_rem(self, T) -> T": (a: bigint, b: bigint, call: Call) => remainder(a, abs(b), call),
  "div_euclid(self, T) -> T": (a: bigint, b: bigint, call: Call) =>
    inRange(euclidQuotient(a, b), rangeOf(call), "divide"),
  "rem_euclid(self, T) -> T": euclidRemainder,
  "pow(self, u32) -> T": (base: bigint, exponent: bigint, call: Call) =>
    inRange(power(base, exponent), rangeOf(call), "multiply"),
  "isqrt(self) -> T": squareRoot,
  "ilog(self, T) -> u32": logarithm,
  "ilog2(self) -> u32": (n: bigint) => logarithm(n, 2n),
  "ilog10(self) -> u32": (n: bigint) => logarithm(n, 10n),
  "checked_ilog2(self) -> Option<u32>": (n: bigint) => (n > 0n ? some(logarithm(n, 2n)) : none),
  "checked_ilog10(self) -> Option<u32>": (n: bigint) => (n > 0n ? some(logarithm(n, 10n)) : none),
  "midpoint(self, T) -> T": (a: bigint, b: bigint) => (a + b) / 2n,
};

const bitMethods: Table = {
  ...shiftForms("shl", "<<"),
  ...shiftForms("shr", ">>"),
  "count_ones(self) -> u32": countBits(/1/g),
  "count_zeros(self) -> u32": countBits(/0/g),
  "leading_zeros(self) -> u32": countBits(/^0*/),
  "leading_ones(self) -> u32": countBits(/^1*/),
  "trailing_zeros(self) -> u32": countBits(/0*$/),
  "trailing_ones(self) -> u32": countBits(/1*$/),
  "rotate_left(self, u32) -> T": rotateLeft,
  "rotate_right(self, u32) -> T": (n: bigint, by: bigint, call: Call) => rotateLeft(n, -by, call),
  "reverse_bits(self) -> T": (n: bigint, call: Call) =>
    fromBits([...bitsOf(n, call)].reverse().join(""), call),
  "swap_bytes(self) -> T": (n: bigint, call: Call) => fromBytes(bytesOf(n, call).reverse(), call),
  "to_be_bytes(self) -> [u8; _]": (n: bigint, call: Call) => new Sequence(bytesOf(n, call)),
  "to_le_bytes(self) -> [u8; _]": (n: bigint, call: Call) =>
    new Sequence(bytesOf(n, call).reverse()),
  "from_be_bytes([u8; _]) -> T": ({ items }: Sequence, call: Call) => fromBytes(items, call),
  "from_le_bytes([u8; _]) -> T": ({ items }: Sequence, call: Call) =>
    fromBytes(items.reverse(), call),
};

const signedMethods = methods("T where T: Signed", {
  ...overflowForms("abs(self)", abs),
  "abs(self) -> T": (n: bigint, call: Call) => inRange(abs(n), rangeOf(call), "negate"),
  "signum(self) -> T": (n: bigint) => (n === 0n ? 0n : n / abs(n)),
  "is_positive(self) -> bool": (n: bigint) => n > 0n,
  "is_negative(self) -> bool": (n: bigint) => n < 0n,
});

const unsignedMethods = methods("T where T: Unsigned", {
  "is_power_of_two(self) -> bool": (n: bigint) => n === nextPowerOfTwo(n),
  "next_power_of_two(self) -> T": (n: bigint, call: Call) =>
    inRange(nextPowerOfTwo(n), rangeOf(call), "add"),
  "checked_next_power_of_two(self) -> Option<T>": (n: bigint, call: Call) =>
    checked(nextPowerOfTwo(n), call),
  "div_ceil(self, T) -> T": (a: bigint, b: bigint) => (a + b - 1n) / divisor(b),
  "next_multiple_of(self, T) -> T": (a: bigint, b: bigint, call: Call) =>
    inRange(a + euclidRemainder(-a, b, call), rangeOf(call), "add"),
  "is_multiple_of(self, T) -> bool": (a: bigint, b: bigint) => (b === 0n ? a : a % b) === 0n,
});

/** The methods that mention the type of the same width and the other signedness. */
function mixedSignMethods(name: string) {
  const [signed, unsigned] = ["i", "u"].map((sign) => sign + name.slice(1));
  const range = integerRange(name);
  const add = name === signed ? `add_unsigned(self, ${unsigned})` : `add_signed(self, ${signed})`;
  return methods(name, {
    [`abs_diff(self, Self) -> ${unsigned}`]: (a: bigint, b: bigint) => abs(a - b),
    [`checked_${add} -> Option<Self>`]: (a: bigint, b: bigint) =>
      fits(a + b, range) ? some(a + b) : none,
    [`wrapping_${add} -> Self`]: (a: bigint, b: bigint) => wrap(a + b, range),
    [`saturating_${add} -> Self`]: (a: bigint, b: bigint) => saturate(a + b, range),
    ...(name === signed && { [`unsigned_abs(self) -> ${unsigned}`]: abs }),
  });
}

export const integerLibrary: Library = [
  methods("T where T: Integer", { ...arithmeticMethods, ...bitMethods }),
  signedMethods,
  unsignedMethods,
  ...integerNames.map(mixedSignMethods),
  implement("Default for T where T: Integer", { default: () => 0n }),
];
