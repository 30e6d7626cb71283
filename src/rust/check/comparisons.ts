import type { Span } from "../../base/source.js";
import type { Node } from "../ir/tree.js";
import { orderMethods } from "../runtime/compare.js";
import type { Comparison } from "../syntax/ast.js";
import { familyOf } from "../types/builtin.js";
import {
  argsOf,
  boolType,
  isReference,
  isUnknown,
  known,
  nameOf,
  withoutReferences,
  type Type,
} from "../types/type.js";
import { dereference, diverges } from "./coerce.js";
import type { Context, Typed } from "./context.js";
import { intrinsic, call, has, methodOf } from "./nodes.js";
import { isScalar } from "./operators.js";
import { later } from "./pending.js";

export function checkComparison(
  operator: Comparison,
  left: Typed,
  right: Typed,
  span: Span,
  cx: Context,
): Typed {
  const trait = operator === "==" || operator === "!=" ? "PartialEq" : "PartialOrd";
  if (!diverges(left) && !diverges(right)) relate(left.type, right.type, trait, right.span, cx);
  const node = later(() =>
    comparisonNode(operator, pointedAt(left, cx), pointedAt(right, cx), span, cx),
  );
  return { node, type: boolType, span };
}

/** Tells inference what follows from two types being comparable. */
function relate(left: Type, right: Type, trait: string, span: Span, cx: Context): void {
  const { inference } = cx;
  const attempt = (): boolean => {
    if (isReference(left) && isReference(right))
      return relateParts(argsOf(left)[0], argsOf(right)[0]);
    const [a, b] = [withoutReferences(left), withoutReferences(right)];
    const flexible = (type: Type) =>
      isUnknown(type) || isReference(type) || familyOf(type) || hasImpl(type, trait, cx);
    if (isUnknown(a) || isUnknown(b))
      return !(flexible(left) && flexible(right)) && inference.unify(left, right);
    if (familyOf(a) && familyOf(a) === familyOf(b))
      return argsOf(a).length === 0 || relateParts(argsOf(a)[0], argsOf(b)[0]);
    if (
      inference.unify(a, b) ||
      hasImpl(a, trait, cx) ||
      !nameOf(a) ||
      nameOf(a)?.endsWith("::Cow") ||
      nameOf(b)?.endsWith("::Cow")
    )
      return true;
    inference.expect(right, left, span);
    return true;
  };
  const relateParts = (a: Type, b: Type) => (relate(a, b, trait, span, cx), true);
  inference.current(left);
  inference.pursue({
    span,
    types: [left, right],
    attempt,
    assume: () => inference.unify(left, right),
  });
}

function comparisonNode(
  operator: Comparison,
  left: Typed,
  right: Typed,
  span: Span,
  cx: Context,
): Node {
  const operands = [left.node, right.node];
  const builtIn = isScalar(left.type) && isScalar(right.type);
  const method = (trait: string, name: string) =>
    call(methodOf(has(left.type, trait, cx, [right.type]), name, span), operands, span);
  if (operator !== "==" && operator !== "!=") {
    if (builtIn) return intrinsic({ name: "compare", operator }, operands, span);
    return method("PartialOrd", orderMethods[operator]);
  }
  if (!builtIn) return method("PartialEq", operator === "==" ? "eq" : "ne");
  const equal = intrinsic({ name: "equal" }, operands, span);
  return operator === "==" ? equal : intrinsic({ name: "not", scalar: "bool" }, [equal], span);
}

function pointedAt(value: Typed, cx: Context): Typed {
  const target = isReference(value.type) && dereference(value, cx);
  return target ? pointedAt(target, cx) : value;
}

/** Whether a type has impls of its own, which may compare it with other types. */
function hasImpl(type: Type, trait: string, { program: { catalogue } }: Context): boolean {
  const head = known(type);
  return (
    head.kind === "named" &&
    catalogue
      .implsOf(catalogue.trait(trait))
      .some((impl) => nameOf(impl.header().self) === head.name)
  );
}
