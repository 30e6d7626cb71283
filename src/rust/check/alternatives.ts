import type { Shape } from "../ir/tree.js";

/** Spreads a pattern's alternatives, however deep, into patterns that have none. */
export function alternativesOf(shape: Shape): Shape[] {
  switch (shape.kind) {
    case "or":
      return shape.alternatives.flatMap(alternativesOf);
    case "bind":
    case "deref":
      return alternativesOf(shape.inner).map((inner) => ({ ...shape, inner }));
    case "fields":
      return combinations(shape.fields.map(([, field]) => field)).map((fields) => ({
        ...shape,
        fields: fields.map((field, i) => [shape.fields[i][0], field]),
      }));
    case "items":
      return combinations(shape.before).flatMap((before) =>
        combinations(shape.after).map((after) => ({ ...shape, before, after })),
      );
    default:
      return [shape];
  }
}

function combinations([first, ...rest]: readonly Shape[]): Shape[][] {
  if (!first) return [[]];
  const tails = combinations(rest);
  return alternativesOf(first).flatMap((head) => tails.map((tail) => [head, ...tail]));
}
