import { hashTerm } from "../../datalog/term.js";
import {
  implement,
  methods,
  opaque,
  type Call,
  type Library,
  type Table,
} from "../../rust/library.js";
import { exactDecimal, positional, roundDecimal } from "../../rust/runtime/decimal.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { cast, floatOf, numberOf, saturate } from "../../rust/runtime/numbers.js";
import { Native, panic, type Place, type Value } from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { itemsOf } from "./iter/arguments.js";
import { option } from "./option.js";
import { err, ok } from "./result.js";

const second = 1_000_000_000n;
const range = { min: 0n, max: (second << 64n) - 1n, bits: 94 };

/** Each unit that `Debug` may choose, with its power of ten in nanoseconds. */
const units = [
  ["s", 9],
  ["ms", 6],
  ["µs", 3],
  ["ns", 0],
] as const;

export class Duration extends Native {
  constructor(readonly nanos: bigint) {
    super();
  }

  override equals(other: unknown): boolean {
    return other instanceof Duration && this.nanos === other.nanos;
  }

  override hashCode(): number {
    return hashTerm(this.nanos);
  }

  override compare(other: Duration): number {
    return Number(this.nanos - other.nanos);
  }

  override debug(formatter: Formatter): void {
    const { precision, plus } = formatter.spec;
    const [suffix, power] = units.find(([, power]) => this.nanos >= 10 ** power) ?? units[3];
    const decimal = { digits: this.nanos, exponent: -power };
    const digits =
      precision === undefined
        ? positional(decimal).replace(/\.0*$|(\.\d*?)0+$/, "$1")
        : positional(roundDecimal(decimal, -precision));
    formatter.fill(`${plus ? "+" : ""}${digits}${suffix}`, "<");
  }
}

const zero = new Duration(0n);
const checked = (nanos: bigint) =>
  nanos >= range.min && nanos <= range.max ? new Duration(nanos) : undefined;
const saturating = (nanos: bigint) => new Duration(saturate(nanos, range));
const divide = ({ nanos }: Duration, by: bigint) => (by === 0n ? undefined : checked(nanos / by));

const add = (a: Duration, b: Duration) =>
  checked(a.nanos + b.nanos) ?? panic("overflow when adding durations");
const multiply = ({ nanos }: Duration, by: bigint) =>
  checked(nanos * by) ?? panic("overflow when multiplying duration by scalar");

function tryFromSeconds(float: Value): Duration | LibraryError {
  const seconds = numberOf(float);
  if (seconds >= 0 && seconds < 2 ** 64)
    return new Duration(roundDecimal(exactDecimal(seconds), -9).digits);
  const [kind, fault] =
    seconds < 0 ? ["Negative", "negative"] : ["OverflowOrNan", "either too big or NaN"];
  const fields = privateData("TryFromFloatSecsError", { kind: privateData(kind) });
  return new LibraryError(`cannot convert float seconds to Duration: value is ${fault}`, fields);
}

function fromSeconds(float: Value): Duration {
  const result = tryFromSeconds(float);
  return result instanceof Duration ? result : panic(result.message);
}

/** Each step is rounded to the type, as it is in Rust's. */
function floatMethods(type: string): Table {
  const narrow = type === "f32" ? Math.fround : Number;
  const partsOf = ({ nanos }: Duration) =>
    [nanos / second, nanos % second].map((n) => numberOf(cast(n, type)));
  const secondsOf = (self: Duration) => {
    const [whole, rest] = partsOf(self);
    return narrow(whole + narrow(rest / 1e9));
  };
  const nanosOf = (self: Duration) => {
    const [whole, rest] = partsOf(self);
    return narrow(narrow(whole * 1e9) + rest);
  };
  return {
    [`from_secs_${type}(${type}) -> Duration`]: fromSeconds,
    [`try_from_secs_${type}(${type}) -> Result<Duration, TryFromFloatSecsError>`]: (n: Value) => {
      const result = tryFromSeconds(n);
      return result instanceof Duration ? ok(result) : err(result);
    },
    [`as_secs_${type}(&self) -> ${type}`]: (self: Duration) => floatOf(secondsOf(self), type),
    [`mul_${type}(self, ${type}) -> Duration`]: (self: Duration, by: Value) =>
      fromSeconds(narrow(numberOf(by) * secondsOf(self))),
    [`div_${type}(self, ${type}) -> Duration`]: (self: Duration, by: Value) =>
      fromSeconds(narrow(secondsOf(self) / numberOf(by))),
    [`div_duration_${type}(self, Duration) -> ${type}`]: (a: Duration, b: Duration) =>
      floatOf(nanosOf(a) / nanosOf(b), type),
  };
}

