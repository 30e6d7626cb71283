/** Some nodes depend on types that are final only at the end of their function. */
import { Failure } from "../../base/errors.js";
import { forEachNode } from "../ir/children.js";
import type { CheckedFunction, Node } from "../ir/tree.js";
import type { Context } from "./context.js";
import { withOwnership } from "./ownership/functions.js";

interface Draft {
  readonly build: () => Node;
  readonly base?: Node;
}

const drafts = new WeakMap<Node, Draft>();

/** A node that is built when all types are final. `base` is the place that it may be a part of. */
export function later(build: () => Node, base?: Node): Node {
  const node: Node = { kind: "pending" };
  drafts.set(node, { build, base });
  return node;
}

export function baseOfPending(node: Node): Node | undefined {
  return drafts.get(node)?.base;
}

/** Ends the checking of a function: types become final, pending nodes are built, and drops added. */
export function finish(checked: CheckedFunction, cx: Context): CheckedFunction {
  if (cx.program.onFault) return checked;
  cx.inference.finish();
  forEachNode(checked, (node) => {
    if (node.kind !== "pending") return;
    Object.assign(node, built(node));
    drafts.delete(node);
  });
  return withOwnership(checked, cx);
}

function built(node: Node): Node {
  const draft = node.kind === "pending" && drafts.get(node);
  if (!draft) return node;
  try {
    return built(draft.build());
  } catch (failure) {
    if (failure instanceof Failure) return { kind: "failure", failure };
    throw failure;
  }
}
