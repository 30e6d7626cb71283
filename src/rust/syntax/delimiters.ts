import { Invalid } from "../../base/errors.js";
import { placeOf, spanning, type Span } from "../../base/source.js";
import type { Token } from "./ast.js";

const closers = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

export function isOpener(token: Token | undefined): boolean {
  return token !== undefined && closers.has(token.text);
}

export function isCloser({ text }: Token): boolean {
  return text === ")" || text === "]" || text === "}";
}

export function checkDelimiters(tokens: readonly Token[]): void {
  const open: Token[] = [];
  for (const token of tokens) {
    if (isOpener(token)) open.push(token);
    if (!isCloser(token)) continue;
    const opener = open.pop();
    if (!opener) throw new Invalid(`this \`${token.text}\` closes nothing`, token.span);
    if (closers.get(opener.text) !== token.text) {
      throw unclosed(opener, [`found \`${token.text}\` instead, at ${placeOf(token.span)}`]);
    }
  }
  const opener = open.pop();
  if (opener) throw unclosed(opener);
}

function unclosed(opener: Token, notes?: string[]): Invalid {
  return new Invalid(`this \`${opener.text}\` is never closed`, opener.span, notes);
}

/** The tokens between two matching delimiters. */
export interface Group {
  readonly tokens: readonly Token[];
  readonly inside: Span;
  /** With the delimiters. */
  readonly span: Span;
  /** The index of the token after the closing delimiter. */
  readonly after: number;
}

/** The group that the token at `start` opens. */
export function groupAt(tokens: readonly Token[], start: number): Group {
  let after = start + 1;
  for (let depth = 1; depth > 0; after++) {
    if (after === tokens.length) throw unclosed(tokens[start]);
    if (isOpener(tokens[after])) depth++;
    else if (isCloser(tokens[after])) depth--;
  }
  const span = spanning(tokens[start].span, tokens[after - 1].span);
  const inside = { ...span, start: span.start + 1, end: Math.max(span.start + 1, span.end - 1) };
  return { tokens: tokens.slice(start + 1, after - 1), inside, span, after };
}
