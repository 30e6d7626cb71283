/** Reads a flow's `loop` blocks, and refuses those that the macro would. See spec/loops.md. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { hasEarlyLoops, type Dialect } from "../dialects.js";
import type { FlowNode, Link } from "../graph/graph.js";
import { loopsAround, type Block, type Loop } from "../graph/loops.js";
import { calls, readsStream } from "../traits.js";
import { checkEarlyLoops } from "./early-loops.js";
import type { WiredCall, Wiring } from "./wiring.js";

/** Gives the innermost loop around each call. */
export function loopsIn(wiring: Wiring, dialect: Dialect): (call: WiredCall) => Block {
  const [first] = wiring.loops;
  if (first && !dialect.loops) throw new Invalid(`${dialect.name} has no \`loop\` blocks`, first);
  const loops = new Map<Span, Loop>();
  const blockOf = (around: readonly Span[]): Block => {
    const span = around.at(-1);
    if (span && !loops.has(span)) {
      const parent = blockOf(around.slice(0, -1));
      loops.set(span, {
        id: loops.size,
        parent,
        repeats: parent !== undefined || hasEarlyLoops(dialect),
        span,
      });
    }
    return span && loops.get(span);
  };
  return (call) => blockOf(call.loops);
}

export function checkLoops(
  nodes: readonly FlowNode[],
  links: readonly Link[],
  dialect: Dialect,
): void {
  for (const node of nodes) checkPlace(node);
  for (const { from, to } of links) checkArrow(nodes[from.node], nodes[to.node]);
  if (hasEarlyLoops(dialect)) return checkEarlyLoops(nodes, links);
  for (const { references, loop: around } of nodes) {
    for (const { node, span } of references) {
      const { loop } = nodes[node];
      if (!loop || loopsAround(around).includes(loop)) continue;
      if (hidesState(nodes, links, loop))
        throw new Invalid("`#` cannot refer into a `loop` block", span);
      throw new Unsupported("a `#` that refers into a `loop` block is not supported", span);
    }
  }
}

/** A handoff stays in the engine's scope if its loop has no condition, or if its items leave the loop. */
function hidesState(nodes: readonly FlowNode[], links: readonly Link[], loop: Loop): boolean {
  const entries = nodes.filter((it) => it.loop === loop).map((it) => it.operator.facts.enters);
  const leavesHandoff = ({ from, to }: Link) =>
    nodes[from.node].loop === loop &&
    nodes[from.node].operator.facts.handoff &&
    nodes[to.node].operator.facts.leaves;
  return (
    entries.includes("with items") && !entries.includes("always") && !links.some(leavesHandoff)
  );
}

function checkPlace({ operator, loop, span }: FlowNode): void {
  const { name, facts } = operator;
  if (loop && /^(source_.*|spin|iter_ref)$/.test(name))
    throw new Invalid(`\`${name}\` cannot be inside a \`loop\` block`, span);
  if (loop?.parent && facts.enters === "always")
    throw new Invalid(`\`${name}\` cannot enter a nested \`loop\` block`, span);
  // These go on working between the ticks in which a loop fires.
  if (loop && (readsStream(operator) || calls(operator, "report")))
    throw new Unsupported(`\`${name}\` is not supported inside a \`loop\` block`, span);
}

function checkArrow(from: FlowNode, { operator: { name, facts }, loop, span }: FlowNode): void {
  const enters = loop !== undefined && loop.parent === from.loop;
  const leaves = from.loop !== undefined && from.loop.parent === loop;
  const refuse = (fault: string) => new Invalid(`\`${name}\` ${fault}`, span);
  if (!enters && !leaves && from.loop !== loop)
    throw refuse("has an input that crosses more than one `loop` boundary");
  if (name === "next_iteration" && from.loop !== loop)
    throw new Unsupported("`next_iteration` across a `loop` boundary is not supported", span);
  if (enters !== (facts.enters !== undefined))
    throw refuse(enters ? "cannot bring items into a `loop` block" : "must enter a `loop` block");
  if (leaves !== (facts.leaves === true))
    throw refuse(leaves ? "cannot take items out of a `loop` block" : "must leave a `loop` block");
}
