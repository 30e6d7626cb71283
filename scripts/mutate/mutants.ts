/** The wrong versions of a rule: dropped, short of one body literal, or with two variables swapped. */
import { showRule } from "../../src/datalog/print.js";
import type { Aggregate, Expression, Literal, Rule } from "../../src/datalog/syntax.js";

export interface Mutant {
  readonly original: Rule;
  /** Missing if the rule is dropped. */
  readonly replacement?: Rule;
}

export function nameOf({ original, replacement }: Mutant): string {
  return `${showRule(original)} => ${replacement ? showRule(replacement) : "dropped"}`;
}

export function mutantsOf(original: Rule): Mutant[] {
  const { head, body } = original;
  const changed = [
    ...swapsIn(head.args).map((args) => ({ ...original, head: { ...head, args } })),
    ...mutatedBodies(body).map((mutated) => ({ ...original, body: mutated })),
  ];
  const distinct = new Map(changed.map((rule) => [showRule(rule), rule]));
  return [
    { original },
    ...[...distinct.values()].map((replacement) => ({ original, replacement })),
  ];
}

function mutatedBodies(body: readonly Literal[]): Literal[][] {
  return body.flatMap((literal, i) => [
    body.toSpliced(i, 1),
    ...mutatedLiterals(literal).map((mutated) => body.with(i, mutated)),
  ]);
}

function mutatedLiterals(literal: Literal): Literal[] {
  switch (literal.kind) {
    case "atom":
      return swapsIn(literal.args).map((args) => ({ ...literal, args }));
    case "comparison":
      return swapsIn([literal.left, literal.right]).map(([left, right]) => ({
        ...literal,
        left,
        right,
      }));
    case "aggregate":
      return mutatedAggregates(literal);
  }
}

function mutatedAggregates(aggregate: Aggregate): Aggregate[] {
  return aggregate.elements.flatMap((element, i) =>
    mutatedBodies(element.condition).map((condition) => ({
      ...aggregate,
      elements: aggregate.elements.with(i, { ...element, condition }),
    })),
  );
}

/** A swap stays within one literal, because across the whole rule it would only rename. */
function swapsIn(terms: readonly Expression[]): Expression[][] {
  const names = [...new Set(terms.flatMap(variablesOf))];
  const pairs = names.flatMap((a, i) => names.slice(i + 1).map((b) => [a, b]));
  return pairs
    .map(([a, b]) => terms.map((term) => swapped(term, a, b)))
    .filter((mutated) => normalForm(mutated) !== normalForm(terms));
}

function variablesOf(term: Expression): string[] {
  if (term.kind === "variable") return term.name === "_" ? [] : [term.name];
  return "args" in term ? term.args.flatMap(variablesOf) : [];
}

function swapped(term: Expression, a: string, b: string): Expression {
  if ("args" in term) return { ...term, args: term.args.map((arg) => swapped(arg, a, b)) };
  if (term.kind !== "variable") return term;
  if (term.name === a) return { ...term, name: b };
  return term.name === b ? { ...term, name: a } : term;
}

/** `P + K` and `K + P` are one term, so neither is a mutant of the other. */
function normalForm(terms: readonly Expression[]): string {
  const spell = (term: Expression): string => {
    if (!("args" in term)) return JSON.stringify(term);
    const name = term.kind === "operation" ? term.operator : term.name;
    const args = term.args.map(spell);
    return `${name}(${name === "+" ? args.sort() : args})`;
  };
  return terms.map(spell).join();
}
