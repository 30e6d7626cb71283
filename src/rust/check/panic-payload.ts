/** Whether a panic carries a `&str` or a `String`, which depends on how its message is written. */
import type { PayloadType } from "../../base/errors.js";
import type { Formatted } from "../ir/intrinsics.js";
import type { Expression } from "../syntax/ast.js";

/** The message is a `&str` if rustc can write all of its arguments into the format string. */
export function payloadOf(
  [template, ...args]: readonly Expression[],
  pieces: readonly (string | Formatted)[],
  hasPrefix: boolean,
): PayloadType | undefined {
  // `panic!("{}", value)` has a rule of its own, which borrows the value first.
  if (!hasPrefix && args.length === 1 && isText(template, "{}")) return "String";
  const inlined = pieces.map((it) => typeof it === "string" || isInlined(it, args[it.argument]));
  if (inlined.includes(false)) return "String";
  return inlined.includes(undefined) ? undefined : "&str";
}

function isText(it: Expression, text: string): boolean {
  return it.kind === "literal" && it.literal.kind === "string" && it.literal.value === text;
}

function isInlined({ spec, width, precision }: Formatted, argument?: Expression) {
  if (!argument || width || precision || spec.trait !== "Display") return false;
  const it = bare(argument);
  if (it.kind === "macro")
    return it.call.path.segments.at(-1)?.name === "format" ? false : undefined;
  if (it.kind !== "literal" || !["string", "integer"].includes(it.literal.kind)) return false;
  return !(spec.align || spec.plus || spec.minus || spec.alternate || spec.zero);
}

function bare(it: Expression): Expression {
  if (it.kind === "assign") return bare(it.value);
  if (it.kind === "borrow") return bare(it.operand);
  return it.kind === "parenthesized" ? bare(it.inner) : it;
}
