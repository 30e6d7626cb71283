/** `tokio_util::codec`: how items become frames in a stream of bytes, and back. */
import {
  constructorOf,
  implement,
  methods,
  opaque,
  reexport,
  trait,
  type Library,
  type Table,
} from "../../rust/library.js";
import {
  Data,
  Native,
  Slot,
  unsupported,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { LibraryError, privateData } from "../std/error.js";
import { ioError } from "../std/io.js";
import { isSome, none, payload, some } from "../std/option.js";
import { err, isOk, ok, success } from "../std/result.js";
import { utf8Error } from "../std/decoding.js";
import { decodeLossy } from "../std/utf8.js";
import { byteSequence } from "../std/byte-arrays.js";
import { byteArray, Bytes, joinBytes } from "./bytes.js";
import { errorEnum } from "./error-enum.js";

/** A `BytesMut`, as in `new Slot(new Bytes(data))`. */
export type Buffer = Place<Bytes>;

/** Each method is the Rust method, and returns the `Result` that it does. */
export abstract class Codec extends Native {
  /** Appends the item's frame. */
  abstract encode(item: Value, buffer: Buffer): Data;
  /** Takes one frame from the front: `Ok(None)` asks for more bytes. */
  abstract decode(buffer: Buffer): Data;
  abstract override clone(): Codec;

  /** As `decode`, when no more bytes will come. */
  decodeEof(buffer: Buffer): Data {
    const result = this.decode(buffer);
    if (!needsMore(result) || buffer.get().data.length === 0) return result;
    return err(this.errorFrom(ioError("Other", "bytes remaining on stream")));
  }

  /** The codec's own error for an `io::Error`. */
  errorFrom(error: Value): Value {
    return error;
  }
}

export const emptyBuffer = (): Buffer => new Slot(new Bytes());

export function appendTo(buffer: Buffer, more: Uint8Array): void {
  buffer.update(({ data }) => new Bytes(joinBytes(data, more)));
}

const needsMore = (result: Data) => isOk(result) && !isSome(payload(result));

/** Removes bytes from the front of the buffer: by default, all. */
export function take(buffer: Buffer, count = Infinity): Uint8Array {
  const { data } = buffer.get();
  buffer.set(new Bytes(data.subarray(count)));
  return data.subarray(0, count);
}

export class BytesCodec extends Codec {
  encode(item: Value, buffer: Buffer): Data {
    appendTo(buffer, byteArray(item));
    return success;
  }

  decode(buffer: Buffer): Data {
    return ok(buffer.get().data.length === 0 ? none : some(new Bytes(take(buffer))));
  }

  clone(): Codec {
    return this;
  }
}

const longestFrame = 8 * 1024 * 1024;
const frameTooBig = new LibraryError(
  "frame size too big",
  privateData("LengthDelimitedCodecError"),
);

/** A frame follows its length, which is four bytes with the most significant first. */
export class LengthDelimitedCodec extends Codec {
  /** `awaited` is the length of a frame whose head has been taken already. */
  constructor(private awaited?: number) {
    super();
  }

  encode(item: Value, buffer: Buffer): Data {
    const data = byteArray(item);
    if (data.length > longestFrame) return err(ioError("InvalidInput", frameTooBig));
    const head = Uint8Array.from([24, 16, 8, 0], (shift) => data.length >> shift);
    appendTo(buffer, joinBytes(head, data));
    return success;
  }

  decode(buffer: Buffer): Data {
    if (this.awaited === undefined) {
      const head = buffer.get().data.subarray(0, 4);
      if (head.length < 4) return ok(none);
      const length = head.reduce((sum, byte) => sum * 256 + byte, 0);
      if (length > longestFrame) return err(ioError("InvalidData", frameTooBig));
      take(buffer, 4);
      this.awaited = length;
    }
    if (buffer.get().data.length < this.awaited) return ok(none);
    const frame = take(buffer, this.awaited);
    this.awaited = undefined;
    return ok(some(new Bytes(frame)));
  }

  clone(): Codec {
    return new LengthDelimitedCodec(this.awaited);
  }
}

const [lineFeed, carriageReturn] = [10, 13];

const linesError = errorEnum("tokio_util::codec::LinesCodecError", {
  MaxLineLengthExceeded: [[], () => "max line length exceeded"],
  Io: [["std::io::Error"], (cause) => cause],
});

export class LinesCodec extends Codec {
  /** After a line that is too long, it is `discarding` up to the next line feed. */
  constructor(
    private readonly longest = Infinity,
    private discarding = false,
  ) {
    super();
  }

  encode(item: Value, buffer: Buffer): Data {
    appendTo(buffer, joinBytes(byteArray(item), Uint8Array.of(lineFeed)));
    return success;
  }

  decode(buffer: Buffer): Data {
    if (this.discarding) {
      const end = buffer.get().data.indexOf(lineFeed);
      this.discarding = end < 0;
      take(buffer, end < 0 ? Infinity : end + 1);
    }
    const { data } = buffer.get();
    const end = data.subarray(0, this.longest + 1).indexOf(lineFeed);
    if (end >= 0) return this.line(take(buffer, end + 1).subarray(0, end));
    if (data.length <= this.longest) return ok(none);
    this.discarding = true;
    return err(constructorOf(linesError, "MaxLineLengthExceeded")());
  }

  override decodeEof(buffer: Buffer): Data {
    const result = this.decode(buffer);
    const { data } = buffer.get();
    const isBlank = data.length === 0 || (data.length === 1 && data[0] === carriageReturn);
    return needsMore(result) && !isBlank ? this.line(take(buffer)) : result;
  }

  override errorFrom(error: Value): Value {
    return constructorOf(linesError, "Io")(error);
  }

  clone(): Codec {
    return new LinesCodec(this.longest, this.discarding);
  }

  private line(data: Uint8Array): Data {
    const bytes = byteSequence(data.at(-1) === carriageReturn ? data.subarray(0, -1) : data);
    if (!utf8Error(bytes)) return ok(some(decodeLossy(bytes)));
    return err(this.errorFrom(ioError("InvalidData", "Unable to decode input as UTF8")));
  }
}

/** The codec that a value of a type with `Encoder` or `Decoder` is. */
export function codecOf(value: Value): Codec {
  return value instanceof Codec ? value : unsupported("a codec that the program defines");
}

function codec(name: string, make: () => Codec, item: string, error: string): Library {
  return [
    opaque(`tokio_util::codec::${name}`, { stateful: true, lacks: ["Display"] }),
    methods(name, { "new() -> Self": make }),
    implement(`Default for ${name}`, { default: make }),
    implement(`Decoder for ${name}`, {
      [`type Item = ${item}`]: null,
      [`type Error = ${error}`]: null,
    }),
  ];
}

const failsWithIo: Table = { "type Error = std::io::Error": null };
const decoded = "Result<Option<Self::Item>, Self::Error>";

export const codecLibrary: Library = [
  trait("tokio_util::codec::Encoder<I>", {
    "type Error": null,
    "encode(&mut self, I, &mut BytesMut) -> Result<(), Self::Error>": (
      self: Place,
      item: Value,
      buffer: Buffer,
    ) => codecOf(self.get()).encode(item, buffer),
  }),
  trait("tokio_util::codec::Decoder", {
    "type Item": null,
    "type Error": null,
    [`decode(&mut self, &mut BytesMut) -> ${decoded}`]: (self: Place, buffer: Buffer) =>
      codecOf(self.get()).decode(buffer),
    [`decode_eof(&mut self, &mut BytesMut) -> ${decoded}`]: (self: Place, buffer: Buffer) =>
      codecOf(self.get()).decodeEof(buffer),
  }),
  ...codec("BytesCodec", () => new BytesCodec(), "BytesMut", "std::io::Error"),
  implement("Encoder<bytes::Bytes> for BytesCodec", failsWithIo),
  implement("Encoder<BytesMut> for BytesCodec", failsWithIo),
  ...codec("LengthDelimitedCodec", () => new LengthDelimitedCodec(), "BytesMut", "std::io::Error"),
  implement("Encoder<bytes::Bytes> for LengthDelimitedCodec", failsWithIo),
  reexport(
    "tokio_util::codec::length_delimited::LengthDelimitedCodec",
    "tokio_util::codec::LengthDelimitedCodec",
  ),
  ...codec("LinesCodec", () => new LinesCodec(), "String", "LinesCodecError"),
  methods("LinesCodec", {
    "new_with_max_length(usize) -> Self": (longest: bigint) => new LinesCodec(Number(longest)),
  }),
  implement("Encoder<T> for LinesCodec", { "type Error = LinesCodecError": null }),
  linesError,
  implement("Error for LinesCodecError"),
];
