/** Sorting and selection. */
import { tuple, type Compound } from "../../../datalog/term.js";
import type { Run } from "../../../world/run.js";
import type { Call, Table } from "../../../rust/library.js";
import { isOrdered, partialCompare, signOf } from "../../../rust/runtime/compare.js";
import { madeInTurn } from "../../../rust/runtime/drop.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { inAnyOrder, OpenSequence, sequenceOf, shuffleOf } from "../../../rust/runtime/shuffle.js";
import { ifPure } from "../../../rust/runtime/rehearsal.js";
import { unobserved } from "../../../rust/runtime/unobserved.js";
import {
  itemPlace,
  panic,
  slicePlace,
  unsupported,
  type Sequence,
  type Callable,
  type Value,
} from "../../../rust/runtime/value.js";
import { discardEach, dropperOf } from "../discard.js";
import { settingOf, type Test } from "../iter/arguments.js";
import { isSorted } from "../iter/consumers.js";
import { identical } from "./identical.js";
import { ranked, type Less } from "./ranking.js";
import { change, swap } from "./sequence.js";
import type { SequencePlace } from "./slice-index.js";

/** Rust sorts this many items by insertion, so a closure that prints sees the same calls here. */
const shortLength = 20;

function sortedByInsertion(items: Iterable<Value>, less: Less): Value[] {
  const order = [...items];
  for (let next = 1; next < order.length; next++) {
    for (let i = next; i > 0 && less(order[i], order[i - 1]); i--) {
      [order[i - 1], order[i]] = [order[i], order[i - 1]];
    }
  }
  return order;
}

/** Whether each item stands right with the two before it, as it would under a total order. */
function isConsistent(order: readonly Value[], less: Less): boolean {
  const standsAfter = (item: Value, earlier: Value | undefined) =>
    earlier === undefined || identical(item, earlier) || !less(item, earlier);
  return order.every(
    (item, i) => standsAfter(item, order[i - 1]) && standsAfter(item, order[i - 2]),
  );
}

export function sorted(items: Iterable<Value>, less: Less, run: Run, most = shortLength): Value[] {
  const all = [...items];
  const counted: Less = (a, b) => (run.step(), less(a, b));
  if (all.length <= most) return sortedByInsertion(all, counted);
  return unobserved(run, `the comparator of a sort of more than ${most} items`, () => {
    const order = all.toSorted((a, b) => (counted(a, b) ? -1 : Number(less(b, a))));
    return isConsistent(order, less)
      ? order
      : unsupported("a long sort by what is not a total order");
  });
}

