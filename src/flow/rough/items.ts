/** What is known of the items on an edge, in all the runs that a rough run stands for. */
import type { Compound } from "../../datalog/term.js";
import type { Value } from "../../rust/runtime/value.js";

/** In each true run it is one of these values, or else, unless it is sure, no item at all. */
export interface RoughItem {
  readonly values: readonly Value[];
  readonly isSure: boolean;
}

/** The items of one edge in one tick. No true run has any others. */
export interface Batch {
  readonly items: readonly RoughItem[];
  /** Those that come, come in this order. */
  readonly isOrdered: boolean;
}

export const nothing: Batch = { items: [], isOrdered: true };

/** A field of a tuple or a variant. */
export const part = (value: Value, index: number) => (value as Compound).args[index];

export const certain = (value: Value): RoughItem => ({ values: [value], isSure: true });

export const isCertain = ({ values, isSure }: RoughItem) => isSure && values.length === 1;

export const sureCount = ({ items }: Batch) => items.filter(({ isSure }) => isSure).length;

export const valuesIn = ({ items }: Batch) => items.flatMap(({ values }) => values);

/** An item that has no value to be is left out. */
export function batchOf(all: readonly RoughItem[], isOrdered = false): Batch {
  const items = all.filter(({ values }) => values.length > 0);
  return { items, isOrdered: isOrdered || items.length < 2 };
}

export function unsure({ items, isOrdered }: Batch): Batch {
  return { items: items.map(({ values }) => ({ values, isSure: false })), isOrdered };
}

/** One batch after another. */
export function chained(batches: readonly Batch[]): Batch {
  const isOrdered = batches.every((batch) => batch.isOrdered);
  return { items: batches.flatMap(({ items }) => items), isOrdered };
}

export function interleaved(batches: readonly Batch[]): Batch {
  const { items, isOrdered } = chained(batches);
  return batchOf(items, isOrdered && batches.filter((it) => it.items.length > 0).length < 2);
}

export type Answer = "yes" | "no" | "maybe";

export function filtered({ items, isOrdered }: Batch, passes: (value: Value) => Answer): Batch {
  const narrowed = items.map(({ values, isSure }) => ({
    values: values.filter((value) => passes(value) !== "no"),
    isSure: isSure && values.every((value) => passes(value) === "yes"),
  }));
  return batchOf(narrowed, isOrdered);
}

/** Each item of a chain of batches, with the positions at which it could come. */
export function placed(batches: readonly Batch[]): { item: RoughItem; positions: number[] }[] {
  const parts = batches.flatMap((batch) =>
    batch.isOrdered ? batch.items.map((item) => batchOf([item])) : [batch],
  );
  let [least, most] = [0, 0];
  return parts.flatMap((part) => {
    most += part.items.length;
    const positions = Array.from({ length: most - least }, (_, i) => least + i);
    least += sureCount(part);
    return part.items.map((item) => ({ item, positions }));
  });
}
