/** The futures and streams that pass through a flow as items. See "Futures" in spec/flows.md. */
import { asFuture, resumable, type Condition, type Future } from "../../rust/runtime/future.js";
import { touchShared } from "../../rust/runtime/touch.js";
import { panic, unit, type Value } from "../../rust/runtime/value.js";
import { currentExecutor, spawnOn } from "../../rust-lib/tasks/executors.js";
import { when } from "../../rust-lib/tasks/future.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { pending, Stream, type Poll } from "../../rust-lib/tasks/stream.js";
import type { Run } from "../../world/run.js";

/** What the operator that holds the futures gives them to run with. */
export interface Holder {
  readonly run: Run;
  /** Makes what a call prints part of the node's lane. */
  readonly inLane: <T>(call: () => T) => T;
  /** Whether this tick was awaited, and so is able to wait. */
  readonly mayWait: () => boolean;
}

/** The outputs of the futures that it has been given. It ends whenever it holds none. */
export class FutureQueue extends Stream {
  /** In the order of their arrival, each with its output once it has one. */
  private readonly held = new Map<Future, Value | undefined>();
  /** As `FuturesUnordered` does, it asks for another poll after one that tried them all in vain. */
  private wakesItself = false;

  constructor(
    private readonly holder: Holder,
    private readonly keepsOrder: boolean,
  ) {
    super();
  }

  with(futures: readonly Value[]): this {
    for (const future of futures) this.held.set(asFuture(future), undefined);
    return this;
  }

  isReady(): boolean {
    return this.wakesItself || this.running().some((future) => future.isReady());
  }

  onArrival(): void {}

  poll(): Poll {
    const { run, inLane } = this.holder;
    let mayLeave = true;
    let tried = 0;
    for (const [future, earlier] of this.held) {
      const isTried = earlier === undefined && future.isReady();
      const output = earlier ?? inLane(() => future.poll(run));
      if (output !== undefined && mayLeave) {
        this.held.delete(future);
        return output;
      }
      this.held.set(future, output);
      if (isTried && output === undefined) tried++;
      if (this.keepsOrder) mayLeave = false;
    }
    this.wakesItself = tried > 0 && tried === this.running().length;
    return this.held.size > 0 ? pending : undefined;
  }

  private running(): Future[] {
    return [...this.held.keys()].filter((future) => this.held.get(future) === undefined);
  }
}

/** Other tasks run meanwhile. What they print may fall anywhere in the tick, as a lane's may. */
function holdTickUntil(condition: Condition, { run, inLane, mayWait }: Holder): void {
  if (!mayWait()) panic("Dfir::run_tick_sync: tick yielded asynchronously.");
  touchShared();
  inLane(() => schedulerOf(run).block(when(condition, () => unit)));
}

export function awaited(value: Value, holder: Holder): Value {
  const future = asFuture(value);
  for (;;) {
    const output = holder.inLane(() => future.poll(holder.run));
    if (output !== undefined) return output;
    holdTickUntil(future.isReady, holder);
  }
}

export function* eachAwaited(stream: Stream, holder: Holder): Generator<Value> {
  for (;;) {
    const steps = stream.next(holder.run);
    const advance = () => holder.inLane(() => steps.next());
    let step = advance();
    for (; !step.done; step = advance()) holdTickUntil(step.value, holder);
    if (step.value === undefined) return;
    yield step.value;
  }
}

/** Spawns a task that prints a line, and again after each period. */
export function report(line: () => string, period: bigint, run: Run): void {
  const { clock } = schedulerOf(run);
  const task = resumable(function* () {
    for (;;) {
      run.trace.print("stdout", `${line()}\n`);
      // tokio's timers count in milliseconds, so even a period of zero takes one.
      const deadline = clock.after(period > 0n ? period : 1_000_000n);
      yield () => clock.hasReached(deadline);
    }
  });
  spawnOn(currentExecutor("local", run), task, { run });
}
