/** Literals, tuples, arrays, structs and ranges. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { tuple } from "../../datalog/term.js";
import type { Node } from "../ir/tree.js";
import { lowerConstant, unknownPath } from "../types/lower.js";
import { readFloat32 } from "../runtime/decimal.js";
import { integerRange, wrap } from "../runtime/numbers.js";
import { Char, Float32, Sequence, type Value } from "../runtime/value.js";
import type { Expression, ExpressionOf, Literal } from "../syntax/ast.js";
import { dataType } from "../types/definitions.js";
import { snapshot } from "../types/substitution.js";
import {
  argsOf,
  arrayOf,
  boolType,
  fresh,
  named,
  nameOf,
  referenceTo,
  tupleType,
  usizeType,
  type Type,
} from "../types/type.js";
import { sortOf } from "../types/unifier.js";
import { coerce, diverges, isUnsized, join, tryCoerce } from "./coerce.js";
import { libraryData, type Context, type Typed } from "./context.js";
import { check, checkAgainst } from "./expressions.js";
import { intrinsic, call, constant } from "./nodes.js";
import { fieldTypesOf, findVariant } from "./paths.js";
import { fieldIndex } from "./patterns.js";
import { later } from "./pending.js";

export const strType = referenceTo(named("str"));

/** `-128i8` is one literal, since `128i8` alone does not fit. */
export function checkLiteral(
  literal: Literal,
  span: Span,
  cx: Context,
  hint?: Type,
  negative = false,
): Typed {
  const typed = (value: Value, type: Type) => ({ node: constant(value), type, span });
  switch (literal.kind) {
    case "integer": {
      const value = negative ? -literal.value : literal.value;
      const type = numberType(literal.suffix, "integer", cx, hint);
      if (sortOf(type) === "float")
        return checkLiteral(
          { ...literal, kind: "float", digits: `${literal.value}` },
          span,
          cx,
          hint,
          negative,
        );
      if (cx.program.wrapsLiterals) {
        const wrapped = () => constant(wrap(value, integerRange(nameOf(type) as string)));
        return { node: later(wrapped), type, span };
      }
      cx.inference.finally(() => checkFits(value, type, span));
      return typed(value, type);
    }
    case "float": {
      const digits = literal.digits.replaceAll("_", "");
      const sign = negative ? -1 : 1;
      const type = numberType(literal.suffix, "float", cx, hint);
      const value = () =>
        nameOf(type) === "f32" ? new Float32(sign * readFloat32(digits)) : sign * Number(digits);
      return { node: later(() => constant(value())), type, span };
    }
    case "boolean":
      return typed(literal.value, boolType);
    case "char":
      return typed(Char.of(literal.value), named("char"));
    case "string":
      return typed(literal.value, strType);
    case "bytes":
      return typed(
        new Sequence(literal.value.map(BigInt)),
        referenceTo(arrayOf(named("u8"), literal.value.length)),
      );
  }
}

export function checkTuple(
  { items, span }: ExpressionOf<"tuple">,
  cx: Context,
  hint?: Type,
): Typed {
  const hints = hint && nameOf(cx.inference.current(hint)) === "()" ? argsOf(hint) : [];
  const values = items.map((item, i) => {
    const value = check(item, cx, hints[i]);
    const hinted = hints[i] && !isUnsized(hints[i]) ? tryCoerce(value, hints[i], cx) : undefined;
    return hinted ?? (diverges(value) ? coerce(value, fresh(), cx) : value);
  });
  const node =
    items.length === 0
      ? constant(tuple())
      : intrinsic(
          { name: "tuple" },
          values.map((it) => it.node),
          span,
        );
  return { node, type: tupleType(values.map(({ type }) => type)), span };
}

/** Gives the type of the items, for an array or a `vec!` to wrap. */
export function checkItems(
  items: readonly Expression[],
  span: Span,
  cx: Context,
  hint?: Type,
): Typed {
  const itemHint = itemHintOf(hint, cx);
  const { branches, type } = join(
    items.map((item) => check(item, cx, itemHint)),
    itemHint,
    cx,
  );
  const node = intrinsic(
    { name: "array" },
    branches.map((it) => it.node),
    span,
  );
  return { node, type: nameOf(type) === "!" ? fresh() : type, span };
}

