/** Which rules of a program may take shortcuts, if all that is read of it is which facts hold. */
import type { Schema } from "./schema.js";
import type { Liberties } from "./steps.js";
import type { FanOut } from "./plan.js";
import { stratify } from "./stratify.js";
import { atomsOf, premisesIn, signatureOf, type Rule } from "./syntax.js";

export interface Arrangement {
  readonly strata: readonly (readonly Rule[])[];
  libertiesOf?(rule: Rule): Liberties;
}

/**
 * The rules that a `list` depends on keep their strata and their order. Each of the others runs
 * after all that it reads is complete, but for what is on a cycle with it.
 */
export function withShortcuts(rules: readonly Rule[], schema: Schema, fanOut: FanOut): Arrangement {
  const ordered = orderedAmong(rules);
  const [kept, free] = [true, false].map((is) => rules.filter((it) => ordered.has(it) === is));
  const [facts, others] = [true, false].map((is) =>
    free.filter((it) => (it.body.length === 0) === is),
  );
  const freeStrata = stratify(others, schema, [], { isFinest: true });
  const growing = new Map<Rule, ReadonlySet<string>>();
  for (const stratum of freeStrata) {
    const heads = new Set(stratum.flatMap(({ head }) => (head.next ? [] : signatureOf(head))));
    for (const rule of stratum) growing.set(rule, heads);
  }

  function libertiesOf(rule: Rule): Liberties {
    const isDistinct = !rule.head.aggregator && !schema(rule.head.relation).bag;
    const heads = growing.get(rule);
    if (!heads) return { isDistinct };
    const premises = premisesIn(rule);
    const readsGrowth = premises.some((it) => schema(it.relation).lattice);
    // A kept fact is no reason to derive anything again, so such a rule goes by its new facts.
    if (premises.some(({ relation, view }) => schema(relation).kept || view === "old"))
      return { isDistinct, fanOut, readsGrowth };
    return { isDistinct, fanOut, readsGrowth, isSettled: (it) => !heads.has(signatureOf(it)) };
  }
  return { strata: [...stratify(kept, schema), facts, ...freeStrata], libertiesOf };
}

function orderedAmong(rules: readonly Rule[]): Set<Rule> {
  const ordered = new Set(rules.filter(({ head }) => head.aggregator === "list"));
  if (ordered.size === 0) return ordered;
  const concluding = new Map<string, Rule[]>();
  for (const rule of rules) {
    const signature = signatureOf(rule.head);
    if (!concluding.get(signature)?.push(rule)) concluding.set(signature, [rule]);
  }
  for (const { head, body } of ordered) {
    for (const signature of [head, ...atomsOf(body)].map(signatureOf)) {
      for (const rule of concluding.get(signature) ?? []) ordered.add(rule);
      concluding.delete(signature);
    }
  }
  return ordered;
}
