import nearley from "nearley";
import compiledGrammar from "../generated/rules-grammar.js";
import { Invalid, Unsupported } from "../base/errors.js";
import { otherLanguageOf, refusal } from "./refusal.js";
import { spanning, type Source, type Span } from "../base/source.js";
import { checkSyntaxDepth } from "../parsing/syntax-depth.js";
import { plainFactIn } from "./plain-facts.js";
import { programOf } from "./sugar/program.js";
import type { Statement, Unplaced } from "./sugar/written.js";
import type { Program } from "./syntax.js";
import { statementsOf, type Token } from "./tokens.js";

/** Reads the file that an `#include` at this place names. One file always gets the same name. */
export type Includer = (path: string, span: Span) => Source;

const noFiles: Includer = (_path, span) => {
  throw new Unsupported("`#include` is not supported where the program has no folder", span);
};

export function parseRules(source: Source, include = noFiles): Program {
  const grammar = nearley.Grammar.fromCompiled(compiledGrammar);
  const seen = new Set<string>();
  const read = (file: Source): Statement[] => {
    if (seen.has(file.name)) return [];
    seen.add(file.name);
    return parseFile(grammar, file).flatMap((it) =>
      it.kind === "include" ? read(include(it.path, it.span)) : it,
    );
  };
  return programOf(read(source));
}

function parseFile(grammar: nearley.Grammar, source: Source): Statement[] {
  try {
    const statements: Statement[] = [];
    for (const tokens of statementsOf(source)) statements.push(...parseStatement(grammar, tokens));
    return statements;
  } catch (error) {
    const isRefusal = error instanceof Invalid || error instanceof Unsupported;
    throw (isRefusal && otherLanguageOf(source)) || error;
  }
}

function parseStatement(grammar: nearley.Grammar, tokens: readonly Token[]): Statement[] {
  const last = tokens[tokens.length - 1];
  const span = spanning(tokens[0].span, last.span);
  const fact = plainFactIn(tokens);
  if (fact) return [{ ...fact, span }];
  checkSyntaxDepth(tokens);
  const parser = new nearley.Parser(grammar);
  try {
    parser.feed(tokens as unknown as string);
  } catch (error) {
    if (!(error instanceof Error && "token" in error)) throw error;
    throw refusal(tokens, error.token as Token);
  }
  if (parser.results.length === 0) throw new Invalid("expected `.` after this", last.span);
  if (parser.results.length > 1) throw new Error("the grammar of rules is ambiguous");
  return (parser.results[0] as Unplaced[]).map((statement) => ({ ...statement, span }));
}
