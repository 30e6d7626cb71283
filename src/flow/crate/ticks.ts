/** `TickInstant` and `TickDuration`. */
import { constructorOf, implement, methods, structure } from "../../rust/library.js";
import type { Library } from "../../rust/library.js";
import { fits, integerRange } from "../../rust/runtime/numbers.js";
import { panic, type Data, type Place } from "../../rust/runtime/value.js";

const instantType = structure("dfir_rs::scheduled::ticks::TickInstant", ["u64"], {
  display: ([n]) => `[${n}]`,
});
const durationType = structure(
  "dfir_rs::scheduled::ticks::TickDuration",
  { ticks: "i64" },
  { display: ([n]) => `<${n}>` },
);

export const tickInstant = constructorOf(instantType);
const tickDuration = constructorOf(durationType);

const countOf = (ticks: Data) => ticks.args[0] as bigint;

/** Makes a value of a count, or panics with the crate's message if the count does not fit. */
type Checked = (count: bigint, overflow: string) => Data;

const instantAt: Checked = (n, overflow) =>
  fits(n, integerRange("u64")) ? tickInstant(n) : panic(overflow);
const durationOf: Checked = (n, overflow) =>
  fits(n, integerRange("i64")) ? tickDuration(n) : panic(overflow);

/** `self + TickDuration` and `self - TickDuration`, with their assigning forms. */
function shifts(self: string, make: Checked, overflows: Record<string, string>): Library {
  return Object.entries({ Add: 1n, Sub: -1n }).flatMap(([name, sign]) => {
    const shift = (from: Data, by: Data) =>
      make(countOf(from) + sign * countOf(by), overflows[name]);
    const method = name.toLowerCase();
    return [
      implement(`${name}<TickDuration> for ${self}`, {
        [`type Output = ${self}`]: null,
        [method]: shift,
      }),
      implement(`${name}Assign<TickDuration> for ${self}`, {
        [`${method}_assign`]: (place: Place<Data>, by: Data) => place.update((it) => shift(it, by)),
      }),
    ];
  });
}

export const ticksLibrary: Library = [
  instantType,
  durationType,
  methods("TickInstant", { "new(u64) -> Self": (count: bigint) => tickInstant(count) }),
  methods("TickDuration", {
    "new(i64) -> Self": (count: bigint) => tickDuration(count),
    "const ZERO: Self": () => tickDuration(0n),
    "const SINGLE_TICK: Self": () => tickDuration(1n),
  }),
  ...shifts("TickInstant", instantAt, {
    Add: "overflow while adding tick duration to tick instant.",
    Sub: "overflow while subtracting duration from instant.",
  }),
  ...shifts("TickDuration", durationOf, {
    Add: "Overflow occurred while adding TickDuration instances.",
    Sub: "Overflow occurred while subtracting TickDuration instances.",
  }),
  implement("Sub<TickInstant> for TickInstant", {
    "type Output = TickDuration": null,
    sub: (a: Data, b: Data) =>
      durationOf(countOf(a) - countOf(b), "overflow while subtracting two TickInstants."),
  }),
  implement("Neg for TickDuration", {
    "type Output = TickDuration": null,
    neg: (duration: Data) => durationOf(-countOf(duration), "Overflow while negating duration."),
  }),
  implement("Default for TickInstant", { default: () => tickInstant(0n) }),
  implement("Default for TickDuration", { default: () => tickDuration(0n) }),
  implement("From<TickInstant> for u64", { from: countOf }),
  implement("From<TickDuration> for i64", { from: countOf }),
];
