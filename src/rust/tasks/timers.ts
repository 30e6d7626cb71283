/** `tokio::time`, on the scheduler's clock: nothing really sleeps. */
import { functions, reexport, type Call, type Library } from "../library.js";
import { unit, type Value } from "../runtime/value.js";
import { errorType, LibraryError, privateData } from "../std/error.js";
import { err, ok } from "../std/result.js";
import type { Duration } from "../std/time.js";
import { requireTimers } from "./executors.js";
import { awaitValue, deferred } from "./future.js";
import { schedulerOf } from "./scheduler.js";

const elapsed = new LibraryError("deadline has elapsed", privateData("Elapsed", [unit]));

/** A timer starts when it is made, not when it is awaited. */
function deadlineAfter({ nanos }: Duration, { run }: Call): bigint {
  requireTimers(run);
  return schedulerOf(run).now + nanos;
}

function sleep(duration: Duration, call: Call): Value {
  const deadline = deadlineAfter(duration, call);
  const scheduler = schedulerOf(call.run);
  return deferred(() => {
    scheduler.suspend({ ready: () => scheduler.now >= deadline, deadline });
    return unit;
  });
}

function timeout(duration: Duration, future: Value, call: Call): Value {
  const deadline = deadlineAfter(duration, call);
  return deferred((run) => {
    const output = schedulerOf(run).until(deadline, () => awaitValue(future, run));
    return output === undefined ? err(elapsed) : ok(output);
  });
}

export const timersLibrary: Library = [
  ...errorType("tokio::time::error::Elapsed"),
  reexport("tokio::time::Duration", "std::time::Duration"),
  functions("tokio::time", {
    "async sleep(Duration)": sleep,
    "async timeout<F>(Duration, F) -> Result<F::Output, Elapsed> where F: Future": timeout,
  }),
];
