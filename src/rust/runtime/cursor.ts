/** The state behind an iterator, with one part for each method that a Rust iterator can override. */
import { dropEach, type Dropper } from "./drop.js";
import type { Formatter } from "./formatter.js";
import type { Iter } from "./iterator.js";
import type { Shuffle } from "./shuffle.js";
import type { Preview } from "./touch.js";
import type { Place, Value } from "./value.js";

export type Item = Value | undefined;

export type Trust = boolean | "unknown";

/** An adapter that keeps `TrustedLen` has it if all its sources do. */
export function trustOf(...sources: readonly Iter[]): Trust {
  const all = sources.map(({ cursor }) => cursor.trusted ?? false);
  return !all.includes(false) && (all.includes("unknown") ? "unknown" : true);
}

/** `size_hint`. */
export type Hint = readonly [least: bigint, most: bigint | undefined];

export const usizeMax = 2n ** 64n - 1n;

export const lesser = (a: bigint, b: bigint) => (a < b ? a : b);

/** `saturating_sub`. */
export const less = (a: bigint, b: bigint) => (a > b ? a - b : 0n);

/** The hint for bounds that may not fit in a `usize`. */
export function hintOf(least: bigint, most: bigint | undefined): Hint {
  return [lesser(least, usizeMax), most === undefined || most > usizeMax ? undefined : most];
}

/** What an iterator needs of its items' type and of its run. A value knows neither. */
export interface Setting {
  readonly discard?: Dropper;
  readonly clone?: (item: Value) => Value;
  readonly step?: () => void;
}

/** Taking items from one end. `Iter` has Rust's default for each part that is left out. */
export interface Steps {
  pull(setting: Setting): Item;
  nth?(skipped: bigint, setting: Setting): Item;
  /** `advance_by`. It gives the number of items that were missing. */
  advance?(count: bigint, setting: Setting): bigint;
  /** `try_fold`. It stops when `stops` says so, and tells whether that happened. */
  walk?(stops: (item: Value) => boolean): boolean;
  /** `fold`, after which the iterator is only dropped. */
  each?(visit: (item: Value) => void): void;
  find?(test: (item: Value) => boolean): Item;
}

export interface Cursor extends Steps {
  /** To yield an item may forgo something, so one that is only skipped must not be yielded. */
  readonly forgoes?: boolean;
  /** The steps from the far end. A cursor with no shortcuts there gives just `pullBack`. */
  back?(): Steps;
  pullBack?(setting: Setting): Item;
  count?(): bigint;
  last?(setting: Setting): Item;
  /** How many items are left, if that is known. It is `Infinity` if they never end. */
  length?(): number | undefined;
  /** `size_hint`, where that is not the length. */
  hint?(): Hint;
  /** `ExactSizeIterator::len`, where that does not go by the hint. */
  len?(): bigint;
  copy?(setting: Setting): Iter;
  /** Drops what the iterator owns, other than the closure that it was given. */
  drop?(setting: Setting): void;
  debug?(formatter: Formatter): void;
  /** What `as_slice` shows. */
  rest?(): Value;
  /** The place of the item that a `Peekable` would yield next. */
  peek?(): Place | undefined;
  /** Is told, by a loop that is about to pull its items, what that would print for each. */
  previewedBy?(preview: Preview): void;
  /** Gives a `Peekable` back what it has just yielded. */
  unpull?(item: Item): void;
  /** A method of `Iterator` that the program wrote for this very iterator. */
  own?(name: string): ((...args: Value[]) => Value) | undefined;
  /**
   * Rust reaches its items by position, so a `zip` of two such never pulls an item too many. For a
   * vector that it owns, Rust does so only in a `fold`.
   */
  readonly randomAccess?: boolean | "in a fold";
  /** Whether its type has `TrustedLen`. That is left open for some lists of items. */
  trusted?: Trust;
  /** Its items rise, so the least is the first and the greatest is the last. */
  readonly ascending?: boolean;
  /** In a search, all the items of an iterator whose order is open, until one is pulled. */
  shuffles?(): readonly Shuffle[] | undefined;
}

/** Yields `at(start)` up to `at(end)`, from either end, and owns those that it has yet to yield. */
export function indexedCursor(start: number, end: number, at: (index: number) => Value) {
  const between = (from: number, to: number) =>
    Array.from({ length: to - from }, (_, i) => at(from + i));

  function pass(count: bigint, side: "front" | "back", { discard }: Setting): bigint {
    const passed = Math.min(Number(count), end - start);
    const from = side === "front" ? (start += passed) - passed : (end -= passed);
    if (discard) dropEach(between(from, from + passed), discard);
    return count - BigInt(passed);
  }

  const pullBack = ({ step }: Setting) => (start < end ? (step?.(), at(--end)) : undefined);
  const cursor = {
    pull: ({ step }) => (start < end ? (step?.(), at(start++)) : undefined),
    advance: (count, setting) => pass(count, "front", setting),
    back: () => ({ pull: pullBack, advance: (count, setting) => pass(count, "back", setting) }),
    count: () => BigInt(end - start),
    last: pullBack,
    length: () => end - start,
    drop: (setting) => void pass(usizeMax, "front", setting),
  } satisfies Cursor;
  return { cursor, bounds: () => [start, end] as const, left: () => between(start, end) };
}
