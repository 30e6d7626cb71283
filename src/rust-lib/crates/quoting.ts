/** For macros that stand for other Rust. */
import type { Span } from "../../base/source.js";
import type { Token } from "../../rust/syntax/ast.js";
import { groupAt, isOpener } from "../../rust/syntax/delimiters.js";
import { tokenize } from "../../rust/syntax/parse.js";

export type Tokens = readonly Token[];

/** The parts between separators that are outside any brackets. */
export function split(tokens: Tokens, separator: string): Tokens[] {
  const parts: Token[][] = [[]];
  for (let at = 0, after; at < tokens.length; at = after) {
    after = isOpener(tokens[at]) ? groupAt(tokens, at).after : at + 1;
    if (tokens[at].text === separator) parts.push([]);
    else parts[parts.length - 1].push(...tokens.slice(at, after));
  }
  return parts.filter((part) => part.length > 0);
}

/** A template tag for Rust with holes, whose own tokens are all at `span`. */
export function quoting(span: Span) {
  return (texts: readonly string[], ...holes: Tokens[]): Tokens =>
    tokenize({ name: span.source.name, text: texts.join(" $ ") }).flatMap((token) =>
      token.text === "$" ? (holes.shift() ?? []) : { ...token, span },
    );
}
