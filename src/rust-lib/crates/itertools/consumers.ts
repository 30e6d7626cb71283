/** The methods of `Itertools` that take items. */
import { Set as ValueSet } from "immutable";
import { sameTerm, tuple, type Compound } from "../../../datalog/term.js";
import {
  constructorOf,
  enumeration,
  methods,
  type Call,
  type Table,
} from "../../../rust/library.js";
import { compare, signOf } from "../../../rust/runtime/compare.js";
import { displaySpec, format, type Formatter } from "../../../rust/runtime/formatter.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { Iter, itemOf } from "../../../rust/runtime/iterator.js";
import {
  Native,
  Sequence,
  Slot,
  type Callable,
  type Data,
  type Value,
} from "../../../rust/runtime/value.js";
import {
  by,
  byKey,
  naturally,
  sortByCachedKey,
  sortStably,
  sortUnstably,
} from "../../std/collections/sorting.js";
import { checkSize, gathered, type Test } from "../../std/iter/arguments.js";
import { extended, reduce } from "../../std/iter/consumers.js";
import { take } from "../../std/iter/counted.js";
import { enumerate, rev } from "../../std/iter/cursors.js";
import { none, option, some } from "../../std/option.js";
import { err, ok } from "../../std/result.js";
import { arity } from "./adapters.js";
import { Separated } from "./format.js";
import { pulled } from "./sequences.js";

type Order = (a: Value, b: Value) => number;

const item = "Self::Item";
const comparator = `impl FnMut(&${item}, &${item}) -> Ordering`;
const keyFunction = `impl FnMut(&${item}) -> K`;
const second = (pair: Value) => (pair as Compound).args[1];

const collected = (items: Iter, call: Call, type = `Vec<${item}>`) =>
  call.resolve(`<${type} as FromIterator<${item}>>::from_iter::<Iter<${item}>>`)(items);

/** The sort is the slice's own, so that ties and hash orders stay as open as they are there. */
function sorted(items: Iter, call: Call, sort: (vector: Slot<Sequence>) => void): Iter {
  const vector = new Slot(collected(items, call) as Sequence);
  sort(vector);
  return iterate(vector.get());
}

const ascending = (items: Iter, call: Call, sort = sortUnstably) =>
  sorted(items, call, (vector) => sort(vector, naturally, call));

function sorts(name: string, sort: typeof sortStably): Table {
  return {
    [`${name}(self) -> Iter<${item}>`]: (items: Iter, call: Call) => ascending(items, call, sort),
    [`${name}_by(self, ${comparator}) -> Iter<${item}>`]: (
      items: Iter,
      order: Callable,
      call: Call,
    ) => sorted(items, call, (vector) => sort(vector, by(order), call)),
    [`${name}_by_key<K>(self, ${keyFunction}) -> Iter<${item}>`]: (
      items: Iter,
      key: Callable,
      call: Call,
    ) => sorted(items, call, (vector) => sort(vector, byKey(key, call), call)),
  };
}

/** A method, and its forms that take a comparator and a key. A key is made for each comparison. */
function ordered(
  name: string,
  result: string,
  body: (items: Iter, order: Order, call: Call) => Value,
): Table {
  return {
    [`${name}(self) -> ${result}`]: (items: Iter, call: Call) => body(items, compare, call),
    [`${name}_by(self, ${comparator}) -> ${result}`]: (items: Iter, order: Callable, call: Call) =>
      body(items, (a, b) => signOf(order(a, b)), call),
    [`${name}_by_key<K>(self, ${keyFunction}) -> ${result}`]: (
      items: Iter,
      key: Callable,
      call: Call,
    ) => body(items, (a, b) => compare(key(a), key(b)), call),
  };
}

const positionOf = (isMax: boolean) => (items: Iter, order: Order) => {
  const best = reduce(enumerate(items), (a, b) =>
    order(second(a), second(b)) > 0 === isMax ? a : b,
  );
  return option((best as Compound | undefined)?.args[0]);
};

/** All of the least or of the greatest items. Each item's key is made once. */
function extremeSets(name: string, direction: 1 | -1): Table {
  function best(items: Iter, order: Order, keyOf = (it: Value) => it): Value {
    let ties: { value: Value; key: Value }[] = [];
    items.each((value) => {
      const key = keyOf(value);
      const sign = ties.length === 0 ? 0 : order(key, ties[0].key) * direction;
      if (sign > 0) ties = [];
      if (sign >= 0) ties.push({ value, key });
    });
    return new Sequence(ties.map(({ value }) => value));
  }
  return {
    ...ordered(name, `Vec<${item}>`, (items, order) => best(items, order)),
    [`${name}_by_key<K>(self, ${keyFunction}) -> Vec<${item}>`]: (items: Iter, key: Callable) =>
      best(items, compare, key),
  };
}

export const minMaxType = enumeration(
  "itertools::MinMaxResult<T>",
  { NoElements: [], OneElement: ["T"], MinMax: ["T", "T"] },
  { lacks: ["Default", "Display", "Hash", "Ord", "PartialOrd"] },
);

