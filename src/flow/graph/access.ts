/** The order in which operators get at a handoff. See "References" in spec/order.md. */
import { Invalid } from "../../base/errors.js";
import type { FlowGraph, FlowNode, LinkEnd, Referent } from "./graph.js";

/** The group of what takes the items out of a handoff. */
export const lastGroup = Infinity;

/** The nodes that must have finished before this one takes a step. */
export function awaitedBy({ references, follows }: FlowNode): readonly LinkEnd[] {
  return follows ? [...references, ...follows] : references;
}

/** Makes each user of a handoff follow those of the group before its own. */
export function inAccessOrder(nodes: readonly FlowNode[]): readonly FlowNode[] {
  const uses = nodes.flatMap(({ references }, user) => references.map((it) => ({ ...it, user })));
  function usesBefore(use: Referent) {
    const earlier = uses.filter((it) => it.node === use.node && rankOf(it) < rankOf(use));
    const latest = Math.max(...earlier.map(rankOf));
    return earlier.filter((it) => rankOf(it) === latest);
  }

  const written = uses.filter(({ group }) => group !== lastGroup);
  for (const use of written) {
    checkAccess(
      use,
      written.filter((it) => it !== use && it.node === use.node),
    );
  }
  return nodes.map((node) => {
    const users = new Set(node.references.flatMap(usesBefore).map(({ user }) => user));
    if (users.size === 0) return node;
    return { ...node, follows: [...users].map((user) => ({ node: user, span: node.span })) };
  });
}

/** The nodes that may have changed a handoff by the time of this use, which may be one's own. */
export function editorsBefore({ nodes }: FlowGraph, use: Referent): number[] {
  const edits = (it: Referent) => it.isMut && it.node === use.node && rankOf(it) <= rankOf(use);
  return [...nodes.keys()].filter((id) => nodes[id].references.some(edits));
}

function rankOf({ group }: Referent): number {
  return group ?? -1;
}

function checkAccess({ group, isMut, span }: Referent, others: readonly Referent[]): void {
  const help = "help: number the uses in the order in which they are to run, as in `#{0} mut name`";
  if (group === undefined && others.some((it) => it.group !== undefined)) {
    throw new Invalid("this reference needs an access group, as the others have", span, [help]);
  }
  if (isMut && others.some((it) => it.group === group)) {
    throw new Invalid("a `mut` reference must be alone in its access group", span, [help]);
  }
}

/** A `tee` or `union` of one input and one output does not count as an operator between them. */
export function refuseAdjacentHandoffs(graph: FlowGraph): void {
  const { nodes, inputs } = graph;
  for (const [id, { operator, span }] of nodes.entries()) {
    if (!operator.facts.handoff || inputs[id].length === 0) continue;
    let source = inputs[id][0].from.node;
    while (isIdleJunction(graph, source)) source = inputs[source][0].from.node;
    if (!nodes[source].operator.facts.handoff) continue;
    const message = `\`${operator.name}\` cannot directly follow \`${nodes[source].operator.name}\``;
    throw new Invalid(message, span, ["help: put `identity()` between them"]);
  }
}

/** The engines leave out a `tee` or `union` that has one input and one output. */
export function isIdleJunction({ nodes, inputs, outputs }: FlowGraph, id: number): boolean {
  const isJunction = ["tee", "union"].includes(nodes[id].operator.page);
  return isJunction && inputs[id].length === 1 && outputs[id].length === 1;
}
