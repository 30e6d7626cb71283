import { sameTerm } from "../../../datalog/term.js";
import {
  alias,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../../rust/library.js";
import { onPanic, thenDrop } from "../../../rust/runtime/drop.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import {
  panic,
  pointee,
  Sequence,
  Slot,
  unit,
  type Callable,
  type Value,
} from "../../../rust/runtime/value.js";
import { discardEach, holding } from "../discard.js";
import { errorType } from "../error.js";
import { itemsOf } from "../iter/arguments.js";
import { identity } from "../mem.js";
import {
  append,
  bufferMethods,
  growable,
  insert,
  pop,
  popIf,
  push,
  pushMut,
  splice,
} from "./growable.js";
import { extractIf, siftVec } from "./sifting.js";
import { cloned, swap } from "./sequence.js";
import { checkedRange, slice, type SequencePlace } from "./slice-index.js";

function checked(place: SequencePlace, index: bigint, what: string, relation: "<" | "<="): number {
  const { size } = place.get().items;
  if (relation === "<" ? index < size : index <= size) return Number(index);
  return panic(`${what} index (is ${index}) should be ${relation} len (is ${size})`, "String");
}

function remove(place: SequencePlace, index: number, call: Call): Value {
  return splice(place, index, index + 1, call).items.get(0, unit);
}

function swapRemove(place: SequencePlace, index: bigint, call: Call): Value {
  const at = checked(place, index, "swap_remove", "<");
  const last = place.get().items.size - 1;
  swap(place, at, last);
  return remove(place, last, call);
}

function checkedInsert(place: SequencePlace, index: bigint, item: Value, call: Call): Value {
  const at = holding(item, "T", call, () => checked(place, index, "insertion", "<="));
  return insert(place, at, item, call);
}

/** `repeats` is given the place of each item and then of the last one that was kept. */
function dedup(place: SequencePlace, repeats: (item: Slot, kept: Slot) => boolean, call: Call) {
  siftVec(place, (item, kept) => !kept || !repeats(item, kept), call);
}

function dedupByKey(place: SequencePlace, key: Callable, call: Call): void {
  function repeats(item: Slot, kept: Slot): boolean {
    const keys = [key(item), key(kept)];
    const areEqual = sameTerm(keys[0], keys[1]);
    discardEach(keys.reverse(), "K", call);
    return areEqual;
  }
  dedup(place, repeats, call);
}

function extendFrom(place: SequencePlace, source: Sequence, call: Call): void {
  append(place, iterate(source).map(call.cloner(call.type("T"))), call);
}

/** The new items are pulled only when the result is dropped, after the rest of the old ones. */
function spliceIn(place: SequencePlace, range: Value, source: Value, call: Call): Value {
  const added = itemsOf(source, "I", call);
  const [from, to] = onPanic(
    () => checkedRange(range, place.get().size),
    () => added.release(),
  );
  const removed = iterate(splice(place, from, to, call));
  function fillGap(): void {
    const tail = splice(place, from, Infinity, call);
    thenDrop(
      () => append(place, added, call),
      () => append(place, iterate(tail), call),
    );
  }
  const { drop } = removed.cursor;
  removed.cursor = {
    ...removed.cursor,
    drop: (setting) => thenDrop(() => drop?.(setting), fillGap),
  };
  return removed;
}

const vecMethods = methods("Vec<T>", {
  ...bufferMethods(siftVec),
  "push(&mut self, T)": push,
  "push_mut(&mut self, T) -> &mut T": pushMut,
  "pop(&mut self) -> Option<T>": pop,
  "pop_if(&mut self, impl FnOnce(&mut T) -> bool) -> Option<T>": popIf("back"),
  "insert(&mut self, usize, T)": (place: SequencePlace, index: bigint, item: Value, call: Call) =>
    void checkedInsert(place, index, item, call),
  "insert_mut(&mut self, usize, T) -> &mut T": checkedInsert,
  "remove(&mut self, usize) -> T": (place: SequencePlace, index: bigint, call: Call) =>
    remove(place, checked(place, index, "removal", "<"), call),
  "swap_remove(&mut self, usize) -> T": swapRemove,
  "split_off(&mut self, usize) -> Self": (place: SequencePlace, at: bigint, call: Call) =>
    splice(place, checked(place, at, "`at` split", "<="), Infinity, call),
  "splice<R, I>(&mut self, R, I) -> Iter<T> where R: RangeBounds<usize>, I: IntoIterator<Item = T>":
    spliceIn,
  "extract_if(&mut self, impl RangeBounds<usize>, impl FnMut(&mut T) -> bool) -> Iter<T>":
    extractIf,
  "extend_from_slice(&mut self, &[T])": extendFrom,
  "extend_from_within(&mut self, impl RangeBounds<usize>)": (
    place: SequencePlace,
    range: Value,
    call: Call,
  ) => extendFrom(place, slice(place.get(), ...checkedRange(range, place.get().size)), call),
  "dedup(&mut self)": (place: SequencePlace, call: Call) => dedup(place, sameTerm, call),
  "dedup_by(&mut self, impl FnMut(&mut T, &mut T) -> bool)": dedup,
  "dedup_by_key<K>(&mut self, impl FnMut(&mut T) -> K)": dedupByKey,
  "len(&self) -> usize": ({ size }: Sequence) => BigInt(size),
  "is_empty(&self) -> bool": ({ items }: Sequence) => items.size === 0,
  "as_slice(&self) -> &[T]": identity,
  "as_mut_slice(&mut self) -> &mut [T]": identity,
  "into_boxed_slice(self) -> Box<[T]>": identity,
  "leak(self) -> &mut [T]": (vec: Sequence) => new Slot(vec),
});

const clonedFrom = (source: Value, call: Call) => cloned((pointee(source) as Sequence).items, call);

export const vecLibrary: Library = [
  opaque("std::vec::Vec<T>", { lacks: ["Copy", "Display"] }),
  vecMethods,
  ...growable("Vec<T>"),
  implement("Deref for Vec<T>", { "type Target = [T]": null, deref: identity }),
  implement("DerefMut for Vec<T>", { deref_mut: identity }),
  ...["&[T]", "&mut [T]", "&[T; _]", "&mut [T; _]"].map((source) =>
    implement(`From<${source}> for Vec<T>`, { from: clonedFrom }),
  ),
  implement("From<Box<[T]>> for Vec<T>", { from: identity }),
  implement("From<&[T]> for Box<[T]>", { from: clonedFrom }),
  implement("ToOwned for [T]", { "type Owned = Vec<T>": null, to_owned: clonedFrom }),
  ...["Vec<T>", "[T; _]"].map((type) => implement(`Borrow<[T]> for ${type}`, { borrow: identity })),
  ...["Vec<T>", "[T; _]", "[T]"].flatMap((type) => [
    implement(`AsRef<[T]> for ${type}`, { as_ref: identity }),
    implement(`AsMut<[T]> for ${type}`, { as_mut: identity }),
  ]),
  ...errorType("std::collections::TryReserveError"),
  alias("std::vec::IntoIter<T>", "Iter<T>"),
  alias("std::vec::Drain<T>", "Iter<T>"),
];
