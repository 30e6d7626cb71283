/** The methods of `Iterator` and `DoubleEndedIterator` that take items. */
import { sameTerm, tuple, type Compound } from "../../../datalog/term.js";
import type { Call } from "../../../rust/library.js";
import { compare, partialCompare, signOf } from "../../../rust/runtime/compare.js";
import { Iter, itemOf } from "../../../rust/runtime/iterator.js";
import { ifPure } from "../../../rust/runtime/rehearsal.js";
import { inAnyOrder, settled, shufflesOf } from "../../../rust/runtime/shuffle.js";
import { tookTurns } from "../../../rust/runtime/turns.js";
import {
  pointee,
  Slot,
  unit,
  type Callable,
  type Data,
  type Value,
} from "../../../rust/runtime/value.js";
import { ordering, partialOrdering } from "../cmp.js";
import { ranked } from "../collections/ranking.js";
import { none, option, some } from "../option.js";
import { gathered, itemsOf, onItems, receiverOf, type Test } from "./arguments.js";
import { findMap } from "./cursors.js";

function fold(items: Iter, start: Value, step: (state: Value, item: Value) => Value): Value {
  let state = start;
  for (const item of items) state = step(state, item);
  return state;
}

function reduce(items: Iter, step: (state: Value, item: Value) => Value): Value | undefined {
  const first = items.pull();
  return first === undefined ? first : fold(items, first, step);
}

function tryFold(items: Iter, start: Value, step: Callable, call: Call): Value {
  let state = start;
  for (const item of items) {
    const outcome = step(state, item) as Data;
    if (["None", "Err", "Break"].includes(outcome.variant.name)) return outcome;
    state = outcome.args[0];
  }
  return call.resolve("<R as Try>::from_output")(state);
}

function find(items: Iter, test: Test): Value | undefined {
  return findMap(items, (item) => (test(item) ? item : undefined));
}

function position(items: Iter, test: Test): bigint | undefined {
  let index = 0n;
  for (const item of items) {
    if (test(item)) return index;
    index++;
  }
  return undefined;
}

/** Of equal items, `min` gives the first and `max` gives the last. */
function extremes(name: "min" | "max") {
  function best(items: Iter, order: (a: Value, b: Value) => number, { run }: Call) {
    const shuffles = shufflesOf(items, run);
    const ties = shuffles && ranked(shuffles, (a, b) => order(b, a) > 0, run);
    const end = name === "max" ? -1 : 0;
    if (ties) return ties.at(end)?.flatMap(settled).at(end);
    return reduce(items, (a, b) => (order(a, b) > 0 === (name === "max") ? a : b));
  }
  const byKey = (a: Value, b: Value) => compare((a as Compound).args[0], (b as Compound).args[0]);
  return {
    [`${name}(self) -> Option<Self::Item> where Self::Item: Ord`]: (items: Iter, call: Call) =>
      option(best(items, compare, call)),
    [`${name}_by(self, impl FnMut(&Self::Item, &Self::Item) -> Ordering) -> Option<Self::Item>`]: (
      items: Iter,
      order: Callable,
      call: Call,
    ) => option(best(items, (a, b) => signOf(order(a, b)), call)),
    [`${name}_by_key<B>(self, impl FnMut(&Self::Item) -> B) -> Option<Self::Item> where B: Ord`]: (
      items: Iter,
      key: Callable,
      call: Call,
    ) => {
      const keyed = items.map((item) => tuple(key(item), item));
      return option((best(keyed, byKey, call) as Compound | undefined)?.args[1]);
    },
  };
}

function count(items: Iter, { run }: Call): Value {
  const shuffles = shufflesOf(items, run);
  if (shuffles) return BigInt(inAnyOrder(shuffles).length);
  return fold(items, 0n, (seen) => (seen as bigint) + 1n);
}

/** Whether some item passes a test. A pure test gives the same answer in every order. */
function any(self: Value, test: Test, call: Call): boolean {
  const items = pointee(self);
  const shuffles = items instanceof Iter ? shufflesOf(items, call.run) : undefined;
  const passed = shuffles && ifPure(call.run, () => inAnyOrder(shuffles).filter((it) => test(it)));
  if (!passed) return find(receiverOf(self, call), test) !== undefined;
  (items as Iter).abandon();
  return passed.length > 0;
}

