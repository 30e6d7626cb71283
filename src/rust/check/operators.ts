/** Operators. On numbers they are built in, and on anything else they call a trait. */
import { Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Intrinsic } from "../ir/intrinsics.js";
import type { Node } from "../ir/tree.js";
import type { Arithmetic, Expression, ExpressionOf, Literal } from "../syntax/ast.js";
import {
  argsOf,
  dataOf,
  fresh,
  isUnknown,
  known,
  named,
  nameOf,
  showType,
  unitType,
  type Type,
} from "../types/type.js";
import { sortOf } from "../types/unifier.js";
import { coerce, diverges, tryCoerce } from "./coerce.js";
import { writtenType, type Context, type Typed } from "./context.js";
import { check } from "./expressions.js";
import { checkLiteral } from "./literals.js";
import { intrinsic, borrowMut, call, has, methodOf, whenKnown, written } from "./nodes.js";
import { later } from "./pending.js";

const traitOf: Record<Arithmetic, string> = {
  "+": "Add",
  "-": "Sub",
  "*": "Mul",
  "/": "Div",
  "%": "Rem",
  "&": "BitAnd",
  "|": "BitOr",
  "^": "BitXor",
  "<<": "Shl",
  ">>": "Shr",
};

export function checkArithmetic(expression: ExpressionOf<"arithmetic">, cx: Context): Typed {
  const { operator, span } = expression;
  const [left, right] = [check(expression.left, cx), check(expression.right, cx)];
  // Whatever is on the right, a number on the left is almost surely the type of the result.
  const result =
    isScalar(cx.inference.current(operandType(left))) && isUnknown(operandType(right))
      ? operandType(left)
      : undefined;
  return whenOperandsKnown(operator, left, right, { span, result }, cx, (operation) => {
    if (operation)
      return {
        node: later(() => intrinsic(operation(), [left.node, right.node], span)),
        type: operandType(left),
        span,
      };
    const type = fresh();
    const { method, argument } = overloaded(traitOf[operator], left, right, cx, type);
    return {
      node: call(
        methodOf(method, traitOf[operator].toLowerCase(), span),
        [left.node, argument],
        span,
      ),
      type,
      span,
    };
  });
}

/** `target += value` and its kin. */
export function checkUpdate(
  operator: Arithmetic,
  { target, value, span }: ExpressionOf<"assign">,
  cx: Context,
): Typed {
  const [left, right] = [check(target, cx), check(value, cx)];
  const place = written(left.node);
  return whenOperandsKnown(operator, left, right, { span, result: unitType }, cx, (operation) => {
    if (operation)
      return {
        node: later(() => ({
          kind: "update",
          place,
          value: right.node,
          operation: operation(),
          span,
        })),
        type: unitType,
        span,
      };
    const { method, argument } = overloaded(`${traitOf[operator]}Assign`, left, right, cx);
    const callee = methodOf(method, `${traitOf[operator].toLowerCase()}_assign`, span);
    return { node: call(callee, [borrowMut(place), argument], span), type: unitType, span };
  });
}

export function checkNegation(
  { operator, operand, span }: ExpressionOf<"unary">,
  cx: Context,
  hint?: Type,
): Typed {
  const number = operator === "-" && numberIn(operand);
  if (number) return checkLiteral(number, span, cx, hint, true);
  const value = check(operand, cx, hint);
  return whenKnown({ span, types: [value.type] }, cx, () => {
    const type = operandType(value);
    if (isUnknown(type)) return undefined;
    if (isScalar(type))
      return { node: onScalar(operator === "-" ? "negate" : "not", type, value, span), type, span };
    const [trait, result] = [operator === "-" ? "Neg" : "Not", fresh()];
    const predicate = has(value.type, trait, cx, [], [["Output", result]]);
    cx.inference.require(predicate, span);
    return {
      node: call(methodOf(predicate, trait.toLowerCase(), span), [value.node], span),
      type: result,
      span,
    };
  });
}