export const minMaxMethods = methods("MinMaxResult<T>", {
  "into_option(self) -> Option<(T, T)>": ({ args }: Data, call: Call) =>
    args.length === 0
      ? none
      : some(tuple(...(args.length === 1 ? [call.cloner(call.type("T"))(args[0])] : []), ...args)),
});

/** It takes the items two at a time, and compares the lesser with the least so far. */
function minmax(items: Iter, isLess: Test, keyOf = (it: Value) => it): Value {
  const keyed = (values: Value[]) => values.map((value) => ({ value, key: keyOf(value) }));
  const inOrder = (pair: ReturnType<typeof keyed>) =>
    isLess(pair[1].key, pair[0].key) ? pair.reverse() : pair;
  const first = pulled(items, 2);
  if (first.length < 2)
    return constructorOf(minMaxType, first.length ? "OneElement" : "NoElements")(...first);
  let [min, max] = inOrder(keyed(first));
  let pair;
  while ((pair = keyed(pulled(items, 2))).length === 2) {
    const [low, high] = inOrder(pair);
    if (isLess(low.key, min.key)) min = low;
    if (!isLess(high.key, max.key)) max = high;
  }
  for (const odd of pair) {
    if (isLess(odd.key, min.key)) min = odd;
    else if (!isLess(odd.key, max.key)) max = odd;
  }
  return constructorOf(minMaxType, "MinMax")(min.value, max.value);
}

function joined(items: Iter, separator: string, call: Call): string {
  let text: string | undefined;
  items.walk((it) => {
    text = (text === undefined ? "" : text + separator) + format(it, displaySpec, call.run.limits);
    checkSize(text.length, call);
    items.discard?.(it);
    return false;
  });
  return text ?? "";
}

function split(items: Iter, side: (it: Value) => Data, left: string, call: Call): Value {
  const sides: Value[][] = [[], []];
  items.each((it) => {
    const { name, args } = side(it);
    checkSize(sides[name === left ? 0 : 1].push(args[0]), call);
  });
  return tuple(extended("A", "L", sides[0], call), extended("B", "R", sides[1], call));
}

function foldWhileOk(
  items: Iter,
  start: Value,
  step: Callable,
  wrap: (total: Value) => Value,
): Value {
  let state = start;
  const failed = items.walk((outcome) => {
    const value = itemOf(outcome);
    state = value === undefined ? outcome : step(state, value);
    return value === undefined;
  });
  return failed ? state : wrap(state);
}

export const foldWhileType = enumeration("itertools::FoldWhile<T>", {
  Continue: ["T"],
  Done: ["T"],
});

class ExactlyOneError extends Native {
  constructor(private readonly found: number) {
    super();
  }

  override display(formatter: Formatter): void {
    const count = this.found === 0 ? "zero" : "at least 2";
    formatter.write(`got ${count} elements when exactly one was expected`);
  }
}

const fullTuple = (items: Value[], call: Call) =>
  items.length === arity(call) ? some(tuple(...items)) : none;

/** These drop no item, or drop it as the crate does. */
export const exactConsumers: Table = {
  [`collect_vec(self) -> Vec<${item}>`]: (items: Iter, call: Call) => collected(items, call),
  "try_collect<T, U, E>(self) -> Result<U, E> where Self: Iterator<Item = Result<T, E>>, U: FromIterator<T>":
    (items: Iter, call: Call) => collected(items, call, "Result<U, E>"),
  "join(&mut self, &str) -> String": joined,
  ...sorts("sorted", sortStably),
  ...sorts("sorted_unstable", sortUnstably),
  [`sorted_by_cached_key<K>(self, ${keyFunction}) -> Iter<${item}>`]: (
    items: Iter,
    key: Callable,
    call: Call,
  ) => sorted(items, call, (vector) => sortByCachedKey(vector, key, call)),
  [`partition_map<A, B>(self, impl FnMut(${item}) -> itertools::Either<L, R>) -> (A, B) where A: Extend<L>, B: Extend<R>`]:
    (items: Iter, side: Callable, call: Call) =>
      split(items, (it) => side(it) as Data, "Left", call),
  "partition_result<A, B>(self) -> (A, B) where Self: Iterator<Item = Result<L, R>>, A: Extend<L>, B: Extend<R>":
    (items: Iter, call: Call) => split(items, (it) => it as Data, "Ok", call),
};

