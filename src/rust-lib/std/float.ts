/** `f32` and `f64`: the operations whose result IEEE 754 fixes. */
import {
  functions,
  implement,
  methods,
  type Body,
  type Library,
  type Table,
} from "../../rust/library.js";
import { debugSpec, format } from "../../rust/runtime/formatter.js";
import { floatOf, numberOf } from "../../rust/runtime/numbers.js";
import { panic, type Value } from "../../rust/runtime/value.js";
import { floatNames } from "../../rust/types/scalars.js";
import { ordering } from "./cmp.js";
import { elementaryMethods } from "./elementary.js";
import { bitMethods, floatCategory, isNegative } from "./float-bits.js";

const constants = {
  PI: Math.PI,
  TAU: 2 * Math.PI,
  E: Math.E,
  SQRT_2: Math.SQRT2,
  FRAC_1_SQRT_2: Math.SQRT1_2,
  FRAC_PI_2: Math.PI / 2,
  FRAC_PI_3: 1.0471975511965979,
  FRAC_PI_4: Math.PI / 4,
  FRAC_PI_6: 0.5235987755982989,
  FRAC_PI_8: Math.PI / 8,
  FRAC_1_PI: 1 / Math.PI,
  FRAC_2_PI: 2 / Math.PI,
  FRAC_2_SQRT_PI: 1.1283791670955126,
  GOLDEN_RATIO: 1.618033988749895,
  EULER_GAMMA: 0.5772156649015329,
  LOG2_10: 3.321928094887362,
  LOG10_2: 0.3010299956639812,
  LN_2: Math.LN2,
  LN_10: Math.LN10,
  LOG2_E: Math.LOG2E,
  LOG10_E: Math.LOG10E,
};

function limitsOf(name: string) {
  const [fractionBits, topExponent] = name === "f32" ? [23, 127] : [52, 1023];
  const EPSILON = 2 ** -fractionBits;
  const MAX = (2 - EPSILON) * 2 ** topExponent;
  const MIN_POSITIVE = 2 ** (1 - topExponent);
  return {
    EPSILON,
    MAX,
    MIN: -MAX,
    MIN_POSITIVE,
    INFINITY: Infinity,
    NEG_INFINITY: -Infinity,
    NAN: NaN,
  };
}

function formatConstants(name: string): Table {
  const facts = {
    "RADIX: u32": [2, 2],
    "MANTISSA_DIGITS: u32": [24, 53],
    "DIGITS: u32": [6, 15],
    "MIN_EXP: i32": [-125, -1021],
    "MAX_EXP: i32": [128, 1024],
    "MIN_10_EXP: i32": [-37, -307],
    "MAX_10_EXP: i32": [38, 308],
  };
  return Object.fromEntries(
    Object.entries(facts).map(([key, [single, double]]) => [
      `const ${key}`,
      () => BigInt(name === "f32" ? single : double),
    ]),
  );
}

function constantTable(values: Readonly<Record<string, number>>, name: string): Table {
  return Object.fromEntries(
    Object.entries(values).map(([key, n]) => [`const ${key}: ${name}`, () => floatOf(n, name)]),
  );
}

const withSignOf = (n: number, sign: number) => (isNegative(sign) ? -Math.abs(n) : Math.abs(n));
const roundAway = (n: number) => (n < 0 ? -Math.round(-n) : Math.round(n));
const roundEven = (n: number) => (Math.abs(n % 1) === 0.5 ? 2 * roundAway(n / 2) : roundAway(n));

function totalOrder(a: number, b: number): number {
  return Number(isNegative(b)) - Number(isNegative(a)) || (a === b ? 0 : a - b);
}

/** Squares and multiplies, rounding at each step, as the compiler's runtime does. */
function integerPower(base: number, exponent: number, narrow: (n: number) => number): number {
  let product = 1;
  for (let rest = Math.abs(exponent); rest > 0; rest >>>= 1, base = narrow(base * base)) {
    if (rest & 1) product = narrow(product * base);
  }
  return exponent < 0 ? 1 / product : product;
}

