import { Compound } from "../../datalog/term.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import type { Value } from "../../rust/runtime/value.js";

export const orderOfTies = "the order of a sort's ties";

/** The items of `(Key, Item)` pairs in the order of their keys. Ties fall as `shuffled` says. */
export function* sorted(
  pairs: readonly Compound[],
  shuffled: (tied: readonly Value[]) => Iterable<Value>,
): Generator<Value> {
  const byKey = (a: Compound, b: Compound) => partialCompare(a.args[0], b.args[0]);
  const order = pairs.toSorted(byKey);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && byKey(order[start], order[end]) === 0) end++;
    if (end === start + 1) {
      yield order[start].args[1];
      continue;
    }
    const tied = order.slice(start, end).map((pair) => pair.args[1]);
    const areAlike = tied.every((item) => isIdentical(item, tied[0]));
    yield* areAlike ? tied : shuffled(tied);
  }
}

/** A program's own `==` may call two values equal that it can still tell apart. */
function isIdentical(a: Value, b: Value): boolean {
  if (!(a instanceof Compound && b instanceof Compound)) return a === b;
  return a.name === b.name && a.args.every((field, i) => isIdentical(field, b.args[i]));
}