function runsOfTies(order: readonly Value[], less: Less): Value[][] {
  const runs: Value[][] = [];
  order.forEach((item, i) => {
    if (i > 0 && (identical(order[i - 1], item) || !less(order[i - 1], item)))
      runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

/** Puts each run of tied items in any order. To find them takes calls that Rust does not make. */
function withOpenTies(order: readonly Value[], less: Less, run: Run): readonly Value[] {
  const about = "ties in an unstable sort";
  const runs = ifPure(run, () => runsOfTies(order, less));
  if (!runs) return (run.choices.forgo?.(about), order);
  return runs.flatMap((tied) =>
    tied.every((item) => identical(item, tied[0])) ? tied : run.choices.permute(tied, about),
  );
}

/** The runs of tied items of a sequence whose order is still open. */
function openTiesOf(place: SequencePlace, less: Less, { run }: Call) {
  const sequence = place.get();
  const isOpen = sequence instanceof OpenSequence && sequence.isOpen;
  return isOpen ? ranked(sequence.shuffles, less, run) : undefined;
}

export function sortStably(place: SequencePlace, less: Less, call: Call): void {
  const ties = openTiesOf(place, less, call);
  if (ties) place.set(sequenceOf(ties.flat()));
  else change(place, (items) => sorted(items, less, call.run));
}

export function sortUnstably(place: SequencePlace, less: Less, call: Call): void {
  const ties = openTiesOf(place, less, call);
  if (!ties)
    return change(place, (items) => withOpenTies(sorted(items, less, call.run), less, call.run));
  const shuffles = ties.flatMap((tied) => {
    const items = inAnyOrder(tied);
    const areAlike = items.every((item) => identical(item, items[0]));
    return areAlike ? tied : shuffleOf(items, tied[0].order.foresight);
  });
  place.set(sequenceOf(shuffles));
}

export const naturally: Less = (a, b) => isOrdered(a, "<", b);
export const by =
  (order: Callable): Less =>
  (a, b) =>
    signOf(order(a, b)) < 0;

export function byKey(key: Callable, call: Call): Less {
  if (!dropperOf("K", call)) return (a, b) => naturally(key(a), key(b));
  return (a, b) => {
    const keys = [key(a), key(b)];
    const isLess = naturally(keys[0], keys[1]);
    discardEach(keys.reverse(), "K", call);
    return isLess;
  };
}

export function sortByCachedKey(place: SequencePlace, key: Callable, call: Call): void {
  if (place.get().size < 2) return;
  const items = place.get().items.toArray();
  const keys = madeInTurn(
    items.length,
    (i) => key(items[i]),
    (made) => discardEach(made, "K", call),
  );
  const keyed = items.map((item, i) => tuple(keys[i], item));
  const part = (pair: Value, i: number) => (pair as Compound).args[i];
  const order = sorted(keyed, (a, b) => partialCompare(part(a, 0), part(b, 0)) < 0, call.run);
  change(place, () => order.map((pair) => part(pair, 1)));
  discardEach(
    order.map((pair) => part(pair, 0)),
    "K",
    call,
  );
}

/** Rust finds either end by one pass, and anything else in so few items by sorting them. */
const shortSelection = 16;

function selectNth(place: SequencePlace, index: bigint, less: Less, { run }: Call): Value {
  const [items, at] = [place.get().items.toArray(), Number(index)];
  if (at >= items.length)
    panic(`partition_at_index index ${index} greater than length of slice ${items.length}`);
  if (at === 0 || at === items.length - 1) {
    const beats: Less = at === 0 ? less : (a, b) => less(b, a);
    const better = (best: number, item: Value, i: number) => (
      run.step(),
      i > 0 && beats(item, items[best]) ? i : best
    );
    swap(place, items.reduce(better, 0), at);
  } else change(place, () => sorted(items, less, run, shortSelection));
  if (items.length > 1) run.choices.forgo?.("the order that a selection leaves");
  return tuple(
    slicePlace(place, 0, at),
    itemPlace(place, at),
    slicePlace(place, at + 1, items.length),
  );
}

const selection = "(&mut [T], &mut T, &mut [T])";

export const sortMethods: Table = {
  "sort(&mut self) where T: Ord": (place: SequencePlace, call: Call) =>
    sortStably(place, naturally, call),
  "sort_by(&mut self, impl FnMut(&T, &T) -> Ordering)": (
    place: SequencePlace,
    order: Callable,
    call: Call,
  ) => sortStably(place, by(order), call),
  "sort_by_key<K>(&mut self, impl FnMut(&T) -> K)": (
    place: SequencePlace,
    key: Callable,
    call: Call,
  ) => sortStably(place, byKey(key, call), call),
  "sort_by_cached_key<K>(&mut self, impl FnMut(&T) -> K)": sortByCachedKey,
  "sort_unstable(&mut self) where T: Ord": (place: SequencePlace, call: Call) =>
    sortUnstably(place, naturally, call),
  "sort_unstable_by(&mut self, impl FnMut(&T, &T) -> Ordering)": (
    place: SequencePlace,
    order: Callable,
    call: Call,
  ) => sortUnstably(place, by(order), call),
  "sort_unstable_by_key<K>(&mut self, impl FnMut(&T) -> K)": (
    place: SequencePlace,
    key: Callable,
    call: Call,
  ) => sortUnstably(place, byKey(key, call), call),
  [`select_nth_unstable(&mut self, usize) -> ${selection}`]: (
    place: SequencePlace,
    index: bigint,
    call: Call,
  ) => selectNth(place, index, naturally, call),
  [`select_nth_unstable_by(&mut self, usize, impl FnMut(&T, &T) -> Ordering) -> ${selection}`]: (
    place: SequencePlace,
    index: bigint,
    order: Callable,
    call: Call,
  ) => selectNth(place, index, by(order), call),
  [`select_nth_unstable_by_key<K>(&mut self, usize, impl FnMut(&T) -> K) -> ${selection}`]: (
    place: SequencePlace,
    index: bigint,
    key: Callable,
    call: Call,
  ) => selectNth(place, index, byKey(key, call), call),
  "is_sorted(&self) -> bool": (items: Sequence) => isSorted(iterate(items)),
  "is_sorted_by(&self, impl FnMut(&T, &T) -> bool) -> bool": (items: Sequence, inOrder: Test) =>
    isSorted(iterate(items), inOrder),
  "is_sorted_by_key<K>(&self, impl FnMut(&T) -> K) -> bool": (
    items: Sequence,
    key: Callable,
    call: Call,
  ) => isSorted(iterate(items).map(key).within(settingOf("K", call))),
};
