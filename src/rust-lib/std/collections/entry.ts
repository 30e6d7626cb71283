/** A map's `entry` API. */
import {
  constructorOf,
  enumeration,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../../rust/library.js";
import type { DropArgument } from "../../../rust/runtime/drop.js";
import {
  Native,
  unit,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { discard, holding } from "../discard.js";
import { checkSize } from "../iter/arguments.js";
import { replace } from "../mem.js";
import { valueOf, valuePlace, type MapValue } from "./keyed.js";
import { take } from "./keyed-methods.js";
import { tryKey } from "./own-keys.js";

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

/** Either kind of entry. A vacant one owns its key, and an occupied one has the map's. */
class MapEntry extends Native {
  constructor(
    readonly map: Place<MapValue>,
    readonly key: Value,
  ) {
    super();
  }

  override get isPlain(): boolean {
    return true;
  }

  override drop(dropArgument: DropArgument): void {
    dropArgument(0)?.(this.key);
  }
}

const mapOf = (entry: Value) => (entry as MapEntry).map;
const keyOf = (entry: Value) => (entry as MapEntry).key;
const placeOf = (entry: Value) => valuePlace(mapOf(entry), keyOf(entry));
const removeEntry = (entry: Value) => take(mapOf(entry), keyOf(entry)) ?? unit;

function fill(entry: Value, value: Value, call: Call): Place {
  checkSize(mapOf(entry).get().size + 1, call);
  mapOf(entry).update((map) => map.set(keyOf(entry), value));
  return placeOf(entry);
}

function orInsert({ name, args: [entry] }: Data, make: (key: Value) => Value, call: Call): Place {
  if (name === "Occupied") return placeOf(entry);
  const key = keyOf(entry);
  return fill(
    entry,
    holding(key, "K", call, () => make(key)),
    call,
  );
}

function insertEntry({ name, args: [entry] }: Data, value: Value, call: Call): Value {
  if (name === "Occupied") discard(replace(placeOf(entry), value), "V", call);
  else fill(entry, value, call);
  return entry;
}

const entryMethods = {
  "key(&self) -> &K": ({ args }: Data) => keyOf(args[0]),
  "or_insert(self, V) -> &mut V": (entry: Data, value: Value, call: Call) => {
    if (entry.name === "Occupied") discard(value, "V", call);
    return orInsert(entry, () => value, call);
  },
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
  "insert(&mut self, V) -> V": (entry: Place, value: Value) => replace(placeOf(entry.get()), value),
  "remove(self) -> V": (entry: Value, call: Call) => {
    const value = valueOf(removeEntry(entry));
    discard(keyOf(entry), "K", call);
    return value;
  },
  "remove_entry(self) -> (K, V)": removeEntry,
};

const vacantMethods = {
  "key(&self) -> &K": keyOf,
  "into_key(self) -> K": keyOf,
  "insert(self, V) -> &mut V": fill,
};

export function occupiedEntry(map: Place<MapValue>, key: Value): Value {
  return new MapEntry(map, key);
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
  function entry(place: Place<MapValue>, key: Value, call: Call): Data {
    tryKey(place.get(), key, call);
    const found = place.get().store.get(key);
    if (!found) return asVacant(new MapEntry(place, key));
    discard(key, "K", call);
    return asOccupied(occupiedEntry(place, found.args[0]));
  }
  return [
    opaque(occupied, { lacks, drops: false }),
    opaque(vacant, { lacks }),
    entryType,
    methods(map, { [`entry(&mut self, K) -> ${entryType.head}`]: entry }),
    methods(entryType.head, {
      ...entryMethods,
      [`insert_entry(self, V) -> ${occupied}`]: insertEntry,
    }),
    methods(occupied, occupiedMethods),
    methods(vacant, {
      ...vacantMethods,
      [`insert_entry(self, V) -> ${occupied}`]: (entry: Value, value: Value, call: Call) => (
        fill(entry, value, call),
        entry
      ),
    }),
  ];
}
