import type { Future } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { release } from "./owning.js";
import { dropEach } from "../../rust/runtime/drop.js";
import { Native } from "../../rust/runtime/value.js";

/** How many tasks tokio polls before it looks at anything else. */
const batchSize = 61;

/** A runtime, a `LocalSet`, or another crate's `block_on`. Its tasks run only while it is driven. */
export class Executor extends Native {
  private readonly woken: Future[] = [];
  private readonly waiting = new Set<Future>();
  private readonly processes = new Set<Future>();
  /** Those that have not ended, oldest first. */
  private readonly tasks = new Set<Future>();
  private run: Run | undefined;

  constructor(
    readonly kind: "runtime" | "local" | "foreign",
    readonly hasTimers = true,
  ) {
    super();
  }

  get isEmpty(): boolean {
    return this.woken.length === 0 && this.waiting.size === 0;
  }

  get isReady(): boolean {
    return this.woken.length > 0 || [...this.waiting].some((task) => task.isReady());
  }

  add(task: Future, run: Run): void {
    this.queueWoken(run);
    this.woken.push(task);
    this.tasks.add(task);
    this.run = run;
  }

  /** A task that stands for another process, and so is on none of the runtime's threads. */
  addProcess(task: Future, run: Run): void {
    this.processes.add(task);
    this.add(task, run);
  }

  /** Tasks run in the order of their waking. Among those that wake together it is open. */
  queueWoken({ choices }: Run): void {
    const ready = [...this.waiting].filter((task) => task.isReady());
    for (const task of choices.permute(ready, "the order of tasks that wake together")) {
      this.waiting.delete(task);
      this.woken.push(task);
    }
  }

  runBatch(run: Run): void {
    for (let count = 0; count < batchSize; count++) {
      this.queueWoken(run);
      const task = this.woken.shift();
      if (!task) return;
      run.step();
      if (task.poll(run) !== undefined) {
        this.tasks.delete(task);
        continue;
      }
      this.waiting.add(task);
      if (this.kind === "runtime" && !this.processes.has(task))
        run.choices.forgo?.("how a runtime's threads share its tasks");
    }
  }

  /** A `LocalSet` drops its oldest task first. A runtime's order depends on the tasks' numbers. */
  override drop(): void {
    const tasks = [...this.tasks].filter((task) => !this.processes.has(task));
    this.tasks.clear();
    this.waiting.clear();
    this.woken.length = 0;
    const printed = this.run?.trace.writeCount;
    dropEach(tasks, release);
    if (this.kind === "runtime" && tasks.length > 1 && this.run?.trace.writeCount !== printed)
      this.run?.choices.forgo?.("the order in which a runtime drops its tasks");
  }
}
