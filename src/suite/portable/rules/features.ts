/** What an engine needs for a portable case of rules. */
import type { Ground, PortableLiteral, PortableRules, PortableTerm } from "../form.js";
import { subtermsOf } from "./trees.js";

export function featuresOfRules({ facts, rules }: Pick<PortableRules, "facts" | "rules">) {
  const strata = new Map(rules.map(({ head, stratum }) => [head.relation, stratum]));
  const features = [
    ...Object.values(facts).flat(2).flatMap(ofValue),
    ...rules.flatMap(({ head, body, stratum }) => [
      ...head.args.flatMap(ofTerm),
      ...ofBody(body, new Set()),
      ...(body.some((it) => it.kind === "atom" && strata.get(it.relation) === stratum)
        ? ["recursion"]
        : []),
    ]),
  ];
  return [...new Set(features)].sort();
}

function ofValue(value: Ground): string[] {
  if (typeof value !== "object") return typeof value === "string" ? ["string"] : [];
  return value.args.length === 0 ? ["symbol"] : ["compound", ...value.args.flatMap(ofValue)];
}

function ofTerm(term: PortableTerm): string[] {
  if (term[0] === "const") return ofValue(term[1]);
  if (term[0] === "var" || term[0] === "any") return [];
  const own = term[0] === "compound" ? "compound" : `expr:${term[0]}`;
  return [own, ...subtermsOf(term).flatMap(ofTerm)];
}

const names = { atom: [], not: ["negation"], compare: ["comparison"] };

/** `outer` are the variables that have values already. */
function ofBody(body: readonly PortableLiteral[], outer: ReadonlySet<string>): string[] {
  const atoms = body.flatMap((it) => (it.kind === "atom" ? it.args : []));
  const bound = new Set([...outer, ...atoms.flatMap(matchedIn)]);
  const matched = bound.size;
  for (let size = -1; size < bound.size;) {
    size = bound.size;
    for (const name of body.flatMap((it) => assignedBy(it, bound))) bound.add(name);
  }
  const terms = body.flatMap(termsOf);
  const isSolved = terms.flatMap(variablesIn).some((name) => !bound.has(name));
  return [
    ...(bound.size > matched ? ["assignment"] : []),
    ...(isSolved ? ["inversion"] : []),
    ...terms.flatMap(ofTerm),
    ...body.flatMap((it) => (it.kind === "aggregate" ? ofAggregate(it, bound) : names[it.kind])),
  ];
}

function ofAggregate(literal: PortableLiteral & { kind: "aggregate" }, bound: Set<string>) {
  return [
    `aggregate:${literal.op}`,
    ...literal.elements.flatMap((it) => [...it.terms.flatMap(ofTerm), ...ofBody(it.body, bound)]),
  ];
}

function termsOf(literal: PortableLiteral): readonly PortableTerm[] {
  if (literal.kind === "compare") return [literal.left, literal.right];
  return literal.kind === "aggregate" ? literal.guards.map(({ term }) => term) : literal.args;
}

function assignedBy(literal: PortableLiteral, bound: ReadonlySet<string>): string[] {
  if (literal.kind === "aggregate") {
    return literal.guards.flatMap(({ op, term }) => (op === "eq" ? matchedIn(term) : []));
  }
  if (literal.kind !== "compare" || literal.op !== "eq") return [];
  const isKnown = (term: PortableTerm) => variablesIn(term).every((name) => bound.has(name));
  const { left, right } = literal;
  return isKnown(left) ? matchedIn(right) : isKnown(right) ? matchedIn(left) : [];
}

/** The variables that get a value when the term is matched, with no arithmetic. */
function matchedIn(term: PortableTerm): string[] {
  if (term[0] === "var") return [term[1]];
  return term[0] === "compound" ? subtermsOf(term).flatMap(matchedIn) : [];
}

/** An `any` inside arithmetic counts as a variable that nothing gives a value. */
function variablesIn(term: PortableTerm): string[] {
  if (term[0] === "var") return [term[1]];
  const inner = subtermsOf(term);
  const hasHole = term[0] !== "compound" && inner.some(([form]) => form === "any");
  return [...(hasHole ? ["_"] : []), ...inner.flatMap(variablesIn)];
}

/** The position of a rule that is out of order, or reads a relation before it is complete, or -1. */
export function faultOfStrata({ rules }: PortableRules): number {
  const last = new Map(rules.map(({ head, stratum }) => [head.relation, stratum]));
  const isReady = (literal: PortableLiteral, before: number, isStrict: boolean): boolean => {
    if (literal.kind === "compare") return true;
    if (literal.kind === "aggregate") {
      return literal.elements.every(({ body }) => body.every((it) => isReady(it, before, true)));
    }
    const stratum = last.get(literal.relation) ?? -1;
    return isStrict || literal.kind === "not" ? stratum < before : stratum <= before;
  };
  return rules.findIndex(
    ({ stratum, body }, i) =>
      stratum < rules[i - 1]?.stratum || !body.every((it) => isReady(it, stratum, false)),
  );
}
