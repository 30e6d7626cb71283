/** `Instant` and `SystemTime`, which read the world's clocks. */
import { hashTerm } from "../../datalog/term.js";
import { clockReading } from "../../world/choices.js";
import type { Run } from "../../world/run.js";
import {
  functions,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
} from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Native, unsupported, type Place } from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { option } from "./option.js";
import { err, ok } from "./result.js";
import { Duration } from "./time.js";

/** An `Instant` counts from the start of the run, and a `SystemTime` from 1970. */
export class Moment extends Native {
  constructor(
    readonly nanos: bigint,
    readonly clock?: { readonly name: string; readonly run: Run },
  ) {
    super();
  }

  override equals(other: unknown): boolean {
    return other instanceof Moment && this.nanos === other.nanos;
  }

  override hashCode(): number {
    return hashTerm(this.nanos);
  }

  override compare(other: Moment): number {
    return Number(this.nanos - other.nanos);
  }

  /** As on Linux. */
  override debug(formatter: Formatter): void {
    const { nanos, clock } = this;
    if (nanos < 0n) unsupported("showing a time before its clock began");
    clock?.run.choices.forgo?.(clockReading);
    const fields = { tv_sec: nanos / 1_000_000_000n, tv_nsec: nanos % 1_000_000_000n };
    formatter.debugStruct(clock?.name ?? "SystemTime", Object.entries(fields));
  }
}

/** A time that the program has read, and that no other run would repeat. */
export function reading(name: "Instant" | "SystemTime", nanos: bigint, run: Run): Moment {
  run.choices.forgo?.(clockReading);
  return new Moment(nanos, { name, run });
}

const between = (later: Moment, earlier: Moment) =>
  later.nanos < earlier.nanos ? undefined : new Duration(later.nanos - earlier.nanos);
const saturating = (later: Moment, earlier: Moment) => between(later, earlier) ?? new Duration(0n);

function momentType(path: string): Library {
  const shifts = Object.entries({ Add: 1n, Sub: -1n }).flatMap(([name, sign]) => {
    const shift = (from: Moment, by: Duration) =>
      new Moment(from.nanos + sign * by.nanos, from.clock);
    const method = name.toLowerCase();
    return [
      implement(`${name}<Duration> for ${path}`, {
        [`type Output = ${path}`]: null,
        [method]: shift,
      }),
      implement(`${name}Assign<Duration> for ${path}`, {
        [`${method}_assign`]: (self: Place<Moment>, by: Duration) =>
          self.update((from) => shift(from, by)),
      }),
    ];
  });
  return [opaque(path, { lacks: ["Display", "Default"] }), ...shifts];
}

export function instantType(path: string): Library {
  const now = ({ run }: Call) => reading("Instant", run.world.now(), run);
  return [
    ...momentType(path),
    methods(path, {
      "now() -> Self": now,
      "elapsed(&self) -> Duration": (self: Moment, call: Call) => saturating(now(call), self),
      "duration_since(&self, Self) -> Duration": saturating,
      "saturating_duration_since(&self, Self) -> Duration": saturating,
      "checked_duration_since(&self, Self) -> Option<Duration>": (a: Moment, b: Moment) =>
        option(between(a, b)),
    }),
    implement(`Sub<${path}> for ${path}`, { "type Output = Duration": null, sub: saturating }),
  ];
}

function since(later: Moment, earlier: Moment) {
  const duration = between(later, earlier);
  if (duration) return ok(duration);
  const fields = privateData("SystemTimeError", [saturating(earlier, later)]);
  return err(new LibraryError("second time provided was later than self", fields));
}

const wallClock = ({ run }: Call) => reading("SystemTime", run.world.wallClock(), run);
const epoch = { "const UNIX_EPOCH: SystemTime": () => new Moment(0n) };

export const instantLibrary: Library = [
  ...instantType("std::time::Instant"),
  ...momentType("std::time::SystemTime"),
  ...errorType("std::time::SystemTimeError"),
  functions("std::time", epoch),
  methods("SystemTime", {
    ...epoch,
    "now() -> Self": wallClock,
    "duration_since(&self, Self) -> Result<Duration, SystemTimeError>": since,
    "elapsed(&self) -> Result<Duration, SystemTimeError>": (self: Moment, call: Call) =>
      since(wallClock(call), self),
  }),
];
