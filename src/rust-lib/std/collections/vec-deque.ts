import { tuple } from "../../../datalog/term.js";
import {
  alias,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
  type Table,
} from "../../../rust/library.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { itemOf } from "../../../rust/runtime/iterator.js";
import { panic, Sequence, slicePlace, Slot, type Value } from "../../../rust/runtime/value.js";
import { holding } from "../discard.js";
import { identity } from "../mem.js";
import { none, option } from "../option.js";
import {
  bufferMethods,
  growable,
  insert,
  pop,
  popFront,
  popIf,
  push,
  pushMut,
  splice,
} from "./growable.js";
import { change, countSteps, rotated, sequenceMethods, swap } from "./sequence.js";
import { checkedRange, get, getMut, slice, type SequencePlace } from "./slice-index.js";
import { first, last } from "./slice-parts.js";
import { searchMethods } from "./searching.js";
import { siftDeque } from "./sifting.js";

const lengthOf = (place: SequencePlace) => place.get().items.size;

function atMostLength(place: SequencePlace, index: bigint, complaint: string): number {
  return index <= lengthOf(place) ? Number(index) : panic(complaint);
}

function checkedSwap(place: SequencePlace, i: bigint, j: bigint): void {
  if (i >= lengthOf(place)) panic("assertion failed: i < self.len()");
  if (j >= lengthOf(place)) panic("assertion failed: j < self.len()");
  swap(place, Number(i), Number(j));
}

function rotate(direction: "left" | "right") {
  return (place: SequencePlace, by: bigint, call: Call) => {
    const count = atMostLength(place, by, "assertion failed: n <= self.len()");
    countSteps(count, call);
    change(place, (items) => rotated(items, direction === "left" ? count : items.size - count));
  };
}

function swapRemove(end: "front" | "back") {
  return (place: SequencePlace, index: bigint) => {
    if (index >= lengthOf(place)) return none;
    checkedSwap(place, index, end === "front" ? 0n : BigInt(lengthOf(place) - 1));
    return end === "front" ? popFront(place) : pop(place);
  };
}

function checkedInsert(place: SequencePlace, index: bigint, item: Value, call: Call): Value {
  const at = holding(item, "T", call, () => atMostLength(place, index, "index out of bounds"));
  return insert(place, at, item, call);
}

function asSlices(whole: Value, nothing: Value, { run }: Call): Value {
  run.choices.forgo?.("where a `VecDeque` is cut into two slices");
  return tuple(whole, nothing);
}

export const endMethods: Table = {
  "push_back(&mut self, T)": push,
  "push_back_mut(&mut self, T) -> &mut T": pushMut,
  "push_front(&mut self, T)": (place: SequencePlace, item: Value, call: Call) =>
    void insert(place, 0, item, call),
  "push_front_mut(&mut self, T) -> &mut T": (place: SequencePlace, item: Value, call: Call) =>
    insert(place, 0, item, call),
  "pop_back(&mut self) -> Option<T>": pop,
  "pop_front(&mut self) -> Option<T>": popFront,
  "front(&self) -> Option<&T>": first,
  "front_mut(&mut self) -> Option<&mut T>": first,
  "back(&self) -> Option<&T>": last,
  "back_mut(&mut self) -> Option<&mut T>": last,
};

const dequeMethods = methods("VecDeque<T>", {
  ...sequenceMethods,
  ...bufferMethods(siftDeque),
  ...searchMethods("deque"),
  ...endMethods,
  "pop_back_if(&mut self, impl FnOnce(&mut T) -> bool) -> Option<T>": popIf("back"),
  "pop_front_if(&mut self, impl FnOnce(&mut T) -> bool) -> Option<T>": popIf("front"),
  "as_slices(&self) -> (&[T], &[T])": (deque: Value, call: Call) =>
    asSlices(deque, new Sequence(), call),
  "as_mut_slices(&mut self) -> (&mut [T], &mut [T])": (place: Value, call: Call) =>
    asSlices(place, new Slot(new Sequence()), call),
  "get(&self, usize) -> Option<&T>": get,
  "get_mut(&mut self, usize) -> Option<&mut T>": getMut,
  "insert(&mut self, usize, T)": (place: SequencePlace, index: bigint, item: Value, call: Call) =>
    void checkedInsert(place, index, item, call),
  "insert_mut(&mut self, usize, T) -> &mut T": checkedInsert,
  "remove(&mut self, usize) -> Option<T>": (place: SequencePlace, index: bigint, call: Call) =>
    option(splice(place, Number(index), Number(index) + 1, call).items.get(0)),
  "swap(&mut self, usize, usize)": checkedSwap,
  "swap_remove_back(&mut self, usize) -> Option<T>": swapRemove("back"),
  "swap_remove_front(&mut self, usize) -> Option<T>": swapRemove("front"),
  "split_off(&mut self, usize) -> Self": (place: SequencePlace, at: bigint, call: Call) =>
    splice(place, atMostLength(place, at, "`at` out of bounds"), Infinity, call),
  "rotate_left(&mut self, usize)": rotate("left"),
  "rotate_right(&mut self, usize)": rotate("right"),
  "range(&self, impl RangeBounds<usize>) -> Iter<&T>": (deque: Sequence, range: Value) =>
    iterate(slice(deque, ...checkedRange(range, deque.items.size))),
  "range_mut(&mut self, impl RangeBounds<usize>) -> Iter<&mut T>": (
    place: SequencePlace,
    range: Value,
  ) => iterate(slicePlace(place, ...checkedRange(range, lengthOf(place)))),
  "make_contiguous(&mut self) -> &mut [T]": identity,
});

const found = (item: Value) => itemOf(item) ?? panic("Out of bounds access", "String");

export const vecDequeLibrary: Library = [
  opaque("std::collections::VecDeque<T>", { lacks: ["Copy", "Display"] }),
  dequeMethods,
  ...growable("VecDeque<T>"),
  implement("Index<usize> for VecDeque<T>", {
    "type Output = T": null,
    index: (deque: Sequence, index: bigint) => found(get(deque, index)),
  }),
  implement("IndexMut<usize> for VecDeque<T>", {
    index_mut: (place: SequencePlace, index: bigint) => found(getMut(place, index)),
  }),
  implement("From<Vec<T>> for VecDeque<T>", { from: identity }),
  implement("From<VecDeque<T>> for Vec<T>", { from: identity }),
  alias("std::collections::vec_deque::VecDeque<T>", "VecDeque<T>"),
  alias("std::collections::vec_deque::IntoIter<T>", "Iter<T>"),
  alias("std::collections::vec_deque::Iter<T>", "Iter<&T>"),
  alias("std::collections::vec_deque::IterMut<T>", "Iter<&mut T>"),
  alias("std::collections::vec_deque::Drain<T>", "Iter<T>"),
];
