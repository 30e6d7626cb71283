/** Streams and sinks of frames over bytes: `Framed`, `FramedRead` and `FramedWrite`. */
import { tuple } from "../../datalog/term.js";
import { codecOf, emptyBuffer, type Codec } from "../crates/codec.js";
import { implement, methods, opaque, type Library } from "../../rust/library.js";
import type { Data, Value } from "../../rust/runtime/value.js";
import { isSome, payload } from "../std/option.js";
import { isOk, ok } from "../std/result.js";
import { Arrivals } from "../tasks/arrivals.js";
import type { Sink } from "../tasks/sink.js";
import { pending, streamFrom, type Poll, type Stream } from "../tasks/stream.js";
import { asByteStream, type ByteStream } from "./byte-stream.js";

/** A decoder's `Result<Option<T>>` as a stream's item. */
export function itemOfDecoded(decoded: Data): Data | undefined {
  if (!isOk(decoded)) return decoded;
  return isSome(payload(decoded)) ? ok(payload(payload(decoded))) : undefined;
}

/** Each frame as soon as its bytes are there. An error ends the stream, unless it `recovers`. */
export function framesOf(bytes: ByteStream, codec: Codec, recovers = false): Stream {
  let [isStarved, hasFailed] = [false, false];
  function poll(): Poll {
    while (!hasFailed) {
      const { buffer, isAtEnd } = bytes;
      const item = itemOfDecoded(isAtEnd ? codec.decodeEof(buffer) : codec.decode(buffer));
      isStarved = item === undefined && !isAtEnd;
      hasFailed = item !== undefined && !isOk(item) && !recovers;
      if (!isStarved) return item;
      if (!bytes.fill()) return pending;
    }
    return undefined;
  }
  return streamFrom([], poll, () => !isStarved || bytes.canFill());
}

/** Encodes one item, and gives the encoder's `Result`. */
export function writeFrame(item: Value, codec: Codec, write: (frame: Uint8Array) => Data | void) {
  const buffer = emptyBuffer();
  const result = codec.encode(item, buffer);
  return (isOk(result) && write(buffer.get().data)) || result;
}

export class Framed extends Arrivals implements Sink {
  constructor(
    readonly bytes: ByteStream,
    private readonly codec: Codec,
  ) {
    super(framesOf(bytes, codec), bytes.run);
  }

  hasRoom(): boolean {
    return true;
  }

  accept(item: Value): Data {
    return writeFrame(item, this.codec, (frame) => this.bytes.write(frame));
  }

  close(): void {
    this.bytes.shutdown();
  }

  override drop(): void {
    this.bytes.drop();
  }
}

export const framed = (io: Value, codec: Value) => new Framed(asByteStream(io), codecOf(codec));

/** Both halves are held as the whole. */
function split(whole: Value): Value {
  if (whole instanceof Framed) whole.bytes.share();
  return tuple(whole, whole);
}

export const unique = { lacks: ["Clone", "Copy"] };
export const decoded = (item: string) => `Result<${item}, <C as Decoder>::Error>`;
export const frame = "<C as Decoder>::Item";
const encodingFails = { "type Error = <C as Encoder<I>>::Error": null };

export function splitting(type: string, sunk: string): Library {
  const halves = `(SplitSink<Self, I>, SplitStream<Self>) where Self: Sink<I>`;
  return [
    methods(type, { [`split<I>(self) -> ${halves}`]: split }),
    implement(`Sink<${sunk}> for ${type} where C: Encoder<I>`, encodingFails),
  ];
}

export const framedLibrary: Library = [
  opaque("futures::stream::SplitSink<S, I>", unique),
  implement("Sink<I> for SplitSink<S, I> where S: Sink<I>", {
    "type Error = <S as Sink<I>>::Error": null,
  }),
  opaque("futures::stream::SplitStream<S>", unique),
  implement("Stream for SplitStream<S> where S: Stream", { "type Item = S::Item": null }),

  ...["Framed", "FramedRead", "FramedWrite"].flatMap((name) => [
    opaque(`tokio_util::codec::${name}<T, C>`, unique),
    methods(`${name}<T, C>`, {
      "new(T, C) -> Self": framed,
      "get_ref(&self) -> &T": ({ bytes }: Framed) => bytes,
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
