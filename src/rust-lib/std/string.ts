import { checkLimit } from "../../base/limits.js";
import { implement, methods, opaque, trait, type Call, type Library } from "../../rust/library.js";
import { displaySpec, format } from "../../rust/runtime/formatter.js";
import {
  Char,
  panic,
  pointee,
  Slot,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { nameOf, withoutReferences } from "../../rust/types/type.js";
import { charsOf, textOf } from "./chars.js";
import { checkedRange } from "./collections/slice-index.js";
import { itemsOf, reserve, withCapacity } from "./iter/arguments.js";
import { identity } from "./mem.js";
import { transparentDeref } from "./ops.js";
import { none, some } from "./option.js";
import {
  byteLength,
  bytesOf,
  charAfter,
  charBefore,
  isBoundary,
  joined,
  slice,
  substring,
} from "./utf8.js";

type Text = Place<string>;

export function concatenate(a: string, tail: Value, call: Call): string {
  const b = pointee(tail) as string;
  checkLimit(call.run.limits, "size", a.length + b.length);
  return joined(a, b);
}

export function append(self: Text, tail: string, call: Call): void {
  self.update((text) => concatenate(text, tail, call));
}

/** `name` is what the real method calls the offset, which its panic repeats. */
function assertBoundary(self: Text, offset: bigint, name: string): void {
  if (!isBoundary(self.get(), offset)) panic(`assertion failed: self.is_char_boundary(${name})`);
}

/** Puts `middle` in place of the bytes from `start` up to `end`, and returns those. */
function splice(self: Text, start: bigint, end: bigint, middle = ""): string {
  const text = self.get();
  self.set(joined(joined(slice(text, 0n, start), middle), slice(text, end)));
  return slice(text, start, end);
}

const lengthOf = (self: Text) => BigInt(byteLength(self.get()));

function boundedOffsets(self: Text, range: Data): bigint[] {
  return checkedRange(range, byteLength(self.get())).map(BigInt);
}

function insert(self: Text, at: bigint, middle: string, call: Call): void {
  assertBoundary(self, at, "idx");
  checkLimit(call.run.limits, "size", self.get().length + middle.length);
  splice(self, at, at, middle);
}

function remove(self: Text, at: bigint): Char {
  const char = charAfter(slice(self.get(), at), 0);
  if (char === "") panic("cannot remove a char from the end of a string");
  return Char.of(splice(self, at, at + BigInt(byteLength(char))));
}

function pop(self: Text): Data {
  const text = self.get();
  const last = charBefore(text, text.length);
  self.set(substring(text, 0, text.length - last.length));
  return last === "" ? none : some(Char.of(last));
}

/** A number of bytes, or the panic for one that no allocation can have. */
export function allocatable(size: bigint): bigint {
  return size < 1n << 63n ? size : panic("capacity overflow");
}

function reserveBytes(self: Text, more: bigint, call: Call): void {
  allocatable(lengthOf(self) + more);
  reserve(self, more, call);
}

const stringMethods = methods("String", {
  "new() -> String": () => "",
  "with_capacity(usize) -> String": (capacity: bigint, call: Call) =>
    withCapacity(() => "")(allocatable(capacity), call),
  "reserve(&mut self, usize)": reserveBytes,
  "reserve_exact(&mut self, usize)": reserveBytes,
  "shrink_to(&mut self, usize)": () => {},
  "leak(self) -> &mut str": (text: string) => new Slot(text),
  "shrink_to_fit(&mut self)": () => {},
  "as_str(&self) -> &str": identity,
  "as_mut_str(&mut self) -> &mut str": identity,
  "into_boxed_str(self) -> Box<str>": identity,
  "into_bytes(self) -> Vec<u8>": bytesOf,
  "len(&self) -> usize": (text: string) => BigInt(byteLength(text)),
  "is_empty(&self) -> bool": (text: string) => text === "",
  "push(&mut self, char)": (self: Text, { text }: Char, call: Call) => append(self, text, call),
  "push_str(&mut self, &str)": append,
  "pop(&mut self) -> Option<char>": pop,
  "clear(&mut self)": (self: Text) => self.set(""),
  "insert(&mut self, usize, char)": (self: Text, at: bigint, { text }: Char, call: Call) =>
    insert(self, at, text, call),
  "insert_str(&mut self, usize, &str)": insert,
  "remove(&mut self, usize) -> char": remove,
  "retain(&mut self, impl FnMut(char) -> bool)": (self: Text, keep: Callable) =>
    self.update((text) => [...text].filter((char) => keep(Char.of(char))).join("")),
  "truncate(&mut self, usize)": (self: Text, length: bigint) => {
    if (length > lengthOf(self)) return;
    assertBoundary(self, length, "new_len");
    splice(self, length, lengthOf(self));
  },
  "split_off(&mut self, usize) -> String": (self: Text, at: bigint) => {
    assertBoundary(self, at, "at");
    return splice(self, at, lengthOf(self));
  },
  "drain(&mut self, impl RangeBounds<usize>) -> Iter<char>": (self: Text, range: Data) => {
    const [start, end] = boundedOffsets(self, range);
    assertBoundary(self, start, "start");
    assertBoundary(self, end, "end");
    return charsOf(splice(self, start, end));
  },
  "extend_from_within(&mut self, impl RangeBounds<usize>)": (
    self: Text,
    range: Data,
    call: Call,
  ) => {
    const [start, end] = boundedOffsets(self, range);
    assertBoundary(self, start, "start");
    assertBoundary(self, end, "end");
    append(self, slice(self.get(), start, end), call);
  },
  "replace_range(&mut self, impl RangeBounds<usize>, &str)": (
    self: Text,
    range: Data,
    middle: string,
    call: Call,
  ) => {
    const [start, end] = boundedOffsets(self, range);
    if (!isBoundary(self.get(), start)) panic("start of range should be a character boundary");
    if (!isBoundary(self.get(), end)) panic("end of range should be a character boundary");
    splice(self, start, end, middle);
    checkLimit(call.run.limits, "size", self.get().length);
  },
});

function extend(self: Text, source: Value, call: Call): void {
  const pieces = itemsOf(source, "I", call);
  // Rust makes room for characters by the hint, which a program's iterator may notice.
  if (pieces.callsOwn && nameOf(withoutReferences(call.type("I::Item"))) === "char") pieces.hint();
  pieces.each((piece) => {
    call.run.step();
    append(self, textOf([piece]), call);
  });
}

function collect(source: Value, call: Call): string {
  const text = new Slot("");
  extend(text, source, call);
  return text.get();
}

export const stringLibrary: Library = [
  opaque("std::string::String", { lacks: ["Copy"] }),
  stringMethods,
  transparentDeref("String", "str"),
  implement("DerefMut for String", { deref_mut: identity }),
  implement("Borrow<str> for String", { borrow: identity }),
  implement("Default for String", { default: () => "" }),
  // The operand is a `&str`, or any reference that coerces to one.
  implement("Add<&S> for String", { "type Output = String": null, add: concatenate }),
  implement("AddAssign<&S> for String", { add_assign: append }),
  ...["&str", "&String", "Box<str>", "Cow<str>"].map((source) =>
    implement(`From<${source}> for String`, { from: identity }),
  ),
  implement("From<&mut str> for String", { from: pointee }),
  implement("From<char> for String", { from: ({ text }: Char) => text }),
  ...["&str", "String"].map((source) =>
    implement(`From<${source}> for Vec<u8>`, { from: bytesOf }),
  ),
  ...["char", "&char", "&str", "String", "Box<str>", "Cow<str>"].flatMap((item) => [
    implement(`FromIterator<${item}> for String`, { from_iter: collect }),
    implement(`Extend<${item}> for String`, {
      extend,
    }),
  ]),
  trait("std::string::ToString", { "to_string(&self) -> String": null }),
  implement("ToString for T where T: Display", {
    to_string: (value: Value, call: Call) => format(value, displaySpec, call.run.limits),
  }),
];
