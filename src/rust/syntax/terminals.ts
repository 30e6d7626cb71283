import { Invalid } from "../../base/errors.js";
import { spanning, type Span } from "../../base/source.js";
import type { Terminal } from "../../parsing/token-grammar.js";
import type { Attribute, Token } from "./ast.js";
import { groupAt, isCloser, isOpener, type Group } from "./delimiters.js";
import { flattened, opened } from "./fragments.js";

/** Attributes may stand almost anywhere, so they ride on the terminal that follows them. */
export interface RustTerminal extends Terminal {
  attributes?: readonly Attribute[];
  /** The body of a macro call, which the grammar does not look into. */
  readonly group?: Group;
}

export interface GrammarInput {
  readonly terminals: readonly RustTerminal[];
  /** The `#![...]` before the first terminal. */
  readonly heading: readonly Attribute[];
  readonly attributes: readonly Attribute[];
}

const keywords = new Set(
  `_ as async await break const continue crate dyn else enum extern false fn for if impl in let
  loop match mod move mut pub ref return self Self static struct super trait true type unsafe use
  where while abstract become box do final macro override priv try typeof unsized virtual
  yield`.split(/\s+/),
);

/** Each of these may be two things, as in `Vec<Vec<u8>>`, `&&x` and `|| 1`. */
const divisible = new Set([">>", ">=", ">>=", "<<", "&&", "||"]);

export function isName(token: Token | undefined): boolean {
  return token?.kind === "identifier" && !keywords.has(token.text);
}

/** `r#type` is the name `type`. */
export function nameOf({ text }: { readonly text: string }): string {
  return text.startsWith("r#") ? text.slice(2) : text;
}

export function grammarInput(written: readonly Token[]): GrammarInput {
  const tokens = [...written];
  const terminals: RustTerminal[] = [];
  const heading: Attribute[] = [];
  const attributes: Attribute[] = [];
  let pending: Attribute[] = [];
  for (let index = 0; index < tokens.length;) {
    if (tokens[index].fragment) {
      tokens.splice(index, 1, ...opened(tokens, index));
      continue;
    }
    const inner = tokens[index + 1]?.text === "!";
    const bracket = index + (inner ? 2 : 1);
    if (tokens[index].text === "#" && tokens[bracket]?.text === "[") {
      const group = groupAt(tokens, bracket);
      const attribute = attributeOf(
        flattened(group.tokens),
        spanning(tokens[index].span, group.span),
      );
      attributes.push(attribute);
      if (!inner) pending.push(attribute);
      else if (terminals.length === 0) heading.push(attribute);
      index = group.after;
      continue;
    }
    const found = terminalsAt(tokens, index);
    if (pending.length > 0) {
      if (isCloser(tokens[index])) break;
      found[0].attributes = pending;
      pending = [];
    }
    terminals.push(...found);
    index = found[0].group?.after ?? index + 1;
  }
  if (pending.length > 0) throw new Invalid("nothing follows this attribute", pending[0].span);
  return { terminals, heading, attributes };
}

/** `tokens` are those between the square brackets. */
export function attributeOf(tokens: readonly Token[], span: Span): Attribute {
  if (tokens[0]?.text === "::") return attributeOf(tokens.slice(1), span);
  if (tokens[0]?.kind !== "identifier") throw new Invalid("expected an attribute's name", span);
  let length = 1;
  while (tokens[length]?.text === "::") length += 2;
  const path = tokens.slice(0, length).filter(({ text }) => text !== "::");
  return { path: path.map(nameOf), tokens: tokens.slice(length), span };
}

function terminalsAt(tokens: readonly Token[], index: number): RustTerminal[] {
  const { kind, text, span } = tokens[index];
  if (kind === "identifier") return [{ type: wordType(tokens, index), text, span }];
  if (kind === "literal" && tokens[index - 1]?.text === ".") {
    // The `0.1` of `pair.0.1` was read as a float.
    const parts = text.match(/\.|[^.]+/g) ?? [];
    return parts.map((part) => ({ type: part === "." ? "." : "literal", text: part, span }));
  }
  if (kind !== "punctuation") return [{ type: kind, text, span }];
  if (opensMacroBody(tokens, index)) {
    const group = groupAt(tokens, index);
    return [{ type: text === "{" ? "bracedBody" : "body", text, span: group.span, group }];
  }
  // Only a macro takes this for one token.
  if (text === "<-") return [...text].map((type) => ({ type, text, span }));
  if (!divisible.has(text)) return [{ type: text, text, span }];
  // `>~` is a `>` with more of its token to come.
  return [...text].map((part, i) => ({
    type: i < text.length - 1 ? `${part}~` : part,
    text,
    span: { ...span, start: span.start + i },
  }));
}

/** Three words are keywords only before certain tokens. */
function wordType(tokens: readonly Token[], index: number): string {
  const { text } = tokens[index];
  const next: Token | undefined = tokens[index + 1];
  const isKeyword =
    keywords.has(text) ||
    (text === "macro_rules" && next?.text === "!") ||
    (text === "union" && isName(next)) ||
    (text === "raw" && (next?.text === "const" || next?.text === "mut"));
  return isKeyword ? text : "name";
}

function opensMacroBody(tokens: readonly Token[], index: number): boolean {
  if (!isOpener(tokens[index])) return false;
  if (opensExternBlock(tokens, index)) return true;
  if (tokens[index - 1]?.text === "!") return isName(tokens[index - 2]);
  return tokens[index - 2]?.text === "!" && tokens[index - 3]?.text === "macro_rules";
}

function opensExternBlock(tokens: readonly Token[], index: number): boolean {
  const keyword = tokens[index - 1]?.kind === "literal" ? index - 2 : index - 1;
  return tokens[index].text === "{" && tokens[keyword]?.text === "extern";
}
