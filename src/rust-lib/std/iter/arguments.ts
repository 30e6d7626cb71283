/** What the bodies of iterators and collections do with their arguments. */
import { checkLimit } from "../../../base/limits.js";
import { megabyte } from "../../../base/memory.js";
import { same } from "../../../rust/exec/derived.js";
import type { Body, Call, Table } from "../../../rust/library.js";
import { usizeMax, type Setting } from "../../../rust/runtime/cursor.js";
import { dropEach, onPanic } from "../../../rust/runtime/drop.js";
import { isIterator, iterate, stepping } from "../../../rust/runtime/iterate.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { integerRange } from "../../../rust/runtime/numbers.js";
import { ifPure } from "../../../rust/runtime/rehearsal.js";
import {
  Data,
  fieldPlace,
  panic,
  Place,
  pointee,
  Slot,
  unsupported,
  type Value,
} from "../../../rust/runtime/value.js";
import { argsOf, nameOf, withoutReferences, type Type } from "../../../rust/types/type.js";
import { boxed } from "./cursors.js";

export type Test = (...items: Value[]) => boolean;

const settings = new WeakMap<Call, Map<string, Setting>>();

/** For an iterator whose items' type is spelt `item` in the entry's signature. */
export function settingOf(item: string, call: Call): Setting {
  const ofCall = settings.get(call) ?? new Map<string, Setting>();
  const known = ofCall.get(item);
  if (known) return known;
  const type = call.type(item);
  const setting: Setting = {
    discard: call.dropper(type),
    get clone() {
      return call.cloner(type) === same ? undefined : call.cloner(type);
    },
    step: () => call.run.step(),
  };
  settings.set(call, ofCall.set(item, setting));
  return setting;
}

/** An `Err` yields nothing, and is dropped as its iterator is made. */
export function discardErr(source: Value, type: string, call: Call): void {
  if (source instanceof Data && !source.own && source.name === "Err")
    call.dropper(call.type(type))?.(source);
}

/**
 * Iterates an argument whose type is spelt `type` in the entry's signature. The type tells which
 * of a program's own `IntoIterator` impls is meant, and what the items are.
 */
export function itemsOf(source: Value, type: string, call: Call): Iter {
  const value = pointee(source);
  discardErr(source, type, call);
  const needsImpl = value instanceof Data && value.own && !isIterator(value);
  const iterator = needsImpl
    ? call.resolve(`<${type} as IntoIterator>::into_iter`)(source)
    : source;
  const setting = settingOf(`<${type} as IntoIterator>::Item`, call);
  const items = opened(iterator, type, setting, call);
  if (value instanceof Iter || items.callsOwn) return unboxed(items, type, call).within(setting);
  if (isLinkedList(call.type(type))) return byLinks(items);
  // The iterator of a collection that is given up differs from that of one that is lent.
  const isOwned = !(value instanceof Data) && !nameOf(call.type(type))?.startsWith("&");
  return isOwned ? owning(items, setting) : items;
}

/** Rust reaches the items of an owned vector by position only in a `fold`, if none needs a drop. */
export function owning(items: Iter, { discard }: Setting): Iter {
  const randomAccess = items.cursor.randomAccess && !discard && "in a fold";
  items.cursor = { ...items.cursor, randomAccess };
  return items;
}

function isLinkedList(type: Type): boolean {
  return nameOf(withoutReferences(type)) === "std::collections::LinkedList";
}

/** A `LinkedList` is held as a vector is, but Rust's iterator over it has no shortcuts. */
export function byLinks(items: Iter): Iter {
  items.cursor = { ...items.cursor, randomAccess: false, trusted: false };
  return items;
}

function unboxed(items: Iter, type: string, call: Call): Iter {
  if (nameOf(call.type(type)) === "std::boxed::Box") return boxed(items);
  const target = withoutReferences(call.type(type));
  return target.kind === "dynamic" && !target.opaque ? items.trusted(false) : items;
}

function opened(source: Value, type: string, setting: Setting, call: Call): Iter {
  const value = pointee(source);
  if (!(value instanceof Iter || (value instanceof Data && isIterator(value))))
    return iterate(source).within(setting);
  if (source instanceof Place) return inPlace(source, type, setting, call).byRef().within(setting);
  if (value instanceof Iter) return value.within(setting);
  return inPlace(new Slot(value), type, setting, call);
}

