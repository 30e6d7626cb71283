import type { Lattice } from "./host.js";
import { compareTerms, greatest, least } from "./order.js";
import { Compound, sameTerm, type Term } from "./term.js";

/** A set is `set(a,b)`, sorted and without repeats. Any other term is the set of itself alone. */
const membersOf = (term: Term) =>
  term instanceof Compound && term.name === "set" ? term.args : [term];

function setOf(members: readonly Term[]): Term {
  const sorted = members.toSorted(compareTerms);
  const distinct = sorted.filter((member, i) => i === 0 || !sameTerm(member, sorted[i - 1]));
  return new Compound("set", distinct);
}

function unionOf(current: Term, incoming: Term): Term {
  const union = setOf([...membersOf(current), ...membersOf(incoming)]);
  return sameTerm(union, current) ? current : union;
}

export const coreLattices: ReadonlyMap<string, Lattice> = new Map<string, Lattice>([
  ["max", { merge: greatest }],
  ["min", { merge: least }],
  ["union", { lift: (value) => setOf(membersOf(value)), merge: unionOf }],
]);
