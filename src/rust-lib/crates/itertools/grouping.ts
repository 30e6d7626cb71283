/** The methods of `Itertools` that group items by key into a `HashMap`. */
import { Map as ValueMap } from "immutable";
import { tuple, type Compound } from "../../../datalog/term.js";
import { methods, opaque, type Call, type Library, type Table } from "../../../rust/library.js";
import { compare, signOf } from "../../../rust/runtime/compare.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { Sequence, unsupported, type Callable, type Value } from "../../../rust/runtime/value.js";
import { checkSize } from "../../std/iter/arguments.js";
import { extended } from "../../std/iter/consumers.js";

type Step<S> = (state: S | undefined, key: Value, value: Value) => S;

/** Each key with the state that `step` has built from its values. */
function aggregated<S>(pairs: Iter, step: Step<S>, call: Call): [Value, S][] {
  const positions = ValueMap<Value, number>().asMutable();
  const entries: [Value, S][] = [];
  pairs.each((pair) => {
    const [key, value] = (pair as Compound).args;
    const at = positions.get(key, entries.length);
    entries[at] = [key, step(entries.at(at)?.[1], key, value)];
    checkSize(positions.set(key, at).size, call);
  });
  return entries;
}

function hashMap(entries: readonly [Value, Value][], types: string, call: Call): Value {
  if (call.dropper(call.type(`(${types})`))) unsupported("grouping what has something to drop");
  return extended(
    `HashMap<${types}>`,
    `(${types})`,
    entries.map((entry) => tuple(...entry)),
    call,
  );
}

/** `finish` makes a value of the map from all the values of one key. */
function listed(
  pairs: Iter,
  types: string,
  call: Call,
  finish = (all: Value[]): Value => new Sequence(all),
) {
  const lists = aggregated<Value[]>(
    pairs,
    (all = [], _, value) => (checkSize(all.push(value), call), all),
    call,
  );
  return hashMap(
    lists.map(([key, all]) => [key, finish(all)]),
    types,
    call,
  );
}

const counts = (keys: Iter, key: string, call: Call) =>
  hashMap(
    aggregated<bigint>(
      keys.map((it) => tuple(it, it)),
      (seen = 0n) => seen + 1n,
      call,
    ),
    `${key}, usize`,
    call,
  );

const keyed = (items: Iter, key: Callable) => items.map((item) => tuple(key(item), item));

const ofPairs = "where Self: Iterator<Item = (K, V)>";

export const groupingMethods: Table = {
  "counts(self) -> HashMap<Self::Item, usize>": (items: Iter, call: Call) =>
    counts(items, "Self::Item", call),
  "counts_by<K>(self, impl FnMut(Self::Item) -> K) -> HashMap<K, usize>": (
    items: Iter,
    key: Callable,
    call: Call,
  ) => counts(items.map(key), "K", call),
  [`into_group_map<K, V>(self) -> HashMap<K, Vec<V>> ${ofPairs}`]: (pairs: Iter, call: Call) =>
    listed(pairs, "K, Vec<V>", call),
  "into_group_map_by<K>(self, impl FnMut(&Self::Item) -> K) -> HashMap<K, Vec<Self::Item>>": (
    items: Iter,
    key: Callable,
    call: Call,
  ) => listed(keyed(items, key), "K, Vec<Self::Item>", call),
  [`into_grouping_map<K, V>(self) -> GroupingMap<K, V> ${ofPairs}`]: (pairs: Iter) => pairs,
  "into_grouping_map_by<K>(self, impl FnMut(&Self::Item) -> K) -> GroupingMap<K, Self::Item>": (
    items: Iter,
    key: Callable,
  ) => keyed(items, key),
};

function reduced(pairs: Iter, step: Callable, call: Call): Value {
  const next: Step<Value> = (state, key, value) =>
    state === undefined ? value : step(state, key, value);
  return hashMap(aggregated(pairs, next, call), "K, V", call);
}

function extremes(name: "min" | "max"): Table {
  const best = (pairs: Iter, order: (key: Value, a: Value, b: Value) => number, call: Call) =>
    reduced(pairs, (a, key, b) => (order(key, a, b) > 0 === (name === "max") ? a : b), call);
  return {
    [`${name}(self) -> HashMap<K, V>`]: (pairs: Iter, call: Call) =>
      best(pairs, (_, a, b) => compare(a, b), call),
    [`${name}_by(self, impl FnMut(&K, &V, &V) -> Ordering) -> HashMap<K, V>`]: (
      pairs: Iter,
      order: Callable,
      call: Call,
    ) => best(pairs, (key, a, b) => signOf(order(key, a, b)), call),
    [`${name}_by_key(self, impl FnMut(&K, &V) -> C) -> HashMap<K, V>`]: (
      pairs: Iter,
      rank: Callable,
      call: Call,
    ) => best(pairs, (key, a, b) => compare(rank(key, a), rank(key, b)), call),
  };
}

const combining = (path: string) => (pairs: Iter, call: Call) =>
  reduced(pairs, (a, _, b) => call.resolve(path)(a, b), call);

/** A `GroupingMap` is held as the iterator of its pairs. */
export const groupingMapLibrary: Library = [
  opaque("itertools::GroupingMap<K, V>", {
    lacks: ["Copy", "Clone", "Debug", "Display"],
    drops: true,
  }),
  methods("GroupingMap<K, V>", {
    "fold(self, R, impl FnMut(R, &K, V) -> R) -> HashMap<K, R>": (
      pairs: Iter,
      start: Value,
      step: Callable,
      call: Call,
    ) => {
      const clone = call.cloner(call.type("R"));
      const next: Step<Value> = (state, key, value) => step(state ?? clone(start), key, value);
      return hashMap(aggregated(pairs, next, call), "K, R", call);
    },
    "reduce(self, impl FnMut(V, &K, V) -> V) -> HashMap<K, V>": reduced,
    "collect<C>(self) -> HashMap<K, C> where C: Extend<V>": (pairs: Iter, call: Call) =>
      listed(pairs, "K, C", call, (all) => extended("C", "V", all, call)),
    "sum(self) -> HashMap<K, V>": combining("<V as Add<V>>::add"),
    "product(self) -> HashMap<K, V>": combining("<V as Mul<V>>::mul"),
    ...extremes("min"),
    ...extremes("max"),
  }),
];
