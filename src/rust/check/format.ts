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
import { dataOf, showType, usizeType, withoutReferences, type Type } from "../types/type.js";
import type { Context, Typed } from "./context.js";
import { check } from "./expressions.js";
import { intrinsic } from "./nodes.js";

/** The string that `format!` makes of these arguments. */
export function checkFormat(given: readonly Expression[], span: Span, cx: Context): Node {
  const { pieces, nodes } = checkPieces(given, cx, "");
  return intrinsic({ name: "format", pieces }, nodes, span);
}

/** What `format_args!` makes of these arguments, with `ending` after it. */
export function checkFormatArguments(
  given: readonly Expression[],
  span: Span,
  cx: Context,
  ending: string,
): Node {
  const { pieces, nodes } = checkPieces(given, cx, ending);
  return intrinsic({ name: "format", pieces, lazy: true }, nodes, span);
}

export function checkPieces(
  [template, ...given]: readonly Expression[],
  cx: Context,
  ending: string,
) {
  if (!template) return { pieces: [ending], nodes: [] };
  const { text, forgone } = templateText(template, cx);
  const parsed = [...parseFormatString(text, template.span), ending];
  const args = new FormatArguments(given, template.span, cx);
  const pieces: (string | Formatted)[] = [];
  for (const piece of parsed) {
    const last = pieces.at(-1);
    if (typeof piece !== "string") pieces.push(checkPlaceholder(piece, args, cx));
    else if (typeof last === "string") pieces[pieces.length - 1] = last + piece;
    else if (piece !== "") pieces.push(piece);
  }
  return { pieces, nodes: [...args.checked.map(({ node }) => node), ...forgone] };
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
  cx.inference.finally(() => refuseUnprintable(typed, spec));
  const plain = spec.trait === "Display" || (spec.trait === "Debug" && !spec.debugHex);
  const shown = typed.type;
  return { argument, spec, width, precision, shown, type: plain ? undefined : shown };
}

/** A width or a precision, which the string either fixes or takes from an argument. */
function checkCount(count: Count | undefined, args: FormatArguments, cx: Context) {
  if (!count || "fixed" in count) return count;
  const argument = args.indexOf(count.argument);
  cx.inference.unify(withoutReferences(args.checked[argument].type), usizeType);
  return { argument };
}

/** Such a value is held as something else, which would print as that does. */
function refuseUnprintable({ type, span }: Typed, { trait }: FormatSpec): void {
  const lacks = (part: Type) => !!dataOf(part)?.options.lacks?.includes(trait);
  if (trait !== "Debug" || !mentions(type, lacks)) return;
  throw new Unsupported(`\`${trait}\` for \`${showType(type)}\` is not supported`, span);
}

/** The value of a literal, and what the macros that made it leave open. */
export function literalIn(node: Node) {
  const [forgone, last] = node.kind === "sequence" ? [node.statements, node.result] : [[], node];
  const isForgo = (it: Node) => it.kind === "intrinsic" && it.intrinsic.name === "forgo";
  return last.kind === "constant" && forgone.every(isForgo)
    ? { value: last.value, forgone }
    : undefined;
}

/** The text of a literal, or of a macro such as `concat!` that makes one. */
function templateText(template: Expression, cx: Context) {
  const isLiteral = template.kind === "literal" || template.kind === "macro";
  const literal = isLiteral ? literalIn(check(template, cx).node) : undefined;
  if (typeof literal?.value === "string") return { text: literal.value, forgone: literal.forgone };
  throw new (template.kind === "macro" ? Unsupported : Invalid)(
    "a format string must be a literal",
    template.span,
  );
}

function variable(name: string, span: Span): Expression {
  return { kind: "path", path: { segments: [{ name, args: [], span }], span }, span };
}
