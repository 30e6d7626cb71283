/** `HashSet` and `BTreeSet`. */
import {
  alias,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
  type Table,
} from "../../../rust/library.js";
import { compare } from "../../../rust/runtime/compare.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { isInsertPutOff } from "../../../rust/runtime/turns.js";
import type { Place, Value } from "../../../rust/runtime/value.js";
import { discard, dropperOf } from "../discard.js";
import { checkSize, type Test } from "../iter/arguments.js";
import { filterMap, peekable } from "../iter/cursors.js";
import { chain } from "../iter/joined.js";
import { boundsOf } from "../iter/range.js";
import { option } from "../option.js";
import { keyOf, SetValue } from "./keyed.js";
import {
  commonMethods,
  extractIf,
  hashMethods,
  keyedImpls,
  retain,
  take,
  takeFound,
  toInsert,
  treeMethods,
  type KeyedType,
} from "./keyed-methods.js";
import { lookUp, tryKey } from "./own-keys.js";
import { HashStore, TreeStore } from "./store.js";

type SetPlace = Place<SetValue>;
/** How two iterators with no item in common are put together. */
type Combine = (left: Iter, right: Iter) => Iter;

const emptyHashSet = ({ run }: Call) => new SetValue(new HashStore(run.choices));
const emptyBTreeSet = () => new SetValue(new TreeStore());

function setType(type: string, empty: (call: Call) => SetValue): KeyedType<SetValue> {
  return { type, item: "K", borrowed: "&K", empty, insert: added };
}

function added(set: SetValue, item: Value, call: Call): SetValue {
  const grown = set.add(item);
  if (grown.size === set.size) discard(item, "K", call);
  return grown;
}

const hashSet = setType("HashSet<K>", emptyHashSet);
const btreeSet = setType("BTreeSet<K>", emptyBTreeSet);

const membersOf = (set: SetValue) => Array.from(set.store.unordered(), keyOf);
const isSubset = (a: SetValue, b: SetValue, { run }: Call) =>
  a.size <= b.size && membersOf(a).every((item) => (run.step(), b.has(item)));

function insert(place: SetPlace, item: Value, call: Call): boolean {
  if (!dropperOf("K", call) && isInsertPutOff(place, (set) => set.add(item))) return true;
  const { size } = place.get();
  tryKey(place.get(), item, call);
  place.update((set) => added(set, item, call));
  checkSize(place.get().size, call);
  return place.get().size > size;
}

const setMethods: Table = {
  "insert(&mut self, K) -> bool": insert,
  "replace(&mut self, K) -> Option<K>": (place: SetPlace, item: Value, call: Call) => {
    const old = take(place, item);
    insert(place, item, call);
    return option(old?.args[0]);
  },
  "contains<Q>(&self, &Q) -> bool where K: Borrow<Q>": (set: SetValue, item: Value, call: Call) =>
    lookUp(set, item, call) !== undefined,
  "get<Q>(&self, &Q) -> Option<&K> where K: Borrow<Q>": (set: SetValue, item: Value, call: Call) =>
    option(lookUp(set, item, call)?.args[0]),
  "remove<Q>(&mut self, &Q) -> bool where K: Borrow<Q>": (
    place: SetPlace,
    item: Value,
    call: Call,
  ) => {
    const entry = takeFound(place, item, call);
    if (entry) discard(keyOf(entry), "K", call);
    return entry !== undefined;
  },
  "take<Q>(&mut self, &Q) -> Option<K> where K: Borrow<Q>": (
    place: SetPlace,
    item: Value,
    call: Call,
  ) => option(takeFound(place, item, call)?.args[0]),
  "retain(&mut self, impl FnMut(&K) -> bool)": (place: SetPlace, keep: Test, call: Call) =>
    retain(place, (entry) => keep(keyOf(entry)), call),
  "is_subset(&self, &Self) -> bool": isSubset,
  "is_superset(&self, &Self) -> bool": (a: SetValue, b: SetValue, call: Call) =>
    isSubset(b, a, call),
  "is_disjoint(&self, &Self) -> bool": (a: SetValue, b: SetValue, { run }: Call) => {
    const [smaller, larger] = b.size < a.size ? [b, a] : [a, b];
    return !membersOf(smaller).some((item) => (run.step(), larger.has(item)));
  },
};

