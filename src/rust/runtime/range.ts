/** Ranges are `Data`. An inclusive range that has yielded its last item has a third field. */
import { Data, type Value } from "./value.js";

export function isRange(value: Value): boolean {
  return value instanceof Data && value.variant.owner.startsWith("std::ops::Range");
}

export function isExhausted(range: Data): boolean {
  return range.args.length > 2;
}

/** Where a range starts or ends. An unbounded side has no `Edge`. */
export interface Edge {
  readonly at: Value;
  readonly included: boolean;
}

export interface Edges {
  readonly start?: Edge;
  readonly end?: Edge;
}

export function edgesOf(range: Data): Edges {
  const { name, fieldNames } = range.variant;
  const edge = (field: string, included: boolean) =>
    fieldNames.includes(field)
      ? { at: range.args[fieldNames.indexOf(field)], included }
      : undefined;
  const includesEnd = name.endsWith("Inclusive") && !isExhausted(range);
  return { start: edge("start", true), end: edge("end", includesEnd) };
}
