import { debugSpec, format } from "../../rust/runtime/formatter.js";
import { resumable, type Future, type Steps } from "../../rust/runtime/future.js";
import { panic, unit, unsupported, type Data, type Value } from "../../rust/runtime/value.js";
import { payload } from "../../rust-lib/std/option.js";
import { isOk } from "../../rust-lib/std/result.js";
import { Receiver } from "../../rust-lib/tasks/channel.js";
import type { Executor } from "../../rust-lib/tasks/executor.js";
import { currentExecutor, spawnOn, type Task } from "../../rust-lib/tasks/spawn.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { asSink, orSuccess, type Sink } from "../../rust-lib/tasks/sink.js";
import type { Run } from "../../world/run.js";
import { hasScheduler, type Dialect } from "../dialects.js";

interface Queue {
  readonly sink: Sink;
  readonly items: Receiver;
  /** Passes the items on and flushes the sink. It is there only while it has that to do. */
  feeder?: Future;
}

/**
 * The sinks that a flow writes, each behind a queue. With `async` ticks, a tick is not over until
 * its sinks have taken everything. Without them, a task of its own feeds each sink.
 */
export class Outputs {
  private readonly queues = new Map<Sink, Queue>();
  private executor: Executor | undefined;
  private tasks: Task[] = [];

  constructor(
    private readonly dialect: Dialect,
    private readonly run: Run,
  ) {}

  send(destination: Value, item: Value): void {
    const sink = asSink(destination);
    const queue = this.queues.get(sink) ?? { sink, items: new Receiver(this.run) };
    this.queues.set(sink, queue);
    queue.items.push(item);
    const isIdle = !queue.feeder;
    queue.feeder ??= resumable(() => feed(queue));
    if (this.dialect.asyncTicks) schedulerOf(this.run).unbudgeted(queue.feeder);
    else if (isIdle) this.spawn(queue.feeder);
  }

  *deliver(): Steps<void> {
    for (const feeder of this.backlog()) {
      while (feeder.poll(this.run) === undefined) yield feeder.isReady;
    }
  }

  requireDelivered(): void {
    if (this.backlog().length > 0) unsupported("a full sink in a tick that cannot wait");
  }

  /** Takes a task that the flow has spawned. */
  keep(task: Task): void {
    this.tasks = [...this.tasks.filter(({ result }) => !result), task];
  }

  /** With a scheduler, a flow that is dropped aborts its tasks. What they had queued is lost. */
  drop(): void {
    if (hasScheduler(this.dialect)) for (const task of this.tasks) task.abort();
  }

  private backlog(): Future[] {
    if (!this.dialect.asyncTicks) return [];
    return [...this.queues.values()].flatMap(({ feeder }) => feeder ?? []);
  }

  /** The engine's task ends with the flow, and ours with the queue. */
  private spawn(feeder: Future): void {
    const { run } = this;
    // The book's programs have no `LocalSet`.
    const isAsInBook = this.dialect.bookLibrary && !schedulerOf(run).current("local");
    this.executor ??= currentExecutor(isAsInBook ? "runtime" : "local", run);
    this.keep(spawnOn(this.executor, feeder, run).task);
  }
}

function* feed(queue: Queue): Steps {
  const { sink, items } = queue;
  while (items.length > 0) {
    expectSent(yield* orSuccess(sink.makeRoom?.()));
    items.run.witness?.relay(true);
    expectSent(sink.accept(items.poll() as Value));
    items.run.witness?.relay(false);
    if (items.length === 0) expectSent(yield* orSuccess(sink.flush?.()));
  }
  queue.feeder = undefined;
  return unit;
}

function expectSent(result: Data): void {
  if (!isOk(result)) panic(format(payload(result), debugSpec));
}
