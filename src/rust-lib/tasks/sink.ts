/** `Sink` and `SinkExt`. What a sink takes is passed on at once, so a flush has nothing to do. */
import { resumable, type Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { implement, reexport, trait, type Library } from "../../rust/library.js";
import { pointee, unsupported, type Data, type Value } from "../../rust/runtime/value.js";
import { payload } from "../std/option.js";
import { isOk, success } from "../std/result.js";
import { deferred, until } from "./future.js";
import { asStream } from "./stream.js";

export interface Sink {
  hasRoom(): boolean;
  /** Gives a `Result`. The caller has checked for room. */
  accept(item: Value): Data;
  close(): void;
}

/** The sink that a value is, or points to. */
export function asSink(value: Value): Sink {
  const sink = pointee(value);
  const isSink = typeof sink === "object" && "hasRoom" in sink;
  return isSink ? (sink as unknown as Sink) : unsupported("a hand-written sink");
}

export function* sendTo(sink: Sink, item: Value): Steps<Data> {
  yield* until(() => sink.hasRoom());
  return sink.accept(item);
}

function* sendAll(sink: Sink, results: Value, run: Run): Steps {
  for (let next; (next = (yield* asStream(results).next(run)) as Data | undefined);) {
    const result = isOk(next) ? yield* sendTo(sink, payload(next)) : next;
    if (!isOk(result)) return result;
  }
  return success;
}

export const send = (self: Value, item: Value) => resumable(() => sendTo(asSink(self), item));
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
    [`async send(&mut self, I) -> ${outcome}`]: send,
    [`async feed(&mut self, I) -> ${outcome}`]: send,
    [`async send_all<S>(&mut self, &mut S) -> ${outcome} where S: Stream<Item = Result<I, <Self as ${sink}<I>>::Error>>`]:
      (self: Value, results: Value) => resumable((run) => sendAll(asSink(self), results, run)),
    [`async flush(&mut self) -> ${outcome}`]: () => deferred(() => success),
    [`async close(&mut self) -> ${outcome}`]: (self: Value) =>
      deferred(() => {
        asSink(self).close();
        return success;
      }),
  }),
  implement(`futures::sink::SinkExt<I> for S where S: ${sink}<I>`),
  reexport("futures::Sink", sink),
  reexport("futures::SinkExt", "futures::sink::SinkExt"),
];
