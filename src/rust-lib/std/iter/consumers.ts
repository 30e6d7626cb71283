/** The methods of `Iterator` and `DoubleEndedIterator` that take items. */
import { sameTerm, tuple, type Compound } from "../../../datalog/term.js";
import type { Call } from "../../../rust/library.js";
import { compare, partialCompare, signOf } from "../../../rust/runtime/compare.js";
import { trustOf } from "../../../rust/runtime/cursor.js";
import { moved, onPanic, thenDrop, type Dropper } from "../../../rust/runtime/drop.js";
import { Iter, itemOf } from "../../../rust/runtime/iterator.js";
import { ifPure } from "../../../rust/runtime/rehearsal.js";
import { inAnyOrder, settled, shufflesOf } from "../../../rust/runtime/shuffle.js";
import { tookTurns } from "../../../rust/runtime/turns.js";
import { unobserved } from "../../../rust/runtime/unobserved.js";
import {
  fieldPlace,
  pointee,
  Slot,
  unit,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { ordering, partialOrdering } from "../cmp.js";
import { ranked } from "../collections/ranking.js";
import { discard, discardEach, losing } from "../discard.js";
import { none, option, some } from "../option.js";
import {
  borrowedReceiver,
  checkSize,
  feed,
  itemsOf,
  onItems,
  refuseOverrides,
  settingOf,
  type Test,
} from "./arguments.js";
import { findMap } from "./cursors.js";

type Step = (state: Value, item: Value) => Value;

/** `lose` is given the state if a panic comes between two steps. */
function fold(items: Iter, start: Value, step: Step, lose?: Dropper): Value {
  let state = start;
  function advance(item: Value): void {
    const before = state;
    state = moved;
    state = step(before, item);
  }
  onPanic(
    () => items.each(advance),
    () => state !== moved && lose?.(state),
  );
  return state;
}

export function reduce(items: Iter, step: Step, lose = items.discard): Value | undefined {
  const first = onPanic(
    () => items.pull(),
    () => items.release(),
  );
  return first === undefined ? void items.release() : fold(items, first, step, lose);
}

function tryFold(items: Iter, start: Value, step: Callable, call: Call): Value {
  let state = start;
  function stops(item: Value): boolean {
    const before = state;
    state = moved;
    const outcome = step(before, item) as Data;
    const fails = ["None", "Err", "Break"].includes(outcome.variant.name);
    state = fails ? outcome : outcome.args[0];
    return fails;
  }
  const stopped = onPanic(
    () => items.walk(stops),
    () => start !== unit && discard(state, "B", call),
  );
  return stopped ? state : call.resolve("<R as Try>::from_output")(state);
}

function position(items: Iter, test: Test): bigint | undefined {
  let index = -1n;
  return items.walk((item) => (index++, test(item))) ? index : undefined;
}

function lastPosition(items: Iter, test: Test): Value {
  const length = items.len();
  const fromEnd = position(items.reversed(), test);
  return fromEnd === undefined ? none : some(length - fromEnd - 1n);
}

/** Of equal items, `min` gives the first and `max` gives the last. */
function extremes(name: "min" | "max") {
  function best(
    items: Iter,
    order: (a: Value, b: Value) => number,
    call: Call,
    type = "Self::Item",
  ) {
    const { run } = call;
    const shuffles = shufflesOf(items, run);
    const ties = shuffles && ranked(shuffles, (a, b) => order(b, a) > 0, run);
    const end = name === "max" ? -1 : 0;
    if (ties) return ties.at(end)?.flatMap(settled).at(end);
    refuseOverrides(items, "reduce", `${name}_by`);
    function better(a: Value, b: Value): Value {
      const sign = items.lend(a, () => items.lend(b, () => order(a, b)));
      const [kept, lost] = sign > 0 === (name === "max") ? [a, b] : [b, a];
      items.discard?.(lost);
      return kept;
    }
    return reduce(items, better, losing(type, call));
  }
  const edge = (items: Iter) =>
    items.consume(() => (name === "max" ? items.pullBack() : items.pull()));
  const byKey = (a: Value, b: Value) => compare((a as Compound).args[0], (b as Compound).args[0]);
  return {
    [`${name}(self) -> Option<Self::Item> where Self::Item: Ord`]: (items: Iter, call: Call) =>
      option(items.cursor.ascending ? edge(items) : best(items, compare, call)),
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
      const { discard: dropKey } = settingOf("B", call);
      const dropPair = (pair: Value) => {
        dropKey?.((pair as Compound).args[0]);
        items.discard?.((pair as Compound).args[1]);
      };
      const keyed = items
        .map((item) => tuple(items.lend(item, key), item))
        .within({ discard: dropPair });
      const pair = best(keyed, byKey, call, "(B, Self::Item)") as Compound | undefined;
      if (pair) dropKey?.(pair.args[0]);
      return option(pair?.args[1]);
    },
  };
}

