/** Bounds for the operators that hand their items to a closure with an accumulator. */
import { accumulate } from "../../datalog/aggregators.js";
import type { Aggregator } from "../../datalog/host.js";
import { tuple, type Compound } from "../../datalog/term.js";
import type { Value } from "../../rust/runtime/value.js";
import { isSome, none, payload, some } from "../../rust-lib/std/option.js";
import { Cell } from "../running/cells.js";
import { batchOf, filtered, nothing, part, sureCount, valuesIn } from "./items.js";
import type { Batch, RoughItem } from "./items.js";
import { call, keeps, type Bound, type RoughOperator } from "./operator.js";
import { walk, type Step } from "./walk.js";

/** An accumulator is `None` until it has a value. */
function stepOf(node: RoughOperator, accumulator: string): Step {
  const aggregator = node.host.aggregators.get(accumulator) as Aggregator;
  return (sofar, item) =>
    node.pure(() => {
      const cell = isSome(sofar) ? new Cell(payload(sofar)) : undefined;
      return some((accumulate(aggregator, cell, item) as Cell).get());
    });
}

function itemOf(totals: readonly Value[]): RoughItem {
  return { values: totals.filter(isSome).map(payload), isSure: totals.every(isSome) };
}

function oneOf(node: RoughOperator, values: readonly Value[]): () => Value {
  return () => values[node.rough.pick(values.length)];
}

/** In each tick, all that one accumulator could hold. It starts from `init()`, if there is one. */
function totalsOf(node: RoughOperator, step: Step): () => readonly Value[] {
  const isKept = keeps(node, "total");
  let totals: readonly Value[] | undefined;
  return () => {
    const start = node.host.functions.get("init")
      ? some(node.pure(() => call(node, "init")))
      : none;
    const starts = (isKept && totals) || [start];
    return (totals = walk(starts, isKept ? node.taken() : node.now(), step, node.rough, true));
  };
}

export const fold: Bound = (node) => {
  const accumulator = node.host.aggregators.has("fold") ? "fold" : "reduce";
  const next = totalsOf(node, stepOf(node, accumulator));
  return () => {
    const totals = next();
    node.share(oneOf(node, accumulator === "fold" ? totals.map(payload) : totals));
    return batchOf([itemOf(totals)]);
  };
};

/** It emits only in a tick that brings an item, and a fold also in the first. */
export const foldWithNoReplay: Bound = (node) => {
  const next = fold(node);
  return () => {
    const { items } = next();
    const isDue = node.isFirstTick() && node.host.aggregators.has("fold");
    if (!isDue && node.now().items.length === 0) return nothing;
    const isSure = isDue || sureCount(node.now()) > 0;
    return batchOf(items.map(({ values }) => ({ values, isSure })));
  };
};

export const latticeFold: Bound = (node) => {
  const merged = (name: string, sofar: Value, item: Value) => {
    const cell = new Cell(sofar);
    call(node, name, cell, item);
    return cell.get();
  };
  const next = totalsOf(node, (sofar, item) =>
    node.pure(() => {
      const lifted = node.host.functions.get("add")
        ? merged("add", call(node, "init"), item)
        : item;
      return some(isSome(sofar) ? merged("merge", payload(sofar), lifted) : lifted);
    }),
  );
  return () => batchOf([itemOf(next())]);
};

/** In each tick, an item for each key of an input, with all that its accumulator could hold. */
export function keyedFold(node: RoughOperator, role: string, relation: string, name: string) {
  const { rough } = node;
  const [isKept, step] = [keeps(node, relation), stepOf(node, name)];
  const groups = new Map<number, { key: Value; totals: readonly Value[] }>();
  return (): Batch => {
    if (!isKept) groups.clear();
    const input = isKept ? node.taken(role) : node.now(role);
    for (const key of rough.distinct(valuesIn(input).map((pair) => part(pair, 0)))) {
      const own = rough.nameOf(key);
      const pairs = filtered(input, (pair) => (rough.nameOf(part(pair, 0)) === own ? "yes" : "no"));
      const starts = groups.get(own)?.totals ?? [none];
      const totals = walk(starts, pairs, (sofar, pair) => step(sofar, part(pair, 1)), rough, true);
      groups.set(own, { key, totals });
    }
    const items = Array.from(groups.values(), ({ key, totals }) => {
      const { values, isSure } = itemOf(totals);
      return { values: values.map((total) => tuple(key, total)), isSure };
    });
    return batchOf(items);
  };
}

/** What a closure does with one item: it emits a value, or passes it by, or ends the stream. */
type Turn = (state: Cell, item: Value) => { readonly emits: Value } | "passes" | "ends";

/** The output has an item for each position. The walk's state is the accumulator and a count. */
function stateful(node: RoughOperator, turn: Turn, shared: (state: Value) => Value): () => Batch {
  const isKept = node.operator.persistence[0] !== "tick";
  let states: readonly Value[] | undefined;
  return () => {
    const emitted: Value[][] = [];
    const step: Step = (sofar, item) => {
      const [state, count] = (sofar as Compound).args as [Value, bigint];
      if (!isSome(state)) return sofar;
      const [result, after] = node.pure(() => {
        const cell = new Cell(payload(state));
        return [turn(cell, item), some(cell.get())] as const;
      });
      if (typeof result === "string") return tuple(result === "ends" ? none : after, count);
      (emitted[Number(count)] ??= []).push(result.emits);
      return tuple(after, count + 1n);
    };
    const starts = ((isKept && states) || [some(call(node, "init"))]).map((it) => tuple(it, 0n));
    const ends = walk(starts, isKept ? node.taken() : node.now(), step, node.rough, false);
    states = node.rough.distinct(ends.map((end) => part(end, 0)));
    node.share(oneOf(node, states.map(shared)));
    const items = emitted.map((values, i) => ({
      values: node.rough.distinct(values),
      isSure: ends.every((end) => (part(end, 1) as bigint) > i),
    }));
    return batchOf(items, true);
  };
}

export const scan: Bound = (node) => {
  const turn: Turn = (state, item) => {
    const result = call(node, "f", state, item);
    return isSome(result) ? { emits: payload(result) } : "ends";
  };
  return stateful(node, turn, (state) => state);
};

export const state: Bound = (node) => {
  const turn: Turn = (lattice, item) => {
    const delta = node.host.functions.get("f") ? call(node, "f", item) : item;
    return call(node, "merge", lattice, delta) === true ? { emits: item } : "passes";
  };
  return stateful(node, turn, payload);
};
