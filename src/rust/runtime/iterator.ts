/** The one kind of value behind all of the library's iterators, and `into_iter` for any value. */
import { Compound } from "../../datalog/term.js";
import type { OwnType } from "../types/variant.js";
import { isRange, rangeCursor } from "./range.js";
import type { Shuffle } from "./shuffle.js";
import { touch } from "./touch.js";
import {
  Data,
  fieldPlace,
  itemPlace,
  Native,
  Place,
  Sequence,
  Slot,
  unit,
  unsupported,
  withFields,
  type Value,
} from "./value.js";

/** The state of an iterator. It has each optional part only if the real iterator does. */
export interface Cursor {
  pull(): Value | undefined;
  pullBack?(): Value | undefined;
  /** How many items are left, if that is known. It is `Infinity` if they never end. */
  length?(): number | undefined;
  /** `nth`, where that does not need to visit the items before. */
  nth?(skipped: number): Value | undefined;
  copy?(): Iter;
  /** The place of the item that a `Peekable` would yield next. */
  peek?(): Place | undefined;
  /** Rust reaches its items by position, so a `zip` of two such never pulls an item too many. */
  readonly randomAccess?: boolean;
  /** In a search, all the items of an iterator whose order is open, until one is pulled. */
  shuffles?(): readonly Shuffle[] | undefined;
}

export class Iter extends Native {
  /** It calls a closure that has state of its own, which a clone could not copy. */
  holdsState = false;
  private reference: Iter | undefined;

  constructor(private cursor: Cursor) {
    super();
  }

  /** Yields `at(start)` up to `at(end)`, from either end. */
  static indexed(
    start: number,
    end: number,
    at: (index: number) => Value,
    randomAccess = false,
  ): Iter {
    const pull = () => (start < end ? at(start++) : undefined);
    return new Iter({
      pull,
      pullBack: () => (start < end ? at(--end) : undefined),
      length: () => end - start,
      nth(skipped) {
        start = Math.min(start + skipped, end);
        return pull();
      },
      copy: () => Iter.indexed(start, end, at, randomAccess),
      randomAccess,
    });
  }

  static of(items: readonly Value[]): Iter {
    return Iter.indexed(0, items.length, (index) => items[index]);
  }

  /** Runs a generator lazily. The result goes forwards only, and cannot be cloned. */
  static from(items: Iterable<Value>): Iter {
    const iterator = items[Symbol.iterator]();
    return new Iter({
      pull() {
        const step = iterator.next();
        return step.done ? undefined : step.value;
      },
    });
  }

  get randomAccess(): boolean {
    return this.cursor.randomAccess ?? false;
  }

  /** The same iterator, reached one item at a time, as it is through `&mut`. */
  byRef(): Iter {
    return (this.reference ??= new Iter({
      ...this.cursor,
      randomAccess: false,
      shuffles: undefined,
    }));
  }

  get isShuffled(): boolean {
    return this.cursor.shuffles !== undefined;
  }

  shuffles(): readonly Shuffle[] | undefined {
    return this.cursor.shuffles?.();
  }

  /** Says what this iterator, from which nothing has been pulled, would yield. */
  shuffledAs(shuffles: () => readonly Shuffle[] | undefined): this {
    const length = this.length();
    this.cursor.shuffles = () => (this.length() === length ? shuffles() : undefined);
    return this;
  }

  /** Says that this iterator yields, for each item of `source` in turn, what `expand` gives. */
  following(source: Iter, expand: (item: Value) => readonly Value[]): this {
    if (!source.isShuffled) return this;
    const expanded = ({ order, groups }: Shuffle): Shuffle => ({
      order,
      groups: new Map([...groups].map(([member, items]) => [member, items.flatMap(expand)])),
    });
    return this.shuffledAs(() => source.shuffles()?.map(expanded));
  }

  /** A search has used it without choosing an order, so what is left of it is not known. */
  abandon(): void {
    const pull = () => unsupported("using a hash iterator again after `any` or `all`");
    [this.cursor, this.reference] = [{ pull, length: pull }, undefined];
  }

  override touch(): void {
    touch(this, this.born, true);
  }

  pull(): Value | undefined {
    this.touch();
    return this.cursor.pull();
  }

  pullBack(): Value | undefined {
    return this.cursor.pullBack ? this.cursor.pullBack() : unsupported("reversing this iterator");
  }

  peek(): Place | undefined {
    return this.cursor.peek ? this.cursor.peek() : unsupported("peeking into this iterator");
  }

