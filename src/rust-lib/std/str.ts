import { checkLimit } from "../../base/limits.js";
import { tuple } from "../../datalog/term.js";
import { implement, methods, type Call, type Library, type Table } from "../../rust/library.js";
import { escapeDebug, escapeDefault, escapeUnicode } from "../../rust/runtime/escape.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { Iter } from "../../rust/runtime/iterator.js";
import { type Data, type Place, type Value } from "../../rust/runtime/value.js";
import { asciiLower, asciiUpper } from "./char.js";
import { charIndices, charsOf, Spelling } from "./chars.js";
import { identity } from "./mem.js";
import { none, option, some } from "./option.js";
import { matchAfter, matchBefore, Searcher } from "./pattern.js";
import { asciiWhitespace, splittingMethods, whitespace } from "./splitting.js";
import { allocatable } from "./string.js";
import {
  byteLength,
  bytesOf,
  charAfter,
  ceilBoundary,
  floorBoundary,
  isAscii,
  isBoundary,
  offsetAt,
  offsetsOf,
  slice,
  sliceByRange,
  substring,
  trySlice,
} from "./utf8.js";

function trimStart(text: string, pattern: Value): string {
  for (let start = 0; ;) {
    const end = matchAfter(text, pattern, start)?.end ?? start;
    if (end === start) return substring(text, start);
    start = end;
  }
}

function trimEnd(text: string, pattern: Value): string {
  for (let end = text.length; ;) {
    const start = matchBefore(text, pattern, end)?.start ?? end;
    if (start === end) return substring(text, 0, end);
    end = start;
  }
}

/** The search from the end does not test again the character that stopped the other. */
function trim(text: string, pattern: Value): string {
  const rest = trimStart(text, pattern);
  const first = charAfter(rest, 0);
  return first + trimEnd(rest.slice(first.length), pattern);
}

function replace(text: string, pattern: Value, to: string, count: number, call: Call): string {
  const searcher = new Searcher(text, pattern);
  let [replaced, end] = ["", 0];
  for (let match; count-- > 0 && (match = searcher.next()); end = match.end) {
    replaced += text.slice(end, match.start) + to;
    checkLimit(call.run.limits, "size", replaced.length);
  }
  return replaced + text.slice(end);
}

const find = (side: "next" | "nextBack") => (text: string, pattern: Value) => {
  const match = new Searcher(text, pattern)[side]();
  return match ? some(offsetAt(text, match.start)) : none;
};

/** A `&mut str` that is part of another. Nothing can change its size. */
function partOf(whole: Place<string>, start: bigint, end?: bigint): Place<string> {
  slice(whole.get(), start, end);
  return whole.part(
    (text) => slice(text, start, end),
    (text, part) => slice(text, 0n, start) + part + (end === undefined ? "" : slice(text, end)),
  );
}

function partByRange(whole: Place<string>, range: Value): Place<string> {
  sliceByRange(whole.get(), range);
  return partOf(whole, ...offsetsOf(whole.get(), range));
}

const halves = (text: string, at: bigint) => tuple(slice(text, 0n, at), slice(text, at));
const mutableHalves = (self: Place<string>, at: bigint) =>
  tuple(partOf(self, 0n, at), partOf(self, at));

const searching: Table = {
  "contains(&self, impl Pattern) -> bool": (text: string, pattern: Value) =>
    new Searcher(text, pattern).next() !== undefined,
  "starts_with(&self, impl Pattern) -> bool": (text: string, pattern: Value) =>
    matchAfter(text, pattern, 0) !== undefined,
  "ends_with(&self, impl Pattern) -> bool": (text: string, pattern: Value) =>
    matchBefore(text, pattern, text.length) !== undefined,
  "find(&self, impl Pattern) -> Option<usize>": find("next"),
  "rfind(&self, impl Pattern) -> Option<usize>": find("nextBack"),
  "replace(&self, impl Pattern, &str) -> String": (
    text: string,
    from: Value,
    to: string,
    call: Call,
  ) => replace(text, from, to, Infinity, call),
  "replacen(&self, impl Pattern, &str, usize) -> String": (
    text: string,
    from: Value,
    to: string,
    count: bigint,
    call: Call,
  ) => replace(text, from, to, Number(count), call),
};

const parts: Table = {
  "get_mut(&mut self, impl RangeBounds<usize>) -> Option<&mut str>": (
    self: Place<string>,
    range: Data,
  ) =>
    trySlice(self.get(), ...offsetsOf(self.get(), range)) === undefined
      ? none
      : some(partByRange(self, range)),
  "split_at(&self, usize) -> (&str, &str)": halves,
  "split_at_checked(&self, usize) -> Option<(&str, &str)>": (text: string, at: bigint) =>
    isBoundary(text, at) ? some(halves(text, at)) : none,
  "split_at_mut(&mut self, usize) -> (&mut str, &mut str)": mutableHalves,
  "split_at_mut_checked(&mut self, usize) -> Option<(&mut str, &mut str)>": (
    self: Place<string>,
    at: bigint,
  ) => (isBoundary(self.get(), at) ? some(mutableHalves(self, at)) : none),
};

