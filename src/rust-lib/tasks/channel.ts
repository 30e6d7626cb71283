/** The queue behind every channel, and its two ends. Only a written `drop` closes an end. */
import type { Run } from "../../world/run.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { joined } from "../../rust/runtime/shuffle.js";
import { touchSend, touchShared, type Unsorted } from "../../rust/runtime/touch.js";
import { Native, Sequence, unsupported, type Data, type Value } from "../../rust/runtime/value.js";
import { err, ok, success } from "../std/result.js";
import { schedulerOf, unseenDrop } from "./scheduler.js";
import type { Sink } from "./sink.js";
import { pending, Stream, type Poll } from "./stream.js";

export class Receiver extends Stream {
  senders = 0;
  closed = false;
  /** A search may leave it open which of the items that one tick sent is in which place. */
  private items: ({ readonly item: Value } | Unsorted)[] = [];
  private taken = 0;
  private wake?: () => void;

  constructor(
    readonly run: Run,
    readonly capacity = Infinity,
  ) {
    super();
  }

  get length(): number {
    return this.items.length - this.taken;
  }

  /** No more items will come. */
  get isEnded(): boolean {
    return this.closed || this.senders === 0;
  }

  get isFull(): boolean {
    return this.length >= this.capacity;
  }

  override get mayEndUnseen(): boolean {
    return true;
  }

  override get holdsChannelItem(): boolean {
    return this.length > 0;
  }

  override touch(): void {
    touchShared(this);
  }

  push(item: Value): void {
    const isBounded = this.capacity < Infinity;
    if (isBounded) this.touch();
    this.items.push((!isBounded && touchSend(this, item)) || { item });
    this.run.witness?.sent(this, item);
    const { wake } = this;
    this.wake = undefined;
    wake?.();
  }

  onArrival(wake: () => void): void {
    this.wake = wake;
  }

  poll(): Poll {
    this.touch();
    if (this.length === 0) return this.isEnded ? undefined : pending;
    const place = this.items[this.taken++];
    const item = "item" in place ? place.item : place.receive();
    schedulerOf(this.run).received++;
    if (this.length === 0) [this.items, this.taken] = [[], 0];
    this.run.witness?.received(this, item);
    return item;
  }

  /** All that is ready, as a sequence whose order may still be open. */
  override takeReady(): Sequence {
    if (this.items.every((place) => "item" in place)) return super.takeReady();
    this.touch();
    const places = new Set(this.items.slice(this.taken));
    schedulerOf(this.run).received += this.length;
    [this.items, this.taken] = [[], 0];
    return joined(
      Array.from(places, (it) =>
        "item" in it ? new Sequence([it.item]) : (it.receiveAll() as Sequence),
      ),
    );
  }

  isReady(): boolean {
    return this.length > 0 || this.isEnded;
  }

  /** `try_recv`. */
  tryReceive(disconnected: ChannelError): Value {
    const item = this.poll();
    if (item === pending) return err(new EmptyOrDisconnected());
    return item === undefined ? err(disconnected) : ok(item);
  }

  override drop(): void {
    this.closed = true;
  }
}

export class Sender extends Native implements Sink {
  private isClosed = false;

  constructor(readonly receiver: Receiver) {
    super();
    receiver.senders++;
  }

  override touch(): void {
    if (this.receiver.capacity < Infinity) this.receiver.touch();
  }

  hasRoom(): boolean {
    return !this.receiver.isFull || this.receiver.closed;
  }

  accept(item: Value): Data {
    return this.isClosed ? err(unshownError) : this.send(item, unshownError);
  }

  close(): void {
    this.receiver.touch();
    if (!this.isClosed) this.receiver.senders--;
    this.isClosed = true;
  }

  /** Gives `Ok(())`, or the error if the receiver is gone. The caller has checked for room. */
  send(item: Value, refusal: Value): Data {
    if (this.receiver.closed) return err(refusal);
    this.receiver.push(item);
    return success;
  }

  override clone(): Sender {
    return new Sender(this.receiver);
  }

  override drop(): void {
    this.close();
  }
}

export function channel(run: Run, capacity?: number): [Sender, Receiver] {
  const receiver = new Receiver(run, capacity);
  return [new Sender(receiver), receiver];
}

/** An error as `Debug` and `Display` show it. */
export class ChannelError extends Native {
  constructor(
    private readonly shown: string,
    private readonly message: string,
  ) {
    super();
  }

  override equals(other: unknown): boolean {
    return other instanceof EmptyOrDisconnected ? other.equals() : this === other;
  }

  override debug(formatter: Formatter): void {
    formatter.write(this.shown);
  }

  override display(formatter: Formatter): void {
    formatter.write(this.message);
  }
}

class UnshownError extends Native {
  override debug(): never {
    return unsupported("showing this channel's error");
  }

  override display(): never {
    return this.debug();
  }
}

export const unshownError = new UnshownError();

/** Which of the two it is depends on whether the senders have gone out of scope. */
class EmptyOrDisconnected extends Native {
  override equals(): never {
    throw unseenDrop();
  }

  override debug(): never {
    throw unseenDrop();
  }

  override display(): never {
    throw unseenDrop();
  }
}
