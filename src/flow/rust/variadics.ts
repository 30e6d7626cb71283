/** `var_expr!(a, b)` and `var_args!(a, b)` stand for the nested tuple `(a, (b, ()))`. */
import { check, type MacroHandler } from "../../rust/extension.js";
import type { Expression, MacroCall, Pattern } from "../../rust/syntax/ast.js";
import { parse } from "../../rust/syntax/parse.js";

export const variadicExpression: MacroHandler = ({ tokens, inside, span }, cx, hint) => {
  const nested = parse("expressions", tokens, inside).reduceRight<Expression>(
    (rest, first) => ({ kind: "tuple", items: [first, rest], span }),
    { kind: "tuple", items: [], span },
  );
  return check(nested, cx, hint);
};

export function variadicPattern({ tokens, inside, span }: MacroCall): Pattern {
  return parse("patterns", tokens, inside).reduceRight<Pattern>(
    (rest, first) => ({ kind: "tuple", items: [first, rest], span }),
    { kind: "tuple", items: [], span },
  );
}

/** The items of such a pattern, whether it is written with the macro or as tuples. */
export function variadicItems(pattern: Pattern): Pattern[] | undefined {
  if (pattern.kind === "macro") return variadicItems(variadicPattern(pattern.call));
  if (pattern.kind !== "tuple") return undefined;
  if (pattern.items.length === 0) return [];
  const rest = pattern.items.length === 2 ? variadicItems(pattern.items[1]) : undefined;
  return rest && [pattern.items[0], ...rest];
}
