/** What each kind of goal does in a search. */
import { bodyAggregates } from "./aggregators.js";
import { slotsOf, type Clause, type GoalOf, type Pattern, type Query } from "./clause.js";
import type { ExternalRelations, Finder } from "./host.js";
import { checkLimit, type Limits } from "../base/limits.js";
import { linearOf } from "./linear.js";
import { comparisons } from "./order.js";
import { build, buildAll, listMatcherOf, matcherOf, solverOf, valueOf } from "./pattern.js";
import type { Arithmetic, Bindings, Matcher } from "./pattern.js";
import { isKnown, isPremise, plan, type Bound, type Planned } from "./plan.js";
import type { Fact, Lookup } from "./relation.js";
import { Search, type Alternatives, type Step } from "./search.js";
import type { Atom } from "./syntax.js";
import type { Term } from "./term.js";
import { TupleMap } from "./tuple-map.js";

/** Where steps find facts. */
export interface Database {
  readonly limits: Limits;
  readonly external?: ExternalRelations;
  readonly tick: number;
  /** The arrival of this tick's first fact. */
  readonly firstNew: number;
  /** A lookup may give more facts than were asked for, since each is matched anyway. */
  indexOn(atom: Atom, columns: readonly number[]): Lookup;
}

interface Context extends Arithmetic {
  readonly clause: Clause;
  readonly query: Query;
  readonly database: Database;
  readonly trigger?: GoalOf<"atom">;
}

/** The steps of a clause's body. With a `trigger`, that premise is the search's own fact. */
export function stepsOf(clause: Clause, database: Database, trigger?: GoalOf<"atom">): Step[] {
  return queryStepsOf({ ...contextOf(clause, database), trigger }, new Set());
}

/** The steps of each of an aggregate's elements, once the variables that it shares have values. */
export function elementsOf(goal: GoalOf<"aggregate">, clause: Clause, database: Database) {
  const shared = new Set(goal.args.flatMap(slotsOf));
  return goal.elements.map((query) => ({
    query,
    steps: queryStepsOf({ ...contextOf(clause, database), query }, shared),
  }));
}

function contextOf(clause: Clause, database: Database): Context {
  const narrow = clause.rule.host === undefined;
  return { clause, query: clause, database, narrow, limits: database.limits };
}

function queryStepsOf(context: Context, given: Bound): Step[] {
  const { clause, query, trigger } = context;
  return plan(clause, query, given, trigger).map((planned) => stepOf(planned, context));
}

function stepOf({ goal, bound }: Planned, context: Context): Step {
  const argsIn = (bindings: Bindings) =>
    buildAll(goal.kind === "equation" ? [] : goal.args, bindings, context.limits);
  switch (goal.kind) {
    case "atom": {
      if (goal === context.trigger) return triggerStep(goal, context);
      const find = context.database.external?.get(goal.atom.relation);
      if (find) return externalStep(goal, bound, find, context.limits);
      return (goal.atom.negated ? absenceStep : premiseStep)(goal, bound, context);
    }
    case "equation":
      return equationStep(goal, bound, context);
    case "test":
      return ({ bindings }) => comparisons[goal.comparator](...(argsIn(bindings) as [Term, Term]));
    case "interval":
      return intervalStep(goal, bound, context);
    case "call": {
      const match = matcherOf(goal.result, new Set(bound));
      return ({ bindings }) => matchDefined(match, goal.call(...argsIn(bindings)), bindings);
    }
    case "generator": {
      const match = matcherOf(goal.result, new Set(bound));
      return ({ bindings }) => eachOf(goal.call(...argsIn(bindings)), match, bindings);
    }
    case "aggregate":
      return aggregateStep(goal, bound, context);
  }
}

function triggerStep(goal: GoalOf<"atom">, { query }: Context): Step {
  const position = query.goals.filter(isPremise).indexOf(goal);
  const matches = listMatcherOf(goal.args, new Set());
  return ({ trigger, premises, bindings }) => {
    if (!trigger) return false;
    premises[position] = trigger;
    return matches(trigger.args, bindings);
  };
}

/**
 * A derivation is made by its latest premise, so the others must have arrived no later. If one fact
 * is the latest in two places, the first of them makes it. Hence each derivation happens once.
 */
function premiseStep(goal: GoalOf<"atom">, bound: Bound, context: Context): Step {
  const all = context.query.goals.filter(isPremise);
  const position = all.indexOf(goal);
  const precedesTrigger = context.trigger && position < all.indexOf(context.trigger);
  const scan = scannerOf(goal, bound, context);
  return ({ horizon, premises, bindings }) => {
    const nextFact = scan(bindings, precedesTrigger ? horizon - 1 : horizon);
    return () => {
      const fact = nextFact();
      if (fact) premises[position] = fact;
      return fact !== undefined;
    };
  };
}

