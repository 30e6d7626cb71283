/** `tokio::io`: the standard streams, buffers and halves, and writing bytes. */
import { tuple } from "../../datalog/term.js";
import { functions, implement, methods, opaque, trait } from "../../rust/library.js";
import type { Call, Library, Table } from "../../rust/library.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import { Slot, type Data, type Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { byteArray, Bytes, integers } from "../crates/bytes.js";
import { identity } from "../std/mem.js";
import { none, payload, some } from "../std/option.js";
import { isOk, ok } from "../std/result.js";
import { Shared } from "../tasks/owning.js";
import { orSuccess } from "../tasks/sink.js";
import { asStream } from "../tasks/stream.js";
import { asByteStream, bufferSize, BufWriter, ByteStream, Layer } from "./byte-stream.js";
import { duplex } from "./duplex.js";
import { resource } from "./framed.js";
import { bufferedReadMethods, onStream, readMethods, readSome } from "./reading.js";

export const stdin = ({ run }: Call) =>
  new ByteStream({ input: run.world.stdin(), isThreaded: true }, run);

function standardStream(name: "stdout" | "stderr", run: Run): ByteStream {
  function write(bytes: Uint8Array): void {
    run.choices.forgo?.(`when another thread writes to ${name}`);
    run.trace.printBytes(name, bytes);
  }
  return new ByteStream({ write }, run);
}

function writeAll(stream: ByteStream, bytes: Uint8Array): Steps<Data> {
  return stream.drain(new Slot(new Bytes(bytes)));
}

function* copy(from: ByteStream, to: ByteStream): Steps {
  let total = 0;
  for (let bytes; (bytes = yield* readSome(from, bufferSize)).length > 0; total += bytes.length) {
    const written = yield* writeAll(to, bytes);
    if (!isOk(written)) return written;
    const flushed = from.canRead() ? written : yield* orSuccess(to.flush?.());
    if (!isOk(flushed)) return flushed;
  }
  const flushed = yield* orSuccess(to.flush?.());
  return isOk(flushed) ? ok(BigInt(total)) : flushed;
}

function split(whole: Value, { run }: Call): Value {
  const [stream, shared] = [asByteStream(whole, run), new Shared(whole, 2)];
  return tuple(new Layer(stream, shared), new Layer(stream, shared));
}

const done = "std::io::Result<()>";

const integerWriters = integers.map(({ name, type, shifts }) => {
  const bytesOf = (n: bigint) => Uint8Array.from(shifts, (shift) => Number((n >> shift) & 0xffn));
  const write = onStream((stream, n: bigint) => writeAll(stream, bytesOf(n)));
  return [`async write_${name}(&mut self, ${type}) -> ${done}`, write] as const;
});

const writeMethods: Table = {
  "async write(&mut self, &[u8]) -> std::io::Result<usize>": onStream((stream, bytes: Value) =>
    stream.write(byteArray(bytes)),
  ),
  [`async write_all(&mut self, &[u8]) -> ${done}`]: onStream((stream, bytes: Value) =>
    writeAll(stream, byteArray(bytes)),
  ),
  [`async flush(&mut self) -> ${done}`]: onStream((stream) => orSuccess(stream.flush?.())),
  [`async shutdown(&mut self) -> ${done}`]: onStream((stream) => stream.shutdown()),
  ...Object.fromEntries(integerWriters),
};

/** Declares a type whose values are `ByteStream`s. */
export function byteStreamType(head: string, ...traits: ("Read" | "Write" | "BufRead")[]): Library {
  return [opaque(head, resource), ...traits.map((name) => implement(`Async${name} for ${head}`))];
}

/** `make` is given the inner stream, the place that holds it, and the size of the buffer. */
function buffering(type: string, make: (inner: ByteStream, owned: Value, size: number) => Layer) {
  const sized = (size: bigint, io: Value, { run }: Call) => {
    const place = new Slot(io);
    return Object.assign(make(asByteStream(place, run), io, Number(size)), { place });
  };
  type Buffered = ReturnType<typeof sized>;
  return methods(type, {
    "new(T) -> Self": (io: Value, call: Call) => sized(BigInt(bufferSize), io, call),
    "with_capacity(usize, T) -> Self": sized,
    "get_ref(&self) -> &T": ({ place }: Buffered) => place.get(),
    "get_mut(&mut self) -> &mut T": (self: Slot<Buffered>) => self.get().place,
    "into_inner(self) -> T": ({ place }: Buffered) => place.get(),
  });
}

export const asyncIoLibrary: Library = [
  ...["AsyncRead", "AsyncWrite", "AsyncBufRead"].flatMap((name) => [
    trait(`tokio::io::${name}`),
    implement(`${name} for &mut T where T: ${name}`),
    implement(`${name}Ext for T where T: ${name}`),
  ]),
  trait("tokio::io::AsyncReadExt", readMethods),
  trait("tokio::io::AsyncBufReadExt", bufferedReadMethods),
  trait("tokio::io::AsyncWriteExt", writeMethods),
  implement("AsyncRead for &[u8]"),
  implement("AsyncWrite for Vec<u8>"),

  ...byteStreamType("tokio::io::Stdin", "Read"),
  ...byteStreamType("tokio::io::Stdout", "Write"),
  ...byteStreamType("tokio::io::Stderr", "Write"),
  ...byteStreamType("tokio::io::DuplexStream", "Read", "Write"),
  ...byteStreamType("tokio::io::ReadHalf<T>", "Read"),
  ...byteStreamType("tokio::io::WriteHalf<T>", "Write"),
  ...byteStreamType("tokio::io::BufReader<T>", "Read", "BufRead", "Write"),
  ...byteStreamType("tokio::io::BufWriter<T>", "Read", "Write"),
  buffering("tokio::io::BufReader<T>", (...args) => new Layer(...args)),
  buffering("tokio::io::BufWriter<T>", (...args) => new BufWriter(...args)),
  functions("tokio::io", {
    "stdin() -> tokio::io::Stdin": stdin,
    "stdout() -> tokio::io::Stdout": ({ run }: Call) => standardStream("stdout", run),
    "stderr() -> tokio::io::Stderr": ({ run }: Call) => standardStream("stderr", run),
    "duplex(usize) -> (DuplexStream, DuplexStream)": duplex,
    "split<T>(T) -> (tokio::io::ReadHalf<T>, tokio::io::WriteHalf<T>)": split,
    "async copy<R, W>(&mut R, &mut W) -> std::io::Result<u64>": (from: Value, to: Value) =>
      resumable((run) => copy(asByteStream(from, run), asByteStream(to, run))),
  }),

  opaque("tokio::io::Lines<T>", resource),
  methods("tokio::io::Lines<T>", {
    "async next_line(&mut self) -> std::io::Result<Option<String>>": (self: Value) =>
      resumable(function* (run) {
        const line = yield* asStream(self).next(run);
        return line === undefined ? ok(none) : isOk(line) ? ok(some(payload(line))) : line;
      }),
  }),
  opaque("tokio_stream::wrappers::LinesStream<T>", resource),
  methods("LinesStream<T>", { "new(tokio::io::Lines<T>) -> Self": identity }),
  implement("Stream for LinesStream<T>", { "type Item = std::io::Result<String>": null }),
];