function count(items: Iter, { run }: Call): Value {
  const shuffles = items.discard ? undefined : shufflesOf(items, run);
  return shuffles ? BigInt(inAnyOrder(shuffles).length) : items.count();
}

/** Whether some item passes a test. A pure test gives the same answer in every order. */
function any(self: Value, test: Test, call: Call): boolean {
  const items = pointee(self);
  const shuffles = items instanceof Iter ? shufflesOf(items, call.run) : undefined;
  const passed = shuffles && ifPure(call.run, () => inAnyOrder(shuffles).filter((it) => test(it)));
  if (!passed) return borrowedReceiver(self, call).walk(test);
  (items as Iter).abandon();
  return passed.length > 0;
}

function lexicographic(left: Iter, right: Iter, order: (a: Value, b: Value) => number): number {
  let sign = 0;
  function differs(a: Value): boolean {
    const b = left.lend(a, () => right.pull());
    sign = b === undefined ? 1 : left.lend(a, () => right.lend(b, () => order(a, b)));
    if (b !== undefined) right.discard?.(b);
    left.discard?.(a);
    return sign !== 0;
  }
  function compared(): number {
    if (left.walk(differs)) return sign;
    const extra = right.pull();
    if (extra !== undefined) right.discard?.(extra);
    return extra === undefined ? 0 : -1;
  }
  return left.consume(() => right.consume(compared));
}

/** Rust's `eq` pulls nothing from two iterators whose lengths it trusts, if those differ. */
function equality(left: Iter, right: Iter, { run }: Call): number {
  const pulling = () => lexicographic(left, right, (a, b) => Number(!sameTerm(a, b)));
  const trust = trustOf(left, right);
  if (!trust || left.hint()[1] === right.hint()[1]) return pulling();
  if (trust === "unknown") return unobserved(run, "these iterators of unequal lengths", pulling);
  right.release();
  left.release();
  return 1;
}

function comparison(name: string, result: string, verdict: (sign: number) => Value) {
  const isEquality = name === "eq" || name === "ne";
  const order = name === "cmp" ? compare : partialCompare;
  const bound = `${isEquality ? "PartialEq" : "PartialOrd"}<U::Item>`;
  return {
    [`${name}<U>(self, U) -> ${result} where U: IntoIterator, Self::Item: ${bound}`]: (
      items: Iter,
      other: Value,
      call: Call,
    ) => {
      if (name !== "cmp") refuseOverrides(items, isEquality ? "eq" : "partial_cmp");
      const others = itemsOf(other, "U", call);
      return verdict(
        isEquality ? equality(items, others, call) : lexicographic(items, others, order),
      );
    },
  };
}

export function isSorted(
  items: Iter,
  inOrder: Test = (a, b) => partialCompare(a, b) <= 0,
): boolean {
  refuseOverrides(items, "all", "is_sorted_by");
  return items.consume(() => {
    const first = items.pull();
    if (first === undefined) return true;
    let previous = first;
    function breaksOrder(item: Value): boolean {
      const follows = items.lend(item, () => inOrder(previous, item));
      items.discard?.(follows ? previous : item);
      if (follows) previous = item;
      return !follows;
    }
    return !thenDrop(
      () => items.walk(breaksOrder),
      () => items.discard?.(previous),
    );
  });
}

/** Extends a collection of type `type` with items of type `item`. */
function extend(place: Place, type: string, item: string, items: Value[], call: Call): void {
  call.resolve(`<${type} as Extend<${item}>>::extend::<Iter<${item}>>`)(place, Iter.of(items));
}

/** Puts pairs of `K` and `V` into the `C` and the `D` in `both`. */
export function extendBoth(both: Place, items: Iter, call: Call): void {
  const pairs: Compound[] = [];
  const side = (index: number) => pairs.map((pair) => pair.args[index]);
  // The pairs that come before a panic stay.
  thenDrop(
    () => feed(items, (pair) => checkSize(pairs.push(pair as Compound), call), call),
    () => {
      extend(fieldPlace(both, 0), "C", "K", side(0), call);
      extend(fieldPlace(both, 1), "D", "V", side(1), call);
    },
  );
}

