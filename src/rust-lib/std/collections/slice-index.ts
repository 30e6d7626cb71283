/** Indexing a slice by a position or by a range. */
import {
  constructorOf,
  enumeration,
  implement,
  methods,
  trait,
  type Library,
} from "../../../rust/library.js";
import { isRange } from "../../../rust/runtime/range.js";
import {
  itemPlace,
  panic,
  Sequence,
  slicePlace,
  unit,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { boundsOf, rangeNames } from "../iter/range.js";
import { none, some } from "../option.js";
import { err, ok } from "../result.js";

export type SequencePlace = Place<Sequence>;

/** The positions that a range runs from and up to, and both as the program spelt them. */
function spanOf(range: Value, length: number) {
  const { start, end } = boundsOf(range);
  const spelt = end ? (end.at as bigint) : BigInt(length);
  return {
    from: start ? (start.at as bigint) + (start.included ? 0n : 1n) : 0n,
    speltStart: start ? (start.at as bigint) : 0n,
    to: end?.included ? spelt + 1n : spelt,
    spelt,
  };
}

function failRange(from: bigint, end: bigint, length: number): never {
  if (from > length)
    panic(`range start index ${from} out of range for slice of length ${length}`, "String");
  if (from > end && end <= length)
    panic(`slice index starts at ${from} but ends at ${end}`, "String");
  return panic(`range end index ${end} out of range for slice of length ${length}`, "String");
}

/** The range that `drain` and its like are given. Unlike indexing, they check its end first. */
export function checkedRange(range: Value, length: number): [number, number] {
  const { from, to, spelt, speltStart } = spanOf(range, length);
  if (to > length) failRange(0n, spelt, length);
  if (from > to) failRange(speltStart, to, length);
  return [Number(from), Number(to)];
}

export function checkedIndex(index: bigint, length: number): number {
  if (index < length) return Number(index);
  return panic(`index out of bounds: the len is ${length} but the index is ${index}`, "String");
}

export function slice({ items }: Sequence, from: number, to?: number): Sequence {
  return new Sequence(items.slice(from, to));
}

function isInside({ items }: Sequence, index: Value): boolean {
  if (typeof index === "bigint") return index < items.size;
  const { from, to } = spanOf(index, items.size);
  return from <= to && to <= items.size;
}

function indexedRange(range: Value, length: number): [number, number] {
  const { from, to, spelt } = spanOf(range, length);
  if (to > length && isRange(range)) failRange(from, spelt, length);
  return checkedRange(range, length);
}

function index(sequence: Sequence, at: Value): Value {
  const { items } = sequence;
  if (typeof at === "bigint") return items.get(checkedIndex(at, items.size), unit);
  return slice(sequence, ...indexedRange(at, items.size));
}

function indexMut(place: SequencePlace, at: Value): Place {
  const { size } = place.get().items;
  if (typeof at === "bigint") return itemPlace(place, checkedIndex(at, size));
  return slicePlace(place, ...indexedRange(at, size));
}

export const get = (sequence: Sequence, at: Value) =>
  isInside(sequence, at) ? some(index(sequence, at)) : none;

export const getMut = (place: SequencePlace, at: Value) =>
  isInside(place.get(), at) ? some(indexMut(place, at)) : none;

const disjointError = enumeration(
  "std::slice::GetDisjointMutError",
  { IndexOutOfBounds: [], OverlappingIndices: [] },
  { lacks: ["Display"] },
);

function getDisjoint(place: SequencePlace, { items: indexes }: Sequence): Value {
  const taken: { from: bigint; to: bigint }[] = [];
  for (const at of indexes) {
    if (!isInside(place.get(), at)) return err(constructorOf(disjointError, "IndexOutOfBounds")());
    const span = typeof at === "bigint" ? { from: at, to: at + 1n } : spanOf(at, place.get().size);
    if (taken.some(({ from, to }) => from < span.to && span.from < to))
      return err(constructorOf(disjointError, "OverlappingIndices")());
    taken.push(span);
  }
  return ok(new Sequence(indexes.map((at) => indexMut(place, at))));
}

const ranges = [
  ...rangeNames.map((name) => `${name}<usize>`),
  "RangeFull",
  "(Bound<usize>, Bound<usize>)",
];

export const sliceIndexLibrary: Library = [
  disjointError,
  trait("std::slice::SliceIndex<S>", { "type Output": null }),
  implement("SliceIndex<[T]> for usize", { "type Output = T": null }),
  ...ranges.map((range) =>
    implement(`SliceIndex<[T]> for ${range}`, { "type Output = [T]": null }),
  ),
  ...["[T]", "[T; _]", "Vec<T>"].flatMap((type) => [
    implement(`Index<I> for ${type} where I: SliceIndex<[T]>`, {
      "type Output = <I as SliceIndex<[T]>>::Output": null,
      index,
    }),
    implement(`IndexMut<I> for ${type} where I: SliceIndex<[T]>`, { index_mut: indexMut }),
  ]),
  methods("[T]", {
    "get<I>(&self, I) -> Option<&I::Output> where I: SliceIndex<[T]>": get,
    "get_mut<I>(&mut self, I) -> Option<&mut I::Output> where I: SliceIndex<[T]>": getMut,
    "get_disjoint_mut<I, N>(&mut self, [I; N]) -> Result<[&mut I::Output; N], GetDisjointMutError> where I: SliceIndex<[T]>":
      getDisjoint,
  }),
];
