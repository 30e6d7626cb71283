/** `tokio::time`. */
import { Future, resumable } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import {
  enumeration,
  functions,
  implement,
  methods,
  opaque,
  reexport,
} from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import { panic, pointee, unit, unsupported } from "../../rust/runtime/value.js";
import type { Data, Place, Value } from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "../std/error.js";
import { instantType, Moment } from "../std/instant.js";
import { identity } from "../std/mem.js";
import { err, ok } from "../std/result.js";
import { Duration } from "../std/time.js";
import { Arrivals } from "./arrivals.js";
import type { Clock } from "./clock.js";
import { race } from "./joins.js";
import { owning } from "./owning.js";
import { schedulerOf } from "./scheduler.js";
import { pending, Stream, type Poll } from "./stream.js";

const elapsed = new LibraryError("deadline has elapsed", privateData("Elapsed", [unit]));

/** tokio panics on a timer outside a runtime that has them enabled. */
function clockOf(run: Run): Clock {
  const scheduler = schedulerOf(run);
  if (scheduler.current("runtime")?.hasTimers) return scheduler.clock;
  return unsupported("a timer outside a runtime with `enable_time`");
}

/** A timer starts when it is made, not when it is awaited. */
function timer(nanos: bigint, run: Run): Future {
  const clock = clockOf(run);
  const deadline = clock.after(nanos);
  return resumable(function* () {
    // Deadlines are rounded up, so even a timer of no length is not ready at once.
    if (nanos === 0n && !schedulerOf(run).isAlone) run.choices.forgo?.("when a zero timer fires");
    if (nanos === 0n || !clock.hasReached(deadline)) yield () => clock.hasReached(deadline);
    return unit;
  });
}

/** It may be set again, and stays ready once it has fired. */
class Sleep extends Future {
  private current: Future | undefined;

  constructor(nanos: bigint, run: Run) {
    super(() => unsupported("starting a timer twice"));
    this.reset(nanos, run);
  }

  override readonly isReady = () => this.current?.isReady() ?? true;

  override poll(run: Run): Value | undefined {
    if (this.current && this.current.poll(run) === undefined) return undefined;
    this.current = undefined;
    return unit;
  }

  reset(nanos: bigint, run: Run): void {
    this.current = timer(nanos, run);
  }
}

const sleep = ({ nanos }: Duration, { run }: Call) => new Sleep(nanos, run);

function timeout(duration: Duration, future: Value, call: Call): Future {
  const limit = timer(duration.nanos, call.run);
  return owning([future], function* (run) {
    let result = err(elapsed);
    function settles(output: Value, position: number): boolean {
      if (position === 0) result = ok(output);
      return true;
    }
    yield* race([future, limit], { settles, isDeadline: true }, run);
    return result;
  });
}

const timeUntil = ({ nanos }: Moment, { run }: Call) => new Duration(nanos - run.world.now());

type Missed = "Burst" | "Delay" | "Skip";

/** tokio takes a tick for missed only when it is later than this. */
const grace = 5_000_000n;

/** Gives the instant at which each tick was due. */
class Ticks extends Stream {
  missed: Missed = "Burst";
  private readonly clock: Clock;
  /** When the next tick is due, by the clock. */
  private due: bigint;
  /** From the clock's time to an instant's. */
  private readonly offset: bigint;

  constructor(
    private readonly start: Moment,
    readonly period: bigint,
    call: Call,
  ) {
    super();
    this.clock = clockOf(call.run);
    this.due = this.clock.after(timeUntil(start, call).nanos);
    this.offset = start.nanos - this.due;
  }

  isReady(): boolean {
    return this.clock.hasReached(this.due);
  }

  onArrival(): void {}

  poll(): Poll {
    if (!this.isReady()) return pending;
    const { due, period, missed } = this;
    const late = missed === "Burst" ? 0n : this.clock.after(0n) - due;
    this.due += period;
    if (late > grace) this.due += missed === "Delay" ? late : late - (late % period);
    return new Moment(due + this.offset, this.start.clock);
  }

  reset(): void {
    this.due = this.clock.after(this.period);
  }
}

class Interval extends Arrivals {
  constructor(
    readonly ticks: Ticks,
    run: Run,
  ) {
    super(ticks, run, true);
  }
}

export function intervalAt(start: Moment, { nanos: period }: Duration, call: Call): Stream {
  if (period === 0n) panic("`period` must be non-zero.");
  return new Interval(new Ticks(start, period, call), call.run);
}

export function interval(period: Duration, call: Call): Stream {
  const { run } = call;
  return intervalAt(new Moment(run.world.now(), { name: "Instant", run }), period, call);
}

const instant = "tokio::time::Instant";

export const timersLibrary: Library = [
  ...errorType("tokio::time::error::Elapsed"),
  reexport("tokio::time::Duration", "std::time::Duration"),
  functions("std::thread", {
    "sleep(Duration)": ({ nanos }: Duration, { run }: Call) => schedulerOf(run).clock.block(nanos),
  }),
  ...instantType(instant),
  methods(instant, {
    "from_std(std::time::Instant) -> Self": identity,
    "into_std(self) -> std::time::Instant": identity,
  }),
  functions("tokio::time", {
    "sleep(Duration) -> tokio::time::Sleep": sleep,
    [`sleep_until(${instant}) -> tokio::time::Sleep`]: (end: Moment, call: Call) =>
      sleep(timeUntil(end, call), call),
    "async timeout<F>(Duration, F) -> Result<F::Output, Elapsed> where F: Future": timeout,
    [`async timeout_at<F>(${instant}, F) -> Result<F::Output, Elapsed> where F: Future`]: (
      end: Moment,
      future: Value,
      call: Call,
    ) => timeout(timeUntil(end, call), future, call),
    "interval(Duration) -> tokio::time::Interval": interval,
    [`interval_at(${instant}, Duration) -> tokio::time::Interval`]: intervalAt,
  }),
  opaque("tokio::time::Sleep", { lacks: ["Clone", "Copy"] }),
  implement("Future for tokio::time::Sleep", { "type Output = ()": null }),
  methods("tokio::time::Sleep", {
    // It stands for the method of the `Pin` that `pin!` would have made.
    "as_mut(&mut self) -> &mut Self": identity,
    [`reset(&mut self, ${instant})`]: (self: Value, end: Moment, call: Call) =>
      (pointee(self) as Sleep).reset(timeUntil(end, call).nanos, call.run),
  }),
  enumeration("tokio::time::MissedTickBehavior", { Burst: [], Delay: [], Skip: [] }),
  opaque("tokio::time::Interval", { lacks: ["Clone", "Copy"] }),
  methods("tokio::time::Interval", {
    [`async tick(&mut self) -> ${instant}`]: (self: Place<Stream>) =>
      resumable(function* (run) {
        return (yield* self.get().next(run)) ?? unit;
      }),
    "period(&self) -> Duration": ({ ticks }: Interval) => new Duration(ticks.period),
    "reset(&mut self)": (self: Place<Interval>) => self.get().ticks.reset(),
    "set_missed_tick_behavior(&mut self, MissedTickBehavior)": (self: Place<Interval>, to: Data) =>
      void (self.get().ticks.missed = to.name as Missed),
  }),
  opaque("tokio_stream::wrappers::IntervalStream", { lacks: ["Clone", "Copy"] }),
  methods("IntervalStream", { "new(tokio::time::Interval) -> Self": identity }),
  implement("Stream for IntervalStream", { [`type Item = ${instant}`]: null }),
];
