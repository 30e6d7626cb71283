/** `tokio::io`: the standard streams, pipes in memory, and reading and writing bytes and lines. */
import { tuple } from "../../datalog/term.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { byteArray, Bytes, byteSequence, joinBytes } from "../crates/bytes.js";
import { Codec, take, type Buffer } from "../crates/codec.js";
import { functions, implement, methods, opaque, trait } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import {
  Sequence,
  unsupported,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { ioError } from "../std/io.js";
import { identity } from "../std/mem.js";
import { none, payload, some } from "../std/option.js";
import { err, isOk, ok, success } from "../std/result.js";
import { Arrivals } from "../tasks/arrivals.js";
import { deferred } from "../tasks/future.js";
import { asStream, type Stream } from "../tasks/stream.js";
import { asByteStream, ByteStream } from "./byte-stream.js";
import { framesOf, unique } from "./framed.js";

const lineFeed = 10;

export function textOf(bytes: Uint8Array): Data {
  try {
    return ok(new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes));
  } catch {
    return err(ioError("InvalidData", "stream did not contain valid UTF-8"));
  }
}

/** `AsyncBufReadExt::lines`, which differs from `LinesCodec` in its errors and its last line. */
class TextLines extends Codec {
  decode(buffer: Buffer): Data {
    return this.line(take(buffer, buffer.get().data.indexOf(lineFeed) + 1));
  }

  override decodeEof(buffer: Buffer): Data {
    return this.line(take(buffer, buffer.get().data.indexOf(lineFeed) + 1 || Infinity));
  }

  encode(): never {
    throw new Error("lines are only read");
  }

  clone(): Codec {
    return this;
  }

  private line(bytes: Uint8Array): Data {
    if (bytes.length === 0) return ok(none);
    const text = textOf(bytes);
    return isOk(text) ? ok(some((payload(text) as string).replace(/\r?\n$/, ""))) : text;
  }
}

export function linesOf(bytes: ByteStream): Stream {
  return new Arrivals(framesOf(bytes, new TextLines(), true), bytes.run, bytes.isThreaded);
}

export const stdin = ({ run }: Call) =>
  new ByteStream({ input: run.world.stdin(), isThreaded: true }, run);

function standardStream(name: "stdout" | "stderr", run: Run): ByteStream {
  function write(bytes: Uint8Array): void {
    run.choices.forgo?.(`when another thread writes to ${name}`);
    run.trace.printBytes(name, bytes);
  }
  return new ByteStream({ write }, run);
}

function duplex(capacity: bigint, { run }: Call): Value {
  const pipes = [0, 1].map(() => ({ bytes: new Uint8Array() as Uint8Array, isEnded: false }));
  const ends = pipes.map((from, i) => {
    const to = pipes[1 - i];
    const ready = () => from.isEnded || from.bytes.length > 0;
    function poll(): Uint8Array | undefined {
      const { bytes } = from;
      if (!ready()) return undefined;
      from.bytes = new Uint8Array();
      return bytes;
    }
    function write(bytes: Uint8Array): void {
      to.bytes = joinBytes(to.bytes, bytes);
      if (to.bytes.length > capacity) unsupported("writing to a full `duplex`");
    }
    const close = () => void (to.isEnded = true);
    return new ByteStream({ input: { ready, poll }, write, shutdown: close, close }, run);
  });
  return tuple(...ends);
}

/** Waits until `length` can tell how much of the buffer to take. At the end it takes all. */
function* read(self: Value, length: (data: Uint8Array) => number | undefined): Steps<Uint8Array> {
  const stream = asByteStream(self);
  for (;;) {
    const count = length(stream.buffer.get().data) ?? (stream.isAtEnd ? Infinity : undefined);
    if (count !== undefined) return take(stream.buffer, count);
    if (!stream.fill()) yield () => stream.canFill();
  }
}

function reading(
  steps: (run: Run) => Steps<Uint8Array>,
  store: (bytes: Uint8Array) => Data | void,
) {
  return resumable(function* (run) {
    const bytes = yield* steps(run);
    return store(bytes) || ok(BigInt(bytes.length));
  });
}

function readSome(self: Value, most: number, run: Run): Steps<Uint8Array> {
  run.choices.forgo?.("how many bytes one read gives");
  return read(self, ({ length }) => (length > 0 || most === 0 ? most : undefined));
}

/** Copies bytes over the start of a slice, which has room for them. */
export function overwrite(slice: Place<Sequence>, bytes: Uint8Array): void {
  slice.update(
    ({ items }) => new Sequence(byteSequence(bytes).items.concat(items.skip(bytes.length))),
  );
}

function append(target: Place, bytes: Uint8Array): void {
  const all = joinBytes(byteArray(target), bytes);
  target.update((old) => (old instanceof Bytes ? new Bytes(all) : byteSequence(all)));
}

