/** Bytes as the world has them, and as a `[u8]`. */
import { Rope } from "../../rust/runtime/rope.js";
import { Sequence } from "../../rust/runtime/value.js";

/** Each `bigint` that is made takes memory of its own, so bytes share these. */
const byteValues = Array.from({ length: 256 }, (_, byte) => BigInt(byte));

export function byteSequence(bytes: Uint8Array): Sequence {
  function between(from: number, to: number): bigint[] {
    const values = new Array<bigint>(to - from);
    for (let i = from; i < to; i++) values[i - from] = byteValues[bytes[i]];
    return values;
  }
  return new Sequence(Rope.tabulated(0, bytes.length, between));
}

export function byteArray({ items }: Sequence): Uint8Array {
  const bytes = new Uint8Array(items.size);
  items.forEach((byte, i) => (bytes[i] = Number(byte)));
  return bytes;
}

export function concatenated(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const all = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
  return all;
}
