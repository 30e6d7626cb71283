/** What each kind of goal does in a search. */
import { bodyAggregates } from "./aggregators.js";
import { nowhere } from "./chains.js";
import { slotsOfAll, type Clause, type Goal, type GoalOf } from "./clause.js";
import type { Pattern, Query } from "./clause.js";
import type { ExternalRelations, Finder } from "./host.js";
import { checkLimit, checkMemory, type Limits } from "../base/limits.js";
import { linearOf } from "./linear.js";
import { comparisons } from "./order.js";
import { build, buildAll, matches, matchesAll, shapeOf, shapesOf } from "./pattern.js";
import { solverOf, valueOf, type Arithmetic, type Bindings, type Shape } from "./pattern.js";
import { isKnown, isPremise, keyOf, plan, type Bound, type FanOut, type Planned } from "./plan.js";
import { project, type Part } from "./projection.js";
import type { Fact, Lookup, Path } from "./relation.js";
import { Search, type Procedure, type Step } from "./search.js";
import { firstTimeStep, subqueryStep } from "./subqueries.js";
import type { AtomLiteral } from "./syntax.js";
import { mixIn, type Term } from "./term.js";
import { TupleMap } from "./tuple-map.js";

/** Where steps find facts. */
export interface Database {
  readonly limits: Limits;
  readonly external?: ExternalRelations;
  readonly tick: number;
  /** Differs from each tick to the next, even if the ticks are begun again. */
  readonly epoch: number;
  /** The arrival of this tick's first fact. */
  readonly firstNew: number;
  /** How many candidates the searches have tried. */
  effort: number;
  /** How many of those they would not try again, since a subquery keeps what they led to. */
  spared: number;
  /** Something reads all the premises and bindings of each derivation. */
  readonly keepsGrounds?: boolean;
  /** Only a database that lets an aggregate's elements be solved in any way has this. */
  readonly fanOut?: FanOut;
  /** A lookup may give more facts than were asked for, since each is matched anyway. */
  indexOn(atom: AtomLiteral, paths: readonly Path[]): Lookup;
}

/** The ways in which a search may depart from giving each derivation in the order defined. */
export interface Liberties {
  /** Only the distinct results matter. */
  readonly isDistinct?: boolean;
  /** With this, the order does not matter. */
  readonly fanOut?: FanOut;
  /** Whether a premise's relation is complete, so that it is read whole and sets nothing off. */
  readonly isSettled?: (atom: AtomLiteral) => boolean;
  /** A premise may be superseded while the rule runs. */
  readonly readsGrowth?: boolean;
}

interface Context extends Arithmetic {
  readonly clause: Clause;
  readonly database: Database;
  readonly liberties: Liberties;
  /** Where each positive atom is among a search's premises. */
  readonly positions: ReadonlyMap<Goal, number>;
  readonly trigger: Goal | undefined;
}

/** How to search a clause's body. The premise numbered `trigger` is the search's own fact. */
export function procedureOf(
  clause: Clause,
  database: Database,
  trigger?: number,
  liberties: Liberties = {},
): Procedure {
  if (clause.goals.length === 0) return nothingToDo;
  return procedureFor(clause, clause, [], database, liberties, trigger);
}

const nothingToDo: Procedure = { steps: [], slots: 0, premises: 0 };

/** How to search each of an aggregate's elements, once the variables that it shares have values. */
export function elementsOf(goal: GoalOf<"aggregate">, clause: Clause, database: Database) {
  const { fanOut } = database;
  const liberties = fanOut ? { isDistinct: true, fanOut, isSettled: () => true } : {};
  return goal.elements.map((query) => ({
    query,
    procedure: procedureFor(clause, query, slotsOfAll(goal.args), database, liberties),
  }));
}

