/**
 * The `bytes` crate. `Bytes` and `BytesMut` are held alike, and their arrays are never written.
 * Tables must write `bytes::Bytes` in full, since `std::str::Bytes` has the short name.
 */
import { checkLimit } from "../../base/limits.js";
import { implement, methods, opaque, trait, type Call, type Library } from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { integerRange, wrap } from "../../rust/runtime/numbers.js";
import {
  Native,
  panic,
  pointee,
  Sequence,
  unsupported,
  Place,
  type Value,
} from "../../rust/runtime/value.js";
import { byteSequence } from "../std/byte-arrays.js";
import { gathered, itemsOf } from "../std/iter/arguments.js";
import { iterable } from "../std/iter/iterator.js";
import { boundsOf } from "../std/iter/range.js";
import { identity } from "../std/mem.js";

const escapes = new Map(
  Object.entries({ "\n": "n", "\r": "r", "\t": "t", "\0": "0", "\\": "\\", '"': '"' }),
);

function escapeByte(byte: number): string {
  const char = String.fromCharCode(byte);
  if (escapes.has(char)) return `\\${escapes.get(char)}`;
  return byte >= 0x20 && byte < 0x7f ? char : `\\x${byte.toString(16).padStart(2, "0")}`;
}

export class Bytes extends Native {
  constructor(readonly data: Uint8Array = new Uint8Array()) {
    super();
  }

  /** It may be compared with strings, vectors and slices too. */
  override equals(other: unknown): boolean {
    const holdsBytes =
      other instanceof Bytes || other instanceof Sequence || typeof other === "string";
    return holdsBytes && this.compare(new Bytes(byteArray(other))) === 0;
  }

  override hashCode(): number {
    return this.data.reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 0);
  }

  override compare({ data }: Bytes): number {
    const at = this.data.findIndex((byte, i) => byte !== data[i]);
    return at < 0 || at >= data.length ? this.data.length - data.length : this.data[at] - data[at];
  }

  override debug(formatter: Formatter): void {
    formatter.write(`b"${Array.from(this.data, escapeByte).join("")}"`);
  }

  override iterate(): Value {
    return iterate(byteSequence(this.data));
  }
}

/** What `Bytes`, `BytesMut`, a string, or a vector, array or slice of `u8` holds. */
export function byteArray(value: Value): Uint8Array {
  const held = pointee(value);
  if (held instanceof Bytes) return held.data;
  if (typeof held === "string") return new TextEncoder().encode(held);
  return Uint8Array.from((held as Sequence).items, Number);
}

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

type Buffer = Place<Bytes>;

/** `Buf` and `BufMut` are also for a `&[u8]` and a `Vec<u8>`, which are held as sequences. */
function setBytes(self: Place, data: Uint8Array): void {
  if (self.get() instanceof Place) return setBytes(self.get() as Place, data);
  self.update((old) => (old instanceof Bytes ? new Bytes(data) : byteSequence(data)));
}

const empty = () => new Bytes();
const copied = (value: Value) => new Bytes(byteArray(value));
const asSlice = ({ data }: Bytes) => byteSequence(data);
const lengthOf = (self: Value) => BigInt(byteArray(self).length);

function append(self: Buffer, more: Value, call: Call): void {
  const joined = joinBytes(byteArray(self), byteArray(more));
  checkLimit(call.run.limits, "size", joined.length);
  setBytes(self, joined);
}

/** Removes the first bytes and returns them. `complaint` is the panic if there are too few. */
function takeFront(self: Buffer, count: bigint, complaint: (length: number) => string): Bytes {
  const data = byteArray(self);
  if (count > data.length) panic(complaint(data.length));
  setBytes(self, data.subarray(Number(count)));
  return new Bytes(data.subarray(0, Number(count)));
}

const tooShort = (count: bigint | number) => (length: number) =>
  `advance out of bounds: the len is ${length} but advancing by ${count}`;

function advance(self: Buffer, count: bigint): void {
  const complaint = (length: number) => `cannot advance past \`remaining\`: ${count} <= ${length}`;
  takeFront(self, count, pointee(self) instanceof Bytes ? complaint : tooShort(count));
}

function splitOff(self: Buffer, at: bigint): Bytes {
  const { data } = self.get();
  if (at > data.length) unsupported("`split_off` beyond the length");
  self.set(new Bytes(data.subarray(0, Number(at))));
  return new Bytes(data.subarray(Number(at)));
}

function filled(count: bigint, byte: bigint, call: Call): Bytes {
  checkLimit(call.run.limits, "size", Number(count));
  return new Bytes(new Uint8Array(Number(count)).fill(Number(byte)));
}

function resize(self: Buffer, length: bigint, byte: bigint, call: Call): void {
  const { data } = filled(length, byte, call);
  data.set(self.get().data.subarray(0, data.length));
  self.set(new Bytes(data));
}

/** A source that is only borrowed is left empty. */
function put(self: Buffer, source: Value, call: Call): void {
  append(self, source, call);
  if (source instanceof Place) setBytes(source as Place, new Uint8Array());
}

function slice({ data }: Bytes, range: Value): Bytes {
  const { start, end } = boundsOf(range);
  const from = start ? (start.at as bigint) + BigInt(!start.included) : 0n;
  const to = end ? (end.at as bigint) + BigInt(end.included) : BigInt(data.length);
  if (from > to) panic(`range start must not be greater than end: ${from} <= ${to}`);
  if (to > data.length) panic(`range end out of bounds: ${to} <= ${data.length}`);
  return new Bytes(data.subarray(Number(from), Number(to)));
}

