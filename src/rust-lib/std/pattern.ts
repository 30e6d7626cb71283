/** Searching a string for a string, a character, any of some characters, or those that pass a test. */
import { implement, trait, type Library } from "../../rust/library.js";
import { Char, pointee, Sequence, type Callable, type Value } from "../../rust/runtime/value.js";

/** Indexes in the JavaScript string. */
export interface Match {
  readonly start: number;
  readonly end: number;
}

/** The character that starts at an index, or `""` at the end. */
export function charAfter(text: string, index: number): string {
  const [char = ""] = text.slice(index, index + 2);
  return char;
}

/** The character that ends at an index, or `""` at the start. */
export function charBefore(text: string, index: number): string {
  return [...text.slice(Math.max(0, index - 2), index)].at(-1) ?? "";
}

function accepts(pattern: Value, char: string): boolean {
  if (char === "") return false;
  if (pattern instanceof Sequence) return pattern.items.includes(Char.of(char));
  return (pointee(pattern) as Callable)(Char.of(char)) === true;
}

const literal = (pattern: Value) => (pattern instanceof Char ? pattern.text : pattern);

/** The match that starts at an index. */
export function matchAfter(text: string, pattern: Value, start: number): Match | undefined {
  const sought = literal(pattern);
  const found = typeof sought === "string" ? sought : charAfter(text, start);
  const holds =
    typeof sought === "string" ? text.startsWith(sought, start) : accepts(sought, found);
  return holds ? { start, end: start + found.length } : undefined;
}

/** The match that ends at an index. */
export function matchBefore(text: string, pattern: Value, end: number): Match | undefined {
  const sought = literal(pattern);
  const found = typeof sought === "string" ? sought : charBefore(text, end);
  const holds = typeof sought === "string" ? text.endsWith(sought, end) : accepts(sought, found);
  return holds ? { start: end - found.length, end } : undefined;
}

/** Matches from the left that do not overlap. The empty string matches at every boundary. */
export function* matches(text: string, pattern: Value, limit = Infinity): Generator<Match, void> {
  for (let index = 0; index <= text.length && limit > 0;) {
    const match = matchAfter(text, pattern, index);
    if (match) {
      limit--;
      yield match;
    }
    index = match && match.end > index ? match.end : index + (charAfter(text, index).length || 1);
  }
}

/** The same from the right. */
export function* reverseMatches(
  text: string,
  pattern: Value,
  limit = Infinity,
): Generator<Match, void> {
  for (let index = text.length; index >= 0 && limit > 0;) {
    const match = matchBefore(text, pattern, index);
    if (match) {
      limit--;
      yield match;
    }
    index =
      match && match.start < index ? match.start : index - (charBefore(text, index).length || 1);
  }
}

/** The pieces of the text around matches that are in order from the left. */
export function between(text: string, found: Iterable<Match>): string[] {
  const all = [...found];
  return [...all, undefined].map((next, i) => text.slice(all[i - 1]?.end, next?.start));
}

export const patternLibrary: Library = [
  trait("std::str::pattern::Pattern"),
  ...[
    "char",
    "&str",
    "&&str",
    "&String",
    "[char; _]",
    "&[char; _]",
    "&[char]",
    "F where F: FnMut(char) -> bool",
  ].map((type) => implement(`Pattern for ${type}`)),
];