function procedureFor(
  clause: Clause,
  query: Query,
  given: readonly number[],
  database: Database,
  liberties: Liberties,
  triggerAt?: number,
): Procedure {
  const premises = query.goals.filter(isPremise);
  const trigger = triggerAt === undefined ? undefined : premises[triggerAt];
  const positions = new Map<Goal, number>();
  for (const premise of premises) positions.set(premise, positions.size);
  const narrow = clause.rule.host === undefined;
  const { limits } = database;
  const context = { clause, database, liberties, positions, trigger, narrow, limits };
  const { isDistinct, fanOut, isSettled, readsGrowth } = liberties;
  const planned = plan(clause, query, { given, first: trigger, fanOut });
  const parts =
    isDistinct && premises.length + planned.length > 1
      ? project(planned, {
          outputs: slotsOfAll(query.outputs),
          given,
          hasTrigger: trigger !== undefined,
          anyOrder: fanOut !== undefined && !readsGrowth,
          isSettled: (goal) => !isPremise(goal) || (isSettled?.(goal.atom) ?? false),
        })
      : planned;
  const steps = stepsOf(parts, context);
  return { steps, slots: clause.variables.length, premises: premises.length };
}

function stepsOf(parts: readonly Part[], context: Context): Step[] {
  return parts.map((part) => {
    if ("goal" in part) return stepOf(part, context);
    if ("firstTime" in part) return firstTimeStep(part, context.database);
    return subqueryStep(part, stepsOf(part.parts, context), context);
  });
}

function stepOf({ goal, bound }: Planned, context: Context): Step {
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
      return testStep(goal, context.limits);
    case "interval":
      return intervalStep(goal, bound, context);
    case "call":
      return callStep(goal, bound, context.limits);
    case "generator":
      return generatorStep(goal, bound, context);
    case "aggregate":
      return aggregateStep(goal, bound, context);
  }
}

function triggerStep(goal: GoalOf<"atom">, { positions }: Context): Step {
  const position = positions.get(goal) as number;
  const shapes = shapesOf(goal.args, new Set());
  return (search) => {
    const fact = (search.premises[position] = search.trigger as Fact);
    return matchesAll(shapes, fact.args, search.bindings);
  };
}

/**
 * A derivation is made by its latest premise, so the others must have arrived no later. If one fact
 * is the latest in two places, the first of them makes it. Hence each derivation happens once.
 */
function premiseStep(goal: GoalOf<"atom">, bound: Bound, context: Context): Step {
  const { positions, trigger, liberties } = context;
  const position = positions.get(goal) as number;
  const lag = trigger && position < (positions.get(trigger) as number) ? 1 : 0;
  const isSettled = liberties.isSettled?.(goal.atom) ?? false;
  const scanner = new Scanner(goal, bound, context.database);
  return (search) => {
    const { bindings, premises } = search;
    let at = scanner.first(bindings);
    if (at === nowhere) return false;
    const horizon = isSettled ? Infinity : search.horizon - lag;
    return search.offer(() => {
      const found = scanner.seek(at, horizon, bindings);
      if (found === nowhere) return false;
      premises[position] = scanner.lookup.factAt(found);
      at = scanner.lookup.after(found);
      return true;
    });
  };
}

function absenceStep(goal: GoalOf<"atom">, bound: Bound, { database }: Context): Step {
  const scanner = new Scanner(goal, bound, database);
  return ({ bindings }) => scanner.seek(scanner.first(bindings), Infinity, bindings) === nowhere;
}

/** Walks the facts that match an atom, through an index on the parts of it that are known. */
class Scanner {
  readonly lookup: Lookup;
  private readonly key: readonly Pattern[];
  private readonly shapes: readonly Shape[];
  private readonly readsOld: boolean;

  constructor(
    { atom, args }: GoalOf<"atom">,
    bound: Bound,
    private readonly database: Database,
  ) {
    const key = keyOf(args, bound);
    this.key = key.map(([, pattern]) => pattern);
    this.lookup = database.indexOn(
      atom,
      key.map(([path]) => path),
    );
    this.shapes = shapesOf(args, new Set(bound));
    this.readsOld = atom.view === "old";
  }

  /** Where to start from. */
  first(bindings: Bindings): number {
    const { key, database } = this;
    let hash = 0;
    for (let i = 0; i < key.length; i++)
      hash = mixIn(hash, build(key[i], bindings, database.limits));
    return this.lookup.first(hash >> 1);
  }

  /** The first position from `start` on whose fact matches. */
  seek(start: number, horizon: number, bindings: Bindings): number {
    const { lookup, database } = this;
    const latest = this.readsOld ? Math.min(horizon, database.firstNew - 1) : horizon;
    for (let at = start; at !== nowhere; at = lookup.after(at)) {
      const fact = lookup.factAt(at);
      if (fact.arrival > latest) break;
      exert(database);
      if (!fact.superseded && matchesAll(this.shapes, fact.args, bindings)) return at;
    }
    return nowhere;
  }
}

