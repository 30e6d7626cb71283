/** Finds where an output speaks of a value, by the numbers and words that the value holds. */
import { Compound } from "../datalog/term.js";
import { inAnyOrder, OpenSequence } from "../rust/runtime/shuffle.js";
import { Char, Sequence } from "../rust/runtime/value.js";

const wordPattern = /-?[\p{L}\p{N}]+/gu;
const mostCandidates = 64;
/** How many words of a format string may stand between two words of a value. */
const widestGap = 4;

interface Word {
  readonly text: string;
  readonly offset: number;
  readonly line: number;
  /** How many words come before it on its line. */
  readonly column: number;
}

export class Mentions {
  private readonly words: Word[] = [];
  /** For each text, its indexes in `words`. */
  private readonly places = new Map<string, number[]>();

  constructor(output: string) {
    let start = 0;
    output.split("\n").forEach((content, line) => {
      [...content.matchAll(wordPattern)].forEach(({ 0: text, index }, column) => {
        const place = this.words.push({ text, offset: start + index, line, column }) - 1;
        if (!this.places.get(text)?.push(place)) this.places.set(text, [place]);
      });
      start += content.length + 1;
    });
  }

  /** Ranks values by where each is mentioned from `offset` on. Those that are not come last. */
  ranksOf(values: readonly unknown[], offset: number): number[] {
    const claimed = new Set<number>();
    const cursors = new Map<string, number>();
    const candidatesFor = (text: string) => {
      const places = this.places.get(text) ?? [];
      let cursor = cursors.get(text) ?? this.countBefore(places, offset);
      while (claimed.has(places[cursor])) cursor++;
      cursors.set(text, cursor);
      return places.slice(cursor, cursor + mostCandidates).filter((place) => !claimed.has(place));
    };
    return values.map((value) => {
      const place = this.bestPlace(wordsOf(value), candidatesFor);
      if (place === undefined) return this.words.length;
      claimed.add(place);
      return place;
    });
  }

  /** Of the places of the rarest word, the one that has most of the other words around it. */
  private bestPlace(texts: readonly string[], candidatesFor: (text: string) => number[]) {
    const known = texts.filter((text) => this.places.has(text));
    const frequency = (text: string) => this.places.get(text)?.length ?? 0;
    const rarest = known.toSorted((a, b) => frequency(a) - frequency(b)).at(0);
    if (rarest === undefined) return undefined;
    const at = known.indexOf(rarest);
    const [before, after] = [known.slice(0, at).reverse(), known.slice(at + 1)];
    const scored = candidatesFor(rarest).map((place) => ({
      place,
      score: this.run(place, before, -1) + this.run(place, after, 1),
      // On a short line the key tends to come first. A long one is a list.
      column: Math.min(this.words[place].column, widestGap),
    }));
    return scored.sort((a, b) => b.score - a.score || a.column - b.column).at(0)?.place;
  }

  /** How many of the texts follow one another from a place on its line, in one direction. */
  private run(place: number, texts: readonly string[], direction: 1 | -1): number {
    const { line } = this.words[place];
    let found = 0;
    for (let gap = 0; found < texts.length && gap <= widestGap; gap++) {
      place += direction;
      if (this.words[place]?.line !== line) break;
      if (this.words[place].text === texts[found]) [found, gap] = [found + 1, -1];
    }
    return found;
  }

  private countBefore(places: readonly number[], offset: number): number {
    let [low, high] = [0, places.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.words[places[middle]].offset < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function wordsOf(value: unknown): string[] {
  if (value instanceof Compound) return value.args.flatMap(wordsOf);
  if (value instanceof OpenSequence) return inAnyOrder(value.shuffles).flatMap(wordsOf);
  if (value instanceof Sequence) return value.items.toArray().flatMap(wordsOf);
  if (value instanceof Char) return wordsOf(value.text);
  return ["object", "function"].includes(typeof value)
    ? []
    : (String(value).match(wordPattern) ?? []);
}