function clamp(n: Value, low: Value, high: Value): Value {
  if (!(numberOf(low) <= numberOf(high))) {
    const [min, max] = [low, high].map((bound) => format(bound, debugSpec));
    panic(`min > max, or either was NaN. min = ${min}, max = ${max}`);
  }
  return numberOf(n) < numberOf(low) ? low : numberOf(n) > numberOf(high) ? high : n;
}

function floatMethods(name: string): Table {
  const narrow = name === "f32" ? Math.fround : Number;
  const limits = limitsOf(name);
  const unary =
    (f: (n: number) => number): Body =>
    (n: Value) =>
      floatOf(f(numberOf(n)), name);
  const binary =
    (f: (a: number, b: number) => number): Body =>
    (a: Value, b: Value) =>
      floatOf(f(numberOf(a), numberOf(b)), name);
  const test =
    (f: (n: number) => boolean): Body =>
    (n: Value) =>
      f(numberOf(n));
  return {
    ...constantTable(limits, name),
    ...formatConstants(name),
    ...bitMethods(name, limits.MIN_POSITIVE),
    ...elementaryMethods(name),
    "abs(self) -> Self": unary(Math.abs),
    "floor(self) -> Self": unary(Math.floor),
    "ceil(self) -> Self": unary(Math.ceil),
    "trunc(self) -> Self": unary(Math.trunc),
    "round(self) -> Self": unary(roundAway),
    "round_ties_even(self) -> Self": unary(roundEven),
    "fract(self) -> Self": unary((n) => n - Math.trunc(n)),
    "sqrt(self) -> Self": unary(Math.sqrt),
    "recip(self) -> Self": unary((n) => 1 / n),
    "signum(self) -> Self": unary((n) => (Number.isNaN(n) ? n : withSignOf(1, n))),
    "to_degrees(self) -> Self": unary((n) => n * narrow(180 / Math.PI)),
    "to_radians(self) -> Self": unary((n) => n * narrow(narrow(Math.PI) / 180)),
    "midpoint(self, Self) -> Self": binary((a, b) =>
      Number.isFinite(a + b) ? (a + b) / 2 : a / 2 + b / 2,
    ),
    "abs_sub(self, Self) -> Self": binary((a, b) => (a <= b ? 0 : a - b)),
    "copysign(self, Self) -> Self": binary(withSignOf),
    "min(self, Self) -> Self": binary((a, b) => (Number.isNaN(a) || b < a ? b : a)),
    "max(self, Self) -> Self": binary((a, b) => (Number.isNaN(a) || b > a ? b : a)),
    "rem_euclid(self, Self) -> Self": binary((a, b) => (a % b < 0 ? (a % b) + Math.abs(b) : a % b)),
    "div_euclid(self, Self) -> Self": binary(
      (a, b) => Math.trunc(narrow(a / b)) - (a % b < 0 ? Math.sign(b) : 0),
    ),
    "powi(self, i32) -> Self": (base: Value, exponent: bigint) =>
      floatOf(integerPower(numberOf(base), Number(exponent), narrow), name),
    "clamp(self, Self, Self) -> Self": clamp,
    "total_cmp(&self, &Self) -> Ordering": (a: Value, b: Value) =>
      ordering(totalOrder(numberOf(a), numberOf(b))),
    "is_nan(self) -> bool": test(Number.isNaN),
    "is_finite(self) -> bool": test(Number.isFinite),
    "is_infinite(self) -> bool": test((n) => Math.abs(n) === Infinity),
    "is_sign_negative(self) -> bool": test(isNegative),
    "is_sign_positive(self) -> bool": test((n) => !isNegative(n)),
  };
}

export const floatLibrary: Library = [
  floatCategory,
  ...floatNames.flatMap((name) => [
    methods(name, floatMethods(name)),
    functions(`std::${name}`, constantTable(limitsOf(name), name)),
    functions(`std::${name}::consts`, constantTable(constants, name)),
    implement(`Default for ${name}`, { default: () => floatOf(0, name) }),
  ]),
];
