import { limitReached, type Limits } from "../../base/limits.js";
import type { Span } from "../../base/source.js";
import type { Move } from "./move.js";
import { Sink } from "./sink.js";
import { Stream, type Producer } from "./stream.js";

/**
 * A piece of a function's body in progress. It yields a stream to wait for it, a callee or a
 * move to run it, or `"pause"` when it has written the item that was wanted.
 */
export type Routine<Result = void> = Generator<Stream | Callee | Move | "pause", Result, void>;

interface Callee {
  readonly body: Routine<unknown>;
}

/** A call of `main` or of a lazy function. It keeps its own stack, and so uses none of Node's. */
export class Coroutine implements Producer {
  isRunning = false;
  span: Span | undefined;
  /** The output that it was last resumed for. */
  goal: Stream | undefined;
  outputs: readonly Stream[] = [];
  private readonly calls: Routine<unknown>[] = [];
  private move: Move | undefined;

  constructor(private readonly limits: Limits) {}

  get height(): number {
    return this.calls.length;
  }

  get isGreedy(): boolean {
    return this.move?.target instanceof Sink;
  }

  /** Makes it the producer of `outputs`, which `body` must close. Nothing runs yet. */
  prepare(body: Routine, outputs: readonly Stream[]): void {
    this.calls.push(body);
    this.outputs = outputs;
    for (const output of outputs) output.producer = this;
  }

  advance(goal: Stream, depth: number): Stream | undefined {
    const { calls, limits } = this;
    this.goal = goal;
    while (calls.length > 0) {
      if (depth + calls.length > limits.depth) throw limitReached(limits, "depth");
      const stop = this.move?.proceed();
      if (stop) return stop === "pause" ? undefined : stop;
      this.move = undefined;
      const request = calls[calls.length - 1].next();
      if (request.done) calls.pop();
      else if (request.value instanceof Stream) return request.value;
      else if (request.value === "pause") break;
      else if ("body" in request.value) calls.push(request.value.body);
      else this.move = request.value;
    }
    return undefined;
  }
}
