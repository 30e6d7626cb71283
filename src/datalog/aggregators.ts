import { within32Bits } from "./arithmetic.js";
import { Invalid } from "../base/errors.js";
import type { Aggregator } from "./host.js";
import { greatest, infimum, least, supremum } from "./order.js";
import type { AggregateName, Rule } from "./syntax.js";
import { Compound, type Term } from "./term.js";

/** As in gringo, a sum passes over whatever is not an integer. */
const plus = (sum: Term, item: Term) => (sum as bigint) + (typeof item === "bigint" ? item : 0n);

const coreAggregators = new Map<string, Aggregator>([
  ["count", { start: () => 0n, step: (count) => plus(count, 1n) }],
  ["sum", { start: () => 0n, step: plus }],
  ["min", { step: least }],
  ["max", { step: greatest }],
  [
    "list",
    {
      listsItems: true,
      start: () => [],
      step(items: Term[], item) {
        items.push(item);
        return items;
      },
      finish: (items: Term[]) => new Compound("", [...items]),
    },
  ],
]);

/** What folds the last argument of a head such as `total(K, sum<V>)`. */
export function aggregatorOf({ head, host, span }: Rule): Aggregator | undefined {
  const name = head.aggregator;
  if (name === undefined) return undefined;
  const aggregator = host?.aggregators?.get(name) ?? coreAggregators.get(name);
  if (aggregator) return aggregator;
  const help = `help: the aggregators are ${[...coreAggregators.keys()].join(", ")}`;
  throw new Invalid(`there is no aggregator \`${name}\``, span, [help]);
}

/** Adds an item to a group's accumulator, which is `undefined` before the first. */
export function accumulate(aggregator: Aggregator, sofar: Term | undefined, item: Term): Term {
  const accumulator = sofar ?? aggregator.start?.();
  if (accumulator === undefined) return aggregator.first?.(item) ?? item;
  return aggregator.step(accumulator, item);
}

type Tuples = readonly (readonly Term[])[];

const weightsOf = (tuples: Tuples) => tuples.flatMap((tuple) => tuple.slice(0, 1));
const isPositive = (term: Term) => typeof term === "bigint" && term > 0n;

/** gringo's aggregates, each over a set of tuples. */
export const bodyAggregates: Record<AggregateName, (tuples: Tuples) => Term> = {
  "#count": (tuples) => BigInt(tuples.length),
  "#sum": (tuples) => within32Bits(weightsOf(tuples).reduce<bigint>(plus, 0n)),
  "#sum+": (tuples) => bodyAggregates["#sum"](tuples.filter(([it]) => isPositive(it))),
  "#min": (tuples) => weightsOf(tuples).reduce(least, supremum),
  "#max": (tuples) => weightsOf(tuples).reduce(greatest, infimum),
};
