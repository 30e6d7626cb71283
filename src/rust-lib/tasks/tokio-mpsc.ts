/** `tokio::sync::mpsc`, and the wrappers that make streams and sinks of its ends. */
import { tuple } from "../../datalog/term.js";
import { functions, implement, methods, opaque } from "../../rust/library.js";
import type { Call, Library, Table } from "../../rust/library.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import { Native, panic, Sequence, unit } from "../../rust/runtime/value.js";
import type { Data, Place, Value } from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "../std/error.js";
import { identity } from "../std/mem.js";
import { none } from "../std/option.js";
import { err, ok, success } from "../std/result.js";
import { errorCases, errorStruct, returning, tryRecvErrorOf } from "./channel-errors.js";
import { channel, Receiver, receiverType, Sender, senderType } from "./channel.js";
import { when } from "./future.js";
import { dropperOf, hold, owning } from "./owning.js";
import { Semaphore } from "./semaphore.js";
import type { Sink } from "./sink.js";
import { nextOf } from "./stream.js";

const mpsc = "tokio::sync::mpsc";

const gone = "channel closed";
export const sendError = errorStruct(
  `${mpsc}::error::SendError<T>`,
  returning("SendError { .. }", gone),
);
export const trySendError = errorCases(`${mpsc}::error::TrySendError<T>`, {
  Full: returning('"Full(..)"', "no available capacity"),
  Closed: returning('"Closed(..)"', gone),
});
const tryRecvError = tryRecvErrorOf(`${mpsc}::error`);

const refused = (item: Value) => err(sendError.of(undefined, item));

/** Each item holds a permit, from before it is sent until it is received. */
class BoundedReceiver extends Receiver {
  readonly room = new Semaphore(this.capacity, this.run);

  /** One who holds a permit may still send after `close`. */
  override get isEnded(): boolean {
    return this.senders === 0 || (this.closed && this.room.permits + this.length === this.capacity);
  }

  override close(): void {
    super.close();
    this.room.close();
  }

  protected override madeRoom(): void {
    this.room.release();
  }
}

type BoundedSender = Sender<BoundedReceiver>;

function bounded(capacity: bigint, call: Call): Value {
  if (capacity === 0n) panic("mpsc bounded channel requires buffer > 0");
  const receiver = new BoundedReceiver(call.run, dropperOf("T", call), Number(capacity));
  return tuple(new Sender(receiver), receiver);
}

function send({ receiver }: BoundedSender, item: Value, call: Call): Value {
  const held = hold(item, "T", call);
  return owning([held], function* () {
    receiver.touch();
    if (!(yield* receiver.room.acquire())) return refused(held.take());
    receiver.push(held.take());
    return success;
  });
}

function trySend({ receiver }: BoundedSender, item: Value): Value {
  if (!receiver.room.tryAcquire())
    return err(trySendError.of(receiver.closed ? "Closed" : "Full", item));
  receiver.push(item);
  return success;
}

/** Room for one item. */
class Permit extends Native {
  constructor(readonly receiver: BoundedReceiver) {
    super();
  }

  override drop(): void {
    this.receiver.room.release();
  }
}

function reserve({ receiver }: BoundedSender): Value {
  return resumable(function* () {
    return (yield* receiver.room.acquire()) ? ok(new Permit(receiver)) : refused(unit);
  });
}

class PollSender extends Sender<BoundedReceiver> implements Sink {
  *makeRoom(): Steps<Data> {
    if (!this.isClosed && (yield* this.receiver.room.acquire())) return success;
    return err(new LibraryError(gone, privateData("PollSendError", [none])));
  }

  accept(item: Value): Data {
    this.receiver.push(item);
    return success;
  }

  close(): void {
    this.drop();
  }
}

function pollSender(sender: BoundedSender): Value {
  const sink = new PollSender(sender.receiver);
  sender.drop();
  return sink;
}

function receiveMany(self: Place<Receiver>, into: Place<Sequence>, limit: bigint): Value {
  return resumable(function* (run) {
    const receiver = self.get();
    const first = limit > 0n ? yield* receiver.next(run) : undefined;
    if (first === undefined) return 0n;
    const length = Math.min(receiver.length, Number(limit) - 1);
    const items = [first, ...Array.from({ length }, () => receiver.poll() as Value)];
    into.update((old) => new Sequence(old.items.concat(items)));
    return BigInt(items.length);
  });
}

