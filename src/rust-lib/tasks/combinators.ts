/** `Stream`, and the two `StreamExt`s. That of `futures` awaits what its closures return. */
import { tuple, type Compound } from "../../datalog/term.js";
import { alias, functions, implement, reexport, trait } from "../../rust/library.js";
import type { Call, Library, Table } from "../../rust/library.js";
import { awaiting } from "../../rust/runtime/future.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { Iter, itemOf } from "../../rust/runtime/iterator.js";
import { Sequence, unit, type Callable, type Value } from "../../rust/runtime/value.js";
import { itemsOf } from "../std/iter/arguments.js";
import { identity } from "../std/mem.js";
import { awaitEach, chain, cutOff, flatten, fused, merge } from "./adapters.js";
import { skipped, stepping, streamOver, zip, type Step } from "./adapters.js";
import { deferred } from "./future.js";
import { dropperOf, Held, hold, OnDrop, owning } from "./owning.js";
import { asStream, nextOf, pending, streamFrom, type Poll, type Stream } from "./stream.js";

/** Passes on what `decide` makes of a test's verdict on each item. */
type Testing = (self: Value, test: Callable, call: Call, decide: Decision) => Stream;
type Decision = (verdict: Value, item: Value) => Step;

const atOnce: Testing = (self, test, call, decide) =>
  stepping(self, (item) => decide(test(item), item), call);
const awaited: Testing = awaitEach;

function discard(item: Value, call: Call): typeof skipped {
  dropperOf("Self::Item", call)?.(item);
  return skipped;
}

const filter = (testing: Testing) => (self: Value, test: Callable, call: Call) =>
  testing(self, test, call, (passes, item) => (passes ? item : discard(item, call)));

const filterMap = (testing: Testing) => (self: Value, change: Callable, call: Call) =>
  testing(self, change, call, (made) => itemOf(made) ?? skipped);

const takeWhile = (testing: Testing) => (self: Value, test: Callable, call: Call) => {
  let isOver = false;
  function decide(passes: Value, item: Value): Step {
    isOver = !passes;
    return passes ? item : void discard(item, call);
  }
  return cutOff(testing(self, test, call, decide), () => isOver);
};

const skipWhile = (testing: Testing) => (self: Value, test: Callable, call: Call) => {
  let isSkipping = true;
  const no = () => (testing === awaited ? deferred(() => false) : false);
  return testing(
    self,
    (item) => (isSkipping ? test(item) : no()),
    call,
    (passes, item) => {
      isSkipping = passes === true;
      return isSkipping ? discard(item, call) : item;
    },
  );
};

/** `any` looks for `true`, and `all` for `false`. */
const seek = (testing: Testing, sought: boolean) => (self: Value, test: Callable, call: Call) => {
  const found = testing(self, test, call, (verdict) => (verdict === sought ? unit : skipped));
  return owning([found], function* (run) {
    return (yield* found.next(run)) === undefined ? !sought : sought;
  });
};

function take(self: Value, count: bigint, call: Call): Stream {
  const counted = stepping(self, (item) => (count--, item), call);
  return cutOff(counted, () => count === 0n);
}

function collect(self: Value, call: Call): Value {
  const gather = call.resolve("<C as FromIterator<Self::Item>>::from_iter::<Iter<Self::Item>>");
  const items: Value[] = [];
  const dropItems = new OnDrop(() => items.forEach((item) => discard(item, call)));
  return owning([self, dropItems], function* (run) {
    for (let item; (item = yield* asStream(self).next(run)) !== undefined;) items.push(item);
    return gather(Iter.from(items.splice(0)));
  });
}

/** `step` gives a future. */
function fold(self: Value, total: Held, step: Callable): Value {
  return owning([self, total], function* (run) {
    for (let item; (item = yield* asStream(self).next(run)) !== undefined;) {
      total.put(yield* awaiting(step(total.take(), item), run));
    }
    return total.take();
  });
}

function count(self: Value, call: Call): Value {
  return fold(self, new Held(0n, undefined), (total, item) =>
    deferred(() => (discard(item, call), (total as bigint) + 1n)),
  );
}

function enumerate(self: Value, call: Call): Stream {
  let index = 0n;
  return stepping(self, (item) => tuple(index++, item), call);
}

/** Without its feature `rt`, tokio-stream has the task give way after this many items. */
const itemsPerTurn = 32;

function tokioIter(source: Value, call: Call): Stream {
  const items = itemsOf(source, "I", call);
  let polls = 0;
  function poll(): Poll {
    if (polls++ < itemsPerTurn) return items.pull();
    call.run.choices.forgo?.("when `tokio_stream::iter` gives way");
    polls = 0;
    return pending;
  }
  return streamFrom([], poll, () => true, [items]);
}

function unfold(initial: Value, step: Callable, call: Call): Stream {
  const state = hold(initial, "T", call);
  const states = streamFrom(
    [],
    () => state.take(),
    () => true,
    [state],
  );
  return fused(
    awaitEach(states, step, call, (output) => {
      const pair = itemOf(output) as Compound | undefined;
      if (pair) state.put(pair.args[1]);
      return pair?.args[0];
    }),
  );
}

const same = "impl Stream<Item = Self::Item>";
const test = "impl FnMut(&Self::Item)";
const verdict = "where F: Future<Output = bool>";

