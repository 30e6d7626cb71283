import { hashTerm } from "../../datalog/term.js";
import { implement, methods, opaque, type Library, type Table } from "../../rust/library.js";
import { exactDecimal, positional, roundDecimal } from "../../rust/runtime/decimal.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { iterate } from "../../rust/runtime/iterator.js";
import { cast, numberOf, saturate } from "../../rust/runtime/numbers.js";
import { Float32, Native, panic, type Place, type Value } from "../../rust/runtime/value.js";
import { option } from "./option.js";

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

function fromSeconds(float: Value): Duration {
  const seconds = numberOf(float);
  const failure = "cannot convert float seconds to Duration: value is";
  if (seconds < 0) panic(`${failure} negative`);
  if (!(seconds < 2 ** 64)) panic(`${failure} either too big or NaN`);
  return new Duration(roundDecimal(exactDecimal(seconds), -9).digits);
}

const secondsOf = ({ nanos }: Duration) => Number(nanos / second) + Number(nanos % second) / 1e9;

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
  "from_secs_f64(f64) -> Duration": fromSeconds,
  "from_secs_f32(f32) -> Duration": fromSeconds,
  "as_secs_f64(&self) -> f64": secondsOf,
  "as_secs_f32(&self) -> f32": ({ nanos }: Duration) => {
    const [whole, rest] = [nanos / second, nanos % second].map((n) => numberOf(cast(n, "f32")));
    return new Float32(whole + Math.fround(rest / 1e9));
  },
  "is_zero(&self) -> bool": ({ nanos }: Duration) => nanos === 0n,
  "mul_f64(self, f64) -> Duration": (self: Duration, by: number) =>
    fromSeconds(by * secondsOf(self)),
  "div_f64(self, f64) -> Duration": (self: Duration, by: number) =>
    fromSeconds(secondsOf(self) / by),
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

function sum(source: Value): Duration {
  let total = 0n;
  for (const item of iterate(source)) total += (item as Duration).nanos;
  return checked(total) ?? panic("overflow in iter::sum over durations");
}

export const timeLibrary: Library = [
  opaque("std::time::Duration", { lacks: ["Display"] }),
  durationMethods,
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
