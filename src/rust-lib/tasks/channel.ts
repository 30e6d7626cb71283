/** The queue behind every channel, and its two ends. */
import { tuple } from "../../datalog/term.js";
import type { Call } from "../../rust/library.js";
import { dropEach, type Dropper } from "../../rust/runtime/drop.js";
import { joined } from "../../rust/runtime/shuffle.js";
import { touchSend, touchShared, type Preview, type Unsorted } from "../../rust/runtime/touch.js";
import { Native, Sequence, type Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { err, ok } from "../std/result.js";
import { dropperOf } from "./owning.js";
import { schedulerOf } from "./scheduler.js";
import { pending, Stream, type Poll } from "./stream.js";

export class Receiver extends Stream {
  senders = 0;
  closed = false;
  /** A search may leave it open which of the items that one tick sent is in which place. */
  private items: ({ readonly item: Value } | Unsorted)[] = [];
  private taken = 0;
  private waker?: () => void;

  constructor(
    readonly run: Run,
    readonly dropItem?: Dropper,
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

  override get holdsChannelItem(): boolean {
    return this.length > 0;
  }

  override touch(): void {
    touchShared(this);
  }

  push(item: Value): void {
    const isBounded = this.capacity < Infinity;
    if (isBounded) this.touch();
    const place = (!isBounded && touchSend(this, item)) || { item };
    if (place === "withheld") return;
    this.items.push(place);
    this.run.witness?.sent(this, item);
    this.wake();
  }

  onArrival(wake: () => void): void {
    this.waker = wake;
  }

  wake(): void {
    const { waker } = this;
    this.waker = undefined;
    waker?.();
  }

  poll(preview?: Preview): Poll {
    this.touch();
    if (this.length === 0) return this.isEnded ? undefined : pending;
    const item = this.shift(preview);
    schedulerOf(this.run).received++;
    this.run.witness?.received(this, item);
    this.madeRoom();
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

  /** `try_recv`, given its two errors. */
  tryReceive(empty: Value, disconnected: Value): Value {
    const item = this.poll();
    if (item === pending) return err(empty);
    return item === undefined ? err(disconnected) : ok(item);
  }

  /** Refuses further items. Those that it holds can still be received. */
  close(): void {
    this.touch();
    this.closed = true;
    this.run.tasks?.noticeWaking();
  }

  override drop(): void {
    this.waker = undefined;
    this.close();
    const { dropItem, length } = this;
    if (!dropItem) return;
    const items = Array.from({ length }, () => this.shift());
    dropEach(items, dropItem);
  }

  /** Each kind of bounded channel has its own way to choose who sends next. */
  protected madeRoom(): void {}

  private shift(preview?: Preview): Value {
    const place = this.items[this.taken++];
    if (this.length === 0) [this.items, this.taken] = [[], 0];
    return "item" in place ? place.item : place.receive(preview);
  }
}

export class Sender<R extends Receiver = Receiver> extends Native {
  private isConnected = true;

  constructor(readonly receiver: R) {
    super();
    receiver.senders++;
  }

  /** Whether what it sends is refused. */
  get isClosed(): boolean {
    return !this.isConnected || this.receiver.closed;
  }

  override touch(): void {
    if (this.receiver.capacity < Infinity) this.receiver.touch();
  }

  /** Gives false, and leaves the item to the caller, if the channel is closed. */
  send(item: Value): boolean {
    if (this.isClosed) return false;
    this.receiver.push(item);
    return true;
  }

  override get clonesUnseen(): boolean {
    return true;
  }

  /** A sender of the same class. */
  override clone(): Sender<R> {
    const copy = new (this.constructor as typeof Sender<R>)(this.receiver);
    if (!this.isConnected) copy.drop();
    return copy;
  }

  override drop(): void {
    if (!this.isConnected) return;
    this.isConnected = false;
    if (--this.receiver.senders > 0) return;
    this.receiver.touch();
    this.receiver.wake();
  }
}

/** Both ends of an unbounded channel of the call's `T`. */
export function channel(call: Call): Value {
  const receiver = new Receiver(call.run, dropperOf("T", call));
  return tuple(new Sender(receiver), receiver);
}

export const senderType = { stateful: true, drops: true, lacks: ["Copy"] };
export const receiverType = { drops: true, lacks: ["Clone", "Copy"] };
