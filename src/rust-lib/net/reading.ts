/** `AsyncReadExt` and `AsyncBufReadExt`. A future that is dropped loses what it has read. */
import type { Call, Table } from "../../rust/library.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import { integerRange, wrap } from "../../rust/runtime/numbers.js";
import { Sequence, type Data, type Place, type Value } from "../../rust/runtime/value.js";
import { byteSequence } from "../std/byte-arrays.js";
import { byteArray, Bytes, integers, joinBytes } from "../crates/bytes.js";
import { emptyBuffer, take } from "../crates/codec.js";
import { LibraryError, privateData } from "../std/error.js";
import { ioError } from "../std/io.js";
import { payload } from "../std/option.js";
import { err, isOk, ok } from "../std/result.js";
import { utf8Error } from "../std/decoding.js";
import { Arrivals } from "../tasks/arrivals.js";
import { schedulerOf } from "../tasks/scheduler.js";
import { pending, streamFrom, type Poll, type Stream } from "../tasks/stream.js";
import { asByteStream, bufferSize, type ByteStream } from "./byte-stream.js";

const [lineFeed, carriageReturn] = [10, 13];

/** `invalid` gives the cause of the `io::Error` for bytes that are not UTF-8. */
export function textOf(
  bytes: Uint8Array,
  invalid = (_: Sequence): Value => "stream did not contain valid UTF-8",
): Data {
  try {
    return ok(new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes));
  } catch {
    return err(ioError("InvalidData", invalid(byteSequence(bytes))));
  }
}

const faultIn = (bytes: Sequence) => utf8Error(bytes) as LibraryError;

function faultWithBytes(bytes: Sequence): Value {
  const error = faultIn(bytes);
  return new LibraryError(error.message, privateData("FromUtf8Error", { bytes, error }));
}

/** `AsyncBufReadExt::lines`, which differs from `LinesCodec` in its errors and its last line. */
export function linesOf(bytes: ByteStream, owned: Value = bytes): Stream {
  const line = emptyBuffer();
  function poll(): Poll {
    if (!bytes.readUntil(lineFeed, line)) return pending;
    const data = take(line);
    if (data.length === 0) return undefined;
    const ending = data.at(-1) !== lineFeed ? 0 : data.at(-2) === carriageReturn ? 2 : 1;
    return textOf(data.subarray(0, data.length - ending), faultWithBytes);
  }
  const lines = streamFrom([], poll, () => bytes.canRead(), [owned]);
  return new Arrivals(lines, bytes.run, bytes.ends.isThreaded);
}

/** One read, which gives no bytes at the end. */
export function* readSome(stream: ByteStream, most: number): Steps<Uint8Array> {
  if (most === 0) return new Uint8Array();
  stream.run.step();
  for (;;) {
    if (stream.canRead()) yield* schedulerOf(stream.run).cooperate();
    const bytes = stream.read(most);
    if (bytes) return bytes;
    yield () => stream.canRead();
  }
}

function readOnce(stream: ByteStream, most: number): Steps<Uint8Array> {
  if (!stream.ends.isInMemory || most === Infinity)
    stream.run.choices.forgo?.("how many bytes one read gives");
  return readSome(stream, most);
}

/** Gives fewer only at the end. */
function* readUpTo(stream: ByteStream, count: number): Steps<Uint8Array> {
  let all: Uint8Array = new Uint8Array();
  for (let more; (more = yield* readSome(stream, count - all.length)).length > 0;) {
    all = joinBytes(all, more);
  }
  return all;
}

function* readThrough(stream: ByteStream, delimiter: number): Steps<Uint8Array> {
  const into = emptyBuffer();
  while (!stream.readUntil(delimiter, into)) yield () => stream.canRead();
  return take(into);
}

/** Copies bytes over the start of a slice, which has room for them. */
export function overwrite(slice: Place<Sequence>, bytes: Uint8Array): void {
  slice.update(
    ({ items }) => new Sequence(byteSequence(bytes).items.concat(items.slice(bytes.length))),
  );
}

function append(target: Place, bytes: Uint8Array): void {
  const all = joinBytes(byteArray(target), bytes);
  target.update((old) => (old instanceof Bytes ? new Bytes(all) : byteSequence(all)));
}

