import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Binding, Shape, Subject } from "../ir/tree.js";
import { unknownPath } from "../types/lower.js";
import type { Expression, Pattern, PatternOf } from "../syntax/ast.js";
import { keyOf } from "../syntax/hygiene.js";
import {
  argsOf,
  constantOf,
  fresh,
  isReference,
  isUnknown,
  arrayOf,
  nameOf,
  referenceTo,
  showType,
  tupleType,
  withoutReferences,
  type Type,
} from "../types/type.js";
import { newBinding, type Context, type Typed } from "./context.js";
import { check } from "./expressions.js";
import { written } from "./nodes.js";
import { fieldTypesOf, findVariant, type VariantUse } from "./paths.js";
import { noteType } from "./ownership/marks.js";

/** How a plain name binds: by value, or by reference once the pattern has looked through one. */
type Mode = "value" | "&" | "&mut";

export interface CheckedPattern {
  readonly shape: Shape;
  readonly bindings: readonly Binding[];
  /** The context with the pattern's variables in it. */
  readonly cx: Context;
  /** Whether a `ref mut` borrows from what is matched. */
  readonly borrows: boolean;
}

interface Site {
  readonly cx: Context;
  readonly bindings: Map<string, Binding>;
  borrows: boolean;
}

const any: Shape = { kind: "any" };

export function checkPattern(pattern: Pattern, type: Type, cx: Context): CheckedPattern {
  const site: Site = { cx, bindings: new Map(), borrows: false };
  const shape = { ...shapeOf(pattern, type, "value", site) };
  noteType(shape, type);
  const locals = cx.locals.merge(site.bindings);
  return {
    shape,
    bindings: [...site.bindings.values()],
    cx: { ...cx, locals },
    borrows: site.borrows,
  };
}

/** Checks the parameters of a function or a closure, each in turn. */
export function checkParameters(
  patterns: readonly Pattern[],
  types: readonly Type[],
  outer: Context,
): { shapes: Shape[]; cx: Context } {
  let cx = outer;
  const shapes = patterns.map((pattern, i) => {
    const checked = checkPattern(pattern, types[i], cx);
    cx = checked.cx;
    return checked.shape;
  });
  return { shapes, cx };
}

export function subjectOf({ node }: Typed, patterns: readonly CheckedPattern[]): Subject {
  const borrowed = patterns.some(({ borrows }) => borrows);
  return { node: borrowed ? written(node) : node, borrowed };
}

function shapeOf(pattern: Pattern, type: Type, mode: Mode, site: Site): Shape {
  switch (pattern.kind) {
    case "wildcard":
      return any;
    case "binding":
      return namesConstant(pattern, site.cx)
        ? destructure(asValue(pattern), type, mode, site)
        : bindingShape(pattern, type, mode, site);
    case "or":
      return {
        kind: "or",
        alternatives: pattern.alternatives.map((it) => shapeOf(it, type, mode, site)),
      };
    case "reference":
      return referenceShape(pattern, type, site);
    case "macro":
      return shapeOf(expand(pattern, site.cx), type, mode, site);
    case "rest":
      throw new Invalid("`..` can stand only in a tuple, a variant or a slice", pattern.span);
    default:
      return destructure(pattern, type, mode, site);
  }
}

type Structured = PatternOf<"value" | "range" | "tuple" | "slice" | "tupleStruct" | "struct">;

/** These patterns look through references, and the names inside them then bind by reference. */
function destructure(pattern: Structured, type: Type, mode: Mode, site: Site): Shape {
  const { cx } = site;
  if (isReference(cx.inference.current(type))) {
    const mutable = nameOf(type) === "&mut";
    const inner = destructure(
      pattern,
      argsOf(type)[0],
      mutable && mode !== "&" ? "&mut" : "&",
      site,
    );
    return mutable ? { kind: "deref", inner } : inner;
  }
  switch (pattern.kind) {
    case "value":
      return valueShape(pattern.value, type, cx);
    case "range": {
      const [start, end] = [pattern.start, pattern.end].map(
        (it) => it && constantNode(it, type, cx),
      );
      return { kind: "range", start, end, inclusive: pattern.inclusive };
    }
    case "tuple":
      return tupleShape(pattern, type, mode, site);
    case "slice":
      return sliceShape(pattern, type, mode, site);
    case "tupleStruct":
    case "struct":
      return variantShape(pattern, type, mode, site);
  }
}

function bindingShape(pattern: PatternOf<"binding">, type: Type, mode: Mode, site: Site): Shape {
  const { byReference, mutable, inner, span } = pattern;
  const name = keyOf(pattern.name, pattern.nameSpan ?? span);
  const how: Mode = byReference ? (mutable ? "&mut" : "&") : mutable ? "value" : mode;
  const bound = how === "value" ? type : referenceTo(type, how === "&mut");
  site.borrows ||= byReference && mutable;

  // The alternatives of an or-pattern bind the same variables.
  const binding = site.bindings.get(name) ?? newBinding(bound, site.cx);
  site.cx.inference.expect(bound, binding.type, span);
  site.bindings.set(name, binding);
  return {
    kind: "bind",
    binding,
    byPlace: how === "&mut",
    reference: how === "value" ? undefined : byReference ? "written" : "implied",
    inner: inner && inner.kind !== "rest" ? shapeOf(inner, type, mode, site) : any,
  };
}

function referenceShape(
  { mutable, inner, span }: PatternOf<"reference">,
  type: Type,
  site: Site,
): Shape {
  const target = fresh();
  site.cx.inference.expect(referenceTo(target, mutable), type, span);
  const shape = shapeOf(inner, target, "value", site);
  return mutable ? { kind: "deref", inner: shape } : shape;
}

