/** In code that `cfg` removes, rustc lets through some syntax that it otherwise refuses. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Fragments, Token } from "../syntax/ast.js";
import { groupAt, isCloser, isOpener } from "../syntax/delimiters.js";
import { flattened } from "../syntax/fragments.js";
import { parseUnexpanded } from "../syntax/parse.js";
import { attributeOf } from "../syntax/terminals.js";
import type { Configuration } from "./attributes.js";
import { configured } from "./conditions.js";

/** Parses, and calls bad syntax invalid only if the build surely keeps it. */
export function parseInBuild<K extends keyof Fragments>(
  fragment: K,
  tokens: readonly Token[],
  where: Span,
  configuration: Configuration,
): Fragments[K] {
  try {
    return parseUnexpanded(fragment, tokens, where);
  } catch (error) {
    if (!(error instanceof Invalid && error.span)) throw error;
    if (!isRemoved(error.span, flattened(tokens), configuration)) throw error;
    throw new Unsupported(
      `cannot read this code, which \`cfg\` removes: ${error.message}`,
      error.span,
    );
  }
}

function isRemoved(place: Span, tokens: readonly Token[], configuration: Configuration): boolean {
  const isAtPlace = ({ span }: Token) =>
    span.source === place.source && span.start <= place.start && place.start < span.end;
  return tokens.some(({ text }, index) => {
    const isInner = tokens[index + 1]?.text === "!";
    const bracket = index + (isInner ? 2 : 1);
    if (text !== "#" || tokens[bracket]?.text !== "[") return false;
    const group = groupAt(tokens, bracket);
    const covered = tokens.slice(group.after, reach(tokens, group.after, isInner) + 1);
    if (!covered.some(isAtPlace)) return false;
    return !configured({ attributes: [attributeOf(group.tokens, group.span)] }, configuration);
  });
}

/** What may follow a closing brace within one item or statement. */
const continuations = new Set(["else", ".", "?", ";", "=", ">", ",", "=>", "as", "in", "{"]);

/** The last token that an attribute before `start` may apply to. */
function reach(tokens: readonly Token[], start: number, isInner: boolean): number {
  let at = start;
  while (at < tokens.length && !isCloser(tokens[at])) {
    const { text } = tokens[at];
    at = isOpener(tokens[at]) ? groupAt(tokens, at).after : at + 1;
    const ends = text === ";" || (text === "{" && !continuations.has(tokens[at]?.text));
    if (ends && !isInner) return at - 1;
  }
  return at;
}
