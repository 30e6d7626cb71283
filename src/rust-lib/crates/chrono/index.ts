/** The `chrono` crate: `DateTime` in UTC, in the machine's zone and at a fixed offset. */
import { clockReading } from "../../../world/choices.js";
import {
  constructorOf,
  enumeration,
  functions,
  implement,
  methods,
} from "../../../rust/library.js";
import {
  opaque,
  reexport,
  trait,
  type Call,
  type Library,
  type Table,
} from "../../../rust/library.js";
import type { Formatter } from "../../../rust/runtime/formatter.js";
import { Native, panic, unsupported } from "../../../rust/runtime/value.js";
import type { Data, Place, Value } from "../../../rust/runtime/value.js";
import { errorType } from "../../std/error.js";
import { none, option, some } from "../../std/option.js";
import { DateTime, floorDivide, second, secondsOf, type Zone } from "./date-time.js";
import { parseTime } from "./parse.js";
import { strftime } from "./strftime.js";
import { asI64, TimeDelta, timeDeltaLibrary } from "./time-delta.js";

class ZoneValue extends Native {
  constructor(readonly zone: Zone) {
    super();
  }
}

class DelayedFormat extends Native {
  constructor(private readonly text: string) {
    super();
  }

  override display(formatter: Formatter): void {
    formatter.pad(this.text);
  }
}

/** No engine can be held to our clock, or to this machine's zone. */
function inZone(nanos: bigint, zone: Zone, { run }: Call): DateTime {
  if (zone === "Local") run.choices.forgo?.("the local time zone");
  return new DateTime(nanos, zone);
}

function now(zone: Zone, call: Call): DateTime {
  call.run.choices.forgo?.(clockReading);
  return inZone(call.run.world.wallClock(), zone, call);
}

function fromTimestamp(seconds: bigint, nanos: bigint): bigint | undefined {
  if (nanos < second) return seconds * second + nanos;
  const isLeap = nanos < 2n * second && (seconds + 1n) % 60n === 0n;
  return isLeap ? unsupported("a leap second") : undefined;
}

const localResult = enumeration(
  "chrono::LocalResult<T>",
  { Single: ["T"], Ambiguous: ["T", "T"], None: [] },
  { lacks: ["Display", "Default"] },
);

function mapped(nanos: bigint | undefined, zone: Zone, call: Call): Data {
  if (nanos === undefined) return constructorOf(localResult, "None")();
  return constructorOf(localResult, "Single")(inZone(nanos, zone, call));
}

const timeZone = trait("chrono::TimeZone", {
  "timestamp_opt(&self, i64, u32) -> LocalResult<DateTime<Self>>": (
    { zone }: ZoneValue,
    seconds: bigint,
    nanos: bigint,
    call: Call,
  ) => mapped(fromTimestamp(seconds, nanos), zone, call),
  "timestamp_millis_opt(&self, i64) -> LocalResult<DateTime<Self>>": (
    { zone }: ZoneValue,
    millis: bigint,
    call: Call,
  ) => mapped(millis * 1_000_000n, zone, call),
  "with_ymd_and_hms(&self, i32, u32, u32, u32, u32, u32) -> LocalResult<DateTime<Self>>": (
    { zone }: ZoneValue,
    ...rest: (bigint | Call)[]
  ) => {
    if (zone === "Local") return unsupported("making a local time from its fields");
    const seconds = secondsOf(rest.slice(0, 6).map(Number));
    const east = zone === "Utc" ? 0n : BigInt(zone);
    const nanos = seconds === undefined ? undefined : (seconds - east) * second;
    return mapped(nanos, zone, rest[6] as Call);
  },
});

function fixedOffset(east: bigint): Value {
  if (east <= -86_400n || east >= 86_400n) return none;
  if (east % 60n !== 0n) unsupported("an offset that is not in whole minutes");
  return some(new ZoneValue(Number(east)));
}

const secondsFormats = { Secs: [], Millis: [], Micros: [], Nanos: [], AutoSi: [] };

const dateTimeMethods = methods("DateTime<Z>", {
  "timestamp(&self) -> i64": ({ seconds }: DateTime) => seconds,
  "timestamp_millis(&self) -> i64": ({ nanos }: DateTime) => floorDivide(nanos, 1_000_000n),
  "timestamp_micros(&self) -> i64": ({ nanos }: DateTime) => floorDivide(nanos, 1000n),
  "timestamp_nanos_opt(&self) -> Option<i64>": ({ nanos }: DateTime) => asI64(nanos),
  "timestamp_subsec_millis(&self) -> u32": ({ subsecond }: DateTime) => subsecond / 1_000_000n,
  "timestamp_subsec_micros(&self) -> u32": ({ subsecond }: DateTime) => subsecond / 1000n,
  "timestamp_subsec_nanos(&self) -> u32": ({ subsecond }: DateTime) => subsecond,
  "with_timezone(&self, &Y) -> DateTime<Y>": (time: DateTime, { zone }: ZoneValue, call: Call) =>
    inZone(time.nanos, zone, call),
  "to_utc(&self) -> DateTime<Utc>": ({ nanos }: DateTime) => new DateTime(nanos),
  "signed_duration_since(self, O) -> TimeDelta": difference,
  "to_rfc3339(&self) -> String": (time: DateTime) => time.rfc3339(false),
  "to_rfc3339_opts(&self, SecondsFormat, bool) -> String": (
    time: DateTime,
    { name, variant }: Data,
    useZ: boolean,
  ) => time.rfc3339(useZ, name === "AutoSi" ? undefined : 3 * Number(variant.discriminant)),
  "format(&self, &str) -> DelayedFormat": (time: DateTime, pattern: string) =>
    new DelayedFormat(strftime(time, pattern)),
});

