/** What the integer methods such as `checked_add` and `wrapping_shl` do with a result that does not fit. */
import { tuple } from "../../datalog/term.js";
import type { Call, Table } from "../../rust/library.js";
import { fits, inRange, integerRange, saturate, wrap } from "../../rust/runtime/numbers.js";
import { panic, type Value } from "../../rust/runtime/value.js";
import type { IntegerRange } from "../../rust/types/scalars.js";
import { showType } from "../../rust/types/type.js";
import { none, some } from "./option.js";

export const rangeOf = (call: Call, type = "T") => integerRange(showType(call.type(type)));

export const checked = (n: bigint, range: IntegerRange) => (fits(n, range) ? some(n) : none);

export const overflowing = (n: bigint, range: IntegerRange) =>
  tuple(wrap(n, range), !fits(n, range));

/** The five forms of an exact operation. `verb` is what its panic calls it. */
export function overflowForms(
  head: string,
  verb: string,
  exact: (a: bigint, b: bigint) => bigint,
): Table {
  const form =
    (finish: (n: bigint, range: IntegerRange) => Value) =>
    (a: bigint, ...rest: (bigint | Call)[]) =>
      finish(exact(a, rest[0] as bigint), rangeOf(rest.at(-1) as Call, "Self"));
  return {
    [`checked_${head} -> Option<Self>`]: form(checked),
    [`wrapping_${head} -> Self`]: form(wrap),
    [`saturating_${head} -> Self`]: form(saturate),
    [`overflowing_${head} -> (Self, bool)`]: form(overflowing),
    [`strict_${head} -> Self`]: form((n, range) => inRange(n, range, verb)),
  };
}

/** A quotient or a remainder overflows when the quotient does: for `MIN` and -1. */
export function divisionForms(name: string, exact: (a: bigint, b: bigint) => bigint): Table {
  const isRemainder = name.startsWith("rem");
  const verb = isRemainder ? "calculate the remainder" : "divide";
  const byZero = `attempt to ${verb} ${isRemainder ? "with a divisor of" : "by"} zero`;
  const wrapped = (a: bigint, b: bigint, call: Call) =>
    b === 0n ? panic(byZero, "&str") : wrap(exact(a, b), rangeOf(call));
  const overflows = (a: bigint, b: bigint, call: Call) => b === -1n && a === rangeOf(call).min;
  const strict = (a: bigint, b: bigint, call: Call) =>
    overflows(a, b, call) ? panic(`attempt to ${verb} with overflow`, "&str") : wrapped(a, b, call);
  return {
    [`checked_${name}(self, T) -> Option<T>`]: (a: bigint, b: bigint, call: Call) =>
      b === 0n || overflows(a, b, call) ? none : some(exact(a, b)),
    [`wrapping_${name}(self, T) -> T`]: wrapped,
    [`overflowing_${name}(self, T) -> (T, bool)`]: (a: bigint, b: bigint, call: Call) =>
      tuple(wrapped(a, b, call), overflows(a, b, call)),
    [`strict_${name}(self, T) -> T`]: strict,
    ...(name.endsWith("euclid") && { [`${name}(self, T) -> T`]: strict }),
  };
}

/** A shift overflows when its distance is the width or more. */
export function shiftForms(name: "shl" | "shr"): Table {
  const shifted = (n: bigint, by: bigint, call: Call) =>
    name === "shl" ? wrap(n << by, rangeOf(call)) : n >> by;
  const width = (call: Call) => BigInt(rangeOf(call).bits);
  const wrapped = (n: bigint, by: bigint, call: Call) => shifted(n, by % width(call), call);
  const fault = `attempt to shift ${name === "shl" ? "left" : "right"} with overflow`;
  return {
    [`wrapping_${name}(self, u32) -> T`]: wrapped,
    [`checked_${name}(self, u32) -> Option<T>`]: (n: bigint, by: bigint, call: Call) =>
      by < width(call) ? some(shifted(n, by, call)) : none,
    [`overflowing_${name}(self, u32) -> (T, bool)`]: (n: bigint, by: bigint, call: Call) =>
      tuple(wrapped(n, by, call), by >= width(call)),
    [`strict_${name}(self, u32) -> T`]: (n: bigint, by: bigint, call: Call) =>
      by < width(call) ? shifted(n, by, call) : panic(fault, "&str"),
    [`unbounded_${name}(self, u32) -> T`]: (n: bigint, by: bigint, call: Call) =>
      shifted(n, by < width(call) ? by : width(call), call),
  };
}
