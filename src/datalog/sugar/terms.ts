/** Gives the terms that a written one stands for: `#const` is replaced, and pools are spread. */
import { Invalid } from "../../base/errors.js";
import { checkLimit, limitsInForce } from "../../base/limits.js";
import type { Span } from "../../base/source.js";
import { oppositeOf } from "../arithmetic.js";
import type { Expression, Operation, Variable } from "../syntax.js";
import type { Statement, WrittenTerm } from "./written.js";

export type Constants = ReadonlyMap<string, { readonly value: WrittenTerm; readonly span: Span }>;

export function constantsOf(statements: readonly Statement[]): Constants {
  const constants = new Map<string, Statement & { kind: "const" }>();
  for (const it of statements.filter((statement) => statement.kind === "const")) {
    if (constants.has(it.name)) throw new Invalid(`\`${it.name}\` is defined twice`, it.span);
    if (!isConstant(it.value)) throw new Invalid(`\`${it.name}\` is not one value`, it.span);
    constants.set(it.name, it);
  }
  return constants;
}

function isConstant(term: WrittenTerm): boolean {
  if (term.kind === "variable" || term.kind === "pool") return false;
  if (term.kind === "operation" && term.operator === "..") return false;
  return !("args" in term) || term.args.every(isConstant);
}

/** Serves one rule, and holds all that the rule grows into to the limit on expansion. */
export class Expander {
  private growth = 0;
  private variables = 0;

  constructor(
    private readonly constants: Constants,
    readonly span: Span,
  ) {}

  term(term: WrittenTerm, within: readonly string[] = []): Expression[] {
    if (term.kind === "pool") return term.options.flatMap((option) => this.term(option));
    if (!("args" in term)) return [term];
    const isSymbol = term.kind === "compound" && term.args.length === 0;
    const constant = isSymbol && this.constants.get(term.name);
    if (!constant) return this.terms(term.args, within).map((args) => signed({ ...term, args }));
    if (within.includes(term.name)) {
      throw new Invalid(`\`${term.name}\` is defined by itself`, constant.span);
    }
    checkLimit(limitsInForce(), "syntax", within.length, this.span);
    this.grow(1);
    return this.term(constant.value, [...within, term.name]);
  }

  terms(terms: readonly WrittenTerm[], within?: readonly string[]): Expression[][] {
    return this.product(terms.map((term) => this.term(term, within)));
  }

  /** Every way to take one item from each list. */
  product<T>(lists: readonly (readonly T[])[]): T[][] {
    if (lists.every((list) => list.length === 1)) return [lists.map(([only]) => only)];
    this.grow(lists.reduce((size, list) => size * list.length, lists.length));
    return lists.reduce<T[][]>(
      (ways, list) => ways.flatMap((way) => list.map((item) => [...way, item])),
      [[]],
    );
  }

  /** A variable whose name, like `V'1'`, the statement's text does not hold. */
  fresh(): Variable {
    const { source, start, end } = this.span;
    const name = `V'${++this.variables}'`;
    return source.text.slice(start, end).includes(name) ? this.fresh() : { kind: "variable", name };
  }

  private grow(by: number): void {
    checkLimit(limitsInForce(), "expansion", (this.growth += by), this.span);
  }
}

/** `-f(X)` is a pattern, which can give `X` a value, and not arithmetic. */
function signed(term: Expression): Expression {
  if (term.kind !== "operation" || term.operator !== "negate") return term;
  const [operand] = term.args;
  const hasSign = operand.kind === "compound" && !/^(#|_*[A-Z])/.test(operand.name);
  return hasSign ? { ...operand, name: oppositeOf(operand.name) } : term;
}

export const isInterval = (term: Expression): term is Operation =>
  term.kind === "operation" && term.operator === "..";

export const isWildcard = (term: Expression): boolean =>
  term.kind === "variable" && term.name === "_";

/** A term and all the terms inside it. */
export function partsOf(term: Expression): Expression[] {
  return "args" in term ? [term, ...term.args.flatMap(partsOf)] : [term];
}

/** Changes each outermost part of a term for which `replace` gives another. */
export function replaced(
  term: Expression,
  replace: (part: Expression) => Expression | undefined,
): Expression {
  const replacement = replace(term);
  if (replacement || !("args" in term)) return replacement ?? term;
  return { ...term, args: term.args.map((arg) => replaced(arg, replace)) };
}

/** Each once, and without `_`. */
export function variablesOf(terms: readonly Expression[]): Variable[] {
  const named = terms.flatMap(partsOf).filter((part) => part.kind === "variable");
  return [...new Map(named.map((it) => [it.name, it])).values()].filter((it) => !isWildcard(it));
}
