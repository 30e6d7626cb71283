/** The crate's `util::unsync` channels. Their errors are tokio's. */
import { tuple } from "../../datalog/term.js";
import { isSome, none, payload, some } from "../../rust-lib/std/option.js";
import { err, isOk, success } from "../../rust-lib/std/result.js";
import { Receiver, receiverType, Sender, senderType } from "../../rust-lib/tasks/channel.js";
import { dropperOf, hold, owning } from "../../rust-lib/tasks/owning.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { asSink, orSuccess, type Sink } from "../../rust-lib/tasks/sink.js";
import { nextOf } from "../../rust-lib/tasks/stream.js";
import { sendError, trySendError } from "../../rust-lib/tasks/tokio-mpsc.js";
import { functions, implement, methods, opaque, reexport } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import type { Steps } from "../../rust/runtime/future.js";
import { panic, pointee, unsupported, type Data, type Value } from "../../rust/runtime/value.js";

/** An item that is received wakes the sender that began to wait last. */
class UnsyncReceiver extends Receiver {
  readonly waiting: { isWoken: boolean }[] = [];

  protected override madeRoom(): void {
    const waiter = this.waiting.pop();
    if (!waiter) return;
    waiter.isWoken = true;
    schedulerOf(this.run).noticeWaking();
  }
}

class UnsyncSender extends Sender<UnsyncReceiver> implements Sink {
  get isFull(): boolean {
    return !this.isClosed && this.receiver.length >= this.receiver.capacity;
  }

  *makeRoom(): Steps<Data> {
    while (this.isFull) {
      const waiter = { isWoken: false };
      this.receiver.waiting.push(waiter);
      try {
        yield () => waiter.isWoken || this.isClosed;
      } finally {
        // The crate would spend a wake on it, and whether that is lost depends on its task.
        if (!waiter.isWoken) this.receiver.waiting.splice(this.receiver.waiting.indexOf(waiter), 1);
      }
    }
    return this.isClosed ? err(trySendError.of("Closed", none)) : success;
  }

  accept(item: Value): Data {
    return this.send(item) ? success : err(trySendError.of("Closed", some(item)));
  }

  close(): void {
    this.drop();
  }
}

/** A sender may also be the sink of many TCP peers, which is never full or closed. */
function send(self: Value, item: Value, call: Call): Value {
  const [sink, held] = [asSink(self), hold(item, "T", call)];
  return owning([held], function* () {
    const hasRoom = isOk(yield* orSuccess(sink.makeRoom?.()));
    return hasRoom ? sink.accept(held.take()) : err(sendError.of(undefined, held.take()));
  });
}

function trySend(self: Value, item: Value): Value {
  if (self instanceof UnsyncSender && (self.isFull || self.isClosed))
    return err(trySendError.of(self.isFull ? "Full" : "Closed", item));
  return asSink(self).accept(item);
}

function close(self: Value): void {
  const end = pointee(self);
  if (end instanceof Receiver) end.close();
  else if (end instanceof Sender) end.drop();
  else unsupported("closing the channel of TCP peers");
}

function ends(capacity: number, call: Call): Value {
  if (capacity === 0) panic("Capacity cannot be zero.");
  const receiver = new UnsyncReceiver(call.run, dropperOf("T", call), capacity);
  return tuple(new UnsyncSender(receiver), receiver);
}

function perhapsBounded(capacity: Value, call: Call): Value {
  return ends(isSome(capacity) ? Number(payload(capacity)) : Infinity, call);
}

export function unsyncLibrary(util: string): Library {
  const [mpsc, errors] = [`${util}::unsync::mpsc`, "tokio::sync::mpsc::error"];
  const [sender, receiver] = [`${mpsc}::Sender<T>`, `${mpsc}::Receiver<T>`];
  const both = `(${sender}, ${receiver})`;
  return [
    opaque(sender, senderType),
    opaque(receiver, receiverType),
    ...["SendError", "TrySendError"].map((it) => reexport(`${mpsc}::${it}`, `${errors}::${it}`)),
    methods(sender, {
      [`async send(&self, T) -> Result<(), ${sendError.path}>`]: send,
      [`try_send(&self, T) -> Result<(), ${trySendError.path}>`]: trySend,
      "close_this_sender(&mut self)": close,
      "is_closed(&self) -> bool": (self: Value) => self instanceof Sender && self.isClosed,
    }),
    methods(receiver, { "async recv(&mut self) -> Option<T>": nextOf, "close(&mut self)": close }),
    implement(`Sink<T> for ${sender}`, {
      [`type Error = ${errors}::TrySendError<Option<T>>`]: null,
    }),
    implement(`Stream for ${receiver}`, { "type Item = T": null }),
    functions(mpsc, {
      [`channel<T>(Option<NonZeroUsize>) -> ${both}`]: perhapsBounded,
      [`bounded<T>(usize) -> ${both}`]: (capacity: bigint, call: Call) =>
        ends(Number(capacity), call),
      [`unbounded<T>() -> ${both}`]: (call: Call) => ends(Infinity, call),
    }),
    functions(util, { [`unsync_channel<T>(Option<NonZeroUsize>) -> ${both}`]: perhapsBounded }),
  ];
}
