/**
 * `exp`, `ln`, `sin` and their like, whose last bit Rust leaves to the system's C library. Each is
 * worked out in fixed point to far more bits than a float has. Unless the known error of glibc
 * leaves just one float possible, the run forgoes the others.
 */
import { tuple } from "../../datalog/term.js";
import type { Call, Table } from "../../rust/library.js";
import { exactDecimal } from "../../rust/runtime/decimal.js";
import { floatOf, numberOf } from "../../rust/runtime/numbers.js";
import type { Value } from "../../rust/runtime/value.js";

/** A real number times two to the `places`. */
type Fixed = bigint;

const places = 320n;
const one = 1n << places;

const times = (a: Fixed, b: Fixed) => (a * b) / one;
const over = (a: Fixed, b: Fixed) => (a * one) / b;
const approximate = (x: Fixed) => Number(x) / Number(one);

function fixed(n: number): Fixed {
  const { digits, exponent } = exactDecimal(n);
  return (digits * one) / 10n ** BigInt(-exponent);
}

/** Sums terms, each made from the one before and its own position, until they vanish. */
function series(first: Fixed, next: (term: Fixed, k: bigint) => Fixed): Fixed {
  let sum = 0n;
  for (let term = first, k = 1n; term !== 0n; term = next(term, k++)) sum += term;
  return sum;
}

/** `x + x³/3 + x⁵/5 ...`, which is `atanh`. With alternating signs it is `atan`. */
function oddSeries(x: Fixed, sign: bigint): Fixed {
  const ratio = sign * times(x, x);
  return series(x, (term, k) => (times(term, ratio) * (2n * k - 1n)) / (2n * k + 1n));
}

const ln2 = 2n * oddSeries(one / 3n, 1n);
const pi = 16n * oddSeries(one / 5n, -1n) - 4n * oddSeries(one / 239n, -1n);

function exp(x: Fixed): Fixed {
  return series(one, (term, k) => times(term, x % ln2) / k) << (x / ln2);
}

function ln(x: Fixed): Fixed {
  const doublings = BigInt(x.toString(2).length - 1) - places;
  const rest = x >> doublings;
  return doublings * ln2 + 2n * oddSeries(over(rest - one, rest + one), 1n);
}

function sin(angle: Fixed): Fixed {
  const x = angle % (2n * pi);
  return series(x, (term, k) => -times(times(term, x), x) / (2n * k * (2n * k + 1n)));
}

const cos = (angle: Fixed) => sin(angle + pi / 2n);

/** Corrects JavaScript's estimate by the tangent of the angle that is left over. */
function atan2(y: Fixed, x: Fixed): Fixed {
  const estimate = fixed(Math.atan2(approximate(y), approximate(x)));
  const [s, c] = [sin(estimate), cos(estimate)];
  return estimate + oddSeries(over(times(y, c) - times(x, s), times(x, c) + times(y, s)), -1n);
}

function pow(base: Fixed, exponent: Fixed): Fixed {
  if (base > 0n) return exp(times(ln(base), exponent));
  return pow(-base, exponent) * (exponent % (2n * one) === 0n ? 1n : -1n);
}

/** The cosine of the angle whose sine this is. */
function otherSide(x: Fixed): Fixed {
  const square = one - times(x, x);
  return square === 0n ? 0n : exp(ln(square) / 2n);
}

/** C has `1` where JavaScript has `NaN`, for a base of one or minus one. */
const roughPow = (x: number, y: number) =>
  x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y;

interface Elementary {
  /** Right for zeros, infinities and `NaN`, and otherwise close. */
  readonly estimate: (...args: number[]) => number;
  readonly precise?: (...args: Fixed[]) => Fixed;
  /** The most that glibc is off, in units of the last place, for `f64` and for `f32`. */
  readonly error?: readonly [number, number];
}

/** An error of this size lets only a result that is itself a float through. */
const exactOnly = 1 - 2 ** -40;

