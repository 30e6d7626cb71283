/** `HashMap` and `BTreeMap`. */
import {
  alias,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../../rust/library.js";
import { iterate } from "../../../rust/runtime/iterator.js";
import { isInsertPutOff } from "../../../rust/runtime/turns.js";
import { panic, type Place, type Value } from "../../../rust/runtime/value.js";
import { checkSize, type Test } from "../iter/arguments.js";
import { iterable } from "../iter/iterator.js";
import { none, option } from "../option.js";
import { entryLibrary, occupiedEntry } from "./entry.js";
import { keyOf, MapValue, mutableEntry, valueOf, valuePlace } from "./keyed.js";
import {
  commonMethods,
  entriesIn,
  hashMethods,
  keyedImpls,
  retain,
  take,
  treeMethods,
  type KeyedType,
} from "./keyed-methods.js";
import { HashStore, TreeStore } from "./store.js";

type MapPlace = Place<MapValue>;

const emptyHashMap = ({ run }: Call) => new MapValue(new HashStore(run.choices));
const emptyBTreeMap = () => new MapValue(new TreeStore());

function mapType(type: string, empty: (call: Call) => MapValue): KeyedType<MapValue> {
  const insert = (map: MapValue, entry: Value) => map.set(keyOf(entry), valueOf(entry));
  return { type, item: "(K, V)", borrowed: "(&K, &V)", empty, insert };
}

const hashMap = mapType("HashMap<K, V>", emptyHashMap);
const btreeMap = mapType("BTreeMap<K, V>", emptyBTreeMap);

const mapMethods = {
  "insert(&mut self, K, V) -> Option<V>": (
    place: MapPlace,
    key: Value,
    value: Value,
    call: Call,
  ) => {
    if (isInsertPutOff(place, (map) => map.set(key, value))) return none;
    const map = place.get();
    place.set(map.set(key, value));
    checkSize(place.get().size, call);
    return option(map.get(key));
  },
  "get<Q>(&self, &Q) -> Option<&V> where K: Borrow<Q>": (map: MapValue, key: Value) =>
    option(map.get(key)),
  "get_mut<Q>(&mut self, &Q) -> Option<&mut V> where K: Borrow<Q>": (
    place: MapPlace,
    key: Value,
  ) => {
    const entry = place.get().store.get(key);
    return option(entry && valuePlace(place, keyOf(entry)));
  },
  "get_key_value<Q>(&self, &Q) -> Option<(&K, &V)> where K: Borrow<Q>": (
    map: MapValue,
    key: Value,
  ) => option(map.store.get(key)),
  "contains_key<Q>(&self, &Q) -> bool where K: Borrow<Q>": (map: MapValue, key: Value) =>
    map.has(key),
  "remove<Q>(&mut self, &Q) -> Option<V> where K: Borrow<Q>": (place: MapPlace, key: Value) =>
    option(take(place, key)?.args[1]),
  "remove_entry<Q>(&mut self, &Q) -> Option<(K, V)> where K: Borrow<Q>": (
    place: MapPlace,
    key: Value,
  ) => option(take(place, key)),
  "retain(&mut self, impl FnMut(&K, &mut V) -> bool)": (place: MapPlace, keep: Test, call: Call) =>
    retain(place, (entry) => keep(keyOf(entry), valuePlace(place, keyOf(entry))), call),
  "iter_mut(&mut self) -> Iter<(&K, &mut V)>": iterate,
  "keys(&self) -> Iter<&K>": (map: Value) => iterate(map).map(keyOf),
  "into_keys(self) -> Iter<K>": (map: Value) => iterate(map).map(keyOf),
  "values(&self) -> Iter<&V>": (map: Value) => iterate(map).map(valueOf),
  "values_mut(&mut self) -> Iter<&mut V>": (map: Value) => iterate(map).map(valueOf),
  "into_values(self) -> Iter<V>": (map: Value) => iterate(map).map(valueOf),
};

function occupied(place: MapPlace, entry: Value | undefined): Value {
  return option(entry && occupiedEntry(place, keyOf(entry)));
}

const occupiedType = "std::collections::btree_map::OccupiedEntry<K, V>";

const btreeMapMethods = {
  "first_key_value(&self) -> Option<(&K, &V)>": (map: MapValue) => option(map.iterate().pull()),
  "last_key_value(&self) -> Option<(&K, &V)>": (map: MapValue) => option(map.iterate().pullBack()),
  [`first_entry(&mut self) -> Option<${occupiedType}>`]: (place: MapPlace) =>
    occupied(place, place.get().iterate().pull()),
  [`last_entry(&mut self) -> Option<${occupiedType}>`]: (place: MapPlace) =>
    occupied(place, place.get().iterate().pullBack()),
  "range_mut(&mut self, impl RangeBounds<K>) -> Iter<(&K, &mut V)>": (
    place: MapPlace,
    range: Value,
  ) => entriesIn(place.get(), range).map((entry) => mutableEntry(place, entry)),
};

const iteratorItems = {
  IntoIter: "(K, V)",
  Iter: "(&K, &V)",
  IterMut: "(&K, &mut V)",
  Keys: "&K",
  Values: "&V",
  ValuesMut: "&mut V",
  IntoKeys: "K",
  IntoValues: "V",
};

function anyMap(keyed: KeyedType<MapValue>, module: string): Library {
  const { type } = keyed;
  return [
    methods(type, { ...commonMethods(keyed), ...mapMethods }),
    ...keyedImpls(keyed),
    ...entryLibrary(module, type),
    iterable(`&mut ${type}`, "(&K, &mut V)"),
    implement(`Index<&Q> for ${type} where K: Borrow<Q>`, {
      "type Output = V": null,
      index: (map: MapValue, key: Value) => map.get(key) ?? panic("no entry found for key"),
    }),
    alias(`${module}::${type}`, type),
    ...Object.entries(iteratorItems).map(([name, item]) =>
      alias(`${module}::${name}<K, V>`, `Iter<${item}>`),
    ),
  ];
}

export const mapLibrary: Library = [
  opaque("std::collections::HashMap<K, V>", {
    lacks: ["PartialOrd", "Ord", "Hash", "Copy", "Display"],
  }),
  opaque("std::collections::BTreeMap<K, V>", { lacks: ["Copy", "Display"] }),
  ...anyMap(hashMap, "std::collections::hash_map"),
  ...anyMap(btreeMap, "std::collections::btree_map"),
  methods(hashMap.type, hashMethods(hashMap)),
  methods(btreeMap.type, { ...treeMethods(btreeMap), ...btreeMapMethods }),
  alias("rustc_hash::FxHashMap<K, V>", hashMap.type),
];
