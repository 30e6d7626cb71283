import { checkLimit } from "../../base/limits.js";
import { tuple } from "../../datalog/term.js";
import { implement, methods, type Call, type Library, type Table } from "../../rust/library.js";
import { escapeDefault } from "../../rust/runtime/escape.js";
import { Iter, iterate } from "../../rust/runtime/iterator.js";
import { Char, type Data, type Place, type Value } from "../../rust/runtime/value.js";
import { asciiLower, asciiUpper, charsOf, Spelling } from "./char.js";
import { identity } from "./mem.js";
import { none, option, some } from "./option.js";
import {
  between,
  matchAfter,
  matchBefore,
  matches,
  reverseMatches,
  type Match,
} from "./pattern.js";
import {
  byteLength,
  bytesOf,
  floorBoundary,
  isAscii,
  isBoundary,
  offsetAt,
  offsetsOf,
  slice,
  sliceByRange,
  trySlice,
} from "./utf8.js";

type Search = typeof matches;

const whitespace = (char: Char) => /\p{White_Space}/u.test(char.text);
const asciiWhitespace = (char: Char) => /[ \t\n\f\r]/.test(char.text);

function trimStart(text: string, pattern: Value): string {
  for (let start = 0; ;) {
    const end = matchAfter(text, pattern, start)?.end ?? start;
    if (end === start) return text.slice(start);
    start = end;
  }
}

function trimEnd(text: string, pattern: Value): string {
  for (let end = text.length; ;) {
    const start = matchBefore(text, pattern, end)?.start ?? end;
    if (start === end) return text.slice(0, end);
    end = start;
  }
}

const trim = (text: string, pattern: Value) => trimEnd(trimStart(text, pattern), pattern);

function split(text: string, pattern: Value, cuts = Infinity): string[] {
  return between(text, matches(text, pattern, cuts));
}

function reverseSplit(text: string, pattern: Value, cuts = Infinity): string[] {
  return between(text, [...reverseMatches(text, pattern, cuts)].reverse()).reverse();
}

const withoutEmptyEnd = (pieces: string[]) => (pieces.at(-1) === "" ? pieces.slice(0, -1) : pieces);
const words = (text: string, space: Value) => Iter.of(split(text, space).filter((word) => word));
const pair = (pieces: string[]) => (pieces.length === 2 ? some(tuple(...pieces)) : none);

function splitInclusive(text: string, pattern: Value): Iter {
  const cuts = Array.from(matches(text, pattern), ({ end }) => ({ start: end, end }));
  return Iter.of(withoutEmptyEnd(between(text, cuts)));
}

function replace(text: string, pattern: Value, to: string, count: number, call: Call): string {
  const pieces = split(text, pattern, count);
  checkLimit(call.run.limits, "size", (pieces.length - 1) * to.length);
  return pieces.join(to);
}

const find = (search: Search) => (text: string, pattern: Value) => {
  const [match] = search(text, pattern);
  return match ? some(offsetAt(text, match.start)) : none;
};

const matched = (text: string, { start, end }: Match) => text.slice(start, end);
const indexed = (text: string, match: Match) =>
  tuple(offsetAt(text, match.start), matched(text, match));

const eachMatch =
  (search: Search, item: (text: string, match: Match) => Value) => (text: string, pattern: Value) =>
    Iter.of(Array.from(search(text, pattern), (match) => item(text, match)));

function charIndices(text: string): Iter {
  let offset = 0;
  const items = Array.from(text, (char) => {
    const item = tuple(BigInt(offset), Char.of(char));
    offset += byteLength(char);
    return item;
  });
  return Iter.of(items);
}

