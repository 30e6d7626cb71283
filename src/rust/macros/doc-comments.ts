/** A doc comment is no token to the grammar, but a macro's rules see it as `#[doc = "..."]`. */
import type { Span } from "../../base/source.js";
import type { MacroCall, Token } from "../syntax/ast.js";

const blanks = /\s+|\/\/.*|\/\*[^]*?\*\//gy;
const outerDoc = /^\/\/\/(?!\/)(.*)|^\/\*\*(?![*/])([^]*)\*\//;

export function withDocComments({ tokens, inside }: MacroCall): Token[] {
  const edge = (offset: number): Span => ({ ...inside, start: offset, end: offset });
  const spans = [edge(inside.start), ...tokens.map(({ span }) => span), edge(inside.end)];
  return spans
    .slice(1)
    .flatMap((span, i) => [...between(spans[i], span), ...tokens.slice(i, i + 1)]);
}

/** Tokens that an expansion brought together have more than comments between them in the text. */
function between(left: Span, right: Span): Token[] {
  if (left.source !== right.source) return [];
  const gap = left.source.text.slice(left.end, right.start);
  const pieces = [...gap.matchAll(blanks)];
  if (pieces.map(([text]) => text).join("") !== gap) return [];
  return pieces.flatMap(({ 0: text, index }) => {
    const doc = outerDoc.exec(text);
    const span = { ...right, start: left.end + index, end: left.end + index + text.length };
    return doc ? attributeFor(doc[1] ?? doc[2], span) : [];
  });
}

function attributeFor(doc: string, span: Span): Token[] {
  const mark = (text: string): Token => ({ kind: "punctuation", text, span });
  const name: Token = { kind: "identifier", text: "doc", span };
  const value: Token = { kind: "literal", text: `"${doc.replace(/["\\]/g, "\\$&")}"`, span };
  return [mark("#"), mark("["), name, mark("="), value, mark("]")];
}
