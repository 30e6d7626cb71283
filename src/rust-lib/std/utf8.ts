/** Rust counts a string in UTF-8 bytes, and JavaScript in UTF-16 units. This converts between them. */
import { quoted } from "../../rust/runtime/escape.js";
import { panic, Sequence, type Value } from "../../rust/runtime/value.js";
import { byteArray, byteSequence } from "./byte-arrays.js";
import { boundsOf } from "./iter/range.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A place between characters, as an index of the JavaScript string and as an offset in bytes. */
interface Boundary {
  index: number;
  offset: number;
}

/** What has been worked out about a string. The boundary is the last one sought. */
interface Measured extends Boundary {
  readonly text: string;
  readonly size: number;
  bytes?: Sequence;
}

/**
 * Loops ask about a few strings again and again, and would otherwise take quadratic time. They are
 * filed by length, since to hash a string is to read it all. One that is not asked about while
 * `recent` fills twice is forgotten.
 */
let recent = new Map<number, Measured[]>();
let older = new Map<number, Measured[]>();
const shortLength = 16;
const mostOfOneLength = 4;
const mostLengths = 16;

function recall(text: string): Measured | undefined {
  const isIt = (it: Measured) => it.text === text;
  const found = recent.get(text.length)?.find(isIt);
  if (found) return found;
  const old = older.get(text.length)?.find(isIt);
  return old && keep(old);
}

function keep(measured: Measured): Measured {
  const { length } = measured.text;
  const others = recent.get(length)?.slice(0, mostOfOneLength - 1) ?? [];
  if (recent.size >= mostLengths) [older, recent] = [recent, new Map()];
  recent.set(length, [measured, ...others]);
  return measured;
}

const unfiled = (text: string, size: number): Measured => ({
  text,
  size,
  bytes: undefined,
  index: 0,
  offset: 0,
});

export const isAscii = (text: string) => !/[\u0080-\uffff]/.test(text);
const sizeOf = (text: string) => (isAscii(text) ? text.length : encoder.encode(text).length);

function measure(text: string): Measured {
  if (text.length <= shortLength) return unfiled(text, sizeOf(text));
  return recall(text) ?? keep(unfiled(text, sizeOf(text)));
}

export const byteLength = (text: string) => measure(text).size;

export function bytesOf(text: string): Sequence {
  return (measure(text).bytes ??= byteSequence(encoder.encode(text)));
}

/** The bytes of the UTF-16 unit at an index. The first of a pair stands for all four. */
function widthAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code < 0x800) return code < 0x80 ? 1 : 2;
  return code >= 0xd800 && code < 0xe000 ? (code < 0xdc00 ? 4 : 0) : 3;
}

/** Goes to the first boundary whose index or offset is at least `wanted`, from the nearest known. */
function seek(it: Measured, by: "index" | "offset", wanted: number): Boundary {
  const { text, size } = it;
  if (size === text.length || wanted === 0) return { index: wanted, offset: wanted };
  const end = { index: text.length, offset: size };
  if (wanted === end[by]) return end;
  const distance = Math.abs(wanted - it[by]);
  if (wanted < distance) [it.index, it.offset] = [0, 0];
  else if (end[by] - wanted < distance) Object.assign(it, end);
  while (it[by] > wanted) it.offset -= widthAt(text, --it.index);
  while (it[by] < wanted || widthAt(text, it.index) === 0) it.offset += widthAt(text, it.index++);
  return it;
}

/** `text.slice(from, to)`. A long part inherits what is known of the whole. */
export function substring(text: string, from: number, to = text.length): string {
  const part = text.slice(from, to);
  const whole = part.length > 16 * shortLength && part.length < text.length && recall(text);
  if (!whole) return part;
  const [start, end] = [seek(whole, "index", from).offset, seek(whole, "index", to).offset];
  const bytes = whole.bytes && new Sequence(whole.bytes.items.slice(start, end));
  return keep({ ...unfiled(part, end - start), bytes }).text;
}

/** `text + tail`. It inherits the size of `text`, if that is known, and takes its place. */
export function joined(text: string, tail: string): string {
  if (text === "" || tail === "") return text + tail;
  const known = text.length > shortLength ? recall(text) : undefined;
  if (!known) return text + tail;
  recent.delete(text.length);
  return keep(unfiled(text + tail, known.size + byteLength(tail))).text;
}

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
  return decoder.decode(byteArray(bytes));
}

export function isBoundary(text: string, offset: bigint): boolean {
  const it = measure(text);
  return offset <= it.size && seek(it, "offset", Number(offset)).offset === Number(offset);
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
  return seek(measure(text), "offset", Number(offset)).index;
}

/** The byte offset of an index in the JavaScript string. */
export function offsetAt(text: string, index: number): bigint {
  return BigInt(seek(measure(text), "index", index).offset);
}

/** The start and the end, in bytes, that a range selects. They are not checked. */
export function offsetsOf(text: string, range: Value): [bigint, bigint] {
  const { start, end } = boundsOf(range);
  const last = end ? (end.at as bigint) + BigInt(end.included) : BigInt(byteLength(text));
  return [start ? (start.at as bigint) + BigInt(!start.included) : 0n, last];
}

export function trySlice(text: string, start: bigint, end: bigint): string | undefined {
  if (start > end || !isBoundary(text, start) || !isBoundary(text, end)) return undefined;
  return substring(text, indexAt(text, start), indexAt(text, end));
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
