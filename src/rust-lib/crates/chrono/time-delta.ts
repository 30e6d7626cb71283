/** `chrono::TimeDelta`, a signed length of time. */
import { hashTerm } from "../../../datalog/term.js";
import {
  implement,
  methods,
  opaque,
  reexport,
  type Library,
  type Table,
} from "../../../rust/library.js";
import type { Formatter } from "../../../rust/runtime/formatter.js";
import { Native, unsupported } from "../../../rust/runtime/value.js";
import { fits, integerRange } from "../../../rust/runtime/numbers.js";
import { option } from "../../std/option.js";
import { floorDivide, padded, second } from "./date-time.js";

const longest = integerRange("i64").max * 1_000_000n;

export class TimeDelta extends Native {
  constructor(readonly nanos: bigint) {
    super();
    if (nanos > longest || nanos < -longest) unsupported("a `TimeDelta` that overflows");
  }

  get magnitude(): bigint {
    return this.nanos < 0n ? -this.nanos : this.nanos;
  }

  override equals(other: unknown): boolean {
    return other instanceof TimeDelta && this.nanos === other.nanos;
  }

  override hashCode(): number {
    return hashTerm(this.nanos);
  }

  override compare(other: TimeDelta): number {
    return Number(this.nanos - other.nanos);
  }

  override debug(formatter: Formatter): void {
    const secs = floorDivide(this.nanos, second);
    formatter.debugStruct("TimeDelta", Object.entries({ secs, nanos: this.nanos - secs * second }));
  }

  /** As ISO 8601 writes it. */
  override display(formatter: Formatter): void {
    const { magnitude, nanos } = this;
    const fraction = `.${padded(magnitude % second, 9)}`.replace(/\.?0*$/, "");
    const sign = nanos < 0n ? "-" : "";
    formatter.write(nanos === 0n ? "P0D" : `${sign}PT${magnitude / second}${fraction}S`);
  }
}

export const asI64 = (n: bigint) => option(fits(n, integerRange("i64")) ? n : undefined);

function unitMethods(name: string, size: bigint): Table {
  const mayOverflow = size < 1_000_000n;
  return {
    [`${name}(i64) -> TimeDelta`]: (count: bigint) => new TimeDelta(count * size),
    [`num_${name}(&self) -> ${mayOverflow ? "Option<i64>" : "i64"}`]: ({ nanos }: TimeDelta) =>
      mayOverflow ? asI64(nanos / size) : nanos / size,
  };
}

const output = { "type Output = TimeDelta": null };

export const timeDeltaLibrary: Library = [
  opaque("chrono::TimeDelta"),
  reexport("chrono::Duration", "chrono::TimeDelta"),
  methods("TimeDelta", {
    ...unitMethods("weeks", 604_800n * second),
    ...unitMethods("days", 86_400n * second),
    ...unitMethods("hours", 3600n * second),
    ...unitMethods("minutes", 60n * second),
    ...unitMethods("seconds", second),
    ...unitMethods("milliseconds", 1_000_000n),
    ...unitMethods("microseconds", 1000n),
    ...unitMethods("nanoseconds", 1n),
    "zero() -> TimeDelta": () => new TimeDelta(0n),
    "is_zero(&self) -> bool": ({ nanos }: TimeDelta) => nanos === 0n,
    "abs(&self) -> TimeDelta": ({ magnitude }: TimeDelta) => new TimeDelta(magnitude),
  }),
  implement("Default for TimeDelta", { default: () => new TimeDelta(0n) }),
  implement("Neg for TimeDelta", { ...output, neg: (a: TimeDelta) => new TimeDelta(-a.nanos) }),
  implement("Add<TimeDelta> for TimeDelta", {
    ...output,
    add: (a: TimeDelta, b: TimeDelta) => new TimeDelta(a.nanos + b.nanos),
  }),
  implement("Sub<TimeDelta> for TimeDelta", {
    ...output,
    sub: (a: TimeDelta, b: TimeDelta) => new TimeDelta(a.nanos - b.nanos),
  }),
  implement("Mul<i32> for TimeDelta", {
    ...output,
    mul: (a: TimeDelta, by: bigint) => new TimeDelta(a.nanos * by),
  }),
];
