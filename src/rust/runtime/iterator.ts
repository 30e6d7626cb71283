/** The one kind of value behind all of the library's iterators. */
import {
  indexedCursor,
  trustOf,
  usizeMax,
  type Cursor,
  type Hint,
  type Item,
  type Setting,
  type Steps,
} from "./cursor.js";
import {
  dropEach,
  madeInTurn,
  noteFoldPanic,
  onPanic,
  thenDrop,
  type DropArgument,
  type Dropper,
} from "./drop.js";
import type { Formatter } from "./formatter.js";
import { itemOf } from "./own-cursor.js";
import type { Shuffle } from "./shuffle.js";
import { touch } from "./touch.js";
import { Native, panic, unsupported, type Place, type Value } from "./value.js";

export { itemOf, type Cursor };

const unknownSetting: Setting = {};

/** Each method goes to the cursor's own part of that name, or else does as Rust's default does. */
export class Iter extends Native {
  /** It calls a closure that has state of its own, which a clone could not copy. */
  holdsState = false;
  /** It pulls from an iterator of the program's own, whose methods may have effects. */
  callsOwn = false;
  /** Rust's type for it lacks `FusedIterator`, so `fuse` drops it when it ends. */
  isUnfused = false;
  /** The iterator over a vector of its own from which it draws, directly or through adapters. */
  buffer?: Iter;
  private setting = unknownSetting;
  private reverse: Iter | undefined;
  private isReleased = false;

  constructor(public cursor: Cursor) {
    super();
  }

  /** Yields `at(start)` up to `at(end)`. `more` adds parts, given what is left at the time. */
  static indexed(
    start: number,
    end: number,
    at: (index: number) => Value,
    randomAccess: Cursor["randomAccess"] = false,
    more?: (left: () => Value[]) => Partial<Cursor>,
  ): Iter {
    const { cursor, bounds, left } = indexedCursor(start, end, at);
    function copy({ clone, discard }: Setting): Iter {
      if (!clone) return Iter.indexed(...bounds(), at, randomAccess, more);
      const items = left();
      const clones = madeInTurn(
        items.length,
        (i) => clone(items[i]),
        (made) => dropEach(made, discard),
      );
      return Iter.indexed(0, clones.length, (i) => clones[i], randomAccess, more);
    }
    const trusted = randomAccess ? true : ("unknown" as const);
    return new Iter(Object.assign(cursor, { copy, randomAccess, trusted }, more?.(left)));
  }

  static of(items: readonly Value[]): Iter {
    return Iter.indexed(0, items.length, (index) => items[index]);
  }

  /** Runs a generator lazily. The result goes forwards only, and cannot be cloned. */
  static from(items: Iterable<Value>): Iter {
    const iterator = items[Symbol.iterator]();
    return new Iter({
      pull({ step }) {
        step?.();
        const next = iterator.next();
        return next.done ? undefined : next.value;
      },
    });
  }

  /** An adapter that owns its sources, and drops them in order unless its cursor says otherwise. */
  static over(sources: readonly Iter[], cursor: Cursor): Iter {
    cursor.drop ??= () => sources.forEach((source) => source.release());
    const adapter = new Iter(cursor);
    adapter.callsOwn = sources.some((source) => source.callsOwn);
    adapter.isUnfused = sources.some((source) => source.isUnfused);
    adapter.buffer = sources.at(0)?.buffer;
    return adapter;
  }

  /** The first to know the items' type tells the iterator. */
  within(setting: Setting): this {
    if (this.setting === unknownSetting) this.setting = setting;
    return this;
  }

  /** Says whether Rust's type for it has `TrustedLen`. */
  trusted(trusted: boolean): this {
    this.cursor.trusted = trusted;
    return this;
  }

  unfused(isUnfused = true): this {
    this.isUnfused = isUnfused;
    return this;
  }

  get discard(): Dropper | undefined {
    return this.setting.discard;
  }

  /** `Debug` shows it as `name([..])`, with the items that are left. */
  named(name: string): this {
    const { copy, rest } = this.cursor;
    if (!rest) return this;
    this.cursor.debug = (formatter) => formatter.debugTuple(name, [rest()]);
    this.cursor.copy = copy && ((setting) => copy(setting).named(name));
    return this;
  }

  cloneItem(item: Value): Value {
    return this.setting.clone ? this.setting.clone(item) : item;
  }

  /** The methods that `&mut` passes on. The rest are the defaults, and nothing is owned. */
  byRef(): Iter {
    const steps = (side: Iter): Steps => ({
      pull: () => side.pull(),
      nth: (skipped) => side.nth(skipped),
      advance: (count) => side.advance(count),
      walk: (stops) => side.walk(stops),
    });
    return Iter.over([this], {
      ...steps(this),
      back: () => steps(this.reversed()),
      length: () => this.length(),
      hint: () => this.hint(),
      len: () => this.len(),
      trusted: trustOf(this),
      drop() {},
      debug: (formatter) => this.debug(formatter),
    });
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
    [this.cursor, this.reverse] = [{ pull, length: pull }, undefined];
  }

  override touch(): void {
    touch(this, this.born, true);
  }

  pull(): Item {
    this.touch();
    return this.cursor.pull(this.setting);
  }

  pullBack(): Item {
    return this.reversed().pull();
  }

  peek(): Place | undefined {
    return this.cursor.peek ? this.cursor.peek() : unsupported("peeking into this iterator");
  }

  /** Gives the number of items that were missing. */
  advance(count: bigint): bigint {
    this.touch();
    if (this.cursor.advance) return this.cursor.advance(count, this.setting);
    if (count > 0n) this.walk((item) => (this.discard?.(item), --count === 0n));
    return count;
  }

