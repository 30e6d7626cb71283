import type { Callable, Value } from "../runtime/value.js";
import { evaluate } from "./evaluate.js";
import type { Frame } from "./frame.js";
import { bindParameters } from "./match.js";
import type { NodeOf } from "../ir/tree.js";

/** How to copy each closure that has moved a variable in and changes it. */
const copiers = new WeakMap<object, () => Callable>();

export function closure(node: NodeOf<"closure">, outer: Frame): Callable {
  const captured = outer.capture(node.captures);
  const callable: Callable = (...args) => {
    const frame = captured.enter();
    bindParameters(node.parameters, args, frame);
    return evaluate(node.body, frame);
  };
  if (node.captures.some(({ move, written }) => move && written))
    copiers.set(callable, () => closure(node, captured));
  return callable;
}

export function ownsState(value: Value): boolean {
  return typeof value === "function" && copiers.has(value);
}

/** Any other value is its own copy. */
export function copyClosure(value: Value): Value {
  return copiers.get(value as object)?.() ?? value;
}
