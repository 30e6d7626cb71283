import nearley from "nearley";
import compiledGrammar from "../generated/rules-grammar.js";
import { Invalid } from "../base/errors.js";
import { checkLimit, limitsInForce } from "../base/limits.js";
import { refusal } from "./refusal.js";
import { spanning, type Source, type Span } from "../base/source.js";
import { checkSyntaxDepth } from "../parsing/syntax-depth.js";
import type { Declaration, Expression, Guard, Literal, Program, Rule } from "./syntax.js";
import { statementsOf, type Token } from "./tokens.js";

type Statement = { readonly span: Span } & (
  | Declaration
  | ({ readonly kind: "rule" } & Rule)
  | { readonly kind: "const"; readonly name: string; readonly value: Expression }
  | { readonly kind: "show"; readonly signatures: readonly string[] }
);

export function parseRules(source: Source): Program {
  const grammar = nearley.Grammar.fromCompiled(compiledGrammar);
  const statements = [...statementsOf(source)].flatMap((it) => parseStatement(grammar, it));
  const constants = constantsOf(statements);
  const shows = statements.filter((it) => it.kind === "show");
  return {
    declarations: statements.filter((it) => "relation" in it),
    rules: statements.filter((it) => it.kind === "rule").map((it) => expandRule(it, constants)),
    shown: shows.length > 0 ? shows.flatMap((show) => show.signatures) : undefined,
  };
}

function parseStatement(grammar: nearley.Grammar, tokens: readonly Token[]): Statement[] {
  checkSyntaxDepth(tokens);
  const parser = new nearley.Parser(grammar);
  const last = tokens[tokens.length - 1];
  try {
    parser.feed(tokens as unknown as string);
  } catch (error) {
    if (!(error instanceof Error && "token" in error)) throw error;
    throw refusal(tokens, error.token as Token);
  }
  if (parser.results.length === 0) throw new Invalid("expected `.` after this", last.span);
  if (parser.results.length > 1) throw new Error("the grammar of rules is ambiguous");
  const span = spanning(tokens[0].span, last.span);
  return (parser.results[0] as Statement[]).map((statement) => ({ ...statement, span }));
}

type Constants = ReadonlyMap<string, { readonly value: Expression; readonly span: Span }>;

function constantsOf(statements: readonly Statement[]): Constants {
  const constants = new Map<string, Statement & { kind: "const" }>();
  for (const it of statements.filter((statement) => statement.kind === "const")) {
    if (constants.has(it.name)) throw new Invalid(`\`${it.name}\` is defined twice`, it.span);
    if (!isConstant(it.value)) throw new Invalid(`\`${it.name}\` is not one value`, it.span);
    constants.set(it.name, it);
  }
  return constants;
}

function isConstant(term: Expression): boolean {
  if (term.kind === "variable" || (term.kind === "operation" && term.operator === "..")) {
    return false;
  }
  return !("args" in term) || term.args.every(isConstant);
}

/** Puts the value of each `#const` in place of its name. */
function expandRule({ head, body, span }: Rule, constants: Constants): Rule {
  let replacements = 0;
  const expand = (term: Expression, within: readonly string[]): Expression => {
    if (!("args" in term)) return term;
    const isSymbol = term.kind === "compound" && term.args.length === 0;
    const constant = isSymbol && constants.get(term.name);
    if (!constant) return { ...term, args: term.args.map((arg) => expand(arg, within)) };
    if (within.includes(term.name)) {
      throw new Invalid(`\`${term.name}\` is defined by itself`, constant.span);
    }
    checkLimit(limitsInForce(), "syntax", within.length, span);
    checkLimit(limitsInForce(), "expansion", ++replacements, span);
    return expand(constant.value, [...within, term.name]);
  };
  const inTerm = (term: Expression) => expand(term, []);
  const inGuard = (guard?: Guard) => guard && { ...guard, bound: inTerm(guard.bound) };
  const inLiteral = (literal: Literal): Literal => {
    switch (literal.kind) {
      case "atom":
        return { ...literal, args: literal.args.map(inTerm) };
      case "comparison":
        return { ...literal, left: inTerm(literal.left), right: inTerm(literal.right) };
      case "aggregate":
        return {
          ...literal,
          before: inGuard(literal.before),
          after: inGuard(literal.after),
          elements: literal.elements.map(({ terms, condition }) => ({
            terms: terms.map(inTerm),
            condition: condition.map(inLiteral),
          })),
        };
    }
  };
  return { head: { ...head, args: head.args.map(inTerm) }, body: body.map(inLiteral), span };
}
