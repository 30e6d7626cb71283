/** The one kind of value behind every `Stream`. */
import type { Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import type { Iter } from "../../rust/runtime/iterator.js";
import { Native, pointee, Sequence, unsupported, type Value } from "../../rust/runtime/value.js";
import { schedulerOf } from "./scheduler.js";

export const pending = Symbol("pending");

/** An item, `undefined` at the end, or `pending` if there is nothing yet. */
export type Poll = Value | undefined | typeof pending;

export abstract class Stream extends Native {
  abstract poll(): Poll;
  /** Whether a poll could get any further. It runs none of the program's closures. */
  abstract isReady(): boolean;
  /** Has `wake` called when the next item arrives, in place of any earlier one. */
  abstract onArrival(wake: () => void): void;

  /** Takes the items that need no waiting. */
  *ready(): Generator<Value, void> {
    for (let item = this.poll(); item !== undefined && item !== pending; item = this.poll()) {
      yield item;
    }
  }

  /** Whether a sender that goes out of scope could end it, which we would not see. */
  get mayEndUnseen(): boolean {
    return false;
  }

  takeReady(): Sequence {
    return new Sequence([...this.ready()]);
  }

  /** Whether its next poll would take an item from a channel, which a runtime may put off. */
  get holdsChannelItem(): boolean {
    return false;
  }

  /** Waits for the next item. */
  *next(run: Run): Steps<Value | undefined> {
    const scheduler = schedulerOf(run);
    for (;;) {
      run.step();
      const item = this.poll();
      if (item !== pending) return item;
      if (this.mayEndUnseen) scheduler.assumedOpen.add(this);
      this.onArrival(() => {
        scheduler.assumedOpen.delete(this);
        scheduler.noticeWaking();
      });
      yield () => this.isReady();
    }
  }

  /** Waits for each item up to the end. */
  *all(run: Run): Steps<Value[]> {
    const items: Value[] = [];
    for (let item; (item = yield* this.next(run)) !== undefined;) items.push(item);
    return items;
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

  override get mayEndUnseen(): boolean {
    return this.sources.some((source) => source.mayEndUnseen);
  }

  override get holdsChannelItem(): boolean {
    return this.sources.some((source) => source.holdsChannelItem);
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
