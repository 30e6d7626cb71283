/** The features of a rule program. Facts, joins, variables and integers are in every selection. */
import { components } from "../../base/components.js";
import { atomsOf, signatureOf } from "../../datalog/syntax.js";
import type { Expression, Literal, Program, Rule } from "../../datalog/syntax.js";
import { holding, type Vocabulary } from "./vocabulary.js";

export const rulesVocabulary: Vocabulary = {
  operators: [],
  constructs: {
    recursion: "a relation that depends on itself",
    symbol: "a constant such as `a`",
    string: 'a constant such as `"a"`',
    wildcard: "`_`",
    show: "`#show`",
    negation: "`not`",
    comparison: "`=`, `!=`, `<`, `<=`, `>` or `>=` between terms",
    arithmetic: "an operation on integers, such as `X + 1`",
    interval: "`1..N`",
    compound: "a term such as `f(X)` or `(X, Y)`, or `#sup` or `#inf`",
    count: "`#count`, or `count<X>` in a head",
    sum: "`#sum`, or `sum<X>` in a head",
    min: "`#min`, or `min<X>` in a head",
    max: "`#max`, or `max<X>` in a head",
    aggregator: "any aggregator in a head, as in `total(K, sum<V>)`",
    bag: "`#bag`",
    lattice: "`#lattice`",
    keep: "`#keep`",
    time: "`@next`, `@all`, `@new` or `@old`",
  },
  shorthands: {
    datalog: ["recursion", "symbol", "string", "wildcard", "show"],
    aggregate: ["count", "sum", "min", "max", "aggregator"],
  },
};

export function featuresOfRules({ declarations, rules, shown }: Program): string[] {
  return [
    ...declarations.map(({ kind }) => kind),
    ...rules.flatMap(featuresOfRule),
    ...holding({ show: shown, recursion: isRecursive(rules) }),
  ];
}

function isRecursive(rules: readonly Rule[]): boolean {
  const premises = new Map<string, string[]>();
  for (const { head, body } of rules.filter((rule) => rule.body.length > 0)) {
    const known = premises.get(signatureOf(head)) ?? [];
    premises.set(signatureOf(head), [...known, ...atomsOf(body).map(signatureOf)]);
  }
  const needs = (signature: string) => premises.get(signature) ?? [];
  return components([...premises.keys()], needs).some(
    ([first, ...others]) => others.length > 0 || needs(first).includes(first),
  );
}

function featuresOfRule({ head: { args, aggregator, next }, body }: Rule): string[] {
  return [
    ...args.flatMap(featuresOfTerm),
    ...holding({ aggregator, time: next }),
    ...["count", "sum", "min", "max"].filter((name) => name === aggregator),
    ...body.flatMap(featuresOfLiteral),
  ];
}

function featuresOfLiteral(literal: Literal): string[] {
  switch (literal.kind) {
    case "atom":
      return [
        ...holding({ negation: literal.negated, time: literal.view }),
        ...literal.args.flatMap(featuresOfTerm),
      ];
    case "comparison":
      return ["comparison", ...[literal.left, literal.right].flatMap(featuresOfTerm)];
    case "aggregate":
      return [
        literal.name.slice(1),
        ...[literal.before, literal.after].flatMap((it) => (it ? featuresOfTerm(it.bound) : [])),
        ...literal.elements.flatMap(({ terms, condition }) => [
          ...terms.flatMap(featuresOfTerm),
          ...condition.flatMap(featuresOfLiteral),
        ]),
      ];
  }
}

function featuresOfTerm(term: Expression): string[] {
  switch (term.kind) {
    case "integer":
      return [];
    case "string":
      return ["string"];
    case "variable":
      return holding({ wildcard: term.name === "_" });
    case "compound": {
      const isSymbol = term.args.length === 0 && /^[^#]/.test(term.name);
      return [isSymbol ? "symbol" : "compound", ...term.args.flatMap(featuresOfTerm)];
    }
    case "operation": {
      if (term.operator === "negate" && term.args[0].kind === "integer") return [];
      const own = term.operator === ".." ? "interval" : "arithmetic";
      return [own, ...term.args.flatMap(featuresOfTerm)];
    }
  }
}
