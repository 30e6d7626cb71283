/** Burn has no casts and no literal for most streams. These functions stand in for both. */
import { call, integerTypes, streamOf, variable, write } from "./sketch.js";
import type { Definition, Expression, IntegerType, Type } from "./sketch.js";

export const prelude: readonly Definition[] = [
  ...integerTypes.map(identity),
  ...[...integerTypes, "bool" as const].map(triple),
];

/** Fixes the type of an integer, which would otherwise be `i32`. */
export function pinned(type: IntegerType, value: Expression): Expression {
  return call(type, `as_${type}`, value);
}

export function streamOfThree(type: Type, item: () => Expression): Expression {
  return call(streamOf(type), `three_${type}`, item(), item(), item());
}

function identity(type: Type): Definition {
  const n = { name: "n", type };
  const body = [{ kind: "return", values: [variable(n)] }] as const;
  return { name: `as_${type}`, parameters: [n], outputs: [{ name: "same", type }], body };
}

function triple(type: Type): Definition {
  const parameters = ["a", "b", "c"].map((name) => ({ name, type }));
  const out = { name: "out", type: streamOf(type) };
  const body = parameters.map((item) => write(variable(item), variable(out)));
  return { name: `three_${type}`, parameters, outputs: [out], body };
}
