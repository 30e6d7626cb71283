import type { Value } from "../../rust/runtime/value.js";
import { payload } from "../../rust-lib/std/option.js";
import { isOk } from "../../rust-lib/std/result.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { asStream, pending, type Stream } from "../../rust-lib/tasks/stream.js";
import { FirstChoices } from "../../world/choices.js";
import type { Run } from "../../world/run.js";

/** tokio lets a task take this many items from its channels before it must yield. */
const tokioBudget = 128;

/** The streams that a flow reads. One that had nothing ready wakes the flow when it has more. */
export class Inputs {
  private readonly awaited = new Set<Stream>();
  /** Counts what has happened since a cut, so that no stream is cut for ever. */
  private progress = 0;
  private readonly cutAt = new Map<Stream, number>();

  constructor(private readonly run: Run) {}

  get areReady(): boolean {
    for (const stream of this.awaited) if (stream.isReady()) return true;
    return false;
  }

  /** Says that the program itself has asked for a tick. A spent budget leaves that one empty too. */
  noteCall(): void {
    if (schedulerOf(this.run).received >= tokioBudget / 2) this.progress++;
  }

  /** The stream's next item, if it is ready. */
  poll(source: Value): Value | undefined {
    const stream = asStream(source);
    const item = stream.poll();
    this.awaited.delete(stream);
    if (item !== pending) return item;
    this.awaited.add(stream);
    stream.onArrival(() => schedulerOf(this.run).noticeWaking());
  }

  /** This tick's batch. */
  *ready(source: Value): Generator<Value> {
    const stream = asStream(source);
    while (!this.isCut(stream)) {
      const item = this.poll(stream);
      if (item === undefined) return;
      this.progress++;
      yield item;
    }
    this.cutAt.set(stream, this.progress);
    this.awaited.add(stream);
  }

  /** An `Err` ends this tick's reading, and leaves nothing to wake the flow. */
  *readyUpToError(source: Value): Generator<Value> {
    for (const result of this.ready(source)) {
      if (!isOk(result)) return;
      yield payload(result);
    }
  }

  /** Inside an async runtime, a channel's batch may end at any item. The rest waits for a later tick. */
  private isCut(stream: Stream): boolean {
    const { choices, guide } = this.run;
    if (choices instanceof FirstChoices || !stream.holdsChannelItem) return false;
    const scheduler = schedulerOf(this.run);
    if (!scheduler.current("runtime") || scheduler.lagSeen !== "any") return false;
    if (this.cutAt.get(stream) === this.progress) return false;
    // With no text to lead it, a search would find nearly every async program unsettled.
    if (guide && !guide.lead) {
      guide.lessons.hasUncutBatch = true;
      if (scheduler.received >= tokioBudget / 2) choices.forgo?.("where a long batch is cut");
      return false;
    }
    return choices.pick(2, "where a batch ends") === 1;
  }
}
