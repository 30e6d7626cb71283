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
  type Value,
} from "../../../rust/runtime/value.js";
import type { Test } from "../iter/arguments.js";
import { none, some } from "../option.js";
import { slice } from "./slice-index.js";

const itemsIn = (whole: Value) => (pointee(whole) as Sequence).items;
const lengthOf = (whole: Value) => itemsIn(whole).size;

function part(whole: Value, from: number, to = lengthOf(whole)): Value {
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
  if (middle > lengthOf(whole)) panic("mid > len");
  return tuple(part(whole, 0, Number(middle)), part(whole, Number(middle)));
}

/** `round` says whether a last, short chunk counts. */
function chunks(round: (count: number) => number, from: "front" | "back") {
  return (whole: Value, chunkSize: bigint) => {
    if (chunkSize === 0n) panic("chunk size must be non-zero");
    const [length, size] = [lengthOf(whole), Number(chunkSize)];
    return Iter.indexed(0, round(length / size), (i) => {
      const [near, far] = [i * size, Math.min(length, (i + 1) * size)];
      return from === "front" ? part(whole, near, far) : part(whole, length - far, length - near);
    });
  };
}

function windows(whole: Value, windowSize: bigint): Iter {
  if (windowSize === 0n) panic("window size must be non-zero");
  const size = Number(windowSize);
  return Iter.indexed(0, Math.max(0, lengthOf(whole) - size + 1), (i) => part(whole, i, i + size));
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

/** Yields the parts that end after each position at which `endsAt` holds, and then the rest. */
function* runs(whole: Value, endsAt: (index: number) => boolean): Generator<Value> {
  const length = lengthOf(whole);
  let start = 0;
  for (let i = 0; i < length; i++) {
    if (!endsAt(i) && i + 1 < length) continue;
    yield part(whole, start, i + 1);
    start = i + 1;
  }
}

function chunkBy(whole: Value, together: Test): Iter {
  const items = itemsIn(whole);
  const endsAt = (i: number) =>
    i + 1 < items.size && !together(items.get(i, unit), items.get(i + 1, unit));
  return Iter.from(runs(whole, endsAt));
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
    Iter.from(runs(whole, (i) => test(itemsIn(whole).get(i, unit)))),
};

/** `first(&self) -> Option<&T>` becomes `first_mut(&mut self) -> Option<&mut T>`. */
function mutableForm(signature: string): string {
  const arrow = signature.lastIndexOf("->");
  const head = signature.slice(0, arrow).replace("(&self", "_mut(&mut self");
  return head + signature.slice(arrow).replaceAll("&", "&mut ");
}

export const partMethods: Table = {
  ...sharedForms,
  ...Object.fromEntries(Object.entries(sharedForms).map(([key, body]) => [mutableForm(key), body])),
  "windows(&self, usize) -> Iter<&[T]>": windows,
  "split_at_checked(&self, usize) -> Option<(&[T], &[T])>": (whole: Value, middle: bigint) =>
    middle > lengthOf(whole) ? none : some(splitAt(whole, middle)),
};