const fromUnits = (name: string, size: bigint) => (count: bigint) =>
  checked(count * size) ?? panic(`overflow in Duration::from_${name}`);

function unitMethods(name: string, size: bigint): Table {
  return {
    [`from_${name}(u64) -> Duration`]: (count: bigint) => new Duration(count * size),
    [`as_${name}(&self) -> ${size === second ? "u64" : "u128"}`]: ({ nanos }: Duration) =>
      nanos / size,
    ...(size < second && {
      [`subsec_${name}(&self) -> u32`]: ({ nanos }: Duration) => (nanos % second) / size,
    }),
  };
}

const durationMethods = methods("Duration", {
  ...unitMethods("secs", second),
  ...unitMethods("millis", 1_000_000n),
  ...unitMethods("micros", 1000n),
  ...unitMethods("nanos", 1n),
  "const ZERO: Duration": () => zero,
  "const MAX: Duration": () => new Duration(range.max),
  "new(u64, u32) -> Duration": (seconds: bigint, nanos: bigint) =>
    checked(seconds * second + nanos) ?? panic("overflow in Duration::new"),
  "from_mins(u64) -> Duration": fromUnits("mins", 60n * second),
  "from_hours(u64) -> Duration": fromUnits("hours", 3600n * second),
  "from_nanos_u128(u128) -> Duration": fromUnits("nanos_u128", 1n),
  ...floatMethods("f32"),
  ...floatMethods("f64"),
  "is_zero(&self) -> bool": ({ nanos }: Duration) => nanos === 0n,
  "abs_diff(self, Duration) -> Duration": (a: Duration, b: Duration) =>
    checked(a.nanos - b.nanos) ?? new Duration(b.nanos - a.nanos),
  "checked_add(self, Duration) -> Option<Duration>": (a: Duration, b: Duration) =>
    option(checked(a.nanos + b.nanos)),
  "checked_sub(self, Duration) -> Option<Duration>": (a: Duration, b: Duration) =>
    option(checked(a.nanos - b.nanos)),
  "checked_mul(self, u32) -> Option<Duration>": ({ nanos }: Duration, by: bigint) =>
    option(checked(nanos * by)),
  "checked_div(self, u32) -> Option<Duration>": (self: Duration, by: bigint) =>
    option(divide(self, by)),
  "saturating_add(self, Duration) -> Duration": (a: Duration, b: Duration) =>
    saturating(a.nanos + b.nanos),
  "saturating_sub(self, Duration) -> Duration": (a: Duration, b: Duration) =>
    saturating(a.nanos - b.nanos),
  "saturating_mul(self, u32) -> Duration": ({ nanos }: Duration, by: bigint) =>
    saturating(nanos * by),
});

function operator<R>(name: string, right: string, apply: (a: Duration, b: R) => Duration): Library {
  const method = name.toLowerCase();
  return [
    implement(`${name}<${right}> for Duration`, {
      "type Output = Duration": null,
      [method]: apply,
    }),
    implement(`${name}Assign<${right}> for Duration`, {
      [`${method}_assign`]: (self: Place<Duration>, b: R) => self.update((a) => apply(a, b)),
    }),
  ];
}

function sum(source: Value, call: Call): Duration {
  let total = zero;
  for (const item of itemsOf(source, "I", call)) {
    call.run.step();
    total =
      checked(total.nanos + (item as Duration).nanos) ??
      panic("overflow in iter::sum over durations");
  }
  return total;
}

export const timeLibrary: Library = [
  opaque("std::time::Duration", { lacks: ["Display"] }),
  durationMethods,
  ...errorType("std::time::TryFromFloatSecsError"),
  implement("Default for Duration", { default: () => zero }),
  ...operator("Add", "Duration", add),
  ...operator(
    "Sub",
    "Duration",
    (a, b: Duration) => checked(a.nanos - b.nanos) ?? panic("overflow when subtracting durations"),
  ),
  ...operator("Mul", "u32", multiply),
  ...operator(
    "Div",
    "u32",
    (a, by: bigint) =>
      divide(a, by) ?? panic("divide by zero error when dividing duration by scalar"),
  ),
  implement("Mul<Duration> for u32", {
    "type Output = Duration": null,
    mul: (by: bigint, self: Duration) => multiply(self, by),
  }),
  implement("Sum<Duration> for Duration", { sum }),
  implement("Sum<&Duration> for Duration", { sum }),
];
