/** The futures and streams that pass through a flow as items. See "Futures" in spec/flows.md. */
import { asFuture, resumable, type Condition, type Future } from "../../rust/runtime/future.js";
import { touchShared } from "../../rust/runtime/touch.js";
import { panic, unit, type Value } from "../../rust/runtime/value.js";
import { currentExecutor, spawnOn, type Task } from "../../rust-lib/tasks/spawn.js";
import { when } from "../../rust-lib/tasks/future.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { pending, Stream, type Poll } from "../../rust-lib/tasks/stream.js";
import type { Run } from "../../world/run.js";
import { hasScheduler, type Dialect } from "../dialects.js";

/** What the operator that holds the futures gives them to run with. */
export interface Holder {
  readonly run: Run;
  /** Makes what a call prints part of the node's lane. */
  readonly inLane: <T>(call: () => T) => T;
  /** Whether this tick was awaited, and so is able to wait. */
  readonly mayWait: () => boolean;
  readonly dialect: Dialect;
}

/** The outputs of the futures that it has been given. It ends whenever it holds none. */
export class FutureQueue extends Stream {
  /** In the order of their arrival, each with its output once it has one. */
  private readonly held = new Map<Future, Value | undefined>();
  /** As `FuturesUnordered` does, it asks for another poll after one that tried them all in vain. */
  private wakesItself = false;
  /** How many futures it has tried in vain in this tick, since its last output. */
  private tried = 0;
  private tick: Value | undefined;

  constructor(
    private readonly holder: Holder,
    private readonly keepsOrder: boolean,
  ) {
    super();
  }

  /** Takes the number of the tick, and then any new futures. */
  with([tick, ...futures]: readonly Value[]): this {
    if (tick !== this.tick) this.tried = 0;
    this.tick = tick;
    for (const future of futures) this.held.set(asFuture(future), undefined);
    return this;
  }

  isReady(): boolean {
    return this.wakesItself || this.running().some((future) => future.isReady());
  }

  onArrival(): void {}

  poll(): Poll {
    const { run, inLane, dialect } = this.holder;
    // Such an engine polls a new future twice in its first tick, which ends a `yield_now` early.
    const pollsTwice = hasScheduler(dialect);
    for (const future of this.turns()) {
      const output = this.held.get(future) ?? inLane(() => future.poll(run));
      if (output === undefined && pollsTwice && run.guide?.lead) {
        run.choices.forgo?.("how soon a future that has had to wait is polled again");
      }
      if (output !== undefined && this.mayLeave(future)) {
        this.held.delete(future);
        this.tried = 0;
        return output;
      }
      this.held.set(future, output);
      if (output === undefined) this.tried++;
    }
    this.wakesItself = this.tried > 0 && this.tried >= this.running().length;
    return this.held.size > 0 ? pending : undefined;
  }

  /** Those that can go on. An engine polls them as they were woken, so a search tries each order. */
  private *turns(): Generator<Future> {
    const { choices, guide } = this.holder.run;
    const [oldest] = this.held.keys();
    if (this.held.get(oldest) !== undefined) yield oldest;
    if (guide) {
      const woken = this.running().filter((future) => future.isReady());
      yield* choices.shuffled(woken, "which woken future goes on first");
      return;
    }
    for (const [future, output] of this.held) {
      if (output === undefined && future.isReady()) yield future;
    }
  }

  private mayLeave(future: Future): boolean {
    return !this.keepsOrder || this.held.keys().next().value === future;
  }

  private running(): Future[] {
    return [...this.held.keys()].filter((future) => this.held.get(future) === undefined);
  }
}

/** Other tasks run meanwhile. What they print may fall anywhere in the tick, as a lane's may. */
function holdTickUntil(condition: Condition, { run, inLane, mayWait, dialect }: Holder): void {
  const complaint = hasScheduler(dialect)
    ? "Future did not resolve immediately."
    : "Dfir::run_tick_sync: tick yielded asynchronously.";
  if (!mayWait()) panic(complaint);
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
export function report(line: () => string, period: bigint, run: Run): Task {
  const { clock } = schedulerOf(run);
  const task = resumable(function* () {
    for (;;) {
      run.trace.print("stdout", `${line()}\n`);
      // tokio's timers count in milliseconds, so even a period of zero takes one.
      const deadline = clock.after(period > 0n ? period : 1_000_000n);
      yield () => clock.hasReached(deadline);
    }
  });
  return spawnOn(currentExecutor("local", run), task, run).task;
}
