/** The channels that are sinks: `futures::channel::mpsc`, and tokio's behind a `PollSender`. */
import { tuple } from "../../datalog/term.js";
import {
  functions,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../rust/library.js";
import type { Place, Value } from "../../rust/runtime/value.js";
import { errorType } from "../std/error.js";
import { identity } from "../std/mem.js";
import { err } from "../std/result.js";
import { channel, Receiver, Sender, unshownError } from "./channel.js";
import type { Sink } from "./sink.js";

const mpsc = "futures::channel::mpsc";
const tried = `Result<(), ${mpsc}::TrySendError<T>>`;

/** Each sender has one place of its own, beyond the buffer. */
class ReceiverWithPlaces extends Receiver {
  override get isFull(): boolean {
    return this.length >= this.capacity + this.senders;
  }
}

function bounded(buffer: bigint, { run }: Call): Value {
  const receiver = new ReceiverWithPlaces(run, Number(buffer));
  return tuple(new Sender(receiver), receiver);
}

export function trySend(sender: Sink, item: Value): Value {
  return sender.hasRoom() ? sender.accept(item) : err(unshownError);
}

function flavour(prefix: string): Library {
  const [sender, receiver] = [`${mpsc}::${prefix}Sender<T>`, `${mpsc}::${prefix}Receiver<T>`];
  return [
    opaque(sender, { stateful: true, lacks: ["Copy"] }),
    opaque(receiver, { lacks: ["Clone", "Copy"] }),
    implement(`Sink<T> for ${sender}`, { [`type Error = ${mpsc}::SendError`]: null }),
    implement(`Stream for ${receiver}`, { "type Item = T": null }),
  ];
}

export const futuresMpscLibrary: Library = [
  ...flavour(""),
  ...flavour("Unbounded"),
  ...errorType(`${mpsc}::SendError`),
  ...errorType(`${mpsc}::TrySendError<T>`),
  functions(mpsc, {
    [`channel<T>(usize) -> (${mpsc}::Sender<T>, ${mpsc}::Receiver<T>)`]: bounded,
    [`unbounded<T>() -> (${mpsc}::UnboundedSender<T>, ${mpsc}::UnboundedReceiver<T>)`]: ({
      run,
    }: Call) => tuple(...channel(run)),
  }),
  methods(`${mpsc}::Sender<T>`, {
    [`try_send(&mut self, T) -> ${tried}`]: (self: Place<Sender>, item: Value) =>
      trySend(self.get(), item),
  }),
  methods(`${mpsc}::UnboundedSender<T>`, { [`unbounded_send(&self, T) -> ${tried}`]: trySend }),

  opaque("tokio_util::sync::PollSender<T>", { stateful: true, lacks: ["Copy"] }),
  methods("PollSender<T>", { "new(tokio::sync::mpsc::Sender<T>) -> Self": identity }),
  ...errorType("tokio_util::sync::PollSendError<T>"),
  implement("Sink<T> for PollSender<T>", { "type Error = PollSendError<T>": null }),
];
