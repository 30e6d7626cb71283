/** `tokio::sync::watch`: one value, whose receivers hear that it has changed. */
import { tuple } from "../../datalog/term.js";
import { functions, implement, methods, opaque } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import type { Dropper } from "../../rust/runtime/drop.js";
import { resumable } from "../../rust/runtime/future.js";
import { Native, Slot, unit, unsupported } from "../../rust/runtime/value.js";
import type { Callable, Place, Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { errorType, LibraryError, privateData } from "../std/error.js";
import { err, ok, success } from "../std/result.js";
import { errorStruct, returning } from "./channel-errors.js";
import { senderType } from "./channel.js";
import { until } from "./future.js";
import { dropperOf, OnDrop } from "./owning.js";
import { schedulerOf } from "./scheduler.js";

const watch = "tokio::sync::watch";
const sendError = errorStruct(
  `${watch}::error::SendError<T>`,
  returning("SendError { .. }", "channel closed"),
);
const closed = new LibraryError("channel closed", privateData("RecvError", [unit]));

class Watched {
  version = 0;
  borrows = 0;
  readonly ends = { senders: 0, receivers: 0 };

  constructor(
    readonly value: Slot,
    readonly run: Run,
    readonly dropValue?: Dropper,
  ) {}

  change(action: (place: Place) => void): void {
    if (this.borrows > 0) unsupported("blocking the only thread on a borrowed `watch`");
    action(this.value);
    this.version++;
    schedulerOf(this.run).noticeWaking();
  }

  replace(value: Value): Value {
    const old = this.value.get();
    this.change((place) => place.set(value));
    return old;
  }

  borrow(): Value {
    this.borrows++;
    return Object.assign(new OnDrop(() => this.borrows--), { value: this.value.get() });
  }
}

class End extends Native {
  constructor(
    readonly shared: Watched,
    private readonly side: "senders" | "receivers",
    /** The last version that a receiver has seen. */
    public seen = shared.version,
  ) {
    super();
    shared.ends[side]++;
  }

  override clone(): End {
    return new End(this.shared, this.side, this.seen);
  }

  override drop(): void {
    const { ends, dropValue, value, run } = this.shared;
    if (--ends[this.side] > 0) return;
    schedulerOf(run).noticeWaking();
    if (ends.senders + ends.receivers === 0) dropValue?.(value.get());
  }
}

function send({ shared }: End, value: Value): Value {
  if (shared.ends.receivers === 0) return err(sendError.of(undefined, value));
  const old = shared.replace(value);
  shared.dropValue?.(old);
  return success;
}

function changed(self: Place<End>): Value {
  const end = self.get();
  const { shared } = end;
  return resumable(function* (run) {
    yield* until(() => end.seen !== shared.version || shared.ends.senders === 0);
    yield* schedulerOf(run).cooperate();
    if (end.seen === shared.version) return err(closed);
    end.seen = shared.version;
    return success;
  });
}

const [sender, receiver, borrowed] = ["Sender", "Receiver", "Ref"].map(
  (it) => `${watch}::${it}<T>`,
);
const recvError = `${watch}::error::RecvError`;

export const watchLibrary: Library = [
  opaque(sender, senderType),
  opaque(receiver, senderType),
  opaque(borrowed, { drops: true, lacks: ["Clone", "Copy", "Debug", "Display"] }),
  implement(`Deref for ${borrowed}`, {
    "type Target = T": null,
    deref: ({ value }: { value: Value }) => value,
  }),
  ...sendError.library,
  ...errorType(recvError),
  functions(watch, {
    [`channel<T>(T) -> (${sender}, ${receiver})`]: (value: Value, call: Call) => {
      const shared = new Watched(new Slot(value), call.run, dropperOf("T", call));
      return tuple(new End(shared, "senders"), new End(shared, "receivers"));
    },
  }),
  methods(sender, {
    [`send(&self, T) -> Result<(), ${sendError.path}>`]: send,
    "send_replace(&self, T) -> T": ({ shared }: End, value: Value) => shared.replace(value),
    "send_modify(&self, impl FnOnce(&mut T))": ({ shared }: End, modify: Callable) =>
      shared.change(modify),
    [`borrow(&self) -> ${borrowed}`]: ({ shared }: End) => shared.borrow(),
    [`subscribe(&self) -> ${receiver}`]: ({ shared }: End) => new End(shared, "receivers"),
    "receiver_count(&self) -> usize": ({ shared }: End) => BigInt(shared.ends.receivers),
    "is_closed(&self) -> bool": ({ shared }: End) => shared.ends.receivers === 0,
  }),
  methods(receiver, {
    [`borrow(&self) -> ${borrowed}`]: ({ shared }: End) => shared.borrow(),
    [`borrow_and_update(&mut self) -> ${borrowed}`]: (self: Place<End>) => {
      const end = self.get();
      end.seen = end.shared.version;
      return end.shared.borrow();
    },
    [`has_changed(&self) -> Result<bool, ${recvError}>`]: ({ shared, seen }: End) =>
      shared.ends.senders === 0 ? err(closed) : ok(seen !== shared.version),
    [`async changed(&mut self) -> Result<(), ${recvError}>`]: changed,
  }),
];
