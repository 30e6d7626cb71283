/** Operations on integers and booleans. */
import { Panic } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { ArithmeticOperator, IntegerType, OrderOperator } from "../check/tree.js";
import type { Value } from "./stream.js";

const arithmetic: Record<ArithmeticOperator, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

export const orders: Record<OrderOperator, (a: bigint, b: bigint) => boolean> = {
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

export function integerOf(value: Value, span: Span): bigint {
  if (typeof value !== "bigint") throw new Panic("expected an integer, found `none`", span);
  return value;
}

export function boolOf(value: Value, span: Span): boolean {
  if (typeof value !== "boolean") throw new Panic("expected a bool, found `none`", span);
  return value;
}

export function wrap(value: bigint, { bits, signed }: IntegerType): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

/** The exact result, which is yet to be wrapped. */
export function calculate(operator: ArithmeticOperator, a: bigint, b: bigint, span: Span): bigint {
  if (b === 0n && (operator === "/" || operator === "%")) throw new Panic("division by zero", span);
  return arithmetic[operator](a, b);
}

export function parseInteger(text: string, type: IntegerType, span: Span): bigint {
  const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);
  const digits = /^[ \t-\r]*([+-]?[0-9]+)[ \t-\r]*$/.exec(text)?.[1];
  if (digits === undefined) throw new Panic(`cannot parse ${shown} as \`${type.name}\``, span);
  const value = BigInt(digits);
  if (wrap(value, type) !== value)
    throw new Panic(`${shown} does not fit in \`${type.name}\``, span);
  return value;
}
