/** Reads an item's documentation. Doc comments are no tokens, so they lie in the gaps between them. */
import { Invalid, Unsupported } from "../base/errors.js";
import { positionOf, type Source, type Span } from "../base/source.js";
import { indentOf } from "./doc-blocks.js";
import { folderOf, joinPath, type Loader } from "./macros/loader.js";
import type { Attribute, Token } from "./syntax/ast.js";
import { decodeLiteral } from "./syntax/literal.js";

/** One doc comment, or one `#[doc = ...]`. */
export interface DocPiece {
  readonly span: Span;
  readonly lines: readonly string[];
  readonly isComment: boolean;
  /** The file that `include_str!` read it from. */
  readonly included?: string;
}

const comment = /\/\/.*|\/\*[^]*?\*\//g;
const docComment = {
  outer: /^\/\/\/(?!\/)(.*)|^\/\*\*(?![*/])([^]*)\*\//,
  inner: /^\/\/!(.*)|^\/\*!([^]*)\*\//,
};

/** The doc comments between the token at `index` and the one before it. */
export function commentsBefore(
  source: Source,
  tokens: readonly Token[],
  index: number,
  side: keyof typeof docComment,
): DocPiece[] {
  const from = tokens[index - 1]?.span.end ?? 0;
  const gap = source.text.slice(from, tokens[index]?.span.start);
  return [...gap.matchAll(comment)].flatMap(({ 0: text, index }) => {
    const doc = docComment[side].exec(text);
    if (!doc) return [];
    const span = { source, start: from + index, end: from + index + text.length };
    return { span, lines: doc[2] === undefined ? [doc[1]] : withoutStars(doc[2]), isComment: true };
  });
}

function withoutStars(block: string): string[] {
  const [first, ...rest] = block.split("\n");
  const isStarred = rest.every((line) => /^\s*(\*|$)/.test(line));
  return [first, ...(isStarred ? rest.map((line) => line.replace(/^\s*\*/, "")) : rest)];
}

export function pieceOf({ path, tokens, span }: Attribute, loader: Loader): DocPiece[] {
  if (path[0] !== "doc" || tokens[0]?.text !== "=") return [];
  const isIncluded = tokens[1]?.text === "include_str";
  const token = tokens[isIncluded ? 4 : 1];
  const literal = token?.kind === "literal" ? decodeLiteral(token) : undefined;
  if (literal?.kind !== "string") {
    throw new Unsupported("cannot look for tests in documentation that a macro makes", span);
  }
  if (!isIncluded) return [{ span, lines: literal.value.split("\n"), isComment: false }];
  const folder = folderOf(span.source.name);
  const file = loader.read(joinPath(folder, literal.value));
  if (!file) throw new Invalid(`there is no file \`${literal.value}\``, span);
  const lines = file.text.replace(/\n$/, "").split("\n");
  return [{ span, lines, isComment: false, included: `${folder || "."}/${literal.value}` }];
}

/** The lines of Markdown, each with the place that it came from. */
export function linesOf(pieces: readonly DocPiece[]) {
  const written = pieces.filter(({ isComment }) => isComment).flatMap(({ lines }) => lines);
  return pieces.flatMap(({ span, lines, isComment }) => {
    const indent = (isComment ? written : lines).reduce(
      (least, it) => Math.min(least, indentOf(it)),
      Infinity,
    );
    const { line } = positionOf(span);
    return lines.map((text, i) => ({ text: text.slice(indent), span, line: line + i }));
  });
}
