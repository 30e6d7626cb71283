import type { Span } from "../../base/source.js";
import type { Expression, Token } from "../../rust/syntax/ast.js";
import { parse, tokenize } from "../../rust/syntax/parse.js";

/** An expression that stands at `span`, with `$` where each of `holes` goes. */
export function written(text: string, span: Span, ...holes: (readonly Token[])[]): Expression {
  const tokens = tokenize({ name: "hydro_lang", text }).flatMap((token) =>
    token.text === "$" ? (holes.shift() ?? []) : { ...token, span },
  );
  return parse("expression", tokens, span);
}
