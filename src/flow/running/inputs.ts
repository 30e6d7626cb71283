import type { Value } from "../../rust/runtime/value.js";
import { asStream, pending, type Stream } from "../../rust/tasks/stream.js";

/** The streams that a flow reads. One that had nothing ready wakes the flow when it has more. */
export class Inputs {
  private readonly awaited = new Set<Stream>();

  get areReady(): boolean {
    return [...this.awaited].some((stream) => stream.isReady());
  }

  /** The stream's next item, if it is ready. */
  poll(source: Value): Value | undefined {
    const stream = asStream(source);
    const item = stream.poll();
    if (item === pending) return void this.awaited.add(stream);
    this.awaited.delete(stream);
    return item;
  }

  *ready(source: Value): Generator<Value> {
    for (let item = this.poll(source); item !== undefined; item = this.poll(source)) yield item;
  }
}
