/**
 * Tasks on a synchronous evaluator. One that must wait stays on the stack, and the others run on
 * top of it in the order of their spawning, as on tokio's single thread. So a task cannot go on
 * until those above it have ended, and a program that needs it to is refused.
 */
import { Unsupported } from "../../core/errors.js";
import type { Run } from "../../world/run.js";
import { unit, unsupported, type Value } from "../runtime/value.js";

/** A runtime, a `LocalSet`, or another crate's `block_on`. Its tasks run only while it is driven. */
export interface Executor {
  readonly kind: "runtime" | "local" | "foreign";
}

interface Task {
  readonly executor: Executor;
  readonly run: () => void;
}

export interface Wait {
  ready(): boolean;
  /** The time at which it becomes ready, if nothing else makes it so. */
  readonly deadline?: bigint;
  /** The end of a channel would end it too, and we see only the `drop`s that are written out. */
  readonly onChannel?: boolean;
}

/** Unwinds a waiting future to the `timeout` around it. */
class Expiry extends Error {}

export class Scheduler {
  /** In nanoseconds. Time passes only when every task waits. */
  now = 0n;
  private readonly queue: Task[] = [];
  private readonly executors: Executor[] = [];
  /** `depth` counts the spawned tasks beneath a wait, and is 0 for the main future. */
  private readonly waits: (Wait & { readonly depth: number; readonly isTimeout?: true })[] = [];
  private depth = 0;
  private mayWait = true;

  constructor(private readonly run: Run) {}

  /** An await with no executor around it is that of `#[tokio::main]`. */
  awaiting(body: () => Value): Value {
    return this.executors.length > 0 ? body() : this.drive({ kind: "runtime" }, body);
  }

  drive(executor: Executor, body: () => Value): Value {
    this.executors.push(executor);
    try {
      return body();
    } finally {
      this.executors.pop();
    }
  }

  /** The innermost executor of a kind that is being driven. */
  current(kind: Executor["kind"]): Executor | undefined {
    return this.executors.findLast((executor) => executor.kind === kind);
  }

  spawn(executor: Executor, run: () => void): void {
    // A task that has been woken is ahead of the new one, but is not on top of the stack.
    if (this.waits.some((wait) => wait.depth > 0 && wait.ready())) throw interleaving();
    this.queue.push({ executor, run });
  }

  hasTasks(executor: Executor): boolean {
    return this.queue.some((task) => task.executor === executor);
  }

  /** Lets the other tasks run, unless there is no need to wait. */
  waitFor(wait: Wait): void {
    if (!wait.ready()) this.suspend(wait);
  }

  waitForEver(): Value {
    this.suspend({ ready: () => false });
    return unit;
  }

  /** Lets the other tasks run, and returns once the wait is over. */
  suspend(wait: Wait): void {
    if (!this.mayWait) unsupported("waiting inside a stream's closure");
    const beneath = [...this.waits];
    this.waits.push({ ...wait, depth: this.depth });
    try {
      for (;;) {
        this.runQueued();
        const woken = beneath.filter((other) => other.ready());
        if (woken.some((other) => !other.isTimeout || other.depth < this.depth))
          throw interleaving();
        if (wait.ready()) return;
        if (woken.length > 0) throw wait.onChannel ? unseenDrop() : new Expiry();
        this.advanceTime();
      }
    } finally {
      this.waits.pop();
    }
  }

  withoutWaiting(body: () => Value): Value {
    const before = this.mayWait;
    this.mayWait = false;
    const result = body();
    this.mayWait = before;
    return result;
  }

  /** Gives nothing if the body is still waiting at the deadline. */
  until(deadline: bigint, body: () => Value): Value | undefined {
    const ready = () => this.now >= deadline;
    this.waits.push({ ready, deadline, depth: this.depth, isTimeout: true });
    try {
      return body();
    } catch (error) {
      if (error instanceof Expiry && ready()) return undefined;
      throw error;
    } finally {
      this.waits.pop();
    }
  }

  private runQueued(): void {
    // Another crate's `block_on` holds up the thread that tokio's tasks would run on.
    if (this.executors.at(-1)?.kind === "foreign") return;
    for (;;) {
      const index = this.queue.findIndex((task) => this.executors.includes(task.executor));
      if (index < 0) return;
      this.run.step();
      this.depth++;
      this.queue.splice(index, 1)[0].run();
      this.depth--;
    }
  }

  private advanceTime(): void {
    const deadlines = this.waits.flatMap(({ deadline }) => deadline ?? []);
    if (deadlines.length > 0) this.now = deadlines.reduce((a, b) => (a < b ? a : b));
    else if (this.waits.some((wait) => wait.onChannel)) throw unseenDrop();
    else unsupported("waiting when no task can go on");
  }
}

function interleaving(): Unsupported {
  return new Unsupported("tasks that take turns with each other are not supported", undefined, [
    "note: a spawned task must run to its end before the task beneath it goes on",
  ]);
}

export function unseenDrop(): Unsupported {
  return new Unsupported("cannot tell whether this channel is still open", undefined, [
    "help: write `drop(sender)` where a sender's life ends",
  ]);
}

const schedulers = new WeakMap<Run, Scheduler>();

export function schedulerOf(run: Run): Scheduler {
  const scheduler = schedulers.get(run) ?? new Scheduler(run);
  schedulers.set(run, scheduler);
  return scheduler;
}
