/**
 * The older engines evaluate an operator's arguments each time that their scheduler runs its
 * subgraph, with or without an item. That may be never in a tick, or more than once, so a run goes
 * on only for as long as the program cannot tell.
 */
import { located, Panic, Unsupported } from "../../base/errors.js";
import { evaluate, type Frame } from "../../rust/extension.js";
import { unobserved } from "../../rust/runtime/unobserved.js";
import type { TypedNode } from "./typing.js";

const what = "an argument that this engine's scheduler evaluates";

/** Does as a run with no item does. A panic is the program's own only if the engine `isSure` to run. */
export function tryIdleRun(
  argument: TypedNode["args"][number],
  frame: Frame,
  isSure: boolean,
): void {
  const { node, valueType, expression } = argument;
  const makeAndDrop = () => {
    const value = evaluate(node, frame);
    frame.glue(valueType)?.drop(value);
  };
  try {
    unobserved(frame.run, what, makeAndDrop, "refuse");
  } catch (error) {
    if (error instanceof Panic && !isSure)
      throw new Unsupported(`a panic in ${what} is not supported`, error.span);
    throw located(error, expression.span);
  }
}
