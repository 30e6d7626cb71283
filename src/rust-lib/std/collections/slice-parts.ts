/** The methods that cut a slice into parts. Each takes a slice, or its place for the `_mut` form. */
import { tuple } from "../../../datalog/term.js";
import type { Body, Table } from "../../../rust/library.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import {
  itemPlace,
  panic,
  Place,
  pointee,
  Sequence,
  slicePlace,
  unit,
  unsupported,
  type Value,
} from "../../../rust/runtime/value.js";
import type { Test } from "../iter/arguments.js";
import { boundsOf } from "../iter/range.js";
import { none, some } from "../option.js";
import { slice } from "./slice-index.js";

const itemsIn = (whole: Value) => (pointee(whole) as Sequence).items;
export const lengthOf = (whole: Value) => itemsIn(whole).size;

export function part(whole: Value, from: number, to = lengthOf(whole)): Value {
  return whole instanceof Place ? slicePlace(whole, from, to) : slice(whole as Sequence, from, to);
}

function item(whole: Value, index: number): Value {
  return whole instanceof Place ? itemPlace(whole, index) : itemsIn(whole).get(index, unit);
}

function unlessEmpty(find: (whole: Value, last: number) => Value) {
  return (whole: Value) => (lengthOf(whole) === 0 ? none : some(find(whole, lengthOf(whole) - 1)));
}

export const first = unlessEmpty((whole) => item(whole, 0));
export const last = unlessEmpty(item);

function splitAt(whole: Value, middle: bigint): Value {
  if (middle > lengthOf(whole)) panic("mid > len", "&str");
  return tuple(part(whole, 0, Number(middle)), part(whole, Number(middle)));
}

/** What each `chunks_exact` leaves over. */
const remainders = new WeakMap<Iter, Value>();

export function remainderOf(chunks: Value): Value {
  return remainders.get(chunks as Iter) ?? unsupported("the remainder of this iterator");
}

/** `round` says whether a last, short chunk counts. */
function chunks(round: (count: number) => number, from: "front" | "back") {
  return (whole: Value, chunkSize: bigint) => {
    if (chunkSize === 0n) panic("chunk size must be non-zero", "&str");
    const [length, size] = [lengthOf(whole), Number(chunkSize)];
    function chunk(i: number): Value {
      const [near, far] = [i * size, Math.min(length, (i + 1) * size)];
      return from === "front" ? part(whole, near, far) : part(whole, length - far, length - near);
    }
    const all = Iter.indexed(0, round(length / size), chunk, true);
    if (round === Math.floor) remainders.set(all, chunk(round(length / size)));
    return all;
  };
}

export function windows(whole: Value, windowSize: bigint): Iter {
  if (windowSize === 0n) panic("window size must be non-zero");
  const size = Number(windowSize);
  return Iter.indexed(
    0,
    Math.max(0, lengthOf(whole) - size + 1),
    (i) => part(whole, i, i + size),
    true,
  );
}

/** Yields at most `most` parts of what lies from `start` up to `end`, between the separators. */
function split(
  whole: Value,
  separates: Test,
  most = Infinity,
  start = 0,
  end = lengthOf(whole),
): Iter {
  const items = itemsIn(whole);
  function rest(): Value | undefined {
    if (most === 0) return undefined;
    most = 0;
    return part(whole, start, end);
  }
  return new Iter({
    pull() {
      for (let i = start; most > 1 && i < end; i++) {
        if (!separates(items.get(i, unit))) continue;
        const found = part(whole, start, i);
        [start, most] = [i + 1, most - 1];
        return found;
      }
      return rest();
    },
    pullBack() {
      for (let i = end - 1; most > 1 && i >= start; i--) {
        if (!separates(items.get(i, unit))) continue;
        const found = part(whole, i + 1, end);
        [end, most] = [i, most - 1];
        return found;
      }
      return rest();
    },
    copy: () => split(whole, separates, most, start, end),
  });
}

/**
 * Yields the parts of what lies from `start` up to `end`, cut after each position at which `endsAt`
 * holds. `asksLast` says whether going forwards asks that of the last position too.
 */
function runs(
  whole: Value,
  endsAt: (index: number) => boolean,
  asksLast: boolean,
  start = 0,
  end = lengthOf(whole),
): Iter {
  return new Iter({
    pull() {
      if (start === end) return undefined;
      const from = start;
      while ((asksLast || start + 1 < end) && !endsAt(start) && start + 1 < end) start++;
      return part(whole, from, ++start);
    },
    pullBack() {
      if (start === end) return undefined;
      const to = end--;
      while (end > start && !endsAt(end - 1)) end--;
      return part(whole, end, to);
    },
    copy: () => runs(whole, endsAt, asksLast, start, end),
  });
}

