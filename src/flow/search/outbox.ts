/** The steps that an operator has taken ahead of time, and that the rest of the flow has yet to see. */
import type { Emission } from "../machine/station.js";
import { Fifo, type Item, type Line } from "./items.js";

export interface HeldStep {
  /** The item that it took, if any. */
  readonly item: Item | undefined;
  /** It comes after the other steps of this line. A step that took a loose item has none. */
  readonly line: Line | undefined;
  readonly text: string;
  readonly emissions: readonly Emission<Item>[];
  /** The panic or exit that it ended in. */
  readonly ending: Error | undefined;
  /** Counts up over the steps of one outbox. */
  age: number;
}

export class Outbox implements Iterable<HeldStep> {
  size = 0;
  /** How many of its steps print something, or end the run. */
  loudCount = 0;
  /** The age that the next step will have. */
  clock = 0;
  private readonly lines = new Map<Line, Fifo<HeldStep>>();
  /** The loose steps by their text, so that the cost of finding one does not grow with their number. */
  private readonly loose = new Map<string, HeldStep[]>();
  private readonly lengths = new Set<number>();
  private areLines = true;

  push(step: HeldStep): void {
    this.size++;
    if (isLoud(step)) this.loudCount++;
    step.age = this.clock++;
    if (step.line) {
      if (!this.lines.has(step.line)) this.lines.set(step.line, new Fifo());
      this.lines.get(step.line)?.push(step);
    } else {
      if (!this.loose.get(step.text)?.push(step)) this.loose.set(step.text, [step]);
      this.lengths.add(step.text.length);
      this.areLines &&= step.text === "" || step.text.endsWith("\n");
    }
  }

  remove(head: HeldStep): void {
    this.size--;
    if (isLoud(head)) this.loudCount--;
    if (head.line) {
      const queue = this.lines.get(head.line) as Fifo<HeldStep>;
      queue.shift();
      if (queue.size === 0) this.lines.delete(head.line);
    } else {
      const alike = this.loose.get(head.text) as HeldStep[];
      alike.splice(alike.lastIndexOf(head), 1);
      if (alike.length === 0) this.loose.delete(head.text);
    }
  }

  clear(): void {
    this.lines.clear();
    this.loose.clear();
    this.size = this.loudCount = 0;
  }

  occupiedLines(): Iterable<Line> {
    return this.lines.keys();
  }

  /** The first step of each line. */
  lineHeads(): HeldStep[] {
    return this.lines.size === 0
      ? []
      : Array.from(this.lines.values(), (it) => it.first as HeldStep);
  }

  /** The loose steps that print nothing. */
  get silentLoose(): readonly HeldStep[] {
    return this.loose.get("") ?? [];
  }

  /** The loose steps whose text stands at this place, in groups that have one text each. */
  looseAt(observed: string, offset: number): HeldStep[][] {
    const groups: HeldStep[][] = [];
    for (const length of this.lengths) {
      if (length === 0 || offset + length > observed.length) continue;
      if (this.areLines && observed[offset + length - 1] !== "\n") continue;
      const alike = this.loose.get(observed.slice(offset, offset + length));
      if (alike) groups.push(alike);
    }
    return groups;
  }

  *heads(): Generator<HeldStep> {
    yield* this.lineHeads();
    for (const alike of this.loose.values()) yield* alike;
  }

  *[Symbol.iterator](): Generator<HeldStep> {
    for (const queue of this.lines.values()) yield* queue;
    for (const alike of this.loose.values()) yield* alike;
  }
}

export function isLoud({ text, ending }: HeldStep): boolean {
  return text !== "" || ending !== undefined;
}
