/** A future is a generator, which yields what it waits for. */
import type { Run } from "../../world/run.js";
import { unwind } from "./drop.js";
import { Native, pointee, unsupported, type Value } from "./value.js";

/** Whether a wait is over. It runs none of the program's code. */
export type Condition = () => boolean;
export type Steps<T = Value> = Generator<Condition, T, void>;

export class Future extends Native {
  private steps: Steps | undefined;
  private condition: Condition | undefined;
  private isDone = false;

  constructor(private readonly start: (run: Run) => Steps) {
    super();
  }

  /** Whether a poll would get any further. */
  readonly isReady: Condition = () => this.condition?.() ?? true;

  /** Runs up to the next wait. Gives the output, or nothing if there is none yet. */
  poll(run: Run): Value | undefined {
    if (this.isDone) unsupported("awaiting a future for a second time");
    if (!this.isReady()) return undefined;
    const step = (this.steps ??= this.start(run)).next();
    this.isDone = step.done === true;
    this.condition = step.done ? undefined : step.value;
    return step.done ? step.value : undefined;
  }

  override drop(): void {
    this.steps?.return(false);
  }
}

/** Nothing runs until it is awaited. */
export function resumable(start: (run: Run) => Steps): Future {
  return new Future(start);
}

/** The future that a value is, or points to. */
export function asFuture(value: Value): Future {
  const future = pointee(value);
  return future instanceof Future ? future : unsupported("awaiting a hand-written future");
}

/** Gives a future up, unless it is only borrowed. */
export function abandon(value: Value): void {
  if (value instanceof Future) value.drop();
}

/** `value.await`. An exit, a limit or an error of ours drops nothing. */
export function* awaiting(value: Value, run: Run): Steps {
  const future = asFuture(value);
  let hasThrown = false;
  try {
    for (;;) {
      const output = future.poll(run);
      if (output !== undefined) return output;
      yield future.isReady;
    }
  } catch (thrown) {
    hasThrown = true;
    unwind(thrown, () => abandon(value));
    throw thrown;
  } finally {
    if (!hasThrown) abandon(value);
  }
}
