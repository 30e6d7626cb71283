/** The definition of one tick of pure rules. `engine.ts` is held equal to it by a property test. */
import { List, Map, OrderedMap } from "immutable";
import { accumulate, aggregatorOf } from "./aggregators.js";
import { nowhere } from "./chains.js";
import { clauseOf } from "./clause.js";
import { checkLimit, type Limits } from "../base/limits.js";
import { buildAll } from "./pattern.js";
import { Relation, type Fact } from "./relation.js";
import { schemaOf, type Schema } from "./schema.js";
import { Search } from "./search.js";
import { procedureOf } from "./steps.js";
import { stratify } from "./stratify.js";
import { signatureOf, type Atom, type Program, type Rule } from "./syntax.js";
import { Compound, tuple, type Term } from "./term.js";

type Conclusion = Pick<Fact, "relation" | "args">;

/** Applies all the rules of each stratum in turn, until that changes nothing. */
export function naiveFixpoint(program: Program, limits: Limits): readonly Fact[] {
  const schema = schemaOf(program);
  const rules = program.rules.filter((rule) => !rule.head.next);
  return stratify(rules, schema).reduce<readonly Fact[]>((settled, stratum) => {
    for (let facts = settled; ;) {
      const derived = stratum.flatMap((rule) => consequences(rule, facts, limits));
      const grown = collect([...settled, ...derived], schema);
      if (tally(grown).equals(tally(facts))) return facts;
      checkLimit(limits, "facts", grown.length);
      facts = grown;
    }
  }, []);
}

/** The rule's head, once for each way in which the facts satisfy its body. */
function consequences(rule: Rule, facts: readonly Fact[], limits: Limits): Conclusion[] {
  const clause = clauseOf(rule);
  const indexOn = (atom: Atom) => {
    const relation = facts.filter((fact) => signatureOf(fact) === signatureOf(atom));
    const from = (at: number) => (at < relation.length ? at : nowhere);
    return {
      first: () => from(0),
      after: (at: number) => from(at + 1),
      factAt: (at: number) => relation[at],
    };
  };
  const database = { limits, tick: 0, epoch: 0, firstNew: 0, effort: 0, spared: 0, indexOn };
  const search = new Search(procedureOf(clause, database));
  const rows: Term[][] = [];
  while (search.next()) rows.push(buildAll(clause.outputs, search.bindings, limits));
  return aggregate(rule, rows).map((args) => ({ relation: rule.head.relation, args }));
}

function aggregate(rule: Rule, rows: Term[][]): Term[][] {
  const aggregator = aggregatorOf(rule);
  if (!aggregator) return rows;
  let groups = OrderedMap<Compound, Term>();
  if (aggregator.start && rule.head.args.length === 1) {
    groups = groups.set(tuple(), aggregator.start());
  }
  for (const row of rows) {
    const [key, item] = [tuple(...row.slice(0, -1)), row[row.length - 1]];
    groups = groups.set(key, accumulate(aggregator, groups.get(key), item));
  }
  return [...groups].map(([key, result]) => [...key.args, aggregator.finish?.(result) ?? result]);
}

/** A set drops repeats, a bag keeps them, and a lattice merges the values of each key. */
function collect(conclusions: readonly Conclusion[], schema: Schema): Fact[] {
  return [...List(conclusions).groupBy(signatureOf).values()].flatMap((group) => {
    const [{ relation: name }] = group;
    const relation = new Relation(name, schema(name), true);
    for (const { args } of group) relation.add(args, 0);
    return relation.facts;
  });
}

function tally(facts: readonly Fact[]): Map<Compound, number> {
  return Map(List(facts).countBy(({ relation, args }) => new Compound(relation, args)));
}
