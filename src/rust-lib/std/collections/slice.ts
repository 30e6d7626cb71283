/** Slices. */
import { Repeat } from "immutable";
import { alias, implement, methods, type Call, type Library } from "../../../rust/library.js";
import { panic, Sequence, type Callable, type Value } from "../../../rust/runtime/value.js";
import { isFloatName, isIntegerName } from "../../../rust/types/scalars.js";
import { nameOf } from "../../../rust/types/type.js";
import { checkSize } from "../iter/arguments.js";
import { iterable } from "../iter/iterator.js";
import { repeated } from "../iter/sources.js";
import { identity } from "../mem.js";
import { none, some } from "../option.js";
import { change, cloned, rotated, sequenceMethods, swap } from "./sequence.js";
import { checkedIndex, checkedRange, slice, type SequencePlace } from "./slice-index.js";
import { partMethods } from "./slice-parts.js";
import { searchMethods, sortMethods } from "./sorting.js";

function startsWith(whole: Sequence, prefix: Sequence): boolean {
  return slice(whole, 0, prefix.items.size).equals(prefix);
}

function endsWith(whole: Sequence, suffix: Sequence): boolean {
  return slice(whole, Math.max(0, whole.items.size - suffix.items.size)).equals(suffix);
}

function copyFrom(place: SequencePlace, source: Sequence): void {
  const [from, to] = [source.items.size, place.get().items.size];
  if (from === to) return place.set(source);
  panic(
    `copy_from_slice: source slice length (${from}) does not match destination slice length (${to})`,
  );
}

/** Rust copies numbers instead of cloning them, which shows in its message. */
function cloneFrom(place: SequencePlace, { items }: Sequence, call: Call): void {
  const type = nameOf(call.type("T"));
  if (items.size !== place.get().items.size && !isIntegerName(type) && !isFloatName(type)) {
    panic("destination and source slices have different lengths");
  }
  copyFrom(place, cloned(items, call));
}

function copyWithin(place: SequencePlace, range: Value, destination: bigint): void {
  change(place, (items) => {
    const copied = items.slice(...checkedRange(range, items.size));
    if (destination > items.size - copied.size) panic("dest is out of bounds");
    return copied.reduce((all, item, i) => all.set(Number(destination) + i, item), items);
  });
}

const sliceMethods = methods("[T]", {
  ...sequenceMethods,
  ...partMethods,
  ...sortMethods,
  ...searchMethods,
  "to_vec(&self) -> Vec<T>": ({ items }: Sequence, call: Call) => cloned(items, call),
  "into_vec(self: Box<Self>) -> Vec<T>": identity,
  "repeat(&self, usize) -> Vec<T>": ({ items }: Sequence, count: bigint, call: Call) => {
    checkSize(BigInt(items.size) * count, call);
    return new Sequence(Repeat(items, items.size && Number(count)).flatMap((all) => all));
  },
  "starts_with(&self, &[T]) -> bool": startsWith,
  "ends_with(&self, &[T]) -> bool": endsWith,
  "strip_prefix(&self, &[T]) -> Option<&[T]>": (whole: Sequence, prefix: Sequence) =>
    startsWith(whole, prefix) ? some(slice(whole, prefix.items.size)) : none,
  "strip_suffix(&self, &[T]) -> Option<&[T]>": (whole: Sequence, suffix: Sequence) =>
    endsWith(whole, suffix) ? some(slice(whole, 0, whole.items.size - suffix.items.size)) : none,

  "swap(&mut self, usize, usize)": (place: SequencePlace, i: bigint, j: bigint) => {
    const { size } = place.get().items;
    swap(place, checkedIndex(i, size), checkedIndex(j, size));
  },
  "reverse(&mut self)": (place: SequencePlace) => change(place, (items) => items.reverse()),
  "rotate_left(&mut self, usize)": (place: SequencePlace, by: bigint) =>
    change(place, (items) =>
      by > items.size ? panic("assertion failed: mid <= self.len()") : rotated(items, Number(by)),
    ),
  "rotate_right(&mut self, usize)": (place: SequencePlace, by: bigint) =>
    change(place, (items) =>
      by > items.size ? panic("assertion failed: k <= self.len()") : rotated(items, -Number(by)),
    ),
  "fill(&mut self, T)": (place: SequencePlace, item: Value, call: Call) =>
    change(place, (items) => repeated(item, BigInt(items.size), call)),
  "fill_with(&mut self, impl FnMut() -> T)": (place: SequencePlace, make: Callable) =>
    change(place, (items) => items.map(() => make())),
  "copy_from_slice(&mut self, &[T])": copyFrom,
  "clone_from_slice(&mut self, &[T])": cloneFrom,
  "copy_within(&mut self, impl RangeBounds<usize>, usize)": copyWithin,
});

export const sliceLibrary: Library = [
  sliceMethods,
  iterable("&[T]", "&T"),
  iterable("&mut [T]", "&mut T"),
  iterable("Box<[T]>", "T"),
  iterable("&Box<[T]>", "&T"),
  implement("Default for &[T]", { default: () => new Sequence() }),
  ...Object.entries({ Iter: "&T", IterMut: "&mut T", Chunks: "&[T]", Windows: "&[T]" }).map(
    ([name, item]) => alias(`std::slice::${name}<T>`, `Iter<${item}>`),
  ),
];
