import { reject, type Action } from "../../parsing/token-grammar.js";
import type { Expression } from "./ast.js";

/** The rules by which Rust chooses between two readings of the same tokens. */

/** The terminals that start an operator which binds more tightly than `=`. */
export const operators = "+ - * / % ^ & &~ | |~ == != < <~ <= > >~ as .. ..=".split(" ");
export const assignments = "= += -= *= /= %= ^= &= |= <<=".split(" ");

/** The longest match wins: the rule does not end just before one of these terminals. */
export function notBefore(types: readonly string[], action: Action): Action {
  return (children, span, around) =>
    types.includes(around.next.type) ? reject : action(children, span, around);
}

/** A statement ends after a leading block, so `if a {} *b = 1;` is no product. */
export function runsPastBlock(expression: Expression): boolean {
  let outer = expression;
  for (let inner = leftOperand(outer); inner; inner = leftOperand(outer)) {
    if (isBlockLike(inner)) return !["field", "method", "try", "await"].includes(outer.kind);
    outer = inner;
  }
  return false;
}

/** In a condition, the brace of `if a {`, `for i in 0.. {` or `while break {` starts the body. */
export function swallowsBody(condition: Expression): boolean {
  const exposed = [condition];
  for (const expression of exposed) {
    if (expression.kind === "struct") return true;
    const [left, right] = [leftOperand(expression), rightOperand(expression)];
    const rightIsOptional = expression.kind === "range" || expression.kind === "break";
    if (right && rightIsOptional && startsWithBrace(right)) return true;
    if (left) exposed.push(left);
    if (right) exposed.push(right);
  }
  return false;
}

function startsWithBrace(expression: Expression): boolean {
  let first = expression;
  for (let inner = leftOperand(first); inner; inner = leftOperand(first)) first = inner;
  return first.kind === "block" && !first.unsafe && first.label === undefined;
}

function isBlockLike(expression: Expression): boolean {
  if (expression.kind === "macro") return expression.call.braced;
  return ["block", "if", "match", "loop", "while", "for"].includes(expression.kind);
}

/** The operand that an expression starts with. */
function leftOperand(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "field":
    case "index":
      return expression.base;
    case "call":
      return expression.callee;
    case "method":
      return expression.receiver;
    case "arithmetic":
    case "comparison":
    case "logical":
      return expression.left;
    case "assign":
      return expression.target;
    case "range":
      return expression.start;
    case "cast":
    case "try":
    case "await":
      return expression.operand;
    default:
      return undefined;
  }
}

/** The operand that an expression ends with. */
function rightOperand(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "unary":
    case "borrow":
      return expression.operand;
    case "arithmetic":
    case "comparison":
    case "logical":
      return expression.right;
    case "range":
      return expression.end;
    case "closure":
      return expression.body;
    case "assign":
    case "let":
    case "break":
    case "return":
      return expression.value;
    default:
      return undefined;
  }
}
