/** `futures::channel::mpsc`, whose senders are sinks. */
import { tuple } from "../../datalog/term.js";
import { functions, implement, methods, opaque } from "../../rust/library.js";
import type { Call, Library, Table } from "../../rust/library.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import { pointee, type Data, type Place, type Value } from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "../std/error.js";
import { option, payload } from "../std/option.js";
import { err, isOk, ok, success } from "../std/result.js";
import { errorCases, errorStruct } from "./channel-errors.js";
import { Receiver, receiverType, Sender, senderType } from "./channel.js";
import { until } from "./future.js";
import { dropperOf, Held } from "./owning.js";
import { schedulerOf } from "./scheduler.js";
import type { Sink } from "./sink.js";
import { pending } from "./stream.js";

const mpsc = "futures::channel::mpsc";

const tryRecvError = errorCases(`${mpsc}::TryRecvError`, {
  Empty: { message: "receive failed because channel is empty" },
  Closed: { message: "receive failed because channel is closed" },
});
const recvError = errorStruct(`${mpsc}::RecvError`, {
  message: "receive failed because channel is empty and closed",
});

/** A `SendError`, or with the item that was refused a `TrySendError`. */
class Refused extends LibraryError {
  constructor(
    readonly isFull: boolean,
    readonly item?: Held,
  ) {
    const kind = privateData(isFull ? "Full" : "Disconnected");
    super(
      `send failed because ${isFull ? "channel is full" : "receiver is gone"}`,
      privateData(item ? "TrySendError" : "SendError", { kind }),
    );
  }

  override drop(): void {
    this.item?.drop();
  }
}

/** A sender that goes past the buffer is parked. Each item received frees the oldest of those. */
class ParkingReceiver extends Receiver {
  readonly parked: Sender[] = [];

  protected override madeRoom(): void {
    if (this.parked.shift()) schedulerOf(this.run).noticeWaking();
  }

  override close(): void {
    this.parked.length = 0;
    super.close();
  }
}

class ParkingSender extends Sender<ParkingReceiver> implements Sink {
  private get isParked(): boolean {
    return this.receiver.parked.includes(this);
  }

  trySend(item: Value): Data {
    const { receiver, isParked } = this;
    if (isParked || !this.send(item))
      return err(new Refused(isParked, new Held(item, receiver.dropItem)));
    if (receiver.length > receiver.capacity) receiver.parked.push(this);
    return success;
  }

  *makeRoom(): Steps<Data> {
    yield* this.flush();
    return this.isClosed ? err(new Refused(false)) : success;
  }

  accept(item: Value): Data {
    const result = this.trySend(item);
    return isOk(result) ? result : err(withoutItem(payload(result) as Refused));
  }

  *flush(): Steps<Data> {
    yield* until(() => this.isClosed || !this.isParked);
    return success;
  }

  close(): void {
    this.drop();
  }
}

function withoutItem(error: Refused): Refused {
  error.drop();
  return new Refused(error.isFull);
}

function ends(buffer: number, call: Call): Value {
  const receiver = new ParkingReceiver(call.run, dropperOf("T", call), buffer);
  return tuple(new ParkingSender(receiver), receiver);
}

const senderAt = (self: Value) => pointee(self) as ParkingSender;
const trySend = (self: Value, item: Value) => senderAt(self).trySend(item);

function closeChannel(self: Value): void {
  const { receiver } = senderAt(self);
  receiver.closed = true;
  receiver.touch();
  receiver.wake();
}

const senderMethods: Table = {
  "is_closed(&self) -> bool": (self: Sender) => (self.receiver.touch(), self.isClosed),
  "close_channel(&self)": closeChannel,
  "disconnect(&mut self)": (self: Value) => senderAt(self).drop(),
};

const receiverMethods: Table = {
  "close(&mut self)": (self: Place<Receiver>) => self.get().close(),
  [`async recv(&mut self) -> Result<T, ${recvError.path}>`]: (self: Place<Receiver>) =>
    resumable(function* (run) {
      const item = yield* self.get().next(run);
      return item === undefined ? err(recvError.of(undefined)) : ok(item);
    }),
  [`try_recv(&mut self) -> Result<T, ${tryRecvError.path}>`]: (self: Place<Receiver>) =>
    self.get().tryReceive(tryRecvError.of("Empty"), tryRecvError.of("Closed")),
  [`try_next(&mut self) -> Result<Option<T>, ${tryRecvError.path}>`]: (self: Place<Receiver>) => {
    const item = self.get().poll();
    return item === pending ? err(tryRecvError.of("Empty")) : ok(option(item));
  },
};

const errorMethods: Table = {
  "is_full(&self) -> bool": ({ isFull }: Refused) => isFull,
  "is_disconnected(&self) -> bool": ({ isFull }: Refused) => !isFull,
};

function flavour(prefix: string, sending: string): Library {
  const [sender, receiver] = [`${mpsc}::${prefix}Sender<T>`, `${mpsc}::${prefix}Receiver<T>`];
  return [
    opaque(sender, senderType),
    opaque(receiver, receiverType),
    methods(sender, {
      ...senderMethods,
      [`${sending} -> Result<(), ${mpsc}::TrySendError<T>>`]: trySend,
    }),
    methods(receiver, receiverMethods),
    implement(`Sink<T> for ${sender}`, { [`type Error = ${mpsc}::SendError`]: null }),
    implement(`Stream for ${receiver}`, { "type Item = T": null }),
  ];
}

export const futuresMpscLibrary: Library = [
  ...flavour("", "try_send(&mut self, T)"),
  ...flavour("Unbounded", "unbounded_send(&self, T)"),
  functions(mpsc, {
    [`channel<T>(usize) -> (${mpsc}::Sender<T>, ${mpsc}::Receiver<T>)`]: (
      buffer: bigint,
      call: Call,
    ) => ends(Number(buffer), call),
    [`unbounded<T>() -> (${mpsc}::UnboundedSender<T>, ${mpsc}::UnboundedReceiver<T>)`]: (
      call: Call,
    ) => ends(Infinity, call),
  }),
  ...errorType(`${mpsc}::SendError`),
  ...errorType(`${mpsc}::TrySendError<T>`),
  methods(`${mpsc}::SendError`, errorMethods),
  methods(`${mpsc}::TrySendError<T>`, {
    ...errorMethods,
    "into_inner(self) -> T": ({ item }: Refused) => item?.take(),
    [`into_send_error(self) -> ${mpsc}::SendError`]: withoutItem,
  }),
  ...tryRecvError.library,
  ...recvError.library,
];