const close = (self: Place<Receiver>) => self.get().close();

const senderMethods: Table = {
  "same_channel(&self, &Self) -> bool": (a: Sender, b: Sender) => a.receiver === b.receiver,
  "is_closed(&self) -> bool": ({ receiver }: Sender) => (receiver.touch(), receiver.closed),
  "async closed(&self)": ({ receiver }: Sender) =>
    when(
      () => receiver.closed,
      () => unit,
    ),
  "strong_count(&self) -> usize": ({ receiver }: Sender) => BigInt(receiver.senders),
};

const receiverMethods: Table = {
  "async recv(&mut self) -> Option<T>": nextOf,
  "async recv_many(&mut self, &mut Vec<T>, usize) -> usize": receiveMany,
  [`try_recv(&mut self) -> Result<T, ${tryRecvError.path}>`]: (self: Place<Receiver>) =>
    self.get().tryReceive(tryRecvError.of("Empty"), tryRecvError.of("Disconnected")),
  "len(&self) -> usize": ({ length }: Receiver) => BigInt(length),
  "is_empty(&self) -> bool": ({ length }: Receiver) => length === 0,
  "is_closed(&self) -> bool": ({ closed, senders }: Receiver) => closed || senders === 0,
  "sender_strong_count(&self) -> usize": ({ senders }: Receiver) => BigInt(senders),
  "close(&mut self)": close,
};

const boundedSenderMethods: Table = {
  [`async send(&self, T) -> Result<(), ${sendError.path}>`]: send,
  [`try_send(&self, T) -> Result<(), ${trySendError.path}>`]: trySend,
  [`async reserve(&self) -> Result<${mpsc}::Permit<T>, ${mpsc}::error::SendError<()>>`]: reserve,
  "capacity(&self) -> usize": ({ receiver }: BoundedSender) => BigInt(receiver.room.permits),
  "max_capacity(&self) -> usize": ({ receiver }: Sender) => BigInt(receiver.capacity),
};

/** A wrapper is held as the receiver that it wraps. */
function flavour(prefix: string, ownMethods: Table): Library {
  const [sender, receiver] = [`${mpsc}::${prefix}Sender<T>`, `${mpsc}::${prefix}Receiver<T>`];
  const wrapper = `tokio_stream::wrappers::${prefix}ReceiverStream<T>`;
  return [
    opaque(sender, senderType),
    methods(sender, { ...senderMethods, ...ownMethods }),
    opaque(receiver, receiverType),
    methods(receiver, receiverMethods),
    opaque(wrapper, receiverType),
    methods(wrapper, {
      [`new(${receiver}) -> Self`]: identity,
      [`into_inner(self) -> ${receiver}`]: identity,
      "close(&mut self)": close,
    }),
    implement(`Stream for ${wrapper}`, { "type Item = T": null }),
    implement(`From<${receiver}> for ${wrapper}`, { from: identity }),
    implement(`AsRef<${receiver}> for ${wrapper}`, { as_ref: identity }),
    implement(`AsMut<${receiver}> for ${wrapper}`, { as_mut: identity }),
  ];
}

export const tokioMpscLibrary: Library = [
  ...flavour("", boundedSenderMethods),
  ...flavour("Unbounded", {
    [`send(&self, T) -> Result<(), ${sendError.path}>`]: (self: Sender, item: Value) =>
      self.send(item) ? success : refused(item),
  }),
  functions(mpsc, {
    [`channel<T>(usize) -> (${mpsc}::Sender<T>, ${mpsc}::Receiver<T>)`]: bounded,
    "unbounded_channel<T>() -> (UnboundedSender<T>, UnboundedReceiver<T>)": channel,
  }),
  opaque(`${mpsc}::Permit<T>`, receiverType),
  methods(`${mpsc}::Permit<T>`, {
    "send(self, T)": ({ receiver }: Permit, item: Value) => receiver.push(item),
  }),
  ...[sendError, trySendError, tryRecvError].flatMap(({ library }) => library),
  methods(trySendError.path, { "into_inner(self) -> T": ({ args }: Data) => args[0] }),

  opaque("tokio_util::sync::PollSender<T>", senderType),
  methods("PollSender<T>", { [`new(${mpsc}::Sender<T>) -> Self`]: pollSender }),
  ...errorType("tokio_util::sync::PollSendError<T>"),
  implement("Sink<T> for PollSender<T>", { "type Error = PollSendError<T>": null }),
];
