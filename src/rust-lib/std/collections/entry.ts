/** A map's `entry` API. Both kinds of entry are the tuple of the map's place and the key. */
import { tuple, type Compound } from "../../../datalog/term.js";
import {
  constructorOf,
  enumeration,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../../rust/library.js";
import {
  unit,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { checkSize } from "../iter/arguments.js";
import { valueOf, valuePlace, type MapValue } from "./keyed.js";
import { take } from "./keyed-methods.js";

const lacks = [
  "Debug",
  "Clone",
  "Copy",
  "PartialEq",
  "Eq",
  "PartialOrd",
  "Ord",
  "Hash",
  "Default",
  "Display",
];

const mapOf = (entry: Value) => (entry as Compound).args[0] as Place<MapValue>;
const keyOf = (entry: Value) => (entry as Compound).args[1];
const placeOf = (entry: Value) => valuePlace(mapOf(entry), keyOf(entry));
const removeEntry = (entry: Value) => take(mapOf(entry), keyOf(entry)) ?? unit;

function fill(entry: Value, value: Value, call: Call): Place {
  checkSize(mapOf(entry).get().size + 1, call);
  mapOf(entry).update((map) => map.set(keyOf(entry), value));
  return placeOf(entry);
}

function orInsert({ name, args: [entry] }: Data, make: (key: Value) => Value, call: Call): Place {
  return name === "Occupied" ? placeOf(entry) : fill(entry, make(keyOf(entry)), call);
}

const entryMethods = {
  "key(&self) -> &K": ({ args }: Data) => keyOf(args[0]),
  "or_insert(self, V) -> &mut V": (entry: Data, value: Value, call: Call) =>
    orInsert(entry, () => value, call),
  "or_insert_with(self, impl FnOnce() -> V) -> &mut V": (entry: Data, make: Callable, call: Call) =>
    orInsert(entry, () => make(), call),
  "or_insert_with_key(self, impl FnOnce(&K) -> V) -> &mut V": orInsert,
  "or_default(self) -> &mut V where V: Default": (entry: Data, call: Call) =>
    orInsert(entry, () => call.defaultOf(call.type("V")), call),
  "and_modify(self, impl FnOnce(&mut V)) -> Self": (entry: Data, modify: Callable) => {
    if (entry.name === "Occupied") modify(placeOf(entry.args[0]));
    return entry;
  },
};

const occupiedMethods = {
  "key(&self) -> &K": keyOf,
  "get(&self) -> &V": (entry: Value) => placeOf(entry).get(),
  "get_mut(&mut self) -> &mut V": (entry: Place) => placeOf(entry.get()),
  "into_mut(self) -> &mut V": placeOf,
  "insert(&mut self, V) -> V": (entry: Place, value: Value) => {
    const place = placeOf(entry.get());
    const old = place.get();
    place.set(value);
    return old;
  },
  "remove(self) -> V": (entry: Value) => valueOf(removeEntry(entry)),
  "remove_entry(self) -> (K, V)": removeEntry,
};

const vacantMethods = {
  "key(&self) -> &K": keyOf,
  "into_key(self) -> K": keyOf,
  "insert(self, V) -> &mut V": fill,
};

export function occupiedEntry(map: Place<MapValue>, key: Value): Value {
  return tuple(map, key);
}

/** The entry types of the map type `map`, which are in the module `module`. */
export function entryLibrary(module: string, map: string): Library {
  const [occupied, vacant] = [`${module}::OccupiedEntry<K, V>`, `${module}::VacantEntry<K, V>`];
  const entryType = enumeration(
    `${module}::Entry<K, V>`,
    { Occupied: [occupied], Vacant: [vacant] },
    { lacks },
  );
  const [asOccupied, asVacant] = ["Occupied", "Vacant"].map((name) =>
    constructorOf(entryType, name),
  );
  function entry(place: Place<MapValue>, key: Value): Data {
    const found = place.get().store.get(key);
    return found ? asOccupied(occupiedEntry(place, found.args[0])) : asVacant(tuple(place, key));
  }
  return [
    opaque(occupied, { lacks }),
    opaque(vacant, { lacks }),
    entryType,
    methods(map, { [`entry(&mut self, K) -> ${entryType.head}`]: entry }),
    methods(entryType.head, entryMethods),
    methods(occupied, occupiedMethods),
    methods(vacant, vacantMethods),
  ];
}