export function unzip(items: Iter, call: Call): Value {
  const both = new Slot(call.defaultOf(call.type("(C, D)")));
  onPanic(
    () => extendBoth(both, items, call),
    () => discard(both.get(), "(C, D)", call),
  );
  return both.get();
}

/** A default collection of type `type`, extended with items of type `item`. */
export function extended(type: string, item: string, items: Value[], call: Call): Value {
  const collection = new Slot(call.defaultOf(call.type(type)));
  extend(collection, type, item, items, call);
  return collection.get();
}

function partition(items: Iter, test: Test, call: Call): Value {
  const sides: Value[][] = [[], []];
  const collected = () => sides.map((side) => extended("B", "Self::Item", side, call));
  onPanic(
    () => items.each((item) => sides[items.lend(item, test) ? 0 : 1].push(item)),
    () => discardEach(collected().reverse(), "B", call),
  );
  return tuple(...collected());
}

function sizeHint(items: Iter): Value {
  const [least, most] = items.hint();
  return tuple(least, option(most));
}

export const quantifiers = {
  "any(&mut self, impl FnMut(Self::Item) -> bool) -> bool": any,
  "all(&mut self, impl FnMut(Self::Item) -> bool) -> bool": (self: Value, test: Test, call: Call) =>
    !any(self, (item) => !test(item), call),
};

export const consumers = onItems({
  "next(&mut self) -> Option<Self::Item>": (items: Iter) => option(items.pull()),
  "nth(&mut self, usize) -> Option<Self::Item>": (items: Iter, skipped: bigint) =>
    option(items.nth(skipped)),
  "size_hint(&self) -> (usize, Option<usize>)": sizeHint,
  "count(self) -> usize": count,
  "last(self) -> Option<Self::Item>": (items: Iter, call: Call) =>
    option(items.last(losing("Self::Item", call))),
  "for_each(self, impl FnMut(Self::Item))": (items: Iter, visit: Callable, { run }: Call) => {
    if (!tookTurns(items, visit, run)) items.each(visit);
  },
  "fold<B>(self, B, impl FnMut(B, Self::Item) -> B) -> B": (
    items: Iter,
    start: Value,
    step: Callable,
    call: Call,
  ) => fold(items, start, step, losing("B", call)),
  "reduce(self, impl FnMut(Self::Item, Self::Item) -> Self::Item) -> Option<Self::Item>": (
    items: Iter,
    step: Callable,
    call: Call,
  ) => option(reduce(items, step, losing("Self::Item", call))),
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
  ) => option(items.find(test)),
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
  ) => lastPosition(items, test),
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
  "is_sorted(self) -> bool": (items: Iter) =>
    (items.cursor.ascending && !items.discard) || isSorted(items),
  "is_sorted_by(self, impl FnMut(&Self::Item, &Self::Item) -> bool) -> bool": (
    items: Iter,
    inOrder: Test,
  ) => isSorted(items, inOrder),
  "is_sorted_by_key<K>(self, impl FnMut(Self::Item) -> K) -> bool": (
    items: Iter,
    key: Callable,
    call: Call,
  ) => isSorted(items.map(key).within(settingOf("K", call))),
});

export const backwardConsumers = onItems({
  "next_back(&mut self) -> Option<Self::Item>": (items: Iter) => option(items.pullBack()),
  "nth_back(&mut self, usize) -> Option<Self::Item>": (items: Iter, skipped: bigint) =>
    option(items.reversed().nth(skipped)),
  "rfind(&mut self, impl FnMut(&Self::Item) -> bool) -> Option<Self::Item>": (
    items: Iter,
    test: Test,
  ) => option(items.reversed().find(test)),
  "rfold<B>(self, B, impl FnMut(B, Self::Item) -> B) -> B": (
    items: Iter,
    start: Value,
    step: Callable,
    call: Call,
  ) => fold(items.reversed(), start, step, losing("B", call)),
  "try_rfold<B, R>(&mut self, B, impl FnMut(B, Self::Item) -> R) -> R where R: Try<Output = B>": (
    items: Iter,
    start: Value,
    step: Callable,
    call: Call,
  ) => tryFold(items.reversed(), start, step, call),
});
