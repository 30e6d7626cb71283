/**
 * Tasks take turns as on tokio's single thread. A round polls the main future, then the tasks that
 * are woken, and then wakes those that yielded. When none can go on, the run waits on the world.
 */
import { Unsupported } from "../../base/errors.js";
import { thenDrop } from "../../rust/runtime/drop.js";
import type { Condition, Future, Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { unsupported, type Value } from "../../rust/runtime/value.js";
import { Clock } from "./clock.js";
import { Executor } from "./executor.js";

/** So that what is put off until a lull also reaches a program that is never idle. */
const roundsPerLull = 100;

/** How many things that need no waiting tokio lets a task do in one turn. */
const fullBudget = 128;

export class Scheduler {
  readonly clock: Clock;
  /** Counts what could make a later arrival differ from one now. See `Arrivals`. */
  progress = 0;
  /** How many items have come from outside. */
  arrivals = 0;
  /** How many items have been taken from channels. */
  received = 0;
  /** How late an item must be for the code that is polling to tell. A search tries no lesser lag. */
  lagSeen: "any" | "a lull" | "none" = "any";

  private readonly entered: Executor[] = [];
  private readonly yielded: (() => void)[] = [];
  /** Whether each future that cannot be polled until the running one returns could go on. */
  private readonly heldUp: { canGoOn: Condition; isDeadline: boolean }[] = [];
  private isInTask = false;
  private budget = fullBudget;
  private rounds = 0;
  private lulls = 0;
  private wantsLull = false;

  constructor(private readonly run: Run) {
    this.clock = new Clock(run);
  }

  /** Whether the running future is the only one. */
  get isAlone(): boolean {
    return !this.isInTask && this.heldUp.length === 0 && this.entered.every((it) => it.isEmpty);
  }

  /** Whether another future may have work, were the running one to wait. */
  get hasRival(): boolean {
    const isBeside = this.heldUp.some(({ canGoOn, isDeadline }) => !isDeadline && canGoOn());
    return isBeside || this.entered.some((it) => it.isReady);
  }

  /** The innermost executor of a kind that is being driven. */
  current(kind: Executor["kind"]): Executor | undefined {
    return this.entered.findLast((executor) => executor.kind === kind);
  }

  inside<T>(executor: Executor, body: () => T): T {
    return withPushed(this.entered, executor, body);
  }

  /** Runs `body` while other futures, which can go on when the condition holds, cannot be polled. */
  beside<T>(others: Condition, body: () => T, isDeadline = false): T {
    return withPushed(this.heldUp, { canGoOn: others, isDeadline }, body);
  }

  /** Runs one turn of a spawned task. */
  asTask<T>(turn: () => T): T {
    const { isInTask, budget } = this;
    [this.isInTask, this.budget] = [true, fullBudget];
    try {
      return turn();
    } finally {
      [this.isInTask, this.budget] = [isInTask, budget];
    }
  }

  /** Polls a future within a flow's tick, which cannot give way in the middle. */
  unbudgeted(future: Future): void {
    const { budget } = this;
    this.budget = Infinity;
    try {
      future.poll(this.run);
    } finally {
      this.budget = budget;
    }
  }

  /** `block_on`. */
  drive(executor: Executor, main: Future): Value {
    if (executor.kind === "runtime") this.budget = fullBudget;
    return this.inside(executor, () => this.finish(main, [executor], []));
  }

  /**
   * Awaits on the JavaScript stack, with the other tasks running on top. With no executor around
   * it, this is the await of `#[tokio::main]`.
   */
  block(future: Future): Value {
    if (this.entered.length === 0) {
      const runtime = new Executor("runtime");
      return thenDrop(
        () => this.drive(runtime, future),
        () => runtime.drop(),
      );
    }
    const outermost = this.entered.findLastIndex(({ kind }) => kind !== "local");
    return this.finish(
      future,
      this.entered.slice(outermost),
      this.heldUp.map(({ canGoOn }) => canGoOn),
    );
  }

  /** Queues the tasks that something has just woken, so that they keep their order. */
  noticeWaking(): void {
    for (const executor of this.entered) executor.queueWoken(this.run);
  }

  *yieldNow(): Steps<void> {
    let isOver = false;
    this.yielded.push(() => (isOver = true));
    yield () => isOver;
  }

  /** Counts an operation of tokio's against the turn's budget, and ends a turn that has spent it. */
  *cooperate(): Steps<void> {
    if (this.entered.findLast(({ kind }) => kind !== "local")?.kind !== "runtime") return;
    if (this.budget === 0) {
      if (!this.isAlone) this.run.choices.forgo?.("when tokio makes a busy task give way");
      yield* this.yieldNow();
      this.budget = fullBudget;
    }
    this.budget--;
  }

  /** Holds once every task has had to wait. */
  nextLull(): Condition {
    const { lulls } = this;
    this.wantsLull = true;
    return () => this.lulls > lulls;
  }

  lull(): void {
    this.wantsLull = false;
    this.lulls++;
  }

  private finish(main: Future, executors: Executor[], heldUp: Condition[]): Value {
    const isHeldUp = () => heldUp.some((condition) => condition());
    const canGoOn = () => main.isReady() || executors.some((it) => it.isReady) || isHeldUp();
    for (;;) {
      const output = main.poll(this.run);
      if (output !== undefined) return output;
      if (isHeldUp()) throw cannotBeLeft();
      for (const executor of executors) {
        this.beside(main.isReady, () => this.inside(executor, () => executor.runBatch(this.run)));
      }
      this.endRound(canGoOn);
      this.budget = fullBudget;
    }
  }

  private endRound(canGoOn: Condition): void {
    this.run.step();
    for (const wake of this.yielded.splice(0).reverse()) {
      wake();
      this.noticeWaking();
    }
    this.clock.countLongSpell();
    if (++this.rounds % roundsPerLull === 0) this.lull();
    while (!canGoOn()) {
      if (this.wantsLull) this.lull();
      else if (!this.clock.sleep(canGoOn)) unsupported("waiting when no task can go on");
    }
  }
}

function withPushed<I, T>(stack: I[], item: I, body: () => T): T {
  stack.push(item);
  try {
    return body();
  } finally {
    stack.pop();
  }
}

function cannotBeLeft(): Unsupported {
  return new Unsupported("waiting here while another future can go on is not supported");
}

declare module "../../world/run.js" {
  interface Run {
    /** Made when the program first needs it. */
    tasks?: Scheduler;
  }
}

export function schedulerOf(run: Run): Scheduler {
  return (run.tasks ??= new Scheduler(run));
}
