/** Operators and casts on scalars, as in a debug build for a 64-bit target. */
import type { Arithmetic } from "../syntax/ast.js";
import { integerRanges, isFloatName, type IntegerRange } from "../types/scalars.js";
import { Char, Data, Float32, panic, unsupported, type Value } from "./value.js";

type Binary<T> = (a: T, b: T) => T;

export function integerRange(name: string): IntegerRange {
  return integerRanges.get(name) ?? unsupported(`integer arithmetic on \`${name}\``);
}

export function fits(n: bigint, { min, max }: IntegerRange): boolean {
  return min <= n && n <= max;
}

/** Keeps the low bits, in two's complement. */
export function wrap(n: bigint, { min, bits }: IntegerRange): bigint {
  return min < 0n ? BigInt.asIntN(bits, n) : BigInt.asUintN(bits, n);
}

export function saturate(n: bigint, { min, max }: IntegerRange): bigint {
  return n < min ? min : n > max ? max : n;
}

/** `n`, or the panic of an attempt to `verb` that overflowed. */
export function inRange(n: bigint, range: IntegerRange, verb: string): bigint {
  return fits(n, range) ? n : panic(`attempt to ${verb} with overflow`, "&str");
}

/** An `f32` or an `f64` as a JavaScript number, which holds either exactly. */
export function numberOf(float: Value): number {
  return float instanceof Float32 ? float.value : (float as number);
}

export function floatOf(n: number, typeName: string): Value {
  return typeName === "f32" ? new Float32(n) : n;
}

/** The operator for a left operand of the named type. */
export function arithmetic(operator: Arithmetic, typeName: string): Binary<Value> {
  const operation = operationOn(typeName, operator) as Binary<Value> | undefined;
  return operation ?? unsupported(`\`${operator}\` on \`${typeName}\``);
}

/** `arithmetic(operator, typeName)(a, b)`. */
export function calculate(operator: Arithmetic, typeName: string, a: Value, b: Value): Value {
  return typeof a === "bigint"
    ? onIntegers(operator, integerRange(typeName), a, b as bigint)
    : arithmetic(operator, typeName)(a, b);
}

function operationOn(typeName: string, operator: Arithmetic): unknown {
  if (typeName === "bool") return boolOperations[operator];
  if (!isFloatName(typeName)) return integerOperation(operator, integerRange(typeName));
  const exact = floatOperations[operator];
  if (!exact || typeName === "f64") return exact;
  return (a: Float32, b: Float32) => new Float32(exact(a.value, b.value));
}

const boolOperations: Partial<Record<Arithmetic, Binary<boolean>>> = {
  "&": (a, b) => a && b,
  "|": (a, b) => a || b,
  "^": (a, b) => a !== b,
};

const floatOperations: Partial<Record<Arithmetic, Binary<number>>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

export function integerOperation(operator: Arithmetic, range: IntegerRange): Binary<bigint> {
  return (a, b) => onIntegers(operator, range, a, b);
}

function onIntegers(operator: Arithmetic, range: IntegerRange, a: bigint, b: bigint): bigint {
  switch (operator) {
    case "+":
      return inRange(a + b, range, "add");
    case "-":
      return inRange(a - b, range, "subtract");
    case "*":
      return inRange(a * b, range, "multiply");
    case "/":
      return inRange(a / divisor(b), range, "divide");
    case "%":
      return remainder(a, b, range);
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return wrap(a << distance(b, range, "left"), range);
    case ">>":
      return a >> distance(b, range, "right");
  }
}

export function divisor(n: bigint): bigint {
  return n === 0n ? panic("attempt to divide by zero", "&str") : n;
}

function remainder(a: bigint, b: bigint, { min }: IntegerRange): bigint {
  if (b === 0n) panic("attempt to calculate the remainder with a divisor of zero", "&str");
  if (b === -1n && a === min) panic("attempt to calculate the remainder with overflow", "&str");
  return a % b;
}

function distance(n: bigint, { bits }: IntegerRange, direction: string): bigint {
  return n >= 0n && n < bits ? n : panic(`attempt to shift ${direction} with overflow`, "&str");
}

export function negate(typeName: string): (a: Value) => Value {
  if (isFloatName(typeName)) return (a) => floatOf(-numberOf(a), typeName);
  const range = integerRange(typeName);
  return (a) => inRange(-(a as bigint), range, "negate");
}

export function not(typeName: string): (a: Value) => Value {
  if (typeName === "bool") return (a) => !a;
  const range = integerRange(typeName);
  return (a) => wrap(~(a as bigint), range);
}

/** `value as T`. Integers wrap, and floats saturate. */
export function cast(value: Value, toTypeName: string): Value {
  if (toTypeName === "bool") return value;
  const source = numericValue(value);
  if (toTypeName === "char") return new Char(Number(source));
  if (toTypeName === "f64") return Number(source);
  if (toTypeName === "f32") return new Float32(typeof source === "bigint" ? toOdd(source) : source);
  const range = integerRange(toTypeName);
  if (typeof source === "bigint") return wrap(source, range);
  if (Number.isFinite(source)) return saturate(BigInt(Math.trunc(source)), range);
  return source > 0 ? range.max : source < 0 ? range.min : 0n;
}

function numericValue(value: Value): bigint | number {
  if (typeof value === "bigint" || typeof value === "number") return value;
  if (typeof value === "boolean") return BigInt(value);
  if (value instanceof Float32) return value.value;
  if (value instanceof Char) return BigInt(value.code);
  if (value instanceof Data) return value.variant.discriminant;
  return unsupported("this cast");
}

/** Rounds to odd at 50 bits, so that a second rounding to `f32` gives what a single one would. */
function toOdd(n: bigint): number {
  if (n < 0n) return -toOdd(-n);
  const excess = BigInt(Math.max(0, n.toString(2).length - 50));
  const kept = (n >> excess) << excess;
  return Number(kept === n ? n : kept | (1n << excess));
}
