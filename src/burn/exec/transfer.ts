/** How a coroutine reads and writes streams. */
import { checkLimit } from "../../base/limits.js";
import { Coroutine, type Routine } from "./coroutine.js";
import type { Frame } from "./frame.js";
import { Sink } from "./sink.js";
import { streamOf, type Item, type Stream, type Value } from "./stream.js";

export function* peek(stream: Stream): Routine<Value> {
  while (stream.mustWaitFor(stream.position)) yield stream;
  return stream.itemAt(stream.position) ?? null;
}

export function* next(stream: Stream): Routine<Value> {
  while (stream.mustWaitFor(stream.position)) yield stream;
  return stream.take();
}

/** Runs a stream's producer to its end. */
export function* complete(stream: Stream): Routine<Stream> {
  while (stream.mustWaitFor(Infinity)) yield stream;
  return stream;
}

/** Consumes all of a stream. */
export function* drain(stream: Stream): Routine<Item[]> {
  yield* complete(stream);
  const items: Item[] = [];
  for (let item = stream.take(); item !== null; item = stream.take()) items.push(item);
  return items;
}

/** `item -> target`. Says whether the coroutine has written what was wanted, and must pause. */
export function write(frame: Frame, item: Value, target: Stream): boolean {
  if (item === null) return false;
  // A file must stay open for whoever takes it out of the stream again.
  if (item instanceof Sink && item.kind === "file") item.retain();
  frame.machine.run.witness?.locate(frame.coroutine);
  if (isBeingWritten(target)) target.give(item);
  else target.append(item);
  checkLimit(frame.machine.run.limits, "size", target.unreadCount);
  return target === frame.coroutine.goal && target.isSatisfied;
}

/** `source -> target` */
export function* move(frame: Frame, source: Stream, target: Stream): Routine {
  const isStreaming = target instanceof Sink || (isBeingWritten(target) && source !== target);
  if (isStreaming) {
    for (let item = yield* next(source); item !== null; item = yield* next(source)) {
      frame.machine.run.step();
      if (write(frame, item, target)) yield "pause";
    }
  } else {
    // The source is read to its end first, so that `f(s) -> s` does not feed on its own results.
    for (const item of yield* drain(source)) write(frame, item, target);
  }
}

/** If `return` or `=` put another stream in the variable of a lazy call's output, moves it there. */
export function* deliver(frame: Frame): Routine {
  for (const [i, slot] of frame.callee.outputs.entries()) {
    const [result, output] = [frame.get(slot), frame.coroutine.outputs[i]];
    if (result !== output) yield* move(frame, streamOf(result), output);
    frame.set(slot, output);
  }
}

/** Is it the output of a lazy call that is running, or that waits for the code that is? */
function isBeingWritten({ producer }: Stream): boolean {
  return producer instanceof Coroutine && producer.isRunning;
}
