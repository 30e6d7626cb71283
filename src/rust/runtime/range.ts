/** Ranges are `Data`. An inclusive range that has yielded its last item has a third field. */
import type { Cursor } from "./iterator.js";
import { Char, Data, type Place, type Value } from "./value.js";

export function isRange(value: Value): boolean {
  return value instanceof Data && value.variant.owner.startsWith("std::ops::Range");
}

export function isExhausted(range: Data): boolean {
  return range.args.length > 2;
}

/** Where a range starts or ends. An unbounded side has no `Edge`. */
export interface Edge {
  readonly at: Value;
  readonly included: boolean;
}

export interface Edges {
  readonly start?: Edge;
  readonly end?: Edge;
}

export function edgesOf(range: Data): Edges {
  const { name, fieldNames } = range.variant;
  const edge = (field: string, included: boolean) =>
    fieldNames.includes(field)
      ? { at: range.args[fieldNames.indexOf(field)], included }
      : undefined;
  const includesEnd = name.endsWith("Inclusive") && !isExhausted(range);
  return { start: edge("start", true), end: edge("end", includesEnd) };
}

const firstSurrogate = 0xd800;
const surrogates = 0x800;

/** Numbers the values that a range steps through. No `char` is a surrogate. */
function ordinal(value: Value): bigint {
  if (!(value instanceof Char)) return value as bigint;
  return BigInt(value.code < firstSurrogate ? value.code : value.code - surrogates);
}

function shifted(value: Value, by: bigint): Value {
  if (!(value instanceof Char)) return (value as bigint) + by;
  const position = Number(ordinal(value) + by);
  return new Char(position < firstSurrogate ? position : position + surrogates);
}

/** Steps the range in `place`, which holds what is left of it. */
export function rangeCursor(place: Place<Data>): Cursor {
  const { variant } = place.get();
  const isInclusive = variant.name === "RangeInclusive";
  const leave = (...fields: Value[]) => place.set(new Data(variant, fields));

  function length(): number {
    const range = place.get();
    if (variant.name === "RangeFrom") return Infinity;
    if (isExhausted(range)) return 0;
    const distance = Number(ordinal(range.args[1]) - ordinal(range.args[0]));
    return Math.max(0, isInclusive ? distance + 1 : distance);
  }

  function nth(skipped: number): Value | undefined {
    const left = length();
    if (left === 0) return undefined;
    const [start, ...end] = place.get().args;
    const item = skipped < left ? shifted(start, BigInt(skipped)) : undefined;
    if (item !== undefined && skipped + 1 < left) leave(shifted(item, 1n), ...end);
    else if (isInclusive) leave(end[0], end[0], true);
    else leave(end[0], end[0]);
    return item;
  }

  function pullBack(): Value | undefined {
    const left = length();
    if (left === 0) return undefined;
    const [start, end] = place.get().args;
    if (isInclusive && left === 1) return nth(0);
    const before = shifted(end, -1n);
    leave(start, before);
    return isInclusive ? end : before;
  }

  return { pull: () => nth(0), pullBack, length, nth };
}
