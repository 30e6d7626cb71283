/** The one kind of value behind every `Stream`. */
import { dropEach } from "../../rust/runtime/drop.js";
import { resumable, type Future, type Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { Iter } from "../../rust/runtime/iterator.js";
import type { Preview } from "../../rust/runtime/touch.js";
import { Native, pointee, Sequence, unsupported, type Value } from "../../rust/runtime/value.js";
import { option } from "../std/option.js";
import { release } from "./owning.js";
import { schedulerOf } from "./scheduler.js";

export const pending = Symbol("pending");

/** An item, `undefined` at the end, or `pending` if there is nothing yet. */
export type Poll = Value | undefined | typeof pending;

export abstract class Stream extends Native {
  abstract poll(preview?: Preview): Poll;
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

  /** The same items. A loop over them lets a search see what it would print for each. */
  readyIter(): Iter {
    let preview: Preview | undefined;
    return new Iter({
      previewedBy: (given) => (preview = given),
      pull: () => {
        const item = this.poll(preview);
        return item === pending ? undefined : item;
      },
    });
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
      if (this.holdsChannelItem) yield* scheduler.cooperate();
      const item = this.poll();
      if (item !== pending) return item;
      this.onArrival(() => scheduler.noticeWaking());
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
    private readonly sources: readonly Stream[],
    private readonly owned: readonly Value[],
  ) {
    super();
  }

  override get holdsChannelItem(): boolean {
    return this.sources.some((source) => source.holdsChannelItem);
  }

  onArrival(wake: () => void): void {
    for (const source of this.sources) source.onArrival(wake);
  }

  override drop(): void {
    dropEach(this.owned, release);
  }
}

/** A stream that is woken by its `sources`, and that releases what is `owned` when it is dropped. */
export function streamFrom(
  sources: readonly Stream[],
  poll: () => Poll,
  isReady: () => boolean,
  owned: readonly Value[] = [],
): Stream {
  return new Derived(poll, isReady, sources, owned);
}

/** `next`, and a receiver's `recv`. */
export function nextOf(self: Value): Future {
  return resumable(function* (run) {
    return option(yield* asStream(self).next(run));
  });
}

/** The stream that a value is, or points to. */
export function asStream(value: Value): Stream {
  const stream = pointee(value);
  return stream instanceof Stream ? stream : unsupported("a hand-written stream");
}