const trimming: Table = {
  "trim(&self) -> &str": (text: string) => trim(text, whitespace),
  "trim_start(&self) -> &str": (text: string) => trimStart(text, whitespace),
  "trim_end(&self) -> &str": (text: string) => trimEnd(text, whitespace),
  "trim_ascii(&self) -> &str": (text: string) => trim(text, asciiWhitespace),
  "trim_ascii_start(&self) -> &str": (text: string) => trimStart(text, asciiWhitespace),
  "trim_ascii_end(&self) -> &str": (text: string) => trimEnd(text, asciiWhitespace),
  "trim_left(&self) -> &str": (text: string) => trimStart(text, whitespace),
  "trim_right(&self) -> &str": (text: string) => trimEnd(text, whitespace),
  "trim_left_matches(&self, impl Pattern) -> &str": trimStart,
  "trim_right_matches(&self, impl Pattern) -> &str": trimEnd,
  "trim_matches(&self, impl Pattern) -> &str": trim,
  "trim_start_matches(&self, impl Pattern) -> &str": trimStart,
  "trim_end_matches(&self, impl Pattern) -> &str": trimEnd,
  "strip_prefix(&self, impl Pattern) -> Option<&str>": (text: string, pattern: Value) => {
    const match = matchAfter(text, pattern, 0);
    return match ? some(substring(text, match.end)) : none;
  },
  "strip_suffix(&self, impl Pattern) -> Option<&str>": (text: string, pattern: Value) => {
    const match = matchBefore(text, pattern, text.length);
    return match ? some(substring(text, 0, match.start)) : none;
  },
};

const contents: Table = {
  "len(&self) -> usize": (text: string) => BigInt(byteLength(text)),
  "is_empty(&self) -> bool": (text: string) => text === "",
  "is_ascii(&self) -> bool": isAscii,
  "is_char_boundary(&self, usize) -> bool": isBoundary,
  "floor_char_boundary(&self, usize) -> usize": floorBoundary,
  "ceil_char_boundary(&self, usize) -> usize": ceilBoundary,
  "get(&self, impl RangeBounds<usize>) -> Option<&str>": (text: string, range: Data) =>
    option(trySlice(text, ...offsetsOf(text, range))),
  "chars(&self) -> Iter<char>": charsOf,
  "char_indices(&self) -> Iter<(usize, char)>": charIndices,
  "bytes(&self) -> Iter<u8>": (text: string) => iterate(bytesOf(text)),
  "as_bytes(&self) -> &[u8]": bytesOf,
  "encode_utf16(&self) -> Iter<u16>": (text: string) =>
    Iter.indexed(0, text.length, (i) => BigInt(text.charCodeAt(i)), true),
  "escape_default(&self) -> Spelling": (text: string) => new Spelling(escapeDefault(text)),
  "escape_debug(&self) -> Spelling": (text: string) => new Spelling(escapeDebug(text)),
  "escape_unicode(&self) -> Spelling": (text: string) => new Spelling(escapeUnicode(text)),
  "repeat(&self, usize) -> String": (text: string, count: bigint, call: Call) => {
    allocatable(BigInt(byteLength(text)) * count);
    checkLimit(call.run.limits, "size", text.length * Number(count));
    return text && text.repeat(Number(count));
  },
  "to_uppercase(&self) -> String": (text: string) => text.toUpperCase(),
  "to_lowercase(&self) -> String": (text: string) => text.toLowerCase(),
  "to_ascii_uppercase(&self) -> String": asciiUpper,
  "to_ascii_lowercase(&self) -> String": asciiLower,
  "make_ascii_uppercase(&mut self)": (self: Place<string>) => self.update(asciiUpper),
  "make_ascii_lowercase(&mut self)": (self: Place<string>) => self.update(asciiLower),
  "eq_ignore_ascii_case(&self, &str) -> bool": (a: string, b: string) =>
    asciiLower(a) === asciiLower(b),
};

export const strLibrary: Library = [
  methods("str", { ...contents, ...searching, ...parts, ...splittingMethods, ...trimming }),
  methods("Box<str>", {
    "into_string(self) -> String": identity,
    "into_boxed_bytes(self) -> Box<[u8]>": bytesOf,
  }),
  ...["str", "String"].flatMap((type) => [
    implement(`Index<R> for ${type} where R: RangeBounds<usize>`, {
      "type Output = str": null,
      index: sliceByRange,
    }),
    implement(`IndexMut<R> for ${type} where R: RangeBounds<usize>`, { index_mut: partByRange }),
    implement(`AsMut<str> for ${type}`, { as_mut: identity }),
    implement(`AsRef<str> for ${type}`, { as_ref: identity }),
    implement(`AsRef<[u8]> for ${type}`, { as_ref: bytesOf }),
  ]),
  implement("ToOwned for str", { "type Owned = String": null, to_owned: identity }),
  implement("Default for &str", { default: () => "" }),
];
