import type { ByteInbox, Inbox, World } from "./world.js";

export class Queue<T> implements Inbox<T> {
  private items: T[] = [];
  private next = 0;

  get length(): number {
    return this.items.length - this.next;
  }

  push(item: T): void {
    this.items.push(item);
  }

  ready(): boolean {
    return this.length > 0;
  }

  poll(): T | undefined {
    if (this.length === 0) return undefined;
    const item = this.items[this.next++];
    if (this.next > this.length) [this.items, this.next] = [this.items.slice(this.next), 0];
    return item;
  }
}

/** The reading end of a stream of bytes. */
export class Pipe implements ByteInbox {
  private chunks = new Queue<Uint8Array>();
  private hasEnded = false;

  push(bytes: Uint8Array): void {
    if (bytes.length > 0 && !this.hasEnded) this.chunks.push(bytes);
  }

  /** Puts bytes ahead of all that is unread. */
  unshift(bytes: Uint8Array): void {
    const later = this.chunks;
    this.chunks = new Queue();
    if (bytes.length > 0) this.chunks.push(bytes);
    for (let chunk; (chunk = later.poll());) this.chunks.push(chunk);
  }

  end(): void {
    this.hasEnded = true;
  }

  /** Ends it at once. What is unread is lost. */
  discard(): void {
    this.chunks = new Queue();
    this.end();
  }

  ready(): boolean {
    return this.hasEnded || this.chunks.ready();
  }

  poll(): Uint8Array | undefined {
    return this.chunks.poll() ?? (this.hasEnded ? new Uint8Array() : undefined);
  }
}

/** Waits for the next arrival. Gives `undefined` if there can never be one. */
export function nextOf<T>(world: World, inbox: Inbox<T>): T | undefined {
  return inbox.ready() || world.wait([inbox]) ? inbox.poll() : undefined;
}