  nth(skipped: bigint | number): Item {
    this.touch();
    if (this.cursor.nth) return this.cursor.nth(BigInt(skipped), this.setting);
    return this.advance(BigInt(skipped)) === 0n ? this.pull() : undefined;
  }

  /** Hands over items until `stops` says so, and tells whether it did. */
  walk(stops: (item: Value) => boolean): boolean {
    this.touch();
    if (this.cursor.walk) return this.cursor.walk(stops);
    for (let item = this.pull(); item !== undefined; item = this.pull()) {
      if (stops(item)) return true;
    }
    return false;
  }

  /** Shows an item to code that does not own it. A panic there drops the item. */
  lend<T>(item: Value, look: (item: Value) => T): T {
    const { discard } = this;
    return discard
      ? onPanic(
          () => look(item),
          () => discard(item),
        )
      : look(item);
  }

  /** The item if it passes the test. If not, it is dropped. */
  kept(item: Value, test: (item: Value) => boolean): Item {
    return this.lend(item, test) ? item : void this.discard?.(item);
  }

  find(test: (item: Value) => boolean): Item {
    if (this.cursor.find) return this.cursor.find(test);
    let found: Item;
    this.walk((item) => (found = this.kept(item, test)) !== undefined);
    return found;
  }

  /** Hands over every item, and drops the iterator. */
  each(visit: (item: Value) => void): void {
    const { each } = this.cursor;
    const visitAll = () => (each ? each(visit) : this.walk((item) => (visit(item), false)));
    this.consume(this.discard ? () => onPanic(visitAll, noteFoldPanic) : visitAll);
  }

  count(): bigint {
    const { count } = this.cursor;
    if (count) return this.consume(count);
    let seen = 0n;
    this.each((item) => (this.discard?.(item), seen++));
    return seen;
  }

  /** `lose` is given the latest item if a panic comes before the end. */
  last(lose = this.discard): Item {
    const { last } = this.cursor;
    if (last) return this.consume(() => last(this.setting));
    let latest: Item;
    const keep = (item: Value) => {
      const earlier = latest;
      latest = item;
      if (earlier !== undefined) this.discard?.(earlier);
    };
    onPanic(
      () => this.each(keep),
      () => latest !== undefined && lose?.(latest),
    );
    return latest;
  }

  length(): number | undefined {
    return this.cursor.length?.();
  }

  hint(): Hint {
    if (this.cursor.hint) return this.cursor.hint();
    const length = this.length() ?? unsupported("asking for the length of this iterator");
    return length === Infinity ? [usizeMax, undefined] : [BigInt(length), BigInt(length)];
  }

  len(): bigint {
    if (this.cursor.len) return this.cursor.len();
    const [least, most] = this.hint();
    if (least === most) return least;
    const upper = most === undefined ? "None" : `Some(${most})`;
    return panic(`assertion \`left == right\` failed\n  left: ${upper}\n right: Some(${least})`);
  }

  map(change: (item: Value) => Value, name = "Map"): Iter {
    const steps = (side: Iter): Steps => ({
      pull() {
        const item = side.pull();
        return item === undefined ? item : change(item);
      },
      walk: (stops) => side.walk((item) => stops(change(item))),
      each: (visit) => side.each((item) => visit(change(item))),
    });
    // To spread these would take longer than all the rest.
    const { pull, walk, each } = steps(this);
    const mapped = Iter.over([this], {
      pull,
      walk,
      each,
      back: () => steps(this.reversed()),
      length: () => this.length(),
      hint: () => this.hint(),
      len: () => this.len(),
      copy: () => this.clone().map(change, name),
      debug: (formatter) =>
        formatter.debugStruct(name, [[name === "Cloned" ? "it" : "iter", this]]),
      randomAccess: name !== "Inspect" && this.cursor.randomAccess,
      trusted: name !== "Inspect" && trustOf(this),
    });
    return this.isShuffled ? mapped.following(this, (item) => [change(item)]) : mapped;
  }

  /** The same iterator, seen from its far end. */
  reversed(): Iter {
    const { back, pullBack } = this.cursor;
    this.reverse ??= Iter.over([this], {
      ...(back?.() ?? { pull: pullBack ?? (() => unsupported("reversing this iterator")) }),
      length: () => this.length(),
      hint: () => this.hint(),
      len: () => this.len(),
    });
    this.touch();
    return this.reverse.within(this.setting);
  }

  /** Runs a method that takes `self`. */
  consume<T>(method: () => T): T {
    this.touch();
    return thenDrop(method, () => this.release());
  }

  /** Drops the iterator, unless that has been done. */
  release(): void {
    if (this.isReleased) return;
    this.isReleased = true;
    this.drop(() => undefined);
  }

  override drop(dropArgument: DropArgument): void {
    this.cursor.drop?.(
      this.setting === unknownSetting ? { discard: dropArgument(0) } : this.setting,
    );
  }

  override clone(cloneArgument?: (index: number) => (item: Value) => Value): Iter {
    if (!this.cursor.copy || this.holdsState) return unsupported("cloning this iterator");
    const isKnown = this.setting !== unknownSetting;
    return this.cursor
      .copy(isKnown ? this.setting : { clone: cloneArgument?.(0) })
      .within(this.setting)
      .unfused(this.isUnfused);
  }

  override debug(formatter: Formatter): void {
    if (this.cursor.debug) this.cursor.debug(formatter);
    else unsupported("printing this iterator");
  }

  /** Pulls every item, and then drops the iterator. */
  *[Symbol.iterator](): Generator<Value, void> {
    for (let item = this.pull(); item !== undefined; item = this.pull()) yield item;
    this.release();
  }
}