function difference(a: DateTime, b: DateTime): TimeDelta {
  return new TimeDelta(a.nanos - b.nanos);
}

function fieldTrait(name: string, fields: Record<string, (time: DateTime) => number | bigint>) {
  const table: Table = Object.fromEntries(
    Object.entries(fields).map(([field, read]) => [
      `${field}(&self) -> ${field === "year" ? "i32" : "u32"}`,
      (time: DateTime) => BigInt(read(time)),
    ]),
  );
  return [trait(`chrono::${name}`, table), implement(`${name} for DateTime<Z>`)];
}

function shifts(name: string, sign: bigint): Library {
  const shift = ({ nanos, zone }: DateTime, by: TimeDelta) =>
    new DateTime(nanos + sign * by.nanos, zone);
  const method = name.toLowerCase();
  return ["TimeDelta", "std::time::Duration"].flatMap((right) => [
    implement(`${name}<${right}> for DateTime<Z>`, {
      "type Output = DateTime<Z>": null,
      [method]: shift,
    }),
    implement(`${name}Assign<${right}> for DateTime<Z>`, {
      [`${method}_assign`]: (self: Place<DateTime>, by: TimeDelta) =>
        self.update((time) => shift(time, by)),
    }),
  ]);
}

const prelude = "DateTime Utc Local FixedOffset TimeZone Datelike Timelike SecondsFormat";

export const chronoLibrary: Library = [
  ...timeDeltaLibrary,
  opaque("chrono::DateTime<Z>"),
  opaque("chrono::format::DelayedFormat"),
  ...errorType("chrono::ParseError"),
  enumeration("chrono::SecondsFormat", secondsFormats, { lacks: ["Display", "Default"] }),
  localResult,
  methods("LocalResult<T>", {
    "single(self) -> Option<T>": ({ args }: Data) =>
      option(args.length === 1 ? args[0] : undefined),
    "unwrap(self) -> T": ({ args }: Data) => args.at(0) ?? panic("No such local time"),
  }),

  timeZone,
  ...(["Utc", "Local"] as const).flatMap((zone) => [
    opaque(`chrono::${zone}`, { lacks: ["PartialEq"] }),
    functions("chrono", { [`const ${zone}: chrono::${zone}`]: () => new ZoneValue(zone) }),
    methods(`chrono::${zone}`, { "now() -> DateTime<Self>": (call: Call) => now(zone, call) }),
    implement(`TimeZone for chrono::${zone}`),
  ]),
  opaque("chrono::FixedOffset", { lacks: ["PartialEq"] }),
  implement("TimeZone for FixedOffset"),
  methods("FixedOffset", {
    "east_opt(i32) -> Option<FixedOffset>": fixedOffset,
    "west_opt(i32) -> Option<FixedOffset>": (west: bigint) => fixedOffset(-west),
  }),

  dateTimeMethods,
  methods("DateTime<Utc>", {
    "const UNIX_EPOCH: DateTime<Utc>": () => new DateTime(0n),
    "from_timestamp(i64, u32) -> Option<DateTime<Utc>>": (seconds: bigint, subsecond: bigint) => {
      const nanos = fromTimestamp(seconds, subsecond);
      return nanos === undefined ? none : some(new DateTime(nanos));
    },
    "from_timestamp_millis(i64) -> Option<DateTime<Utc>>": (millis: bigint) =>
      some(new DateTime(millis * 1_000_000n)),
  }),
  methods("DateTime<FixedOffset>", {
    "parse_from_rfc3339(&str) -> Result<Self, chrono::ParseError>": (text: string) =>
      parseTime(text),
  }),
  implement("FromStr for DateTime<Utc>", {
    "type Err = chrono::ParseError": null,
    from_str: (text: string) => parseTime(text, "Utc"),
  }),
  implement("Default for DateTime<Utc>", { default: () => new DateTime(0n) }),
  implement("PartialEq<DateTime<Y>> for DateTime<Z>"),
  implement("PartialOrd<DateTime<Y>> for DateTime<Z>"),
  ...shifts("Add", 1n),
  ...shifts("Sub", -1n),
  implement("Sub<DateTime<Z>> for DateTime<Z>", {
    "type Output = TimeDelta": null,
    sub: difference,
  }),
  ...fieldTrait("Datelike", {
    year: ({ clock }) => clock.getUTCFullYear(),
    month: ({ clock }) => clock.getUTCMonth() + 1,
    month0: ({ clock }) => clock.getUTCMonth(),
    day: ({ clock }) => clock.getUTCDate(),
    day0: ({ clock }) => clock.getUTCDate() - 1,
    ordinal: ({ ordinal }) => ordinal,
  }),
  ...fieldTrait("Timelike", {
    hour: ({ clock }) => clock.getUTCHours(),
    minute: ({ clock }) => clock.getUTCMinutes(),
    second: ({ clock }) => clock.getUTCSeconds(),
    nanosecond: ({ subsecond }) => subsecond,
  }),
  ...prelude.split(" ").map((name) => reexport(`chrono::prelude::${name}`, `chrono::${name}`)),
];
