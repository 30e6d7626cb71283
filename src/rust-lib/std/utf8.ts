/** Rust counts a string in UTF-8 bytes, and JavaScript in UTF-16 units. This converts between them. */
import { quoted } from "../../rust/runtime/escape.js";
import { panic, Sequence, type Value } from "../../rust/runtime/value.js";
import { boundsOf } from "./iter/range.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** What has been worked out about a string. */
interface Measured {
  readonly text: string;
  readonly size: number;
  encoded?: Uint8Array;
  bytes?: Sequence;
}

/**
 * Loops ask about a few strings again and again, and would otherwise take quadratic time. They are
 * filed by length, since to hash a string is to read it all.
 */
const recent = new Map<number, Measured[]>();
const shortLength = 16;
const mostOfOneLength = 4;
const mostLengths = 32;

function recall(text: string): Measured | undefined {
  return recent.get(text.length)?.find((it) => it.text === text);
}

function remember(text: string, size: number): Measured {
  const others = recent.get(text.length)?.slice(0, mostOfOneLength - 1) ?? [];
  const measured = { text, size };
  if (recent.size >= mostLengths) recent.clear();
  recent.set(text.length, [measured, ...others]);
  return measured;
}

export const isAscii = (text: string) => !/[\u0080-\uffff]/.test(text);
const sizeOf = (text: string) => (isAscii(text) ? text.length : encoder.encode(text).length);
const measure = (text: string) => recall(text) ?? remember(text, sizeOf(text));
const encode = (text: string) => (measure(text).encoded ??= encoder.encode(text));

export function byteLength(text: string): number {
  return text.length <= shortLength ? sizeOf(text) : measure(text).size;
}

export function bytesOf(text: string): Sequence {
  return (measure(text).bytes ??= new Sequence(Array.from(encode(text), BigInt)));
}

/** Carries the size of `old`, if that is known, over to the string that takes its place. */
function resized(old: string, text: string, change: () => number): string {
  const known = old.length > shortLength ? recall(old) : undefined;
  if (!known) return text;
  recent.delete(old.length);
  return remember(text, known.size + change()).text;
}

export const joined = (text: string, tail: string) =>
  resized(text, text + tail, () => sizeOf(tail));

export const withoutEnd = (text: string, end: string) =>
  resized(text, text.slice(0, text.length - end.length), () => -sizeOf(end));

/** The character that starts at an index, or `""` at the end. */
export function charAfter(text: string, index: number): string {
  return text.slice(index, index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1));
}

/** The character that ends at an index, or `""` at the start. */
export function charBefore(text: string, index: number): string {
  const width = (text.codePointAt(index - 2) ?? 0) > 0xffff ? 2 : 1;
  return text.slice(Math.max(0, index - width), index);
}

/** Puts U+FFFD for each invalid sequence, by the same rule as Rust. */
export function decodeLossy(bytes: Sequence): string {
  return decoder.decode(Uint8Array.from(bytes.items, Number));
}

export function isBoundary(text: string, offset: bigint): boolean {
  const length = byteLength(text);
  if (offset >= length) return offset <= length;
  return length === text.length || (encode(text)[Number(offset)] & 0xc0) !== 0x80;
}

export function floorBoundary(text: string, offset: bigint): bigint {
  if (offset > byteLength(text)) return BigInt(byteLength(text));
  return isBoundary(text, offset) ? offset : floorBoundary(text, offset - 1n);
}

export function ceilBoundary(text: string, offset: bigint): bigint {
  if (offset > byteLength(text)) return BigInt(byteLength(text));
  return isBoundary(text, offset) ? offset : ceilBoundary(text, offset + 1n);
}

/** The index in the JavaScript string of a byte offset that is a boundary. */
function indexAt(text: string, offset: bigint): number {
  if (byteLength(text) === text.length) return Number(offset);
  return decoder.decode(encode(text).subarray(0, Number(offset))).length;
}

/** The byte offset of an index in the JavaScript string. */
export function offsetAt(text: string, index: number): bigint {
  return BigInt(
    byteLength(text) === text.length ? index : encoder.encode(text.slice(0, index)).length,
  );
}

/** The start and the end, in bytes, that a range selects. They are not checked. */
export function offsetsOf(text: string, range: Value): [bigint, bigint] {
  const { start, end } = boundsOf(range);
  const last = end ? (end.at as bigint) + BigInt(end.included) : BigInt(byteLength(text));
  return [start ? (start.at as bigint) + BigInt(!start.included) : 0n, last];
}

export function trySlice(text: string, start: bigint, end: bigint): string | undefined {
  if (start > end || !isBoundary(text, start) || !isBoundary(text, end)) return undefined;
  return text.slice(indexAt(text, start), indexAt(text, end));
}

/** `&text[start..end]`. */
export function slice(text: string, start: bigint, end = BigInt(byteLength(text))): string {
  return (
    trySlice(text, start, end) ??
    panic(`${sliceFault(text, start, end)} ${excerpt(text)}`, "String")
  );
}

/** `&text[range]`. An included end that is out of bounds is reported as the program spelt it. */
export function sliceByRange(text: string, range: Value): string {
  const [start, end] = offsetsOf(text, range);
  if (boundsOf(range).end?.included && end > byteLength(text)) {
    panic(`${sliceFault(text, start, end - 1n, true)} ${excerpt(text)}`, "String");
  }
  return slice(text, start, end);
}

function sliceFault(
  text: string,
  start: bigint,
  end: bigint,
  endIsOut = end > byteLength(text),
): string {
  if (start > byteLength(text)) return `start byte index ${start} is out of bounds of`;
  if (endIsOut) return `end byte index ${end} is out of bounds of`;
  if (start > end) return `begin > end (${start} > ${end}) when slicing`;
  const [side, offset] = isBoundary(text, start) ? ["end", end] : ["start", start];
  const first = floorBoundary(text, offset);
  const [char] = slice(text, first);
  const inside = `${quoted(char, "'")} (bytes ${first}..${first + BigInt(byteLength(char))})`;
  return `${side} byte index ${offset} is not a char boundary; it is inside ${inside} of`;
}

function excerpt(text: string): string {
  const shown = slice(text, 0n, floorBoundary(text, 256n));
  return `\`${shown}\`${shown === text ? "" : "[...]"}`;
}
