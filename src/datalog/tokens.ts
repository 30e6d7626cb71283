import moo from "moo";
import { Invalid } from "../base/errors.js";
import { checkMemory, limitsInForce } from "../base/limits.js";
import type { Source, Span } from "../base/source.js";

export interface Token {
  readonly type?: string;
  readonly text: string;
  readonly value: string;
  readonly span: Span;
}

const unescape = (quoted: string) =>
  quoted.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => (letter === "n" ? "\n" : letter));

const comments = { open: { match: "%*", push: "comment" }, skipped: /%[^\n]*/ };

const scanner = moo.states({
  main: {
    ...comments,
    space: { match: /[ \t\r\n]+/, lineBreaks: true },
    integer: /0x[0-9A-Fa-f]+|0o[0-7]+|0b[01]+|0|[1-9][0-9]*/,
    string: { match: /"(?:[^\\"\n]|\\["\\n])*"/, value: unescape },
    name: { match: /_*[a-z][\w']*/, type: moo.keywords({ keyword: "not" }) },
    variable: /_*[A-Z][\w']*/,
    directive: /#sum\+|[#@][a-z]\w*/,
    rest: "\\",
    punctuation: /:[-~]|\.\.|\*\*|[=!<>]=|<>|[-+*/^?&~|=<>(){}[\],;:._$]/,
    stray: { match: /[^]/, lineBreaks: true },
  },
  comment: {
    ...comments,
    close: { match: "*%", pop: 1 },
    space: { match: /[^]/, lineBreaks: true },
  },
});

/** The tokens of each statement in turn. Parsing them apart keeps a long file's cost linear. */
export function* statementsOf(source: Source): Generator<Token[]> {
  const openComments: Span[] = [];
  let tokens: Token[] = [];
  for (const { type, text, value, offset } of scanner.reset(source.text)) {
    const span = { source, start: offset, end: offset + text.length };
    checkMemory(limitsInForce(), span);
    if (type === "open") openComments.push(span);
    else if (type === "close") openComments.pop();
    else if (type !== "space" && type !== "skipped") tokens.push({ type, text, value, span });
    if (type === "punctuation" && text === ".") {
      yield tokens;
      tokens = [];
    }
  }
  if (openComments.length > 0) throw new Invalid("this comment has no `*%`", openComments[0]);
  if (tokens.length > 0) yield tokens;
}

let unread: Iterator<Token, undefined>;

/** Hands nearley tokens that are already made: `feed` takes a list of them in place of text. */
export const lexer = {
  reset: (tokens: readonly Token[]) => void (unread = tokens.values()),
  next() {
    const token = unread.next().value;
    checkMemory(limitsInForce(), token?.span);
    return token;
  },
  save: () => ({}),
  formatError: () => "",
  has: () => true,
};
