/** The `Future` trait, and short ways to make a future. */
import {
  asFuture,
  awaiting,
  Future,
  type Condition,
  type Steps,
} from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import {
  functions,
  implement,
  methods,
  reexport,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import { thenDrop } from "../../rust/runtime/drop.js";
import type { Value } from "../../rust/runtime/value.js";
import { identity } from "../std/mem.js";
import { hold, owning, release } from "./owning.js";
import { schedulerOf } from "./scheduler.js";

/** A future whose body runs once the condition holds. */
export function when(condition: Condition, body: (run: Run) => Value): Future {
  return new Future(function* (run) {
    yield* until(condition);
    return body(run);
  });
}

/** A future that has no need to wait. */
export function deferred(body: (run: Run) => Value): Future {
  return when(() => true, body);
}

export function* until(condition: Condition): Steps<void> {
  if (!condition()) yield condition;
}

/** `value.await` in code that cannot be left and taken up again. See `Scheduler.block`. */
export function awaitValue(value: Value, run: Run): Value {
  return thenDrop(
    () => schedulerOf(run).block(asFuture(value)),
    () => release(value),
  );
}

function ready(value: Value, call: Call): Future {
  const held = hold(value, "T", call);
  const taking = deferred(() => held.take());
  return owning([held], (run) => awaiting(taking, run));
}

const readyMade = {
  "ready<T>(T) -> impl Future<Output = T>": ready,
  "pending<T>() -> impl Future<Output = T>": () => when(never, never),
};

function never(): boolean {
  return false;
}

export const futureLibrary: Library = [
  trait("std::future::Future", { "type Output": null }),
  ...["&mut F", "Box<F>", "Pin<F>"].map((pointer) =>
    implement(`Future for ${pointer} where F: Future`, { "type Output = F::Output": null }),
  ),
  methods("Pin<P>", { "as_mut(&mut self) -> &mut Self": identity }),
  functions("std::future", readyMade),
  functions("futures::future", readyMade),
  reexport("futures::Future", "std::future::Future"),
  reexport("futures::future::Future", "std::future::Future"),
];
