/** Bounds for the operators that compare items with one another. */
import { tuple, type Compound } from "../../datalog/term.js";
import type { Value } from "../../rust/runtime/value.js";
import { calls } from "../traits.js";
import { keyedFold } from "./folds.js";
import { batchOf, certain, chained, filtered, isCertain, nothing, unsure } from "./items.js";
import { part, valuesIn, type Answer, type Batch, type RoughItem } from "./items.js";
import { keeps, type Bound, type RoughOperator } from "./operator.js";
import type { RoughRun } from "./run.js";

/** Says of a value whether the batch lacks it. */
function lackedBy(batch: Batch, rough: RoughRun): (value: Value) => Answer {
  const namesIn = (it: Batch) => new Set(valuesIn(it).map((value) => rough.nameOf(value)));
  const [possible, sure] = [namesIn(batch), namesIn(batchOf(batch.items.filter(isCertain)))];
  return (value) => {
    const name = rough.nameOf(value);
    return sure.has(name) ? "no" : possible.has(name) ? "maybe" : "yes";
  };
}

/** The items without their repeats. */
function asSet({ items }: Batch, rough: RoughRun): Batch {
  const known = rough.distinct(valuesIn(batchOf(items.filter(isCertain)))).map(certain);
  const others = batchOf(items.filter((item) => !isCertain(item)));
  const counts = new Map<number, number>();
  for (const name of valuesIn(others).map((value) => rough.nameOf(value)))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  const isNew = lackedBy(batchOf(known), rough);
  const rest = filtered(others, (value) =>
    isNew(value) === "no" ? "no" : counts.get(rough.nameOf(value)) === 1 ? "yes" : "maybe",
  );
  return batchOf([...known, ...rest.items]);
}

/** What a relation of the page holds of one input, by the end of this tick. */
function held(node: RoughOperator, role: string, relation: string): Batch {
  return chained([...(keeps(node, relation) ? node.past(role) : []), node.now(role)]);
}

export const unique: Bound = (node) => () => {
  const seen = keeps(node, "seen") ? chained(node.past()) : nothing;
  return filtered(asSet(node.now(), node.rough), lackedBy(seen, node.rough));
};

export const multisetDelta: Bound = (node) => () =>
  filtered(node.now(), lackedBy(unsure(node.past().at(-1) ?? nothing), node.rough));

export function antiJoin(keyOf: (item: Value) => Value): Bound {
  return (node) => () => {
    const isAbsent = lackedBy(held(node, "neg", "absent"), node.rough);
    const old = keeps(node, "held") ? chained(node.past("pos")) : nothing;
    // An operator that shuffles its old items has also kept only those that it emitted.
    const kept = calls(node.operator, "shuffled") ? batchOf(unsure(old).items) : old;
    return filtered(chained([kept, node.now("pos")]), (item) => isAbsent(keyOf(item)));
  };
}

/** Gives nothing for two items that do not match. */
type Pairing = (a: Value, b: Value, rough: RoughRun) => Value | undefined;

export const always: Pairing = (a, b) => tuple(a, b);

export const byKey: Pairing = (a, b, rough) =>
  rough.nameOf(part(a, 0)) === rough.nameOf(part(b, 0))
    ? tuple(part(a, 0), tuple(part(a, 1), part(b, 1)))
    : undefined;

const mostPairs = 100_000;

export function pairs(left: Batch, right: Batch, pairing: Pairing, rough: RoughRun): RoughItem[] {
  if (valuesIn(left).length * valuesIn(right).length > mostPairs) rough.giveUp("a large join");
  return left.items.flatMap((a) =>
    right.items.map((b) => {
      const rows = a.values.flatMap((x) => b.values.map((y) => pairing(x, y, rough)));
      const values = rows.filter((row) => row !== undefined);
      return { values, isSure: a.isSure && b.isSure && values.length === rows.length };
    }),
  );
}

/** One side of a join: the role of its input, the relation that holds it, and any accumulator. */
type Side = readonly [role: string, relation: string, accumulator?: string];

export function join(pairing: Pairing, ...sides: [Side, Side]): Bound {
  return (node) => {
    const { declarations } = node.operator.rules;
    const [left, right] = sides.map(([role, relation, accumulator]) => {
      if (accumulator) return keyedFold(node, role, relation, accumulator);
      const isBag = declarations.some((it) => it.kind === "bag" && it.relation === relation);
      return () =>
        isBag ? held(node, role, relation) : asSet(held(node, role, relation), node.rough);
    });
    return () => batchOf(pairs(left(), right(), pairing, node.rough));
  };
}

/** `keyOf` gives the part of a `Persist`, or of what is emitted for it, that a `Delete` names. */
export function persistMut(keyOf: (item: Value) => Value, itemOf: (it: Compound) => Value): Bound {
  return (node) => {
    let kept = nothing;
    const only = (name: string, convert: (it: Compound) => Value) => {
      const { items } = filtered(node.taken(), (it) =>
        (it as Compound).name === name ? "yes" : "no",
      );
      return batchOf(
        items.map((it) => ({ ...it, values: (it.values as Compound[]).map(convert) })),
      );
    };
    return () => {
      const deleted = only("Delete", (it) => it.args[0]);
      const spared = (batch: Batch, deletes: Batch) => {
        const isSpared = lackedBy(deletes, node.rough);
        return filtered(batch, (item) => isSpared(keyOf(item))).items;
      };
      const added = only("Persist", itemOf);
      return (kept = batchOf([...spared(kept, deleted), ...spared(added, unsure(deleted))]));
    };
  };
}