function numberIn(operand: Expression): Literal | undefined {
  if (operand.kind === "parenthesized") return numberIn(operand.inner);
  const literal = operand.kind === "literal" ? operand.literal : undefined;
  return literal?.kind === "integer" || literal?.kind === "float" ? literal : undefined;
}

export function checkCast(
  { operand, type: syntax, span }: ExpressionOf<"cast">,
  cx: Context,
): Typed {
  const type = writtenType(syntax, cx);
  const isPrimitive = (it: Type) => isScalar(it) || nameOf(it) === "char";
  const hint = nameOf(type) === "char" ? named("u8") : type;
  const isHinted = endsInLiteral(operand) || !(isPrimitive(type) || isUnknown(type));
  const value = check(operand, cx, isHinted ? hint : undefined);
  if (!isPrimitive(type) && !isUnknown(type)) return { ...coerce(value, type, cx), span };
  if (isUnknown(type) && !isPrimitive(cx.inference.current(value.type)))
    return { ...(tryCoerce(value, type, cx) ?? value), span };

  cx.inference.finally(() => {
    const castable =
      isPrimitive(value.type) || dataOf(value.type)?.form === "enum" || diverges(value);
    if (castable && isPrimitive(type)) return;
    throw new Unsupported(
      `a cast from \`${showType(value.type)}\` to \`${showType(type)}\` is not supported`,
      span,
    );
  });
  return { node: onScalar("cast", type, value, span), type, span };
}

/** `1 as u8` makes its literal a `u8`. A cast to a number tells nothing of any other operand. */
function endsInLiteral(operand: Expression | undefined): boolean {
  switch (operand?.kind) {
    case "parenthesized":
      return endsInLiteral(operand.inner);
    case "unary":
      return operand.operator !== "*" && endsInLiteral(operand.operand);
    case "block":
      return !operand.label && endsInLiteral(operand.block.result);
    default:
      return operand?.kind === "literal";
  }
}

export function isScalar(type: Type): boolean {
  return sortOf(type) !== undefined || nameOf(type) === "bool";
}

/** If both operands are scalars, `build` is given the operation, to ask for when types are final. */
function whenOperandsKnown(
  operator: Arithmetic,
  left: Typed,
  right: Typed,
  goal: { readonly span: Span; readonly result?: Type },
  cx: Context,
  build: (operation?: () => Intrinsic) => Typed,
): Typed {
  const { inference } = cx;
  const assume = () =>
    isScalar(operandType(left)) && inference.unify(operandType(right), operandType(left));
  return whenKnown({ ...goal, types: [left.type, right.type], assume }, cx, () => {
    const [a, b] = [operandType(left), operandType(right)];
    if (isUnknown(a) || (isScalar(a) && isUnknown(b))) return undefined;
    if (!isScalar(a) || !(isScalar(b) || diverges(right))) return build();
    if (operator !== "<<" && operator !== ">>" && !diverges(right))
      inference.expect(b, a, right.span);
    return build(() => ({ name: "arithmetic", operator, scalar: nameOf(a) as string }));
  });
}

/** The right operand is coerced if the left has just one impl, as in `String + &String`. */
function overloaded(trait: string, left: Typed, right: Typed, cx: Context, output?: Type) {
  const parameter = fresh();
  const method = has(left.type, trait, cx, [parameter], output ? [["Output", output]] : []);
  cx.inference.require(method, left.span);
  return { method, argument: coerce(right, parameter, cx).node };
}

function onScalar(name: "negate" | "not" | "cast", type: Type, operand: Typed, span: Span): Node {
  return later(() => intrinsic({ name, scalar: nameOf(type) as string }, [operand.node], span));
}

/** Arithmetic looks through one shared reference. */
function operandType({ type }: Typed): Type {
  return known(nameOf(type) === "&" ? argsOf(type)[0] : type);
}
