/** The methods of `Itertools` that make another iterator. */
import { Set as ValueSet } from "immutable";
import { tuple } from "../../../datalog/term.js";
import { constructorOf, enumeration, type Call, type Table } from "../../../rust/library.js";
import { partialCompare, signOf } from "../../../rust/runtime/compare.js";
import { Iter, itemOf } from "../../../rust/runtime/iterator.js";
import {
  panic,
  Sequence,
  Slot,
  type Callable,
  type Data,
  type Value,
} from "../../../rust/runtime/value.js";
import { argsOf } from "../../../rust/types/type.js";
import { itemsOf, type Test } from "../../std/iter/arguments.js";
import { take } from "../../std/iter/counted.js";
import { enumerate, filter, filterMap, fuse, mapWhile, peekable } from "../../std/iter/cursors.js";
import { cycle } from "../../std/iter/joined.js";
import { ok } from "../../std/result.js";
import * as sequences from "./sequences.js";

export const positionType = enumeration(
  "itertools::Position",
  { First: [], Middle: [], Last: [], Only: [] },
  { lacks: ["Default", "Display", "Hash", "Ord", "PartialOrd"] },
);

/** The size of the tuple `T`. */
export const arity = (call: Call) => argsOf(call.type("T")).length;

/** An iterator that owns `sources`, and yields what the generator does. */
function lazily(sources: readonly Iter[], items: Iterable<Value>): Iter {
  const generated = Iter.from(items);
  const adapter = Iter.over(sources, { pull: (setting) => generated.within(setting).pull() });
  adapter.callsOwn = false;
  return adapter;
}

/** Makes a body from a generator over the receiver. */
const generating =
  <A extends unknown[]>(generate: (items: Iter, ...rest: A) => Iterable<Value>) =>
  (items: Iter, ...rest: A) =>
    lazily([items], generate(items, ...rest));

/** The same for a method whose first argument is the iterable `J`. */
function combining(generate: (left: Iter, right: Iter, closure: Callable) => Iterable<Value>) {
  return (
    left: Iter,
    other: Value,
    closureOrCall: Callable | Call,
    call = closureOrCall as Call,
  ) => {
    const right = itemsOf(other, "J", call);
    return lazily([left, right], generate(left, right, closureOrCall as Callable));
  };
}

/** Keeps the items whose key has been seen just so many times before. */
function occurrence(items: Iter, earlier: 0 | 1, keyOf = (item: Value) => item): Iter {
  const seen = [ValueSet<Value>().asMutable(), ValueSet<Value>().asMutable()];
  const kept = filter(items.byRef(), (item) => {
    const key = keyOf(item);
    const times = seen.findIndex((keys) => !keys.has(key));
    seen[times]?.add(key);
    return times === earlier;
  });
  return lazily([items], kept);
}

function* vectors(selections: Iterable<Value[]>): sequences.Items {
  for (const selection of selections) yield new Sequence(selection);
}

const selecting = (kind: Parameters<typeof sequences.selections>[2]) =>
  generating((items, size: bigint) =>
    vectors(sequences.selections(fuse(items), Number(size), kind)),
  );

function* powerset(items: Iter): sequences.Items {
  const [source, pool] = [fuse(items), [] as Value[]];
  for (let size = 0; size <= pool.length + 1; size++)
    yield* vectors(sequences.selections(source, size, "combinations", pool));
}

function* withPosition(items: Iter): sequences.Items {
  const source = peekable(fuse(items));
  let isFirst = true;
  for (const item of source) {
    const names = source.peek() ? ["Middle", "First"] : ["Last", "Only"];
    yield tuple(constructorOf(positionType, names[Number(isFirst)])(), item);
    isFirst = false;
  }
}

function* multiProduct(sources: readonly Iter[], chosen: readonly Value[] = []): sequences.Items {
  if (chosen.length === sources.length) return yield new Sequence(chosen);
  for (const item of sources[chosen.length].clone())
    yield* multiProduct(sources, [...chosen, item]);
}

const merging = (isFirst: Test, left: Iter, right: Iter) =>
  sequences.mergeJoined(
    fuse(left),
    fuse(right),
    (a, b) => (isFirst(a, b) ? -1 : 1),
    (a, b) => (a ?? b) as Value,
  );

function kmerge(items: Iter, isLess: Test, call: Call): Iter {
  const sources = items.map((inner) => itemsOf(inner, "J", call)) as Iterable<Iter>;
  return lazily([], sequences.merged(sources, isLess));
}

const chunkBy = generating(function* (items, keyOf: Callable) {
  for (const group of sequences.groups(items, keyOf, true)) yield tuple(...group);
});

