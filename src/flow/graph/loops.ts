/** The shape of a flow's `loop` blocks. See spec/loops.md. */
import { components } from "../../base/components.js";
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { dependenciesOf } from "./cycles.js";
import type { Edge, FlowGraph } from "./graph.js";

export interface Loop {
  /** Loops are numbered in the order written. */
  readonly id: number;
  readonly parent: Block;
  /** If not, it fires at most once in a tick. */
  readonly repeats: boolean;
  readonly span: Span;
}

/** The body of a loop, or `undefined` for the top level of a flow. Each has a clock of its own. */
export type Block = Loop | undefined;

/** What is written directly in a block: a node, or a whole loop. */
export type Member = number | Loop;

export function isLoop(member: Member): member is Loop {
  return typeof member !== "number";
}

/** The block's loop and those around it, innermost first. */
export function loopsAround(block: Block): Loop[] {
  return block ? [block, ...loopsAround(block.parent)] : [];
}

export function loopsOf({ nodes }: FlowGraph): Loop[] {
  return [...new Set(nodes.flatMap(({ loop }) => loopsAround(loop)))].sort((a, b) => a.id - b.id);
}

/** The nodes that are directly in the block. */
export function nodesIn({ nodes }: FlowGraph, block: Block): number[] {
  return [...nodes.keys()].filter((id) => nodes[id].loop === block);
}

/** The nodes that a member is made of, at any depth. */
export function nodesOf({ nodes }: FlowGraph, member: Member): number[] {
  if (!isLoop(member)) return [member];
  return [...nodes.keys()].filter((id) => loopsAround(nodes[id].loop).includes(member));
}

/** The member of the block that is or holds this node. There is none if the node is outside it. */
export function memberFor({ nodes }: FlowGraph, block: Block, id: number): Member | undefined {
  const { loop } = nodes[id];
  return loop === block ? id : loopsAround(loop).find(({ parent }) => parent === block);
}

export function membersOf(graph: FlowGraph, block: Block): Member[] {
  return [...new Set(graph.nodes.flatMap((_, id) => memberFor(graph, block, id) ?? []))];
}

/** The other members of its block that a member needs within one tick of that block. */
export function needsOf(graph: FlowGraph, member: Member, { byArrows = false } = {}): Member[] {
  const block = isLoop(member) ? member.parent : graph.nodes[member].loop;
  const needs = nodesOf(graph, member)
    .flatMap((id) => dependenciesOf(graph, id))
    .filter(({ kind }) => !byArrows || kind !== "reference")
    .flatMap(({ from }) => memberFor(graph, block, from) ?? []);
  return [...new Set(needs)].filter((need) => need !== member);
}

export function isCrossing({ nodes }: FlowGraph, { from, to }: Edge): boolean {
  return nodes[from.node].loop !== nodes[to.node].loop;
}

export function entriesOf({ nodes, edges }: FlowGraph, loop: Loop): Edge[] {
  return edges.filter(
    ({ from, to }) => nodes[to.node].loop === loop && nodes[from.node].loop === loop.parent,
  );
}

export function exitsOf({ nodes, edges }: FlowGraph, loop: Loop): Edge[] {
  return edges.filter(
    ({ from, to }) => nodes[from.node].loop === loop && nodes[to.node].loop === loop.parent,
  );
}

/**
 * A loop starts when all that it needs has finished, so it cannot need what it gives. The engines
 * let some such flows through: those whose cycle has a reference on it, and all that allow cycles.
 */
export function checkLoopCycles(graph: FlowGraph): void {
  const blocks = [...new Set(loopsOf(graph).map(({ parent }) => parent))];
  for (const byArrows of [true, false]) {
    const loop = blocks
      .flatMap((it) =>
        components(membersOf(graph, it), (member) => needsOf(graph, member, { byArrows })),
      )
      .flatMap((members) => (members.length > 1 ? members : []))
      .find(isLoop);
    if (!loop) continue;
    if (!byArrows || graph.dialect.cyclesWithinTick)
      throw new Unsupported(
        "a `loop` block on a cycle within one tick is not supported",
        loop.span,
      );
    throw new Invalid("this `loop` block depends on its own output within one tick", loop.span, [
      `help: put \`${graph.dialect.delay}()\` on the way back into the block`,
    ]);
  }
}
