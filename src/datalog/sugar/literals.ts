/** Says each written premise in core literals. One that can hold in several ways gives a list each. */
import { Unsupported } from "../../base/errors.js";
import type { Aggregate, AtomLiteral, Comparator, Comparison, Element } from "../syntax.js";
import type { Expression, Guard, Literal } from "../syntax.js";
import { isInterval, isWildcard, replaced, variablesOf, type Expander } from "./terms.js";
import type { Conditional, Premise, WrittenAggregate, WrittenAtom } from "./written.js";
import type { WrittenGuard, WrittenLiteral } from "./written.js";

/** It holds if all the literals of any one list do. */
export type Ways = Literal[][];

const opposites: Record<Comparator, Comparator> = {
  "=": "!=",
  "!=": "=",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

export const opposite = <T extends Guard | Comparison>(it: T): T => ({
  ...it,
  comparator: opposites[it.comparator],
});

export const integer = (value: number): Expression => ({ kind: "integer", digits: String(value) });

export function comparison(
  left: Expression,
  comparator: Comparator,
  right: Expression,
): Comparison {
  return { kind: "comparison", left, comparator, right };
}

/** `#count { : a; : b } = 0` says that neither holds, and `> 0` that one does. */
export function countOf(ways: Ways, comparator: "=" | ">"): Aggregate {
  const elements = ways.map((condition) => ({ terms: [], condition }));
  return { kind: "aggregate", name: "#count", elements, after: { comparator, bound: integer(0) } };
}

export function waysOfAll(premises: readonly Premise[], expander: Expander): Ways {
  return expander.product(premises.map((it) => waysOf(it, expander))).map((way) => way.flat());
}

export function waysOf(premise: Premise, expander: Expander): Ways {
  switch (premise.kind) {
    case "truth":
      return [
        [comparison(integer(0), premise.holds === (premise.nots !== 1) ? "=" : "!=", integer(0))],
      ];
    case "atom":
      return atomsIn(premise, expander).map((atom) => underNots(atom, premise.nots));
    case "chain":
      return expander.terms(premise.terms).flatMap((terms) => chain(terms, premise, expander));
    case "aggregate":
      return aggregates(premise, expander).map((it) => [it]);
  }
}

function atomsIn({ relation, pool, view }: WrittenAtom, expander: Expander): AtomLiteral[] {
  const lists = pool.flatMap((args) => expander.terms(args));
  return lists.map((args) => ({ kind: "atom", relation, args, negated: false, view }));
}

/** `not not p(X)` reads `p` when it is complete. `X = X` keeps `X` a variable that needs a value. */
function underNots(atom: AtomLiteral, nots: number): Literal[] {
  if (nots < 2) return [{ ...atom, negated: nots === 1 }];
  return [countOf([[atom]], ">"), ...variablesOf(atom.args).map((it) => comparison(it, "=", it))];
}

function chain(
  written: readonly Expression[],
  { comparators, nots }: WrittenLiteral & { kind: "chain" },
  expander: Expander,
): Ways {
  const [terms, equations] =
    written.length > 2 ? named(written, isInterval, expander) : [written, []];
  const links = comparators.map((it, i) => comparison(terms[i], it, terms[i + 1]));
  return (nots === 1 ? denials(links) : [links]).map((way) => [...way, ...equations]);
}

/** The ways for these not all to hold. No two overlap, so a bag gets no extra copy. */
function denials<T extends Guard | Comparison>([first, ...rest]: readonly T[]): T[][] {
  if (rest.length === 0) return [[opposite(first)]];
  const others = denials(rest);
  return [
    ...[rest, ...others].map((way) => [opposite(first), ...way]),
    ...others.map((way) => [first, ...way]),
  ];
}

/** Puts a variable in place of some parts, so that the terms can be used twice with one value. */
function named(
  terms: readonly Expression[],
  needsName: (part: Expression) => boolean,
  expander: Expander,
): [Expression[], Literal[]] {
  const equations: Literal[] = [];
  const name = (part: Expression) => {
    if (!needsName(part)) return undefined;
    const variable = expander.fresh();
    if (!isWildcard(part)) equations.push(comparison(variable, "=", part));
    return variable;
  };
  return [terms.map((term) => replaced(term, name)), equations];
}

function aggregates(written: WrittenAggregate, expander: Expander): Aggregate[] {
  const { name, before, after, nots } = written;
  const elements = written.elements.flatMap((element, index): Element[] => {
    return waysOfAll(element.condition, expander).flatMap((way, option) => {
      const heads =
        "literal" in element
          ? counted(element, [index, option], expander)
          : expander.terms(element.terms).map((terms) => ({ terms, condition: [] }));
      return heads.map(({ terms, condition }) => ({ terms, condition: [...condition, ...way] }));
    });
  });
  const guards = [before, after].filter((it) => it !== undefined);
  if (nots === 1 && guards.length === 0) {
    throw new Unsupported(
      "`not` before an aggregate with no bound is not supported",
      expander.span,
    );
  }
  const spread = ({ comparator, bound }: WrittenGuard): Guard[] =>
    expander.term(bound).map((it) => ({ comparator, bound: it }));
  return expander
    .product(guards.map(spread))
    .flatMap((way) => (nots === 1 ? denials(way) : [way]))
    .map((way) => ({
      kind: "aggregate",
      name,
      elements,
      before: before && way.at(0),
      after: after && way.at(-1),
    }));
}

/** Bare braces count distinct literals that hold. Comparisons in two places are never the same. */
function counted({ literal }: Conditional, place: number[], expander: Expander): Element[] {
  if (literal.kind !== "atom") {
    const pool = literal.kind === "chain" ? expander.terms(literal.terms) : [[]];
    return pool.flatMap((written, option) => {
      const [terms, equations] = named(written, isInterval, expander);
      const ways = waysOf(literal.kind === "chain" ? { ...literal, terms } : literal, expander);
      const tuple = [...[...place, option].map(integer), ...variablesOf(terms)];
      return ways.map((way) => ({ terms: tuple, condition: [...way, ...equations] }));
    });
  }
  const { nots } = literal;
  return atomsIn(literal, expander).map((atom) => {
    const needsName = (part: Expression) => isInterval(part) || (nots === 0 && isWildcard(part));
    const [args, equations] = named(atom.args, needsName, expander);
    const whole: Expression = { kind: "compound", name: atom.relation, args };
    const anything: Expression = { kind: "compound", name: "any'", args: [] };
    return {
      terms: [integer(nots), replaced(whole, (it) => (isWildcard(it) ? anything : undefined))],
      condition: [...underNots({ ...atom, args }, nots), ...equations],
    };
  });
}
