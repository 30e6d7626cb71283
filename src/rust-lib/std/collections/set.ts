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
import { checkSize, type Test } from "../iter/arguments.js";
import { chain, filterMap, peekable } from "../iter/cursors.js";
import { option } from "../option.js";
import { keyOf, SetValue } from "./keyed.js";
import {
  commonMethods,
  hashMethods,
  keyedImpls,
  retain,
  take,
  toInsert,
  treeMethods,
  type KeyedType,
} from "./keyed-methods.js";
import { HashStore, TreeStore } from "./store.js";

type SetPlace = Place<SetValue>;
/** How two iterators with no item in common are put together. */
type Combine = (left: Iter, right: Iter) => Iter;

const emptyHashSet = ({ run }: Call) => new SetValue(new HashStore(run.choices));
const emptyBTreeSet = () => new SetValue(new TreeStore());

function setType(type: string, empty: (call: Call) => SetValue): KeyedType<SetValue> {
  return { type, item: "K", borrowed: "&K", empty, insert: (set, item) => set.add(item) };
}

const hashSet = setType("HashSet<K>", emptyHashSet);
const btreeSet = setType("BTreeSet<K>", emptyBTreeSet);

const membersOf = (set: SetValue) => Array.from(set.store.unordered(), keyOf);
const isSubset = (a: SetValue, b: SetValue) =>
  a.size <= b.size && membersOf(a).every((item) => b.has(item));

function insert(place: SetPlace, item: Value, call: Call): boolean {
  if (isInsertPutOff(place, (set) => set.add(item))) return true;
  const { size } = place.get();
  place.update((set) => set.add(item));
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
  "contains<Q>(&self, &Q) -> bool where K: Borrow<Q>": (set: SetValue, item: Value) =>
    set.has(item),
  "get<Q>(&self, &Q) -> Option<&K> where K: Borrow<Q>": (set: SetValue, item: Value) =>
    option(set.store.get(item)?.args[0]),
  "remove<Q>(&mut self, &Q) -> bool where K: Borrow<Q>": (place: SetPlace, item: Value) =>
    take(place, item) !== undefined,
  "take<Q>(&mut self, &Q) -> Option<K> where K: Borrow<Q>": (place: SetPlace, item: Value) =>
    option(take(place, item)?.args[0]),
  "retain(&mut self, impl FnMut(&K) -> bool)": (place: SetPlace, keep: Test, call: Call) =>
    retain(place, (entry) => keep(keyOf(entry)), call),
  "is_subset(&self, &Self) -> bool": isSubset,
  "is_superset(&self, &Self) -> bool": (a: SetValue, b: SetValue) => isSubset(b, a),
  "is_disjoint(&self, &Self) -> bool": (a: SetValue, b: SetValue) =>
    !membersOf(a).some((item) => b.has(item)),
};

function difference(a: SetValue, b: SetValue): Iter {
  return filterMap(a.iterate(), (item) => (b.has(item) ? undefined : item));
}

function intersection(a: SetValue, b: SetValue): Iter {
  const smaller = a.size <= b.size ? a : b;
  return filterMap(smaller.iterate(), (item) => (a.has(item) && b.has(item) ? item : undefined));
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
    ["union", "BitOr", (a, b) => combine(a.iterate(), difference(b, a))],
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
    alias(`${module}::Iter<K>`, "Iter<&K>"),
  ];
}

export const setLibrary: Library = [
  opaque("std::collections::HashSet<K>", {
    lacks: ["PartialOrd", "Ord", "Hash", "Copy", "Display"],
  }),
  opaque("std::collections::BTreeSet<K>", { lacks: ["Copy", "Display"] }),
  ...anySet(hashSet, "std::collections::hash_set", chain),
  ...anySet(btreeSet, "std::collections::btree_set", merged),
  methods(hashSet.type, hashMethods(hashSet)),
  methods(btreeSet.type, {
    ...treeMethods(btreeSet),
    "first(&self) -> Option<&K>": (set: SetValue) => option(set.iterate().pull()),
    "last(&self) -> Option<&K>": (set: SetValue) => option(set.iterate().pullBack()),
  }),
  alias("rustc_hash::FxHashSet<K>", hashSet.type),
];
