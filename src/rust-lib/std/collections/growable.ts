/** What `Vec`, `VecDeque` and `LinkedList` have in common beyond slices. */
import { Unsupported } from "../../../base/errors.js";
import { dropsInView } from "../../../rust/exec/glue.js";
import { implement, methods, type Call, type Library, type Table } from "../../../rust/library.js";
import { usizeMax } from "../../../rust/runtime/cursor.js";
import { isPanicking, onPanic, thenDrop } from "../../../rust/runtime/drop.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { itemOf, Iter } from "../../../rust/runtime/iterator.js";
import { sequenceOf, shufflesOf } from "../../../rust/runtime/shuffle.js";
import { isPushPutOff } from "../../../rust/runtime/turns.js";
import {
  itemPlace,
  panic,
  Sequence,
  Slot,
  unsupported,
  type Callable,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { discard, discardEach, dropperOf, holding } from "../discard.js";
import { checkSize, feed, itemsOf, type Test } from "../iter/arguments.js";
import { identity, replace } from "../mem.js";
import { none, option } from "../option.js";
import { capacityMethods, checkOverflow } from "./capacity.js";
import { change, countSteps, sequenceIterables } from "./sequence.js";
import { checkedRange, slice, type SequencePlace } from "./slice-index.js";
import { first, last } from "./slice-parts.js";
import type { siftVec } from "./sifting.js";

export function push(place: SequencePlace, item: Value, call: Call): void {
  if (isPushPutOff(place, item)) return;
  checkSize(place.get().items.size + 1, call);
  change(place, (items) => items.push(item));
}

export function pop(place: SequencePlace): Value {
  const { items } = place.get();
  place.set(new Sequence(items.slice(0, items.size - 1)));
  return option(items.get(items.size - 1));
}

export function popFront(place: SequencePlace): Value {
  const { items } = place.get();
  place.set(new Sequence(items.slice(1)));
  return option(items.get(0));
}

export function popIf(end: "front" | "back") {
  return (place: SequencePlace, test: Test) => {
    const item = itemOf((end === "front" ? first : last)(place));
    if (item === undefined || !test(item)) return none;
    return end === "front" ? popFront(place) : pop(place);
  };
}

/** Rust asks for room for as many items as an iterator promises, before it takes them. */
function promisesNoEnd(source: Iter): boolean {
  try {
    return !source.callsOwn && source.hint()[0] === usizeMax;
  } catch (error) {
    if (error instanceof Unsupported) return false;
    throw error;
  }
}

/** The items that come before a panic stay. */
export function append(place: SequencePlace, source: Iter, call: Call): void {
  if (promisesNoEnd(source)) source.consume(() => panic("capacity overflow"));
  const { items } = place.get();
  const more: Value[] = [];
  const add = (item: Value) => checkSize(items.size + more.push(item), call);
  thenDrop(
    () => feed(source, add, call),
    () => place.set(new Sequence(items.concat(more))),
  );
  countSteps(more.length, call);
}

/** Replaces the items from `from` up to `to`, and returns them. */
export function splice(
  place: SequencePlace,
  from: number,
  to: number,
  call: Call,
  added: readonly Value[] = [],
): Sequence {
  const removed = slice(place.get(), from, to);
  if (from > 0 || added.length > 0) countSteps(place.get().size - to, call);
  change(place, (items) => items.spliced(from, to, added));
  return removed;
}

function truncate(place: SequencePlace, length: bigint, call: Call): void {
  const { items } = place.get();
  if (length >= items.size) return;
  place.set(new Sequence(items.slice(0, Number(length))));
  if (dropperOf("T", call)) discardEach(items.slice(Number(length)), "T", call);
}

function resizeWith(place: SequencePlace, length: bigint, make: Callable, call: Call): void {
  checkOverflow(length, call);
  checkSize(length, call);
  const missing = Number(length) - place.get().size;
  if (missing > 0)
    append(
      place,
      Iter.indexed(0, missing, () => make()),
      call,
    );
  else truncate(place, length, call);
}

/** The last new item is the given one, and the others are its clones. */
function resize(place: SequencePlace, length: bigint, item: Value, call: Call): void {
  const grows = length > place.get().size;
  const clone = () => call.cloner(call.type("T"))(item);
  holding(item, "T", call, () => resizeWith(place, grows ? length - 1n : length, clone, call));
  if (grows) push(place, item, call);
  else discard(item, "T", call);
}

/** The caller checks the index, since each type has its own message. */
export function insert(place: SequencePlace, index: number, item: Value, call: Call): Place {
  checkSize(place.get().items.size + 1, call);
  if (index > 0) countSteps(place.get().size - index, call);
  change(place, (items) => items.spliced(index, index, [item]));
  return itemPlace(place, index);
}

export const pushMut = (place: SequencePlace, item: Value, call: Call) =>
  insert(place, place.get().size, item, call);

/** What `Vec` and `VecDeque` have, and `LinkedList` has not. */
export function bufferMethods(sift: typeof siftVec): Table {
  return {
    ...capacityMethods(() => new Sequence()),
    "truncate(&mut self, usize)": truncate,
    "resize(&mut self, usize, T)": resize,
    "resize_with(&mut self, usize, impl FnMut() -> T)": resizeWith,
    "retain(&mut self, impl FnMut(&T) -> bool)": (place: SequencePlace, keep: Test, call: Call) =>
      sift(place, (item) => keep(item.get()), call),
    "retain_mut(&mut self, impl FnMut(&mut T) -> bool)": (
      place: SequencePlace,
      keep: Test,
      call: Call,
    ) => sift(place, (item) => keep(item), call),
    "drain(&mut self, impl RangeBounds<usize>) -> Iter<T>": (
      place: SequencePlace,
      range: Value,
      call: Call,
    ) => iterate(splice(place, ...checkedRange(range, place.get().size), call)),
  };
}

const growableMethods: Table = {
  "new() -> Self": () => new Sequence(),
  "clear(&mut self)": (place: SequencePlace, call: Call) =>
    discard(replace(place, new Sequence()), "Self", call),
  "append(&mut self, &mut Self)": (place: SequencePlace, other: SequencePlace, call: Call) => {
    const added = (replace(other, new Sequence()) as Sequence).items;
    checkSize(place.get().size + added.size, call);
    countSteps(added.size, call);
    change(place, (items) => items.concat(added));
  },
};

export function collect(source: Value, call: Call): Sequence {
  const items = itemsOf(source, "I", call);
  const shuffles = shufflesOf(items, call.run);
  const made = new Slot(shuffles ? sequenceOf(shuffles) : new Sequence());
  if (items.buffer?.discard) refuseUnwindingInPlace(items.buffer, call);
  if (shuffles) checkSize(made.get().size, call);
  else
    onPanic(
      () => append(made, items, call),
      () => discard(made.get(), "Self", call),
    );
  return made.get();
}

/**
 * Where the sizes of the items allow it, Rust collects into the buffer of the vector that it draws
 * from. A panic then drops the new items before the old ones, and otherwise after them.
 */
export function refuseUnwindingInPlace(buffer: Iter, call: Call): void {
  if (isPanicking() || !dropsInView(call.type("Self"), call.machine)) return;
  const { cursor } = buffer;
  buffer.cursor = {
    ...cursor,
    drop(setting) {
      if (isPanicking() && buffer.length())
        unsupported("the order of drops after a panic in this `collect`");
      cursor.drop?.(setting);
    },
  };
}

export function growable(type: string): Library {
  const extend = (place: SequencePlace, source: Value, call: Call) =>
    append(place, itemsOf(source, "I", call), call);
  return [
    methods(type, growableMethods),
    ...sequenceIterables(type),
    implement(`Default for ${type}`, { default: () => new Sequence() }),
    implement(`FromIterator<T> for ${type}`, { from_iter: collect }),
    implement(`Extend<T> for ${type}`, { extend }),
    implement(`Extend<&T> for ${type} where T: Copy`, { extend }),
    implement(`From<[T; _]> for ${type}`, { from: identity }),
  ];
}
