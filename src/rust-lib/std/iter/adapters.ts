/** The methods of `Iterator` that make another iterator. */
import type { Call, Table } from "../../../rust/library.js";
import { itemOf, type Iter } from "../../../rust/runtime/iterator.js";
import { panic, type Callable, type Place, type Value } from "../../../rust/runtime/value.js";
import { argsOf, constantOf, nameOf, withoutReferences } from "../../../rust/types/type.js";
import { itemsOf, onItems, settingOf, type Test } from "./arguments.js";
import { skip, stepBy, take } from "./counted.js";
import * as cursors from "./cursors.js";
import { chain, cycle, flatten, zip, type InnerSize } from "./joined.js";

function flattened(outer: Iter, call: Call): Iter {
  const inner = withoutReferences(call.type("U"));
  const isOneShot = ["std::option::Option", "std::result::Result"].includes(nameOf(inner) ?? "");
  const length = nameOf(inner) === "[;]" ? constantOf(argsOf(inner)[1]) : undefined;
  const size: InnerSize = isOneShot ? "at most one" : length;
  return flatten(outer, (item) => itemsOf(item, "U", call), size).unfused(outer.isUnfused);
}

export const adapters: Table = {
  "by_ref(&mut self) -> &mut Self": (self: Place) => self,
  ...onItems({
    "map<B>(self, impl FnMut(Self::Item) -> B) -> Iter<B>": (items: Iter, change: Callable) =>
      items.map(change),
    "inspect(self, impl FnMut(&Self::Item)) -> Iter<Self::Item>": (items: Iter, look: Callable) =>
      items.map((item) => (items.lend(item, look), item), "Inspect"),
    "cloned<T>(self) -> Iter<T> where Self: Iterator<Item = &T>": (items: Iter, call: Call) =>
      items.map(call.cloner(call.type("T")), "Cloned"),
    "copied<T>(self) -> Iter<T> where Self: Iterator<Item = &T>": (items: Iter) => items,
    "filter(self, impl FnMut(&Self::Item) -> bool) -> Iter<Self::Item>": (
      items: Iter,
      test: Test,
    ) => cursors.filter(items, test),
    "filter_map<B>(self, impl FnMut(Self::Item) -> Option<B>) -> Iter<B>": (
      items: Iter,
      change: Callable,
    ) => cursors.filterMap(items, (item) => itemOf(change(item))),
    "map_while<B>(self, impl FnMut(Self::Item) -> Option<B>) -> Iter<B>": (
      items: Iter,
      change: Callable,
    ) => cursors.mapWhile(items, (item) => itemOf(change(item))).unfused(),
    "scan<S, B>(self, S, impl FnMut(&mut S, Self::Item) -> Option<B>) -> Iter<B>": (
      items: Iter,
      start: Value,
      step: Callable,
      call: Call,
    ) => cursors.scan(items, start, step, settingOf("S", call)).unfused(),
    "take_while(self, impl FnMut(&Self::Item) -> bool) -> Iter<Self::Item>": (
      items: Iter,
      test: Test,
    ) => cursors.takeWhile(items, test),
    "skip_while(self, impl FnMut(&Self::Item) -> bool) -> Iter<Self::Item>": (
      items: Iter,
      test: Test,
    ) => cursors.skipWhile(items, test),
    "take(self, usize) -> Iter<Self::Item>": (items: Iter, count: bigint) => take(items, count),
    "skip(self, usize) -> Iter<Self::Item>": (items: Iter, count: bigint) => skip(items, count),
    "step_by(self, usize) -> Iter<Self::Item>": (items: Iter, step: bigint) =>
      step === 0n
        ? items.consume(() => panic("assertion failed: step != 0", "&str"))
        : stepBy(items, step).unfused(),
    "enumerate(self) -> Iter<(usize, Self::Item)>": (items: Iter) => cursors.enumerate(items),
    "rev(self) -> Iter<Self::Item>": (items: Iter) => cursors.rev(items),
    "fuse(self) -> Iter<Self::Item>": (items: Iter) => cursors.fuse(items),
    "peekable(self) -> Iter<Self::Item>": (items: Iter) => cursors.peekable(items),
    "cycle(self) -> Iter<Self::Item>": (items: Iter, { run }: Call) =>
      cycle(items, () => run.step()).unfused(false),
    "zip<U>(self, U) -> Iter<(Self::Item, U::Item)> where U: IntoIterator": (
      items: Iter,
      other: Value,
      call: Call,
    ) => zip(items, itemsOf(other, "U", call), call.run),
    "chain<U>(self, U) -> Iter<Self::Item> where U: IntoIterator<Item = Self::Item>": (
      items: Iter,
      other: Value,
      call: Call,
    ) => chain(items, itemsOf(other, "U", call)),
    "flat_map<U>(self, impl FnMut(Self::Item) -> U) -> Iter<U::Item> where U: IntoIterator": (
      items: Iter,
      change: Callable,
      call: Call,
    ) => flattened(items.map(change), call),
    "flatten(self) -> Iter<U::Item> where Self: Iterator<Item = U>, U: IntoIterator": (
      items: Iter,
      call: Call,
    ) => flattened(items, call),
  }),
};
