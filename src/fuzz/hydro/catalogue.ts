/** Every call that a generated program may make. Only a timer stops the real simulator. */
import { networkOperators, tickOperators } from "./boundaries.js";
import { keyedOperators } from "./keyed.js";
import type { Operator } from "./operator.js";
import { forwardOperators, sourceOperators } from "./sources.js";
import { streamOperators } from "./streams.js";
import { timerOperators } from "./timers.js";

export const families = [
  streamOperators,
  keyedOperators,
  tickOperators,
  networkOperators,
  sourceOperators,
  forwardOperators,
];

export const catalogue = [...families.flat(), ...timerOperators];

export function operatorNamed(name: string): Operator {
  const operator = catalogue.find((it) => it.name === name);
  if (!operator) throw new Error(`there is no operator \`${name}\``);
  return operator;
}
