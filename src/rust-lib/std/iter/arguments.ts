/** What the bodies of iterators and collections do with their arguments. */
import { checkLimit } from "../../../base/limits.js";
import { megabyte } from "../../../base/memory.js";
import type { Body, Call, Table } from "../../../rust/library.js";
import { Iter, iterate } from "../../../rust/runtime/iterator.js";
import { arithmetic } from "../../../rust/runtime/numbers.js";
import { isRange } from "../../../rust/runtime/range.js";
import { Data, pointee, type Value } from "../../../rust/runtime/value.js";
import { argsOf, nameOf, withoutReferences } from "../../../rust/types/type.js";

export type Test = (...items: Value[]) => boolean;

/**
 * Iterates an argument whose type is spelt `type` in the entry's signature. The type tells which
 * of a program's own `IntoIterator` impls is meant, and where `start..` overflows.
 */
export function itemsOf(source: Value, type: string, call: Call): Iter {
  const value = pointee(source);
  if (!(value instanceof Data)) return iterate(source);
  if (value.own) return iterate(call.resolve(`<${type} as IntoIterator>::into_iter`)(source));
  if (!isRange(value)) return iterate(source);
  const range = iterate(source);
  if (value.variant.name !== "RangeFrom" || typeof value.args[0] !== "bigint") {
    return watched(range, () => call.run.step());
  }
  const integer = nameOf(argsOf(withoutReferences(call.type(type)))[0] ?? call.type("usize"));
  const add = arithmetic("+", integer ?? "usize");
  return watched(range, (item) => {
    call.run.step();
    // The range works out its next start before it yields this one.
    add(item, 1n);
  });
}

/** Shows `watch` each item that is yielded, but none that `nth` jumps over. */
function watched(source: Iter, watch: (item: Value) => void): Iter {
  function seen(item: Value | undefined): Value | undefined {
    if (item !== undefined) watch(item);
    return item;
  }
  return new Iter({
    pull: () => seen(source.pull()),
    pullBack: () => seen(source.pullBack()),
    nth: (skipped) => seen(source.nth(skipped)),
    length: () => source.length(),
    copy: () => watched(source.clone(), watch),
    randomAccess: source.randomAccess,
  });
}

export function receiverOf(self: Value, call: Call): Iter {
  return isRange(pointee(self)) ? itemsOf(self, "Self", call) : iterate(self);
}

/** Gives each body an `Iter` for its `self`, whichever iterator that is. */
export function onItems(table: Readonly<Record<string, Body>>): Table {
  const adapt =
    (body: Body): Body =>
    (self: Value, ...rest: never[]) => {
      const call = rest[rest.length - 1];
      return body(receiverOf(self, call) as never, ...rest);
    };
  return Object.fromEntries(Object.entries(table).map(([key, body]) => [key, adapt(body)]));
}

export function checkSize(size: number | bigint, call: Call): void {
  checkLimit(call.run.limits, "size", Number(size));
}

/** No room is set aside here, but a real program may abort if it asks for more than there is. */
function checkCapacity(capacity: bigint, call: Call): void {
  checkLimit(call.run.limits, "memory", Number(capacity) / megabyte);
}

/** The body of a `with_capacity`. */
export function withCapacity(empty: (call: Call) => Value) {
  return (capacity: bigint, call: Call) => (checkCapacity(capacity, call), empty(call));
}

/** The body of a `reserve`. */
export const reserve = (_: Value, more: bigint, call: Call) => checkCapacity(more, call);

/** Runs an iterator to its end, or to the limit on a collection's size. */
export function gathered(source: Iter, call: Call): Value[] {
  const items: Value[] = [];
  for (const item of source) checkSize(items.push(item), call);
  return items;
}