/** The iterator that `place` holds. */
function inPlace(place: Place, type: string, setting: Setting, call: Call): Iter {
  const value = place.get();
  if (!(value instanceof Data)) return opened(value, type, setting, call);
  if (value.variant.wraps) return inPlace(fieldPlace(place, 0), type, setting, call);
  const { own } = value;
  const origin = own
    ? { drop: call.dropper(own.type), clone: (it: Value) => call.cloner(own.type)(it) }
    : { greatest: greatestOf(value, type, call) };
  return stepping(place, origin).within(setting);
}

function greatestOf(range: Data, type: string, call: Call): bigint | undefined {
  if (range.variant.name !== "RangeFrom" || typeof range.args[0] !== "bigint") return undefined;
  const integer = argsOf(withoutReferences(call.type(type)))[0] ?? call.type("usize");
  return integerRange(nameOf(integer) ?? "usize").max;
}

/** The receiver of a method that takes `self` or `&self`. */
export function receiverOf(self: Value, call: Call): Iter {
  const setting = settingOf("Self::Item", call);
  return unboxed(opened(self, "Self", setting, call), "Self", call).within(setting);
}

/** The receiver of a method that takes `&mut self`. */
export function borrowedReceiver(self: Value, call: Call): Iter {
  return inPlace(self as Place, "Self", settingOf("Self::Item", call), call);
}

/** Gives each body an `Iter` for its `self`, whichever iterator that is. */
export function onItems(table: Readonly<Record<string, Body>>): Table {
  function adapt(signature: string, body: Body): Body {
    const receiver = signature.includes("(&mut self") ? borrowedReceiver : receiverOf;
    return (self: Value, ...rest: never[]) =>
      body(receiver(self, rest[rest.length - 1]) as never, ...rest);
  }
  return Object.fromEntries(Object.entries(table).map(([key, body]) => [key, adapt(key, body)]));
}

/** Rust's default for one method calls another, which the program may have overridden. */
export function refuseOverrides(items: Iter, ...names: string[]): void {
  const name = names.find((it) => items.cursor.own?.(it));
  if (name) unsupported(`the library's call of a program's own \`Iterator::${name}\``);
}

export function checkSize(size: number | bigint, call: Call): void {
  checkLimit(call.run.limits, "size", Number(size));
}

/** No room is set aside here, but a real program may abort if it asks for more than there is. */
function checkCapacity(capacity: bigint, call: Call): void {
  if (capacity > usizeMax / 2n) panic("capacity overflow");
  checkLimit(call.run.limits, "memory", Number(capacity) / megabyte);
}

/** The body of a `with_capacity`. */
export function withCapacity(empty: (call: Call) => Value) {
  return (capacity: bigint, call: Call) => (checkCapacity(capacity, call), empty(call));
}

/** The body of a `reserve`. */
export const reserve = (_: Value, more: bigint, call: Call) => checkCapacity(more, call);

/** Hands over every item as a vector takes them, and drops the iterator. */
export function feed(source: Iter, add: (item: Value) => void, call: Call): void {
  if (source.callsOwn) source.consume(() => pullOwn(source, add, call));
  else source.each(add);
}

/** Runs an iterator to its end, or to the limit on a collection's size. */
export function gathered(source: Iter, call: Call): Value[] {
  const items: Value[] = [];
  const add = (item: Value) => checkSize(items.push(item), call);
  onPanic(
    () => feed(source, add, call),
    () => dropEach(items, source.discard),
  );
  return items;
}

/** A vector asks for a hint after its first item, and again if it outgrows the room it then made. */
function pullOwn(source: Iter, add: (item: Value) => void, call: Call): void {
  let [length, room] = [0n, usizeMax];
  for (let item = source.pull(); item !== undefined; item = source.pull()) {
    if (length === 0n && !ifPure(call.run, () => source.hint())) {
      const [least] = source.hint();
      room = least < 4n ? 4n : least + 1n;
    }
    if (length++ === room) unsupported("outgrowing a `size_hint` that has effects");
    add(item);
  }
}