function valueShape(value: Expression, type: Type, cx: Context): Shape {
  const use = value.kind === "path" ? findVariant(value.path, "value", cx) : undefined;
  if (!use) return { kind: "equal", value: constantNode(value, type, cx) };
  cx.inference.expect(use.type, type, value.span);
  return { kind: "fields", variant: use.variant.name, fields: [] };
}

/** A string literal is a reference, but the subject's references have been looked through. */
function constantNode(expression: Expression, type: Type, cx: Context) {
  const value = check(expression, cx, type);
  const target = withoutReferences(value.type);
  const matched = cx.inference.current(type);
  if (nameOf(target) === "[;]" && nameOf(matched) === "[]")
    cx.inference.expect(argsOf(target)[0], argsOf(matched)[0], value.span);
  else cx.inference.expect(isUnknown(matched) ? value.type : target, type, value.span);
  return value.node;
}

function tupleShape(
  { items, span }: PatternOf<"tuple">,
  type: Type,
  mode: Mode,
  site: Site,
): Shape {
  if (!items.some(isRest))
    site.cx.inference.expect(tupleType(items.map(() => fresh())), type, span);
  else if (nameOf(type) !== "()")
    throw new Unsupported("cannot infer the tuple that `..` is part of", span);
  const fields = positions(items, argsOf(type).length, span);
  return {
    kind: "fields",
    fields: fields.map(([i, item]) => [i, shapeOf(item, argsOf(type)[i], mode, site)]),
  };
}

function sliceShape(
  { items, span }: PatternOf<"slice">,
  type: Type,
  mode: Mode,
  site: Site,
): Shape {
  const shapes = (part: readonly Pattern[]) =>
    part.map((item) => shapeOf(item, argsOf(type)[0], mode, site));
  const at = items.findIndex(
    (item) => isRest(item) || (item.kind === "binding" && item.inner && isRest(item.inner)),
  );
  if (nameOf(type) !== "[]")
    site.cx.inference.expect(arrayOf(fresh(), at < 0 ? items.length : fresh()), type, span);
  if (at < 0) return { kind: "items", before: shapes(items), after: [], span };
  const restType = nameOf(type) === "[]" ? type : shortened(type, items.length - 1);
  const rest = isRest(items[at]) ? any : shapeOf(items[at], restType, mode, site);
  return {
    kind: "items",
    before: shapes(items.slice(0, at)),
    rest,
    after: shapes(items.slice(at + 1)),
    span,
  };
}

function shortened(array: Type, by: number): Type {
  const [item, length] = argsOf(array);
  const count = constantOf(length);
  return count === undefined ? arrayOf(item) : arrayOf(item, Number(count) - by);
}

function variantShape(
  pattern: PatternOf<"tupleStruct" | "struct">,
  type: Type,
  mode: Mode,
  site: Site,
): Shape {
  const { cx } = site;
  const use = findVariant(pattern.path, pattern.kind === "struct" ? "type" : "value", cx);
  if (!use) throw unknownPath(pattern.path, cx.scope);
  cx.inference.expect(use.type, type, pattern.span);
  const types = fieldTypesOf(use, pattern.span, cx);
  const fields =
    pattern.kind === "struct"
      ? pattern.fields.map((field) => [fieldIndex(use, field), field.value] as const)
      : positions(pattern.items, types.length, pattern.span);
  return {
    kind: "fields",
    variant: use.variant.name,
    fields: fields.map(([i, field]) => [i, shapeOf(field, types[i], mode, site)]),
  };
}

export function fieldIndex(
  { variant, type }: VariantUse,
  { name, span }: { name: string; span: Span },
): number {
  const index = variant.fieldNames.indexOf(name);
  if (index >= 0) return index;
  throw new (variant.data.own ? Invalid : Unsupported)(
    `\`${showType(type)}\` has no field \`${name}\``,
    span,
  );
}

/** Pairs patterns with the fields that they match, around a `..` if there is one. */
function positions(
  items: readonly Pattern[],
  count: number,
  span: Span,
): (readonly [number, Pattern])[] {
  const rest = items.findIndex(isRest);
  if (rest < 0 ? items.length !== count : items.length - 1 > count) {
    throw new Invalid(`this pattern has ${items.length} fields where there are ${count}`, span);
  }
  return items.flatMap((item, i) =>
    i === rest ? [] : [[rest >= 0 && i > rest ? count - items.length + i : i, item] as const],
  );
}

function isRest({ kind }: Pattern): boolean {
  return kind === "rest";
}

/** A capitalised name that a crate may have brought in could be a constant, so it is no variable. */
function namesConstant(
  { name, byReference, mutable, inner, span }: PatternOf<"binding">,
  { scope }: Context,
): boolean {
  if (byReference || mutable || inner) return false;
  const entity = scope.lookup("value", name);
  if (!entity && /^[A-Z]/.test(name) && scope.mayImport(name))
    throw new Unsupported(`cannot tell whether \`${name}\` is a constant`, span);
  return entity?.kind === "variant"
    ? entity.shape === "unit"
    : entity?.kind === "function" && entity.form === "const";
}

function asValue({ name, span }: PatternOf<"binding">): Structured {
  return {
    kind: "value",
    value: { kind: "path", path: { segments: [{ name, args: [], span }], span }, span },
    span,
  };
}

function expand({ call }: PatternOf<"macro">, cx: Context): Pattern {
  const { name } = call.path.segments[call.path.segments.length - 1];
  const macro = cx.program.patternMacros.get(name);
  if (!macro)
    throw new Unsupported(`the macro \`${name}!\` is not supported in a pattern`, call.span);
  return macro(call);
}
