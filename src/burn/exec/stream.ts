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
  /** Does some work towards `goal`, under `depth` calls. Gives the stream it waits for, if any. */
  advance(goal: Stream, depth: number): Stream | undefined;
}

/** One stream's share of the relations in spec/burn-streams.md. */
export class Stream {
  position = 0;
  wanted = -1;
  /** A stream with no producer is closed. */
  producer: Producer | undefined;
  /** Its caller took it with `_`, so that its items need not be stored. */
  isDiscarded = false;
  private forgotten = 0;
  private appended: Item[] | undefined;

  constructor(private items: Item[] = []) {}

  get size(): number {
    return this.forgotten + this.items.length;
  }

  get unreadCount(): number {
    return this.size - this.position + (this.appended?.length ?? 0);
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

  /** Consumes the next item, which must have been waited for. */
  take(): Value {
    const item = this.itemAt(this.position);
    if (item === undefined) return null;
    this.moveTo(this.position + 1);
    return item;
  }

  /** Consumed items are dropped once they are half of those stored, which keeps time linear. */
  moveTo(position: number): void {
    this.position = Math.max(this.position, position);
    const consumed = this.position - this.forgotten;
    if (consumed * 2 < this.items.length) return;
    this.items = this.items.slice(consumed);
    this.forgotten = this.position;
  }

  /** Adds an item from its producer. */
  give(item: Item): void {
    this.items.push(item);
    if (this.isDiscarded) this.moveTo(this.size);
  }

  /** Adds an item after all that its producer still has to give. */
  append(item: Item): void {
    if (this.producer) (this.appended ??= []).push(item);
    else this.give(item);
  }

  close(): void {
    for (const item of this.appended ?? []) this.give(item);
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
  const stream = new Stream();
  for (const byte of bytes) stream.give(itemOfByte(byte));
  return stream;
}

export function streamOfText(text: string): Stream {
  return streamOfBytes(new TextEncoder().encode(text));
}

export function textOf(bytes: readonly Item[]): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes, Number));
}
