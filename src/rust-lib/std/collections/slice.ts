/** Slices. */
import { Repeat } from "immutable";
import {
  alias,
  functions,
  implement,
  methods,
  type Call,
  type Library,
} from "../../../rust/library.js";
import {
  itemPlace,
  panic,
  Sequence,
  Slot,
  type Callable,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import type { Rope } from "../../../rust/runtime/rope.js";
import { isFloatName, isIntegerName } from "../../../rust/types/scalars.js";
import { nameOf } from "../../../rust/types/type.js";
import { discard, holding } from "../discard.js";
import { checkSize } from "../iter/arguments.js";
import { iterable } from "../iter/iterator.js";
import { identity, replace } from "../mem.js";
import { none, some } from "../option.js";
import { checkOverflow } from "./capacity.js";
import { collect } from "./growable.js";
import { searchMethods } from "./searching.js";
import { change, cloned, countSteps, rotated, sequenceMethods, swap } from "./sequence.js";
import { checkedIndex, checkedRange, slice, type SequencePlace } from "./slice-index.js";
import { partMethods, remainderOf } from "./slice-parts.js";
import { sortMethods } from "./sorting.js";

function startsWith(whole: Sequence, prefix: Sequence, call: Call): boolean {
  countSteps(prefix.size, call);
  return prefix.equals(slice(whole, 0, prefix.size));
}

function endsWith(whole: Sequence, suffix: Sequence, call: Call): boolean {
  countSteps(suffix.size, call);
  return suffix.equals(slice(whole, Math.max(0, whole.size - suffix.size)));
}

/** Changes every item, or where every item is. */
function rewrite(place: SequencePlace, call: Call, edit: (items: Rope<Value>) => Iterable<Value>) {
  countSteps(place.get().size, call);
  change(place, edit);
}

function assign(place: Place, item: Value, call: Call): void {
  discard(replace(place, item), "T", call);
}

/** The last item is the given one. Each of the others takes a clone by `clone_from`. */
function fill(place: SequencePlace, item: Value, call: Call): void {
  const { size } = place.get();
  if (size === 0) return discard(item, "T", call);
  holding(item, "T", call, () => cloneInto(place, Repeat(item, size - 1), call));
  assign(itemPlace(place, size - 1), item, call);
}

function fillWith(place: SequencePlace, make: Callable, call: Call): void {
  countSteps(place.get().size, call);
  place.get().items.forEach((_, i) => assign(itemPlace(place, i), make(), call));
}

function cloneInto(place: SequencePlace, sources: Iterable<Value>, call: Call): void {
  const cloneFrom = call.resolve("<T as Clone>::clone_from");
  let at = 0;
  for (const source of sources) {
    call.run.step();
    cloneFrom(itemPlace(place, at++), source);
  }
}

function swapWith(place: SequencePlace, other: SequencePlace, call: Call): void {
  if (place.get().size !== other.get().size) panic(differentLengths);
  countSteps(place.get().size, call);
  place.set(replace(other, place.get()));
}

const differentLengths = "destination and source slices have different lengths";

function copyFrom(place: SequencePlace, source: Sequence, call: Call): void {
  const [from, to] = [source.items.size, place.get().items.size];
  if (from === to) return rewrite(place, call, () => source.items);
  panic(
    `copy_from_slice: source slice length (${from}) does not match destination slice length (${to})`,
  );
}

/** Rust copies numbers instead of cloning them, which shows in its message. */
function cloneFromSlice(place: SequencePlace, source: Sequence, call: Call): void {
  const type = nameOf(call.type("T"));
  if (isIntegerName(type) || isFloatName(type)) return copyFrom(place, source, call);
  if (source.size !== place.get().size) panic(differentLengths);
  cloneInto(place, source.items, call);
}

function copyWithin(place: SequencePlace, range: Value, destination: bigint, call: Call): void {
  change(place, (items) => {
    const copied = items.slice(...checkedRange(range, items.size));
    if (destination > items.size - copied.size) panic("dest is out of bounds");
    countSteps(copied.size, call);
    return items.spliced(Number(destination), Number(destination) + copied.size, copied);
  });
}

const sliceMethods = methods("[T]", {
  ...sequenceMethods,
  "iter(&self) -> Iter<&T>": (items: Value) => iterate(items).named("Iter"),
  "iter_mut(&mut self) -> Iter<&mut T>": (items: Value) => iterate(items).named("IterMut"),
  ...partMethods,
  ...sortMethods,
  ...searchMethods("slice"),
  "to_vec(&self) -> Vec<T>": ({ items }: Sequence, call: Call) => cloned(items, call),
  "into_vec(self: Box<Self>) -> Vec<T>": identity,
  "repeat(&self, usize) -> Vec<T>": ({ items }: Sequence, count: bigint, call: Call) => {
    checkOverflow(BigInt(items.size) * count, call);
    checkSize(BigInt(items.size) * count, call);
    countSteps(items.size * Number(count), call);
    return new Sequence(items.repeat(items.size && Number(count)));
  },
  "starts_with(&self, &[T]) -> bool": startsWith,
  "ends_with(&self, &[T]) -> bool": endsWith,
  "strip_prefix(&self, &[T]) -> Option<&[T]>": (whole: Sequence, prefix: Sequence, call: Call) =>
    startsWith(whole, prefix, call) ? some(slice(whole, prefix.items.size)) : none,
  "strip_suffix(&self, &[T]) -> Option<&[T]>": (whole: Sequence, suffix: Sequence, call: Call) =>
    endsWith(whole, suffix, call)
      ? some(slice(whole, 0, whole.items.size - suffix.items.size))
      : none,

  "swap(&mut self, usize, usize)": (place: SequencePlace, i: bigint, j: bigint) => {
    const { size } = place.get().items;
    swap(place, checkedIndex(i, size), checkedIndex(j, size));
  },
  "reverse(&mut self)": (place: SequencePlace, call: Call) =>
    rewrite(place, call, (items) => items.toArray().reverse()),
  "rotate_left(&mut self, usize)": (place: SequencePlace, by: bigint, call: Call) =>
    rewrite(place, call, (items) =>
      by > items.size ? panic("assertion failed: mid <= self.len()") : rotated(items, Number(by)),
    ),
  "rotate_right(&mut self, usize)": (place: SequencePlace, by: bigint, call: Call) =>
    rewrite(place, call, (items) =>
      by > items.size
        ? panic("assertion failed: k <= self.len()")
        : rotated(items, items.size - Number(by)),
    ),
  "fill(&mut self, T)": fill,
  "fill_with(&mut self, impl FnMut() -> T)": fillWith,
  "swap_with_slice(&mut self, &mut [T])": swapWith,
  "copy_from_slice(&mut self, &[T])": copyFrom,
  "clone_from_slice(&mut self, &[T])": cloneFromSlice,
  "copy_within(&mut self, impl RangeBounds<usize>, usize)": copyWithin,
});

export const sliceLibrary: Library = [
  sliceMethods,
  iterable("&[T]", "&T"),
  iterable("&mut [T]", "&mut T"),
  iterable("Box<[T]>", "T"),
  iterable("&Box<[T]>", "&T"),
  iterable("&mut Box<[T]>", "&mut T"),
  ...["Vec<T>", "[T; _]"].map((source) =>
    implement(`From<${source}> for Box<[T]>`, { from: identity }),
  ),
  implement("From<&mut [T]> for Box<[T]>", {
    from: (place: SequencePlace, call: Call) => cloned(place.get().items, call),
  }),
  implement("FromIterator<T> for Box<[T]>", { from_iter: collect }),
  ...["&[T]", "Box<[T]>"].map((type) =>
    implement(`Default for ${type}`, { default: () => new Sequence() }),
  ),
  implement("Default for &mut [T]", { default: () => new Slot(new Sequence()) }),
  methods("Iter<&[T]>", { "remainder(&self) -> &[T]": remainderOf }),
  methods("Iter<&mut [T]>", { "into_remainder(self) -> &mut [T]": remainderOf }),
  functions("std::slice", {
    "from_ref<T>(&T) -> &[T]": (item: Value) => new Sequence([item]),
    "from_mut<T>(&mut T) -> &mut [T]": (place: Place) =>
      place.part(
        (item) => new Sequence([item]),
        (old, { items }) => items.get(0, old),
      ),
  }),
  ...Object.entries({
    Iter: "&T",
    IterMut: "&mut T",
    Chunks: "&[T]",
    ChunksExact: "&[T]",
    ChunksMut: "&mut [T]",
    Windows: "&[T]",
  }).map(([name, item]) => alias(`std::slice::${name}<T>`, `Iter<${item}>`)),
];