function chunks(items: Iter, size: bigint): Iter {
  if (size === 0n) panic("assertion failed: size != 0");
  let index = 0n;
  const groups = sequences.groups(items, () => index++ / size, false);
  return lazily(
    [items],
    (function* () {
      for (const [, group] of groups) yield group;
    })(),
  );
}

const item = "Self::Item";
const alike = `impl FnMut(&${item}, &${item}) -> bool`;
const other = `where J: IntoIterator<Item = ${item}>`;
const tupleOfItems = `where T: HomogeneousTuple<Item = ${item}>`;
const ofResults = "where Self: Iterator<Item = Result<T, E>>";
const nested = "where Self: Iterator<Item = J>, J: IntoIterator";

export const adapters: Table = {
  [`interleave<J>(self, J) -> Iter<${item}> ${other}`]: combining((a, b) =>
    sequences.interleaved(fuse(a), fuse(b), false),
  ),
  [`interleave_shortest<J>(self, J) -> Iter<${item}> ${other}`]: combining((a, b) =>
    sequences.interleaved(a, b, true),
  ),
  [`intersperse(self, ${item}) -> Iter<${item}>`]: generating((items, separator: Value) =>
    sequences.interspersed(items, () => items.cloneItem(separator)),
  ),
  [`intersperse_with(self, impl FnMut() -> ${item}) -> Iter<${item}>`]: generating(
    (items, make: Callable) => sequences.interspersed(items, make),
  ),
  [`zip_longest<J>(self, J) -> Iter<EitherOrBoth<${item}, J::Item>> where J: IntoIterator`]:
    combining((a, b) => sequences.mergeJoined(fuse(a), fuse(b), () => 0)),
  [`zip_eq<J>(self, J) -> Iter<(${item}, J::Item)> where J: IntoIterator`]: combining(
    sequences.zippedEqually,
  ),
  [`cartesian_product<J>(self, J) -> Iter<(${item}, J::Item)> where J: IntoIterator`]: combining(
    (a, b) => sequences.product(a, b, b.clone()),
  ),
  [`multi_cartesian_product(self) -> Iter<Vec<J::Item>> ${nested}`]: generating(
    (items, call: Call) => multiProduct(Array.from(items, (inner) => itemsOf(inner, "J", call))),
  ),
  [`merge<J>(self, J) -> Iter<${item}> ${other}`]: combining((a, b) =>
    merging((x, y) => partialCompare(x, y) <= 0, a, b),
  ),
  [`merge_by<J>(self, J, ${alike}) -> Iter<${item}> ${other}`]: combining((a, b, isFirst) =>
    merging(isFirst as Test, a, b),
  ),
  [`merge_join_by<J>(self, J, impl FnMut(&${item}, &J::Item) -> Ordering) -> Iter<EitherOrBoth<${item}, J::Item>> where J: IntoIterator`]:
    combining((a, b, order) =>
      sequences.mergeJoined(fuse(a), fuse(b), (x, y) => signOf(order(x, y))),
    ),
  [`kmerge(self) -> Iter<J::Item> ${nested}`]: (items: Iter, call: Call) =>
    kmerge(items, (a, b) => partialCompare(a, b) < 0, call),
  [`kmerge_by(self, impl FnMut(&J::Item, &J::Item) -> bool) -> Iter<J::Item> ${nested}`]: kmerge,

  [`chunk_by<K>(self, impl FnMut(&${item}) -> K) -> Groups<(K, Iter<${item}>)>`]: chunkBy,
  [`group_by<K>(self, impl FnMut(&${item}) -> K) -> Groups<(K, Iter<${item}>)>`]: chunkBy,
  [`chunks(self, usize) -> Groups<Iter<${item}>>`]: chunks,
  [`batching<B>(self, impl FnMut(&mut Iter<${item}>) -> Option<B>) -> Iter<B>`]: (
    items: Iter,
    next: Callable,
  ) =>
    Iter.over([items], {
      pull: ({ step }) => (step?.(), itemOf(next(new Slot(items)))),
      hint: () => [0n, undefined],
    }),
  [`tuples<T>(self) -> Iter<T> ${tupleOfItems}`]: generating((items, call: Call) =>
    sequences.tuples(items, arity(call)),
  ),
  [`tuple_windows<T>(self) -> Iter<T> ${tupleOfItems}`]: generating((items, call: Call) =>
    sequences.windows(items, arity(call)),
  ),
  [`circular_tuple_windows<T>(self) -> Iter<T> ${tupleOfItems}`]: (items: Iter, call: Call) => {
    const length = items.len();
    return take(
      Iter.from(
        sequences.windows(
          cycle(items, () => call.run.step()),
          arity(call),
        ),
      ),
      length,
    );
  },
  [`tuple_combinations<T>(self) -> Iter<T> ${tupleOfItems}`]: generating(function* (
    items,
    call: Call,
  ) {
    for (const chosen of sequences.selections(fuse(items), arity(call), "combinations"))
      yield tuple(...chosen);
  }),
  [`combinations(self, usize) -> Iter<Vec<${item}>>`]: selecting("combinations"),
  [`combinations_with_replacement(self, usize) -> Iter<Vec<${item}>>`]:
    selecting("with replacement"),
  [`permutations(self, usize) -> Iter<Vec<${item}>>`]: selecting("permutations"),
  [`powerset(self) -> Iter<Vec<${item}>>`]: generating(powerset),

  [`coalesce(self, impl FnMut(${item}, ${item}) -> Result<${item}, (${item}, ${item})>) -> Iter<${item}>`]:
    generating((items, join: Callable) =>
      sequences.coalesced(items, (a, b) => {
        const { name, args } = join(a, b) as Data;
        return name === "Ok" ? args : (args[0] as Data).args;
      }),
    ),
  [`dedup(self) -> Iter<${item}>`]: generating((items) => sequences.deduplicated(items)),
  [`dedup_by(self, ${alike}) -> Iter<${item}>`]: generating((items, test: Test) =>
    sequences.deduplicated(items, test),
  ),
  [`dedup_with_count(self) -> Iter<(usize, ${item})>`]: generating((items) =>
    sequences.counted(items),
  ),
  [`dedup_by_with_count(self, ${alike}) -> Iter<(usize, ${item})>`]: generating(
    (items, test: Test) => sequences.counted(items, test),
  ),
  [`unique(self) -> Iter<${item}>`]: (items: Iter) => occurrence(items, 0),
  [`unique_by<K>(self, impl FnMut(&${item}) -> K) -> Iter<${item}>`]: (
    items: Iter,
    key: Callable,
  ) => occurrence(items, 0, key),
  [`duplicates(self) -> Iter<${item}>`]: (items: Iter) => occurrence(items, 1),
  [`duplicates_by<K>(self, impl FnMut(&${item}) -> K) -> Iter<${item}>`]: (
    items: Iter,
    key: Callable,
  ) => occurrence(items, 1, key),

  [`with_position(self) -> Iter<(itertools::Position, ${item})>`]: generating(withPosition),
  [`positions(self, impl FnMut(${item}) -> bool) -> Iter<usize>`]: (items: Iter, test: Test) =>
    filterMap(enumerate(items), (pair) =>
      test((pair as Data).args[1]) ? (pair as Data).args[0] : undefined,
    ),
  [`update(self, impl FnMut(&mut ${item})) -> Iter<${item}>`]: (items: Iter, change: Callable) =>
    items.map((value) => {
      const slot = new Slot(value);
      change(slot);
      return slot.get();
    }),
  [`take_while_inclusive(self, impl FnMut(&${item}) -> bool) -> Iter<${item}>`]: generating(
    function* (items, test: Test) {
      for (const value of items) {
        const goesOn = test(value);
        yield value;
        if (!goesOn) return;
      }
    },
  ),
  [`pad_using(self, usize, impl FnMut(usize) -> ${item}) -> Iter<${item}>`]: generating(function* (
    items,
    least: bigint,
    make: Callable,
  ) {
    let length = 0n;
    for (const value of items) yield (length++, value);
    while (length < least) yield make(length++);
  }),
  "while_some(self) -> Iter<T> where Self: Iterator<Item = Option<T>>": (items: Iter) =>
    mapWhile(items, itemOf),
  [`map_into<R>(self) -> Iter<R> where ${item}: Into<R>`]: (items: Iter, call: Call) =>
    items.map((value) => call.resolve(`<${item} as Into<R>>::into`)(value)),
  [`map_ok<U>(self, impl FnMut(T) -> U) -> Iter<Result<U, E>> ${ofResults}`]: (
    items: Iter,
    change: Callable,
  ) =>
    items.map((outcome) =>
      itemOf(outcome) === undefined ? outcome : ok(change((outcome as Data).args[0])),
    ),
  [`filter_ok(self, impl FnMut(&T) -> bool) -> Iter<Result<T, E>> ${ofResults}`]: (
    items: Iter,
    test: Test,
  ) => filter(items, (outcome) => itemOf(outcome) === undefined || test((outcome as Data).args[0])),
  [`peeking_take_while(&mut self, impl FnMut(&${item}) -> bool) -> Iter<${item}>`]: (
    items: Iter,
    test: Test,
  ) =>
    new Iter({
      pull() {
        const next = items.peek();
        return next && test(next.get()) ? items.pull() : undefined;
      },
    }),
};