const common: Table = {
  "async next(&mut self) -> Option<Self::Item>": nextOf,
  "by_ref(&mut self) -> &mut Self": identity,
  "async collect<C>(self) -> C where C: FromIterator<Self::Item>": collect,
  "map(self, impl FnMut(Self::Item) -> U) -> impl Stream<Item = U>": stepping,
  "then(self, impl FnMut(Self::Item) -> F) -> impl Stream<Item = F::Output> where F: Future": (
    self: Value,
    change: Callable,
    call: Call,
  ) => awaitEach(self, change, call),
  [`take(self, usize) -> ${same}`]: take,
  [`skip(self, usize) -> ${same}`]: (self: Value, left: bigint, call: Call) =>
    stepping(self, (item) => (left-- > 0n ? discard(item, call) : item), call),
  [`chain(self, ${same}) -> ${same}`]: chain,
};

const tokioOnly: Table = {
  [`filter(self, ${test} -> bool) -> ${same}`]: filter(atOnce),
  [`take_while(self, ${test} -> bool) -> ${same}`]: takeWhile(atOnce),
  [`skip_while(self, ${test} -> bool) -> ${same}`]: skipWhile(atOnce),
  "filter_map(self, impl FnMut(Self::Item) -> Option<U>) -> impl Stream<Item = U>":
    filterMap(atOnce),
  "async any(&mut self, impl FnMut(Self::Item) -> bool) -> bool": seek(atOnce, true),
  "async all(&mut self, impl FnMut(Self::Item) -> bool) -> bool": seek(atOnce, false),
  "async fold(self, B, impl FnMut(B, Self::Item) -> B) -> B": (
    self: Value,
    initial: Value,
    step: Callable,
    call: Call,
  ) => fold(self, hold(initial, "B", call), (total, item) => deferred(() => step(total, item))),
  [`merge(self, ${same}) -> ${same}`]: merge,
  [`fuse(self) -> ${same}`]: (self: Value) => fused(self, true),
};

const futuresOnly: Table = {
  [`filter(self, ${test} -> F) -> ${same} ${verdict}`]: filter(awaited),
  [`take_while(self, ${test} -> F) -> ${same} ${verdict}`]: takeWhile(awaited),
  [`skip_while(self, ${test} -> F) -> ${same} ${verdict}`]: skipWhile(awaited),
  "filter_map(self, impl FnMut(Self::Item) -> F) -> impl Stream<Item = U> where F: Future<Output = Option<U>>":
    filterMap(awaited),
  [`async any(self, impl FnMut(Self::Item) -> F) -> bool ${verdict}`]: seek(awaited, true),
  [`async all(self, impl FnMut(Self::Item) -> F) -> bool ${verdict}`]: seek(awaited, false),
  "async fold(self, B, impl FnMut(B, Self::Item) -> F) -> B where F: Future<Output = B>": (
    self: Value,
    initial: Value,
    step: Callable,
    call: Call,
  ) => fold(self, hold(initial, "B", call), step),
  "async for_each(self, impl FnMut(Self::Item) -> F) where F: Future<Output = ()>": (
    self: Value,
    visit: Callable,
  ) => fold(self, new Held(unit, undefined), (_, item) => visit(item)),
  "async count(self) -> usize": count,
  "enumerate(self) -> impl Stream<Item = (usize, Self::Item)>": enumerate,
  [`inspect(self, ${test}) -> ${same}`]: (self: Value, look: Callable, call: Call) =>
    stepping(self, (item) => (look(item), item), call),
  "zip(self, S) -> impl Stream<Item = (Self::Item, S::Item)> where S: Stream": zip,
  "flatten(self) -> impl Stream<Item = U> where Self::Item: Stream<Item = U>": flatten,
  "flat_map(self, impl FnMut(Self::Item) -> S) -> impl Stream<Item = S::Item> where S: Stream": (
    self: Value,
    change: Callable,
    call: Call,
  ) => flatten(stepping(self, change, call), call),
  [`fuse(self) -> ${same}`]: (self: Value) => fused(self),
  "boxed(self) -> Pin<Box<dyn Stream<Item = Self::Item>>>": identity,
  "boxed_local(self) -> Pin<Box<dyn Stream<Item = Self::Item>>>": identity,
};

const iter = "iter<I>(I) -> impl Stream<Item = I::Item> where I: IntoIterator";

const sources: Table = {
  "empty<T>() -> impl Stream<Item = T>": () => streamOver(iterate(new Sequence())),
  "pending<T>() -> impl Stream<Item = T>": () =>
    streamFrom(
      [],
      () => pending,
      () => false,
    ),
};

function once(item: Value, type: string, call: Call): Stream {
  const held = [hold(item, type, call)];
  return streamFrom(
    [],
    () => held.pop()?.take(),
    () => true,
    held,
  );
}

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
    [iter]: tokioIter,
    "once<T>(T) -> impl Stream<Item = T>": (item: Value, call: Call) => once(item, "T", call),
  }),
  functions("futures::stream", {
    [iter]: (items: Value, call: Call) => streamOver(itemsOf(items, "I", call)),
    "once<F>(F) -> impl Stream<Item = F::Output> where F: Future": (future: Value, call: Call) =>
      awaitEach(once(future, "F", call), identity, call),
    "unfold(T, impl FnMut(T) -> F) -> impl Stream<Item = U> where F: Future<Output = Option<(U, T)>>":
      unfold,
  }),
  alias("futures::stream::BoxStream<T>", "Pin<Box<dyn Stream<Item = T>>>"),
  alias("futures::stream::LocalBoxStream<T>", "Pin<Box<dyn Stream<Item = T>>>"),
  reexport("futures::Stream", "futures::stream::Stream"),
  reexport("futures::StreamExt", "futures::stream::StreamExt"),
  reexport("tokio_stream::Stream", "futures::stream::Stream"),
];
