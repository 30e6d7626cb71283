import {
  alias,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../../rust/library.js";
import { itemOf, iterate } from "../../../rust/runtime/iterator.js";
import { panic, slicePlace, type Sequence, type Value } from "../../../rust/runtime/value.js";
import { identity } from "../mem.js";
import { none, option } from "../option.js";
import { growable, insert, pop, popFront, popIf, push, splice } from "./growable.js";
import { change, rotated, sequenceMethods, swap } from "./sequence.js";
import { checkedRange, get, getMut, slice, type SequencePlace } from "./slice-index.js";
import { first, last } from "./slice-parts.js";
import { searchMethods } from "./sorting.js";

const lengthOf = (place: SequencePlace) => place.get().items.size;

function atMostLength(place: SequencePlace, index: bigint, complaint: string): number {
  return index <= lengthOf(place) ? Number(index) : panic(complaint);
}

function checkedSwap(place: SequencePlace, i: bigint, j: bigint): void {
  if (i >= lengthOf(place)) panic("assertion failed: i < self.len()");
  if (j >= lengthOf(place)) panic("assertion failed: j < self.len()");
  swap(place, Number(i), Number(j));
}

/** Moves the items one at a time, so that a small turn of a long queue is cheap. */
function rotate(direction: "left" | "right") {
  return (place: SequencePlace, by: bigint) => {
    const count = atMostLength(place, by, "assertion failed: n <= self.len()");
    change(place, (items) => {
      if (direction === "left") return rotated(items, count);
      const kept = items.size - count;
      return items.slice(kept).reduceRight((all, item) => all.unshift(item), items.slice(0, kept));
    });
  };
}

function swapRemove(end: "front" | "back") {
  return (place: SequencePlace, index: bigint) => {
    if (index >= lengthOf(place)) return none;
    checkedSwap(place, index, end === "front" ? 0n : BigInt(lengthOf(place) - 1));
    return end === "front" ? popFront(place) : pop(place);
  };
}

const dequeMethods = methods("VecDeque<T>", {
  ...sequenceMethods,
  ...searchMethods,
  "push_back(&mut self, T)": push,
  "push_front(&mut self, T)": (place: SequencePlace, item: Value, call: Call) =>
    insert(place, 0, item, call),
  "pop_back(&mut self) -> Option<T>": pop,
  "pop_front(&mut self) -> Option<T>": popFront,
  "pop_back_if(&mut self, impl FnOnce(&mut T) -> bool) -> Option<T>": popIf("back"),
  "pop_front_if(&mut self, impl FnOnce(&mut T) -> bool) -> Option<T>": popIf("front"),
  "front(&self) -> Option<&T>": first,
  "front_mut(&mut self) -> Option<&mut T>": first,
  "back(&self) -> Option<&T>": last,
  "back_mut(&mut self) -> Option<&mut T>": last,
  "get(&self, usize) -> Option<&T>": get,
  "get_mut(&mut self, usize) -> Option<&mut T>": getMut,
  "insert(&mut self, usize, T)": (place: SequencePlace, index: bigint, item: Value, call: Call) =>
    insert(place, atMostLength(place, index, "index out of bounds"), item, call),
  "remove(&mut self, usize) -> Option<T>": (place: SequencePlace, index: bigint) =>
    option(splice(place, Number(index), Number(index) + 1).items.first()),
  "swap(&mut self, usize, usize)": checkedSwap,
  "swap_remove_back(&mut self, usize) -> Option<T>": swapRemove("back"),
  "swap_remove_front(&mut self, usize) -> Option<T>": swapRemove("front"),
  "split_off(&mut self, usize) -> Self": (place: SequencePlace, at: bigint) =>
    splice(place, atMostLength(place, at, "`at` out of bounds"), Infinity),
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

const found = (item: Value) => itemOf(item) ?? panic("Out of bounds access");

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
];
