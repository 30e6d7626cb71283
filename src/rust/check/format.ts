import { Invalid, Unsupported } from "../../core/errors.js";
import { textOf, type Span } from "../../core/source.js";
import type { Node } from "../exec/tree.js";
import { format, type FormatSpec } from "../runtime/formatter.js";
import type { Value } from "../runtime/value.js";
import type { Expression } from "../syntax/ast.js";
import {
  parseFormatString,
  type Count,
  type Placeholder,
  type Reference,
} from "../syntax/format-string.js";
import { mentions } from "../types/substitution.js";
import {
  dataOf,
  nameOf,
  showType,
  usizeType,
  withoutReferences,
  type Type,
} from "../types/type.js";
import type { Context, Typed } from "./context.js";
import { check } from "./expressions.js";
import { call, constant } from "./nodes.js";

/** The string that `format!` makes of these arguments, with `ending` after it. */
export function checkFormat(
  [template, ...given]: readonly Expression[],
  span: Span,
  cx: Context,
  ending = "",
): Node {
  if (!template) return constant(ending);
  const pieces = [...parseFormatString(templateText(template, cx), template.span), ending];
  const values: Typed[] = [];
  const names = new Map<string, number>();
  for (const arg of given) {
    const named = arg.kind === "assign" && !arg.operator && arg.target.kind === "path";
    if (named) names.set(textOf(arg.target.span), values.length);
    values.push(check(named ? arg.value : arg, cx));
  }

  /** A name that is not among the arguments is a variable in scope. */
  const indexOf = (reference: Reference): number => {
    if (typeof reference === "number" && reference >= given.length)
      throw new Invalid("this format string needs more arguments", template.span);
    if (typeof reference === "number") return reference;
    if (!names.has(reference))
      names.set(reference, values.push(check(variable(reference, template.span), cx)) - 1);
    return names.get(reference) as number;
  };
  const counter = (count: Count | undefined) => {
    if (!count || "fixed" in count) return () => count?.fixed;
    const index = indexOf(count.argument);
    cx.inference.unify(withoutReferences(values[index].type), usizeType);
    return (args: readonly Value[]) => Number(args[index]);
  };
  const writer = ({ argument, spec, ...counts }: Placeholder) => {
    const [index, width, precision] = [
      indexOf(argument),
      counter(counts.width),
      counter(counts.precision),
    ];
    const counted = counts.width ?? counts.precision;
    cx.inference.finally(() => refuseUnprintable(values[index], spec, !!counted));
    return (args: readonly Value[], typeOf: (type: Type) => Type) => {
      const full = counted ? { ...spec, width: width(args), precision: precision(args) } : spec;
      const plain = spec.trait === "Display" || (spec.trait === "Debug" && !spec.debugHex);
      return format(
        args[index],
        full,
        plain ? undefined : typeOf(withoutReferences(values[index].type)),
      );
    };
  };

  const writers = pieces.map((piece) => (typeof piece === "string" ? () => piece : writer(piece)));
  const formatter: Node = {
    kind: "custom",
    run:
      (frame) =>
      (...args: Value[]) =>
        writers.map((write) => write(args, (type) => frame.concrete(type))).join(""),
  };
  return call(
    formatter,
    values.map(({ node }) => node),
    span,
  );
}

/** Such a value is held as something else, which would print as that does. */
function refuseUnprintable({ type, span }: Typed, { trait }: FormatSpec, counted: boolean): void {
  if (counted && nameOf(withoutReferences(type)) === "std::fmt::Arguments") {
    throw new Unsupported("a width or a precision for `format_args!` is not supported", span);
  }
  const lacks = (part: Type) => !!dataOf(part)?.options.lacks?.includes(trait);
  if (trait !== "Debug" || !mentions(type, lacks)) return;
  throw new Unsupported(`\`${trait}\` for \`${showType(type)}\` is not supported`, span);
}

/** The text of a literal, or of a macro such as `concat!` that makes one. */
export function templateText(template: Expression, cx: Context): string {
  const { node } =
    template.kind === "literal" || template.kind === "macro"
      ? check(template, cx)
      : { node: undefined };
  if (node?.kind === "constant" && typeof node.value === "string") return node.value;
  throw new (template.kind === "macro" ? Unsupported : Invalid)(
    "a format string must be a literal",
    template.span,
  );
}

function variable(name: string, span: Span): Expression {
  return { kind: "path", path: { segments: [{ name, args: [], span }], span }, span };
}
