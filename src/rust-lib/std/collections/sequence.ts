/** What slices, `Vec` and `VecDeque` have in common. All three are held as a `Sequence`. */
import { sameTerm } from "../../../datalog/term.js";
import { same } from "../../../rust/exec/derived.js";
import type { Call, Library, Table } from "../../../rust/library.js";
import { onPanic } from "../../../rust/runtime/drop.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { Rope } from "../../../rust/runtime/rope.js";
import { itemPlace, Sequence, unit, type Value } from "../../../rust/runtime/value.js";
import { discardEach } from "../discard.js";
import { iterable } from "../iter/iterator.js";
import type { SequencePlace } from "./slice-index.js";

export function change(place: SequencePlace, edit: (items: Rope<Value>) => Iterable<Value>): void {
  place.set(new Sequence(edit(place.get().items)));
}

/** Goes by the places of the two items, so that the rest of a subslice is not written back. */
export function swap(place: SequencePlace, i: number, j: number): void {
  const { items } = place.get();
  itemPlace(place, i).set(items.get(j, unit));
  itemPlace(place, j).set(items.get(i, unit));
}

export function rotated(items: Rope<Value>, first: number): Rope<Value> {
  return items.slice(first).concat(items.slice(0, first));
}

/** Counts against the limits a pass over so many items. */
export function countSteps(items: number, { run }: Call): void {
  if (run.limits.steps !== Infinity) for (let i = 0; i < items; i++) run.step();
}

/** A clone of each item, whose type the entry calls `T`. */
export function cloned(items: Iterable<Value>, call: Call): Sequence {
  const clone = call.cloner(call.type("T"));
  if (clone === same && items instanceof Rope)
    return (countSteps(items.size, call), new Sequence(items));
  const clones: Value[] = [];
  function cloneAll(): void {
    for (const item of items) clones.push(clone(item));
  }
  onPanic(cloneAll, () => discardEach(clones, "T", call));
  countSteps(clones.length, call);
  return new Sequence(clones);
}

export function sequenceIterables(type: string): Library {
  return [iterable(type, "T"), iterable(`&${type}`, "&T"), iterable(`&mut ${type}`, "&mut T")];
}

export const sequenceMethods: Table = {
  "len(&self) -> usize": ({ size }: Sequence) => BigInt(size),
  "is_empty(&self) -> bool": ({ size }: Sequence) => size === 0,
  "iter(&self) -> Iter<&T>": iterate,
  "iter_mut(&mut self) -> Iter<&mut T>": iterate,
  "contains(&self, &T) -> bool": ({ items }: Sequence, wanted: Value, { run }: Call) =>
    items.some((item) => (run.step(), sameTerm(item, wanted))),
};