function appendText(target: Place<string>, bytes: Uint8Array): Data | void {
  const text = textOf(bytes);
  if (!isOk(text)) return text;
  target.update((old) => old + (payload(text) as string));
}

function readExact(self: Value, slice: Place<Sequence>): Value {
  const { size } = slice.get().items;
  return reading(
    () => read(self, ({ length }) => (length >= size ? size : undefined)),
    (bytes) =>
      bytes.length < size ? err(ioError("UnexpectedEof", "early eof")) : overwrite(slice, bytes),
  );
}

function writing(self: Value, action: (stream: ByteStream) => void): Value {
  return deferred(() => {
    action(asByteStream(self));
    return success;
  });
}

const [count, done] = ["std::io::Result<usize>", "std::io::Result<()>"];
const toEnd = (self: Value) => () => read(self, () => undefined);
const lineLength = (data: Uint8Array) => data.indexOf(lineFeed) + 1 || undefined;

/** Declares a type whose values are `ByteStream`s. */
export function byteStreamType(head: string, ...traits: ("Read" | "Write" | "BufRead")[]): Library {
  return [opaque(head, unique), ...traits.map((name) => implement(`Async${name} for ${head}`))];
}

export const asyncIoLibrary: Library = [
  ...["AsyncRead", "AsyncWrite", "AsyncBufRead"].flatMap((name) => [
    trait(`tokio::io::${name}`),
    implement(`${name} for &mut T where T: ${name}`),
    implement(`${name}Ext for T where T: ${name}`),
  ]),
  trait("tokio::io::AsyncReadExt", {
    [`async read(&mut self, &mut [u8]) -> ${count}`]: (self: Value, slice: Place<Sequence>) =>
      reading(
        (run) => readSome(self, slice.get().items.size, run),
        (bytes) => overwrite(slice, bytes),
      ),
    [`async read_buf(&mut self, &mut B) -> ${count}`]: (self: Value, target: Place) =>
      reading(
        (run) => readSome(self, Infinity, run),
        (bytes) => append(target, bytes),
      ),
    [`async read_exact(&mut self, &mut [u8]) -> ${count}`]: readExact,
    [`async read_to_end(&mut self, &mut Vec<u8>) -> ${count}`]: (self: Value, target: Place) =>
      reading(toEnd(self), (bytes) => append(target, bytes)),
    [`async read_to_string(&mut self, &mut String) -> ${count}`]: (
      self: Value,
      text: Place<string>,
    ) => reading(toEnd(self), (bytes) => appendText(text, bytes)),
  }),
  trait("tokio::io::AsyncBufReadExt", {
    "lines(self) -> tokio::io::Lines<Self>": (self: Value) => linesOf(asByteStream(self)),
    [`async read_line(&mut self, &mut String) -> ${count}`]: (self: Value, text: Place<string>) =>
      reading(
        () => read(self, lineLength),
        (bytes) => appendText(text, bytes),
      ),
  }),
  trait("tokio::io::AsyncWriteExt", {
    [`async write_all(&mut self, &[u8]) -> ${done}`]: (self: Value, bytes: Value) =>
      writing(self, (stream) => stream.write(byteArray(bytes))),
    [`async flush(&mut self) -> ${done}`]: () => deferred(() => success),
    [`async shutdown(&mut self) -> ${done}`]: (self: Value) =>
      writing(self, (stream) => stream.shutdown()),
  }),

  ...byteStreamType("tokio::io::Stdin", "Read"),
  ...byteStreamType("tokio::io::Stdout", "Write"),
  ...byteStreamType("tokio::io::Stderr", "Write"),
  ...byteStreamType("tokio::io::DuplexStream", "Read", "Write"),
  ...byteStreamType("tokio::io::BufReader<T>", "Read", "BufRead", "Write"),
  methods("tokio::io::BufReader<T>", { "new(T) -> Self": asByteStream }),
  functions("tokio::io", {
    "stdin() -> tokio::io::Stdin": stdin,
    "stdout() -> tokio::io::Stdout": ({ run }: Call) => standardStream("stdout", run),
    "stderr() -> tokio::io::Stderr": ({ run }: Call) => standardStream("stderr", run),
    "duplex(usize) -> (DuplexStream, DuplexStream)": duplex,
  }),

  opaque("tokio::io::Lines<T>", unique),
  methods("tokio::io::Lines<T>", {
    "async next_line(&mut self) -> std::io::Result<Option<String>>": (self: Value) =>
      resumable(function* (run) {
        const line = yield* asStream(self).next(run);
        return line === undefined ? ok(none) : isOk(line) ? ok(some(payload(line))) : line;
      }),
  }),
  opaque("tokio_stream::wrappers::LinesStream<T>", unique),
  methods("LinesStream<T>", { "new(tokio::io::Lines<T>) -> Self": identity }),
  implement("Stream for LinesStream<T>", { "type Item = std::io::Result<String>": null }),
];
