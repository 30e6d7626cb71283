/** What the parts that `projection.ts` makes do in a search. */
import { limitReached } from "../base/limits.js";
import type { Goal } from "./clause.js";
import type { FirstTime, Part, Subquery } from "./projection.js";
import type { Planned } from "./plan.js";
import type { Fact } from "./relation.js";
import { Search, type Step } from "./search.js";
import type { Database } from "./steps.js";
import type { Term } from "./term.js";
import { TupleMap } from "./tuple-map.js";

interface Solution {
  readonly terms: readonly Term[];
  readonly premises?: readonly Fact[];
}

interface Surroundings {
  readonly database: Database;
  /** Where each positive atom is among a search's premises. */
  readonly positions: ReadonlyMap<Goal, number>;
}

/** Solutions are worth keeping if it took more than this, and twice their number, to find them. */
const cheap = 16;
const mostKept = 1_000_000;

/** Solves a subquery, or recalls the solutions that it had for the same values of what it needs. */
export function subqueryStep(subquery: Subquery, steps: Step[], around: Surroundings): Step {
  const { needs, gives, isSettled } = subquery;
  const { database } = around;
  // A proof shows all that was matched, and not only what later goals read.
  const inside = database.keepsGrounds ? goalsIn(subquery) : undefined;
  const slots = inside?.flatMap(({ fresh }) => fresh) ?? gives;
  const positions = inside?.flatMap(({ goal }) => around.positions.get(goal) ?? []);
  const procedure = { steps, slots: 0, premises: 0 };

  function solve({ horizon, bindings, premises }: Search): Solution[] {
    const solutions: Solution[] = [];
    const search = new Search(procedure, horizon, undefined, bindings, premises);
    let first: Term[] | undefined;
    let seen: TupleMap<true> | undefined;
    while (search.next()) {
      const given = valuesOf(gives, bindings);
      // Most have one solution at most, and need no table.
      if (first && !seen) (seen = new TupleMap()).swap(first, true);
      if (seen?.swap(given, true)) continue;
      first ??= given;
      const terms = inside ? valuesOf(slots, bindings) : given;
      solutions.push({ terms, premises: positions && valuesOf(positions, premises) });
      if (gives.length === 0) break;
      if (solutions.length > database.limits.facts) throw limitReached(database.limits, "facts");
    }
    return solutions;
  }

  const known = new TupleMap<Solution[]>();
  let [kept, epoch, horizon] = [0, database.epoch, 0];
  function solutionsFor(search: Search): readonly Solution[] {
    const isStale = epoch !== database.epoch || (!isSettled && horizon !== search.horizon);
    if (isStale || kept > mostKept) {
      known.clear();
      [kept, epoch, horizon] = [0, database.epoch, search.horizon];
    }
    const recalled = kept > 0 && known.get(valuesOf(needs, search.bindings));
    if (recalled) return recalled;
    const before = database.effort - database.spared;
    const solutions = solve(search);
    const cost = database.effort - database.spared - before;
    if (cost > cheap + 2 * solutions.length) {
      database.spared += cost;
      known.swap(valuesOf(needs, search.bindings), solutions);
      kept += 1 + solutions.length;
    }
    return solutions;
  }

  function adopt({ terms, premises }: Solution, search: Search): true {
    database.effort++;
    for (let i = 0; i < slots.length; i++) search.bindings[slots[i]] = terms[i];
    premises?.forEach((fact, i) => (search.premises[(positions as number[])[i]] = fact));
    return true;
  }

  return (search) => {
    const solutions = solutionsFor(search);
    if (solutions.length < 2) return solutions.length > 0 && adopt(solutions[0], search);
    let at = 0;
    return search.offer(() => at < solutions.length && adopt(solutions[at++], search));
  };
}

/**
 * An earlier search came here with the same values. What it could not see has arrived since, and
 * sets off searches of its own.
 */
export function firstTimeStep({ firstTime }: FirstTime, database: Database): Step {
  const seen = new TupleMap<true>();
  let { epoch } = database;
  return ({ bindings }) => {
    if (epoch !== database.epoch) seen.clear();
    ({ epoch } = database);
    return !seen.swap(valuesOf(firstTime, bindings), true);
  };
}

function valuesOf<T>(places: readonly number[], values: readonly T[]): T[] {
  return places.map((place) => values[place]);
}

function goalsIn(part: Part): Planned[] {
  if ("goal" in part) return [part];
  return "parts" in part ? part.parts.flatMap(goalsIn) : [];
}
