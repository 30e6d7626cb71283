/** The methods of every integer type, written once over the type's range. */
import { tuple } from "../../datalog/term.js";
import { implement, methods, type Call, type Library, type Table } from "../../rust/library.js";
import { divisor, inRange, integerRange, saturate, wrap } from "../../rust/runtime/numbers.js";
import { panic, Sequence } from "../../rust/runtime/value.js";
import { integerNames } from "../../rust/types/scalars.js";
import { identity } from "./mem.js";
import { none, some } from "./option.js";
import {
  checked,
  divisionForms,
  overflowForms,
  overflowing,
  rangeOf,
  shiftForms,
} from "./overflow.js";

const abs = (n: bigint) => (n < 0n ? -n : n);
const add = (a: bigint, b: bigint) => a + b;
const subtract = (a: bigint, b: bigint) => a - b;

/** The bits of a number, highest first. */
function bitsOf(n: bigint, call: Call): string {
  const { bits } = rangeOf(call, "Self");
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
  return wrap(n, rangeOf(call, "Self"));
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

function euclidRemainder(a: bigint, b: bigint): bigint {
  if (b === 0n) panic("attempt to calculate the remainder with a divisor of zero");
  return a % b < 0n ? (a % b) + abs(b) : a % b;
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

const nextMultiple = (a: bigint, b: bigint) => a + euclidRemainder(-a, b);

/** The low half of a number that has twice the type's width, and then the high half. */
const halves = (n: bigint, call: Call) =>
  tuple(wrap(n, rangeOf(call)), n >> BigInt(rangeOf(call).bits));

const swapBytes = (n: bigint, call: Call) => fromBytes(bytesOf(n, call).reverse(), call);

const arithmeticMethods: Table = {
  "const MIN: T": (call: Call) => rangeOf(call).min,
  "const MAX: T": (call: Call) => rangeOf(call).max,
  "const BITS: u32": (call: Call) => BigInt(rangeOf(call).bits),
  "min_value() -> T": (call: Call) => rangeOf(call).min,
  "max_value() -> T": (call: Call) => rangeOf(call).max,
  ...overflowForms("add(self, T)", "add", add),
  ...overflowForms("sub(self, T)", "subtract", subtract),
  ...overflowForms("mul(self, T)", "multiply", (a, b) => a * b),
  ...overflowForms("pow(self, u32)", "multiply", power),
  ...overflowForms("neg(self)", "negate", (a) => -a),
  ...divisionForms("div", (a, b) => a / b),
  ...divisionForms("rem", (a, b) => a % b),
  ...divisionForms("div_euclid", euclidQuotient),
  ...divisionForms("rem_euclid", euclidRemainder),
  "saturating_div(self, T) -> T": (a: bigint, b: bigint, call: Call) =>
    saturate(a / divisor(b), rangeOf(call)),
  "pow(self, u32) -> T": (base: bigint, exponent: bigint, call: Call) =>
    inRange(power(base, exponent), rangeOf(call), "multiply"),
  "isqrt(self) -> T": squareRoot,
  "ilog(self, T) -> u32": logarithm,
  "ilog2(self) -> u32": (n: bigint) => logarithm(n, 2n),
  "ilog10(self) -> u32": (n: bigint) => logarithm(n, 10n),
  "checked_ilog(self, T) -> Option<u32>": (n: bigint, base: bigint) =>
    n > 0n && base > 1n ? some(logarithm(n, base)) : none,
  "checked_ilog2(self) -> Option<u32>": (n: bigint) => (n > 0n ? some(logarithm(n, 2n)) : none),
  "checked_ilog10(self) -> Option<u32>": (n: bigint) => (n > 0n ? some(logarithm(n, 10n)) : none),
  "midpoint(self, T) -> T": (a: bigint, b: bigint) => (a + b) / 2n,
};

const bitMethods: Table = {
  ...shiftForms("shl"),
  ...shiftForms("shr"),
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
  "swap_bytes(self) -> T": swapBytes,
  "to_be(self) -> T": swapBytes,
  "from_be(T) -> T": swapBytes,
  "to_le(self) -> T": identity,
  "from_le(T) -> T": identity,
};

/** The target is little-endian. */
function byteMethods(name: string) {
  const bytes = `[u8; ${integerRange(name).bits / 8}]`;
  const entries = ["be", "le", "ne"].flatMap((order) => {
    const arrange = <T>(items: T[]) => (order === "be" ? items : items.reverse());
    return Object.entries({
      [`to_${order}_bytes(self) -> ${bytes}`]: (n: bigint, call: Call) =>
        new Sequence(arrange(bytesOf(n, call))),
      [`from_${order}_bytes(${bytes}) -> Self`]: ({ items }: Sequence, call: Call) =>
        fromBytes(arrange([...items]), call),
    });
  });
  return methods(name, Object.fromEntries(entries));
}

const signedMethods = methods("T where T: Signed", {
  ...overflowForms("abs(self)", "negate", abs),
  "checked_isqrt(self) -> Option<T>": (n: bigint) => (n < 0n ? none : some(squareRoot(n))),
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
    checked(nextPowerOfTwo(n), rangeOf(call)),
  "div_ceil(self, T) -> T": (a: bigint, b: bigint) => (a + b - 1n) / divisor(b),
  "next_multiple_of(self, T) -> T": (a: bigint, b: bigint, call: Call) =>
    inRange(nextMultiple(a, b), rangeOf(call), "add"),
  "checked_next_multiple_of(self, T) -> Option<T>": (a: bigint, b: bigint, call: Call) =>
    b === 0n ? none : checked(nextMultiple(a, b), rangeOf(call)),
  "carrying_add(self, T, bool) -> (T, bool)": (a: bigint, b: bigint, carry: boolean, call: Call) =>
    overflowing(a + b + BigInt(carry), rangeOf(call)),
  "borrowing_sub(self, T, bool) -> (T, bool)": (a: bigint, b: bigint, owed: boolean, call: Call) =>
    overflowing(a - b - BigInt(owed), rangeOf(call)),
  "carrying_mul(self, T, T) -> (T, T)": (a: bigint, b: bigint, carry: bigint, call: Call) =>
    halves(a * b + carry, call),
  "carrying_mul_add(self, T, T, T) -> (T, T)": (
    a: bigint,
    b: bigint,
    carry: bigint,
    more: bigint,
    call: Call,
  ) => halves(a * b + carry + more, call),
  "is_multiple_of(self, T) -> bool": (a: bigint, b: bigint) => (b === 0n ? a : a % b) === 0n,
});

/** The methods that mention the type of the same width and the other signedness. */
function mixedSignMethods(name: string) {
  const [signed, unsigned] = ["i", "u"].map((sign) => sign + name.slice(1));
  const [other, sign] = name === signed ? [unsigned, "unsigned"] : [signed, "signed"];
  return methods(name, {
    [`abs_diff(self, Self) -> ${unsigned}`]: (a: bigint, b: bigint) => abs(a - b),
    [`cast_${sign}(self) -> ${other}`]: (n: bigint) => wrap(n, integerRange(other)),
    ...overflowForms(`add_${sign}(self, ${other})`, "add", add),
    ...overflowForms(`sub_${sign}(self, ${other})`, "subtract", subtract),
    ...(name === signed && { [`unsigned_abs(self) -> ${unsigned}`]: abs }),
    ...(name === unsigned && {
      [`checked_signed_diff(self, Self) -> Option<${signed}>`]: (a: bigint, b: bigint) =>
        checked(a - b, integerRange(signed)),
    }),
  });
}

export const integerLibrary: Library = [
  methods("T where T: Integer", { ...arithmeticMethods, ...bitMethods }),
  signedMethods,
  unsignedMethods,
  ...integerNames.map(mixedSignMethods),
  ...integerNames.map(byteMethods),
  implement("Default for T where T: Integer", { default: () => 0n }),
];
