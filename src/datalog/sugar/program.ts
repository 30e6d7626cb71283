/** Turns a program's statements into core rules. */
import { components } from "../../base/components.js";
import { oppositeOf } from "../arithmetic.js";
import { atomsOf, contradiction, shownTerm, signatureOf } from "../syntax.js";
import type { AtomLiteral, Expression, Program, Rule } from "../syntax.js";
import { asWalk, outerTermsOf, withNoException, type ForAll } from "./conditionals.js";
import { waysOf, waysOfAll } from "./literals.js";
import { constantsOf, Expander, variablesOf } from "./terms.js";
import type { Statement, WrittenRule } from "./written.js";

/** A core rule, but for its conditional literals. */
interface Draft {
  readonly rule: Rule;
  readonly forAlls: readonly (ForAll & { readonly isPositiveAtom: boolean })[];
  readonly expander: Expander;
}

export function programOf(statements: readonly Statement[]): Program {
  const constants = constantsOf(statements);
  const drafts = statements
    .filter((it) => it.kind === "rule")
    .flatMap((it) => draftsOf(it, new Expander(constants, it.span)));
  const written = drafts.map(({ rule }) => rule);
  const rules = finished(drafts);
  const shows = statements.filter((it) => it.kind === "show");
  const hasWalks = rules.length > drafts.length;
  return {
    declarations: statements.filter((it) => "relation" in it),
    rules: [...rules, ...consistency(written)],
    shown:
      shows.length > 0
        ? shows.flatMap((show) => show.signatures)
        : hasWalks
          ? signaturesOf(written)
          : undefined,
  };
}

function draftsOf(
  { head: { relation, pool, aggregator, next }, body }: WrittenRule,
  expander: Expander,
): Draft[] {
  const bodies = waysOfAll(
    body.filter((it) => it.kind !== "conditional"),
    expander,
  );
  const forAlls = body
    .filter((it) => it.kind === "conditional")
    .flatMap(({ literal, condition }) => {
      const claim = waysOf(literal, expander);
      const isPositiveAtom = literal.kind === "atom" && literal.nots === 0;
      return waysOfAll(condition, expander).map((way) => ({
        claim,
        condition: way,
        isPositiveAtom,
      }));
    });
  const marks = { ...(aggregator && { aggregator }), ...(next && { next }) };
  return pool
    .flatMap((args) => expander.terms(args))
    .flatMap((args) =>
      bodies.map((way) => {
        const rule = { head: { relation, args, ...marks }, body: way, span: expander.span };
        return { rule, forAlls, expander };
      }),
    );
}

function finished(drafts: readonly Draft[]): Rule[] {
  if (drafts.every(({ forAlls }) => forAlls.length === 0)) return drafts.map(({ rule }) => rule);
  const cycleOf = cyclesOf(drafts);
  const taken = new Set(drafts.map(({ rule }) => rule.head.relation));
  const newRelation = (name: string): string =>
    taken.has(name) ? newRelation(`${name}'`) : (taken.add(name), name);

  return drafts.flatMap(({ rule, forAlls, expander }) => {
    const known = variablesOf([...rule.head.args, ...rule.body.flatMap(outerTermsOf)]);
    const isOnCycle = (atom: AtomLiteral) =>
      cycleOf.get(signatureOf(atom)) === cycleOf.get(signatureOf(rule.head));
    const walks: Rule[] = [];
    const ends = forAlls.map((forAll) => {
      const recurs = forAll.isPositiveAtom && atomsOf(forAll.claim.flat()).some(isOnCycle);
      if (!recurs) return withNoException(forAll, known);
      const relation = newRelation(`${rule.head.relation}'next`);
      const { rules, end } = asWalk(forAll, { relation, known, rest: [...rule.body] }, expander);
      walks.push(...rules);
      return end;
    });
    return [...walks, { ...rule, body: [...rule.body, ...ends] }];
  });
}

/** Two signatures get the same number if each depends on the other within a tick. */
function cyclesOf(drafts: readonly Draft[]): ReadonlyMap<string, number> {
  const needs = new Map<string, string[]>(drafts.map(({ rule }) => [signatureOf(rule.head), []]));
  for (const { rule, forAlls } of drafts.filter(({ rule }) => !rule.head.next)) {
    const literals = forAlls.flatMap(({ claim, condition }) => [...claim.flat(), ...condition]);
    needs
      .get(signatureOf(rule.head))
      ?.push(...atomsOf([...rule.body, ...literals]).map(signatureOf));
  }
  const cycles = [...components([...needs.keys()], (signature) => needs.get(signature) ?? [])];
  return new Map(cycles.flatMap((cycle, i) => cycle.map((signature) => [signature, i] as const)));
}

function signaturesOf(rules: readonly Rule[]): string[] {
  const heads = rules.map(({ head }) => head);
  const own = heads.filter(({ relation }) => relation !== contradiction && relation !== shownTerm);
  return [...new Set(own.map(signatureOf))];
}

/** `p(1)` and `-p(1)` contradict each other. */
function consistency(rules: readonly Rule[]): Rule[] {
  const negative = rules.filter(({ head }) => head.relation.startsWith("-"));
  const distinct = new Map(negative.map((rule) => [signatureOf(rule.head), rule]));
  return [...distinct.values()].map(({ head, span }) => {
    const args = head.args.map((_, i): Expression => ({ kind: "variable", name: `X${i + 1}` }));
    const body = [head.relation, oppositeOf(head.relation)].map((relation): AtomLiteral => ({
      kind: "atom",
      relation,
      args,
      negated: false,
    }));
    return { head: { relation: contradiction, args: [] }, body, span };
  });
}
