import type { Value } from "../../rust/runtime/value.js";
import { pending, Stream, type Poll } from "../../rust-lib/tasks/stream.js";
import type { Run } from "../../world/run.js";

/** The items that have passed a channel, and that their reader has not yet taken. */
export class Mailbox extends Stream {
  private items: Value[] = [];
  private taken = 0;

  constructor(private readonly run: Run) {
    super();
  }

  put(item: Value): void {
    this.items.push(item);
  }

  take(): Value | undefined {
    if (!this.isReady()) return undefined;
    const item = this.items[this.taken++];
    if (!this.isReady()) [this.items, this.taken] = [[], 0];
    this.run.witness?.received(this, item);
    return item;
  }

  get held(): Value[] {
    return this.items.slice(this.taken);
  }

  takeAll(): readonly Value[] {
    const { held } = this;
    if (held.length > 0) this.restore([]);
    return held;
  }

  restore(held: readonly Value[]): void {
    [this.items, this.taken] = [held.slice(), 0];
  }

  poll(): Poll {
    return this.take() ?? pending;
  }

  isReady(): boolean {
    return this.taken < this.items.length;
  }

  /** The system asks each flow in turn, so none needs waking. */
  onArrival(): void {}
}
