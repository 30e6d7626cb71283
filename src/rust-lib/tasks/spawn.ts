/** Spawned tasks, and the handles that wait for them. */
import { Panic, Unsupported } from "../../base/errors.js";
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import type { Dropper } from "../../rust/runtime/drop.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { asFuture, Future, resumable, type Steps } from "../../rust/runtime/future.js";
import { touchShared } from "../../rust/runtime/touch.js";
import { Native, Sequence, unit, unsupported } from "../../rust/runtime/value.js";
import type { Data, Place, Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { errorType } from "../std/error.js";
import { none, payload, some } from "../std/option.js";
import { err, isOk, ok } from "../std/result.js";
import type { Executor } from "./executor.js";
import { until } from "./future.js";
import { dropperOf, OnDrop, owning, release } from "./owning.js";
import { schedulerOf } from "./scheduler.js";

class Cancelled extends Native {
  override debug(_: Formatter): never {
    return unsupported("showing a `JoinError`, which holds the task's number,");
  }

  override display(formatter: Formatter): never {
    return this.debug(formatter);
  }
}

export class Task extends Native {
  /** The `Result` that its handle gives. */
  result: Data | undefined;
  isAborted = false;
  onEnd?: () => void;
  private isWanted = true;

  constructor(
    private readonly run: Run,
    private readonly dropOutput?: Dropper,
  ) {
    super();
  }

  abort(): void {
    this.isAborted = true;
    schedulerOf(this.run).noticeWaking();
  }

  end(result: Data): void {
    if (this.result) return;
    this.result = result;
    this.onEnd?.();
    if (!this.isWanted) this.discardOutput();
  }

  take(): Data {
    this.isWanted = false;
    return this.result as Data;
  }

  detach(): void {
    if (this.isWanted) this.discardOutput();
    this.isWanted = false;
  }

  private discardOutput(): void {
    if (this.result && isOk(this.result)) this.dropOutput?.(payload(this.result));
  }
}

class JoinHandle extends Future {
  constructor(readonly task: Task) {
    super(function* (run) {
      yield* until(() => task.result !== undefined);
      yield* schedulerOf(run).cooperate();
      return task.take();
    });
  }

  override drop(): void {
    super.drop();
    this.task.detach();
  }
}

function pollTask(future: Future, run: Run): Value | undefined {
  try {
    return schedulerOf(run).asTask(() => future.poll(run));
  } catch (error) {
    // tokio would carry on with the other tasks.
    if (!(error instanceof Panic)) throw error;
    throw new Unsupported("a panic in a spawned task is not supported", error.span);
  }
}

export function spawnOn(executor: Executor, value: Value, run: Run, dropOutput?: Dropper) {
  touchShared();
  const [future, task] = [asFuture(value), new Task(run, dropOutput)];
  function* life(): Steps {
    let output;
    while (!task.isAborted && (output = pollTask(future, run)) === undefined) {
      yield () => task.isAborted || future.isReady();
    }
    release(future);
    if (output !== undefined) task.end(ok(output));
    return unit;
  }
  const cancel = new OnDrop(() => task.end(err(new Cancelled())));
  executor.add(owning([future, cancel], life), run);
  return new JoinHandle(task);
}

/** The body of a function that spawns an `F`. */
export function spawn(executor: Executor, future: Value, call: Call): JoinHandle {
  return spawnOn(executor, future, call.run, dropperOf("F::Output", call));
}

export function currentExecutor(kind: "runtime" | "local", run: Run): Executor {
  const what = kind === "local" ? "a `LocalSet`" : "a runtime";
  return schedulerOf(run).current(kind) ?? unsupported(`spawning a task or I/O outside ${what}`);
}

/** It gives its tasks' results in the order in which they end. */
class JoinSet extends Native {
  readonly tasks = new Set<Task>();
  private readonly ended: Task[] = [];

  add({ task }: JoinHandle): Task {
    this.tasks.add(task);
    task.onEnd = () => this.ended.push(task);
    return task;
  }

  *next(run: Run): Steps<Data | undefined> {
    if (this.tasks.size === 0) return undefined;
    yield* until(() => this.ended.length > 0);
    yield* schedulerOf(run).cooperate();
    const [task] = this.ended.splice(0, 1);
    this.tasks.delete(task);
    return task.take();
  }

  abortAll(): void {
    for (const task of this.tasks) task.abort();
  }

  override drop(): void {
    this.abortAll();
    for (const task of this.tasks) task.detach();
  }
}

function joinAll(set: JoinSet): Future {
  return owning([set], function* (run) {
    const outputs: Value[] = [];
    for (let result; (result = yield* set.next(run));) {
      outputs.push(isOk(result) ? payload(result) : unsupported("joining a task that was aborted"));
    }
    return new Sequence(outputs);
  });
}

function spawnInSet(kind: "runtime" | "local") {
  return (self: Place<JoinSet>, future: Value, call: Call) =>
    self.get().add(spawn(currentExecutor(kind, call.run), future, call));
}

const unique = { drops: true, lacks: ["Clone", "Copy"] };
const spawned = "tokio::task::AbortHandle where F: Future<Output = T>";

export const spawnLibrary: Library = [
  opaque("tokio::task::JoinHandle<T>", unique),
  methods("tokio::task::JoinHandle<T>", {
    "abort(&self)": ({ task }: JoinHandle) => task.abort(),
    "is_finished(&self) -> bool": ({ task }: JoinHandle) => task.result !== undefined,
    "abort_handle(&self) -> tokio::task::AbortHandle": ({ task }: JoinHandle) => task,
  }),
  implement("Future for tokio::task::JoinHandle<T>", {
    "type Output = Result<T, JoinError>": null,
  }),
  opaque("tokio::task::AbortHandle", { lacks: ["Copy"] }),
  methods("tokio::task::AbortHandle", {
    "abort(&self)": (task: Task) => task.abort(),
    "is_finished(&self) -> bool": (task: Task) => task.result !== undefined,
  }),
  ...errorType("tokio::task::JoinError"),
  methods("JoinError", {
    "is_cancelled(&self) -> bool": () => true,
    "is_panic(&self) -> bool": () => false,
  }),

  opaque("tokio::task::JoinSet<T>", unique),
  methods("JoinSet<T>", {
    "new() -> Self": () => new JoinSet(),
    "len(&self) -> usize": ({ tasks }: JoinSet) => BigInt(tasks.size),
    "is_empty(&self) -> bool": ({ tasks }: JoinSet) => tasks.size === 0,
    [`spawn<F>(&mut self, F) -> ${spawned}`]: spawnInSet("runtime"),
    [`spawn_local<F>(&mut self, F) -> ${spawned}`]: spawnInSet("local"),
    "abort_all(&mut self)": (self: Place<JoinSet>) => self.get().abortAll(),
    "async join_next(&mut self) -> Option<Result<T, JoinError>>": (self: Place<JoinSet>) =>
      resumable(function* (run) {
        const result = yield* self.get().next(run);
        return result ? some(result) : none;
      }),
    "async join_all(self) -> Vec<T>": joinAll,
  }),
];
