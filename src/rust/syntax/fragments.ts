/** What a macro matched as `$name:expr` and the like travels as one token, until it is parsed. */
import type { Token } from "./ast.js";
import { isCloser, isOpener } from "./delimiters.js";
import { isFromMacro } from "./hygiene.js";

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

/** rustc forgets how a token in a macro's body was spaced, and then keeps only some pairs close. */
export function hasGap(left: Token, right: Token): boolean {
  const isLoose =
    left.substituted || (isFromMacro(left.span) && !isOpener(left) && !isCloser(left));
  const { source, end } = left.span;
  if (left.text === "{" && right.text === "}") return false;
  if (["(", "["].includes(left.text) || [")", "]"].includes(right.text)) return false;
  return (isLoose || /^(\s|\/[/*])/.test(source.text.slice(end, end + 2))) && !clings(left, right);
}

function clings(left: Token, right: Token): boolean {
  if (left.text === ".") return !isOperator(right);
  if (left.text === "#") return right.text === "[";
  if (left.text === "$") return right.kind === "identifier";
  if (right.text === "(") return left.kind === "identifier" && !spacedWords.test(left.text);
  return !isOperator(left) && [",", ";", "."].includes(right.text);
}

const spacedWords = /^(as|break|const|dyn|else|for|if|impl|in|let|match|mut|ref|return|use|while)$/;

function isOperator(token: Token): boolean {
  return token.kind === "punctuation" && !isOpener(token) && !isCloser(token);
}