function lexicographic(left: Iter, right: Iter, order: (a: Value, b: Value) => number): number {
  for (;;) {
    const [a, b] = [left.pull(), right.pull()];
    if (a === undefined || b === undefined)
      return Number(a !== undefined) - Number(b !== undefined);
    const sign = order(a, b);
    if (sign !== 0) return sign;
  }
}

function comparison(name: string, result: string, verdict: (sign: number) => Value) {
  const isEquality = name === "eq" || name === "ne";
  const order = isEquality ? (a: Value, b: Value) => Number(!sameTerm(a, b)) : partialCompare;
  const bound = `${isEquality ? "PartialEq" : "PartialOrd"}<U::Item>`;
  return {
    [`${name}<U>(self, U) -> ${result} where U: IntoIterator, Self::Item: ${bound}`]: (
      items: Iter,
      other: Value,
      call: Call,
    ) => verdict(lexicographic(items, itemsOf(other, "U", call), order)),
  };
}

export function isSorted(
  items: Iter,
  inOrder: Test = (a, b) => partialCompare(a, b) <= 0,
): boolean {
  let previous = items.pull();
  if (previous === undefined) return true;
  for (const item of items) {
    if (!inOrder(previous, item)) return false;
    previous = item;
  }
  return true;
}

/** A default collection of type `type`, extended with items of type `item`. */
function extended(type: string, item: string, items: readonly Value[], call: Call): Value {
  const collection = new Slot(call.defaultOf(call.type(type)));
  call.resolve(`<${type} as Extend<${item}>>::extend::<Iter<${item}>>`)(collection, Iter.of(items));
  return collection.get();
}

/** Splits pairs of `K` and `V` into a `C` and a `D`. */
export function unzip(items: Iter, call: Call): Value {
  const pairs = gathered(items, call) as Compound[];
  const side = (index: number) => pairs.map((pair) => pair.args[index]);
  return tuple(extended("C", "K", side(0), call), extended("D", "V", side(1), call));
}

function partition(items: Iter, test: Test, call: Call): Value {
  const sides: Value[][] = [[], []];
  for (const item of items) sides[test(item) ? 0 : 1].push(item);
  return tuple(...sides.map((side) => extended("B", "Self::Item", side, call)));
}

function sizeHint(items: Iter): Value {
  if (items.length() === Infinity) return tuple(2n ** 64n - 1n, none);
  const length = BigInt(items.exactLength());
  return tuple(length, some(length));
}

export const quantifiers = {
  "any(&mut self, impl FnMut(Self::Item) -> bool) -> bool": any,
  "all(&mut self, impl FnMut(Self::Item) -> bool) -> bool": (self: Value, test: Test, call: Call) =>
    !any(self, (item) => !test(item), call),
};

