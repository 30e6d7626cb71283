import { Unsupported } from "../base/errors.js";
import type { BinaryOperator, UnaryOperator } from "./syntax.js";
import { Compound, type Term } from "./term.js";

export type ArithmeticOperator = UnaryOperator | BinaryOperator;

const operators: Record<ArithmeticOperator, (a: bigint, b: bigint) => bigint | undefined> = {
  negate: (a) => -a,
  "~": (a) => ~a,
  abs: (a) => (a < 0n ? -a : a),
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? undefined : a / b),
  "\\": (a, b) => (b === 0n ? undefined : a % b),
  "**": power,
  "&": (a, b) => a & b,
  "?": (a, b) => a | b,
  "^": (a, b) => a ^ b,
};

/** Gives `undefined` where gringo calls the operation undefined. */
export function calculate(operator: ArithmeticOperator, a: Term, b: Term = 0n): Term | undefined {
  if (operator === "negate" && a instanceof Compound) {
    return a.name.startsWith("#") ? undefined : new Compound(oppositeOf(a.name), a.args);
  }
  return typeof a === "bigint" && typeof b === "bigint" ? operators[operator](a, b) : undefined;
}

/** A symbol's sign is kept in its name, so `-f(1)` is named `-f`. So is a relation's. */
export function oppositeOf(name: string): string {
  return name.startsWith("-") ? name.slice(1) : `-${name}`;
}

function power(base: bigint, exponent: bigint): bigint | undefined {
  if (exponent < 0n) return base === 0n ? undefined : 0n;
  if (exponent > 128n && base * base > 1n) throw tooWide(`${base} ** ${exponent}`);
  return base ** exponent;
}

/** gringo would wrap around without a word, so no answer here could be both right and gringo's. */
export function within32Bits(value: bigint): bigint {
  if (value < -0x80000000n || value > 0x7fffffffn) throw tooWide(String(value));
  return value;
}

function tooWide(value: string): Unsupported {
  return new Unsupported(`${value} does not fit in the 32 bits of gringo's integers`);
}