  nth(skipped: number): Value | undefined {
    if (this.cursor.nth) return this.cursor.nth(skipped);
    for (let i = 0; i < skipped; i++) if (this.pull() === undefined) return undefined;
    return this.pull();
  }

  length(): number | undefined {
    return this.cursor.length?.();
  }

  exactLength(): number {
    const length = this.length();
    const isExact = length !== undefined && Number.isSafeInteger(length);
    return isExact ? length : unsupported("asking for the length of this iterator");
  }

  map(change: (item: Value) => Value): Iter {
    const changed = (item: Value | undefined) => (item === undefined ? item : change(item));
    const mapped = new Iter({
      pull: () => changed(this.pull()),
      pullBack: () => changed(this.pullBack()),
      length: () => this.length(),
      copy: () => this.clone().map(change),
      randomAccess: this.randomAccess,
    });
    return this.isShuffled ? mapped.following(this, (item) => [change(item)]) : mapped;
  }

  reversed(): Iter {
    return new Iter({
      pull: () => this.pullBack(),
      pullBack: () => this.pull(),
      length: () => this.length(),
      copy: () => this.clone().reversed(),
    });
  }

  override clone(): Iter {
    return this.cursor.copy && !this.holdsState
      ? this.cursor.copy()
      : unsupported("cloning this iterator");
  }

  override debug(): void {
    unsupported("printing an iterator");
  }

  *[Symbol.iterator](): Generator<Value, void> {
    for (let item = this.pull(); item !== undefined; item = this.pull()) yield item;
  }
}

/**
 * `into_iter`. Given the place of a collection it yields the places of the items, and given the
 * place of an iterator it advances that iterator.
 */
export function iterate(source: Value): Iter {
  const place = source instanceof Place ? source : undefined;
  const value = place ? place.get() : source;
  if (value instanceof Iter) return place ? value.byRef() : value;
  if (value instanceof Place) return iterate(value);
  if (value instanceof Sequence && (place || !value.iterate)) {
    const { items } = value;
    const at = (i: number) => (place ? itemPlace(place, i) : items.get(i, unit));
    return Iter.indexed(0, items.size, at, true);
  }
  if (value instanceof Native && value.iterate) return iterate(value.iterate(place));
  if (value instanceof Data) return iterateData(value, place);
  return unsupported("iterating over this value");
}

function iterateData(value: Data, place: Place | undefined): Iter {
  if (isRange(value)) {
    const range = (place as Place<Data> | undefined) ?? new Slot(value);
    const randomAccess = !place && value.variant.name === "Range";
    return new Iter({ ...rangeCursor(range), copy: () => iterate(range.get()), randomAccess });
  }
  if (value.own) return iterateOwn(value.own, place ?? new Slot(value), place ?? value);
  return Iter.of(holdsItem(value) ? [place ? fieldPlace(place, 0) : value.args[0]] : []);
}

function iterateOwn(own: OwnType, state: Place, source: Value): Iter {
  const next = own.method("Iterator", "next");
  if (!next) {
    const intoIter = own.method("IntoIterator", "into_iter");
    return intoIter ? iterate(intoIter(source)) : unsupported("iterating over this value");
  }
  const nextBack = own.method("DoubleEndedIterator", "next_back");
  const clone = own.method("Clone", "clone") ?? forked;
  return new Iter({
    pull: () => itemOf(next(state)),
    pullBack: nextBack && (() => itemOf(nextBack(state))),
    length: () => ownLength(own, state.get()),
    copy: () => iterate(clone(state.get())),
  });
}

function ownLength(own: OwnType, iterator: Value): number | undefined {
  const len = own.method("ExactSizeIterator", "len");
  if (len) return Number(len(iterator));
  const hint = own.method("Iterator", "size_hint")?.(iterator) as Compound | undefined;
  return hint && hint.args[0] === itemOf(hint.args[1]) ? Number(hint.args[0]) : undefined;
}

/** A derived clone of a program's iterator, which may hold iterators of the library. */
function forked(value: Value): Value {
  if (value instanceof Iter) return value.clone();
  return value instanceof Compound ? withFields(value, value.args.map(forked)) : value;
}

function holdsItem({ variant }: Data): boolean {
  return variant.name === "Some" || variant.name === "Ok";
}

/** What a `Some` or an `Ok` holds. */
export function itemOf(wrapped: Value): Value | undefined {
  return holdsItem(wrapped as Data) ? (wrapped as Data).args[0] : undefined;
}
