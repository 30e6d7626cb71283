/** The one loop that runs a program. No producer calls another: it says what it waits for. */
import { located, Panic } from "../../base/errors.js";
import { checkLimit, type Limits } from "../../base/limits.js";
import type { Sizes } from "./sizes.js";
import type { Producer, Stream } from "./stream.js";

interface Demand {
  readonly stream: Stream;
  readonly producer: Producer;
  /** The calls that wait for it. */
  readonly depth: number;
}

/** Advances the producer of the stream that was wanted last, until `root` is satisfied. */
export function drive(root: Stream, limits: Limits, sizes: Sizes): void {
  const demands = [demandOf(root, 0)];
  /** The items that `cycle` has repeated since the program last came nearer to an end. */
  let repeats = 0;
  let isGreedy = false;
  try {
    while (demands.length > 0) {
      const { stream, producer, depth } = demands[demands.length - 1];
      if (stream.isSatisfied) {
        producer.isRunning = false;
        demands.pop();
        continue;
      }
      const { size } = stream;
      const { pace } = producer;
      const awaited = producer.advance(stream, depth, isGreedy || stream.wanted === Infinity);
      isGreedy = awaited !== undefined && producer.isGreedy === true;
      const hasGrown = stream.size > size;
      const mayReset = hasGrown && (repeats > 0 || pace === "repeats");
      if (!pace || (mayReset && demands.at(-2)?.producer.pace === "counts")) repeats = 0;
      else if (pace === "repeats") checkLimit(limits, "ticks", ++repeats);
      if (hasGrown) sizes.check(stream);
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