function externalStep({ args }: GoalOf<"atom">, bound: Bound, find: Finder, limits: Limits): Step {
  const known = args.filter((arg) => isKnown(arg, bound));
  const matches = listMatcherOf(args, new Set(bound));
  return ({ bindings }) => {
    const found = find(buildAll(known, bindings, limits));
    return found !== undefined && matches(found, bindings);
  };
}

function absenceStep(goal: GoalOf<"atom">, bound: Bound, context: Context): Step {
  const scan = scannerOf(goal, bound, context);
  return ({ bindings }) => scan(bindings, Infinity)() === undefined;
}

/** Walks the facts that match an atom, through an index on the arguments that are known. */
function scannerOf({ atom, args }: GoalOf<"atom">, bound: Bound, { database, limits }: Context) {
  const columns = [...args.keys()].filter((column) => isKnown(args[column], bound));
  const key = columns.map((column) => args[column]);
  const lookup = database.indexOn(atom, columns);
  const matches = listMatcherOf(args, new Set(bound));
  return (bindings: Bindings, horizon: number) => {
    const facts = lookup(buildAll(key, bindings, limits));
    const latest = atom.view === "old" ? Math.min(horizon, database.firstNew - 1) : horizon;
    let at = atom.view === "new" ? firstSince(facts, database.firstNew) : 0;
    return (): Fact | undefined => {
      while (at < facts.length && facts[at].arrival <= latest) {
        const fact = facts[at++];
        if (!fact.superseded && matches(fact.args, bindings)) return fact;
      }
      return undefined;
    };
  };
}

function firstSince(facts: readonly Fact[], arrival: number): number {
  return facts.findLastIndex((fact) => fact.arrival < arrival) + 1;
}

function equationStep({ left, right }: GoalOf<"equation">, bound: Bound, context: Context): Step {
  const [known, other] = isKnown(right, bound) ? [right, left] : [left, right];
  const linear = other.kind === "arithmetic" && linearOf(other);
  // The plan puts an equation here only if its other side is linear or a pattern.
  const match = linear ? solverOf(linear, context) : matcherOf(other as Pattern, new Set(bound));
  return ({ bindings }) => matchDefined(match, valueOf(known, bindings, context), bindings);
}

function intervalStep({ args, result }: GoalOf<"interval">, bound: Bound, context: Context): Step {
  const isTest = isKnown(result, bound);
  const match = matcherOf(result, new Set(bound));
  return ({ bindings }) => {
    const [low, high] = buildAll(args, bindings, context.limits);
    if (typeof low !== "bigint" || typeof high !== "bigint") return false;
    if (!isTest) return eachOf(integers(low, high), match, bindings);
    const value = build(result, bindings, context.limits);
    return typeof value === "bigint" && low <= value && value <= high;
  };
}

function* integers(low: bigint, high: bigint): Generator<bigint> {
  for (let integer = low; integer <= high; integer++) yield integer;
}

function aggregateStep(goal: GoalOf<"aggregate">, bound: Bound, context: Context): Step {
  const { clause, database, limits } = context;
  const elements = elementsOf(goal, clause, database);
  const aggregate = (bindings: Bindings) => {
    const seen = new TupleMap<true>();
    const tuples: Term[][] = [];
    for (const { query, steps } of elements) {
      for (const search = new Search(steps, Infinity, undefined, bindings); search.next();) {
        const tuple = buildAll(query.outputs, bindings, limits);
        if (!seen.swap(tuple, true)) checkLimit(limits, "facts", tuples.push(tuple));
      }
    }
    return bodyAggregates[goal.name](tuples);
  };

  // What an aggregate reads is complete, so its value holds for the rest of the tick.
  const values = new TupleMap<Term>();
  let valuesTick = database.tick;
  const match = matcherOf(goal.result, new Set(bound));
  return ({ bindings }) => {
    if (valuesTick !== database.tick) values.clear();
    valuesTick = database.tick;
    const value = values.ensure(buildAll(goal.args, bindings, limits), () => aggregate(bindings));
    return match(value, bindings);
  };
}

function matchDefined(match: Matcher, term: Term | undefined, bindings: Bindings): boolean {
  return term !== undefined && match(term, bindings);
}

function eachOf(terms: Iterable<Term>, match: Matcher, bindings: Bindings): Alternatives {
  const iterator = terms[Symbol.iterator]();
  return () => {
    for (let item = iterator.next(); !item.done; item = iterator.next()) {
      if (match(item.value, bindings)) return true;
    }
    return false;
  };
}
