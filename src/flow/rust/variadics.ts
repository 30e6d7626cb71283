/** `var_expr!(a, b)` and `var_args!(a, b)` stand for the nested tuple `(a, (b, ()))`. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { check, type MacroHandler } from "../../rust/extension.js";
import type { Expression, MacroCall, Pattern, Token, TypeSyntax } from "../../rust/syntax/ast.js";
import { parse } from "../../rust/syntax/parse.js";
import { appliedType } from "./written.js";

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

/** `var_type!(A, B)` is `(A, (B, ()))`. */
export function variadicType({ tokens, span }: MacroCall): TypeSyntax {
  return nestedType(typesIn(tokens, span), span);
}

/** `GhtType!(Keys => Values: Storage)` is a level of the trie for each key, and then a leaf. */
export function trieType({ tokens, span }: MacroCall): TypeSyntax {
  const arrow = tokens.findIndex(({ text }) => text === "=>");
  if (arrow < 0 || tokens.at(-2)?.text !== ":") {
    throw new Invalid("expected `Keys => Values: Storage`", span);
  }
  const [keys, values] = [tokens.slice(0, arrow), tokens.slice(arrow + 1, -2)].map((side) =>
    side.length === 2 && side[0].text === "(" ? [] : typesIn(side, span),
  );
  const row = nestedType([...keys, ...values], span);
  const storage = `::variadics::variadic_collections::${tokens[tokens.length - 1].text}`;
  const leaf = [row, nestedType(values, span), appliedType(storage, [row], span)];
  return keys.reduceRight(
    (node, key) => appliedType("::lattices::ght::GhtInner", [key, node], span),
    appliedType("::lattices::ght::GhtLeaf", leaf, span),
  );
}

function typesIn(tokens: readonly Token[], span: Span): readonly TypeSyntax[] {
  if (tokens.length === 0) return [];
  const spread = tokens.find(({ text }) => text === "...");
  if (spread) throw new Unsupported("`...` in a variadic is not supported", spread.span);
  const mark = (text: string): Token => ({ kind: "punctuation", text, span });
  const end = tokens.at(-1)?.text === "," ? [mark(")")] : [mark(","), mark(")")];
  const tuple = parse("type", [mark("("), ...tokens, ...end], span);
  return (tuple as Extract<TypeSyntax, { kind: "tuple" }>).items;
}

function nestedType(types: readonly TypeSyntax[], span: Span): TypeSyntax {
  return types.reduceRight<TypeSyntax>(
    (rest, first) => ({ kind: "tuple", items: [first, rest], span }),
    { kind: "tuple", items: [], span },
  );
}
