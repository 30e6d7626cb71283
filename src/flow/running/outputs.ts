import { debugSpec, format } from "../../rust/runtime/formatter.js";
import { panic, unsupported, type Value } from "../../rust/runtime/value.js";
import { payload } from "../../rust/std/option.js";
import { isOk } from "../../rust/std/result.js";
import { channel, type Receiver, type Sender } from "../../rust/tasks/channel.js";
import { currentExecutor, spawnOn } from "../../rust/tasks/executors.js";
import { resumable, until, type Steps } from "../../rust/tasks/future.js";
import { schedulerOf } from "../../rust/tasks/scheduler.js";
import { asSink, type Sink } from "../../rust/tasks/sink.js";
import type { Run } from "../../world/run.js";
import type { Dialect } from "../dialects.js";

/**
 * The sinks that a flow writes, each behind a queue. With `async` ticks, a tick is not over until
 * its sinks have taken everything. Without them, a task of its own feeds each sink.
 */
export class Outputs {
  private readonly queues = new Map<Sink, Sender>();

  constructor(
    private readonly dialect: Dialect,
    private readonly run: Run,
  ) {}

  send(destination: Value, item: Value): void {
    const sink = asSink(destination);
    const { receiver } = this.queues.get(sink) ?? this.open(sink);
    receiver.push(item);
    if (this.dialect.asyncTicks) feed(sink, receiver);
  }

  *deliver(): Steps<void> {
    for (const [sink, { receiver }] of this.backlog()) {
      while (receiver.length > 0) {
        yield* until(() => sink.hasRoom());
        feed(sink, receiver);
      }
    }
  }

  requireDelivered(): void {
    if (this.backlog().length > 0) unsupported("a full sink in a tick that cannot wait");
  }

  private backlog(): [Sink, Sender][] {
    if (!this.dialect.asyncTicks) return [];
    return [...this.queues].filter(([, { receiver }]) => receiver.length > 0);
  }

  private open(sink: Sink): Sender {
    const { run, dialect } = this;
    const [sender, receiver] = channel();
    this.queues.set(sink, sender);
    if (dialect.asyncTicks) return sender;
    const feeder = resumable(function* () {
      for (;;) {
        feed(sink, receiver);
        receiver.onArrival(() => schedulerOf(run).noticeWaking());
        yield () => receiver.length > 0 && sink.hasRoom();
      }
    });
    spawnOn(currentExecutor("local", run), feeder, { run });
    return sender;
  }
}

function feed(sink: Sink, queue: Receiver): void {
  while (queue.length > 0 && sink.hasRoom()) {
    const result = sink.accept(queue.poll() as Value);
    if (!isOk(result)) panic(format(payload(result), debugSpec));
  }
}
