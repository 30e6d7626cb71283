/** `Stream`, and the two `StreamExt`s. That of `futures` awaits what its closures return. */
import { tuple } from "../../datalog/term.js";
import {
  functions,
  implement,
  reexport,
  trait,
  type Call,
  type Library,
  type Table,
} from "../../rust/library.js";
import { asFuture, awaiting, resumable, type Future } from "../../rust/runtime/future.js";
import { Iter, itemOf, iterate } from "../../rust/runtime/iterator.js";
import { Sequence, unit, type Callable, type Value } from "../../rust/runtime/value.js";
import { option } from "../std/option.js";
import { deferred } from "./future.js";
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

export function nextOf(self: Value): Future {
  return resumable(function* (run) {
    return option(yield* asStream(self).next(run));
  });
}

function collect(self: Value, call: Call): Value {
  const gather = call.resolve("<C as FromIterator<Self::Item>>::from_iter::<Iter<Self::Item>>");
  return resumable(function* (run) {
    return gather(Iter.from(yield* asStream(self).all(run)));
  });
}

/** `step` gives a future. */
function fold(self: Value, initial: Value, step: Callable): Value {
  return resumable(function* (run) {
    let total = initial;
    for (let item; (item = yield* asStream(self).next(run)) !== undefined;) {
      total = yield* awaiting(step(total, item), run);
    }
    return total;
  });
}

function foldAtOnce(self: Value, initial: Value, step: Callable): Value {
  return fold(self, initial, (total, item) => deferred(() => step(total, item)));
}

const filter = (self: Value, test: Callable) =>
  filterMap(self, (item) => (test(item) ? item : undefined));

/** Awaits the future that `start` makes of each item, and passes on what `keep` makes of that. */
function awaitEach(
  self: Value,
  start: Callable,
  { run }: Call,
  keep: (output: Value, item: Value) => Value | undefined = (output) => output,
): Stream {
  const source = asStream(self);
  let current: { item: Value; future: Future } | undefined;
  const poll = () => {
    for (;;) {
      if (!current) {
        const item = source.poll();
        if (item === undefined || item === pending) return item;
        current = { item, future: asFuture(start(item)) };
      }
      const output = current.future.poll(run);
      if (output === undefined) return pending;
      const kept = keep(output, current.item);
      current = undefined;
      if (kept !== undefined) return kept;
    }
  };
  return streamFrom([source], poll, () => (current?.future ?? source).isReady());
}

const same = "impl Stream<Item = Self::Item>";

const common: Table = {
  "async next(&mut self) -> Option<Self::Item>": nextOf,
  "by_ref(&mut self) -> &mut Self": (self: Value) => self,
  "async collect<C>(self) -> C where C: FromIterator<Self::Item>": collect,
  "map(self, impl FnMut(Self::Item) -> U) -> impl Stream<Item = U>": filterMap,
  "then(self, impl FnMut(Self::Item) -> F) -> impl Stream<Item = F::Output> where F: Future": (
    self: Value,
    change: Callable,
    call: Call,
  ) => awaitEach(self, change, call),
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
  "async fold(self, B, impl FnMut(B, Self::Item) -> B) -> B": foldAtOnce,
};

const futuresOnly: Table = {
  [`filter(self, impl FnMut(&Self::Item) -> F) -> ${same} where F: Future<Output = bool>`]: (
    self: Value,
    test: Callable,
    call: Call,
  ) => awaitEach(self, test, call, (passes, item) => (passes ? item : undefined)),
  "filter_map(self, impl FnMut(Self::Item) -> F) -> impl Stream<Item = U> where F: Future<Output = Option<U>>":
    (self: Value, change: Callable, call: Call) => awaitEach(self, change, call, itemOf),
  "async fold(self, B, impl FnMut(B, Self::Item) -> F) -> B where F: Future<Output = B>": fold,
  "async for_each(self, impl FnMut(Self::Item) -> F) where F: Future<Output = ()>": (
    self: Value,
    visit: Callable,
  ) => fold(self, unit, (_, item) => visit(item)),
  "async count(self) -> usize": (self: Value) =>
    foldAtOnce(self, 0n, (count) => (count as bigint) + 1n),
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
