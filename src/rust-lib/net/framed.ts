/** Streams and sinks of frames over bytes: `Framed`, `FramedRead` and `FramedWrite`. */
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import type { Steps } from "../../rust/runtime/future.js";
import { Slot, type Data, type Place, type Value } from "../../rust/runtime/value.js";
import { appendTo, BytesCodec, codecOf, emptyBuffer, type Codec } from "../crates/codec.js";
import { isSome, payload } from "../std/option.js";
import { err, isOk, ok, success } from "../std/result.js";
import { Arrivals } from "../tasks/arrivals.js";
import { release } from "../tasks/owning.js";
import { orSuccess, type Sink } from "../tasks/sink.js";
import { split } from "../tasks/split.js";
import { pending, streamFrom, type Poll, type Stream } from "../tasks/stream.js";
import { asByteStream, bufferSize, type ByteStream } from "./byte-stream.js";

/** A decoder's `Result<Option<T>>` as a stream's item. */
export function itemOfDecoded(decoded: Data): Data | undefined {
  if (!isOk(decoded)) return decoded;
  return isSome(payload(decoded)) ? ok(payload(payload(decoded))) : undefined;
}

/** Each frame as soon as its bytes are there. After an error it gives an end, and then reads on. */
export function framesOf(bytes: ByteStream, codec: Codec): Stream {
  const buffer = emptyBuffer();
  let [mayDecode, isAtEnd, hasFailed] = [false, false, false];
  let total = 0;
  function poll(): Poll {
    if (hasFailed) return void (hasFailed = mayDecode = false);
    for (;;) {
      if (mayDecode) {
        const item = itemOfDecoded(isAtEnd ? codec.decodeEof(buffer) : codec.decode(buffer));
        mayDecode = item !== undefined;
        hasFailed = item !== undefined && !isOk(item);
        if (item || isAtEnd) return item;
      }
      bytes.run.step();
      const more = bytes.read(bufferSize);
      if (!more) return pending;
      if (more.length === 0 && isAtEnd) return undefined;
      total += more.length;
      if (codec instanceof BytesCodec && (!bytes.ends.isInMemory || total > bufferSize))
        bytes.run.choices.forgo?.("how many bytes one read gives");
      appendTo(buffer, more);
      [mayDecode, isAtEnd] = [true, more.length === 0];
    }
  }
  return streamFrom([], poll, () => mayDecode || bytes.canRead());
}

/** Encodes one item, and gives the encoder's `Result`. */
export function writeFrame(item: Value, codec: Codec, write: (frame: Uint8Array) => Data | void) {
  const buffer = emptyBuffer();
  const result = codec.encode(item, buffer);
  return (isOk(result) && write(buffer.get().data)) || result;
}

/** It keeps the frames that it is given until a flush, or until they fill its buffer. */
export class Framed extends Arrivals implements Sink {
  private readonly unwritten = emptyBuffer();

  constructor(
    private readonly bytes: ByteStream,
    readonly codec: Codec,
    /** The reader or writer that it was given. */
    readonly io: Place = new Slot(bytes),
  ) {
    super(framesOf(bytes, codec), bytes.run);
  }

  *makeRoom(): Steps<Data> {
    return this.unwritten.get().data.length < bufferSize ? success : yield* this.flush();
  }

  accept(item: Value): Data {
    return this.codec.encode(item, this.unwritten);
  }

  *flush(): Steps<Data> {
    let result = yield* this.bytes.drain(this.unwritten);
    if (isOk(result)) result = yield* orSuccess(this.bytes.flush?.());
    return isOk(result) ? result : err(this.codec.errorFrom(payload(result)));
  }

  *close(): Steps<Data> {
    const flushed = yield* this.flush();
    return isOk(flushed) ? yield* this.bytes.shutdown() : flushed;
  }

  override drop(): void {
    release(this.io.get());
  }
}

export function framed(io: Value, codec: Value, { run }: Call): Framed {
  const place = new Slot(io);
  return new Framed(asByteStream(place, run), codecOf(codec), place);
}

/** The options of a type that holds a socket or a pipe. */
export const resource = { drops: true, lacks: ["Clone", "Copy"] };
export const decoded = (item: string) => `Result<${item}, <C as Decoder>::Error>`;
export const frame = "<C as Decoder>::Item";
const encodingFails = { "type Error = <C as Encoder<I>>::Error": null };

export function splitting(type: string, sunk: string): Library {
  const halves = `(SplitSink<Self, I>, SplitStream<Self>) where Self: Sink<I>`;
  return [
    methods(type, { [`split<I>(self) -> ${halves}`]: (whole: Value) => split(whole) }),
    implement(`Sink<${sunk}> for ${type} where C: Encoder<I>`, encodingFails),
  ];
}

export const framedLibrary: Library = [
  opaque("futures::stream::SplitSink<S, I>", resource),
  implement("Sink<I> for SplitSink<S, I> where S: Sink<I>", {
    "type Error = <S as Sink<I>>::Error": null,
  }),
  opaque("futures::stream::SplitStream<S>", resource),
  implement("Stream for SplitStream<S> where S: Stream", { "type Item = S::Item": null }),

  ...["Framed", "FramedRead", "FramedWrite"].flatMap((name) => [
    opaque(`tokio_util::codec::${name}<T, C>`, resource),
    methods(`${name}<T, C>`, {
      "new(T, C) -> Self": framed,
      "get_ref(&self) -> &T": ({ io }: Framed) => io.get(),
      "get_mut(&mut self) -> &mut T": (self: Place<Framed>) => self.get().io,
      "into_inner(self) -> T": ({ io }: Framed) => io.get(),
    }),
  ]),
  ...["Framed", "FramedRead"].map((name) =>
    implement(`Stream for ${name}<T, C> where C: Decoder`, {
      [`type Item = ${decoded(frame)}`]: null,
    }),
  ),
  implement("Sink<I> for FramedWrite<T, C> where C: Encoder<I>", encodingFails),
  ...splitting("Framed<T, C>", "I"),
];