/** `[item; length]`. Gives the type of the items, as `checkItems` does. */
export function checkRepeat(
  { item, length, span }: ExpressionOf<"repeat">,
  cx: Context,
  hint?: Type,
  count?: Node,
): Typed {
  const itemHint = itemHintOf(hint, cx);
  const [value] = join([check(item, cx, itemHint)], itemHint, cx).branches;
  const args = [value.node, count ?? checkAgainst(length, usizeType, cx).node];
  const node = intrinsic({ name: "repeat", item: value.type }, args, span);
  return { node, type: value.type, span };
}

export function checkRepeatedArray(
  repeat: ExpressionOf<"repeat">,
  cx: Context,
  hint?: Type,
): Typed {
  const { span, kind } = repeat.length;
  const length = lowerConstant(repeat.length, cx.scope, usizeType);
  const inferred: Node = { kind: "constParameter", parameter: length, span };
  const items = checkRepeat(repeat, cx, hint, kind === "underscore" ? inferred : undefined);
  return { ...items, type: arrayOf(items.type, length) };
}

export function checkStruct(
  { path, fields, base, span }: ExpressionOf<"struct">,
  cx: Context,
  hint?: Type,
): Typed {
  const use = findVariant(path, "type", cx);
  if (!use) throw unknownPath(path, cx.scope);
  const { inference } = cx;
  const types = fieldTypesOf(use, span, cx);
  const hints = inference.probe(() =>
    hint && inference.unify(use.type, hint) ? types.map(snapshot) : types,
  );
  const values = fields.map((field) => {
    const i = fieldIndex(use, field);
    const value = check(field.value, cx, hints[i]);
    return [i, coerce(tryCoerce(value, hints[i], cx) ?? value, types[i], cx).node] as const;
  });
  const missing = use.variant.fieldNames.find(
    (name) => !fields.some((field) => field.name === name),
  );
  if (missing !== undefined && !base)
    throw new (use.variant.data.own ? Invalid : Unsupported)(
      `the field \`${missing}\` is missing`,
      path.span,
    );
  const rest = base && checkAgainst(base, use.type, cx).node;
  return {
    node: { kind: "struct", make: { kind: "constructor", ...use }, fields: values, base: rest },
    type: use.type,
    span,
  };
}

export function checkRange(
  { start, end, inclusive, span }: ExpressionOf<"range">,
  cx: Context,
): Typed {
  const kind = start ? (end ? "" : "From") : end ? "To" : "Full";
  const data = libraryData(`std::ops::Range${kind}${inclusive ? "Inclusive" : ""}`, cx);
  const args = data.parameters.map(() => fresh());
  const bounds = [start, end].flatMap((bound) =>
    bound ? [checkAgainst(bound, args[0], cx).node] : [],
  );
  const type = dataType(data, args);
  return {
    node: call({ kind: "constructor", variant: data.variants[0], type }, bounds, span),
    type,
    span,
  };
}

function itemHintOf(hint: Type | undefined, cx: Context): Type | undefined {
  const holds =
    hint && ["[]", "[;]", "std::vec::Vec"].includes(nameOf(cx.inference.current(hint)) ?? "");
  return holds ? argsOf(hint)[0] : undefined;
}

function numberType(
  suffix: string | undefined,
  sort: "integer" | "float",
  cx: Context,
  hint?: Type,
): Type {
  if (suffix) return named(suffix);
  return hint && nameOf(hint) && sortOf(hint) === sort ? hint : cx.inference.literal(sort);
}

function checkFits(value: bigint, type: Type, span: Span): void {
  const name = nameOf(type) as string;
  const { min, max } = integerRange(name);
  if (value < min || value > max)
    throw new Invalid(`this literal does not fit in \`${name}\``, span);
}
