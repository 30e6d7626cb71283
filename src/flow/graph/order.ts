/** Which orders a flow leaves open, and where that can change what it does. See spec/flows.md. */
import { placeOf } from "../../core/source.js";
import type { LanePlan } from "../../world/trace.js";
import { componentsOf, dependenciesOf, upstreamOf } from "./cycles.js";
import type { Edge, FlowGraph } from "./graph.js";

/** Holds an edge's items back, so that the run's choices can say which goes next. */
export interface Gate {
  /** Whether any of them may go next, or only the first. */
  readonly shuffles: boolean;
  /** Gates of a lower rank are emptied first, and those of one rank interleave. */
  readonly rank: number;
}

export interface OrderPlan {
  /** Every other edge has one order, once the gates' choices are made. */
  readonly unordered: ReadonlySet<Edge>;
  readonly gates: ReadonlyMap<Edge, Gate>;
}

/** `stateful` has the nodes whose closures can tell what was called before them. */
export function planOrder(graph: FlowGraph, stateful: ReadonlySet<number>): OrderPlan {
  const { nodes, edges, inputs, outputs } = graph;
  const factsAt = ({ node }: { node: number }) => nodes[node].operator.facts;
  const isFollowed = ({ to }: Edge) =>
    factsAt(to).order !== "any" && (factsAt(to).follows?.includes(to.role) ?? true);
  const isShuffled = (edge: Edge) => factsAt(edge.from).order === "any";
  const isInterleaved = ({ to }: Edge) =>
    factsAt(to).order === "interleaved" && inputs[to.node].length > 1;

  const significant = spread(
    edges.filter(({ to }) => stateful.has(to.node) || factsAt(to).sensitive?.includes(to.role)),
    ({ from }) => inputs[from.node].filter(isFollowed),
  );
  const open = edges.filter((edge) => !significant.has(edge));
  const unordered = spread(
    [
      ...open.filter(isShuffled),
      ...open.filter(isInterleaved).flatMap(({ to }) => outputs[to.node]),
    ],
    (edge) => (isFollowed(edge) ? outputs[edge.to.node] : []),
  );

  // Closures that may share state can also tell how far one operator runs ahead of another.
  const racing = stateful.size > 1;
  const ranks = new Map(componentsOf(graph).flatMap((ids, rank) => ids.map((id) => [id, rank])));
  const gates = new Map<Edge, Gate>();
  for (const edge of significant) {
    if (isShuffled(edge) || isInterleaved(edge) || (racing && stateful.has(edge.to.node))) {
      const rank = racing ? 0 : (ranks.get(edge.to.node) ?? 0);
      gates.set(edge, { shuffles: isShuffled(edge), rank });
    }
  }
  return { unordered, gates };
}

export function laneOf(graph: FlowGraph, { unordered }: OrderPlan, id: number): LanePlan {
  const { operator, span } = graph.nodes[id];
  return {
    id,
    operator: operator.name,
    place: placeOf(span),
    ordered: !graph.inputs[id].some((edge) => unordered.has(edge)),
    after: [...finishedBefore(graph, id)],
  };
}

/** The nodes that have finished a tick's work before this one starts its own. */
function finishedBefore(graph: FlowGraph, id: number): Set<number> {
  const needs = (node: number) => dependenciesOf(graph, node);
  const isBarrier = ({ kind }: { kind: string }) => kind !== "stream";
  const upstream = [...upstreamOf(graph, id).keys()];
  const waitedFor = [id, ...upstream].flatMap(needs).filter(isBarrier);
  const blocking = upstream.filter((node) => needs(node).some(({ kind }) => kind === "barrier"));
  const finished = spread(
    waitedFor.map(({ from }) => from),
    (node) => needs(node).map(({ from }) => from),
  );
  // What an operator does with the input that it waits for is done before it emits.
  for (const node of blocking) finished.add(node);
  finished.delete(id);
  return finished;
}

function spread<T>(seeds: readonly T[], next: (item: T) => readonly T[]): Set<T> {
  const reached = new Set(seeds);
  for (const item of reached) next(item).forEach((other) => reached.add(other));
  return reached;
}
