/** `HashMap` and `BTreeMap`. */
import { tuple } from "../../../datalog/term.js";
import {
  alias,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../../rust/library.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { isInsertPutOff } from "../../../rust/runtime/turns.js";
import { panic, Sequence, unit, type Place, type Value } from "../../../rust/runtime/value.js";
import { discard, dropperOf } from "../discard.js";
import { checkSize, settingOf, type Test } from "../iter/arguments.js";
import { iterable } from "../iter/iterator.js";
import { boundsOf } from "../iter/range.js";
import { none, option } from "../option.js";
import { entryLibrary, occupiedEntry } from "./entry.js";
import { keyOf, MapValue, mutableEntry, valueOf, valuePlace } from "./keyed.js";
import {
  commonMethods,
  entriesIn,
  extractIf,
  hashMethods,
  keyedImpls,
  retain,
  takeFound,
  treeMethods,
  type KeyedType,
} from "./keyed-methods.js";
import { lookUp, tryKey } from "./own-keys.js";
import { HashStore, TreeStore } from "./store.js";

type MapPlace = Place<MapValue>;

const emptyHashMap = ({ run }: Call) => new MapValue(new HashStore(run.choices));
const emptyBTreeMap = () => new MapValue(new TreeStore());

function mapType(type: string, empty: (call: Call) => MapValue): KeyedType<MapValue> {
  function insert(map: MapValue, entry: Value, call: Call): MapValue {
    const old = dropperOf("(K, V)", call) && map.get(keyOf(entry));
    const grown = map.set(keyOf(entry), valueOf(entry));
    if (old !== undefined) discard(tuple(keyOf(entry), old), "(K, V)", call);
    return grown;
  }
  return { type, item: "(K, V)", borrowed: "(&K, &V)", empty, insert };
}

const hashMap = mapType("HashMap<K, V>", emptyHashMap);
const btreeMap = mapType("BTreeMap<K, V>", emptyBTreeMap);

function insert(place: MapPlace, key: Value, value: Value, call: Call): Value {
  if (!dropperOf("(K, V)", call) && isInsertPutOff(place, (map) => map.set(key, value)))
    return none;
  const map = place.get();
  tryKey(map, key, call);
  const old = map.get(key);
  place.set(map.set(key, value));
  checkSize(place.get().size, call);
  if (old !== undefined) discard(key, "K", call);
  return option(old);
}

function getMut(place: MapPlace, key: Value, call: Call): Value {
  const entry = lookUp(place.get(), key, call);
  return option(entry && valuePlace(place, keyOf(entry)));
}

function getDisjoint(place: MapPlace, { items: keys }: Sequence, call: Call): Value {
  const found = keys.toArray().flatMap((key) => lookUp(place.get(), key, call) ?? []);
  if (new Set(found).size < found.length) panic("duplicate keys found");
  return new Sequence(keys.map((key) => getMut(place, key, call)));
}

const ownEntries = (map: Value, call: Call) => iterate(map).within(settingOf("(K, V)", call));

/** One half of an entry, once the other half is dropped. */
const keeping = {
  key: (entry: Value, call: Call) => (discard(valueOf(entry), "V", call), keyOf(entry)),
  value: (entry: Value, call: Call) => (discard(keyOf(entry), "K", call), valueOf(entry)),
};

/** Gives a closure an entry's key and the place of its value. */
const onEntry = (place: MapPlace, test: Test) => (entry: Value) =>
  test(keyOf(entry), valuePlace(place, keyOf(entry)));

const mapMethods = {
  "insert(&mut self, K, V) -> Option<V>": insert,
  "get<Q>(&self, &Q) -> Option<&V> where K: Borrow<Q>": (map: MapValue, key: Value, call: Call) =>
    option(lookUp(map, key, call)?.args[1]),
  "get_mut<Q>(&mut self, &Q) -> Option<&mut V> where K: Borrow<Q>": getMut,
  "get_key_value<Q>(&self, &Q) -> Option<(&K, &V)> where K: Borrow<Q>": (
    map: MapValue,
    key: Value,
    call: Call,
  ) => option(lookUp(map, key, call)),
  "contains_key<Q>(&self, &Q) -> bool where K: Borrow<Q>": (
    map: MapValue,
    key: Value,
    call: Call,
  ) => lookUp(map, key, call) !== undefined,
  "remove<Q>(&mut self, &Q) -> Option<V> where K: Borrow<Q>": (
    place: MapPlace,
    key: Value,
    call: Call,
  ) => {
    const entry = takeFound(place, key, call);
    return option(entry && keeping.value(entry, call));
  },
  "remove_entry<Q>(&mut self, &Q) -> Option<(K, V)> where K: Borrow<Q>": (
    place: MapPlace,
    key: Value,
    call: Call,
  ) => option(takeFound(place, key, call)),
  "retain(&mut self, impl FnMut(&K, &mut V) -> bool)": (place: MapPlace, keep: Test, call: Call) =>
    retain(place, onEntry(place, keep), call),
  "iter_mut(&mut self) -> Iter<(&K, &mut V)>": iterate,
  "keys(&self) -> Iter<&K>": (map: Value) => iterate(map).map(keyOf),
  "into_keys(self) -> Iter<K>": (map: Value, call: Call) => {
    const keys = ownEntries(map, call).map((entry) => keeping.key(entry, call));
    keys.cursor = { ...keys.cursor, ascending: (map as MapValue).store instanceof TreeStore };
    return keys;
  },
  "values(&self) -> Iter<&V>": (map: Value) => iterate(map).map(valueOf),
  "values_mut(&mut self) -> Iter<&mut V>": (map: Value) => iterate(map).map(valueOf),
  "into_values(self) -> Iter<V>": (map: Value, call: Call) =>
    ownEntries(map, call).map((entry) => keeping.value(entry, call)),
};

function occupied(place: MapPlace, entry: Value | undefined): Value {
  return option(entry && occupiedEntry(place, keyOf(entry)));
}

const occupiedType = "std::collections::btree_map::OccupiedEntry<K, V>";

const hashMapMethods = {
  "get_disjoint_mut<Q, N>(&mut self, [&Q; N]) -> [Option<&mut V>; N] where K: Borrow<Q>":
    getDisjoint,
  "extract_if(&mut self, impl FnMut(&K, &mut V) -> bool) -> Iter<(K, V)>": (
    place: MapPlace,
    picks: Test,
    call: Call,
  ) => extractIf(place, place.get().store.entries(), onEntry(place, picks), call),
};

const btreeMapMethods = {
  "extract_if(&mut self, impl RangeBounds<K>, impl FnMut(&K, &mut V) -> bool) -> Iter<(K, V)>": (
    place: MapPlace,
    range: Value,
    picks: Test,
    call: Call,
  ) =>
    extractIf(
      place,
      (place.get().store as TreeStore).entries(boundsOf(range)),
      onEntry(place, picks),
      call,
    ),
  "first_key_value(&self) -> Option<(&K, &V)>": (map: MapValue) => option(map.iterate().pull()),
  "last_key_value(&self) -> Option<(&K, &V)>": (map: MapValue) => option(map.iterate().pullBack()),
  [`first_entry(&mut self) -> Option<${occupiedType}>`]: (place: MapPlace) =>
    occupied(place, place.get().iterate().pull()),
  [`last_entry(&mut self) -> Option<${occupiedType}>`]: (place: MapPlace) =>
    occupied(place, place.get().iterate().pullBack()),
  "range_mut<Q, R>(&mut self, R) -> Iter<(&K, &mut V)> where R: RangeBounds<K>": (
    place: MapPlace,
    range: Value,
    call: Call,
  ) => entriesIn(place.get(), range, call).map((entry) => mutableEntry(place, entry)),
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
  Range: "(&K, &V)",
  Drain: "(K, V)",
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
      index: (map: MapValue, key: Value, call: Call) =>
        lookUp(map, key, call)?.args[1] ?? panic("no entry found for key", "String"),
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
  methods(hashMap.type, { ...hashMethods(hashMap), ...hashMapMethods }),
  methods(btreeMap.type, { ...treeMethods(btreeMap), ...btreeMapMethods }),
  opaque("std::hash::RandomState", { lacks: ["Copy", "Debug", "Display", "PartialEq"] }),
  methods("RandomState", { "new() -> Self": () => unit }),
  implement("Default for RandomState", { default: () => unit }),
  alias("std::collections::hash_map::RandomState", "RandomState"),
  alias("rustc_hash::FxHashMap<K, V>", hashMap.type),
];
