/** Questions about a graph's shape, which decides how an engine compiles it. */
import { componentsOf } from "../../flow/graph/cycles.js";
import type { Edge, FlowGraph } from "../../flow/graph/graph.js";
import { isCrossing } from "../../flow/graph/loops.js";

/** The inputs that an operator may stop reading before their end. */
const shortCircuits = new Map([
  ["chain_first_n", ["in"]],
  ["cross_singleton", ["input"]],
  ["scan", ["in"]],
]);

export function reach(seeds: readonly number[], next: (node: number) => number[]): Set<number> {
  const reached = new Set(seeds);
  for (const node of reached) next(node).forEach((other) => reached.add(other));
  return reached;
}

/** The node and all that can affect it, in this tick or a later one. */
export function ancestorsOf({ nodes, inputs }: FlowGraph, start: number): Set<number> {
  return reach([start], (node) => [
    ...inputs[node].map(({ from }) => from.node),
    ...nodes[node].references.map((state) => state.node),
  ]);
}

/** The nodes and all that they can affect, in this tick or a later one. */
export function descendantsOf(graph: FlowGraph, starts: readonly number[]): Set<number> {
  const isBelow = (node: number) => starts.some((start) => ancestorsOf(graph, node).has(start));
  return new Set([...graph.nodes.keys()].filter(isBelow));
}

export function nodesOnCycles(graph: FlowGraph): number[] {
  return componentsOf(graph)
    .filter((component) => component.length > 1)
    .flat();
}

/** The nodes that run only as these edges are read: those behind no fork, barrier or delay. */
export function pulledBy(graph: FlowGraph, edges: readonly Edge[]): number[] {
  const isLazy = (edge: Edge) =>
    !isBuffered(graph, edge) && graph.outputs[edge.from.node].length === 1;
  const sources = (all: readonly Edge[]) => all.filter(isLazy).map(({ from }) => from.node);
  return [...reach(sources(edges), (node) => sources(graph.inputs[node]))];
}

/** The nodes that these edges push items through: those before any junction, barrier or delay. */
export function pushedBy(graph: FlowGraph, edges: readonly Edge[]): number[] {
  // An engine that has `handoff` needs no buffer for a barrier.
  const isHeld = graph.dialect.handoffs ? isCut : isBuffered;
  const isEager = (edge: Edge) => !isHeld(graph, edge) && graph.inputs[edge.to.node].length === 1;
  const targets = (all: readonly Edge[]) => all.filter(isEager).map(({ to }) => to.node);
  return [...reach(targets(edges), (node) => targets(graph.outputs[node]))];
}

function isBuffered(graph: FlowGraph, edge: Edge): boolean {
  const { role, port, node } = edge.to;
  const { waits = [] } = graph.nodes[node].operator.facts;
  return isCut(graph, edge) || waits.some((name) => name === role || name === port);
}

/** Whether the edge is at a delay, a handoff or a loop's boundary, where a subgraph must end. */
export function isCut(graph: FlowGraph, edge: Edge): boolean {
  const [from, to] = [edge.from, edge.to].map(({ node }) => graph.nodes[node].operator.facts);
  return Boolean(to.delays ?? to.handoff ?? from.handoff) || isCrossing(graph, edge);
}

/** The nodes that an engine may compile as one piece with this one. */
export function pieceOf(graph: FlowGraph, id: number): Set<number> {
  const joined = (edges: readonly Edge[]) => edges.filter((edge) => !isCut(graph, edge));
  return reach([id], (node) => [
    ...joined(graph.inputs[node]).map(({ from }) => from.node),
    ...joined(graph.outputs[node]).map(({ to }) => to.node),
  ]);
}

/** The nodes that a short-circuiting operator may leave with work undone. */
export function cutShort(graph: FlowGraph, edges = graph.edges): number[] {
  const mayStop = ({ to }: Edge) =>
    shortCircuits.get(graph.nodes[to.node].operator.page)?.includes(to.role);
  // An engine that has `handoff` reads only the first item of these, though it waits for that.
  const signals = edges.filter(
    (edge) =>
      graph.dialect.handoffs &&
      ["signal", "single"].includes(edge.to.role) &&
      !isCut(graph, edge) &&
      graph.outputs[edge.from.node].length === 1,
  );
  const feeders = signals.map(({ from }) => from.node);
  const above = feeders.flatMap((node) => graph.inputs[node]);
  return [...feeders, ...pulledBy(graph, [...edges.filter(mayStop), ...above])];
}
