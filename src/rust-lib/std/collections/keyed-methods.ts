/** The methods that maps and sets share, and those that come with a kind of store. */
import { Map as ValueMap } from "immutable";
import { implement, type Call, type Library, type Table } from "../../../rust/library.js";
import { compare } from "../../../rust/runtime/compare.js";
import { iterate, type Iter } from "../../../rust/runtime/iterator.js";
import { ifPure } from "../../../rust/runtime/rehearsal.js";
import { inAnyOrder, shufflesOf } from "../../../rust/runtime/shuffle.js";
import { panic, type Place, type Value } from "../../../rust/runtime/value.js";
import { checkSize, itemsOf, withCapacity } from "../iter/arguments.js";
import { filterMap } from "../iter/cursors.js";
import { iterable } from "../iter/iterator.js";
import { boundsOf } from "../iter/range.js";
import { option } from "../option.js";
import { identical } from "./identical.js";
import { keyOf, SetValue, type Keyed } from "./keyed.js";
import { capacityMethods } from "./sequence.js";
import { TreeStore, type Entry } from "./store.js";

/** One of the four types, in terms of its generics. The key's is `K`. */
export interface KeyedType<C extends Keyed> {
  readonly type: string;
  /** The item by value, and by reference. */
  readonly item: string;
  readonly borrowed: string;
  empty(call: Call): C;
  insert(collection: C, item: Value): C;
}

/** Removes the entry for a key, and returns it. */
export function take(place: Place<Keyed>, key: Value): Entry | undefined {
  const entry = place.get().store.get(key);
  place.update((collection) => collection.delete(key));
  return entry;
}

export function retain(place: Place<Keyed>, keep: (entry: Value) => boolean, { run }: Call): void {
  const entries = place.get().store.entries();
  const lost = filterMap(entries, (entry) => (keep(entry) ? undefined : entry));
  const shuffles = shufflesOf(lost, run);
  for (const entry of shuffles ? inAnyOrder(shuffles) : lost) take(place, keyOf(entry));
}

function drain(place: Place<Keyed>): Keyed {
  const collection = place.get();
  place.set(collection.over(collection.store.cleared()));
  return collection;
}

export function commonMethods({ empty, borrowed }: KeyedType<Keyed>): Table {
  return {
    "new() -> Self": empty,
    "len(&self) -> usize": ({ size }: Keyed) => BigInt(size),
    "is_empty(&self) -> bool": ({ size }: Keyed) => size === 0,
    "clear(&mut self)": (place: Place<Keyed>) => void drain(place),
    [`iter(&self) -> Iter<${borrowed}>`]: iterate,
  };
}

export function hashMethods({ empty, item }: KeyedType<Keyed>): Table {
  return {
    ...capacityMethods,
    "with_capacity(usize) -> Self": withCapacity(empty),
    [`drain(&mut self) -> Iter<${item}>`]: (place: Place<Keyed>) => drain(place).iterate(),
  };
}

/** The entries of a B-tree whose keys lie in a range. */
export function entriesIn(collection: Keyed, range: Value): Iter {
  const { start, end } = boundsOf(range);
  if (start && end && collection.size > 0) {
    const sign = compare(start.at, end.at);
    const name = collection instanceof SetValue ? "BTreeSet" : "BTreeMap";
    if (sign > 0) panic(`range start is greater than range end in ${name}`);
    if (sign === 0 && !start.included && !end.included) {
      panic(`range start and end are equal and excluded in ${name}`);
    }
  }
  return (collection.store as TreeStore).entries({ start, end });
}

function splitOff(place: Place<Keyed>, key: Value): Keyed {
  const collection = place.get();
  let moved = collection.store.cleared();
  const start = { at: key, included: true };
  for (const entry of (collection.store as TreeStore).entries({ start })) {
    moved = moved.put(entry as Entry);
    take(place, keyOf(entry));
  }
  return collection.over(moved);
}

export function treeMethods({ item, borrowed, insert }: KeyedType<Keyed>): Table {
  const pop = (place: Place<Keyed>, entry: Value | undefined) =>
    option(entry && take(place, keyOf(entry)) && place.get().itemOf(entry));
  return {
    [`pop_first(&mut self) -> Option<${item}>`]: (place: Place<Keyed>) =>
      pop(place, place.get().store.entries().pull()),
    [`pop_last(&mut self) -> Option<${item}>`]: (place: Place<Keyed>) =>
      pop(place, place.get().store.entries().pullBack()),
    [`range(&self, impl RangeBounds<K>) -> Iter<${borrowed}>`]: (collection: Keyed, range: Value) =>
      entriesIn(collection, range).map((entry) => collection.itemOf(entry)),
    "split_off<Q>(&mut self, &Q) -> Self where K: Borrow<Q>": splitOff,
    "append(&mut self, &mut Self)": (place: Place<Keyed>, other: Place<Keyed>, call: Call) =>
      place.set(inserted(insert, place.get(), drain(other).iterate(), call)),
  };
}

/** The items to insert. Their order cannot show, unless two that differ have equal keys. */
export function toInsert(items: Iter, collection: Keyed, { run }: Call): Iterable<Value> {
  const shuffles = shufflesOf(items, run);
  if (!shuffles) return items;
  const all = inAnyOrder(shuffles);
  const key = (item: Value) => (collection instanceof SetValue ? item : keyOf(item));
  const isFree = ifPure(run, () => {
    const byKey = ValueMap(all.map((item) => [key(item), item]));
    return all.every((item) => identical(item, byKey.get(key(item), item)));
  });
  return isFree ? all : items;
}

function inserted(insert: KeyedType<Keyed>["insert"], collection: Keyed, items: Iter, call: Call) {
  for (const item of toInsert(items, collection, call)) {
    collection = insert(collection, item);
    checkSize(collection.size, call);
  }
  return collection;
}

/** A B-tree that is built in one go keeps the last of equal keys, where inserting keeps the first. */
function built({ empty, insert }: KeyedType<Keyed>, items: Iter, call: Call): Keyed {
  const start = empty(call);
  const replace = (collection: Keyed, item: Value) =>
    insert(collection.delete(collection instanceof SetValue ? item : keyOf(item)), item);
  return inserted(start.store instanceof TreeStore ? replace : insert, start, items, call);
}

export function keyedImpls(keyed: KeyedType<Keyed>): Library {
  const { type, item, borrowed, empty, insert } = keyed;
  const extend = (place: Place<Keyed>, source: Value, call: Call) =>
    place.set(inserted(insert, place.get(), itemsOf(source, "I", call), call));
  const copied = item === "K" ? "K: Copy" : "K: Copy, V: Copy";
  return [
    iterable(type, item),
    iterable(`&${type}`, borrowed),
    implement(`Default for ${type}`, { default: empty }),
    implement(`Extend<${item}> for ${type}`, { extend }),
    implement(`Extend<${borrowed}> for ${type} where ${copied}`, { extend }),
    implement(`FromIterator<${item}> for ${type}`, {
      from_iter: (source: Value, call: Call) => built(keyed, itemsOf(source, "I", call), call),
    }),
    implement(`From<[${item}; _]> for ${type}`, {
      from: (array: Value, call: Call) => built(keyed, iterate(array), call),
    }),
  ];
}
