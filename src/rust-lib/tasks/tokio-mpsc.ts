/** `tokio::sync::mpsc`, and the wrappers that make streams of its receivers. */
import { tuple } from "../../datalog/term.js";
import {
  functions,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
  type Table,
} from "../../rust/library.js";
import { resumable } from "../../rust/runtime/future.js";
import { panic, type Place, type Value } from "../../rust/runtime/value.js";
import { errorType } from "../std/error.js";
import { identity } from "../std/mem.js";
import { err } from "../std/result.js";
import { channel, ChannelError, type Receiver, type Sender } from "./channel.js";
import { nextOf } from "./combinators.js";
import { until } from "./future.js";
import { schedulerOf } from "./scheduler.js";

const mpsc = "tokio::sync::mpsc";
const sendResult = `Result<(), ${mpsc}::error::SendError<T>>`;
const tryRecvError = `${mpsc}::error::TryRecvError`;

const closed = new ChannelError("SendError { .. }", "channel closed");
const empty = new ChannelError("Empty", "receiving on an empty channel");
const disconnected = new ChannelError("Disconnected", "receiving on a closed channel");
const tryClosed = new ChannelError('"Closed(..)"', "channel closed");
const tryFull = new ChannelError('"Full(..)"', "no available capacity");

const close = (self: Place<Receiver>) => self.get().drop();

const senderMethods: Table = {
  "same_channel(&self, &Self) -> bool": (a: Sender, b: Sender) => a.receiver === b.receiver,
};

const receiverMethods: Table = {
  "async recv(&mut self) -> Option<T>": (self: Place<Receiver>) => nextOf(self),
  [`try_recv(&mut self) -> Result<T, ${tryRecvError}>`]: (self: Place<Receiver>) =>
    self.get().tryReceive(disconnected),
  "len(&self) -> usize": ({ length }: Receiver) => BigInt(length),
  "is_empty(&self) -> bool": ({ length }: Receiver) => length === 0,
  "close(&mut self)": close,
};

const boundedSenderMethods: Table = {
  [`async send(&self, T) -> ${sendResult}`]: (self: Sender, item: Value) =>
    resumable(function* (run) {
      const room = { isReady: () => self.hasRoom() };
      schedulerOf(run).assumedOpen.add(room);
      yield* until(room.isReady);
      schedulerOf(run).assumedOpen.delete(room);
      return self.send(item, closed);
    }),
  [`try_send(&self, T) -> Result<(), ${mpsc}::error::TrySendError<T>>`]: (
    self: Sender,
    item: Value,
  ) => (self.hasRoom() ? self.send(item, tryClosed) : err(tryFull)),
  "capacity(&self) -> usize": ({ receiver }: Sender) => BigInt(receiver.capacity - receiver.length),
  "max_capacity(&self) -> usize": ({ receiver }: Sender) => BigInt(receiver.capacity),
};

function bounded(capacity: bigint, { run }: Call): Value {
  if (capacity === 0n) panic("mpsc bounded channel requires buffer > 0");
  return tuple(...channel(run, Number(capacity)));
}

/** A wrapper is held as the receiver that it wraps. */
function flavour(prefix: string, ownMethods: Table): Library {
  const [sender, receiver] = [`${mpsc}::${prefix}Sender<T>`, `${mpsc}::${prefix}Receiver<T>`];
  const wrapper = `tokio_stream::wrappers::${prefix}ReceiverStream<T>`;
  return [
    opaque(sender, { stateful: true, lacks: ["Copy"] }),
    methods(sender, { ...senderMethods, ...ownMethods }),
    opaque(receiver, { lacks: ["Clone", "Copy"] }),
    methods(receiver, receiverMethods),
    opaque(wrapper, { lacks: ["Clone", "Copy"] }),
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
    [`send(&self, T) -> ${sendResult}`]: (self: Sender, item: Value) => self.send(item, closed),
  }),
  functions(mpsc, {
    [`channel<T>(usize) -> (${mpsc}::Sender<T>, ${mpsc}::Receiver<T>)`]: bounded,
    "unbounded_channel<T>() -> (UnboundedSender<T>, UnboundedReceiver<T>)": ({ run }: Call) =>
      tuple(...channel(run)),
  }),
  ...errorType(`${mpsc}::error::SendError<T>`),
  ...errorType(`${mpsc}::error::TrySendError<T>`),
  ...errorType(tryRecvError),
  methods(tryRecvError, {
    "const Empty: Self": () => empty,
    "const Disconnected: Self": () => disconnected,
  }),
];
