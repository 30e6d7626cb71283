/** A source file of `hydro_lang` itself stands for its tests, since we have our own crate. */
import type { Token } from "../rust/syntax/ast.js";
import { groupAt } from "../rust/syntax/delimiters.js";
import { tokenize } from "../rust/syntax/parse.js";

/** The file's `mod tests { .. }`, whose `super::` is our crate. A file of tests alone stays whole. */
export function ownTestsIn(tokens: readonly Token[]): readonly Token[] {
  const start = tokens.findIndex((_, i) =>
    ["mod", "tests", "{"].every((text, j) => tokens[i + j]?.text === text),
  );
  if (start < 0) return tokens;
  const { span } = tokens[start];
  const glob = tokenize({ name: span.source.name, text: "use hydro_lang::*;" });
  return [
    ...glob.map((token) => ({ ...token, span })),
    ...tokens.slice(start, groupAt(tokens, start + 2).after),
  ];
}
