import { Unsupported } from "../base/errors.js";
import type { Comparator } from "./syntax.js";
import { Compound, sameTerm, type Term } from "./term.js";

export const infimum = new Compound("#inf", []);
export const supremum = new Compound("#sup", []);

/** gringo's order: `#inf`, integers, symbols, strings, compound terms, `#sup`. */
export function compareTerms(a: Term, b: Term): number {
  const byRank = rankOf(a) - rankOf(b);
  if (byRank !== 0 || a === b) return byRank;
  if (typeof a === "string" && typeof b === "string") return compareText(a, b);
  if (a instanceof Compound && b instanceof Compound) return compareCompounds(a, b);
  return a < b ? -1 : 1;
}

export const least = (a: Term, b: Term): Term => (compareTerms(b, a) < 0 ? b : a);
export const greatest = (a: Term, b: Term): Term => (compareTerms(b, a) > 0 ? b : a);

export const comparisons: Record<Comparator, (a: Term, b: Term) => boolean> = {
  "=": sameTerm,
  "!=": (a, b) => !sameTerm(a, b),
  "<": (a, b) => compareTerms(a, b) < 0,
  "<=": (a, b) => compareTerms(a, b) <= 0,
  ">": (a, b) => compareTerms(a, b) > 0,
  ">=": (a, b) => compareTerms(a, b) >= 0,
};

function rankOf(term: Term): number {
  if (typeof term === "bigint") return 1;
  if (typeof term === "string") return 3;
  if (!(term instanceof Compound)) throw new Unsupported("rules cannot order a host's own values");
  if (term.name === infimum.name) return 0;
  if (term.name === supremum.name) return 5;
  return term.args.length === 0 ? 2 : 4;
}

function compareCompounds(a: Compound, b: Compound): number {
  const bySign = Number(a.name.startsWith("-")) - Number(b.name.startsWith("-"));
  let order = bySign || a.args.length - b.args.length || compareText(a.name, b.name);
  for (let i = 0; order === 0 && i < a.args.length; i++) order = compareTerms(a.args[i], b.args[i]);
  return order;
}

/** By code point, which is how UTF-8 sorts. JavaScript's `<` goes by UTF-16 unit. */
export function compareText(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}
