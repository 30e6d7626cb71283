/** Control never gets past `Some(return 1)`, though its type is not `!`. A block may end there. */
import type { Expression } from "../syntax/ast.js";
import { diverges } from "./coerce.js";
import type { Typed } from "./context.js";

const endless = new WeakSet<Expression>();

export function noteDivergence(expression: Expression, typed: Typed): void {
  if (diverges(typed) || alwaysEvaluated(expression).some(neverEnds)) endless.add(expression);
}

/** Holds of an expression that has been checked. */
export function neverEnds(expression: Expression): boolean {
  return endless.has(expression);
}

function alwaysEvaluated(it: Expression): readonly Expression[] {
  switch (it.kind) {
    case "parenthesized":
      return [it.inner];
    case "tuple":
    case "array":
      return it.items;
    case "struct":
      return it.fields.map(({ value }) => value);
    case "call":
      return [it.callee, ...it.args];
    case "method":
      return [it.receiver, ...it.args];
    case "unary":
    case "borrow":
    case "cast":
    case "try":
    case "await":
      return [it.operand];
    case "arithmetic":
    case "comparison":
      return [it.left, it.right];
    case "logical":
      return [it.left];
    case "assign":
      return [it.value];
    case "if":
      return [it.condition];
    case "match":
      return [it.scrutinee];
    default:
      return [];
  }
}
