/** Puts a mutant in place of a function of spec/hydro, in this process and with no rebuild. */
import { Machine } from "../../../src/rust/exec/machine.js";
import type { FunctionDefinition } from "../../../src/rust/types/definitions.js";

export type Swap = (definition: FunctionDefinition, machine: Machine) => FunctionDefinition;

/** Runs `action`, in which each function that a program calls is first passed through `swap`. */
export function withSwap<T>(swap: Swap, action: () => T): T {
  const { instantiate } = Machine.prototype;
  Machine.prototype.instantiate = function (definition, ...rest) {
    return instantiate.call(this, swap(definition, this), ...rest);
  };
  try {
    return action();
  } finally {
    Machine.prototype.instantiate = instantiate;
  }
}
