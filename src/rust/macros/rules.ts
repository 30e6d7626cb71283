/** Reads the rules of a `macro_rules!`. */
import { Invalid } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Token } from "../syntax/ast.js";
import { groupAt, isOpener } from "../syntax/delimiters.js";
import { isSpecifier, type Specifier } from "./specifiers.js";

/** A piece of a matcher or of a body. Brackets are tokens like any other. */
export type Part = { readonly kind: "token"; readonly token: Token } | Variable | Repetition;

export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  /** Only a matcher's variables have one. */
  readonly specifier?: Specifier;
  /** The `$` and the name. */
  readonly tokens: readonly Token[];
}

export interface Repetition {
  readonly kind: "repetition";
  readonly parts: readonly Part[];
  readonly separator?: Token;
  readonly operator: string;
  readonly span: Span;
}

export interface Rule {
  readonly matcher: readonly Part[];
  readonly body: readonly Part[];
}

export function readRules(tokens: readonly Token[], where: Span, edition = 2024): Rule[] {
  const rules: Rule[] = [];
  const expect = (holds: boolean, what: string, index: number) => {
    if (!holds) throw new Invalid(`expected ${what} in this macro`, tokens[index]?.span ?? where);
  };
  for (let index = 0; index < tokens.length;) {
    expect(isOpener(tokens[index]), "a matcher in brackets", index);
    const matcher = groupAt(tokens, index);
    expect(tokens[matcher.after]?.text === "=>", "`=>`", matcher.after);
    expect(isOpener(tokens[matcher.after + 1]), "a body in brackets", matcher.after + 1);
    const body = groupAt(tokens, matcher.after + 1);
    expect((tokens[body.after]?.text ?? ";") === ";", "`;`", body.after);
    rules.push({ matcher: readParts(matcher.tokens, edition), body: readParts(body.tokens) });
    index = body.after + 1;
  }
  expect(rules.length > 0, "a rule", 0);
  return rules;
}

export function variablesOf(parts: readonly Part[]): string[] {
  return parts.flatMap((part) =>
    part.kind === "token" ? [] : part.kind === "variable" ? [part.name] : variablesOf(part.parts),
  );
}

/** Only a matcher is given an edition. */
function readParts(tokens: readonly Token[], edition?: number): Part[] {
  const isMatcher = edition !== undefined;
  const parts: Part[] = [];
  for (let index = 0; index < tokens.length;) {
    const [token, next] = tokens.slice(index, index + 2);
    if (token.text === "$" && next?.text === "(") {
      const { tokens: inside, after, span } = groupAt(tokens, index + 1);
      const separator = isOperator(tokens[after]) ? undefined : tokens[after];
      const operator = tokens[separator ? after + 1 : after];
      if (!isOperator(operator)) throw new Invalid("expected `*`, `+` or `?` after this", span);
      const repeated = readParts(inside, edition);
      parts.push({ kind: "repetition", parts: repeated, separator, operator: operator.text, span });
      index = after + (separator ? 2 : 1);
    } else if (token.text === "$" && next?.kind === "identifier") {
      const specifier = isMatcher ? specifierAfter(tokens, index + 1, edition) : undefined;
      parts.push({ kind: "variable", name: next.text, specifier, tokens: [token, next] });
      index += isMatcher ? 4 : 2;
    } else {
      parts.push({ kind: "token", token });
      index++;
    }
  }
  return parts;
}

function isOperator(token: Token | undefined): boolean {
  return ["*", "+", "?"].includes(token?.text ?? "");
}

function specifierAfter(tokens: readonly Token[], index: number, edition: number): Specifier {
  const [name, colon, specifier] = tokens.slice(index, index + 3);
  if (colon?.text === ":" && specifier && isSpecifier(specifier.text)) {
    const { text, span } = specifier;
    const year = span.source.edition ?? edition;
    if (text === "expr" && year < 2024) return "expr_2021";
    return text === "pat" && year < 2021 ? "pat_param" : text;
  }
  throw new Invalid(`\`$${name.text}\` needs a fragment specifier, such as \`:expr\``, name.span);
}