const searching: Table = {
  "contains(&self, impl Pattern) -> bool": (text: string, pattern: Value) =>
    !matches(text, pattern).next().done,
  "starts_with(&self, impl Pattern) -> bool": (text: string, pattern: Value) =>
    matchAfter(text, pattern, 0) !== undefined,
  "ends_with(&self, impl Pattern) -> bool": (text: string, pattern: Value) =>
    matchBefore(text, pattern, text.length) !== undefined,
  "find(&self, impl Pattern) -> Option<usize>": find(matches),
  "rfind(&self, impl Pattern) -> Option<usize>": find(reverseMatches),
  "matches(&self, impl Pattern) -> Iter<&str>": eachMatch(matches, matched),
  "rmatches(&self, impl Pattern) -> Iter<&str>": eachMatch(reverseMatches, matched),
  "match_indices(&self, impl Pattern) -> Iter<(usize, &str)>": eachMatch(matches, indexed),
  "rmatch_indices(&self, impl Pattern) -> Iter<(usize, &str)>": eachMatch(reverseMatches, indexed),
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

const splitting: Table = {
  "split(&self, impl Pattern) -> Iter<&str>": (text: string, pattern: Value) =>
    Iter.of(split(text, pattern)),
  "rsplit(&self, impl Pattern) -> Iter<&str>": (text: string, pattern: Value) =>
    Iter.of(reverseSplit(text, pattern)),
  "splitn(&self, usize, impl Pattern) -> Iter<&str>": (text: string, n: bigint, pattern: Value) =>
    Iter.of(n === 0n ? [] : split(text, pattern, Number(n) - 1)),
  "rsplitn(&self, usize, impl Pattern) -> Iter<&str>": (text: string, n: bigint, pattern: Value) =>
    Iter.of(n === 0n ? [] : reverseSplit(text, pattern, Number(n) - 1)),
  "split_terminator(&self, impl Pattern) -> Iter<&str>": (text: string, pattern: Value) =>
    Iter.of(withoutEmptyEnd(split(text, pattern))),
  "split_inclusive(&self, impl Pattern) -> Iter<&str>": splitInclusive,
  "split_once(&self, impl Pattern) -> Option<(&str, &str)>": (text: string, pattern: Value) =>
    pair(split(text, pattern, 1)),
  "rsplit_once(&self, impl Pattern) -> Option<(&str, &str)>": (text: string, pattern: Value) =>
    pair(reverseSplit(text, pattern, 1).reverse()),
  "split_whitespace(&self) -> Iter<&str>": (text: string) => words(text, whitespace),
  "split_ascii_whitespace(&self) -> Iter<&str>": (text: string) => words(text, asciiWhitespace),
  "lines(&self) -> Iter<&str>": (text: string) => Iter.of(withoutEmptyEnd(text.split(/\r?\n/))),
  "split_at(&self, usize) -> (&str, &str)": (text: string, at: bigint) =>
    tuple(slice(text, 0n, at), slice(text, at)),
  "split_at_checked(&self, usize) -> Option<(&str, &str)>": (text: string, at: bigint) =>
    isBoundary(text, at) ? pair([slice(text, 0n, at), slice(text, at)]) : none,
};

const trimming: Table = {
  "trim(&self) -> &str": (text: string) => trim(text, whitespace),
  "trim_start(&self) -> &str": (text: string) => trimStart(text, whitespace),
  "trim_end(&self) -> &str": (text: string) => trimEnd(text, whitespace),
  "trim_ascii(&self) -> &str": (text: string) => trim(text, asciiWhitespace),
  "trim_matches(&self, impl Pattern) -> &str": trim,
  "trim_start_matches(&self, impl Pattern) -> &str": trimStart,
  "trim_end_matches(&self, impl Pattern) -> &str": trimEnd,
  "strip_prefix(&self, impl Pattern) -> Option<&str>": (text: string, pattern: Value) => {
    const match = matchAfter(text, pattern, 0);
    return match ? some(text.slice(match.end)) : none;
  },
  "strip_suffix(&self, impl Pattern) -> Option<&str>": (text: string, pattern: Value) => {
    const match = matchBefore(text, pattern, text.length);
    return match ? some(text.slice(0, match.start)) : none;
  },
};

const contents: Table = {
  "len(&self) -> usize": (text: string) => BigInt(byteLength(text)),
  "is_empty(&self) -> bool": (text: string) => text === "",
  "is_ascii(&self) -> bool": isAscii,
  "is_char_boundary(&self, usize) -> bool": isBoundary,
  "floor_char_boundary(&self, usize) -> usize": floorBoundary,
  "get(&self, impl RangeBounds<usize>) -> Option<&str>": (text: string, range: Data) =>
    option(trySlice(text, ...offsetsOf(text, range))),
  "chars(&self) -> Iter<char>": charsOf,
  "char_indices(&self) -> Iter<(usize, char)>": charIndices,
  "bytes(&self) -> Iter<u8>": (text: string) => iterate(bytesOf(text)),
  "as_bytes(&self) -> &[u8]": bytesOf,
  "encode_utf16(&self) -> Iter<u16>": (text: string) =>
    Iter.indexed(0, text.length, (i) => BigInt(text.charCodeAt(i))),
  "escape_default(&self) -> Spelling": (text: string) => new Spelling(escapeDefault(text)),
  "repeat(&self, usize) -> String": (text: string, count: bigint, call: Call) => {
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
  methods("str", { ...contents, ...searching, ...splitting, ...trimming }),
  ...["str", "String"].flatMap((type) => [
    implement(`Index<R> for ${type} where R: RangeBounds<usize>`, {
      "type Output = str": null,
      index: sliceByRange,
    }),
    implement(`AsRef<str> for ${type}`, { as_ref: identity }),
    implement(`AsRef<[u8]> for ${type}`, { as_ref: bytesOf }),
  ]),
  implement("ToOwned for str", { "type Owned = String": null, to_owned: identity }),
  implement("Default for &str", { default: () => "" }),
];
