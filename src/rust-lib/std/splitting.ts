/** The methods of `str` that find matches or cut at them. Each searches only as far as it is asked. */
import { tuple } from "../../datalog/term.js";
import type { Call, Table } from "../../rust/library.js";
import { Iter } from "../../rust/runtime/iterator.js";
import type { Char, Value } from "../../rust/runtime/value.js";
import { none, some } from "./option.js";
import { Searcher, type Match } from "./pattern.js";
import { offsetAt, substring } from "./utf8.js";

export const whitespace = (char: Char) => /\p{White_Space}/u.test(char.text);
export const asciiWhitespace = (char: Char) => /[ \t\n\f\r]/.test(char.text);

/** Something that gives items from both ends. A copy is told how to clone the pattern. */
interface Ends<T> {
  next(): T | undefined;
  nextBack(): T | undefined;
  copy(clonePattern: (pattern: Value) => Value): Ends<T>;
}

/** The pieces between matches. */
class Split implements Ends<string> {
  private start = 0;
  private end: number;
  private isFinished = false;

  constructor(
    private readonly searcher: Searcher,
    /** Whether an empty piece after the last match is left out. */
    private isTerminated = false,
    /** Whether a piece ends with its match. */
    private readonly isInclusive = false,
  ) {
    this.end = searcher.text.length;
  }

  next(): string | undefined {
    const match = this.isFinished ? undefined : this.searcher.next();
    if (!match) return this.rest();
    const piece = this.searcher.text.slice(this.start, this.cutAt(match));
    this.start = match.end;
    return piece;
  }

  nextBack(): string | undefined {
    if (this.isFinished) return undefined;
    if (this.isTerminated) {
      this.isTerminated = false;
      return this.nextBack() || this.nextBack();
    }
    const match = this.searcher.nextBack();
    if (!match) return this.rest();
    const piece = this.searcher.text.slice(match.end, this.end);
    this.end = this.cutAt(match);
    return piece;
  }

  /** All that has not been given, as one last piece. */
  rest(): string | undefined {
    if (this.isFinished) return undefined;
    this.isFinished = true;
    const piece = this.searcher.text.slice(this.start, this.end);
    return this.isTerminated && piece === "" ? undefined : piece;
  }

  copy(clonePattern: (pattern: Value) => Value): Split {
    const { searcher, isTerminated, isInclusive, start, end, isFinished } = this;
    const copied = searcher.copy(clonePattern(searcher.pattern));
    return Object.assign(new Split(copied, isTerminated, isInclusive), { start, end, isFinished });
  }

  private cutAt(match: Match): number {
    return this.isInclusive ? match.end : match.start;
  }
}

/** At most `count` pieces, of which the last is all the rest. */
function limited(split: Split, count: bigint): Ends<string> {
  const take = (next: () => string | undefined) => () =>
    count <= 0n ? undefined : --count === 0n ? split.rest() : next();
  return {
    next: take(() => split.next()),
    nextBack: take(() => split.nextBack()),
    copy: (clonePattern) => limited(split.copy(clonePattern), count),
  };
}

function matchesOf(searcher: Searcher): Ends<Match> {
  return {
    next: () => searcher.next(),
    nextBack: () => searcher.nextBack(),
    copy: (clonePattern) => matchesOf(searcher.copy(clonePattern(searcher.pattern))),
  };
}

function reversed<T>(ends: Ends<T>): Ends<T> {
  return {
    next: () => ends.nextBack(),
    nextBack: () => ends.next(),
    copy: (clonePattern) => reversed(ends.copy(clonePattern)),
  };
}

/** `item` gives `undefined` for what is to be passed over. */
function iteratorOf<T>(
  ends: Ends<T>,
  item: (found: T) => Value | undefined,
  clonePattern = (pattern: Value) => pattern,
): Iter {
  const pull = (side: "next" | "nextBack") => () => {
    for (let found = ends[side](); found !== undefined; found = ends[side]()) {
      const value = item(found);
      if (value !== undefined) return value;
    }
    return undefined;
  };
  return new Iter({
    hint: () => [0n, undefined],
    pull: pull("next"),
    pullBack: pull("nextBack"),
    copy: () => iteratorOf(ends.copy(clonePattern), item, clonePattern),
  });
}

const clonerOf = (call: Call) => (pattern: Value) => call.cloner(call.type("P"))(pattern);

/** A method such as `split`, and the one such as `rsplit` that starts from the end. */
function bothWays<T>(
  name: string,
  itemType: string,
  start: (searcher: Searcher) => Ends<T>,
  item: (found: T, text: string) => Value,
): Table {
  const body = (turn: (ends: Ends<T>) => Ends<T>) => (text: string, pattern: Value, call: Call) =>
    iteratorOf(turn(start(new Searcher(text, pattern))), (it) => item(it, text), clonerOf(call));
  const rest = `${name}(&self, P) -> Iter<${itemType}> where P: Pattern`;
  return { [rest]: body((ends) => ends), [`r${rest}`]: body(reversed) };
}

const itself = (piece: string) => piece;
const matched = ({ start, end }: Match, text: string) => text.slice(start, end);
const splitOf = (text: string, pattern: Value) => new Split(new Searcher(text, pattern));
const inclusive = (text: string, pattern: Value) =>
  new Split(new Searcher(text, pattern), true, true);

const words = (space: Value) => (text: string) =>
  iteratorOf(splitOf(text, space), (word) => word || undefined);

const once = (side: "next" | "nextBack") => (text: string, pattern: Value) => {
  const match = new Searcher(text, pattern)[side]();
  return match ? some(tuple(substring(text, 0, match.start), substring(text, match.end))) : none;
};

export const splittingMethods: Table = {
  ...bothWays("matches", "&str", matchesOf, matched),
  ...bothWays("match_indices", "(usize, &str)", matchesOf, (match, text) =>
    tuple(offsetAt(text, match.start), matched(match, text)),
  ),
  ...bothWays("split", "&str", (searcher) => new Split(searcher), itself),
  ...bothWays("split_terminator", "&str", (searcher) => new Split(searcher, true), itself),
  "splitn(&self, usize, P) -> Iter<&str> where P: Pattern": (
    text: string,
    count: bigint,
    pattern: Value,
    call: Call,
  ) => iteratorOf(limited(splitOf(text, pattern), count), itself, clonerOf(call)),
  "rsplitn(&self, usize, P) -> Iter<&str> where P: Pattern": (
    text: string,
    count: bigint,
    pattern: Value,
    call: Call,
  ) => iteratorOf(reversed(limited(splitOf(text, pattern), count)), itself, clonerOf(call)),
  "split_inclusive(&self, P) -> Iter<&str> where P: Pattern": (
    text: string,
    pattern: Value,
    call: Call,
  ) => iteratorOf(inclusive(text, pattern), itself, clonerOf(call)),
  "split_once(&self, impl Pattern) -> Option<(&str, &str)>": once("next"),
  "rsplit_once(&self, impl Pattern) -> Option<(&str, &str)>": once("nextBack"),
  "split_whitespace(&self) -> Iter<&str>": words(whitespace),
  "split_ascii_whitespace(&self) -> Iter<&str>": words(asciiWhitespace),
  "lines(&self) -> Iter<&str>": (text: string) =>
    iteratorOf(inclusive(text, "\n"), (line) => line.replace(/\r?\n$/, "")),
};
