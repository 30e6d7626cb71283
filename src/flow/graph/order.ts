/** What the shape of a flow says about the order of its items and calls. See spec/order.md. */
import { placeOf } from "../../base/source.js";
import type { LanePlan } from "../../world/trace.js";
import type { OrderUse } from "../pages.js";
import { calls, mayBeSated, mayHaveEnough, orderUseOf, outlastsTick } from "../traits.js";
import { componentsOf, dependenciesOf, isBarrier, upstreamOf } from "./cycles.js";
import type { Edge, FlowGraph } from "./graph.js";
import { loopsAround } from "./loops.js";

/** Any closure may read the order of the items in a handoff that is lent. */
export function useOf({ nodes, referenced }: FlowGraph, { to }: Edge): OrderUse {
  const { operator } = nodes[to.node];
  const use = orderUseOf(operator, to.role);
  return use === "shown" && operator.facts.handoff && referenced.has(to.node) ? "read" : use;
}

/** Whether the order of the edge's items shows in the order of what its operator emits. */
export function isFollowed(graph: FlowGraph, edge: Edge): boolean {
  return useOf(graph, edge) !== "ignored" && !isRead(graph, edge);
}

/** Whether the order of the edge's items can change which items its operator emits. */
export function isRead(graph: FlowGraph, edge: Edge): boolean {
  const use = useOf(graph, edge);
  return ["read", "first", "counted", "paired", "erased"].includes(use);
}

/** Whether several edges feed one input of the node, as in a `union`, and may interleave. */
export function isJunction({ nodes, inputs }: FlowGraph, id: number): boolean {
  const { facts, inputs: ports } = nodes[id].operator;
  return inputs[id].length > 1 && ports.naming !== "fixed" && !facts.inTurn;
}

/** The edges that can carry the same items in more than one order. */
export function openEdges(graph: FlowGraph): Set<Edge> {
  const opens = ({ from: { node } }: Edge) => {
    const { operator } = graph.nodes[node];
    return operator.facts.shuffles || calls(operator, "shuffled") || isJunction(graph, node);
  };
  return spread(graph.edges.filter(opens), (edge) =>
    isFollowed(graph, edge) ? graph.outputs[edge.to.node] : [],
  );
}

/** What an operator says of its inputs: it needs no more of any, or no more of the one. */
export interface Appetite {
  readonly hasEnough: boolean;
  isSated(edge: Edge): boolean;
}

/**
 * Whether an operator runs all that feeds an edge, even if nothing wants what it emits. That is so
 * of a barrier, unless the operator only looks at it when it is asked for the items of another input.
 */
export function isAlwaysRead(graph: FlowGraph, edge: Edge): boolean {
  const { node, role } = edge.to;
  if (!isBarrier(graph, edge)) return false;
  const isLazy = graph.inputs[node].some((it) => !isBarrier(graph, it));
  return !(isLazy && mayBeSated(graph.nodes[node].operator, role));
}

/** Whether nothing needs the node's items, given what each node says of its inputs. */
export function isUnwanted(
  graph: FlowGraph,
  id: number,
  appetiteOf: (node: number) => Appetite,
  visited: readonly number[] = [],
): boolean {
  const outputs = graph.outputs[id];
  if (outputs.length === 0 || graph.referenced.has(id) || visited.includes(id)) return false;
  // What a delay takes is for the next tick.
  if (graph.nodes[id].operator.facts.delays) return false;
  return outputs.every((edge) => {
    const { node } = edge.to;
    if (appetiteOf(node).isSated(edge)) return true;
    if (isAlwaysRead(graph, edge) || graph.nodes[node].operator.facts.delays) return false;
    return appetiteOf(node).hasEnough || isUnwanted(graph, node, appetiteOf, [...visited, id]);
  });
}

/** The nodes that may be left with work undone, since all that they feed may have had enough. */
export function partialNodes(graph: FlowGraph): Set<number> {
  const least = graph.nodes.map(({ operator }): Appetite => ({
    hasEnough: mayHaveEnough(operator),
    isSated: ({ to }) => mayBeSated(operator, to.role),
  }));
  const mayStop = (edge: Edge) =>
    least[edge.to.node].hasEnough || least[edge.to.node].isSated(edge);
  if (!graph.edges.some(mayStop)) return new Set();
  const ids = componentsOf(graph).flat();
  return new Set(ids.filter((id) => isUnwanted(graph, id, (node) => least[node])));
}

/** Some nodes that have surely finished a tick's work before this one's closures are called. */
export function finishedBefore(graph: FlowGraph, id: number): Set<number> {
  const finished = new Set<number>();
  const complete = (node: number) => {
    for (const done of [node, ...upstreamOf(graph, node).keys()]) finished.add(done);
  };
  // Each item comes from the operator above, as long as there is one only and it has no memory.
  const line = new Set([id]);
  for (const node of line) {
    const needs = dependenciesOf(graph, node);
    const edges = needs.filter(({ kind }) => kind !== "reference");
    // A fold may take each item as it comes. It is only what it emits that waits.
    const awaited = needs.filter(({ kind }) =>
      node === id ? kind === "reference" : kind !== "stream",
    );
    for (const { from } of awaited) complete(from);
    const isFolded =
      node !== id && edges.length > 0 && edges.every(({ kind }) => kind === "barrier");
    if (isFolded && graph.nodes[node].operator.facts.accumulators) finished.add(node);
    const repeats = node !== id && outlastsTick(graph.nodes[node].operator);
    if (edges.length === 1 && !repeats) line.add(edges[0].from);
  }
  finished.delete(id);
  return finished;
}

/** Gives the lane of each node. */
export function lanesOf(graph: FlowGraph): (id: number) => LanePlan {
  const [open, partial] = [openEdges(graph), partialNodes(graph)];
  return (id) => {
    const { operator, span } = graph.nodes[id];
    const isOpen = graph.inputs[id].some((edge) => open.has(edge));
    // What comes first in each iteration of a loop does not come first in the whole tick.
    const repeating = loopsAround(graph.nodes[id].loop).filter(({ repeats }) => repeats);
    const isOutside = (other: number) =>
      !loopsAround(graph.nodes[other].loop).some((loop) => repeating.includes(loop));
    return {
      id,
      operator: operator.name,
      place: placeOf(span),
      ordered: operator.facts.awaits !== "together" && !isOpen,
      after: [...finishedBefore(graph, id)].filter(isOutside),
      ...(partial.has(id) && !operator.facts.waits?.length && { partial: true }),
    };
  };
}

export function spread<T>(seeds: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(seeds);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}
