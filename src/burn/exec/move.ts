import type { Frame } from "./frame.js";
import { Sink } from "./sink.js";
import type { Item, Stream } from "./stream.js";
import { write } from "./transfer.js";

/**
 * A move that goes item by item. Its coroutine runs it from the top of the stack, so that an item
 * does not wake every generator on the way to the statement.
 */
export class Move {
  constructor(
    private readonly frame: Frame,
    private readonly source: Stream,
    readonly target: Stream,
  ) {}

  /** Goes on until it must wait for a stream or pause. At its end it gives nothing. */
  proceed(): Stream | "pause" | undefined {
    const { frame, source, target } = this;
    if (target instanceof Sink) {
      frame.machine.run.step();
      frame.machine.run.witness?.locate(frame.coroutine);
      while (source.hasItem) target.append(source.take() as Item);
    }
    while (source.hasItem) {
      frame.machine.run.step();
      if (write(frame, source.take(), target)) return "pause";
    }
    return source.awaited(source.position);
  }
}