export const consumers: Table = {
  [`next_tuple<T>(&mut self) -> Option<T> where T: HomogeneousTuple<Item = ${item}>`]: (
    items: Iter,
    call: Call,
  ) => fullTuple(pulled(items, arity(call)), call),
  [`collect_tuple<T>(self) -> Option<T> where T: HomogeneousTuple<Item = ${item}>`]: (
    items: Iter,
    call: Call,
  ) => items.consume(() => fullTuple(pulled(items, arity(call) + 1), call)),
  [`concat(self) -> ${item} where ${item}: IntoIterator`]: (items: Iter, call: Call) =>
    reduce(items, (all, more) => {
      const slot = new Slot(all);
      call.resolve(`<${item} as Extend<<${item} as IntoIterator>::Item>>::extend::<${item}>`)(
        slot,
        more,
      );
      return slot.get();
    }) ?? call.defaultOf(call.type(item)),
  [`find_position(&mut self, impl FnMut(&${item}) -> bool) -> Option<(usize, ${item})>`]: (
    items: Iter,
    test: Test,
  ) => option(enumerate(items).find((pair) => test(second(pair)))),
  [`contains<Q>(&mut self, &Q) -> bool where ${item}: Borrow<Q>`]: (
    items: Iter,
    wanted: Value,
    call: Call,
  ) => items.walk((it) => sameTerm(call.resolve(`<${item} as Borrow<Q>>::borrow`)(it), wanted)),
  "all_equal(&mut self) -> bool": (items: Iter) => {
    const first = items.pull();
    return first === undefined || !items.walk((it) => !sameTerm(first, it));
  },
  [`all_equal_value(&mut self) -> Result<${item}, Option<(${item}, ${item})>>`]: (items: Iter) => {
    const first = items.pull();
    if (first === undefined) return err(none);
    const other = items.find((it) => !sameTerm(it, first));
    return other === undefined ? ok(first) : err(some(tuple(first, other)));
  },
  "all_unique(&mut self) -> bool": (items: Iter) => {
    const seen = ValueSet<Value>().asMutable();
    return !items.walk((it) => seen.size === seen.add(it).size);
  },
  [`exactly_one(self) -> Result<${item}, ExactlyOneError>`]: (items: Iter) => {
    const first = items.consume(() => pulled(items, 2));
    return first.length === 1 ? ok(first[0]) : err(new ExactlyOneError(first.length));
  },
  [`at_most_one(self) -> Result<Option<${item}>, ExactlyOneError>`]: (items: Iter) => {
    const first = items.consume(() => pulled(items, 2));
    return first.length < 2 ? ok(option(first.at(0))) : err(new ExactlyOneError(first.length));
  },
  [`dropping(self, usize) -> Iter<${item}>`]: (items: Iter, count: bigint) => (
    count > 0n && items.nth(count - 1n),
    items
  ),
  [`dropping_back(self, usize) -> Iter<${item}>`]: (items: Iter, count: bigint) => (
    count > 0n && items.reversed().nth(count - 1n),
    items
  ),
  [`tail(self, usize) -> Iter<${item}>`]: (items: Iter, count: bigint, call: Call) => {
    const all = gathered(items, call);
    return Iter.of(all.slice(Math.max(0, all.length - Number(count))));
  },
  [`k_smallest(self, usize) -> Iter<${item}>`]: (items: Iter, count: bigint, call: Call) =>
    take(ascending(items, call), count),
  [`k_largest(self, usize) -> Iter<${item}>`]: (items: Iter, count: bigint, call: Call) =>
    take(rev(ascending(items, call)), count),

  [`fold_while<B>(&mut self, B, impl FnMut(B, ${item}) -> FoldWhile<B>) -> FoldWhile<B>`]: (
    items: Iter,
    start: Value,
    step: Callable,
  ) => {
    let state = constructorOf(foldWhileType, "Continue")(start);
    items.walk((it) => (state = step(state.args[0], it) as Data).name === "Done");
    return state;
  },
  "fold_ok<B>(&mut self, B, impl FnMut(B, T) -> B) -> Result<B, E> where Self: Iterator<Item = Result<T, E>>":
    (items: Iter, start: Value, step: Callable) => foldWhileOk(items, start, step, ok),
  "fold_options<B>(&mut self, B, impl FnMut(B, T) -> B) -> Option<B> where Self: Iterator<Item = Option<T>>":
    (items: Iter, start: Value, step: Callable) => foldWhileOk(items, start, step, some),

  [`format(self, &str) -> itertools::Format<${item}>`]: (items: Iter, separator: string) =>
    new Separated(items, separator),
  "multiunzip<T>(self) -> T where T: MultiUnzip<Self::Item>": (items: Iter, call: Call) =>
    call.resolve("<T as MultiUnzip<Self::Item>>::from_rows")(new Sequence(gathered(items, call))),

  ...ordered("position_min", "Option<usize>", positionOf(false)),
  ...ordered("position_max", "Option<usize>", positionOf(true)),
  ...extremeSets("min_set", -1),
  ...extremeSets("max_set", 1),
  [`minmax(self) -> MinMaxResult<${item}>`]: (items: Iter) =>
    items.consume(() => minmax(items, naturally)),
  [`minmax_by(self, ${comparator}) -> MinMaxResult<${item}>`]: (items: Iter, order: Callable) =>
    items.consume(() => minmax(items, (a, b) => signOf(order(a, b)) < 0)),
  [`minmax_by_key<K>(self, ${keyFunction}) -> MinMaxResult<${item}>`]: (
    items: Iter,
    key: Callable,
  ) => items.consume(() => minmax(items, naturally, key)),
};
