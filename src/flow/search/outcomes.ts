/** Lists the results that a fold can give, where they are far fewer than the orders of its items. */
import { failed, type FoldTable } from "./fold-table.js";

export interface Outcome {
  /** The name of the result. */
  readonly result: number;
  /** For each step, which queue gives its next item. It is missing if no such order was found. */
  readonly turns?: readonly number[];
  /** The names of the items that give the result. With no `turns`, some come too often. */
  readonly items: readonly number[];
}

const mostValues = 600;
const mostStates = 400_000;
const samples = 2000;

/**
 * `queues` hold the names of the items, and may interleave in any way. Every result of such an order
 * is in the list. Gives nothing if the fold has many values, or if a step of it could panic.
 */
export function outcomesOf(table: FoldTable, start: number, queues: readonly number[][]) {
  const bound = upperBound(table, start, queues.flat());
  if (!bound) return undefined;
  const found = new Map<number, Outcome>();
  const note = (result: number, turns: readonly number[]) => {
    if (found.has(result)) return;
    const taken = queues.map(() => 0);
    found.set(result, {
      result,
      turns: [...turns],
      items: turns.map((i) => queues[i][taken[i]++]),
    });
  };
  if (walkOrders(table, start, queues, note)) return [...found.values()];
  sampleOrders(table, start, queues, note);
  let unfound = [...bound].filter(([result]) => !found.has(result));
  for (const item of new Set(queues.flat())) {
    if (unfound.length === 0) break;
    const results = resultsCounting(item, table, start, queues.flat());
    unfound = unfound.filter(([result]) => results.has(result));
  }
  return [...found.values(), ...unfound.map(([result, items]): Outcome => ({ result, items }))];
}

/** The results if each step could take any of the items, with a way to each. */
function upperBound(table: FoldTable, start: number, items: readonly number[]) {
  const distinct = new Set(items);
  let ways = new Map<number, number[]>([[start, []]]);
  for (let left = items.length; left > 0; left--) {
    const longer = new Map<number, number[]>();
    for (const [fold, way] of ways) {
      for (const item of distinct) {
        const next = table.after(fold, item);
        if (next === failed || longer.size > mostValues) return undefined;
        if (!longer.has(next)) longer.set(next, [...way, item]);
      }
    }
    ways = longer;
  }
  return ways;
}

/** A closer bound: one item comes as often as it really does, and the others as often as they like. */
function resultsCounting(
  counted: number,
  table: FoldTable,
  start: number,
  items: readonly number[],
) {
  const others = [...new Set(items)].filter((item) => item !== counted);
  const after = (folds: Iterable<number>, choices: readonly number[]) =>
    [...folds].flatMap((fold) => choices.map((item) => table.after(fold, item)));
  const times = items.filter((item) => item === counted).length;
  // By how many times it has come so far.
  let folds = Array.from({ length: times + 1 }, (_, i) => new Set(i === 0 ? [start] : []));
  for (let left = items.length; left > 0; left--) {
    folds = folds.map(
      (own, i, all) => new Set([...after(own, others), ...after(all[i - 1] ?? [], [counted])]),
    );
  }
  return folds[times];
}

type Note = (result: number, turns: readonly number[]) => void;

/** Tries every order, unless that is too much work. Two that have taken the same items often meet. */
function walkOrders(table: FoldTable, start: number, queues: readonly number[][], note: Note) {
  // A place is how many items each queue has given, as the digits of one number.
  let places = 1;
  const units = queues.map(({ length }) => (places *= length + 1) / (length + 1));
  if (places > mostStates / 20) return false;
  const seen = new Map<number, Set<number>>();
  const [taken, turns] = [queues.map(() => 0), [] as number[]];
  let states = 0;
  const walk = (fold: number, place: number): boolean => {
    if (!seen.has(place)) seen.set(place, new Set());
    const folds = seen.get(place) as Set<number>;
    if (folds.has(fold)) return true;
    folds.add(fold);
    if (place === places - 1) note(fold, turns);
    if (++states > mostStates) return false;
    for (let i = 0; i < queues.length; i++) {
      if (taken[i] === queues[i].length) continue;
      turns.push(i);
      if (!walk(table.after(fold, queues[i][taken[i]++]), place + units[i])) return false;
      turns.pop();
      taken[i]--;
    }
    return true;
  };
  return walk(start, 0);
}

/** Shuffles by a fixed sequence of numbers, since each run of a search must get the same list. */
function sampleOrders(table: FoldTable, start: number, queues: readonly number[][], note: Note) {
  const turns = queues.flatMap((queue, i) => queue.map(() => i));
  for (let count = 0, seed = 1; count < samples; count++) {
    for (let i = turns.length - 1; i > 0; i--) {
      seed = (seed * 48271) % 0x7fffffff;
      const other = seed % (i + 1);
      [turns[i], turns[other]] = [turns[other], turns[i]];
    }
    const taken = queues.map(() => 0);
    note(
      turns.reduce((fold, i) => table.after(fold, queues[i][taken[i]++]), start),
      turns,
    );
  }
}
