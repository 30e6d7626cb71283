/** How an entry of the catalogue is written. */
import type { Markers } from "./sketch.js";

export interface Operator extends Traits {
  readonly name: string;
  readonly takes: readonly Partial<Markers>[];
  /** The markers in which its result differs from its first operand. */
  readonly gives: Partial<Markers>;
  /** An expression. `$a` and `$b` are the operands, and render.ts fills in the other `$` words. */
  readonly code: string;
}

interface Traits {
  /** The simulator chooses when, or in what order, it takes its operands' items. */
  readonly isOpen?: boolean;
  /** How much the members of a cluster add to a program's openness besides. */
  readonly opens?: number;
  /** The most items that it gives for each that it takes. */
  readonly growth?: number;
  readonly needsBothOrdered?: boolean;
  readonly needsClock?: boolean;
  readonly hasOwnTick?: boolean;
  /** The operand that it has no use for in some ticks, as `or` has none for its fallback. */
  readonly mayIgnore?: number;
}

const words = new Map<string, Partial<Markers>>([
  ["Stream", { kind: "stream" }],
  ["KeyedStream", { kind: "keyed" }],
  ["Singleton", { kind: "singleton" }],
  ["Optional", { kind: "optional" }],
  ["KeyedSingleton", { kind: "keyed singleton" }],
  ["BoundedValue", { kind: "settled" }],
  ["ordered", { isOrdered: true }],
  ["unordered", { isOrdered: false }],
  ["top", { clock: "none" }],
  ["tick", { clock: "tick" }],
  ["atomic", { clock: "atomic" }],
  ["first", { site: "first" }],
  ["second", { site: "second" }],
  ["workers", { site: "workers" }],
]);

/**
 * The signature of `op("KeyedStream top: batch -> tick", ..)` says that `KeyedStream::batch` takes
 * a keyed stream outside any tick, and gives the same in a tick. A comma starts a second operand.
 */
export function op(signature: string, code: string, traits: Traits = {}): Operator {
  const [operands, method, result = ""] = signature.split(/: | -> /);
  const name = `${operands.split(/[ ,]/)[0]}::${method}`;
  const takes = operands.split(", ").map(markersOf);
  return { name, takes, gives: markersOf(result), code, ...traits };
}

function markersOf(text: string): Partial<Markers> {
  return (text.match(/\w+/g) ?? []).reduce((markers, word) => {
    if (!words.has(word)) throw new Error(`\`${word}\` is no marker`);
    return { ...markers, ...words.get(word) };
  }, {});
}

export const open = { isOpen: true };
