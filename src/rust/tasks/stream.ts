/** The one kind of value behind every `Stream`. */
import type { Run } from "../../world/run.js";
import type { Iter } from "../runtime/iterator.js";
import { Native, pointee, unsupported, type Value } from "../runtime/value.js";
import { schedulerOf } from "./scheduler.js";

export const pending = Symbol("pending");

/** An item, `undefined` at the end, or `pending` if there is nothing yet. */
export type Poll = Value | undefined | typeof pending;

export abstract class Stream extends Native {
  abstract poll(): Poll;
  /** Whether a poll could get any further. It runs none of the program's closures. */
  abstract isReady(): boolean;
  /** Has `wake` called whenever an item arrives, in place of any earlier one. */
  abstract onArrival(wake: () => void): void;

  /** Takes the items that need no waiting. */
  *ready(): Generator<Value, void> {
    for (let item = this.poll(); item !== undefined && item !== pending; item = this.poll()) {
      yield item;
    }
  }

  /** Waits for the next item. */
  next(run: Run): Value | undefined {
    for (;;) {
      run.step();
      const item = this.poll();
      if (item !== pending) return item;
      schedulerOf(run).waitFor({ ready: () => this.isReady(), onChannel: true });
    }
  }

  /** Waits for each item up to the end. */
  *all(run: Run): Generator<Value, void> {
    for (let item = this.next(run); item !== undefined; item = this.next(run)) yield item;
  }
}

class Derived extends Stream {
  constructor(
    readonly poll: () => Poll,
    readonly isReady: () => boolean,
    private readonly sources: readonly Stream[] = [],
  ) {
    super();
  }

  onArrival(wake: () => void): void {
    for (const source of this.sources) source.onArrival(wake);
  }
}

export function streamFrom(
  sources: readonly Stream[],
  poll: () => Poll,
  isReady: () => boolean,
): Stream {
  return new Derived(poll, isReady, sources);
}

export function streamOver(items: Iter): Stream {
  return new Derived(
    () => items.pull(),
    () => true,
  );
}

/** The stream that a value is, or points to. */
export function asStream(value: Value): Stream {
  const stream = pointee(value);
  return stream instanceof Stream ? stream : unsupported("a hand-written stream");
}

/** Takes the items that need no waiting. `wake` is called when more arrive. */
export function readyItems(value: Value, wake?: () => void): Iterable<Value> {
  const stream = asStream(value);
  if (wake) stream.onArrival(wake);
  return stream.ready();
}
