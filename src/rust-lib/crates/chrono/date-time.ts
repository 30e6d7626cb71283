/** Instants in a time zone, with their calendar and their standard texts. */
import { hashTerm } from "../../../datalog/term.js";
import type { Formatter } from "../../../rust/runtime/formatter.js";
import { Native, unsupported } from "../../../rust/runtime/value.js";

export const second = 1_000_000_000n;

export function floorDivide(n: bigint, by: bigint): bigint {
  return n / by - (n % by < 0n ? 1n : 0n);
}

export const padded = (n: number | bigint, width = 2) => `${n}`.padStart(width, "0");

/** `Utc`, `Local`, or a `FixedOffset` of some seconds east. */
export type Zone = "Utc" | "Local" | number;

export class DateTime extends Native {
  /** Seconds east of UTC. */
  readonly offset: number;
  /** Its UTC fields are what a clock in the zone shows. */
  readonly clock: Date;

  /** `nanos` counts from the start of 1970. */
  constructor(
    readonly nanos: bigint,
    readonly zone: Zone = "Utc",
  ) {
    super();
    const utc = new Date(Number(this.seconds) * 1000);
    const local = () => Math.round(0 - utc.getTimezoneOffset() * 60);
    this.offset = zone === "Utc" ? 0 : zone === "Local" ? local() : zone;
    this.clock = new Date(utc.getTime() + this.offset * 1000);
    const year = this.clock.getUTCFullYear();
    if (!(year >= 0 && year <= 9999)) unsupported("a date outside the years 0 to 9999");
  }

  get seconds(): bigint {
    return floorDivide(this.nanos, second);
  }

  get subsecond(): bigint {
    return this.nanos - this.seconds * second;
  }

  /** The day of the year, from 1. */
  get ordinal(): number {
    const newYear = new Date(this.clock).setUTCMonth(0, 1);
    return (this.clock.getTime() - newYear) / 86_400_000 + 1;
  }

  /** A dot and so many digits, or by default the fewest of 0, 3, 6 and 9 that lose nothing. */
  fraction(digits?: number): string {
    const all = padded(this.subsecond, 9);
    const kept = digits === undefined ? all.replace(/(000)+$/, "") : all.slice(0, digits);
    return kept && `.${kept}`;
  }

  offsetText(separator = ":"): string {
    const minutes = Math.round(Math.abs(this.offset) / 60);
    const sign = this.offset < 0 ? "-" : "+";
    return sign + padded(Math.floor(minutes / 60)) + separator + padded(minutes % 60);
  }

  get zoneName(): string {
    return this.zone === "Utc" ? "UTC" : this.offsetText();
  }

  rfc3339(useZ: boolean, digits?: number): string {
    const offset = useZ && this.offset === 0 ? "Z" : this.offsetText();
    return this.clock.toISOString().slice(0, 19) + this.fraction(digits) + offset;
  }

  override get nuance(): string {
    return this.zoneName;
  }

  override equals(other: unknown): boolean {
    return other instanceof DateTime && this.nanos === other.nanos;
  }

  override hashCode(): number {
    return hashTerm(this.nanos);
  }

  override compare(other: DateTime): number {
    return Number(this.nanos - other.nanos);
  }

  override debug(formatter: Formatter): void {
    formatter.write(this.rfc3339(this.zone === "Utc"));
  }

  override display(formatter: Formatter): void {
    const clock = this.clock.toISOString().slice(0, 19).replace("T", " ");
    formatter.write(`${clock}${this.fraction()} ${this.zoneName}`);
  }
}

/** Seconds since 1970 for a year, month, day, hour, minute and second, if the calendar has them. */
export function secondsOf(fields: readonly number[]): bigint | undefined {
  const [year, month, day, hour, minute, seconds] = fields;
  if (year < 0 || year > 9999) unsupported("a date outside the years 0 to 9999");
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const isDate = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  if (!isDate || hour > 23 || minute > 59 || seconds > 59) return undefined;
  return BigInt(date.setUTCHours(hour, minute, seconds) / 1000);
}

const rfc3339 =
  /^(\d{4})-(\d\d)-(\d\d)[Tt ](\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:[Zz]|([+-])(\d\d):([0-5]\d))$/;

/** Gives `undefined` for a text of another form, and "range" for a field that is out of range. */
export function readRfc3339(text: string): DateTime | "range" | undefined {
  const match = rfc3339.exec(text);
  if (!match) return undefined;
  const fields = match.slice(1, 7).map(Number);
  if (fields[5] === 60) unsupported("a leap second");
  const [fraction = "", sign, hours = "0", minutes = "0"] = match.slice(7);
  const east = Number(hours) * 3600 + Number(minutes) * 60;
  const seconds = secondsOf(fields);
  if (seconds === undefined || east >= 86_400) return "range";
  const offset = sign === "-" ? 0 - east : east;
  const nanos = BigInt(fraction.slice(0, 9).padEnd(9, "0"));
  return new DateTime((seconds - BigInt(offset)) * second + nanos, offset);
}
