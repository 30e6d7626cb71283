/** Shows that a fold's result is the same in every order of its items, without trying each order. */
import type { Value } from "../../rust/runtime/value.js";
import { failed, FoldTable, nothingYet, type FoldStep } from "./fold-table.js";
import type { Names } from "./names.js";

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