const countOf = ({ length }: Uint8Array) => ok(BigInt(length));

function* read(stream: ByteStream, slice: Place<Sequence>): Steps {
  const bytes = yield* readOnce(stream, slice.get().size);
  overwrite(slice, bytes);
  return countOf(bytes);
}

function* readBuffer(stream: ByteStream, target: Place): Steps {
  const bytes = yield* readOnce(stream, Infinity);
  append(target, bytes);
  return countOf(bytes);
}

function* readExact(stream: ByteStream, slice: Place<Sequence>): Steps {
  const bytes = yield* readUpTo(stream, slice.get().size);
  overwrite(slice, bytes);
  const isShort = bytes.length < slice.get().size;
  return isShort ? err(ioError("UnexpectedEof", "early eof")) : countOf(bytes);
}

function* readToEnd(stream: ByteStream, target: Place): Steps {
  let total = 0;
  for (let more; (more = yield* readSome(stream, 8 * bufferSize)).length > 0;) {
    append(target, more);
    total += more.length;
  }
  return ok(BigInt(total));
}

/** The future takes the string, and gives it back only when it ends. */
function* readText(text: Place<string>, reading: Steps<Uint8Array>): Steps {
  const old = text.get();
  text.set("");
  const bytes = yield* reading;
  const all = textOf(joinBytes(byteArray(old), bytes), faultIn);
  text.set(isOk(all) ? (payload(all) as string) : old);
  return isOk(all) ? countOf(bytes) : all;
}

function* readDelimited(stream: ByteStream, delimiter: bigint, target: Place): Steps {
  const [into, before] = [target.part(asBytes, asSequence), byteArray(target).length];
  while (!stream.readUntil(Number(delimiter), into)) yield () => stream.canRead();
  return ok(BigInt(byteArray(target).length - before));
}

const asBytes = (items: Value) => new Bytes(byteArray(items));
const asSequence = (_: Value, { data }: Bytes) => byteSequence(data);

/** The body of an `async` method, given the stream that `self` is. */
export function onStream<A extends unknown[]>(steps: (stream: ByteStream, ...args: A) => Steps) {
  return (self: Value, ...args: [...A, Call]) =>
    resumable((run) => steps(asByteStream(self, run), ...(args as unknown as A)));
}

const integerReaders = integers.map(({ name, type, shifts }) => {
  function* readInteger(stream: ByteStream): Steps {
    const data = yield* readUpTo(stream, shifts.length);
    if (data.length < shifts.length) return err(ioError("UnexpectedEof"));
    const bits = shifts.reduce((sum, shift, i) => sum | (BigInt(data[i]) << shift), 0n);
    return ok(wrap(bits, integerRange(type)));
  }
  const signature = `async read_${name}(&mut self) -> std::io::Result<${type}>`;
  return [signature, onStream(readInteger)] as const;
});

const count = "std::io::Result<usize>";

export const readMethods: Table = {
  [`async read(&mut self, &mut [u8]) -> ${count}`]: onStream(read),
  [`async read_buf(&mut self, &mut B) -> ${count}`]: onStream(readBuffer),
  [`async read_exact(&mut self, &mut [u8]) -> ${count}`]: onStream(readExact),
  [`async read_to_end(&mut self, &mut Vec<u8>) -> ${count}`]: onStream(readToEnd),
  [`async read_to_string(&mut self, &mut String) -> ${count}`]: onStream(
    (stream, text: Place<string>) => readText(text, readUpTo(stream, Infinity)),
  ),
  ...Object.fromEntries(integerReaders),
};

export const bufferedReadMethods: Table = {
  "lines(self) -> tokio::io::Lines<Self>": (self: Value, { run }: Call) =>
    linesOf(asByteStream(self, run), self),
  [`async read_line(&mut self, &mut String) -> ${count}`]: onStream((stream, text: Place<string>) =>
    readText(text, readThrough(stream, lineFeed)),
  ),
  [`async read_until(&mut self, u8, &mut Vec<u8>) -> ${count}`]: onStream(readDelimited),
};
