/**
 * Each closure has its Rust text and a twin in JavaScript, so that a growing flow can be tried
 * without parsing Rust. Twins only steer the generator: expected outputs come from the text.
 */
import { Compound, tuple } from "../../datalog/term.js";
import { Sequence, unit } from "../../rust/runtime/value.js";
import type { Callable, Place, Value } from "../../rust/runtime/value.js";

export interface Argument {
  readonly rust: string;
  readonly twin: Callable;
}

/** A Rust value as twins see it. An array is a tuple. */
export type Plain = number | boolean | string | readonly Plain[] | Tagged;

/** A variant, a struct or a `Vec`. */
export interface Tagged {
  readonly tag: string;
  readonly fields: readonly Plain[];
}

export type Twin = (...args: never[]) => Plain;

export function tagged(tag: string, ...fields: Plain[]): Tagged {
  return { tag, fields };
}

export function vec(items: readonly Plain[]): Tagged {
  return tagged("Vec", ...items);
}

export function someIf(condition: boolean, value: Plain): Tagged {
  return condition ? tagged("Some", value) : tagged("None");
}

export function valueOf(plain: Plain): Value {
  if (typeof plain === "number") return BigInt(plain);
  if (typeof plain !== "object") return plain;
  if (!("tag" in plain)) return tuple(...plain.map(valueOf));
  const fields = plain.fields.map(valueOf);
  return plain.tag === "Vec" ? new Sequence(fields) : new Compound(plain.tag, fields);
}

export function plainOf(value: Value): Plain {
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object") return value;
  if (value instanceof Sequence) return vec(value.items.toArray().map(plainOf));
  const { name, args } = value as Compound;
  return name === "" ? args.map(plainOf) : tagged(name, ...args.map(plainOf));
}

export function lifted(twin: Twin): Callable {
  return (...args) => valueOf(twin(...(args.map(plainOf) as never[])));
}

export function pure(rust: string, twin: Twin): Argument {
  return { rust, twin: lifted(twin) };
}

/** For a closure that changes its first argument. `next` gives that argument's new value. */
export function inPlace(rust: string, next: Twin): Argument {
  const twin: Callable = (place, item) => {
    (place as Place).update((old) => lifted(next)(old, item));
    return unit;
  };
  return { rust, twin };
}

/** `Merge::merge` for a lattice whose values are numbers. */
export function merging(join: (a: number, b: number) => number): Callable {
  return (place, item) => {
    const old = (place as Place).get();
    (place as Place).set(lifted(join)(old, item));
    return (place as Place).get() !== old;
  };
}
