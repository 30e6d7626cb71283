/** A future runs to its end when it is awaited. `scheduler.ts` says what happens if it must wait. */
import type { Run } from "../../world/run.js";
import { functions, implement, reexport, trait, type Call, type Library } from "../library.js";
import { Native, pointee, unsupported, type Value } from "../runtime/value.js";
import { schedulerOf } from "./scheduler.js";

export abstract class Future extends Native {
  abstract finish(run: Run): Value;
}

class Deferred extends Future {
  private started = false;

  constructor(private readonly body: (run: Run) => Value) {
    super();
  }

  finish(run: Run): Value {
    if (this.started) unsupported("awaiting a future for a second time");
    this.started = true;
    return this.body(run);
  }
}

/** An `async` block or the call of an `async fn`: nothing runs until it is awaited. */
export function deferred(body: (run: Run) => Value): Future {
  return new Deferred(body);
}

/** `value.await`. */
export function awaitValue(value: Value, run: Run): Value {
  const future = pointee(value);
  if (!(future instanceof Future)) return unsupported("awaiting a hand-written future");
  return schedulerOf(run).awaiting(() => future.finish(run));
}

const readyMade = {
  "ready<T>(T) -> impl Future<Output = T>": (value: Value) => deferred(() => value),
  "pending<T>() -> impl Future<Output = T>": ({ run }: Call) =>
    deferred(() => schedulerOf(run).waitForEver()),
};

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
