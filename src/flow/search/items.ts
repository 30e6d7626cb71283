/** The items that wait on an edge whose order may still be open. */
import type { Value } from "../../rust/runtime/value.js";
import type { Edge } from "../graph/graph.js";
import type { Names } from "./names.js";

/** A sequence of items that keeps its order. It starts at one node, and takes one way from there. */
export interface Line {
  readonly origin: number;
  readonly name: number;
  /** The same line, once it has joined others by way of an edge. */
  readonly onward: Map<Edge, Line>;
}

export interface Item {
  readonly edge: Edge;
  readonly value: Value;
  /** A loose item has none. */
  readonly line: Line | undefined;
  /** The item that it was made from, if that one's place in an open order is still its own. */
  readonly parent: Item | undefined;
  readonly tick: number;
  /** The name of its value, once asked for. It is 0 if the value has none. */
  name?: number;
}

export function nameOf(item: Item, names: Names): number {
  return (item.name ??= names.ofValue(item.value) ?? 0);
}

export class Fifo<T> implements Iterable<T> {
  private items: T[] = [];
  private taken = 0;

  get size(): number {
    return this.items.length - this.taken;
  }

  get first(): T | undefined {
    return this.items[this.taken];
  }

  push(item: T): void {
    this.items.push(item);
  }

  shift(): T | undefined {
    if (this.size === 0) return undefined;
    const item = this.items[this.taken++];
    if (this.size === 0) this.items.length = this.taken = 0;
    return item;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items.slice(this.taken).values();
  }
}

/** The items among which an operator chooses. It may take the first of any queue. */
export class Offer implements Iterable<Item> {
  size = 0;
  /** How many items have ever come. */
  arrivals = 0;
  /** Loose items that are alike share a queue, since it cannot matter which of them goes first. */
  private readonly queues = new Map<object | number, Fifo<Item>>();
  private readonly lines = new Set<Line>();

  constructor(private readonly names: Names) {}

  /** How many items could go next. */
  get width(): number {
    return this.queues.size;
  }

  push(item: Item): void {
    const key = this.keyOf(item);
    if (!this.queues.has(key)) this.queues.set(key, new Fifo());
    this.queues.get(key)?.push(item);
    if (item.line) this.lines.add(item.line);
    this.size++;
    this.arrivals++;
  }

  *heads(): Generator<Item> {
    for (const queue of this.queues.values()) yield queue.first as Item;
  }

  *eachQueue(): Generator<Item[]> {
    for (const queue of this.queues.values()) yield [...queue];
  }

  /** An item that could go next, and whose value has this name. */
  headNamed(name: number): Item | undefined {
    const heads = [name, ...this.lines].map((key) => this.queues.get(key)?.first);
    return heads.find((head) => head && nameOf(head, this.names) === name);
  }

  lineHeads(): Item[] {
    return Array.from(this.lines, (line) => this.queues.get(line)?.first as Item);
  }

  isHead(item: Item): boolean {
    return this.queues.get(this.keyOf(item))?.first === item;
  }

  occupiedLines(): Iterable<Line> {
    return this.lines;
  }

  remove(head: Item): void {
    const key = this.keyOf(head);
    const queue = this.queues.get(key) as Fifo<Item>;
    queue.shift();
    this.size--;
    if (queue.size > 0) return;
    this.queues.delete(key);
    if (head.line) this.lines.delete(head.line);
  }

  clear(): void {
    this.queues.clear();
    this.lines.clear();
    this.size = 0;
  }

  *[Symbol.iterator](): Generator<Item> {
    for (const queue of this.queues.values()) yield* queue;
  }

  private keyOf(item: Item): object | number {
    return item.line ?? (nameOf(item, this.names) || item);
  }
}
