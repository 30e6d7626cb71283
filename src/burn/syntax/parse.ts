import type { Source } from "../../base/source.js";
import { checkSyntaxDepth } from "../../parsing/syntax-depth.js";
import { TokenGrammar } from "../../parsing/token-grammar.js";
import compiled from "../../generated/burn-grammar.js";
import type { FunctionDefinition } from "./ast.js";
import { tokensOf } from "./lexer.js";

const grammar = new TokenGrammar(compiled, expectations);

export function parseBurn(source: Source): FunctionDefinition[] {
  const whole = { source, start: 0, end: source.text.length };
  const tokens = tokensOf(source);
  checkSyntaxDepth(tokens);
  return grammar.parse("program", tokens, whole) as FunctionDefinition[];
}

function expectations(types: ReadonlySet<string>): string[] {
  const spell = (type: string) => (type === "name" ? "a name" : `\`${type}\``);
  const among = (...some: string[]) => some.filter((type) => types.has(type)).map(spell);
  if (types.has("while")) return ["a statement", "`}`"];
  if (types.has("literal")) return ["an expression", ...among(")", ";")];
  if (types.has("+")) return [...among(";", ",", ")", "{"), "an operator"];
  return [...types].map(spell);
}