export const consumers = onItems({
  "next(&mut self) -> Option<Self::Item>": (items: Iter) => option(items.pull()),
  "nth(&mut self, usize) -> Option<Self::Item>": (items: Iter, skipped: bigint) =>
    option(items.nth(Number(skipped))),
  "size_hint(&self) -> (usize, Option<usize>)": sizeHint,
  "count(self) -> usize": count,
  "last(self) -> Option<Self::Item>": (items: Iter) => option(reduce(items, (_, item) => item)),
  "for_each(self, impl FnMut(Self::Item))": (items: Iter, visit: Callable, { run }: Call) => {
    if (!tookTurns(items, visit, run)) for (const item of items) visit(item);
  },
  "fold<B>(self, B, impl FnMut(B, Self::Item) -> B) -> B": fold,
  "reduce(self, impl FnMut(Self::Item, Self::Item) -> Self::Item) -> Option<Self::Item>": (
    items: Iter,
    step: Callable,
  ) => option(reduce(items, step)),
  "try_fold<B, R>(&mut self, B, impl FnMut(B, Self::Item) -> R) -> R where R: Try<Output = B>":
    tryFold,
  "try_for_each<R>(&mut self, impl FnMut(Self::Item) -> R) -> R where R: Try<Output = ()>": (
    items: Iter,
    visit: Callable,
    call: Call,
  ) => tryFold(items, unit, (_, item) => visit(item), call),

  "collect<B>(self) -> B where B: FromIterator<Self::Item>": (items: Iter, call: Call) =>
    call.resolve("<B as FromIterator<Self::Item>>::from_iter::<Iter<Self::Item>>")(items),
  "sum<S>(self) -> S where S: Sum<Self::Item>": (items: Iter, call: Call) =>
    call.resolve("<S as Sum<Self::Item>>::sum::<Iter<Self::Item>>")(items),
  "product<P>(self) -> P where P: Product<Self::Item>": (items: Iter, call: Call) =>
    call.resolve("<P as Product<Self::Item>>::product::<Iter<Self::Item>>")(items),
  "partition<B>(self, impl FnMut(&Self::Item) -> bool) -> (B, B) where B: Default + Extend<Self::Item>":
    partition,
  "unzip<K, V, C, D>(self) -> (C, D) where Self: Iterator<Item = (K, V)>, C: Extend<K>, D: Extend<V>":
    unzip,

  "find(&mut self, impl FnMut(&Self::Item) -> bool) -> Option<Self::Item>": (
    items: Iter,
    test: Test,
  ) => option(find(items, test)),
  "find_map<B>(&mut self, impl FnMut(Self::Item) -> Option<B>) -> Option<B>": (
    items: Iter,
    change: Callable,
  ) => option(findMap(items, (item) => itemOf(change(item)))),
  "position(&mut self, impl FnMut(Self::Item) -> bool) -> Option<usize>": (
    items: Iter,
    test: Test,
  ) => option(position(items, test)),
  "rposition(&mut self, impl FnMut(Self::Item) -> bool) -> Option<usize>": (
    items: Iter,
    test: Test,
  ) => (find(items.reversed(), test) === undefined ? none : some(BigInt(items.exactLength()))),
  ...extremes("min"),
  ...extremes("max"),

  ...comparison("eq", "bool", (sign) => sign === 0),
  ...comparison("ne", "bool", (sign) => sign !== 0),
  ...comparison("lt", "bool", (sign) => sign < 0),
  ...comparison("le", "bool", (sign) => sign <= 0),
  ...comparison("gt", "bool", (sign) => sign > 0),
  ...comparison("ge", "bool", (sign) => sign >= 0),
  ...comparison("cmp", "Ordering", ordering),
  ...comparison("partial_cmp", "Option<Ordering>", partialOrdering),
  "is_sorted(self) -> bool": (items: Iter) => isSorted(items),
  "is_sorted_by(self, impl FnMut(&Self::Item, &Self::Item) -> bool) -> bool": (
    items: Iter,
    inOrder: Test,
  ) => isSorted(items, inOrder),
  "is_sorted_by_key<K>(self, impl FnMut(Self::Item) -> K) -> bool": (items: Iter, key: Callable) =>
    isSorted(items.map(key)),
});

export const backwardConsumers = onItems({
  "next_back(&mut self) -> Option<Self::Item>": (items: Iter) => option(items.pullBack()),
  "nth_back(&mut self, usize) -> Option<Self::Item>": (items: Iter, skipped: bigint) =>
    option(items.reversed().nth(Number(skipped))),
  "rfind(&mut self, impl FnMut(&Self::Item) -> bool) -> Option<Self::Item>": (
    items: Iter,
    test: Test,
  ) => option(find(items.reversed(), test)),
  "rfold<B>(self, B, impl FnMut(B, Self::Item) -> B) -> B": (
    items: Iter,
    start: Value,
    step: Callable,
  ) => fold(items.reversed(), start, step),
  "try_rfold<B, R>(&mut self, B, impl FnMut(B, Self::Item) -> R) -> R where R: Try<Output = B>": (
    items: Iter,
    start: Value,
    step: Callable,
    call: Call,
  ) => tryFold(items.reversed(), start, step, call),
});
