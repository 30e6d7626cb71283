/** Fields, indexing, borrows and assignment. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Node } from "../ir/tree.js";
import type { Expression, ExpressionOf, Pattern } from "../syntax/ast.js";
import {
  argsOf,
  dataOf,
  fresh,
  isReference,
  isUnknown,
  nameOf,
  referenceTo,
  showType,
  unitType,
  usizeType,
  type Type,
} from "../types/type.js";
import { sortOf } from "../types/unifier.js";
import { coerce, dereference, dereferences } from "./coerce.js";
import { useLocal, type Context, type Typed } from "./context.js";
import { check, checkAgainst } from "./expressions.js";
import {
  borrowMut,
  choice,
  has,
  methodOf,
  nothing,
  sequence,
  whenKnown,
  written,
} from "./nodes.js";
import { fieldTypesOf } from "./paths.js";
import { checkPattern } from "./patterns.js";
import { marked } from "./ownership/marks.js";

export function checkField({ base, name, span }: ExpressionOf<"field">, cx: Context): Typed {
  const whole = check(base, cx);
  return whenKnown({ span, types: [whole.type], base: whole.node }, cx, () => {
    let hidden: Typed | undefined;
    let last = whole.type;
    for (const step of dereferences(whole, cx)) {
      if (isUnknown(step.type)) return undefined;
      last = step.type;
      const field = fieldOf({ ...step, span }, name, cx);
      if (field && isFieldVisible(step.type, name, cx)) return field;
      hidden ??= field;
    }
    if (hidden) return hidden;
    const failure = dataOf(last)?.own ? Invalid : Unsupported;
    throw new failure(`no field \`${name}\` is known for \`${showType(whole.type)}\``, span);
  });
}

function fieldOf({ node, type, span }: Typed, name: string, cx: Context): Typed | undefined {
  const data = dataOf(type);
  const variant = data?.form === "struct" ? data.variants[0] : undefined;
  if (!variant && nameOf(type) !== "()") return undefined;
  const types = variant ? fieldTypesOf({ variant, type }, span, cx) : argsOf(type);
  const index = variant ? variant.fieldNames.indexOf(name) : Number(name);
  return types[index] && { node: { kind: "field", base: node, index }, type: types[index], span };
}

/** A private field gives way to one of the same name behind a `Deref`. */
function isFieldVisible(type: Type, name: string, cx: Context): boolean {
  const data = dataOf(type);
  const field = data?.variants[0].written?.fields.find((it) => it.name === name);
  return !data?.own || !field || data.own.scope.shows(field.public, cx.scope);
}

export function checkIndex({ base, index, span }: ExpressionOf<"index">, cx: Context): Typed {
  const { inference } = cx;
  const [whole, key] = [check(base, cx), check(index, cx)];
  const assume = () => inference.unify(key.type, usizeType);
  return whenKnown({ span, types: [whole.type, key.type], base: whole.node, assume }, cx, () => {
    for (const exact of [true, false]) {
      for (const step of dereferences(whole, cx)) {
        const isSequence = ["[]", "[;]", "std::vec::Vec"].includes(nameOf(step.type) ?? "");
        if (isUnknown(step.type) || (isSequence && isUnknown(key.type))) return undefined;
        if (isSequence && sortOf(key.type) === "integer") {
          inference.expect(key.type, usizeType, key.span);
          return {
            node: { kind: "item", base: step.node, index: key.node, span },
            type: argsOf(step.type)[0],
            span,
          };
        }
        const indexed = overloadedIndex(step, key, exact ? key.type : fresh(), cx);
        if (indexed) return { ...indexed, span };
      }
    }
    throw new Unsupported(
      `no way to index \`${showType(whole.type)}\` by \`${showType(key.type)}\` is known`,
      span,
    );
  });
}

