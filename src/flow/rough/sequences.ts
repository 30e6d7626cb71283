/** Bounds for the operators that go by the positions of their items, or hold items back. */
import type { Value } from "../../rust/runtime/value.js";
import { LengthOnly } from "../search/lent.js";
import { batchOf, chained, nothing, placed, sureCount, unsure } from "./items.js";
import { valuesIn, type Batch, type RoughItem } from "./items.js";
import { always, pairs } from "./joins.js";
import { call, type Bound, type RoughOperator } from "./operator.js";

/** An item for each position of a chain of batches, with every value that could come there. */
function byPosition(node: RoughOperator, batches: readonly Batch[]): RoughItem[] {
  const columns: Value[][] = [];
  for (const { item, positions } of placed(batches)) {
    for (const position of positions) (columns[position] ??= []).push(...item.values);
  }
  const least = sureCount(chained(batches));
  return columns.map((values, i) => ({ values: node.rough.distinct(values), isSure: i < least }));
}

function paired(node: RoughOperator, a: RoughItem, b: RoughItem): RoughItem {
  return pairs(batchOf([a]), batchOf([b]), always, node.rough)[0];
}

export const enumerate: Bound = (node) => () => {
  const past = node.operator.persistence[0] === "tick" ? [] : node.past();
  const own = placed([...past, node.now()]).slice(chained(past).items.length);
  const items = own.map(({ item, positions }) => {
    const values = positions.map((i) => node.pure(() => call(node, "position", BigInt(i))));
    return paired(node, { values, isSure: true }, item);
  });
  return batchOf(items, node.now().isOrdered);
};

export const chainFirstN: Bound = (node) => () => {
  const limit = Number(node.pure(() => call(node, "limit")));
  return batchOf(byPosition(node, node.inputs()).slice(0, limit), true);
};

export const crossSingleton: Bound = (node) => () => {
  const past = node.operator.persistence[0] === "static" ? node.past("single") : [];
  const first = batchOf(byPosition(node, [...past, node.now("single")]).slice(0, 1));
  const input = node.now("input");
  return batchOf(pairs(input, first, always, node.rough), input.isOrdered);
};

export const zip: Bound = (node) => {
  const isKept = [0, 1].map((side) => node.operator.persistence[side] === "static");
  let spares = [nothing, nothing];
  return () => {
    const inputOf = (role: string) => (isKept.includes(true) ? node.taken(role) : node.now(role));
    const sides = spares.map((spare, side) => byPosition(node, [spare, inputOf(`${side}`)]));
    spares = sides.map((own, side) => {
      const other = sides[1 - side];
      const left = own.map((it, i) => ({ ...it, isSure: it.isSure && i >= other.length }));
      return isKept[side] ? batchOf(left.slice(sureCount(batchOf(other))), true) : nothing;
    });
    const [left, right] = sides;
    const rows = left.slice(0, right.length).map((a, i) => paired(node, a, right[i]));
    return batchOf(rows, true);
  };
};

export const zipLongest: Bound = (node) => () => {
  const [left, right] = node.inputs().map((batch) => byPosition(node, [batch]));
  const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, i) => {
    const [a, b] = [left, right].map((side) => side.at(i) ?? { values: [], isSure: false });
    const values = [
      ...a.values.flatMap((x) => b.values.map((y) => call(node, "Both", x, y))),
      ...(b.isSure ? [] : a.values.map((x) => call(node, "Left", x))),
      ...(a.isSure ? [] : b.values.map((y) => call(node, "Right", y))),
    ];
    return { values, isSure: a.isSure || b.isSure };
  });
  return batchOf(rows, true);
};

export const sortByKey: Bound = (node) => () => {
  // The keys do not matter here, but a call could have an effect.
  for (const value of valuesIn(node.now())) node.pure(() => call(node, "f", value));
  return batchOf(node.now().items);
};

export const persist: Bound = (node) => () => {
  const all = chained([...node.past(), node.now()]);
  const least = sureCount(all);
  const onRead = () => node.rough.giveUp("the order in a `Vec`");
  node.share(() => new LengthOnly(least + node.rough.pick(all.items.length - least + 1), onRead));
  return all;
};

export const deferSignal: Bound = (node) => {
  let waiting = nothing;
  return () => {
    const [all, signal] = [chained([waiting, node.taken("input")]), node.taken("signal")];
    const share = (isPossible: boolean, isSure: boolean) =>
      isSure ? all : isPossible ? unsure(all) : nothing;
    const [may, must] = [signal.items.length > 0, sureCount(signal) > 0];
    waiting = share(!must, !may);
    return share(may, must);
  };
};
