/** Shows that a fold's result is the same in every order of its items, without trying each order. */
import type { Value } from "../../rust/runtime/value.js";
import type { Names } from "./names.js";

/** Folds one item into a value, which is missing before the first. Gives nothing if it panics. */
export type FoldStep = (sofar: Value | undefined, item: Value) => Value | undefined;

const mostCalls = 100_000;
const mostComparisons = 5_000_000;

/**
 * Any order can be sorted into the given one by moving the latest item to the end, one swap at a
 * time. So it is enough that each item can be swapped with each earlier one, starting from the fold
 * of any subset of the earlier ones. For a sum, a count or a maximum, those folds are few.
 */
export function commutes(step: FoldStep, start: Value | undefined, items: Value[], names: Names) {
  const table = new FoldTable(step, names);
  const folds = new Set([start === undefined ? nothingYet : table.add(start)]);
  const earlier = new Set<number>();
  let comparisons = 0;
  for (const item of items.map((value) => table.add(value))) {
    if (item === failed || (comparisons += folds.size * earlier.size) > mostComparisons)
      return false;
    for (const fold of [...folds]) {
      const next = table.after(fold, item);
      if (next === failed) return false;
      for (const other of earlier) {
        if (other === item) continue;
        const swapped = table.after(next, other);
        if (swapped === failed || swapped !== table.after(table.after(fold, other), item))
          return false;
      }
      folds.add(next);
    }
    earlier.add(item);
  }
  return true;
}

const [failed, nothingYet] = [0, -1];

/** The fold's steps by the names of their values, so that each is run once. */
class FoldTable {
  private readonly values = new Map<number, Value>();
  private readonly steps = new Map<number, Map<number, number>>();
  private calls = 0;

  constructor(
    private readonly step: FoldStep,
    private readonly names: Names,
  ) {}

  add(value: Value | undefined): number {
    const name = value === undefined ? undefined : this.names.ofValue(value);
    if (name === undefined) return failed;
    this.values.set(name, value as Value);
    return name;
  }

  after(fold: number, item: number): number {
    if (fold === failed) return failed;
    let row = this.steps.get(fold);
    if (!row) this.steps.set(fold, (row = new Map()));
    let next = row.get(item);
    if (next === undefined) {
      if (++this.calls > mostCalls) return failed;
      next = this.add(this.step(this.values.get(fold), this.values.get(item) as Value));
      row.set(item, next);
    }
    return next;
  }
}
