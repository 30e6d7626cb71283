/** `std::sync::mpsc`. There is one thread, so an end that would block is never woken. */
import { tuple } from "../../datalog/term.js";
import { functions, implement, methods, opaque } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import { Iter } from "../../rust/runtime/iterator.js";
import { unsupported, type Value } from "../../rust/runtime/value.js";
import { err, ok, success } from "../std/result.js";
import type { Duration } from "../std/time.js";
import { errorCases, errorStruct, returning, tryRecvErrorOf } from "./channel-errors.js";
import { channel, Receiver, receiverType, Sender, senderType } from "./channel.js";
import { dropperOf } from "./owning.js";
import { schedulerOf } from "./scheduler.js";
import { pending } from "./stream.js";

const mpsc = "std::sync::mpsc";
const [sender, receiver] = [`${mpsc}::Sender<T>`, `${mpsc}::Receiver<T>`];
const syncSender = `${mpsc}::SyncSender<T>`;

const gone = "sending on a closed channel";
const sendError = errorStruct(`${mpsc}::SendError<T>`, returning("SendError { .. }", gone));
const trySendError = errorCases(`${mpsc}::TrySendError<T>`, {
  Full: returning("TrySendError::Full(..)", "sending on a full channel"),
  Disconnected: returning("TrySendError::Disconnected(..)", gone),
});
const recvError = errorStruct(`${mpsc}::RecvError`, { message: "receiving on a closed channel" });
const tryRecvError = tryRecvErrorOf(mpsc);
const timeoutError = errorCases(`${mpsc}::RecvTimeoutError`, {
  Timeout: { message: "timed out waiting on channel" },
  Disconnected: { message: "channel is empty and sending half is closed" },
});

const isFull = ({ receiver, isClosed }: Sender) =>
  !isClosed && receiver.length >= receiver.capacity;

function send(self: Sender, item: Value): Value {
  if (isFull(self)) unsupported("blocking the only thread on a full channel");
  return self.send(item) ? success : err(sendError.of(undefined, item));
}

function trySend(self: Sender, item: Value): Value {
  if (isFull(self)) return err(trySendError.of("Full", item));
  return self.send(item) ? success : err(trySendError.of("Disconnected", item));
}

function receive(self: Receiver): Value | undefined {
  const item = self.poll();
  return item === pending ? unsupported("blocking the only thread on an empty channel") : item;
}

function receiveWithin(self: Receiver, { nanos }: Duration, { run }: Call): Value {
  if (!self.isReady()) schedulerOf(run).clock.block(nanos);
  return self.tryReceive(timeoutError.of("Timeout"), timeoutError.of("Disconnected"));
}

function bounded(capacity: bigint, call: Call): Value {
  const queue = new Receiver(call.run, dropperOf("T", call), Number(capacity));
  return tuple(new Sender(queue), queue);
}

const blockingIter = (self: Receiver) => new Iter({ pull: () => receive(self) });
const owningIter = (self: Receiver) =>
  Object.assign(blockingIter(self), { drop: () => self.drop() });

export const stdMpscLibrary: Library = [
  opaque(sender, senderType),
  opaque(syncSender, senderType),
  opaque(receiver, receiverType),
  functions(mpsc, {
    [`channel<T>() -> (${sender}, ${receiver})`]: channel,
    [`sync_channel<T>(usize) -> (${syncSender}, ${receiver})`]: bounded,
  }),
  ...[sender, syncSender].map((type) =>
    methods(type, { [`send(&self, T) -> Result<(), ${sendError.path}>`]: send }),
  ),
  methods(syncSender, { [`try_send(&self, T) -> Result<(), ${trySendError.path}>`]: trySend }),
  methods(receiver, {
    [`recv(&self) -> Result<T, ${recvError.path}>`]: (self: Receiver) => {
      const item = receive(self);
      return item === undefined ? err(recvError.of(undefined)) : ok(item);
    },
    [`try_recv(&self) -> Result<T, ${tryRecvError.path}>`]: (self: Receiver) =>
      self.tryReceive(tryRecvError.of("Empty"), tryRecvError.of("Disconnected")),
    [`recv_timeout(&self, Duration) -> Result<T, ${timeoutError.path}>`]: receiveWithin,
    "iter(&self) -> Iter<T>": blockingIter,
    "try_iter(&self) -> Iter<T>": (self: Receiver) => self.readyIter(),
  }),
  ...Object.entries({ [receiver]: owningIter, [`&${receiver}`]: blockingIter }).map(
    ([source, into_iter]) =>
      implement(`IntoIterator for ${source}`, {
        "type Item = T": null,
        "type IntoIter = Iter<T>": null,
        into_iter,
      }),
  ),
  ...[sendError, trySendError, recvError, tryRecvError, timeoutError].flatMap((it) => it.library),
];
