/** The iterator traits, and `Iter<T>`, which stands for every iterator type of the library. */
import { sameTerm } from "../../../datalog/term.js";
import {
  alias,
  implement,
  methods,
  opaque,
  trait,
  type Call,
  type Library,
} from "../../../rust/library.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { onPanic } from "../../../rust/runtime/drop.js";
import { Iter, itemOf } from "../../../rust/runtime/iterator.js";
import {
  Data,
  Slot,
  unsupported,
  type Callable,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { none, option } from "../option.js";
import { adapters } from "./adapters.js";
import {
  byLinks,
  discardErr,
  gathered,
  itemsOf,
  onItems,
  owning,
  settingOf,
  type Test,
} from "./arguments.js";
import { backwardConsumers, consumers, extendBoth, quantifiers, unzip } from "./consumers.js";

const traits: Library = [
  trait("std::iter::Iterator", { "type Item": null, ...consumers, ...quantifiers, ...adapters }),
  trait("std::iter::DoubleEndedIterator: Iterator", backwardConsumers),
  trait(
    "std::iter::ExactSizeIterator: Iterator",
    onItems({ "len(&self) -> usize": (items: Iter) => items.len() }),
  ),
  trait("std::iter::FusedIterator: Iterator"),
  trait("std::iter::IntoIterator", {
    "type Item": null,
    "type IntoIter: Iterator<Item = Self::Item>": null,
    "into_iter(self) -> Self::IntoIter": null,
  }),
  trait("std::iter::FromIterator<A>", {
    "from_iter<I>(I) -> Self where I: IntoIterator<Item = A>": null,
  }),
  trait("std::iter::Extend<A>", {
    "extend<I>(&mut self, I) where I: IntoIterator<Item = A>": null,
  }),
];

/** The impls of a library iterator. `iterate` knows how to step it. */
export function iteratorImpls(head: string, item: string): Library {
  return [
    implement(`Iterator for ${head}`, { [`type Item = ${item}`]: null }),
    implement(`DoubleEndedIterator for ${head}`),
    implement(`ExactSizeIterator for ${head}`),
    implement(`FusedIterator for ${head}`),
  ];
}

function sliceIteratorName(head: string): string {
  return head.startsWith("&mut") ? "IterMut" : head.startsWith("&") ? "Iter" : "IntoIter";
}

/** The `IntoIterator` impl of a collection, or of a reference to one. */
export function iterable(head: string, item: string) {
  return implement(`IntoIterator for ${head}`, {
    [`type Item = ${item}`]: null,
    [`type IntoIter = Iter<${item}>`]: null,
    into_iter(self: Value, call: Call) {
      const setting = settingOf("Self::Item", call);
      discardErr(self, "Self", call);
      const items = iterate(self).within(setting);
      if (/^(&|&mut )?(Vec<T>|\[T.*)$/.test(head)) items.named(sliceIteratorName(head));
      if (head.includes("LinkedList")) return byLinks(items);
      if (/^(Vec<T>|Box<\[T\]>|BinaryHeap<T>)$/.test(head)) items.buffer = items;
      return head.startsWith("&") ? items : owning(items, setting);
    },
  });
}

function nextIf(items: Iter, test: Test): Value {
  const next = items.peek();
  const dropNext = () => {
    const item = items.pull() as Value;
    items.discard?.(item);
  };
  return next && onPanic(() => test(next.get()), dropNext) ? option(items.pull()) : none;
}

/** `change` gives a result, or else leaves in the slot the item that is to be put back. */
function nextIfMap(items: Iter, change: (item: Slot) => Value | undefined): Value {
  const item = items.pull();
  const slot = item === undefined ? item : new Slot(item);
  const result = slot && change(slot);
  if (result === undefined) items.cursor.unpull?.(slot?.get());
  return option(result);
}

const rest = ({ cursor }: Iter) =>
  cursor.rest?.() ?? unsupported("viewing the rest of this iterator");

const iterMethods = methods(
  "Iter<T>",
  onItems({
    "peek(&mut self) -> Option<&T>": (items: Iter) => option(items.peek()?.get()),
    "peek_mut(&mut self) -> Option<&mut T>": (items: Iter) => option(items.peek()),
    "next_if(&mut self, impl FnOnce(&T) -> bool) -> Option<T>": nextIf,
    "next_if_eq<U>(&mut self, &U) -> Option<T> where T: PartialEq<U>": (
      items: Iter,
      expected: Value,
    ) => nextIf(items, (item) => sameTerm(item, expected)),
    "next_if_map<R>(&mut self, impl FnOnce(T) -> Result<R, T>) -> Option<R>": (
      items: Iter,
      change: Callable,
    ) =>
      nextIfMap(items, (slot) => {
        const outcome = change(slot.get()) as Data;
        slot.set(outcome.args[0]);
        return itemOf(outcome);
      }),
    "next_if_map_mut<R>(&mut self, impl FnOnce(&mut T) -> Option<R>) -> Option<R>": (
      items: Iter,
      change: Callable,
    ) =>
      nextIfMap(items, (slot) => {
        const result = itemOf(change(slot));
        if (result !== undefined) items.discard?.(slot.get());
        return result;
      }),
  }),
);

/** Only an `Iter` can know the integer type at whose end `start..` overflows. */
function intoIter(self: Value, call: Call): Value {
  if (self instanceof Iter) return self.within(settingOf("Self::Item", call));
  const isEndless = self instanceof Data && self.variant.owner === "std::ops::RangeFrom";
  return isEndless ? itemsOf(self, "Self", call) : self;
}

const adapterNames: Library = [
  ...["Peekable", "Rev", "Skip", "Take", "StepBy", "Fuse", "Cycle"].map((name) =>
    alias(`std::iter::${name}<I>`, "Iter<<I as Iterator>::Item>"),
  ),
  ...["Chain", "Filter", "SkipWhile", "TakeWhile", "Inspect"].map((name) =>
    alias(`std::iter::${name}<I, P>`, "Iter<<I as Iterator>::Item>"),
  ),
  ...["Cloned", "Copied"].map((name) =>
    alias(`std::iter::${name}<I>`, "Iter<<<I as Iterator>::Item as Deref>::Target>"),
  ),
  ...["Once", "Empty", "Repeat", "RepeatN"].map((name) =>
    alias(`std::iter::${name}<T>`, "Iter<T>"),
  ),
  alias("std::str::Chars", "Iter<char>"),
  alias("std::str::CharIndices", "Iter<(usize, char)>"),
  alias("std::str::Bytes", "Iter<u8>"),
  ...["Lines", "SplitWhitespace", "Split<P>"].map((name) =>
    alias(`std::str::${name}`, "Iter<&str>"),
  ),
  alias("std::iter::Enumerate<I>", "Iter<(usize, <I as Iterator>::Item)>"),
  alias("std::iter::Zip<A, B>", "Iter<(<A as Iterator>::Item, <B as Iterator>::Item)>"),
  alias("std::iter::Flatten<I>", "Iter<<<I as Iterator>::Item as IntoIterator>::Item>"),
];

export const iteratorLibrary: Library = [
  opaque("std::iter::Iter<T>", {
    stateful: true,
    drops: true,
    lacks: ["PartialEq", "Eq", "PartialOrd", "Ord", "Hash", "Default", "Display", "Copy"],
  }),
  ...traits,
  ...iteratorImpls("Iter<T>", "T"),
  ...iteratorImpls("&mut I where I: Iterator", "I::Item"),
  ...iteratorImpls("Box<I> where I: Iterator", "I::Item"),
  implement("IntoIterator for I where I: Iterator", {
    "type Item = <I as Iterator>::Item": null,
    "type IntoIter = I": null,
    into_iter: intoIter,
  }),
  implement("FromIterator<()> for ()", {
    from_iter: (source: Value, call: Call) => void gathered(itemsOf(source, "I", call), call),
  }),
  implement("Extend<(K, V)> for (C, D) where C: Extend<K>, D: Extend<V>", {
    extend: (pair: Place, source: Value, call: Call) =>
      extendBoth(pair, itemsOf(source, "I", call), call),
  }),
  implement("FromIterator<(K, V)> for (C, D) where C: Extend<K>, D: Extend<V>", {
    from_iter: (source: Value, call: Call) => unzip(itemsOf(source, "I", call), call),
  }),
  iterMethods,
  methods("Iter<&T>", { "as_slice(&self) -> &[T]": rest }),
  methods("Iter<T>", { "as_slice(&self) -> &[T]": rest }),
  ...adapterNames,
];
