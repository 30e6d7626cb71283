/** `tokio::time`. */
import { resumable, type Future } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import { functions, implement, methods, opaque, reexport } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import { panic, unit, unsupported, type Place, type Value } from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "../std/error.js";
import { instantType, Moment } from "../std/instant.js";
import { identity } from "../std/mem.js";
import { err, ok } from "../std/result.js";
import { Duration } from "../std/time.js";
import { Arrivals } from "./arrivals.js";
import type { Clock } from "./clock.js";
import { race } from "./joins.js";
import { schedulerOf } from "./scheduler.js";
import { pending, streamFrom, type Stream } from "./stream.js";

const elapsed = new LibraryError("deadline has elapsed", privateData("Elapsed", [unit]));

/** tokio panics on a timer outside a runtime that has them enabled. */
function clockOf(run: Run): Clock {
  const scheduler = schedulerOf(run);
  if (scheduler.current("runtime")?.hasTimers) return scheduler.clock;
  return unsupported("a timer outside a runtime with `enable_time`");
}

/** A timer starts when it is made, not when it is awaited. */
function sleep({ nanos }: Duration, { run }: Call): Future {
  const clock = clockOf(run);
  const deadline = clock.after(nanos);
  return resumable(function* () {
    // Deadlines are rounded up, so even a timer of no length is not ready at once.
    if (nanos === 0n || !clock.hasReached(deadline)) yield () => clock.hasReached(deadline);
    return unit;
  });
}

function timeout(duration: Duration, future: Value, call: Call): Future {
  const timer = sleep(duration, call);
  return resumable(function* (run) {
    let result = err(elapsed);
    function settles(output: Value, position: number): boolean {
      if (position === 0) result = ok(output);
      return true;
    }
    yield* race([future, timer], { settles }, run);
    return result;
  });
}

const timeUntil = ({ nanos }: Moment, { run }: Call) => new Duration(nanos - run.world.now());

/** Gives the instant at which each tick was due. Those that were missed come in a burst. */
export function intervalAt(start: Moment, { nanos: period }: Duration, call: Call): Stream {
  if (period === 0n) panic("`period` must be non-zero.");
  const clock = clockOf(call.run);
  const first = clock.after(timeUntil(start, call).nanos);
  let count = 0n;
  const isDue = () => clock.hasReached(first + count * period);
  const poll = () => (isDue() ? new Moment(start.nanos + count++ * period, start.clock) : pending);
  return new Arrivals(streamFrom([], poll, isDue), call.run, true);
}

export function interval(period: Duration, call: Call): Stream {
  const { run } = call;
  return intervalAt(new Moment(run.world.now(), { name: "Instant", run }), period, call);
}

const instant = "tokio::time::Instant";

export const timersLibrary: Library = [
  ...errorType("tokio::time::error::Elapsed"),
  reexport("tokio::time::Duration", "std::time::Duration"),
  ...instantType(instant),
  methods(instant, {
    "from_std(std::time::Instant) -> Self": identity,
    "into_std(self) -> std::time::Instant": identity,
  }),
  functions("tokio::time", {
    "async sleep(Duration)": sleep,
    [`async sleep_until(${instant})`]: (end: Moment, call: Call) =>
      sleep(timeUntil(end, call), call),
    "async timeout<F>(Duration, F) -> Result<F::Output, Elapsed> where F: Future": timeout,
    "interval(Duration) -> tokio::time::Interval": interval,
    [`interval_at(${instant}, Duration) -> tokio::time::Interval`]: intervalAt,
  }),
  opaque("tokio::time::Interval", { lacks: ["Clone", "Copy"] }),
  methods("tokio::time::Interval", {
    [`async tick(&mut self) -> ${instant}`]: (self: Place<Stream>) =>
      resumable(function* (run) {
        return (yield* self.get().next(run)) ?? unit;
      }),
  }),
  opaque("tokio_stream::wrappers::IntervalStream", { lacks: ["Clone", "Copy"] }),
  methods("IntervalStream", { "new(tokio::time::Interval) -> Self": identity }),
  implement("Stream for IntervalStream", { [`type Item = ${instant}`]: null }),
];
