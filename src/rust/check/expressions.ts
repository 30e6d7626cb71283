import { Invalid, Unsupported } from "../../base/errors.js";
import type { Node } from "../ir/tree.js";
import { bounded } from "../types/substitution.js";
import type { Expression, ExpressionOf } from "../syntax/ast.js";
import { arrayOf, fresh, type Type } from "../types/type.js";
import { checkBlock } from "./blocks.js";
import { checkCall, checkMethodCall } from "./calls.js";
import { coerce } from "./coerce.js";
import { checkComparison } from "./comparisons.js";
import { stepOver, type Context, type Typed } from "./context.js";
import {
  checkIf,
  checkJump,
  checkLabelledBlock,
  checkLogical,
  checkLoop,
  checkMatch,
  checkTry,
} from "./control.js";
import { noteDivergence } from "./divergence.js";
import { checkAsync, checkAwait, checkClosure } from "./functions.js";
import {
  checkItems,
  checkLiteral,
  checkRange,
  checkRepeatedArray,
  checkStruct,
  checkTuple,
} from "./literals.js";
import { checkArithmetic, checkCast, checkNegation, checkUpdate } from "./operators.js";
import { checkPath } from "./paths.js";
import {
  checkAssignment,
  checkBorrow,
  checkDereference,
  checkField,
  checkIndex,
} from "./places.js";
import { noteType } from "./ownership/marks.js";

/** Infers an expression's type and lowers it. `hint` is the type that it will be coerced to. */
export function check(expression: Expression, cx: Context, hint?: Type): Typed {
  try {
    const typed = checkConstruct(expression, cx, hint);
    noteDivergence(expression, typed);
    if (expression.kind === "tuple") bounded(typed.type);
    noteType(typed.node, typed.type);
    if (cx.program.onFault && typed.node.kind === "pending")
      return { ...typed, node: besideOperands(typed.node, expression, cx) };
    return typed;
  } catch (error) {
    const { span } = expression;
    return { node: besideOperands(stepOver(error, span, cx), expression, cx), type: fresh(), span };
  }
}

/** A call that fails, or waits for a type, may not have come to its arguments. A survey does. */
function besideOperands(node: Node, it: Expression, cx: Context): Node {
  if (it.kind !== "call" && it.kind !== "method") return node;
  const statements = it.args.map((arg) => check(arg, cx).node);
  return { kind: "sequence", statements, result: node };
}

export function checkAgainst(expression: Expression, type: Type, cx: Context): Typed {
  return coerce(check(expression, cx, type), type, cx);
}

function checkConstruct(it: Expression, cx: Context, hint?: Type): Typed {
  switch (it.kind) {
    case "literal":
      return checkLiteral(it.literal, it.span, cx, hint);
    case "path":
      return checkPath(it.path, cx);
    case "parenthesized":
      return check(it.inner, cx, hint);
    case "tuple":
      return checkTuple(it, cx, hint);
    case "array":
      return asArray(checkItems(it.items, it.span, cx, hint), it.items.length);
    case "repeat":
      return checkRepeatedArray(it, cx, hint);
    case "struct":
      return checkStruct(it, cx, hint);
    case "range":
      return checkRange(it, cx);
    case "field":
      return checkField(it, cx);
    case "index":
      return checkIndex(it, cx);
    case "call":
      return checkCall(it, cx, hint);
    case "method":
      return checkMethodCall(check(it.receiver, cx), it.method, it.args, it.span, cx, hint);
    case "unary":
      return it.operator === "*" ? checkDereference(it, cx) : checkNegation(it, cx, hint);
    case "borrow":
      return checkBorrow(it, cx, hint);
    case "arithmetic":
      return checkArithmetic(it, cx);
    case "comparison":
      return checkComparison(it.operator, check(it.left, cx), check(it.right, cx), it.span, cx);
    case "logical":
      return checkLogical(it, cx);
    case "assign":
      return it.operator ? checkUpdate(it.operator, it, cx) : checkAssignment(it, cx);
    case "cast":
      return checkCast(it, cx);
    case "try":
      return checkTry(it, cx);
    case "await":
      return checkAwait(it, cx);
    case "closure":
      return checkClosure(it, cx, hint);
    case "async":
      return checkAsync(
        { kind: "block", unsafe: false, block: it.block, span: it.span },
        it.move,
        cx,
      );
    case "block":
      if (it.unsafe) throw new Unsupported("`unsafe` is not supported");
      return it.label
        ? checkLabelledBlock(it.label, it.block, cx, hint)
        : checkBlock(it.block, cx, hint);
    case "if":
      return checkIf(it, cx, hint);
    case "match":
      return checkMatch(it, cx, hint);
    case "loop":
    case "while":
    case "for":
      return checkLoop(it, cx, hint);
    case "break":
    case "continue":
    case "return":
      return checkJump(it, cx);
    case "macro":
      return checkMacro(it, cx, hint);
    case "unsupported":
      throw it.failure;
    case "let":
      throw new Invalid("`let` can be an expression only in a condition");
    case "underscore":
      throw new Unsupported("`_` is supported only on the left of an assignment");
  }
}

function asArray(items: Typed, length: number): Typed {
  return { ...items, type: arrayOf(items.type, length) };
}

function checkMacro({ call }: ExpressionOf<"macro">, cx: Context, hint?: Type): Typed {
  const { name } = call.path.segments[call.path.segments.length - 1];
  const macro = cx.program.macros.get(name);
  if (!macro) throw new Unsupported(`the macro \`${name}!\` is not supported`, call.path.span);
  return macro(call, cx, hint);
}
