/** The methods that maps and sets share, and those that come with a kind of store. */
import { Map as ValueMap } from "immutable";
import { tuple } from "../../../datalog/term.js";
import { implement, type Call, type Library, type Table } from "../../../rust/library.js";
import { compare } from "../../../rust/runtime/compare.js";
import { onPanic, thenDrop } from "../../../rust/runtime/drop.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import type { Iter } from "../../../rust/runtime/iterator.js";
import { ifPure } from "../../../rust/runtime/rehearsal.js";
import { inAnyOrder, shufflesOf } from "../../../rust/runtime/shuffle.js";
import { panic, Slot, unit, type Place, type Value } from "../../../rust/runtime/value.js";
import { discard, discardEach, dropperOf } from "../discard.js";
import { checkSize, itemsOf } from "../iter/arguments.js";
import { filterMap } from "../iter/cursors.js";
import { iterable } from "../iter/iterator.js";
import { boundsOf } from "../iter/range.js";
import { option } from "../option.js";
import { identical } from "./identical.js";
import { keyOf, MapValue, SetValue, valueOf, type Keyed } from "./keyed.js";
import { capacityMethods } from "./capacity.js";
import { refuseUnwindingInPlace } from "./growable.js";
import { keyFrom, lookUp, tryKey } from "./own-keys.js";
import { countSteps } from "./sequence.js";
import { TreeStore, type Entry } from "./store.js";

/** One of the four types, in terms of its generics. The key's is `K`. */
export interface KeyedType<C extends Keyed> {
  readonly type: string;
  /** The item by value, and by reference. */
  readonly item: string;
  readonly borrowed: string;
  empty(call: Call): C;
  /** Inserts an item, and drops what that leaves over. */
  insert(collection: C, item: Value, call: Call): C;
}

/** Removes the entry for a key, and returns it. */
export function take(place: Place<Keyed>, key: Value): Entry | undefined {
  const entry = place.get().store.get(key);
  place.update((collection) => collection.delete(key));
  return entry;
}

/** Removes the entry that a `&Q` finds, and returns it. */
export function takeFound(place: Place<Keyed>, wanted: Value, call: Call): Entry | undefined {
  const entry = lookUp(place.get(), wanted, call);
  if (entry) place.update((collection) => collection.delete(keyOf(entry)));
  return entry;
}

const itemType = (collection: Keyed) => (collection instanceof SetValue ? "K" : "(K, V)");
const keyIn = (collection: Keyed, item: Value) =>
  collection instanceof SetValue ? item : keyOf(item);

function takeItem(place: Place<Keyed>, entry: Value): Value {
  return place.get().itemOf(take(place, keyOf(entry)) ?? entry);
}

export function retain(place: Place<Keyed>, keep: (entry: Value) => boolean, call: Call): void {
  const entries = place.get().store.entries();
  const lost = filterMap(entries, (entry) => (call.run.step(), keep(entry) ? undefined : entry));
  const drop = dropperOf(itemType(place.get()), call);
  const shuffles = drop ? undefined : shufflesOf(lost, call.run);
  for (const entry of shuffles ? inAnyOrder(shuffles) : lost) {
    const item = takeItem(place, entry);
    drop?.(item);
  }
}

/** Takes out an entry only when it is pulled. */
export function extractIf(
  place: Place<Keyed>,
  entries: Iter,
  picks: (entry: Value) => boolean,
  { run }: Call,
): Iter {
  return filterMap(
    entries,
    (entry) => (run.step(), picks(entry) ? takeItem(place, entry) : undefined),
  );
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
    "clear(&mut self)": (place: Place<Keyed>, call: Call) => discard(drain(place), "Self", call),
    [`iter(&self) -> Iter<${borrowed}>`]: iterate,
  };
}

export function hashMethods({ empty, item }: KeyedType<Keyed>): Table {
  return {
    ...capacityMethods(empty, item, "Hash table capacity overflow"),
    "hasher(&self) -> &RandomState": () => unit,
    "with_hasher(S) -> Self": (_: Value, call: Call) => empty(call),
    "with_capacity_and_hasher(usize, S) -> Self": (_: bigint, __: Value, call: Call) => empty(call),
    [`drain(&mut self) -> Iter<${item}>`]: (place: Place<Keyed>) => drain(place).iterate(),
  };
}

/** The entries of a B-tree whose keys lie in a range. */
export function entriesIn(collection: Keyed, range: Value, call: Call): Iter {
  return thenDrop(
    () => entriesBetween(collection, range),
    () => discard(range, "R", call),
  );
}

