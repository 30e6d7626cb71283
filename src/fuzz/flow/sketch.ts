/**
 * A flow program as plain data. Every step takes and gives `Item`s, so a sketch stays well typed
 * when a step is bypassed, or when a step, a round or an item is removed.
 */
import { dialects, type Dialect } from "../../flow/dialects.js";

export interface FlowSketch {
  readonly dialect: string;
  readonly steps: readonly Step[];
  readonly rounds: readonly Round[];
}

/** A key and a value, `(u32, u32)` in Rust. Both stay below 100, so nothing overflows. */
export type Item = readonly [number, number];

/** One operator, with the `map`s that fit it to `Item`s. */
export interface Step {
  readonly id: number;
  /** Names the operator and its closures, as in "map swap". */
  readonly recipe: string;
  /** The persistence arguments as written, without their `'`. */
  readonly lifetimes: readonly string[];
  /** If its recipe `refers` to a step, that one is the last. */
  readonly inputs: readonly Outlet[];
  /** The array in its arguments, if it has one. */
  readonly items: readonly Item[];
  /** How its `inspect` or its sinks report an item, if not by a plain line. */
  readonly report?: Report;
  /** The loops that it stands in. Its inputs get the operators that cross their boundaries. */
  readonly scope?: Scope;
  /** The page of the operator by which each input enters a loop, if it is not `loop_batch`. */
  readonly windows?: readonly string[];
  /** The access group of its reference, as in `#{1} name`. */
  readonly group?: number;
}

/** Loops by their numbers, the outermost first. Only loops with the same parent differ in number. */
export type Scope = readonly number[];

/** Whether the scope is the other one, or lies inside it. */
export function isWithin(scope: Scope, outer: Scope): boolean {
  return outer.every((loop, depth) => scope[depth] === loop);
}

export function sameScope(a: Scope, b: Scope): boolean {
  return a.length === b.length && isWithin(a, b);
}

/** With a counter that closures share, through a channel that they share, or with a hash set. */
export type Report = "counter" | "channel" | "set";

/** An output of a step. One that several steps read gets a `tee`, and one that none reads prints. */
export interface Outlet {
  readonly step: number;
  readonly output: number;
}

/** The host sends items to the steps that have channels, and then runs the flow. */
export interface Round {
  readonly sends: readonly { readonly step: number; readonly items: readonly Item[] }[];
  readonly call: "run_tick" | "run_available";
}

export function sameOutlet(a: Outlet, b: Outlet): boolean {
  return a.step === b.step && a.output === b.output;
}

export function dialectOf(sketch: FlowSketch): Dialect {
  const dialect = dialects.find(({ name }) => name === sketch.dialect);
  if (!dialect) throw new Error(`there is no flow dialect ${sketch.dialect}`);
  return dialect;
}