const functions: Readonly<Record<string, Elementary>> = {
  "exp(self)": { estimate: Math.exp, precise: exp, error: [0.511, 0.502] },
  "ln(self)": { estimate: Math.log, precise: ln, error: [0.52, 0.82] },
  "log2(self)": { estimate: Math.log2, precise: (x) => over(ln(x), ln2), error: [0.55, 0.76] },
  "log10(self)": {
    estimate: Math.log10,
    precise: (x) => over(ln(x), ln(10n * one)),
  },
  "powf(self, Self)": { estimate: roughPow, precise: pow, error: [0.52, 0.82] },
  "sin(self)": { estimate: Math.sin, precise: sin, error: [0.55, 0.57] },
  "cos(self)": { estimate: Math.cos, precise: cos, error: [0.55, 0.57] },
  "tan(self)": {
    estimate: Math.tan,
    precise: (x) => over(sin(x), cos(x)),
    error: [0.62, exactOnly],
  },
  "atan(self)": { estimate: Math.atan, precise: (x) => atan2(x, one), error: [0.55, exactOnly] },
  "atan2(self, Self)": { estimate: Math.atan2, precise: atan2, error: [0.55, exactOnly] },
  "exp2(self)": {
    estimate: (x) => 2 ** x,
    precise: (x) => exp(times(x, ln2)),
    error: [0.511, 0.502],
  },
  "hypot(self, Self)": {
    estimate: Math.hypot,
    precise: (x, y) => exp(ln(times(x, x) + times(y, y)) / 2n),
  },
  "cbrt(self)": {
    estimate: Math.cbrt,
    precise: (x) => (x < 0n ? -exp(ln(-x) / 3n) : exp(ln(x) / 3n)),
  },
  "asin(self)": { estimate: Math.asin, precise: (x) => atan2(x, otherSide(x)) },
  "acos(self)": { estimate: Math.acos, precise: (x) => atan2(otherSide(x), x) },
  "exp_m1(self)": { estimate: Math.expm1 },
  "ln_1p(self)": { estimate: Math.log1p },
  "sinh(self)": { estimate: Math.sinh },
  "cosh(self)": { estimate: Math.cosh },
  "tanh(self)": { estimate: Math.tanh },
  "asinh(self)": { estimate: Math.asinh },
  "acosh(self)": { estimate: Math.acosh },
  "atanh(self)": { estimate: Math.atanh },
};

/** Fixed point holds these with bits to spare. */
const isModerate = (n: number) => Math.abs(n) > 2 ** -100 && Math.abs(n) < 2 ** 100;
const isSpecial = (n: number) => n === 0 || !Number.isFinite(n);

function evaluate(head: string, args: number[], single: boolean, { run }: Call): number {
  const { estimate, precise, error = [exactOnly, exactOnly] } = functions[head];
  const narrow = single ? Math.fround : Number;
  const open = (result: number) => {
    run.choices.forgo?.(`the last bit of \`${head.replace(/\(.*/, "")}\``);
    return result;
  };
  const rough = estimate(...args);
  if (args.some(isSpecial) || Number.isNaN(rough) || (rough === 0 && args[0] === 1))
    return narrow(rough);
  if (!precise || ![...args, rough].every(isModerate)) return open(narrow(rough));
  const real = precise(...args.map(fixed));
  const nearest = narrow(approximate(real));
  const lastPlace =
    2 ** ((real < 0n ? -real : real).toString(2).length - Number(places) - (single ? 24 : 53));
  const distance = Math.abs(approximate(real - fixed(nearest))) / lastPlace;
  return distance + error[Number(single)] < 1 ? nearest : open(nearest);
}

export function elementaryMethods(typeName: string): Table {
  const apply = (head: string, args: Value[], call: Call) =>
    evaluate(head, args.map(numberOf), typeName === "f32", call);
  const float = (n: number) => floatOf(n, typeName);
  const entries = Object.keys(functions).map((head) => [
    `${head} -> Self`,
    (...args: Value[]) => float(apply(head, args.slice(0, -1), args.at(-1) as Call)),
  ]);
  return {
    ...(Object.fromEntries(entries) as Table),
    "log(self, Self) -> Self": (n: Value, base: Value, call: Call) =>
      float(apply("ln(self)", [n], call) / apply("ln(self)", [base], call)),
    "sin_cos(self) -> (Self, Self)": (n: Value, call: Call) =>
      tuple(float(apply("sin(self)", [n], call)), float(apply("cos(self)", [n], call))),
  };
}
