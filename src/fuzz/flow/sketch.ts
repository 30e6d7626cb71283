/**
 * A flow program as plain data. Every step takes and gives `Item`s, so a sketch stays well typed
 * when a step is bypassed, or when a step, a round or an item is removed.
 */
import { dialects, type Dialect } from "../../flow/dialects.js";

export interface FlowSketch {
  readonly dialect: string;
  readonly steps: readonly Step[];
  readonly rounds: readonly Round[];
  /** Keys of `itemTypes`. A half of an item that has none is a `u32`. */
  readonly types?: { readonly key?: string; readonly value?: string };
  /** `main` is async, and awaits its ticks. */
  readonly isAsync?: boolean;
  /** Its steps may show an order that is open. */
  readonly isOpen?: boolean;
}

/** A key and a value. Both stay below 100, but for the plain keys of a range, so nothing overflows. */
export type Item = readonly [number, number];

export interface Batch {
  readonly items: readonly Item[];
  /** It takes the place of `items`. */
  readonly range?: Range;
}

/** The items `(i % keys, i % values)` for each `i` below `count`. */
export interface Range {
  readonly count: number;
  readonly keys: number;
  readonly values: number;
}

export function itemsOf({ items, range }: Batch): readonly Item[] {
  if (!range) return items;
  return Array.from({ length: range.count }, (_, i) => [i % range.keys, i % range.values]);
}

/** How many items the sketch's ranges have. */
export function bulkOf({ steps, rounds }: FlowSketch): number {
  const batches = [...steps, ...rounds.flatMap(({ sends }) => sends)];
  return batches.reduce((sum, { range }) => sum + (range?.count ?? 0), 0);
}

/** tokio's bounded channel or the crate's own, with just room for the largest batch. */
export type Channel = "bounded" | "unsync";

/** One operator, with the `map`s that fit it to `Item`s. Its batch is the array in its arguments. */
export interface Step extends Batch {
  readonly id: number;
  /** Names the operator and its closures, as in "map swap". */
  readonly recipe: string;
  /** The persistence arguments as written, without their `'`. */
  readonly lifetimes: readonly string[];
  /** If its recipe `refers` to a step, that one is the last. */
  readonly inputs: readonly Outlet[];
  /** Of a `source_stream` whose channel is not the usual unbounded one. */
  readonly channel?: Channel;
  /** The host drops the sender of its channel after the last send. */
  readonly closes?: boolean;
  /** No edge joins the two flows. In each round the second runs first. */
  readonly isInSecondFlow?: boolean;
  /** Of a `for_each` that does not print: the second flow's step to whose channel it sends. */
  readonly feeds?: number;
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
  readonly sends: readonly (Batch & { readonly step: number })[];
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
