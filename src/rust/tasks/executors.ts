/** tokio's runtime and tasks, and the `futures` crate's `block_on`. */
import { Panic, Unsupported } from "../../core/errors.js";
import type { Run } from "../../world/run.js";
import {
  functions,
  implement,
  methods,
  opaque,
  reexport,
  type Call,
  type Library,
} from "../library.js";
import { Native, panic, unit, unsupported, type Place, type Value } from "../runtime/value.js";
import { errorType } from "../std/error.js";
import { identity } from "../std/mem.js";
import { ok } from "../std/result.js";
import { awaitValue, deferred, Future } from "./future.js";
import { schedulerOf, type Executor } from "./scheduler.js";

/** A `Builder` is held as one of these too. */
class Runtime extends Native implements Executor {
  readonly kind = "runtime";

  constructor(public hasTimers = false) {
    super();
  }
}

class LocalSet extends Future implements Executor {
  readonly kind = "local";

  finish(run: Run): Value {
    const scheduler = schedulerOf(run);
    return scheduler.drive(this, () => {
      scheduler.waitFor({ ready: () => !scheduler.hasTasks(this) });
      return unit;
    });
  }
}

class JoinHandle extends Future {
  output: Value | undefined;

  finish(run: Run): Value {
    schedulerOf(run).waitFor({ ready: () => this.output !== undefined });
    return ok(this.output ?? unit);
  }
}

function drive(executor: Executor, future: Value, run: Run): Value {
  return schedulerOf(run).drive(executor, () => awaitValue(future, run));
}

function blockOn(runtime: Runtime, body: () => Value, run: Run): Value {
  if (schedulerOf(run).current("runtime")) {
    panic(
      "Cannot start a runtime from within a runtime. This happens because a function (like " +
        "`block_on`) attempted to block the current thread while the thread is being used to " +
        "drive asynchronous tasks.",
    );
  }
  return schedulerOf(run).drive(runtime, body);
}

/** Awaits a future inside a new `LocalSet`, as `#[dfir_rs::main]` does. */
export function awaitLocally(future: Value, run: Run): Value {
  return schedulerOf(run).awaiting(() => drive(new LocalSet(), future, run));
}

function spawnOn(executor: Executor, future: Value, { run }: Call): JoinHandle {
  const handle = new JoinHandle();
  schedulerOf(run).spawn(executor, () => {
    try {
      handle.output = awaitValue(future, run);
    } catch (error) {
      // tokio would carry on with the other tasks.
      if (!(error instanceof Panic)) throw error;
      throw new Unsupported("a panic in a spawned task is not supported", error.span);
    }
  });
  return handle;
}

function spawnOnCurrent(kind: Executor["kind"], what: string) {
  return (future: Value, call: Call) => {
    const executor = schedulerOf(call.run).current(kind) ?? unsupported(`spawning outside ${what}`);
    return spawnOn(executor, future, call);
  };
}

/** tokio panics on a timer outside a runtime that has them enabled. */
export function requireTimers(run: Run): void {
  const runtime = schedulerOf(run).current("runtime");
  if (runtime && (!(runtime instanceof Runtime) || runtime.hasTimers)) return;
  unsupported("a timer outside a runtime with `enable_time`");
}

function enableTime(builder: Place<Runtime>): Value {
  builder.get().hasTimers = true;
  return builder;
}

function yieldNow(run: Run): Value {
  schedulerOf(run).suspend({ ready: () => true });
  return unit;
}

const builder = "tokio::runtime::Builder";
const spawned = "JoinHandle<F::Output> where F: Future";
const unique = { lacks: ["Clone", "Copy"] };

export const executorsLibrary: Library = [
  opaque(builder, unique),
  methods(builder, {
    "new_current_thread() -> Self": () => new Runtime(),
    "new_multi_thread() -> Self": () => new Runtime(),
    "enable_all(&mut self) -> &mut Self": enableTime,
    "enable_time(&mut self) -> &mut Self": enableTime,
    "enable_io(&mut self) -> &mut Self": identity,
    "worker_threads(&mut self, usize) -> &mut Self": identity,
    "build(&mut self) -> Result<Runtime, std::io::Error>": (self: Place<Runtime>) =>
      ok(new Runtime(self.get().hasTimers)),
  }),

  opaque("tokio::runtime::Runtime", unique),
  methods("Runtime", {
    "new() -> Result<Runtime, std::io::Error>": () => ok(new Runtime(true)),
    "block_on<F>(&self, F) -> F::Output where F: Future": (
      self: Runtime,
      future: Value,
      { run }: Call,
    ) => blockOn(self, () => awaitValue(future, run), run),
    [`spawn<F>(&self, F) -> ${spawned}`]: spawnOn,
  }),

  opaque("tokio::task::LocalSet", unique),
  methods("LocalSet", {
    "new() -> LocalSet": () => new LocalSet(),
    "async run_until<F>(&self, F) -> F::Output where F: Future": (self: LocalSet, future: Value) =>
      deferred((run) => drive(self, future, run)),
    "block_on<F>(&self, &Runtime, F) -> F::Output where F: Future": (
      self: LocalSet,
      runtime: Runtime,
      future: Value,
      { run }: Call,
    ) => blockOn(runtime, () => drive(self, future, run), run),
    [`spawn_local<F>(&self, F) -> ${spawned}`]: spawnOn,
  }),
  implement("Future for LocalSet", { "type Output = ()": null }),

  opaque("tokio::task::JoinHandle<T>", unique),
  ...errorType("tokio::task::JoinError"),
  implement("Future for JoinHandle<T>", { "type Output = Result<T, JoinError>": null }),

  functions("tokio::task", {
    [`spawn<F>(F) -> ${spawned}`]: spawnOnCurrent("runtime", "a runtime"),
    [`spawn_local<F>(F) -> ${spawned}`]: spawnOnCurrent("local", "a `LocalSet`"),
    "async yield_now()": () => deferred(yieldNow),
  }),
  reexport("tokio::spawn", "tokio::task::spawn"),
  functions("futures::executor", {
    "block_on<F>(F) -> F::Output where F: Future": (future: Value, { run }: Call) =>
      drive({ kind: "foreign" }, future, run),
  }),
];
