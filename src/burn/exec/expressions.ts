import type { Expression, Values } from "../check/tree.js";
import { call } from "./calls.js";
import type { Routine } from "./coroutine.js";
import type { Frame } from "./frame.js";
import { applyMethod, parse } from "./methods.js";
import { boolOf, calculate, integerOf, orders, wrap } from "./scalars.js";
import { Stream, streamOfBytes, type Value } from "./stream.js";
import { next } from "./transfer.js";

type Of<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

export function* evaluate(frame: Frame, node: Expression): Routine<Value> {
  switch (node.kind) {
    case "integer":
    case "bool":
      return node.value;
    case "string":
      return streamOfBytes(node.bytes);
    case "none":
      return null;
    case "variable":
      return frame.get(node.slot);
    case "not":
      return !boolOf(yield* evaluate(frame, node.operand), node.operand.span);
    case "negate":
      return wrap(-integerOf(yield* evaluate(frame, node.operand), node.operand.span), node.type);
    case "arithmetic":
    case "order":
      return operate(node, yield* evaluate(frame, node.left), yield* evaluate(frame, node.right));
    case "equality":
      return answer(node, yield* areEqual(frame, node));
    case "logical":
      return yield* logical(frame, node);
    case "parse":
      return yield* parse(frame, yield* evaluate(frame, node.operand), node.type, node.span);
    case "method":
      return yield* method(frame, node);
    case "call":
    case "builtin":
      return (yield* call(frame, node))[0];
  }
}

export function* evaluateAll(frame: Frame, parts: Values): Routine<Value[]> {
  const values: Value[] = [];
  for (const part of parts) {
    if (part.kind === "call" || part.kind === "builtin") values.push(...(yield* call(frame, part)));
    else values.push(atOnce(frame, part) ?? (yield* evaluate(frame, part)));
  }
  return values;
}

/**
 * The value of an expression that neither waits nor has effects, or else `null`. Trying this before
 * `evaluate` changes nothing, but saves a generator for each node.
 */
export function atOnce(frame: Frame, node: Expression): Value {
  if (node.kind === "variable") return frame.get(node.slot);
  if (node.kind === "integer" || node.kind === "bool") return node.value;
  if (node.kind === "string") return streamOfBytes(node.bytes);
  if (node.kind === "builtin")
    return node.name === "SINKS::stdout" ? frame.machine.outside.stdout : null;
  if (!("left" in node)) return null;
  const left = atOnce(frame, node.left);
  if (left === null || left instanceof Stream) return null;
  if (node.kind === "logical") return settles(node, left) ? left : atOnce(frame, node.right);
  const right = atOnce(frame, node.right);
  if (right === null) return null;
  return node.kind === "equality" ? answer(node, left === right) : operate(node, left, right);
}

/** The same for a list of one value. */
export function oneAtOnce(frame: Frame, parts: Values): Value {
  return parts.length === 1 ? atOnce(frame, parts[0]) : null;
}

function settles({ operator }: Of<"logical">, left: Value): boolean {
  return left === (operator === "||");
}

function answer({ operator }: Of<"equality">, isEqual: Value): boolean {
  return isEqual === (operator === "==");
}

function operate(node: Of<"arithmetic" | "order">, left: Value, right: Value): Value {
  const a = integerOf(left, node.left.span);
  const b = integerOf(right, node.right.span);
  if (node.kind === "order") return orders[node.operator](a, b);
  return wrap(calculate(node.operator, a, b, node.span), node.type);
}

function* areEqual(frame: Frame, node: Of<"equality">): Routine<Value> {
  const left = yield* evaluate(frame, node.left);
  const right = yield* evaluate(frame, node.right);
  if (!(left instanceof Stream && right instanceof Stream)) return left === right;
  frame.reach(node.span);
  return yield* next(frame.machine.methods.call("equals", left, right));
}

function* logical(frame: Frame, node: Of<"logical">): Routine<boolean> {
  const { left, right } = node;
  const first = boolOf(yield* evaluate(frame, left), left.span);
  if (settles(node, first)) return first;
  return boolOf(yield* evaluate(frame, right), right.span);
}

function* method(frame: Frame, { name, receiver, args, span }: Of<"method">): Routine<Value> {
  const operands = [atOnce(frame, receiver) ?? (yield* evaluate(frame, receiver))];
  for (const arg of args) operands.push(atOnce(frame, arg) ?? (yield* evaluate(frame, arg)));
  return yield* applyMethod(frame, name, operands, span);
}
