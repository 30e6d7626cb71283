import type { Value } from "../../rust/runtime/value.js";
import { payload } from "../../rust-lib/std/option.js";
import { isOk } from "../../rust-lib/std/result.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { asStream, pending, type Stream } from "../../rust-lib/tasks/stream.js";
import type { Run } from "../../world/run.js";

/** The streams that a flow reads. One that had nothing ready wakes the flow when it has more. */
export class Inputs {
  private readonly awaited = new Set<Stream>();

  constructor(private readonly run: Run) {}

  get areReady(): boolean {
    return [...this.awaited].some((stream) => stream.isReady());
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

  *ready(source: Value): Generator<Value> {
    for (let item = this.poll(source); item !== undefined; item = this.poll(source)) yield item;
  }

  /** An `Err` ends this tick's reading, and leaves nothing to wake the flow. */
  *readyUpToError(source: Value): Generator<Value> {
    for (const result of this.ready(source)) {
      if (!isOk(result)) return;
      yield payload(result);
    }
  }
}
