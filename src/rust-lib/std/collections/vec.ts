import { sameTerm } from "../../../datalog/term.js";
import {
  alias,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../../rust/library.js";
import { iterate } from "../../../rust/runtime/iterator.js";
import {
  panic,
  pointee,
  Sequence,
  Slot,
  unit,
  type Callable,
  type Value,
} from "../../../rust/runtime/value.js";
import { gathered, itemsOf, type Test } from "../iter/arguments.js";
import { identity } from "../mem.js";
import { append, growable, insert, pop, popIf, push, splice } from "./growable.js";
import { cloned, swap } from "./sequence.js";
import { checkedRange, slice, type SequencePlace } from "./slice-index.js";

function checked(place: SequencePlace, index: bigint, what: string, relation: "<" | "<="): number {
  const { size } = place.get().items;
  if (relation === "<" ? index < size : index <= size) return Number(index);
  return panic(`${what} index (is ${index}) should be ${relation} len (is ${size})`);
}

function remove(place: SequencePlace, index: number): Value {
  return splice(place, index, index + 1).items.first(unit);
}

function swapRemove(place: SequencePlace, index: bigint): Value {
  const at = checked(place, index, "swap_remove", "<");
  const last = place.get().items.size - 1;
  swap(place, at, last);
  return remove(place, last);
}

/** `repeats` is given the place of each item and then of the last one that was kept. */
function dedup(place: SequencePlace, repeats: (item: Slot, kept: Slot) => boolean): void {
  const kept: Slot[] = [];
  for (const item of place.get().items) {
    const slot = new Slot(item);
    if (kept.length === 0 || !repeats(slot, kept[kept.length - 1])) kept.push(slot);
  }
  place.set(new Sequence(kept.map((slot) => slot.get())));
}

const vecMethods = methods("Vec<T>", {
  "push(&mut self, T)": push,
  "pop(&mut self) -> Option<T>": pop,
  "pop_if(&mut self, impl FnOnce(&mut T) -> bool) -> Option<T>": popIf("back"),
  "insert(&mut self, usize, T)": (place: SequencePlace, index: bigint, item: Value, call: Call) =>
    insert(place, checked(place, index, "insertion", "<="), item, call),
  "remove(&mut self, usize) -> T": (place: SequencePlace, index: bigint) =>
    remove(place, checked(place, index, "removal", "<")),
  "swap_remove(&mut self, usize) -> T": swapRemove,
  "split_off(&mut self, usize) -> Self": (place: SequencePlace, at: bigint) =>
    splice(place, checked(place, at, "`at` split", "<="), Infinity),
  "splice<I>(&mut self, impl RangeBounds<usize>, I) -> Iter<T> where I: IntoIterator<Item = T>": (
    place: SequencePlace,
    range: Value,
    source: Value,
    call: Call,
  ) => {
    const [from, to] = checkedRange(range, place.get().items.size);
    return iterate(splice(place, from, to, gathered(itemsOf(source, "I", call), call)));
  },
  "extend_from_slice(&mut self, &[T])": (place: SequencePlace, { items }: Sequence, call: Call) =>
    append(place, iterate(cloned(items, call)), call),
  "extend_from_within(&mut self, impl RangeBounds<usize>)": (
    place: SequencePlace,
    range: Value,
    call: Call,
  ) => {
    const { items } = slice(place.get(), ...checkedRange(range, place.get().items.size));
    append(place, iterate(cloned(items, call)), call);
  },
  "dedup(&mut self)": (place: SequencePlace) => dedup(place, sameTerm),
  "dedup_by(&mut self, impl FnMut(&mut T, &mut T) -> bool)": (
    place: SequencePlace,
    repeats: Test,
  ) => dedup(place, repeats),
  "dedup_by_key<K>(&mut self, impl FnMut(&mut T) -> K)": (place: SequencePlace, key: Callable) =>
    dedup(place, (item, kept) => sameTerm(key(item), key(kept))),
  "len(&self) -> usize": ({ items }: Sequence) => BigInt(items.size),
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
  ...["&[T]", "&mut [T]", "&[T; _]"].map((source) =>
    implement(`From<${source}> for Vec<T>`, { from: clonedFrom }),
  ),
  implement("From<Box<[T]>> for Vec<T>", { from: identity }),
  ...["Box<[T]>", "Rc<[T]>", "Arc<[T]>"].map((pointer) =>
    implement(`From<&[T]> for ${pointer}`, { from: clonedFrom }),
  ),
  implement("ToOwned for [T]", { "type Owned = Vec<T>": null, to_owned: clonedFrom }),
  ...["Vec<T>", "[T; _]"].map((type) => implement(`Borrow<[T]> for ${type}`, { borrow: identity })),
  ...["Vec<T>", "[T; _]", "[T]"].flatMap((type) => [
    implement(`AsRef<[T]> for ${type}`, { as_ref: identity }),
    implement(`AsMut<[T]> for ${type}`, { as_mut: identity }),
  ]),
  alias("std::vec::IntoIter<T>", "Iter<T>"),
  alias("std::vec::Drain<T>", "Iter<T>"),
];
