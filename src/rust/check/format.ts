import { Invalid, Unsupported } from "../../base/errors.js";
import { textOf, type Span } from "../../base/source.js";
import type { Formatted } from "../ir/intrinsics.js";
import type { Node } from "../ir/tree.js";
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
import { constant, intrinsic } from "./nodes.js";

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
  const checked = pieces.map((piece) =>
    typeof piece === "string" ? piece : checkPlaceholder(piece, args, cx),
  );
  const nodes = args.checked.map(({ node }) => node);
  return intrinsic({ name: "format", pieces: checked }, nodes, span);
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

function checkPlaceholder(placeholder: Placeholder, args: FormatArguments, cx: Context): Formatted {
  const { spec } = placeholder;
  const argument = args.indexOf(placeholder.argument);
  const width = checkCount(placeholder.width, args, cx);
  const precision = checkCount(placeholder.precision, args, cx);
  const typed = args.checked[argument];
  cx.inference.finally(() => refuseUnprintable(typed, spec, !!(width ?? precision)));
  const plain = spec.trait === "Display" || (spec.trait === "Debug" && !spec.debugHex);
  return { argument, spec, width, precision, type: plain ? undefined : typed.type };
}

/** A width or a precision, which the string either fixes or takes from an argument. */
function checkCount(count: Count | undefined, args: FormatArguments, cx: Context) {
  if (!count || "fixed" in count) return count;
  const argument = args.indexOf(count.argument);
  cx.inference.unify(withoutReferences(args.checked[argument].type), usizeType);
  return { argument };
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
