/** Sorting and binary search. */
import type { Choices } from "../../../world/choices.js";
import type { Call, Table } from "../../../rust/library.js";
import { compare, partialCompare, signOf } from "../../../rust/runtime/compare.js";
import { iterate } from "../../../rust/runtime/iterator.js";
import { inAnyOrder, OpenSequence, sequenceOf, shuffleOf } from "../../../rust/runtime/shuffle.js";
import { unit, type Sequence, type Callable, type Value } from "../../../rust/runtime/value.js";
import type { Test } from "../iter/arguments.js";
import { isSorted } from "../iter/consumers.js";
import { err, ok } from "../result.js";
import { identical } from "./identical.js";
import { ranked, type Less } from "./ranking.js";
import { change } from "./sequence.js";
import type { SequencePlace } from "./slice-index.js";

/** Rust sorts this many items by insertion, so a closure that prints sees the same calls here. */
const shortLength = 20;

function sorted(items: Iterable<Value>, less: Less): Value[] {
  const order = [...items];
  if (order.length > shortLength)
    return order.sort((a, b) => (less(a, b) ? -1 : Number(less(b, a))));
  for (let next = 1; next < order.length; next++) {
    for (let i = next; i > 0 && less(order[i], order[i - 1]); i--) {
      [order[i - 1], order[i]] = [order[i], order[i - 1]];
    }
  }
  return order;
}

/** Puts each run of tied items of a sorted array in any order. */
function withOpenTies(order: readonly Value[], less: Less, choices: Choices): Value[] {
  const runs: Value[][] = [];
  order.forEach((item, i) => {
    if (i > 0 && (identical(order[i - 1], item) || !less(order[i - 1], item)))
      runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs.flatMap((run) =>
    run.every((item) => identical(item, run[0]))
      ? run
      : choices.permute(run, "ties in an unstable sort"),
  );
}

/** The runs of tied items of a sequence whose order is still open. */
function openTiesOf(place: SequencePlace, less: Less, { run }: Call) {
  const sequence = place.get();
  const isOpen = sequence instanceof OpenSequence && sequence.isOpen;
  return isOpen ? ranked(sequence.shuffles, less, run) : undefined;
}

function sortStably(place: SequencePlace, less: Less, call: Call): void {
  const ties = openTiesOf(place, less, call);
  if (ties) place.set(sequenceOf(ties.flat()));
  else change(place, (items) => sorted(items, less));
}

function sortUnstably(place: SequencePlace, less: Less, call: Call): void {
  const ties = openTiesOf(place, less, call);
  if (!ties)
    return change(place, (items) => withOpenTies(sorted(items, less), less, call.run.choices));
  const shuffles = ties.flatMap((tied) => {
    const items = inAnyOrder(tied);
    const areAlike = items.every((item) => identical(item, items[0]));
    return areAlike ? tied : shuffleOf(items, tied[0].order.foresight);
  });
  place.set(sequenceOf(shuffles));
}

const naturally: Less = (a, b) => partialCompare(a, b) < 0;
const by =
  (order: Callable): Less =>
  (a, b) =>
    signOf(order(a, b)) < 0;
const byKey =
  (key: Callable): Less =>
  (a, b) =>
    naturally(key(a), key(b));

function sortByCachedKey(place: SequencePlace, key: Callable): void {
  if (place.get().items.size < 2) return;
  change(place, (items) => items.sortBy((item) => key(item), partialCompare));
}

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
  ) => sortStably(place, byKey(key), call),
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
  ) => sortUnstably(place, byKey(key), call),
  "is_sorted(&self) -> bool": (items: Sequence) => isSorted(iterate(items)),
  "is_sorted_by(&self, impl FnMut(&T, &T) -> bool) -> bool": (items: Sequence, inOrder: Test) =>
    isSorted(iterate(items), inOrder),
  "is_sorted_by_key<K>(&self, impl FnMut(&T) -> K) -> bool": (items: Sequence, key: Callable) =>
    isSorted(iterate(items).map(key)),
};

/** How many items at the front pass a test that none of the rest pass. */
function partitionPoint({ items }: Sequence, test: Test): number {
  if (items.size === 0) return 0;
  let base = 0;
  for (let size = items.size; size > 1; size -= size >> 1) {
    if (test(items.get(base + (size >> 1), unit))) base += size >> 1;
  }
  return test(items.get(base, unit)) ? base + 1 : base;
}

/** Any match may be the answer. The first option is the last match, which Rust finds today. */
function binarySearch(sequence: Sequence, probe: (item: Value) => number, { run }: Call): Value {
  let lastSign = 1;
  const end = partitionPoint(sequence, (item) => (lastSign = probe(item)) <= 0);
  if (lastSign !== 0) return err(BigInt(end));
  const matches = end - partitionPoint(sequence, (item) => probe(item) < 0);
  const back = matches > 1 ? run.choices.pick(matches, "the match that a binary search finds") : 0;
  return ok(BigInt(end - 1 - back));
}

export const searchMethods: Table = {
  "binary_search(&self, &T) -> Result<usize, usize>": (
    items: Sequence,
    wanted: Value,
    call: Call,
  ) => binarySearch(items, (item) => compare(item, wanted), call),
  "binary_search_by(&self, impl FnMut(&T) -> Ordering) -> Result<usize, usize>": (
    items: Sequence,
    probe: Callable,
    call: Call,
  ) => binarySearch(items, (item) => signOf(probe(item)), call),
  "binary_search_by_key<B>(&self, &B, impl FnMut(&T) -> B) -> Result<usize, usize>": (
    items: Sequence,
    wanted: Value,
    key: Callable,
    call: Call,
  ) => binarySearch(items, (item) => compare(key(item), wanted), call),
  "partition_point(&self, impl FnMut(&T) -> bool) -> usize": (items: Sequence, test: Test) =>
    BigInt(partitionPoint(items, test)),
};
