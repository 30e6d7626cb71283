import { Invalid, Unsupported } from "../../base/errors.js";
import { textOf, type Span } from "../../base/source.js";
import type { Node } from "../ir/tree.js";
import { format } from "../runtime/formatter.js";
import { panic, type Value } from "../runtime/value.js";
import type { Expression } from "../syntax/ast.js";
import {
  parseFormatString,
  type Count,
  type Placeholder,
  type Reference,
  type FormatSpec,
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
  const args = new FormatArguments(given, template.span, cx);
  const writers = pieces.map((piece) =>
    typeof piece === "string" ? () => piece : writerOf(piece, args, cx),
  );
  const formatter: Node = {
    kind: "custom",
    run:
      (frame) =>
      (...values: Value[]) =>
        writers.map((write) => write(values, (type) => frame.concrete(type))).join(""),
  };
  return call(
    formatter,
    args.checked.map(({ node }) => node),
    span,
  );
}

/** The arguments after a format string, and then the variables that it names. */
class FormatArguments {
  readonly checked: Typed[] = [];
  private readonly names = new Map<string, number>();

  constructor(
    private readonly given: readonly Expression[],
    private readonly template: Span,
    private readonly cx: Context,
  ) {
    for (const arg of given) {
      const named = arg.kind === "assign" && !arg.operator && arg.target.kind === "path";
      if (named) this.names.set(textOf(arg.target.span), this.checked.length);
      this.checked.push(check(named ? arg.value : arg, cx));
    }
  }

  /** A name that is not among the arguments is a variable in scope. */
  indexOf(reference: Reference): number {
    const { given, names, checked, template, cx } = this;
    if (typeof reference === "number" && reference >= given.length)
      throw new Invalid("this format string needs more arguments", template);
    if (typeof reference === "number") return reference;
    if (!names.has(reference))
      names.set(reference, checked.push(check(variable(reference, template), cx)) - 1);
    return names.get(reference) as number;
  }
}

function writerOf({ argument, spec, ...counts }: Placeholder, args: FormatArguments, cx: Context) {
  const index = args.indexOf(argument);
  const width = counterOf(counts.width, args, cx);
  const precision = counterOf(counts.precision, args, cx);
  const typed = args.checked[index];
  const counted = counts.width ?? counts.precision;
  cx.inference.finally(() => refuseUnprintable(typed, spec, !!counted));
  return (values: readonly Value[], typeOf: (type: Type) => Type) => {
    const full = counted ? { ...spec, width: width(values), precision: precision(values) } : spec;
    const plain = spec.trait === "Display" || (spec.trait === "Debug" && !spec.debugHex);
    return format(values[index], full, plain ? undefined : typeOf(withoutReferences(typed.type)));
  };
}

/** A width or a precision, which the string either fixes or takes from an argument. */
function counterOf(count: Count | undefined, args: FormatArguments, cx: Context) {
  if (!count || "fixed" in count) return () => count?.fixed;
  const index = args.indexOf(count.argument);
  cx.inference.unify(withoutReferences(args.checked[index].type), usizeType);
  return (values: readonly Value[]) => {
    const given = Number(values[index]);
    return given > 0xffff ? panic("Formatting argument out of range") : given;
  };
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
function templateText(template: Expression, cx: Context): string {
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
