/** The portable case of a program of rules, and the model of such a case. */
import { components } from "../../../base/components.js";
import { located, Unsupported } from "../../../base/errors.js";
import type { Limits } from "../../../base/limits.js";
import { lastFactsOf } from "../../../datalog/model.js";
import { showFact } from "../../../datalog/print.js";
import type { Fact } from "../../../datalog/relation.js";
import { atomsOf, contradiction, shownTerm, signatureOf } from "../../../datalog/syntax.js";
import type { Program, Rule } from "../../../datalog/syntax.js";
import { portableVersion, type Ground, type Model } from "../form.js";
import type { PortableRule, PortableRules, RulesResult } from "../form.js";
import { judgePortable } from "../judge.js";
import { featuresOfRules } from "./features.js";
import { atomTree, groundOf, literalTree, ruleOf } from "./trees.js";

export function rulesCaseOf(program: Program, name: string, limits: Limits): PortableRules {
  const derived = lastFactsOf(program, limits);
  const [declaration] = program.declarations;
  if (declaration) {
    throw new Unsupported(`\`#${declaration.kind}\` has no portable form`, declaration.span);
  }
  const isFact = ({ head, body }: Rule) => body.length === 0 && !head.next && !head.aggregator;
  const facts = modelOf(
    lastFactsOf({ declarations: [], rules: program.rules.filter(isFact) }, limits),
  );
  const rules = inStrata(program.rules.filter((rule) => !isFact(rule)));
  const heads = program.rules.map(({ head }) => signatureOf(head));
  const always = program.rules.filter(({ head }) =>
    [contradiction, shownTerm].includes(head.relation),
  );
  const show = [
    ...new Set([...(program.shown ?? heads), ...always.map(({ head }) => signatureOf(head))]),
  ].sort();
  const given: PortableRules = {
    portable: portableVersion,
    kind: "rules",
    name,
    dialect: "rules",
    features: featuresOfRules({ facts, rules }),
    facts,
    rules,
    show,
    expected: modelOf(derived.filter((fact) => show.includes(signatureOf(fact)))),
  };
  if (judgePortable(given, resultOfRules(given, limits)).status === "passed") return given;
  // The portable `neg` is for integers only, and nothing else has another meaning there.
  const negates = (rule: Rule) =>
    featuresOfRules({ facts: {}, rules: [treeOf(rule, 0)] }).includes("expr:neg");
  throw new Unsupported("a negated symbol has no portable form", program.rules.find(negates)?.span);
}

export function programOf({ facts, rules }: PortableRules): Program {
  const given = Object.entries(facts).flatMap(([relation, rows]) =>
    rows.map((row) => ({ relation, args: row.map((value) => ["const", value] as const) })),
  );
  return {
    declarations: [],
    rules: [...given.map((head) => ({ head, body: [] })), ...rules].map(ruleOf),
  };
}

export function resultOfRules(given: PortableRules, limits: Limits): RulesResult {
  const derived = lastFactsOf(programOf(given), limits);
  return { model: modelOf(derived.filter((fact) => given.show.includes(signatureOf(fact)))) };
}

function modelOf(facts: readonly Fact[]): Model {
  const model: Record<string, Ground[][]> = {};
  const spelt = facts.map((fact) => ({ fact, text: showFact(fact) }));
  for (const { fact } of spelt.sort((a, b) => (a.text < b.text ? -1 : 1))) {
    (model[signatureOf(fact)] ??= []).push(fact.args.map(groundOf));
  }
  return model;
}

/** Only relations that depend on each other share a stratum. */
function inStrata(rules: readonly Rule[]): PortableRule[] {
  const byHead = new Map<string, Rule[]>(rules.map(({ head }) => [signatureOf(head), []]));
  for (const rule of rules) byHead.get(signatureOf(rule.head))?.push(rule);
  const rulesFor = (relation: string) => byHead.get(relation) ?? [];
  const needsOf = (relation: string) =>
    rulesFor(relation)
      .flatMap(({ body }) => atomsOf(body).map(signatureOf))
      .filter((it) => byHead.has(it));
  return components([...byHead.keys()], needsOf).flatMap((relations, stratum) =>
    relations.flatMap(rulesFor).map((rule) => treeOf(rule, stratum)),
  );
}

function treeOf({ head, body, span }: Rule, stratum: number): PortableRule {
  try {
    const addition = head.next ? "`@next`" : head.aggregator && "an aggregate in a head";
    if (addition) throw new Unsupported(`${addition} has no portable form`);
    return { stratum, head: atomTree(head), body: body.map(literalTree) };
  } catch (error) {
    throw span ? located(error, span) : error;
  }
}
