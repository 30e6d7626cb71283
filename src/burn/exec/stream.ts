import type { Span } from "../../base/source.js";

export type Item = bigint | boolean | Stream;

/** `null` is Burn's `none`. */
export type Value = Item | null;

/** What gives an open stream its items. */
export interface Producer {
  /** The driver is advancing it, or is serving a stream that it waits for. */
  isRunning: boolean;
  /** How many calls it is in the middle of. */
  readonly height: number;
  /** What a method's next step does. A function or a source has no pace, as its items are new. */
  readonly pace?: "repeats" | "counts" | "follows";
  /** Where in the program it is. */
  readonly span?: Span;
  /**
   * Does some work towards `goal`, under `depth` calls. Gives the stream it waits for, if any. With
   * `isGreedy`, nobody can tell if it gives more items than are wanted, so long as it does not wait.
   */
  advance(goal: Stream, depth: number, isGreedy: boolean): Stream | undefined;
  /** Will it take all that the stream it has just asked for can give, before any other code runs? */
  readonly isGreedy?: boolean;
}

const fewestDropped = 64;

/** One stream's share of the relations in spec/burn-streams.md. */
export class Stream {
  position = 0;
  wanted = -1;
  /** A stream with no producer is closed. */
  producer: Producer | undefined;
  /** Its caller took it with `_`, so that its items need not be stored. */
  isDiscarded = false;
  /** The last census that counted its items. */
  census = 0;
  private forgotten = 0;
  private appended: Item[] | undefined;

  constructor(private items: Item[] = []) {}

  get size(): number {
    return this.forgotten + this.items.length;
  }

  get unreadCount(): number {
    return this.size - this.position + (this.appended?.length ?? 0);
  }

  get hasItem(): boolean {
    return this.position < this.size;
  }

  get hasEnded(): boolean {
    return !this.producer && !this.hasItem;
  }

  /** Has it all that is wanted of it, or all that it will get? */
  get isSatisfied(): boolean {
    return this.wanted < this.size || !this.producer;
  }

  itemAt(index: number): Item | undefined {
    return index < this.size ? this.items[index - this.forgotten] : undefined;
  }

  /** Wants an item, and says whether its producer has to run first. */
  mustWaitFor(index: number): boolean {
    if (index < this.size || !this.producer) return false;
    this.wanted = Math.max(this.wanted, index);
    return true;
  }

  /** Wants an item, and gives this stream if it has to be waited for. */
  awaited(index: number): Stream | undefined {
    return this.mustWaitFor(index) ? this : undefined;
  }

  /** Consumes the next item, which must have been waited for. */
  take(): Value {
    if (!this.hasItem) return null;
    const index = this.position - this.forgotten;
    const item = this.items[index];
    // The slot may stay a while, and must not keep a stream alive.
    this.items[index] = false;
    this.moveTo(this.position + 1);
    return item;
  }

  /** Consumed items are dropped once they are half of those stored, which keeps time linear. */
  moveTo(position: number): void {
    this.position = Math.max(this.position, position);
    const consumed = this.position - this.forgotten;
    if (consumed < fewestDropped || consumed * 2 < this.items.length) return;
    this.items = this.items.slice(consumed);
    this.forgotten = this.position;
  }

  /** Adds an item from its producer. */
  give(item: Item): void {
    this.items.push(item);
    if (this.isDiscarded) this.moveTo(this.size);
  }

  /** Moves one item here, which `source` must have. */
  giveNextOf(source: Stream): void {
    this.give(source.take() as Item);
  }

  /** Moves here the items that `source` has before the first that is `end`, and says how many. */
  giveUpTo(end: Item, source: Stream): number {
    const start = source.position - source.forgotten;
    const found = source.items.indexOf(end, start);
    const run = source.items.slice(start, found < 0 ? undefined : found);
    if (this.items.length === 0) this.items = run;
    else for (const item of run) this.items.push(item);
    source.moveTo(source.position + run.length);
    return run.length;
  }

  /** Moves here all the items that `source` has. If none is unread here, it takes over their array. */
  giveAllOf(source: Stream): void {
    if (this.hasItem) {
      while (source.hasItem) this.giveNextOf(source);
      return;
    }
    const { items, size } = source;
    this.forgotten = this.size - (source.position - source.forgotten);
    this.items = items;
    source.items = [];
    source.position = source.forgotten = size;
  }

  get holdsStreams(): boolean {
    return (this.appended?.[0] ?? this.itemAt(this.position)) instanceof Stream;
  }

  unreadItems(): Item[] {
    return this.items.slice(this.position - this.forgotten).concat(this.appended ?? []);
  }

  /** Adds an item after all that its producer still has to give. */
  append(item: Item): void {
    if (this.producer) (this.appended ??= []).push(item);
    else this.give(item);
  }

  close(): void {
    if (this.appended) for (const item of this.appended) this.give(item);
    // An array that has grown has room to spare, and a program may keep millions of short lines.
    if (this.hasItem && this.items.length < fewestDropped) this.items = this.items.slice();
    this.producer = this.appended = undefined;
  }
}

/** Where a stream is expected, `none` is an empty one. */
export function streamOf(value: Value): Stream {
  return value instanceof Stream ? value : new Stream();
}

const byteItems = Array.from({ length: 256 }, (_, byte) => BigInt(byte));

export function itemOfByte(byte: number): Item {
  return byteItems[byte];
}

export function streamOfBytes(bytes: Uint8Array): Stream {
  const items = new Array<Item>(bytes.length);
  for (let i = 0; i < bytes.length; i++) items[i] = byteItems[bytes[i]];
  return new Stream(items);
}

export function streamOfText(text: string): Stream {
  return streamOfBytes(new TextEncoder().encode(text));
}

export function textOf(bytes: readonly Item[]): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes, Number));
}
