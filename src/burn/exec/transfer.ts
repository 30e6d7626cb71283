/** How a coroutine reads and writes streams. */
import { Coroutine, type Routine } from "./coroutine.js";
import type { Frame } from "./frame.js";
import { Move } from "./move.js";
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
  const items = stream.unreadItems();
  stream.moveTo(stream.size);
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
  frame.machine.sizes.check(target);
  return target === frame.coroutine.goal && target.isSatisfied;
}

/** `source -> target` */
export function* move(frame: Frame, source: Stream, target: Stream): Routine {
  const rest = beginMove(frame, source, target);
  if (rest instanceof Move) yield rest;
  else yield* rest;
}

export function beginMove(frame: Frame, source: Stream, target: Stream): Move | Routine {
  const isStreaming = target instanceof Sink || (isBeingWritten(target) && source !== target);
  return isStreaming ? new Move(frame, source, target) : moveWhole(frame, source, target);
}

/** The source is read to its end first, so that `f(s) -> s` does not feed on its own results. */
function* moveWhole(frame: Frame, source: Stream, target: Stream): Routine {
  for (const item of yield* drain(source)) write(frame, item, target);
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
