/** The `Future` trait, and short ways to make a future. */
import { asFuture, Future, type Condition, type Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { functions, implement, reexport, trait, type Library } from "../../rust/library.js";
import type { Value } from "../../rust/runtime/value.js";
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
  return schedulerOf(run).block(asFuture(value));
}

const readyMade = {
  "ready<T>(T) -> impl Future<Output = T>": (value: Value) => deferred(() => value),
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
  functions("std::future", readyMade),
  functions("futures::future", readyMade),
  reexport("futures::Future", "std::future::Future"),
  reexport("futures::future::Future", "std::future::Future"),
];
