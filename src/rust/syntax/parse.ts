import { Unsupported } from "../../base/errors.js";
import type { Source, Span } from "../../base/source.js";
import { TokenGrammar } from "../../parsing/token-grammar.js";
import compiled from "../../generated/rust-grammar.js";
import type { Attribute, Fragments, Token } from "./ast.js";
import { tokenize } from "./lexer.js";
import { assignments, operators } from "./restrictions.js";
import { grammarInput } from "./terminals.js";

export { tokenize };

let grammar: TokenGrammar | undefined;

/** `where` is the span of the tokens. It throws unless they have exactly one parse. */
export function parse<K extends keyof Fragments>(
  fragment: K,
  tokens: readonly Token[],
  where: Span,
): Fragments[K] {
  const tree = parseUnexpanded(fragment, tokens, where);
  return tokens.find(({ macros }) => macros)?.macros?.expand(tree) ?? tree;
}

/** Leaves every macro call as it is, even in tokens that know which macros are in scope. */
export function parseUnexpanded<K extends keyof Fragments>(
  fragment: K,
  tokens: readonly Token[],
  where: Span,
): Fragments[K] {
  grammar ??= new TokenGrammar(compiled, expectations);
  const { terminals, heading, attributes } = grammarInput(tokens);
  const parsed = grammar.parse(fragment, terminals, where);
  const tree = fragment === "file" ? { attributes: heading, items: parsed } : parsed;
  checkConditionsKept(tree, attributes);
  return tree as Fragments[K];
}

export function parseText<K extends keyof Fragments>(fragment: K, source: Source): Fragments[K] {
  return parse(fragment, tokenize(source), { source, start: 0, end: source.text.length });
}

/** The tree holds attributes in some places only, and to lose a `cfg` would change the program. */
function checkConditionsKept(tree: unknown, attributes: readonly Attribute[]): void {
  const conditions = attributes.filter(({ path }) => path[0] === "cfg");
  if (conditions.length === 0) return;
  const parts = new Set([tree]);
  for (const part of parts) {
    for (const [key, value] of Object.entries(part as object)) {
      if (typeof value === "object" && key !== "span" && key !== "tokens") parts.add(value);
    }
  }
  const lost = conditions.find((condition) => !parts.has(condition));
  if (lost) throw new Unsupported("`cfg` is not supported in this position", lost.span);
}

/** Each construct, after a terminal that gives it away. The first that fits is named. */
const constructs = [
  [["struct", "return"], "a statement"],
  [["struct"], "an item"],
  [["return"], "an expression"],
  [["dyn"], "a type"],
  [["ref", "literal"], "a pattern"],
  [["name"], "a name"],
] as const;

const separators = [";", ",", ":", "=>", ")", "]", "}"];

function expectations(types: ReadonlySet<string>): string[] {
  const quoted = (wanted: readonly string[]) => wanted.map((type) => `\`${type}\``);
  const construct = constructs.find(([signs]) => signs.every((sign) => types.has(sign)));
  if (construct) return [construct[1], ...quoted(separators.filter((type) => types.has(type)))];
  if (types.has("body")) return quoted(["(", "[", "{"]);
  // What merely makes the last operand or path longer is seldom what is missing.
  const longer = types.has("+") && types.has("*") ? continuations : ["::", "!", "@"];
  const all = [...types].filter((type) => !type.endsWith("~"));
  const likely = all.filter((type) => !longer.includes(type));
  return quoted(likely.length > 0 ? likely : all);
}

const continuations = [...operators, ...assignments, ".", "?", "(", "[", "::", "!"];
