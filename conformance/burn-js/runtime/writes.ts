// The forms of `->` that write to a stream.
import { stream, type Item, type Steps, type Stream } from "./stream.js";

/** Tells whether the writer must now pause. */
export function append(item: Item | undefined, target: Stream | undefined): boolean {
  if (item === undefined || target === undefined) return false;
  target.write(item);
  return target.isOwnOutput;
}

export function* move(from: Stream | undefined, to: Stream | undefined): Steps {
  const [source, target] = [stream(from), stream(to)];
  if (target.sink || (target.producer?.isWriting && source !== target)) {
    for (let item; (item = source.next()) !== undefined;) if (append(item, target)) yield;
  } else {
    for (const item of source.take()) target.write(item);
  }
}

/** The end of a lazy call. */
export function* deliver(results: readonly (Stream | undefined)[], outputs: Stream[]): Steps {
  for (const [index, output] of outputs.entries()) {
    if (results[index] !== output) yield* move(results[index], output);
  }
}

/** Runs steps where there is no lazy call to pause. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