/** A search may go on for long and derive nothing, so it too must look at the limits. */
function exert(database: Database): void {
  if ((++database.effort & 255) === 0) checkMemory(database.limits);
}

function externalStep({ args }: GoalOf<"atom">, bound: Bound, find: Finder, limits: Limits): Step {
  const known = args.filter((arg) => isKnown(arg, bound));
  const shapes = shapesOf(args, new Set(bound));
  return ({ bindings }) => {
    const found = find(buildAll(known, bindings, limits));
    return found !== undefined && matchesAll(shapes, found, bindings);
  };
}

function equationStep({ left, right }: GoalOf<"equation">, bound: Bound, context: Context): Step {
  const [known, other] = isKnown(right, bound) ? [right, left] : [left, right];
  const linear = other.kind === "arithmetic" && linearOf(other);
  if (linear) {
    const solve = solverOf(linear, context);
    return ({ bindings }) => {
      const value = valueOf(known, bindings, context);
      return value !== undefined && solve(value, bindings);
    };
  }
  // The plan puts an equation here only if its other side is linear or a pattern.
  const shape = shapeOf(other as Pattern, new Set(bound));
  return ({ bindings }) => matchesDefined(shape, valueOf(known, bindings, context), bindings);
}

function testStep({ comparator, args: [a, b] }: GoalOf<"test">, limits: Limits): Step {
  const holds = comparisons[comparator];
  return ({ bindings }) => holds(build(a, bindings, limits), build(b, bindings, limits));
}

function callStep({ call, args, result }: GoalOf<"call">, bound: Bound, limits: Limits): Step {
  const shape = shapeOf(result, new Set(bound));
  if (args.length === 1)
    return ({ bindings }) =>
      matchesDefined(shape, call(build(args[0], bindings, limits)), bindings);
  return ({ bindings }) =>
    matchesDefined(shape, call(...buildAll(args, bindings, limits)), bindings);
}

function generatorStep(goal: GoalOf<"generator">, bound: Bound, { database }: Context): Step {
  const shape = shapeOf(goal.result, new Set(bound));
  return (search) => {
    const terms = goal.call(...buildAll(goal.args, search.bindings, database.limits));
    return offerEach(terms, shape, search, database);
  };
}

function intervalStep({ args, result }: GoalOf<"interval">, bound: Bound, context: Context): Step {
  const isTest = isKnown(result, bound);
  const shape = shapeOf(result, new Set(bound));
  return (search) => {
    const [low, high] = buildAll(args, search.bindings, context.limits);
    if (typeof low !== "bigint" || typeof high !== "bigint") return false;
    if (!isTest) return offerEach(integers(low, high), shape, search, context.database);
    const value = build(result, search.bindings, context.limits);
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
    for (const { query, procedure } of elements) {
      for (const search = new Search(procedure, Infinity, undefined, bindings); search.next();) {
        const tuple = buildAll(query.outputs, bindings, limits);
        if (!seen.swap(tuple, true)) checkLimit(limits, "facts", tuples.push(tuple));
      }
    }
    return bodyAggregates[goal.name](tuples);
  };

  // What an aggregate reads is complete, so its value holds for the rest of the tick.
  const values = new TupleMap<Term>();
  let { epoch } = database;
  const shape = shapeOf(goal.result, new Set(bound));
  return ({ bindings }) => {
    if (epoch !== database.epoch) values.clear();
    ({ epoch } = database);
    const value = values.ensure(buildAll(goal.args, bindings, limits), () => aggregate(bindings));
    return matches(shape, value, bindings);
  };
}

function matchesDefined(shape: Shape, term: Term | undefined, bindings: Bindings): boolean {
  return term !== undefined && matches(shape, term, bindings);
}

function offerEach(terms: Iterable<Term>, shape: Shape, search: Search, database: Database) {
  const iterator = terms[Symbol.iterator]();
  return search.offer(() => {
    for (let item = iterator.next(); !item.done; item = iterator.next()) {
      exert(database);
      if (matches(shape, item.value, search.bindings)) return true;
    }
    return false;
  });
}
