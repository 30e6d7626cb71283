import { debugSpec, format } from "../../rust/runtime/formatter.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import { panic, unit, unsupported, type Value } from "../../rust/runtime/value.js";
import { payload } from "../../rust-lib/std/option.js";
import { isOk } from "../../rust-lib/std/result.js";
import { Receiver } from "../../rust-lib/tasks/channel.js";
import type { Executor } from "../../rust-lib/tasks/executor.js";
import { currentExecutor, spawnOn } from "../../rust-lib/tasks/executors.js";
import { until } from "../../rust-lib/tasks/future.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { asSink, type Sink } from "../../rust-lib/tasks/sink.js";
import type { Run } from "../../world/run.js";
import type { Dialect } from "../dialects.js";

/**
 * The sinks that a flow writes, each behind a queue. With `async` ticks, a tick is not over until
 * its sinks have taken everything. Without them, a task of its own feeds each sink.
 */
export class Outputs {
  private readonly queues = new Map<Sink, Receiver>();
  private executor: Executor | undefined;

  constructor(
    private readonly dialect: Dialect,
    private readonly run: Run,
  ) {}

  send(destination: Value, item: Value): void {
    const sink = asSink(destination);
    const queue = this.queues.get(sink) ?? new Receiver(this.run);
    this.queues.set(sink, queue);
    queue.push(item);
    if (this.dialect.asyncTicks) feed(sink, queue);
    else if (queue.length === 1) this.spawnFeeder(sink, queue);
  }

  *deliver(): Steps<void> {
    for (const [sink, queue] of this.backlog()) yield* drain(sink, queue);
  }

  requireDelivered(): void {
    if (this.backlog().length > 0) unsupported("a full sink in a tick that cannot wait");
  }

  private backlog(): [Sink, Receiver][] {
    return this.dialect.asyncTicks ? [...this.queues].filter(([, queue]) => queue.length > 0) : [];
  }

  /** The engine's task ends with the flow. We do not see that, so ours ends with the queue. */
  private spawnFeeder(sink: Sink, queue: Receiver): void {
    const { run } = this;
    const feeder = resumable(() => drain(sink, queue));
    // The book's programs have no `LocalSet`.
    const isAsInBook = this.dialect.bookLibrary && !schedulerOf(run).current("local");
    this.executor ??= currentExecutor(isAsInBook ? "runtime" : "local", run);
    spawnOn(this.executor, feeder, { run });
  }
}

function* drain(sink: Sink, queue: Receiver): Steps {
  while (queue.length > 0) {
    yield* until(() => sink.hasRoom());
    feed(sink, queue);
  }
  return unit;
}

function feed(sink: Sink, queue: Receiver): void {
  queue.run.witness?.relay(true);
  while (queue.length > 0 && sink.hasRoom()) {
    const result = sink.accept(queue.poll() as Value);
    if (!isOk(result)) panic(format(payload(result), debugSpec));
  }
  queue.run.witness?.relay(false);
}