function entriesBetween(collection: Keyed, range: Value): Iter {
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

function splitOff(place: Place<Keyed>, wanted: Value, call: Call): Keyed {
  const collection = place.get();
  const store = collection.store as TreeStore;
  const key = keyFrom(collection, wanted, call);
  const [kept, moved] = key === undefined ? [store, store.cleared()] : store.split(key);
  countSteps(moved.size, call);
  place.set(collection.over(kept));
  return collection.over(moved);
}

/** Of two entries with equal keys, the first's value and the second's key are dropped. */
function append(place: Place<Keyed>, other: Place<Keyed>, call: Call): void {
  for (const entry of drain(other).store.unordered()) {
    call.run.step();
    const collection = place.get();
    const old = collection.store.get(keyOf(entry));
    place.set(collection.over(collection.store.put(tuple(keyOf(old ?? entry), valueOf(entry)))));
    checkSize(place.get().size, call);
    if (old && collection instanceof MapValue) discard(valueOf(old), "V", call);
    if (old) discard(keyOf(entry), "K", call);
  }
}

export function treeMethods({ item, borrowed }: KeyedType<Keyed>): Table {
  const pop = (place: Place<Keyed>, entry: Value | undefined) =>
    option(entry && take(place, keyOf(entry)) && place.get().itemOf(entry));
  return {
    [`pop_first(&mut self) -> Option<${item}>`]: (place: Place<Keyed>) =>
      pop(place, place.get().store.entries().pull()),
    [`pop_last(&mut self) -> Option<${item}>`]: (place: Place<Keyed>) =>
      pop(place, place.get().store.entries().pullBack()),
    [`range<Q, R>(&self, R) -> Iter<${borrowed}> where R: RangeBounds<K>`]: (
      collection: Keyed,
      range: Value,
      call: Call,
    ) => entriesIn(collection, range, call).map((entry) => collection.itemOf(entry)),
    "split_off<Q>(&mut self, &Q) -> Self where K: Borrow<Q>": splitOff,
    "append(&mut self, &mut Self)": append,
  };
}

/** The items to insert. Their order cannot show, unless two that differ have equal keys. */
export function toInsert(items: Iter, collection: Keyed, { run }: Call): Iterable<Value> {
  const shuffles = shufflesOf(items, run);
  if (!shuffles) return items;
  const all = inAnyOrder(shuffles);
  const key = (item: Value) => keyIn(collection, item);
  const isFree = ifPure(run, () => {
    const byKey = ValueMap(all.map((item) => [key(item), item]));
    return all.every((item) => identical(item, byKey.get(key(item), item)));
  });
  return isFree ? all : items;
}

/** Shows `add` each item that is to go into the collection in `place`. */
function fill(place: Place<Keyed>, items: Iter, add: (item: Value) => Keyed, call: Call): void {
  function put(item: Value): void {
    tryKey(place.get(), keyIn(place.get(), item), call);
    place.set(add(item));
    checkSize(place.get().size, call);
  }
  const all = toInsert(items, place.get(), call);
  if (all === items) items.each(put);
  else for (const item of all) put(item);
}

/** A B-tree that is built in one go keeps the last of equal keys, and drops the others in order. */
function built({ empty, insert, item: type }: KeyedType<Keyed>, items: Iter, call: Call): Keyed {
  const made = new Slot(empty(call));
  const lost: Value[] = [];
  // Rust collects a tree's items in a vector first, which is what a panic drops.
  const arrived: Value[] | undefined = made.get().store instanceof TreeStore ? [] : undefined;
  if (arrived && items.buffer?.discard) refuseUnwindingInPlace(items.buffer, call);
  function add(item: Value): Keyed {
    arrived?.push(item);
    const old = made.get().store instanceof TreeStore && take(made, keyIn(made.get(), item));
    if (old && dropperOf(type, call)) lost.push(made.get().itemOf(old));
    return insert(made.get(), item, call);
  }
  onPanic(
    () => fill(made, items, add, call),
    () => (arrived ? discardEach(arrived, type, call) : discard(made.get(), "Self", call)),
  );
  lost.sort((a, b) => compare(keyIn(made.get(), a), keyIn(made.get(), b)));
  discardEach(lost, type, call);
  return made.get();
}

export function keyedImpls(keyed: KeyedType<Keyed>): Library {
  const { type, item, borrowed, empty, insert } = keyed;
  const extend = (place: Place<Keyed>, source: Value, call: Call) =>
    fill(place, itemsOf(source, "I", call), (added) => insert(place.get(), added, call), call);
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
