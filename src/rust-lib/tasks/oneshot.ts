/** The channels for one value, of tokio and of `futures`. */
import { tuple } from "../../datalog/term.js";
import { functions, implement, methods, opaque } from "../../rust/library.js";
import type { Call, Library, Table } from "../../rust/library.js";
import { Future } from "../../rust/runtime/future.js";
import { unit, type Place, type Value } from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "../std/error.js";
import { none, some } from "../std/option.js";
import { err, ok, success } from "../std/result.js";
import { errorCases, errorStruct } from "./channel-errors.js";
import { Receiver, receiverType, Sender } from "./channel.js";
import { when } from "./future.js";
import { dropperOf } from "./owning.js";
import { pending } from "./stream.js";

class Reply extends Future {
  constructor(
    readonly queue: Receiver,
    unanswered: Value,
  ) {
    super(function* (run) {
      const item = yield* queue.next(run);
      return item === undefined ? err(unanswered) : ok(item);
    });
  }

  override touch(): void {
    this.queue.touch();
  }

  override drop(): void {
    super.drop();
    this.queue.drop();
  }
}

function send(self: Sender, item: Value): Value {
  const isSent = self.send(item);
  self.drop();
  return isSent ? success : err(item);
}

const isClosed = (self: Sender) => (self.receiver.touch(), self.isClosed);

function closed(self: Place<Sender>): Future {
  return when(
    () => self.get().isClosed,
    () => unit,
  );
}

function oneshot(module: string, error: [string, Value], sending: Table, receiving: Table) {
  const [sender, receiver] = [`${module}::Sender<T>`, `${module}::Receiver<T>`];
  return [
    opaque(sender, receiverType),
    opaque(receiver, receiverType),
    functions(module, {
      [`channel<T>() -> (${sender}, ${receiver})`]: (call: Call) => {
        const queue = new Receiver(call.run, dropperOf("T", call), 1);
        return tuple(new Sender(queue), new Reply(queue, error[1]));
      },
    }),
    methods(sender, { "send(self, T) -> Result<(), T>": send, ...sending }),
    methods(receiver, {
      "close(&mut self)": (self: Place<Reply>) => self.get().queue.close(),
      ...receiving,
    }),
    implement(`Future for ${receiver}`, { [`type Output = Result<T, ${error[0]}>`]: null }),
  ];
}

const [ofTokio, ofFutures] = ["tokio::sync::oneshot", "futures::channel::oneshot"];
const recvError = `${ofTokio}::error::RecvError`;
const tryRecvError = errorCases(`${ofTokio}::error::TryRecvError`, {
  Empty: { message: "channel empty" },
  Closed: { message: "channel closed" },
});
const canceled = errorStruct(`${ofFutures}::Canceled`, { message: "oneshot canceled" });

export const oneshotLibrary: Library = [
  ...errorType(recvError),
  ...tryRecvError.library,
  ...oneshot(
    ofTokio,
    [recvError, new LibraryError("channel closed", privateData("RecvError", [unit]))],
    { "is_closed(&self) -> bool": isClosed, "async closed(&mut self)": closed },
    {
      [`try_recv(&mut self) -> Result<T, ${tryRecvError.path}>`]: (self: Place<Reply>) =>
        self.get().queue.tryReceive(tryRecvError.of("Empty"), tryRecvError.of("Closed")),
    },
  ),
  ...canceled.library,
  ...oneshot(
    ofFutures,
    [canceled.path, canceled.of(undefined)],
    { "is_canceled(&self) -> bool": isClosed, "async cancellation(&mut self)": closed },
    {
      [`try_recv(&mut self) -> Result<Option<T>, ${canceled.path}>`]: (self: Place<Reply>) => {
        const item = self.get().queue.poll();
        if (item === undefined) return err(canceled.of(undefined));
        return ok(item === pending ? none : some(item));
      },
    },
  ),
];
