/** The iterators over a string's characters, which can give back what they have not yielded. */
import { tuple } from "../../datalog/term.js";
import { methods, opaque, type Library } from "../../rust/library.js";
import { usizeMax, type Hint } from "../../rust/runtime/cursor.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Iter, type Cursor } from "../../rust/runtime/iterator.js";
import { Char, Sequence, unsupported, type Value } from "../../rust/runtime/value.js";
import { iteratorImpls } from "./iter/iterator.js";
import { byteLength, charAfter, charBefore, substring } from "./utf8.js";

/** The part of a string that is left: between two indexes, and between two byte offsets. */
interface Rest {
  readonly text: string;
  start: number;
  end: number;
  offset: number;
  endOffset: number;
}

const restOf = (text: string): Rest => ({
  text,
  start: 0,
  end: text.length,
  offset: 0,
  endOffset: byteLength(text),
});

type Item = (char: string, offset: number) => Value;

function cursorOf(rest: Rest, item: Item, copy: (rest: Rest) => Iter): Cursor {
  const isAscii = () => rest.end - rest.start === rest.endOffset - rest.offset;
  const cursor = {
    pull() {
      if (rest.start === rest.end) return undefined;
      const [char, { offset }] = [charAfter(rest.text, rest.start), rest];
      rest.start += char.length;
      rest.offset += byteLength(char);
      return item(char, offset);
    },
    pullBack() {
      if (rest.start === rest.end) return undefined;
      const char = charBefore(rest.text, rest.end);
      rest.end -= char.length;
      rest.endOffset -= byteLength(char);
      return item(char, rest.endOffset);
    },
    hint(): Hint {
      const bytes = BigInt(rest.endOffset - rest.offset);
      return [(bytes + 3n) / 4n, bytes];
    },
    advance(count: bigint) {
      if (!isAscii()) {
        while (count > 0n && cursor.pull() !== undefined) count--;
        return count;
      }
      const passed = Math.min(Number(count), rest.end - rest.start);
      rest.start += passed;
      rest.offset += passed;
      return count - BigInt(passed);
    },
    count: (): bigint => usizeMax - cursor.advance(usizeMax),
    last: (): Value | undefined => cursor.pullBack(),
    copy: () => copy({ ...rest }),
  };
  return cursor;
}

class Chars extends Iter {
  constructor(
    readonly rest: Rest,
    private readonly item: Item,
  ) {
    super(cursorOf(rest, item, (copied) => new Chars(copied, item)));
  }

  override debug(formatter: Formatter): void {
    if (this.item !== Char.of) return super.debug(formatter);
    formatter.debugTuple("Chars", [new Sequence(this.clone())]);
  }
}

export const charsOf = (text: string): Iter => new Chars(restOf(text), Char.of);

export const charIndices = (text: string): Iter =>
  new Chars(restOf(text), (char, offset) => tuple(BigInt(offset), Char.of(char)));

/** Joins characters and strings. */
export function textOf(pieces: Iterable<Value>): string {
  return Array.from(pieces, (piece) => (piece instanceof Char ? piece.text : piece)).join("");
}

/** What `to_uppercase` and its like return: an iterator that also displays as its characters. */
export class Spelling extends Iter {
  constructor(text: string) {
    const chars = Iter.of(Array.from(text, Char.of));
    super({
      pull: () => chars.pull(),
      pullBack: () => chars.pullBack(),
      trusted: true,
      length: () => chars.length(),
      copy: () => new Spelling(textOf(chars.clone())),
    });
  }

  override display(formatter: Formatter): void {
    formatter.write(textOf(this.clone()));
  }
}

const restIn = (items: Iter) =>
  items instanceof Chars ? items.rest : unsupported("the rest of this iterator as a string");

function asStr(items: Iter): string {
  const { text, start, end } = restIn(items);
  return substring(text, start, end);
}

export const charsLibrary: Library = [
  methods("Iter<char>", { "as_str(&self) -> &str": asStr }),
  methods("Iter<(usize, char)>", {
    "as_str(&self) -> &str": asStr,
    "offset(&self) -> usize": (items: Iter) => BigInt(restIn(items).offset),
  }),
  opaque("std::char::Spelling", {
    stateful: true,
    lacks: ["Copy", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash", "Default"],
  }),
  ...iteratorImpls("Spelling", "char"),
];
