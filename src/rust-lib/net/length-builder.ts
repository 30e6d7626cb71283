/** `LengthDelimitedCodec::builder`, as far as writing with a length of another width. */
import { byteArray, joinBytes } from "../crates/bytes.js";
import { appendTo, Codec, type Buffer } from "../crates/codec.js";
import { methods, opaque, type Call, type Library } from "../../rust/library.js";
import { panic, unsupported, type Data, type Place, type Value } from "../../rust/runtime/value.js";
import { success } from "../std/result.js";
import { framed } from "./framed.js";

const longestFrame = 8 * 1024 * 1024;

class LengthWriter extends Codec {
  constructor(private readonly width: number) {
    super();
  }

  encode(item: Value, buffer: Buffer): Data {
    const { width } = this;
    const data = byteArray(item);
    if (data.length > Math.min(longestFrame, 256 ** width - 1)) unsupported("a frame this long");
    const head = Uint8Array.from({ length: width }, (_, i) => data.length / 256 ** (width - 1 - i));
    appendTo(buffer, joinBytes(head, data));
    return success;
  }

  decode(): never {
    return unsupported("reading with a codec from a builder");
  }

  clone(): Codec {
    return this;
  }
}

function setWidth(self: Place, width: bigint): Value {
  if (width < 1n || width > 8n) panic("invalid length field length");
  self.set(new LengthWriter(Number(width)));
  return self;
}

const builder = "tokio_util::codec::length_delimited::Builder";

export const lengthBuilderLibrary: Library = [
  opaque(builder, { lacks: ["Debug", "Display"] }),
  methods("LengthDelimitedCodec", { [`builder() -> ${builder}`]: () => new LengthWriter(4) }),
  methods(builder, {
    "length_field_length(&mut self, usize) -> &mut Self": setWidth,
    "new_write(&self, T) -> FramedWrite<T, LengthDelimitedCodec>": (
      self: Codec,
      io: Value,
      call: Call,
    ) => framed(io, self, call),
  }),
];
