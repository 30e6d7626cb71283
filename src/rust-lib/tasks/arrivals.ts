import type { Condition } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import type { Value } from "../../rust/runtime/value.js";
import { release } from "./owning.js";
import { schedulerOf } from "./scheduler.js";
import { pending, Stream } from "./stream.js";

const timesToTry = {
  any: ["now", "next poll", "next lull"],
  "a lull": ["now", "next lull"],
  none: ["now"],
} as const;

/**
 * A stream from outside. The program does not fix when each item, or the end, is first seen: that
 * is a choice. `eval` takes all that there is, but `startsLate` makes it miss the first poll, as
 * tokio does with timers and with what it reads on another thread.
 */
export class Arrivals extends Stream {
  private held: { readonly item: Value | undefined; isDue: Condition } | undefined;
  private putOffAt: number | undefined;
  private hasEnded = false;

  constructor(
    private readonly source: Stream,
    private readonly run: Run,
    private startsLate = false,
  ) {
    super();
  }

  isReady(): boolean {
    return this.held ? this.held.isDue() : this.source.isReady();
  }

  onArrival(): void {}

  override drop(): void {
    release(this.source);
  }

  poll(): ReturnType<Stream["poll"]> {
    const isLate = this.startsLate;
    this.startsLate = false;
    if (this.held && !this.held.isDue()) return pending;
    const item = this.held ? this.held.item : this.source.poll();
    if (item === pending || (item === undefined && this.hasEnded)) return item;

    const scheduler = schedulerOf(this.run);
    const times = timesToTry[scheduler.lagSeen];
    const options = isLate ? times.toReversed() : times;
    // To put it off again, with nothing in between, would show nothing new.
    const isDue = options.length === 1 || (this.held && this.putOffAt === scheduler.progress);
    const time = isDue
      ? "now"
      : options[this.run.choices.pick(options.length, "when input arrives")];
    if (time !== "now") {
      this.held = { item, isDue: time === "next lull" ? scheduler.nextLull() : () => true };
      this.putOffAt = scheduler.progress;
      return pending;
    }
    scheduler.progress++;
    scheduler.arrivals++;
    this.held = undefined;
    this.hasEnded = item === undefined;
    return item;
  }
}
