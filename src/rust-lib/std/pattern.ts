/** Searching a string for a string, a character, any of some characters, or those that pass a test. */
import { implement, trait, type Library } from "../../rust/library.js";
import { Char, pointee, Sequence, type Callable, type Value } from "../../rust/runtime/value.js";
import { charAfter, charBefore } from "./utf8.js";

/** Indexes in the JavaScript string. */
export interface Match {
  readonly start: number;
  readonly end: number;
}

function accepts(pattern: Value, char: string): boolean {
  if (char === "") return false;
  if (pattern instanceof Sequence) return pattern.items.some((it) => (it as Char).text === char);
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

/**
 * Finds matches that do not overlap, from either end, and tests each character at most once.
 * The empty string matches at every boundary.
 */
export class Searcher {
  constructor(
    readonly text: string,
    readonly pattern: Value,
    private front = 0,
    private back = text.length,
  ) {}

  next(): Match | undefined {
    const { text, pattern } = this;
    while (this.hasRoom()) {
      const match = matchAfter(text, pattern, this.front);
      const step = match && match.end - match.start;
      this.front += step || charAfter(text, this.front).length || 1;
      if (match) return match;
    }
    return undefined;
  }

  nextBack(): Match | undefined {
    const { text, pattern } = this;
    while (this.hasRoom()) {
      const match = matchBefore(text, pattern, this.back);
      const step = match && match.end - match.start;
      this.back -= step || charBefore(text, this.back).length || 1;
      if (match) return match;
    }
    return undefined;
  }

  copy(pattern: Value): Searcher {
    return new Searcher(this.text, pattern, this.front, this.back);
  }

  private hasRoom(): boolean {
    return this.pattern === "" ? this.front <= this.back : this.front < this.back;
  }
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