export function checkDereference({ operand, span }: ExpressionOf<"unary">, cx: Context): Typed {
  const pointer = check(operand, cx);
  return whenKnown({ span, types: [pointer.type], base: pointer.node }, cx, () => {
    if (isUnknown(pointer.type)) return undefined;
    const target = dereference(pointer, cx);
    if (!target)
      throw new Unsupported(`no way to dereference \`${showType(pointer.type)}\` is known`, span);
    const isShared = nameOf(pointer.type) === "&";
    return { ...target, node: isShared ? marked("target", target.node) : target.node, span };
  });
}

export function checkBorrow(
  { mutable, operand, span }: ExpressionOf<"borrow">,
  cx: Context,
  hint?: Type,
): Typed {
  const target = check(
    operand,
    cx,
    hint && isReference(cx.inference.current(hint)) ? argsOf(hint)[0] : undefined,
  );
  return {
    node: mutable ? borrowMut(target.node) : marked("borrow", target.node),
    type: referenceTo(target.type, mutable),
    span,
  };
}

export function checkAssignment(
  { target, value, span }: ExpressionOf<"assign">,
  cx: Context,
): Typed {
  if (!isDestructuring(target)) {
    const place = check(target, cx);
    const node: Node = {
      kind: "assign",
      place: written(place.node),
      value: checkAgainst(value, place.type, cx).node,
    };
    return { node, type: unitType, span };
  }
  // `(a, b) = value` is `let (x, y) = value; a = x; b = y;`.
  const places: Expression[] = [];
  const given = check(value, cx);
  const { shape, bindings } = checkPattern(asPattern(target, places), given.type, cx);
  const assignments = places.map((expression, i): Node => {
    const place = check(expression, cx);
    const part = { node: useLocal(bindings[i], cx), type: bindings[i].type, span: expression.span };
    return { kind: "assign", place: written(place.node), value: coerce(part, place.type, cx).node };
  });
  const test: Node = { kind: "test", subject: { node: given.node, borrowed: false }, shape };
  const statements = [marked("let", choice(test, nothing, nothing)), ...assignments];
  return { node: marked("block", sequence(statements, nothing)), type: unitType, span };
}

function overloadedIndex(whole: Typed, key: Typed, keyType: Type, cx: Context): Typed | undefined {
  const { span } = whole;
  const type = fresh();
  const index = has(whole.type, "Index", cx, [keyType], [["Output", type]]);
  if (cx.inference.holds(index) === "no") return undefined;
  cx.inference.require(index, span);
  const [read, write] = [
    methodOf(index, "index", span),
    methodOf(has(whole.type, "IndexMut", cx, [keyType]), "index_mut", span),
  ];
  return {
    node: {
      kind: "overloaded",
      base: whole.node,
      args: [coerce(key, keyType, cx).node],
      read,
      write,
      span,
    },
    type,
    span,
  };
}

function isDestructuring(target: Expression): boolean {
  if (target.kind === "parenthesized") return isDestructuring(target.inner);
  return ["tuple", "array", "underscore", "struct", "call"].includes(target.kind);
}

/** Adds each place that it meets to `places`, and puts a new variable in its stead. */
function asPattern(target: Expression, places: Expression[]): Pattern {
  const { span } = target;
  const parts = (items: readonly Expression[]) => items.map((item) => asPattern(item, places));
  if (target.kind === "underscore") return { kind: "wildcard", span };
  if (target.kind === "range") return { kind: "rest", span };
  if (target.kind === "tuple") return { kind: "tuple", items: parts(target.items), span };
  if (target.kind === "array") return { kind: "slice", items: parts(target.items), span };
  if (target.kind === "parenthesized") return asPattern(target.inner, places);
  if (target.kind === "call" && target.callee.kind === "path")
    return { kind: "tupleStruct", path: target.callee.path, items: parts(target.args), span };
  if (target.kind === "struct") {
    const fields = target.fields.map((it) => ({ ...it, value: asPattern(it.value, places) }));
    return { kind: "struct", path: target.path, fields, rest: !!target.base, span };
  }
  return {
    kind: "binding",
    name: `${places.push(target)}`,
    byReference: false,
    mutable: false,
    span,
  };
}