function chunkBy(whole: Value, together: Test): Iter {
  const items = itemsIn(whole);
  return runs(whole, (i) => !together(items.get(i, unit), items.get(i + 1, unit)), false);
}

const sharedForms: Readonly<Record<string, Body>> = {
  "first(&self) -> Option<&T>": first,
  "last(&self) -> Option<&T>": last,
  "split_first(&self) -> Option<(&T, &[T])>": unlessEmpty((whole) =>
    tuple(item(whole, 0), part(whole, 1)),
  ),
  "split_last(&self) -> Option<(&T, &[T])>": unlessEmpty((whole, end) =>
    tuple(item(whole, end), part(whole, 0, end)),
  ),
  "split_at(&self, usize) -> (&[T], &[T])": splitAt,
  "chunks(&self, usize) -> Iter<&[T]>": chunks(Math.ceil, "front"),
  "chunks_exact(&self, usize) -> Iter<&[T]>": chunks(Math.floor, "front"),
  "rchunks(&self, usize) -> Iter<&[T]>": chunks(Math.ceil, "back"),
  "rchunks_exact(&self, usize) -> Iter<&[T]>": chunks(Math.floor, "back"),
  "chunk_by(&self, impl FnMut(&T, &T) -> bool) -> Iter<&[T]>": chunkBy,
  "split(&self, impl FnMut(&T) -> bool) -> Iter<&[T]>": (whole: Value, test: Test) =>
    split(whole, test),
  "rsplit(&self, impl FnMut(&T) -> bool) -> Iter<&[T]>": (whole: Value, test: Test) =>
    split(whole, test).reversed(),
  "splitn(&self, usize, impl FnMut(&T) -> bool) -> Iter<&[T]>": (
    whole: Value,
    most: bigint,
    test: Test,
  ) => split(whole, test, Number(most)),
  "rsplitn(&self, usize, impl FnMut(&T) -> bool) -> Iter<&[T]>": (
    whole: Value,
    most: bigint,
    test: Test,
  ) => split(whole, test, Number(most)).reversed(),
  "split_inclusive(&self, impl FnMut(&T) -> bool) -> Iter<&[T]>": (whole: Value, test: Test) =>
    runs(whole, (i) => test(itemsIn(whole).get(i, unit)), true),
};

/** `first(&self) -> Option<&T>` becomes `first_mut(&mut self) -> Option<&mut T>`. */
function mutableForm(signature: string): string {
  const arrow = signature.lastIndexOf("->");
  const head = signature.slice(0, arrow).replace(/(<N>)?\(&self/, "_mut$1(&mut self");
  return head + signature.slice(arrow).replaceAll("&", "&mut ");
}

export function withMutableForms(table: Readonly<Record<string, Body>>): Table {
  const mutable = Object.entries(table).map(([key, body]) => [mutableForm(key), body] as const);
  return { ...table, ...Object.fromEntries(mutable) };
}

const splitAtChecked = (whole: Value, middle: bigint) =>
  middle > lengthOf(whole) ? none : some(splitAt(whole, middle));

/** Cuts one end from the slice that `place` refers to, and leaves it referring to the rest. */
function splitOff(place: Place, range: Value): Value {
  const { start, end } = boundsOf(range);
  const middle = ((start ?? end)?.at as bigint) + (end?.included ? 1n : 0n);
  const whole = place.get();
  if (middle > lengthOf(whole)) return none;
  const [front, back] = [part(whole, 0, Number(middle)), part(whole, Number(middle))];
  place.set(start ? front : back);
  return some(start ? back : front);
}

function splitOffItem(end: "first" | "last") {
  return (place: Place) => {
    const whole = place.get();
    if (lengthOf(whole) === 0) return none;
    place.set(end === "first" ? part(whole, 1) : part(whole, 0, lengthOf(whole) - 1));
    return (end === "first" ? first : last)(whole);
  };
}

export const partMethods: Table = {
  ...withMutableForms(sharedForms),
  "windows(&self, usize) -> Iter<&[T]>": windows,
  "split_at_checked(&self, usize) -> Option<(&[T], &[T])>": splitAtChecked,
  "split_at_mut_checked(&mut self, usize) -> Option<(&mut [T], &mut [T])>": splitAtChecked,
  "split_off(self: &mut &Self, impl RangeBounds<usize>) -> Option<&[T]>": splitOff,
  "split_off_mut(self: &mut &mut Self, impl RangeBounds<usize>) -> Option<&mut [T]>": splitOff,
  "split_off_first(self: &mut &Self) -> Option<&T>": splitOffItem("first"),
  "split_off_first_mut(self: &mut &mut Self) -> Option<&mut T>": splitOffItem("first"),
  "split_off_last(self: &mut &Self) -> Option<&T>": splitOffItem("last"),
  "split_off_last_mut(self: &mut &mut Self) -> Option<&mut T>": splitOffItem("last"),
};
