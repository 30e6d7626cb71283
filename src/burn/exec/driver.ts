/** The one loop that runs a program. No producer calls another: it says what it waits for. */
import { located, Panic } from "../../base/errors.js";
import { checkLimit, type Limits } from "../../base/limits.js";
import type { Producer, Stream } from "./stream.js";

interface Demand {
  readonly stream: Stream;
  readonly producer: Producer;
  /** The calls that wait for it. */
  readonly depth: number;
}

/** Advances the producer of the stream that was wanted last, until `root` is satisfied. */
export function drive(root: Stream, limits: Limits): void {
  const demands = [demandOf(root, 0)];
  /** The items that `cycle` has repeated since the program last came nearer to an end. */
  let repeats = 0;
  try {
    while (demands.length > 0) {
      const { stream, producer, depth } = demands[demands.length - 1];
      if (stream.isSatisfied) {
        producer.isRunning = false;
        demands.pop();
        continue;
      }
      const [{ size }, { pace }] = [stream, producer];
      const awaited = producer.advance(stream, depth);
      const isCounted = stream.size > size && demands.at(-2)?.producer.pace === "counts";
      if (!pace || isCounted) repeats = 0;
      else if (pace === "repeats") checkLimit(limits, "ticks", ++repeats);
      checkLimit(limits, "size", stream.unreadCount);
      if (awaited) demands.push(demandOf(awaited, depth + producer.height));
    }
  } catch (error) {
    const span = demands.findLast(({ producer }) => producer.span)?.producer.span;
    throw span ? located(error, span) : error;
  }
}

function demandOf(stream: Stream, depth: number): Demand {
  const { producer } = stream;
  if (!producer) throw new Error("a closed stream is waited for");
  if (producer.isRunning) {
    throw new Panic("a stream waits on itself", undefined, [
      "note: this read needs an item from a producer that is waiting for this read",
    ]);
  }
  producer.isRunning = true;
  return { stream, producer, depth };
}
