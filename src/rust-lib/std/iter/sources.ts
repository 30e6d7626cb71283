/** The functions of `std::iter`. */
import { functions, type Call } from "../../../rust/library.js";
import { less, type Item, type Steps } from "../../../rust/runtime/cursor.js";
import { Iter, itemOf } from "../../../rust/runtime/iterator.js";
import { panic, unit, type Callable, type Value } from "../../../rust/runtime/value.js";
import { itemsOf, settingOf } from "./arguments.js";
import { shownAs } from "./cursors.js";
import { holding } from "../discard.js";
import { chain, zip } from "./joined.js";

function repeatWith(make: () => Value, call: Call): Iter {
  return new Iter({
    pull: () => (call.run.step(), make()),
    trusted: true,
    length: () => Infinity,
    copy: () => repeatWith(make, call),
  });
}

function repeat(element: Value, call: Call): Iter {
  const { clone, discard } = settingOf("T", call);
  const cloned = () => (call.run.step(), clone?.(element) ?? element);
  const steps: Steps = { pull: cloned, advance: () => 0n };
  const endless = () => panic("iterator is infinite");
  return new Iter({
    ...steps,
    back: () => steps,
    count: endless,
    last: endless,
    trusted: true,
    length: () => Infinity,
    copy: () => repeat(cloned(), call),
    drop: () => discard?.(element),
    debug: shownAs("Repeat", () => ({ element })),
  });
}

/** As in `vec![item; count]`, the last one is the item itself. */
export function repeated(element: Value, count: bigint, call: Call): Iter {
  const { clone, discard } = settingOf("T", call);
  const cloned = () => clone?.(element) ?? element;
  const last = () => (count === 0n ? undefined : ((count = 0n), element));
  function advance(wanted: bigint): bigint {
    const missing = less(wanted, count);
    if (count > 0n && wanted >= count) discard?.(element);
    count = less(count, wanted);
    return missing;
  }
  const steps: Steps = {
    pull: () => (call.run.step(), count > 1n ? (count--, cloned()) : last()),
    advance,
  };
  if (count === 0n) discard?.(element);
  return new Iter({
    ...steps,
    back: () => steps,
    count: () => count,
    last,
    trusted: true,
    length: () => Number(count),
    hint: () => [count, count],
    copy: () => (count === 0n ? Iter.of([]) : repeated(cloned(), count, call)),
    drop: () => void advance(count),
  });
}

function fromFn(next: Callable, call: Call): Iter {
  return new Iter({
    pull: () => (call.run.step(), itemOf(next())),
    hint: () => [0n, undefined],
    copy: () => fromFn(next, call),
  }).unfused();
}

/** Each successor is worked out before the item that it follows is yielded. */
function successors(next: Item, after: Callable, call: Call): Iter {
  const { clone, discard } = settingOf("T", call);
  return new Iter({
    pull() {
      call.run.step();
      const item = next;
      next = undefined;
      if (item !== undefined) next = itemOf(holding(item, "T", call, () => after(item)));
      return item;
    },
    hint: () => (next === undefined ? [0n, 0n] : [1n, undefined]),
    copy: () => successors(next !== undefined && clone ? clone(next) : next, after, call),
    drop: () => next !== undefined && discard?.(next),
  });
}

export const iterFunctions = functions("std::iter", {
  "empty<T>() -> Iter<T>": () => Iter.of([]).trusted(true),
  "once<T>(T) -> Iter<T>": (item: Value) => Iter.of([item]).trusted(true),
  "once_with(impl FnOnce() -> T) -> Iter<T>": (make: Callable) =>
    Iter.of([unit])
      .trusted(true)
      .map(() => make()),
  "repeat<T>(T) -> Iter<T>": repeat,
  "repeat_n<T>(T, usize) -> Iter<T>": repeated,
  "repeat_with(impl FnMut() -> T) -> Iter<T>": repeatWith,
  "from_fn(impl FnMut() -> Option<T>) -> Iter<T>": fromFn,
  "successors(Option<T>, impl FnMut(&T) -> Option<T>) -> Iter<T>": (
    first: Value,
    after: Callable,
    call: Call,
  ) => successors(itemOf(first), after, call),
  "zip(A, B) -> Iter<(A::Item, B::Item)> where A: IntoIterator, B: IntoIterator": (
    left: Value,
    right: Value,
    call: Call,
  ) => zip(itemsOf(left, "A", call), itemsOf(right, "B", call), call.run),
  "chain(A, B) -> Iter<A::Item> where A: IntoIterator, B: IntoIterator<Item = A::Item>": (
    first: Value,
    second: Value,
    call: Call,
  ) => chain(itemsOf(first, "A", call), itemsOf(second, "B", call)),
});
