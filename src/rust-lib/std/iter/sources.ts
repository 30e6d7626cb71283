/** The functions of `std::iter`. */
import { functions, type Call } from "../../../rust/library.js";
import { Iter, itemOf } from "../../../rust/runtime/iterator.js";
import { unit, type Callable, type Value } from "../../../rust/runtime/value.js";
import { itemsOf } from "./arguments.js";
import { chain, zip } from "./cursors.js";

function endless(make: () => Value, call: Call): Iter {
  function pull(): Value {
    call.run.step();
    return make();
  }
  return new Iter({
    pull,
    pullBack: pull,
    length: () => Infinity,
    copy: () => endless(make, call),
  });
}

/** Each successor is worked out before the item that it follows is yielded. */
function successors(next: Value | undefined, after: Callable): Iter {
  return new Iter({
    pull() {
      const item = next;
      if (item !== undefined) next = itemOf(after(item));
      return item;
    },
    copy: () => successors(next, after),
  });
}

/** As in `vec![item; count]`, the last one is the item itself. */
export function repeated(item: Value, count: bigint, call: Call): Iter {
  const clone = call.cloner(call.type("T"));
  const last = Number(count) - 1;
  return Iter.indexed(0, last + 1, (index) => (index === last ? item : clone(item)));
}

export const iterFunctions = functions("std::iter", {
  "empty<T>() -> Iter<T>": () => Iter.of([]),
  "once<T>(T) -> Iter<T>": (item: Value) => Iter.of([item]),
  "once_with(impl FnOnce() -> T) -> Iter<T>": (make: Callable) => Iter.of([unit]).map(() => make()),
  "repeat<T>(T) -> Iter<T>": (item: Value, call: Call) => {
    const clone = call.cloner(call.type("T"));
    return endless(() => clone(item), call);
  },
  "repeat_n<T>(T, usize) -> Iter<T>": repeated,
  "repeat_with(impl FnMut() -> T) -> Iter<T>": endless,
  "from_fn(impl FnMut() -> Option<T>) -> Iter<T>": (next: Callable) =>
    new Iter({ pull: () => itemOf(next()) }),
  "successors(Option<T>, impl FnMut(&T) -> Option<T>) -> Iter<T>": (
    first: Value,
    after: Callable,
  ) => successors(itemOf(first), after),
  "zip(A, B) -> Iter<(A::Item, B::Item)> where A: IntoIterator, B: IntoIterator": (
    left: Value,
    right: Value,
    call: Call,
  ) => zip(itemsOf(left, "A", call), itemsOf(right, "B", call)),
  "chain(A, B) -> Iter<A::Item> where A: IntoIterator, B: IntoIterator<Item = A::Item>": (
    first: Value,
    second: Value,
    call: Call,
  ) => chain(itemsOf(first, "A", call), itemsOf(second, "B", call)),
});
