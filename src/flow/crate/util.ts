/** The crate's `util` module. */
import { enumeration, functions } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { joined } from "../../rust/runtime/shuffle.js";
import { panic, type Sequence, type Value } from "../../rust/runtime/value.js";
import { channel } from "../../rust-lib/tasks/channel.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { asStream, pending, streamFrom } from "../../rust-lib/tasks/stream.js";

const collecting = "where S: Stream, C: FromIterator<S::Item>";

function collect(items: Sequence, call: Call): Value {
  const fromIter = call.resolve("<C as FromIterator<S::Item>>::from_iter::<Vec<S::Item>>");
  return fromIter(items);
}

function collectReady(stream: Value, call: Call): Value {
  if (schedulerOf(call.run).current("runtime")) {
    panic(
      "Calling `collect_ready` from an async runtime may cause incorrect results, use `collect_ready_async` instead.",
    );
  }
  return collect(asStream(stream).takeReady(), call);
}

/** Lets the other tasks run between rounds, and stops after a round that brings nothing. */
function* collectReadyAsync(stream: Value, call: Call): Steps {
  const rounds: Sequence[] = [];
  yield* schedulerOf(call.run).yieldNow();
  do {
    rounds.push(asStream(stream).takeReady());
    yield* schedulerOf(call.run).yieldNow();
  } while (rounds[rounds.length - 1].size > 0);
  return collect(joined(rounds), call);
}

/** Is pending once after each `size` polls, and ready again at once. */
function batches(source: Value, size: bigint): Value {
  const items = iterate(source);
  let polls = 0n;
  function poll() {
    if (polls++ < size) return items.pull();
    polls = 0n;
    return pending;
  }
  return streamFrom([], poll, () => true);
}

export function utilLibrary(crate: string): Library {
  return [
    functions(`${crate}::util`, {
      "unbounded_channel<T>() -> (UnboundedSender<T>, UnboundedReceiverStream<T>)": channel,
      "ready_iter<S>(S) -> impl Iterator<Item = S::Item> where S: Stream": (stream: Value) =>
        asStream(stream).readyIter(),
      [`collect_ready<C, S>(S) -> C ${collecting}`]: collectReady,
      [`async collect_ready_async<C, S>(S) -> C ${collecting}`]: (stream: Value, call: Call) =>
        resumable(() => collectReadyAsync(stream, call)),
      "iter_batches_stream<I>(I, usize) -> impl Stream<Item = I::Item> where I: IntoIterator":
        batches,
    }),
  ];
}

/** The items of the operators that take `'mutable`. */
export function persistenceLibrary(crate: string): Library {
  const lacks = ["Clone", "Copy", "Debug", "Default", "Display", "PartialEq"];
  return [
    enumeration(`${crate}::util::Persistence<T>`, { Persist: ["T"], Delete: ["T"] }, { lacks }),
    enumeration(
      `${crate}::util::PersistenceKeyed<K, V>`,
      { Persist: ["K", "V"], Delete: ["K"] },
      { lacks },
    ),
  ];
}