function difference(a: SetValue, b: SetValue): Iter {
  return filterMap(a.iterate(), (item) => (b.has(item) ? undefined : item));
}

/** Which set an item comes from shows if `==` ignores a part of it. A hash set uses the smaller. */
function intersection(a: SetValue, b: SetValue): Iter {
  const usesSecond = a.store instanceof TreeStore ? b.size <= a.size / 16 : b.size < a.size;
  const [walked, other] = usesSecond ? [b, a] : [a, b];
  return filterMap(walked.iterate(), (item) => (other.has(item) ? item : undefined));
}

/** A hash set yields the larger set first. */
function union(a: SetValue, b: SetValue, combine: Combine): Iter {
  const [first, second] = a.store instanceof HashStore && a.size < b.size ? [b, a] : [a, b];
  return combine(first.iterate(), difference(second, first));
}

function merged(first: Iter, second: Iter): Iter {
  const [left, right] = [peekable(first), peekable(second)];
  return new Iter({
    pull() {
      const [a, b] = [left.peek(), right.peek()];
      return a && (!b || compare(a, b) < 0) ? left.pull() : right.pull();
    },
    copy: () => merged(left.clone(), right.clone()),
  });
}

/** Each operation of set algebra, as a method that borrows and as an operator that clones. */
function algebra({ type, empty }: KeyedType<SetValue>, combine: Combine): Library {
  type Operation = (a: SetValue, b: SetValue) => Iter;
  const operations: readonly (readonly [string, string, Operation])[] = [
    ["union", "BitOr", (a, b) => union(a, b, combine)],
    ["intersection", "BitAnd", intersection],
    ["difference", "Sub", difference],
    ["symmetric_difference", "BitXor", (a, b) => combine(difference(a, b), difference(b, a))],
  ];
  return operations.flatMap(([name, operator, operation]) => [
    methods(type, { [`${name}(&self, &Self) -> Iter<&K>`]: operation }),
    implement(`${operator}<&${type}> for &${type}`, {
      [`type Output = ${type}`]: null,
      [operator.toLowerCase()]: (a: SetValue, b: SetValue, call: Call) => {
        const items = operation(a, b).map(call.cloner(call.type("K")));
        return [...toInsert(items, a, call)].reduce(
          (set: SetValue, item) => set.add(item),
          empty(call),
        );
      },
    }),
  ]);
}

function anySet(keyed: KeyedType<SetValue>, module: string, combine: Combine): Library {
  return [
    methods(keyed.type, { ...commonMethods(keyed), ...setMethods }),
    ...keyedImpls(keyed),
    ...algebra(keyed, combine),
    alias(`${module}::${keyed.type}`, keyed.type),
    alias(`${module}::IntoIter<K>`, "Iter<K>"),
    ...["Iter", "Range", "Union", "Intersection", "Difference"].map((name) =>
      alias(`${module}::${name}<K>`, "Iter<&K>"),
    ),
  ];
}

export const setLibrary: Library = [
  opaque("std::collections::HashSet<K>", {
    lacks: ["PartialOrd", "Ord", "Hash", "Copy", "Display"],
  }),
  opaque("std::collections::BTreeSet<K>", { lacks: ["Copy", "Display"] }),
  ...anySet(hashSet, "std::collections::hash_set", chain),
  ...anySet(btreeSet, "std::collections::btree_set", merged),
  methods(hashSet.type, {
    ...hashMethods(hashSet),
    "extract_if(&mut self, impl FnMut(&K) -> bool) -> Iter<K>": (
      place: SetPlace,
      picks: Test,
      call: Call,
    ) => extractIf(place, place.get().store.entries(), (entry) => picks(keyOf(entry)), call),
  }),
  methods(btreeSet.type, {
    ...treeMethods(btreeSet),
    "extract_if(&mut self, impl RangeBounds<K>, impl FnMut(&K) -> bool) -> Iter<K>": (
      place: SetPlace,
      range: Value,
      picks: Test,
      call: Call,
    ) => {
      const entries = (place.get().store as TreeStore).entries(boundsOf(range));
      return extractIf(place, entries, (entry) => picks(keyOf(entry)), call);
    },
    "first(&self) -> Option<&K>": (set: SetValue) => option(set.iterate().pull()),
    "last(&self) -> Option<&K>": (set: SetValue) => option(set.iterate().pullBack()),
  }),
  alias("rustc_hash::FxHashSet<K>", hashSet.type),
];
