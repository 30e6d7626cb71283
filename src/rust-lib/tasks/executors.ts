/** tokio's runtime and tasks, and the `futures` crate's `block_on`. */
import { asFuture, Future, resumable, type Steps } from "../../rust/runtime/future.js";
import type { Attribute } from "../../rust/syntax/ast.js";
import type { Run } from "../../world/run.js";
import { functions, implement, methods, opaque, reexport } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import { thenDrop } from "../../rust/runtime/drop.js";
import { panic, unit, type Place, type Value } from "../../rust/runtime/value.js";
import { identity } from "../std/mem.js";
import { ok } from "../std/result.js";
import { Executor } from "./executor.js";
import { awaitValue, when } from "./future.js";
import { owning, release } from "./owning.js";
import { schedulerOf } from "./scheduler.js";
import { currentExecutor, spawn } from "./spawn.js";

/** As a future, it ends when all of its tasks have. */
class LocalSet extends Future {
  constructor(readonly executor = new Executor("local")) {
    const isEmpty = () => executor.isEmpty;
    const emptied = when(isEmpty, () => unit);
    super((run) => runUntil(executor, emptied, run));
  }

  override drop(): void {
    super.drop();
    this.executor.drop();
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
  return owning([future], (run) => runUntil(executor, asFuture(future), run));
}

/** Awaits a future inside a new `LocalSet`, as `#[dfir_rs::main]` does. */
export function awaitLocally(future: Value, run: Run): Value {
  const executor = new Executor("local");
  const main = owning([future, executor], () => runUntil(executor, asFuture(future), run));
  return awaitValue(main, run);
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
  return drive(runtime, future, run);
}

function drive(executor: Executor, future: Value, run: Run): Value {
  return thenDrop(
    () => schedulerOf(run).drive(executor, asFuture(future)),
    () => release(future),
  );
}

function spawnOnCurrent(kind: "runtime" | "local") {
  return (future: Value, call: Call) => spawn(currentExecutor(kind, call.run), future, call);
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
const spawned = "tokio::task::JoinHandle<F::Output> where F: Future";
const unique = { drops: true, lacks: ["Clone", "Copy"] };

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
    [`spawn<F>(&self, F) -> ${spawned}`]: spawn,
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
      spawn(self.executor, future, call),
  }),
  implement("Future for LocalSet", { "type Output = ()": null }),

  functions("tokio::task", {
    [`spawn<F>(F) -> ${spawned}`]: spawnOnCurrent("runtime"),
    [`spawn_local<F>(F) -> ${spawned}`]: spawnOnCurrent("local"),
    "async yield_now()": () => resumable(yieldNow),
  }),
  reexport("tokio::spawn", "tokio::task::spawn"),
  functions("futures::executor", {
    "block_on<F>(F) -> F::Output where F: Future": (future: Value, { run }: Call) =>
      drive(new Executor("foreign"), future, run),
  }),
];
