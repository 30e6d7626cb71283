/** An expression as rustc prints it from its tree, which is how `assert!` quotes a condition. */
import type { Span } from "../../base/source.js";
import type { Expression, MacroCall, Path, Pattern, Segment, Token, TypeSyntax } from "./ast.js";
import { flattened, spell } from "./fragments.js";
import { isFromMacro } from "./hygiene.js";

/** rustc breaks a line of more bytes than this. */
const margin = 78;

/** What a panic says of a condition that it quotes as written. */
export const layoutNote = "note: rustc may lay out this condition differently";

/** Gives nothing for a text that rustc would break, or for syntax that is not printed here. */
export function pretty(tree: Expression, tokens: readonly Token[]): string | undefined {
  const text = expression(tree);
  // Whatever the tree has dropped, or this file leaves out, shows as a missing token.
  const ignored = tokens.some(({ fragment }) => fragment) ? /[\s,()]/g : /[\s,]/g;
  const given = flattened(tokens).map(({ span }) => textAt(span));
  const isWhole = text.replace(ignored, "") === given.join("").replace(ignored, "");
  return isWhole && new TextEncoder().encode(text).length <= margin ? text : undefined;
}

function expression(it: Expression): string {
  switch (it.kind) {
    case "literal":
      return textAt(it.span);
    case "path":
      return path(it.path, "::");
    case "parenthesized":
      return written(it) === it ? `(${expression(it.inner)})` : expression(it.inner);
    case "tuple":
      return tuple(it.items.map(expression));
    case "array":
      return `[${list(it.items)}]`;
    case "repeat":
      return `[${expression(it.item)}; ${expression(it.length)}]`;
    case "struct": {
      const fields = it.fields.map(({ name, value, span }) =>
        span.start === value.span.start ? name : `${name}: ${expression(value)}`,
      );
      if (it.base) fields.push(`..${expression(it.base)}`);
      return `${path(it.path, "::")} ${fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}"}`;
    }
    case "field":
      return `${operand(it.base, postfix)}.${it.name}`;
    case "index":
      return `${operand(it.base, postfix)}[${expression(it.index)}]`;
    case "call":
      return `${operand(it.callee, postfix)}(${list(it.args)})`;
    case "method":
      return `${operand(it.receiver, postfix)}.${segment(it.method, "::")}(${list(it.args)})`;
    case "try":
      return `${operand(it.operand, postfix)}?`;
    case "await":
      return `${operand(it.operand, postfix)}.await`;
    case "unary":
      return it.operator + operand(it.operand, prefix);
    case "borrow":
      return reference(it) + operand(it.operand, prefix);
    case "cast":
      return `${operand(it.operand, rankOf(it))} as ${type(it.type)}`;
    case "arithmetic":
    case "comparison":
    case "logical": {
      const isOpenCast = written(it.left).kind === "cast" && ["<", "<<"].includes(it.operator);
      const least = isOpenCast ? postfix : rankOf(it) + Number(it.kind === "comparison");
      return `${operand(it.left, least)} ${it.operator} ${operand(it.right, rankOf(it) + 1)}`;
    }
    case "range":
      return [it.start, it.end]
        .map((end) => (end ? operand(end, 0) : ""))
        .join(it.inclusive ? "..=" : "..");
    case "closure": {
      const parameters = it.parameters.map(
        (each) => pattern(each.pattern) + (each.type ? `: ${type(each.type)}` : ""),
      );
      return `${it.move ? "move " : ""}|${parameters.join(", ")}| ${expression(it.body)}`;
    }
    case "block":
      return it.block.result ? `{ ${expression(it.block.result)} }` : "";
    case "macro":
      return macro(it.call);
    default:
      return "";
  }
}

/** From the loosest to the tightest. */
const levels = ["||", "&&", "== != < <= > >=", "|", "^", "&", "<< >>", "+ -", "* / %"];
const [cast, prefix, postfix] = [0, 1, 2].map((above) => levels.length + above);

function rankOf(it: Expression): number {
  if (it.kind === "unary" || it.kind === "borrow") return prefix;
  if (it.kind === "cast") return cast;
  if (it.kind === "range" || it.kind === "closure" || it.kind === "assign") return -1;
  if (!("operator" in it)) return postfix;
  return levels.findIndex((level) => level.split(" ").includes(it.operator));
}

/** What a macro's variable stands for gets brackets only where it needs them. */
function operand(it: Expression, least: number): string {
  return rankOf(written(it)) < least ? `(${expression(it)})` : expression(it);
}

/** Without the brackets that kept a fragment in one piece, which take up no text. */
function written(it: Expression): Expression {
  const isAdded = it.kind === "parenthesized" && it.span.start === it.inner.span.start;
  return isAdded ? written(it.inner) : it;
}

/** Its tokens keep their own spacing, unless they come from another macro. */
function macro({ path: name, tokens, span, braced }: MacroCall): string {
  if (braced || tokens.some((token) => token.substituted || isFromMacro(token.span))) return "";
  const [open, close] = textAt(span).endsWith("]") ? "[]" : "()";
  return `${path(name, "::")}!${open}${spell(tokens)}${close}`;
}

function pattern(it: Pattern): string {
  switch (it.kind) {
    case "wildcard":
      return "_";
    case "rest":
      return "..";
    case "binding":
      return `${it.byReference ? "ref " : ""}${it.mutable ? "mut " : ""}${it.name}`;
    case "reference":
      return reference(it) + pattern(it.inner);
    case "tuple":
      return tuple(it.items.map(pattern));
    default:
      return "";
  }
}

function type(it: TypeSyntax): string {
  switch (it.kind) {
    case "path":
      return path(it.path, "");
    case "reference":
      return reference(it) + type(it.target);
    case "tuple":
      return tuple(it.items.map(type));
    case "slice":
      return `[${type(it.item)}]`;
    case "array":
      return `[${type(it.item)}; ${expression(it.length)}]`;
    case "infer":
      return "_";
    default:
      return "";
  }
}

function path({ segments }: Path, beforeArguments: string): string {
  return segments.map((it) => segment(it, beforeArguments)).join("::");
}

function segment({ name, args }: Segment, beforeArguments: string): string {
  const texts = args.map((it) => (it.kind === "type" ? type(it.type) : ""));
  return args.length > 0 ? `${name}${beforeArguments}<${texts.join(", ")}>` : name;
}

const list = (items: readonly Expression[]) => items.map(expression).join(", ");
const tuple = (items: readonly string[]) => `(${items.join(", ")}${items.length === 1 ? "," : ""})`;
const reference = ({ mutable }: { readonly mutable: boolean }) => (mutable ? "&mut " : "&");
const textAt = ({ source, start, end }: Span) => source.text.slice(start, end);
