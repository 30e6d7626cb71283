/** What `Vec` and `VecDeque` have in common beyond slices. */
import { implement, methods, type Call, type Library, type Table } from "../../../rust/library.js";
import { itemOf, Iter, iterate } from "../../../rust/runtime/iterator.js";
import { sequenceOf, shufflesOf } from "../../../rust/runtime/shuffle.js";
import { isPushPutOff } from "../../../rust/runtime/turns.js";
import { Sequence, Slot, type Callable, type Value } from "../../../rust/runtime/value.js";
import { checkSize, gathered, itemsOf, withCapacity, type Test } from "../iter/arguments.js";
import { repeated } from "../iter/sources.js";
import { identity } from "../mem.js";
import { none, option } from "../option.js";
import { capacityMethods, change, sequenceIterables } from "./sequence.js";
import { checkedRange, slice, type SequencePlace } from "./slice-index.js";
import { first, last } from "./slice-parts.js";

export function push(place: SequencePlace, item: Value, call: Call): void {
  if (isPushPutOff(place, item)) return;
  checkSize(place.get().items.size + 1, call);
  change(place, (items) => items.push(item));
}

export function pop(place: SequencePlace): Value {
  const item = place.get().items.last();
  change(place, (items) => items.pop());
  return option(item);
}

export function popFront(place: SequencePlace): Value {
  const item = place.get().items.first();
  change(place, (items) => items.shift());
  return option(item);
}

export function popIf(end: "front" | "back") {
  return (place: SequencePlace, test: Test) => {
    const item = itemOf((end === "front" ? first : last)(place));
    if (item === undefined || !test(item)) return none;
    return end === "front" ? popFront(place) : pop(place);
  };
}

export function append(place: SequencePlace, source: Iter, call: Call): void {
  const more = gathered(source, call);
  checkSize(place.get().items.size + more.length, call);
  change(place, (items) => items.withMutations((all) => more.forEach((item) => all.push(item))));
}

/** Replaces the items from `from` up to `to`, and returns them. */
export function splice(
  place: SequencePlace,
  from: number,
  to: number,
  added: readonly Value[] = [],
): Sequence {
  const removed = slice(place.get(), from, to);
  change(place, (items) =>
    from === 0 && added.length === 0
      ? items.slice(to)
      : items.slice(0, from).concat(added, items.slice(to)),
  );
  return removed;
}

function resize(place: SequencePlace, length: bigint, more: (count: bigint) => Iter, call: Call) {
  checkSize(length, call);
  const missing = length - BigInt(place.get().items.size);
  if (missing > 0n) append(place, more(missing), call);
  else change(place, (items) => items.take(Number(length)));
}

/** The caller checks the index, since each type has its own message. */
export function insert(place: SequencePlace, index: number, item: Value, call: Call): void {
  checkSize(place.get().items.size + 1, call);
  change(place, (items) =>
    index === 0 ? items.unshift(item) : items.slice(0, index).concat([item], items.slice(index)),
  );
}

const growableMethods: Table = {
  ...capacityMethods,
  "new() -> Self": () => new Sequence(),
  "with_capacity(usize) -> Self": withCapacity(() => new Sequence()),
  "clear(&mut self)": (place: SequencePlace) => place.set(new Sequence()),
  "truncate(&mut self, usize)": (place: SequencePlace, length: bigint) =>
    change(place, (items) => items.take(Number(length))),
  "append(&mut self, &mut Self)": (place: SequencePlace, other: SequencePlace, call: Call) => {
    append(place, iterate(other.get()), call);
    other.set(new Sequence());
  },
  "resize(&mut self, usize, T)": (place: SequencePlace, length: bigint, item: Value, call: Call) =>
    resize(place, length, (count) => repeated(item, count, call), call),
  "resize_with(&mut self, usize, impl FnMut() -> T)": (
    place: SequencePlace,
    length: bigint,
    make: Callable,
    call: Call,
  ) => resize(place, length, (count) => Iter.indexed(0, Number(count), () => make()), call),
  "retain(&mut self, impl FnMut(&T) -> bool)": (place: SequencePlace, keep: Test) =>
    change(place, (items) => items.filter((item) => keep(item))),
  "retain_mut(&mut self, impl FnMut(&mut T) -> bool)": (place: SequencePlace, keep: Test) =>
    change(place, (items) => {
      const kept = items.map((item) => new Slot(item)).filter((slot) => keep(slot));
      return kept.map((slot) => slot.get());
    }),
  "drain(&mut self, impl RangeBounds<usize>) -> Iter<T>": (place: SequencePlace, range: Value) =>
    iterate(splice(place, ...checkedRange(range, place.get().items.size))),
};

function collect(source: Value, call: Call): Sequence {
  const items = itemsOf(source, "I", call);
  const shuffles = shufflesOf(items, call.run);
  const sequence = shuffles ? sequenceOf(shuffles) : new Sequence(gathered(items, call));
  checkSize(sequence.size, call);
  return sequence;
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
