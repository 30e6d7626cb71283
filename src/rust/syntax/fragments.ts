/** What a macro matched as `$name:expr` and the like travels as one token, until it is parsed. */
import type { Token } from "./ast.js";

const before = new Set([undefined, "(", "[", ",", ";", "=", "=>", "{"]);
const after = new Set([undefined, ")", "]", ",", ";", "}"]);

/** The tokens for the fragment at `index`, in brackets where its neighbours could split it. */
export function opened(tokens: readonly Token[], index: number): readonly Token[] {
  const { fragment, span } = tokens[index];
  if (!fragment) return [tokens[index]];
  const [previous, next] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
  const { macros } = tokens[index];
  const inner = macros ? fragment.tokens.map((it) => ({ ...it, macros })) : fragment.tokens;
  const mark = (text: string): Token => ({ kind: "punctuation", text, span });
  const bracketed = [mark("("), ...inner, mark(")")];
  switch (fragment.form) {
    case "whole":
      return inner;
    case "negative":
      return next === "." ? bracketed : inner;
    case "loose":
      return before.has(previous) && after.has(next) ? inner : bracketed;
    case "statement":
      return next === ";" || next === "}" || next === undefined ? inner : [...inner, mark(";")];
    case "let":
      return [...inner, mark(";")];
    case "path": {
      // In an expression, generic arguments need a `::`.
      const angle = inner.findIndex(({ text }, i) => text === "<" && inner[i - 1]?.text !== "::");
      return angle < 0 ? inner : inner.toSpliced(angle, 0, mark("::"));
    }
  }
}

/** The tokens as they were first written. */
export function flattened(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => (token.fragment ? flattened(token.fragment.tokens) : [token]));
}

/** Tokens as `stringify!` gives them: any gap between two is one space. */
export function spell(tokens: readonly Token[]): string {
  return tokens
    .map(({ text }, i) => (i > 0 && hasGap(tokens[i - 1], tokens[i]) ? ` ${text}` : text))
    .join("");
}

function hasGap(left: Token, right: Token): boolean {
  if (left.text === "(" || left.text === "[" || right.text === ")" || right.text === "]") {
    return false;
  }
  if (left.substituted) return ![",", ";", "."].includes(right.text) && !isCall(left, right);
  const { source, end } = left.span;
  return /^(\s|\/[/*])/.test(source.text.slice(end, end + 2));
}

function isCall(left: Token, right: Token): boolean {
  return left.kind === "identifier" && right.text === "(";
}
