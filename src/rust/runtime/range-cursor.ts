/** Steps a range. Skipping, counting and finding an end all take constant time, as in Rust. */
import { hintOf, less, usizeMax, type Cursor, type Item, type Setting } from "./cursor.js";
import { isExhausted } from "./range.js";
import { Char, Data, panic, type Place, type Value } from "./value.js";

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

/** `place` holds what is left of the range. `start..` overflows past `greatest`. */
export function rangeCursor(place: Place<Data>, greatest?: bigint): Cursor {
  const { variant } = place.get();
  const debug: Cursor["debug"] = (formatter) => formatter.value(place.get());
  const leave = (...fields: Value[]) => place.set(new Data(variant, fields));
  if (variant.name !== "RangeFrom") return bounded(place, leave, debug);

  function nth(skipped: bigint, { step }: Setting): Item {
    step?.();
    const item = shifted(place.get().args[0], skipped);
    // The range works out its next start before it yields this one.
    if (greatest !== undefined && ordinal(item) >= greatest) panic("attempt to add with overflow");
    leave(shifted(item, 1n));
    return item;
  }
  return { pull: (setting) => nth(0n, setting), nth, length: () => Infinity, debug };
}

function bounded(
  place: Place<Data>,
  leave: (...fields: Value[]) => void,
  debug: Cursor["debug"],
): Cursor {
  const isInclusive = place.get().variant.name === "RangeInclusive";

  function size(): bigint {
    const range = place.get();
    if (isExhausted(range)) return 0n;
    const end = ordinal(range.args[1]);
    return less(isInclusive ? end + 1n : end, ordinal(range.args[0]));
  }

  function emptyAt(edge: Value): void {
    if (isInclusive) leave(edge, edge, true);
    else leave(edge, edge);
  }

  function nth(skipped: bigint, { step }: Setting): Item {
    const left = size();
    if (left === 0n) return undefined;
    step?.();
    const [start, end] = place.get().args;
    if (skipped + 1n < left) leave(shifted(start, skipped + 1n), end);
    else emptyAt(end);
    return skipped < left ? shifted(start, skipped) : undefined;
  }

  function nthBack(skipped: bigint, { step }: Setting): Item {
    const left = size();
    if (left === 0n) return undefined;
    step?.();
    const [start, end] = place.get().args;
    if (skipped + 1n < left) leave(start, shifted(end, -skipped - 1n));
    else emptyAt(start);
    return skipped < left ? shifted(start, left - skipped - 1n) : undefined;
  }

  /** `nth(0n)`, with a short way for the usual case. */
  function pull(setting: Setting): Item {
    const { args } = place.get();
    const start = args[0];
    if (isInclusive || typeof start !== "bigint") return nth(0n, setting);
    if (start >= (args[1] as bigint)) return undefined;
    setting.step?.();
    leave(start + 1n, args[1]);
    return start;
  }

  function advanceBy(jump: typeof nth, count: bigint, setting: Setting): bigint {
    const missing = less(count, size());
    if (count > 0n) jump(count - 1n, setting);
    return missing;
  }

  return {
    pull,
    nth,
    advance: (count, setting) => advanceBy(nth, count, setting),
    back: () => ({
      pull: (setting) => nthBack(0n, setting),
      nth: nthBack,
      advance: (count, setting) => advanceBy(nthBack, count, setting),
    }),
    debug,
    count: () => (size() > usizeMax ? panic("count overflowed usize") : size()),
    last: (setting) => nthBack(0n, setting),
    length: () => Number(size()),
    hint: () => hintOf(size(), size()),
    ascending: true,
  };
}
