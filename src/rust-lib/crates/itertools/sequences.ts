/** The lazy adapters of itertools, as generators. Each pulls from its sources when the real one does. */
import { sameTerm, tuple, type Compound } from "../../../datalog/term.js";
import type { Item } from "../../../rust/runtime/cursor.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { panic, type Value } from "../../../rust/runtime/value.js";
import type { Test } from "../../std/iter/arguments.js";
import { eitherOrBothOf } from "./either.js";

export type Items = Generator<Value, void>;

/** Up to `count` more items. */
export function pulled(source: Iter, count: number): Value[] {
  const items: Value[] = [];
  for (let item; items.length < count && (item = source.pull()) !== undefined;) items.push(item);
  return items;
}

/** `join` gives one item for two neighbours, or else the two items to keep apart. */
export function* coalesced(source: Iter, join: (a: Value, b: Value) => readonly Value[]): Items {
  let last = source.pull();
  if (last === undefined) return;
  for (const item of source) {
    const joined = join(last, item);
    last = joined[joined.length - 1];
    if (joined.length === 2) yield joined[0];
  }
  yield last;
}

export const deduplicated = (source: Iter, alike: Test = sameTerm) =>
  coalesced(source, (a, b) => (alike(a, b) ? [a] : [a, b]));

export function counted(source: Iter, alike: Test = sameTerm): Items {
  const ones = source.map((item) => tuple(1n, item));
  return coalesced(ones, (a, b) => {
    const [count, item] = (a as Compound).args;
    return alike(item, (b as Compound).args[1]) ? [tuple((count as bigint) + 1n, item)] : [a, b];
  });
}

export function* tuples(source: Iter, size: number): Items {
  for (let items; (items = pulled(source, size)).length === size;) yield tuple(...items);
}

export function* windows(source: Iter, size: number): Items {
  let window = pulled(source, size - 1);
  if (window.length < size - 1) return;
  for (const item of source) {
    window = [...window, item].slice(-size);
    yield tuple(...window.map((it) => source.cloneItem(it)));
  }
}

export function* interleaved(a: Iter, b: Iter, isShortest: boolean): Items {
  for (let [first, second] = [a, b]; ; [first, second] = [second, first]) {
    const item = first.pull() ?? (isShortest ? undefined : second.pull());
    if (item === undefined) return;
    yield item;
  }
}

export function* interspersed(source: Iter, separator: () => Value): Items {
  let isFirst = true;
  for (const item of source) {
    if (!isFirst) yield separator();
    isFirst = false;
    yield item;
  }
}

/** Takes from the left where `order` is below zero, from the right where above, and else from both. */
export function* mergeJoined(
  left: Iter,
  right: Iter,
  order: (a: Value, b: Value) => number,
  make: (a: Item, b: Item) => Value = eitherOrBothOf,
): Items {
  let [a, b]: Item[] = [];
  for (;;) {
    a ??= left.pull();
    b ??= right.pull();
    if (a === undefined && b === undefined) return;
    const sign = a === undefined ? 1 : b === undefined ? -1 : order(a, b);
    yield make(sign <= 0 ? a : undefined, sign >= 0 ? b : undefined);
    if (sign <= 0) a = undefined;
    if (sign >= 0) b = undefined;
  }
}

export function* zippedEqually(left: Iter, right: Iter): Items {
  for (;;) {
    const [a, b] = [left.pull(), right.pull()];
    if (a === undefined && b === undefined) return;
    if (a === undefined || b === undefined)
      panic("itertools: .zip_eq() reached end of one iterator before the other");
    yield tuple(a, b);
  }
}

/** The right side is pulled first, and cloned again for each item of the left. */
export function* product(left: Iter, original: Iter, lap: Iter): Items {
  let a: Item;
  for (;;) {
    let b = lap.pull();
    if (b === undefined) [a, b] = [undefined, (lap = original.clone()).pull()];
    if (b === undefined || (a ??= left.pull()) === undefined) return;
    yield tuple(left.cloneItem(a), b);
  }
}

/** The sources wait in a binary heap by their next items, which decides the order of ties. */
export function merged(sources: Iterable<Iter>, isLess: Test): Items {
  const heap: { head: Value; readonly tail: Iter }[] = [];
  for (const tail of sources) heap.push(...pulled(tail, 1).map((head) => ({ head, tail })));
  function sink(at: number): void {
    let child = 2 * at + 1;
    if (child + 1 < heap.length && isLess(heap[child + 1].head, heap[child].head)) child++;
    if (child >= heap.length || !isLess(heap[child].head, heap[at].head)) return;
    [heap[at], heap[child]] = [heap[child], heap[at]];
    sink(child);
  }
  for (let at = (heap.length >> 1) - 1; at >= 0; at--) sink(at);
  return (function* () {
    while (heap.length > 0) {
      const { head, tail } = heap[0];
      const next = tail.pull();
      if (next !== undefined) heap[0].head = next;
      else heap.splice(0, 1, ...heap.splice(Math.max(1, heap.length - 1)));
      sink(0);
      yield head;
    }
  })();
}

/** Each way to pick `size` items, in the order of their positions. It pulls an item when first needed. */
export function* selections(
  source: Iter,
  size: number,
  kind: "combinations" | "with replacement" | "permutations",
  pool: Value[] = [],
): Generator<Value[], void> {
  const has = (index: number) => (
    pool.push(...pulled(source, index + 1 - pool.length)),
    index < pool.length
  );
  function* extended(chosen: readonly number[]): Generator<Value[], void> {
    if (chosen.length === size) return yield chosen.map((i) => source.cloneItem(pool[i]));
    const last = chosen.at(-1);
    const first =
      last === undefined || kind === "permutations" ? 0 : last + Number(kind === "combinations");
    const needed = kind === "combinations" ? size - chosen.length - 1 : 0;
    for (let i = first; has(i + needed); i++) {
      if (kind !== "permutations" || !chosen.includes(i)) yield* extended([...chosen, i]);
    }
  }
  if (kind === "with replacement" || has(size - 1)) yield* extended([]);
}

/**
 * The groups of neighbours with equal keys. A group that is passed over keeps its items. With
 * `looksAhead`, a group pulls its second item before it is handed out.
 */
export function* groups(
  source: Iter,
  keyOf: (item: Value) => Value,
  looksAhead: boolean,
): Generator<[Value, Iter], void> {
  const keyed = () =>
    pulled(source, 1)
      .map((item) => ({ key: keyOf(item), item }))
      .at(0);
  for (let next = keyed(); next;) {
    const { key } = next;
    const waiting = [next.item];
    let isOpen = true;
    const pullOne = () => {
      if (!isOpen) return;
      next = keyed();
      if (next && sameTerm(key, next.key)) waiting.push(next.item);
      else isOpen = false;
    };
    const pull = () => waiting.shift() ?? (pullOne(), waiting.shift());
    if (looksAhead) pullOne();
    yield [key, new Iter({ pull })];
    while (isOpen) pullOne();
  }
}
