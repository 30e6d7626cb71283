/** `tokio::sync::broadcast`: each receiver gets a clone of every item, unless it falls behind. */
import { tuple } from "../../datalog/term.js";
import { functions, methods, opaque, type Call, type Library } from "../../rust/library.js";
import type { Dropper } from "../../rust/runtime/drop.js";
import { resumable } from "../../rust/runtime/future.js";
import { Native, panic, type Place, type Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { err, ok } from "../std/result.js";
import { errorCases, errorStruct, type ChannelError } from "./channel-errors.js";
import { receiverType, senderType } from "./channel.js";
import { until } from "./future.js";
import { dropperOf } from "./owning.js";
import { schedulerOf } from "./scheduler.js";

const broadcast = "tokio::sync::broadcast";
const endings = {
  Closed: { message: "channel closed" },
  Lagged: { fields: ["u64"], message: "channel lagged by {}" },
};
const sendError = errorStruct(`${broadcast}::error::SendError<T>`, {
  ...endings.Closed,
  fields: ["T"],
});
const recvError = errorCases(`${broadcast}::error::RecvError`, endings);
const tryRecvError = errorCases(`${broadcast}::error::TryRecvError`, {
  Empty: { message: "channel empty" },
  ...endings,
});

/** The latest items by their numbers. Each is dropped once all its receivers have had it. */
class Ring {
  sent = 0;
  senders = 0;
  receivers = 0;
  readonly slots = new Map<number, { readonly item: Value; readers: number }>();

  constructor(
    readonly capacity: number,
    readonly run: Run,
    private readonly dropItem?: Dropper,
  ) {}

  send(item: Value): Value {
    if (this.receivers === 0) return err(sendError.of(undefined, item));
    this.evict(this.sent - this.capacity);
    this.slots.set(this.sent++, { item, readers: this.receivers });
    schedulerOf(this.run).noticeWaking();
    return ok(BigInt(this.receivers));
  }

  pass(number: number): void {
    const slot = this.slots.get(number);
    if (slot && --slot.readers === 0) this.evict(number);
  }

  private evict(number: number): void {
    const slot = this.slots.get(number);
    this.slots.delete(number);
    if (slot) this.dropItem?.(slot.item);
  }
}

class Sender extends Native {
  constructor(readonly ring: Ring) {
    super();
    ring.senders++;
  }

  override clone(): Sender {
    return new Sender(this.ring);
  }

  override drop(): void {
    if (--this.ring.senders === 0) schedulerOf(this.ring.run).noticeWaking();
  }
}

class Receiver extends Native {
  /** The number of the next item that it is due. */
  private next: number;

  constructor(readonly ring: Ring) {
    super();
    ring.receivers++;
    this.next = ring.sent;
  }

  get length(): number {
    return this.ring.sent - this.next;
  }

  receive(error: ChannelError, call: Call): Value {
    const { ring, length } = this;
    if (length === 0) return err(error.of(ring.senders === 0 ? "Closed" : "Empty"));
    const missed = length - ring.capacity;
    this.next += Math.max(missed, 1);
    if (missed > 0) return err(error.of("Lagged", BigInt(missed)));
    const item = call.cloner(call.type("T"))(ring.slots.get(this.next - 1)?.item as Value);
    ring.pass(this.next - 1);
    return ok(item);
  }

  override drop(): void {
    this.ring.receivers--;
    for (const number of this.ring.slots.keys()) if (number >= this.next) this.ring.pass(number);
  }
}

function channel(capacity: bigint, call: Call): Value {
  if (capacity === 0n) panic("broadcast channel capacity cannot be zero");
  const rounded = 2 ** Math.ceil(Math.log2(Number(capacity)));
  const ring = new Ring(rounded, call.run, dropperOf("T", call));
  return tuple(new Sender(ring), new Receiver(ring));
}

function receive(self: Place<Receiver>, call: Call): Value {
  const receiver = self.get();
  return resumable(function* (run) {
    yield* until(() => receiver.length > 0 || receiver.ring.senders === 0);
    yield* schedulerOf(run).cooperate();
    return receiver.receive(recvError, call);
  });
}

const [sender, receiver] = [`${broadcast}::Sender<T>`, `${broadcast}::Receiver<T>`];

export const broadcastLibrary: Library = [
  opaque(sender, senderType),
  opaque(receiver, receiverType),
  ...[sendError, recvError, tryRecvError].flatMap(({ library }) => library),
  functions(broadcast, { [`channel<T>(usize) -> (${sender}, ${receiver})`]: channel }),
  methods(sender, {
    [`send(&self, T) -> Result<usize, ${sendError.path}>`]: ({ ring }: Sender, item: Value) =>
      ring.send(item),
    [`subscribe(&self) -> ${receiver}`]: ({ ring }: Sender) => new Receiver(ring),
    "receiver_count(&self) -> usize": ({ ring }: Sender) => BigInt(ring.receivers),
  }),
  methods(receiver, {
    [`async recv(&mut self) -> Result<T, ${recvError.path}>`]: receive,
    [`try_recv(&mut self) -> Result<T, ${tryRecvError.path}>`]: (
      self: Place<Receiver>,
      call: Call,
    ) => self.get().receive(tryRecvError, call),
    [`resubscribe(&self) -> ${receiver}`]: ({ ring }: Receiver) => new Receiver(ring),
    "len(&self) -> usize": ({ length }: Receiver) => BigInt(length),
    "is_empty(&self) -> bool": ({ length }: Receiver) => length === 0,
  }),
];
