// The bytes that string and byte literals stand for.
import { Invalid } from "../../base/errors.js";
import { textOf, type Span } from "../../base/source.js";

const escapes = new Map([
  ["\\n", "\n"],
  ["\\r", "\r"],
  ["\\t", "\t"],
  ["\\0", "\0"],
  ["\\\\", "\\"],
  ["\\'", "'"],
  ['\\"', '"'],
  ["\\`", "`"],
]);

const piecePattern = /\\x(?<hex>[0-9A-Fa-f]{2})|\\[^]|[^\\]+/gu;
const encoder = new TextEncoder();

/** `literal` includes the quotes. */
export function bytesOf(literal: Span): Uint8Array {
  const pieces = [...textOf(literal).slice(1, -1).matchAll(piecePattern)];
  const bytes = pieces.flatMap(({ 0: piece, groups, index }) => {
    if (groups?.hex) return [parseInt(groups.hex, 16)];
    const text = piece.startsWith("\\") ? escapes.get(piece) : piece;
    if (text !== undefined) return [...encoder.encode(text)];
    const start = literal.start + 1 + index;
    throw new Invalid("unknown escape", { ...literal, start, end: start + piece.length }, [
      `help: the escapes are ${[...escapes.keys()].join(" ")} and \\x with two hex digits`,
    ]);
  });
  return Uint8Array.from(bytes);
}

export function byteOf(literal: Span): bigint {
  const bytes = bytesOf(literal);
  if (bytes.length === 1) return BigInt(bytes[0]);
  throw new Invalid(`a byte literal holds one byte, but this has ${bytes.length}`, literal);
}
