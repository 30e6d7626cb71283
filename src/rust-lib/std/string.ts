import { checkLimit } from "../../base/limits.js";
import {
  functions,
  implement,
  methods,
  opaque,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import { displaySpec, format } from "../../rust/runtime/formatter.js";
import {
  Char,
  panic,
  pointee,
  Sequence,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { reserve, withCapacity } from "./iter/arguments.js";
import { charsOf, textOf } from "./char.js";
import { checkedRange } from "./collections/slice-index.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { itemsOf } from "./iter/arguments.js";
import { identity } from "./mem.js";
import { transparentDeref } from "./ops.js";
import { none, some } from "./option.js";
import { charAfter, charBefore } from "./pattern.js";
import { err, ok } from "./result.js";
import { byteLength, bytesOf, decodeLossy, isBoundary, slice } from "./utf8.js";

type Text = Place<string>;

function concatenate(a: string, tail: Value, call: Call): string {
  const b = pointee(tail) as string;
  checkLimit(call.run.limits, "size", a.length + b.length);
  return a + b;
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
  self.set(slice(text, 0n, start) + middle + slice(text, end));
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
  self.set(text.slice(0, text.length - last.length));
  return last === "" ? none : some(Char.of(last));
}

/** The first fault in bytes that are not UTF-8: the first U+FFFD that the bytes did not spell. */
export function utf8Error(bytes: Sequence): LibraryError | undefined {
  const { items } = bytes;
  const repaired = bytesOf(decodeLossy(bytes));
  if (repaired.equals(bytes)) return undefined;
  let valid = repaired.items.findIndex((byte, i) => byte !== items.get(i));
  while (((repaired.items.get(valid) as bigint) & 0xc0n) === 0x80n) valid--;
  const isOneFault = (length: number) =>
    decodeLossy(new Sequence(items.slice(valid, valid + length))) === "\ufffd";
  const length = [3, 2].find((n) => valid + n <= items.size && isOneFault(n)) ?? 1;
  const lead = items.get(valid) as bigint;
  const isCutShort = valid + length === items.size && lead >= 0xc2n && lead <= 0xf4n;
  const fault = isCutShort
    ? "incomplete utf-8 byte sequence"
    : `invalid utf-8 sequence of ${length} bytes`;
  const fields = {
    valid_up_to: BigInt(valid),
    error_len: isCutShort ? none : some(BigInt(length)),
  };
  return new LibraryError(`${fault} from index ${valid}`, privateData("Utf8Error", fields));
}

const stringMethods = methods("String", {
  "new() -> String": () => "",
  "with_capacity(usize) -> String": withCapacity(() => ""),
  "reserve(&mut self, usize)": reserve,
  "shrink_to_fit(&mut self)": () => {},
  "from_utf8(Vec<u8>) -> Result<String, FromUtf8Error>": (bytes: Sequence) => {
    const error = utf8Error(bytes);
    if (!error) return ok(decodeLossy(bytes));
    return err(new LibraryError(error.message, privateData("FromUtf8Error", { bytes, error })));
  },
  "from_utf8_lossy(&[u8]) -> Cow<str>": decodeLossy,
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
  "replace_range(&mut self, impl RangeBounds<usize>, &str)": (
    self: Text,
    range: Data,
    middle: string,
  ) => {
    const [start, end] = boundedOffsets(self, range);
    if (!isBoundary(self.get(), start)) panic("start of range should be a character boundary");
    if (!isBoundary(self.get(), end)) panic("end of range should be a character boundary");
    splice(self, start, end, middle);
  },
});

function collect(source: Value, call: Call): string {
  let text = "";
  for (const piece of itemsOf(source, "I", call)) text = concatenate(text, textOf([piece]), call);
  return text;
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
  implement("From<char> for String", { from: ({ text }: Char) => text }),
  ...["&str", "String"].map((source) =>
    implement(`From<${source}> for Vec<u8>`, { from: bytesOf }),
  ),
  ...["char", "&char", "&str", "String", "Cow<str>"].flatMap((item) => [
    implement(`FromIterator<${item}> for String`, { from_iter: collect }),
    implement(`Extend<${item}> for String`, {
      extend: (self: Text, source: Value, call: Call) => append(self, collect(source, call), call),
    }),
  ]),
  trait("std::string::ToString", { "to_string(&self) -> String": null }),
  implement("ToString for T where T: Display", {
    to_string: (value: Value, call: Call) => format(value, displaySpec, call.run.limits),
  }),
  ...errorType("std::string::FromUtf8Error"),
  ...errorType("std::str::Utf8Error"),
  functions("std::str", {
    "from_utf8(&[u8]) -> Result<&str, Utf8Error>": (bytes: Sequence) => {
      const error = utf8Error(bytes);
      return error ? err(error) : ok(decodeLossy(bytes));
    },
  }),
];