function commonTo(type: string): Library {
  return [
    opaque(type, { lacks: ["Copy", "Display"], equalsOthers: true }),
    methods(type, {
      "new() -> Self": empty,
      "len(&self) -> usize": lengthOf,
      "is_empty(&self) -> bool": ({ data }: Bytes) => data.length === 0,
      "clear(&mut self)": (self: Buffer) => self.set(empty()),
      "truncate(&mut self, usize)": (self: Buffer, length: bigint) =>
        self.update(({ data }) => new Bytes(data.subarray(0, Number(length)))),
      "split_to(&mut self, usize) -> Self": (self: Buffer, at: bigint) =>
        takeFront(self, at, (length) => `split_to out of bounds: ${at} <= ${length}`),
      "split_off(&mut self, usize) -> Self": splitOff,
    }),
    implement(`Default for ${type}`, { default: empty }),
    implement(`Deref for ${type}`, { "type Target = [u8]": null, deref: asSlice }),
    implement(`AsRef<[u8]> for ${type}`, { as_ref: asSlice }),
    implement(`From<${type}> for Vec<u8>`, { from: asSlice }),
    implement(`FromIterator<u8> for ${type}`, {
      from_iter: (source: Value, call: Call) =>
        copied(new Sequence(gathered(itemsOf(source, "I", call), call))),
    }),
    implement(`Buf for ${type}`),
    iterable(type, "u8"),
    iterable(`&${type}`, "&u8"),
    ...["&[u8]", "&str"].map((from) => implement(`From<${from}> for ${type}`, { from: copied })),
    implement(`PartialEq<R> for ${type}`, { eq: (a: Bytes, b: Value) => a.equals(b) }),
  ];
}

/** Each integer that `get_` and `put_` name, with the shift of each of its bytes in turn. */
export const integers = ["8", "16", "32", "64", "128"]
  .flatMap((bits) => [`u${bits}`, `i${bits}`])
  .flatMap((type) => {
    const little = Array.from({ length: integerRange(type).bits / 8 }, (_, i) => BigInt(8 * i));
    return [
      { name: type, type, shifts: little.toReversed() },
      { name: `${type}_le`, type, shifts: little },
    ];
  });

const getters = integers.map(({ name, type, shifts }) => {
  const get = (self: Buffer) => {
    const { data } = takeFront(self, BigInt(shifts.length), tooShort(shifts.length));
    const bits = shifts.reduce((sum, shift, i) => sum | (BigInt(data[i]) << shift), 0n);
    return wrap(bits, integerRange(type));
  };
  return [`get_${name}(&mut self) -> ${type}`, get] as const;
});

const putters = integers.map(({ name, type, shifts }) => {
  const put = (self: Buffer, n: bigint, call: Call) =>
    append(self, new Sequence(shifts.map((shift) => (n >> shift) & 0xffn)), call);
  return [`put_${name}(&mut self, ${type})`, put] as const;
});

export const bytesLibrary: Library = [
  ...commonTo("bytes::Bytes"),
  ...commonTo("bytes::BytesMut"),
  methods("bytes::Bytes", {
    "from_static(&[u8]) -> bytes::Bytes": copied,
    "copy_from_slice(&[u8]) -> bytes::Bytes": copied,
    "slice(&self, impl RangeBounds<usize>) -> bytes::Bytes": slice,
  }),
  ...["Vec<u8>", "String", "Box<[u8]>", "BytesMut"].map((from) =>
    implement(`From<${from}> for bytes::Bytes`, { from: copied }),
  ),
  methods("BytesMut", {
    "with_capacity(usize) -> BytesMut": empty,
    "zeroed(usize) -> BytesMut": (length: bigint, call: Call) => filled(length, 0n, call),
    "resize(&mut self, usize, u8)": resize,
    "unsplit(&mut self, BytesMut)": append,
    "reserve(&mut self, usize)": () => {},
    "freeze(self) -> bytes::Bytes": identity,
    "extend_from_slice(&mut self, &[u8])": append,
    "split(&mut self) -> BytesMut": (self: Buffer) => takeFront(self, lengthOf(self.get()), String),
  }),
  implement("From<bytes::Bytes> for BytesMut", { from: identity }),
  implement("DerefMut for BytesMut", {
    deref_mut: (self: Buffer) => self.part(asSlice, (_, items) => copied(items)),
  }),
  trait("bytes::Buf", {
    "remaining(&self) -> usize": lengthOf,
    "has_remaining(&self) -> bool": (self: Value) => lengthOf(self) > 0n,
    "chunk(&self) -> &[u8]": (self: Value) => byteSequence(byteArray(self)),
    "advance(&mut self, usize)": advance,
    "copy_to_bytes(&mut self, usize) -> bytes::Bytes": (self: Buffer, count: bigint) =>
      takeFront(self, count, () => unsupported("`copy_to_bytes` beyond the length")),
    "copy_to_slice(&mut self, &mut [u8])": (self: Buffer, into: Place<Sequence>) => {
      const { size } = into.get();
      into.set(asSlice(takeFront(self, BigInt(size), tooShort(size))));
    },
    ...Object.fromEntries(getters),
  }),
  trait("bytes::BufMut", {
    "put(&mut self, B)": put,
    "put_bytes(&mut self, u8, usize)": (self: Buffer, byte: bigint, count: bigint, call: Call) =>
      append(self, filled(count, byte, call), call),
    "put_slice(&mut self, &[u8])": append,
    ...Object.fromEntries(putters),
  }),
  implement("Buf for &[u8]"),
  implement("BufMut for BytesMut"),
  implement("BufMut for Vec<u8>"),
];
