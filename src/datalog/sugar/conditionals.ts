/** `done(Y) : needs(X, Y)` says that `done(Y)` holds for each way to satisfy the condition. */
import { atomsOf, type AtomLiteral, type Expression, type Literal } from "../syntax.js";
import type { Rule, Variable } from "../syntax.js";
import { comparison, countOf, opposite, type Ways } from "./literals.js";
import { isWildcard, partsOf, replaced, variablesOf, type Expander } from "./terms.js";

export interface ForAll {
  readonly claim: Ways;
  readonly condition: readonly Literal[];
}

/** The terms of a literal that are outside any braces. */
export function outerTermsOf(literal: Literal): readonly Expression[] {
  if (literal.kind === "atom") return literal.args;
  if (literal.kind === "comparison") return [literal.left, literal.right];
  return [literal.before, literal.after].flatMap((guard) => guard?.bound ?? []);
}

/** No way to satisfy the condition fails the claim. `known` are the rule's own variables. */
export function withNoException({ claim, condition }: ForAll, known: readonly Variable[]): Literal {
  const names = variablesOf([...known, ...condition.flatMap(outerTermsOf)]).map((it) => it.name);
  const isOneValue = (part: Expression) =>
    part.kind === "variable"
      ? names.includes(part.name) || isWildcard(part)
      : part.kind !== "operation";
  const [only, ...others] = claim.flat();
  const isSimple = others.length === 0 && outerTermsOf(only).flatMap(partsOf).every(isOneValue);
  if (!isSimple || only.kind === "aggregate") {
    return countOf([[...condition, countOf(claim, "=")]], "=");
  }
  const failure = only.kind === "atom" ? { ...only, negated: !only.negated } : opposite(only);
  return countOf([[...condition, failure]], "=");
}

/**
 * For an atom that depends on the rule's own head, which no aggregate may read. A new relation walks
 * the condition's tuples in order, passes each once the claim holds of it, and ends at `#sup`.
 */
export function asWalk(
  { claim, condition }: ForAll,
  { relation, known, rest }: { relation: string; known: readonly Variable[]; rest: Literal[] },
  expander: Expander,
): { rules: Rule[]; end: Literal } {
  const isKnown = ({ name }: Variable) => known.some((it) => it.name === name);
  const inCondition = condition.flatMap(outerTermsOf);
  const shared = variablesOf([...inCondition, ...claim.flat().flatMap(outerTermsOf)]).filter(
    isKnown,
  );
  const locals = variablesOf(inCondition).filter((it) => !isKnown(it));
  const renamed = new Map(locals.map(({ name }) => [name, expander.fresh()]));
  const rename = (term: Expression) =>
    replaced(term, (part) => (part.kind === "variable" ? renamed.get(part.name) : undefined));

  const tuple: Expression = { kind: "compound", name: "", args: locals };
  const next = expander.fresh();
  const at = (place: Expression): AtomLiteral => ({
    kind: "atom",
    relation,
    args: [...shared, place],
    negated: false,
  });
  const least = (...further: Literal[]): Literal => ({
    kind: "aggregate",
    name: "#min",
    elements: [{ terms: [tuple], condition: [...condition, ...further] }],
    before: { comparator: "=", bound: next },
  });
  const here = rename(tuple);
  const steps = atomsOf(claim.flat()).map((atom) => [
    at(here),
    { ...atom, args: atom.args.map(rename) },
    least(comparison(tuple, ">", here)),
  ]);
  const head = { relation, args: at(next).args };
  return {
    rules: [[...rest, least()], ...steps].map((body) => ({ head, body, span: expander.span })),
    end: at({ kind: "compound", name: "#sup", args: [] }),
  };
}
