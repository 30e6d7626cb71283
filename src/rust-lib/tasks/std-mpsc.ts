/** `std::sync::mpsc`. There is one thread, so a receiver that would block is never woken. */
import { tuple } from "../../datalog/term.js";
import {
  functions,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../rust/library.js";
import { Iter } from "../../rust/runtime/iterator.js";
import type { Value } from "../../rust/runtime/value.js";
import { errorType } from "../std/error.js";
import { err, ok } from "../std/result.js";
import { channel, ChannelError, type Receiver, type Sender } from "./channel.js";
import { unseenDrop } from "./scheduler.js";
import { pending } from "./stream.js";

const mpsc = "std::sync::mpsc";
const [sender, receiver] = [`${mpsc}::Sender<T>`, `${mpsc}::Receiver<T>`];

const closed = new ChannelError("SendError { .. }", "sending on a closed channel");
const ended = new ChannelError("RecvError", "receiving on a closed channel");
const empty = new ChannelError("Empty", "receiving on an empty channel");
const disconnected = new ChannelError("Disconnected", "receiving on a closed channel");

function receive(self: Receiver): Value | undefined {
  const item = self.poll();
  if (item === pending) throw unseenDrop();
  return item;
}

const blockingIter = (self: Receiver) => new Iter({ pull: () => receive(self) });

export const stdMpscLibrary: Library = [
  opaque(sender, { stateful: true, lacks: ["Copy"] }),
  opaque(receiver, { lacks: ["Clone", "Copy"] }),
  functions(mpsc, {
    [`channel<T>() -> (${sender}, ${receiver})`]: ({ run }: Call) => tuple(...channel(run)),
  }),
  methods(sender, {
    [`send(&self, T) -> Result<(), ${mpsc}::SendError<T>>`]: (self: Sender, item: Value) =>
      self.send(item, closed),
  }),
  methods(receiver, {
    [`recv(&self) -> Result<T, ${mpsc}::RecvError>`]: (self: Receiver) => {
      const item = receive(self);
      return item === undefined ? err(ended) : ok(item);
    },
    [`try_recv(&self) -> Result<T, ${mpsc}::TryRecvError>`]: (self: Receiver) =>
      self.tryReceive(disconnected),
    "iter(&self) -> Iter<T>": blockingIter,
    "try_iter(&self) -> Iter<T>": (self: Receiver) =>
      new Iter({ pull: () => self.ready().next().value ?? undefined }),
  }),
  ...[receiver, `&${receiver}`].map((source) =>
    implement(`IntoIterator for ${source}`, {
      "type Item = T": null,
      "type IntoIter = Iter<T>": null,
      into_iter: blockingIter,
    }),
  ),
  ...errorType(`${mpsc}::SendError<T>`),
  ...errorType(`${mpsc}::RecvError`),
  ...errorType(`${mpsc}::TryRecvError`),
  methods(`${mpsc}::TryRecvError`, {
    "const Empty: Self": () => empty,
    "const Disconnected: Self": () => disconnected,
  }),
];
