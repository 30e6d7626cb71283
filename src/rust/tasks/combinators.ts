/** `Stream`, and the two `StreamExt`s. That of `futures` awaits what its closures return. */
import { tuple } from "../../core/term.js";
import {
  functions,
  implement,
  reexport,
  trait,
  type Call,
  type Library,
  type Table,
} from "../library.js";
import { Iter, itemOf, iterate } from "../runtime/iterator.js";
import { Sequence, unit, type Callable, type Value } from "../runtime/value.js";
import { option } from "../std/option.js";
import { awaitValue, deferred } from "./future.js";
import { schedulerOf } from "./scheduler.js";
import { asStream, pending, streamFrom, streamOver, type Stream } from "./stream.js";

function filterMap(self: Value, change: (item: Value) => Value | undefined): Stream {
  const source = asStream(self);
  const poll = () => {
    for (;;) {
      const item = source.poll();
      if (item === undefined || item === pending) return item;
      const changed = change(item);
      if (changed !== undefined) return changed;
    }
  };
  return streamFrom([source], poll, () => source.isReady());
}

function take(self: Value, count: bigint): Stream {
  const source = filterMap(self, (item) => {
    count--;
    return item;
  });
  return streamFrom(
    [source],
    () => (count > 0n ? source.poll() : undefined),
    () => count === 0n || source.isReady(),
  );
}

function chain(self: Value, other: Value): Stream {
  const parts = [asStream(self), asStream(other)];
  const poll = () => {
    const item = parts[0].poll();
    if (item !== undefined || parts.length === 1) return item;
    parts.shift();
    return parts[0].poll();
  };
  return streamFrom(parts, poll, () => parts[0].isReady());
}

function collect(self: Value, call: Call): Value {
  const gather = call.resolve("<C as FromIterator<Self::Item>>::from_iter::<Iter<Self::Item>>");
  return deferred((run) => gather(Iter.from(asStream(self).all(run))));
}

function fold(self: Value, initial: Value, step: Callable): Value {
  return deferred((run) => {
    let total = initial;
    for (const item of asStream(self).all(run)) total = step(total, item);
    return total;
  });
}

const filter = (self: Value, test: Callable) =>
  filterMap(self, (item) => (test(item) ? item : undefined));

/** A closure whose future is awaited within a poll, which cannot be left and taken up again. */
function awaited(closure: Callable, { run }: Call): Callable {
  return (...args) => schedulerOf(run).withoutWaiting(() => awaitValue(closure(...args), run));
}

const same = "impl Stream<Item = Self::Item>";

const common: Table = {
  "async next(&mut self) -> Option<Self::Item>": (self: Value) =>
    deferred((run) => option(asStream(self).next(run))),
  "async collect<C>(self) -> C where C: FromIterator<Self::Item>": collect,
  "map(self, impl FnMut(Self::Item) -> U) -> impl Stream<Item = U>": filterMap,
  "then(self, impl FnMut(Self::Item) -> F) -> impl Stream<Item = F::Output> where F: Future": (
    self: Value,
    change: Callable,
    call: Call,
  ) => filterMap(self, awaited(change, call)),
  [`take(self, usize) -> ${same}`]: take,
  [`skip(self, usize) -> ${same}`]: (self: Value, count: bigint) =>
    filter(self, () => count-- <= 0n),
  [`chain(self, ${same}) -> ${same}`]: chain,
};

const tokioOnly: Table = {
  [`filter(self, impl FnMut(&Self::Item) -> bool) -> ${same}`]: filter,
  "filter_map(self, impl FnMut(Self::Item) -> Option<U>) -> impl Stream<Item = U>": (
    self: Value,
    change: Callable,
  ) => filterMap(self, (item) => itemOf(change(item))),
  "async fold(self, B, impl FnMut(B, Self::Item) -> B) -> B": fold,
};

const futuresOnly: Table = {
  [`filter(self, impl FnMut(&Self::Item) -> F) -> ${same} where F: Future<Output = bool>`]: (
    self: Value,
    test: Callable,
    call: Call,
  ) => filter(self, awaited(test, call)),
  "filter_map(self, impl FnMut(Self::Item) -> F) -> impl Stream<Item = U> where F: Future<Output = Option<U>>":
    (self: Value, change: Callable, call: Call) =>
      filterMap(self, (item) => itemOf(awaited(change, call)(item))),
  "async fold(self, B, impl FnMut(B, Self::Item) -> F) -> B where F: Future<Output = B>": (
    self: Value,
    initial: Value,
    step: Callable,
    { run }: Call,
  ) => fold(self, initial, (total, item) => awaitValue(step(total, item), run)),
  "async for_each(self, impl FnMut(Self::Item) -> F) where F: Future<Output = ()>": (
    self: Value,
    visit: Callable,
    { run }: Call,
  ) => fold(self, unit, (_, item) => awaitValue(visit(item), run)),
  "async count(self) -> usize": (self: Value) => fold(self, 0n, (count) => (count as bigint) + 1n),
  "enumerate(self) -> impl Stream<Item = (usize, Self::Item)>": (self: Value) => {
    let index = 0n;
    return filterMap(self, (item) => tuple(index++, item));
  },
  [`inspect(self, impl FnMut(&Self::Item)) -> ${same}`]: (self: Value, look: Callable) =>
    filterMap(self, (item) => {
      look(item);
      return item;
    }),
};

const sources: Table = {
  "iter<I>(I) -> impl Stream<Item = I::Item> where I: IntoIterator": (items: Value) =>
    streamOver(iterate(items)),
  "empty<T>() -> impl Stream<Item = T>": () => streamOver(iterate(new Sequence())),
};

function extension(module: string, own: Table): Library {
  return [
    trait(`${module}::StreamExt: Stream`, { ...common, ...own }),
    implement(`${module}::StreamExt for S where S: Stream`),
    functions(module, sources),
  ];
}

export const combinatorsLibrary: Library = [
  trait("futures::stream::Stream", { "type Item": null }),
  ...["&mut S", "Box<S>", "Pin<S>"].map((pointer) =>
    implement(`Stream for ${pointer} where S: Stream`, { "type Item = S::Item": null }),
  ),
  ...extension("futures::stream", futuresOnly),
  ...extension("tokio_stream", tokioOnly),
  functions("tokio_stream", {
    "once<T>(T) -> impl Stream<Item = T>": (item: Value) => streamOver(Iter.of([item])),
  }),
  reexport("futures::Stream", "futures::stream::Stream"),
  reexport("futures::StreamExt", "futures::stream::StreamExt"),
  reexport("tokio_stream::Stream", "futures::stream::Stream"),
];
