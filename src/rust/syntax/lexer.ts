import moo from "moo";
import { Invalid } from "../../base/errors.js";
import { checkMemory, limitsInForce } from "../../base/limits.js";
import type { Source, Span } from "../../base/source.js";
import { checkSyntaxDepth } from "../../parsing/syntax-depth.js";
import type { Token } from "./ast.js";
import { checkDelimiters } from "./delimiters.js";

// Wider than Unicode's identifiers, whose tables are slow to compile. `checkName` narrows it.
const letter = String.raw`A-Za-z_\u00aa-\u200d\u2030-\uffff`;
const word = String.raw`[${letter}][${letter}\d]*`;
const exponent = String.raw`[eE][+-]?_*\d[\d_]*`;
/** In `1..2` and `1.max(2)` the dot is no part of the number. */
const number = String.raw`\d[\d_]*(?:\.(?![.\d${letter}])|(?:\.\d[\d_]*)?(?:${exponent})?\w*)`;

/** Any literal may have a suffix, which only a macro can make use of. */
const suffixed = ({ source }: RegExp) => new RegExp(`${source}(?:${word})?`);

const operators = `<<= >>= ... ..= :: -> <- => == != <= >= && || += -= *= /= %= ^= &= |= << >> ..
  + - * / % ^ ! & | = < > @ . , ; : # $ ? ~ ( ) [ ] { }`;

const lexer = moo.compile({
  space: { match: /[ \t-\r\u0085\u200e\u200f\u2028\u2029]+|\/\/[^\n]*/, lineBreaks: true },
  commentStart: /\/\*/,
  rawStringStart: /[bc]?r#*"/,
  literal: [
    { match: suffixed(/[bc]?"[^"\\]*(?:\\[^][^"\\]*)*"/), lineBreaks: true },
    { match: suffixed(/b?'(?:[^'\\\n]|[\ud800-\udbff][\udc00-\udfff]|\\.[^'\n]*)'/) },
    { match: new RegExp(number) },
  ],
  lifetime: new RegExp(`'(?:r#)?${word}(?![${letter}\\d'])`),
  identifier: new RegExp(`(?:r#)?${word}`),
  punctuation: operators.split(/\s+/).map((text) => new RegExp(text.replace(/./g, "\\$&"))),
  stray: moo.error,
});

/** Splits a file into tokens whose delimiters match. An operator such as `>>=` is one token. */
export function tokenize(source: Source): Token[] {
  const tokens: Token[] = [];
  // A file may start with a byte order mark and a `#!` line.
  let start = /^\ufeff?(?:#!(?!\s*\/[/*]|\s*\[).*)?/.exec(source.text)?.[0].length ?? 0;
  lexer.reset(source.text.slice(start));
  for (let match = lexer.next(); match; match = lexer.next()) {
    const { type, text } = match;
    let span = { source, start, end: start + text.length };
    if (type === "stray") throw strayCharacter(span);
    if (type === "commentStart" || type === "rawStringStart") {
      // No regular expression finds the end of these two.
      span = { ...span, end: type === "commentStart" ? commentEnd(span) : rawStringEnd(span) };
      lexer.reset(source.text.slice(span.end));
      if (type === "rawStringStart") {
        tokens.push({ kind: "literal", text: source.text.slice(start, span.end), span });
      }
    } else if (type !== "space") {
      if (type === "identifier") checkName(text, span);
      tokens.push({ kind: type as Token["kind"], text, span });
    }
    checkMemory(limitsInForce(), span);
    start = span.end;
  }
  checkSyntaxDepth(tokens);
  checkDelimiters(tokens);
  return tokens;
}

function commentEnd(opening: Span): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = opening.end;
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(opening.source.text);
    if (!mark) throw new Invalid("this comment is never closed", opening);
    depth += mark[0] === "/*" ? 1 : -1;
  }
  return marks.lastIndex;
}

function rawStringEnd(opening: Span): number {
  const { text } = opening.source;
  const closing = `"${text.slice(opening.start, opening.end).replace(/[^#]/g, "")}`;
  const found = text.indexOf(closing, opening.end);
  if (found < 0) throw new Invalid("this raw string is never closed", opening);
  const suffix = new RegExp(`(?:${word})?`, "y");
  suffix.lastIndex = found + closing.length;
  suffix.test(text);
  return suffix.lastIndex;
}

function checkName(name: string, span: Span): void {
  if (/^[\w#]+$/.test(name) || /^(?:r#)?[_\p{XID_Start}]\p{XID_Continue}*$/u.test(name)) return;
  throw new Invalid(`\`${name}\` has a character that cannot be in a name`, span);
}

function strayCharacter({ source, start }: Span): Invalid {
  const [character] = source.text.slice(start, start + 2);
  const span = { source, start, end: start + character.length };
  if (character === '"') return new Invalid("this string is never closed", span);
  if (character === "'") return new Invalid("a character literal holds one character", span);
  return new Invalid(`unexpected character ${JSON.stringify(character)}`, span);
}
