/** The methods of `Iterator` that make another iterator. */
import type { Call, Table } from "../../../rust/library.js";
import { itemOf, type Iter } from "../../../rust/runtime/iterator.js";
import { panic, type Callable, type Place, type Value } from "../../../rust/runtime/value.js";
import { itemsOf, onItems, type Test } from "./arguments.js";
import * as cursors from "./cursors.js";

export const adapters: Table = {
  "by_ref(&mut self) -> &mut Self": (self: Place) => self,
  ...onItems({
    "map<B>(self, impl FnMut(Self::Item) -> B) -> Iter<B>": (items: Iter, change: Callable) =>
      items.map(change),
    "inspect(self, impl FnMut(&Self::Item)) -> Iter<Self::Item>": (items: Iter, look: Callable) =>
      items.byRef().map((item) => {
        look(item);
        return item;
      }),
    "cloned<T>(self) -> Iter<T> where Self: Iterator<Item = &T>": (items: Iter, call: Call) =>
      items.map(call.cloner(call.type("T"))),
    "copied<T>(self) -> Iter<T> where Self: Iterator<Item = &T>": (items: Iter) => items,
    "filter(self, impl FnMut(&Self::Item) -> bool) -> Iter<Self::Item>": (
      items: Iter,
      test: Test,
    ) => cursors.filterMap(items, (item) => (test(item) ? item : undefined)),
    "filter_map<B>(self, impl FnMut(Self::Item) -> Option<B>) -> Iter<B>": (
      items: Iter,
      change: Callable,
    ) => cursors.filterMap(items, (item) => itemOf(change(item))),
    "map_while<B>(self, impl FnMut(Self::Item) -> Option<B>) -> Iter<B>": (
      items: Iter,
      change: Callable,
    ) => cursors.mapWhile(items, (item) => itemOf(change(item))),
    "scan<S, B>(self, S, impl FnMut(&mut S, Self::Item) -> Option<B>) -> Iter<B>": (
      items: Iter,
      start: Value,
      step: Callable,
    ) => cursors.scan(items, start, (state, item) => itemOf(step(state, item))),
    "take_while(self, impl FnMut(&Self::Item) -> bool) -> Iter<Self::Item>": (
      items: Iter,
      test: Test,
    ) => cursors.takeWhile(items, test),
    "skip_while(self, impl FnMut(&Self::Item) -> bool) -> Iter<Self::Item>": (
      items: Iter,
      test: Test,
    ) => cursors.skipWhile(items, test),
    "take(self, usize) -> Iter<Self::Item>": (items: Iter, count: bigint) =>
      cursors.take(items, Number(count)),
    "skip(self, usize) -> Iter<Self::Item>": (items: Iter, count: bigint) =>
      cursors.skip(items, Number(count)),
    "step_by(self, usize) -> Iter<Self::Item>": (items: Iter, step: bigint) =>
      step === 0n ? panic("assertion failed: step != 0") : cursors.stepBy(items, Number(step)),
    "enumerate(self) -> Iter<(usize, Self::Item)>": (items: Iter) => cursors.enumerate(items),
    "rev(self) -> Iter<Self::Item>": (items: Iter) => items.reversed(),
    "fuse(self) -> Iter<Self::Item>": (items: Iter) => cursors.fuse(items),
    "peekable(self) -> Iter<Self::Item>": (items: Iter) => cursors.peekable(items),
    "cycle(self) -> Iter<Self::Item>": (items: Iter, { run }: Call) =>
      cursors.cycle(items, () => run.step()),
    "zip<U>(self, U) -> Iter<(Self::Item, U::Item)> where U: IntoIterator": (
      items: Iter,
      other: Value,
      call: Call,
    ) => cursors.zip(items, itemsOf(other, "U", call)),
    "chain<U>(self, U) -> Iter<Self::Item> where U: IntoIterator<Item = Self::Item>": (
      items: Iter,
      other: Value,
      call: Call,
    ) => cursors.chain(items, itemsOf(other, "U", call)),
    "flat_map<U>(self, impl FnMut(Self::Item) -> U) -> Iter<U::Item> where U: IntoIterator": (
      items: Iter,
      change: Callable,
      call: Call,
    ) => cursors.flatten(items.map(change), (inner) => itemsOf(inner, "U", call)),
    "flatten(self) -> Iter<U::Item> where Self: Iterator<Item = U>, U: IntoIterator": (
      items: Iter,
      call: Call,
    ) => cursors.flatten(items, (inner) => itemsOf(inner, "U", call)),
  }),
};
