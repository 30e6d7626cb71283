/** `Sink` and `SinkExt`. */
import { resumable, type Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { implement, reexport, trait, type Call, type Library } from "../../rust/library.js";
import { pointee, unsupported, type Data, type Value } from "../../rust/runtime/value.js";
import { payload } from "../std/option.js";
import { isOk, success } from "../std/result.js";
import { dropperOf, Held, hold, owning } from "./owning.js";
import { asStream, pending } from "./stream.js";

/** The methods of the trait, each of which gives a `Result`. One that is left out does nothing. */
export interface Sink {
  /** `poll_ready`. */
  makeRoom?(): Steps<Data>;
  /** `start_send`. The caller has made room. */
  accept(item: Value): Data;
  flush?(): Steps<Data>;
  close?(): Steps<Data> | void;
}

/** The sink that a value is, or points to. */
export function asSink(value: Value): Sink {
  const sink = pointee(value);
  const isSink = typeof sink === "object" && "accept" in sink;
  return isSink ? (sink as unknown as Sink) : unsupported("a hand-written sink");
}

export function* orSuccess(steps: Steps<Data> | void): Steps<Data> {
  return steps ? yield* steps : success;
}

export function* feed(sink: Sink, item: Held): Steps<Data> {
  const room = yield* orSuccess(sink.makeRoom?.());
  return isOk(room) ? sink.accept(item.take()) : room;
}

function* send(sink: Sink, item: Held): Steps<Data> {
  const fed = yield* feed(sink, item);
  return isOk(fed) ? yield* orSuccess(sink.flush?.()) : fed;
}

/** It flushes whenever the stream has nothing more to give. */
function* sendAll(sink: Sink, results: Value, call: Call, run: Run): Steps {
  const stream = asStream(results);
  for (;;) {
    run.step();
    let next = stream.poll();
    if (next === pending) {
      const flushed = yield* orSuccess(sink.flush?.());
      if (!isOk(flushed)) return flushed;
      next = yield* stream.next(run);
    }
    if (next === undefined) return yield* orSuccess(sink.flush?.());
    if (!isOk(next)) return next;
    const item = new Held(payload(next), dropperOf("I", call));
    const fed = yield* feed(sink, item);
    item.drop();
    if (!isOk(fed)) return fed;
  }
}

function giving(steps: (sink: Sink, item: Held) => Steps) {
  return (self: Value, item: Value, call: Call) => {
    const held = hold(item, "I", call);
    return owning([held], () => steps(asSink(self), held));
  };
}

const sink = "futures::sink::Sink";
const outcome = `Result<(), <Self as ${sink}<I>>::Error>`;

export const sinkLibrary: Library = [
  trait(`${sink}<I>`, { "type Error": null }),
  ...["&mut S", "Box<S>", "Pin<S>"].map((pointer) =>
    implement(`${sink}<I> for ${pointer} where S: ${sink}<I>`, {
      [`type Error = <S as ${sink}<I>>::Error`]: null,
    }),
  ),
  trait(`futures::sink::SinkExt<I>: ${sink}<I>`, {
    [`async send(&mut self, I) -> ${outcome}`]: giving(send),
    [`async feed(&mut self, I) -> ${outcome}`]: giving(feed),
    [`async send_all<S>(&mut self, &mut S) -> ${outcome} where S: Stream<Item = Result<I, <Self as ${sink}<I>>::Error>>`]:
      (self: Value, results: Value, call: Call) =>
        resumable((run) => sendAll(asSink(self), results, call, run)),
    [`async flush(&mut self) -> ${outcome}`]: (self: Value) =>
      resumable(() => orSuccess(asSink(self).flush?.())),
    [`async close(&mut self) -> ${outcome}`]: (self: Value) =>
      resumable(() => orSuccess(asSink(self).close?.())),
  }),
  implement(`futures::sink::SinkExt<I> for S where S: ${sink}<I>`),
  reexport("futures::Sink", sink),
  reexport("futures::SinkExt", "futures::sink::SinkExt"),
];
