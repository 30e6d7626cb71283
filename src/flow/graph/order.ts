/** What the shape of a flow says about the order of its items and calls. See spec/order.md. */
import { placeOf } from "../../base/source.js";
import type { LanePlan } from "../../world/trace.js";
import type { OrderUse } from "../pages.js";
import { calls, mayHaveEnough, orderUseOf, outlastsTick } from "../traits.js";
import { componentsOf, dependenciesOf, isBarrier, upstreamOf } from "./cycles.js";
import type { Edge, FlowGraph } from "./graph.js";

export function useOf({ nodes }: FlowGraph, { to }: Edge): OrderUse {
  return orderUseOf(nodes[to.node].operator, to.role);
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

/** Whether nothing needs the node's items, given which nodes say that they have had enough. */
export function isUnwanted(
  graph: FlowGraph,
  id: number,
  hasEnough: (node: number) => boolean,
  visited: readonly number[] = [],
): boolean {
  const outputs = graph.outputs[id];
  if (outputs.length === 0 || graph.referenced.has(id) || visited.includes(id)) return false;
  // What a delay takes is for the next tick.
  if (graph.nodes[id].operator.facts.delays) return false;
  return outputs.every((edge) => {
    const { node } = edge.to;
    if (isBarrier(graph, edge) || graph.nodes[node].operator.facts.delays) return false;
    return hasEnough(node) || isUnwanted(graph, node, hasEnough, [...visited, id]);
  });
}

/** The nodes that may be left with work undone, since all that they feed may have had enough. */
export function partialNodes(graph: FlowGraph): Set<number> {
  const mayStop = graph.nodes.map(({ operator }) => mayHaveEnough(operator));
  if (!mayStop.includes(true)) return new Set();
  const ids = componentsOf(graph).flat();
  return new Set(ids.filter((id) => isUnwanted(graph, id, (node) => mayStop[node])));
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
    return {
      id,
      operator: operator.name,
      place: placeOf(span),
      ordered: operator.facts.awaits !== "together" && !isOpen,
      after: [...finishedBefore(graph, id)],
      ...(partial.has(id) && !operator.facts.waits?.length && { partial: true }),
    };
  };
}

export function spread<T>(seeds: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(seeds);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}
