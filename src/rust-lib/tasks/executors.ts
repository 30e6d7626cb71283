/** tokio's runtime and tasks, and the `futures` crate's `block_on`. */
import { Panic, Unsupported } from "../../base/errors.js";
import { asFuture, Future, resumable, type Steps } from "../../rust/runtime/future.js";
import type { Attribute } from "../../rust/syntax/ast.js";
import type { Run } from "../../world/run.js";
import { functions, implement, methods, opaque, reexport } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import { touchShared } from "../../rust/runtime/touch.js";
import { panic, unit, unsupported, type Place, type Value } from "../../rust/runtime/value.js";
import { errorType } from "../std/error.js";
import { identity } from "../std/mem.js";
import { ok } from "../std/result.js";
import { Executor } from "./executor.js";
import { awaitValue, until, when } from "./future.js";
import { schedulerOf } from "./scheduler.js";

/** As a future, it ends when all of its tasks have. */
class LocalSet extends Future {
  constructor(readonly executor = new Executor("local")) {
    const isEmpty = () => executor.isEmpty;
    const emptied = when(isEmpty, () => unit);
    super((run) => runUntil(executor, emptied, run));
  }
}

function* runUntil(executor: Executor, main: Future, run: Run): Steps {
  const scheduler = schedulerOf(run);
  function turn(): Value | undefined {
    const output = main.poll(run);
    if (output === undefined) scheduler.beside(main.isReady, () => executor.runBatch(run));
    return output;
  }
  for (;;) {
    const output = scheduler.inside(executor, turn);
    if (output !== undefined) return output;
    yield () => {
      executor.queueWoken(run);
      return main.isReady() || executor.isReady;
    };
  }
}

function locally({ executor }: LocalSet, future: Value): Future {
  return resumable((run) => runUntil(executor, asFuture(future), run));
}

/** Awaits a future inside a new `LocalSet`, as `#[dfir_rs::main]` does. */
export function awaitLocally(future: Value, run: Run): Value {
  return awaitValue(locally(new LocalSet(), future), run);
}

/** The flow engines' attributes set up for `spawn_local`, and tokio's own do not. */
export function awaitEntry(future: Value, attributes: readonly Attribute[], run: Run): Value {
  const wait = attributes.some(({ path }) => path[0] === "tokio") ? awaitValue : awaitLocally;
  return wait(future, run);
}

function blockOn(runtime: Executor, future: Value, { run }: Call): Value {
  if (schedulerOf(run).current("runtime")) {
    panic(
      "Cannot start a runtime from within a runtime. This happens because a function (like " +
        "`block_on`) attempted to block the current thread while the thread is being used to " +
        "drive asynchronous tasks.",
    );
  }
  return schedulerOf(run).drive(runtime, asFuture(future));
}

class JoinHandle extends Future {
  constructor(readonly outcome: { output?: Value; isAborted?: boolean }) {
    super(function* () {
      yield* until(() => outcome.output !== undefined || outcome.isAborted === true);
      return ok(outcome.output ?? unsupported("awaiting a task that was aborted"));
    });
  }
}

export function spawnOn(executor: Executor, value: Value, { run }: Pick<Call, "run">): Future {
  touchShared();
  const [future, scheduler] = [asFuture(value), schedulerOf(run)];
  const outcome: JoinHandle["outcome"] = {};
  const task = { onEnd: [] as (() => void)[] };
  function poll(): Value | undefined {
    const outer = scheduler.task;
    scheduler.task = task;
    try {
      return future.poll(run);
    } catch (error) {
      // tokio would carry on with the other tasks.
      if (!(error instanceof Panic)) throw error;
      throw new Unsupported("a panic in a spawned task is not supported", error.span);
    } finally {
      scheduler.task = outer;
    }
  }
  function* life(): Steps {
    while (!outcome.isAborted && (outcome.output = poll()) === undefined) {
      yield () => outcome.isAborted ?? future.isReady();
    }
    future.drop();
    for (const action of task.onEnd) action();
    return unit;
  }
  executor.add(resumable(life), run);
  return new JoinHandle(outcome);
}

export function currentExecutor(kind: "runtime" | "local", run: Run): Executor {
  const what = kind === "local" ? "a `LocalSet`" : "a runtime";
  return schedulerOf(run).current(kind) ?? unsupported(`spawning a task or I/O outside ${what}`);
}

function spawnOnCurrent(kind: "runtime" | "local") {
  return (future: Value, call: Call) => spawnOn(currentExecutor(kind, call.run), future, call);
}

function* yieldNow(run: Run): Steps {
  yield* schedulerOf(run).yieldNow();
  return unit;
}

/** A `Builder` is held as whether it has timers. */
function enableTime(builder: Place): Value {
  builder.set(true);
  return builder;
}

const builder = "tokio::runtime::Builder";
const spawned = "JoinHandle<F::Output> where F: Future";
const unique = { lacks: ["Clone", "Copy"] };

export const executorsLibrary: Library = [
  opaque(builder, { lacks: ["Clone", "Copy", "Debug", "Display"] }),
  methods(builder, {
    "new_current_thread() -> Self": () => false,
    "new_multi_thread() -> Self": () => false,
    "enable_all(&mut self) -> &mut Self": enableTime,
    "enable_time(&mut self) -> &mut Self": enableTime,
    "enable_io(&mut self) -> &mut Self": identity,
    "worker_threads(&mut self, usize) -> &mut Self": identity,
    "build(&mut self) -> Result<Runtime, std::io::Error>": (self: Place<boolean>) =>
      ok(new Executor("runtime", self.get())),
  }),

  opaque("tokio::runtime::Runtime", unique),
  methods("Runtime", {
    "new() -> Result<Runtime, std::io::Error>": () => ok(new Executor("runtime")),
    "block_on<F>(&self, F) -> F::Output where F: Future": blockOn,
    [`spawn<F>(&self, F) -> ${spawned}`]: spawnOn,
  }),

  opaque("tokio::task::LocalSet", unique),
  methods("LocalSet", {
    "new() -> LocalSet": () => new LocalSet(),
    "async run_until<F>(&self, F) -> F::Output where F: Future": locally,
    "block_on<F>(&self, &Runtime, F) -> F::Output where F: Future": (
      self: LocalSet,
      runtime: Executor,
      future: Value,
      call: Call,
    ) => blockOn(runtime, locally(self, future), call),
    [`spawn_local<F>(&self, F) -> ${spawned}`]: (self: LocalSet, future: Value, call: Call) =>
      spawnOn(self.executor, future, call),
  }),
  implement("Future for LocalSet", { "type Output = ()": null }),

  opaque("tokio::task::JoinHandle<T>", unique),
  methods("JoinHandle<T>", {
    "abort(&self)": ({ outcome }: JoinHandle) => void (outcome.isAborted = true),
  }),
  ...errorType("tokio::task::JoinError"),
  implement("Future for JoinHandle<T>", { "type Output = Result<T, JoinError>": null }),

  functions("tokio::task", {
    [`spawn<F>(F) -> ${spawned}`]: spawnOnCurrent("runtime"),
    [`spawn_local<F>(F) -> ${spawned}`]: spawnOnCurrent("local"),
    "async yield_now()": () => resumable(yieldNow),
  }),
  reexport("tokio::spawn", "tokio::task::spawn"),
  functions("futures::executor", {
    "block_on<F>(F) -> F::Output where F: Future": (future: Value, { run }: Call) =>
      schedulerOf(run).drive(new Executor("foreign"), asFuture(future)),
  }),
];
