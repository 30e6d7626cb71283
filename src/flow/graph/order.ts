/** Which orders a flow leaves open, and where that can change what it does. See spec/flows.md. */
import { placeOf } from "../../base/source.js";
import type { LanePlan } from "../../world/trace.js";
import { componentsOf, dependenciesOf, downstreamOf, nodesOnCycles, upstreamOf } from "./cycles.js";
import type { Edge, FlowGraph } from "./graph.js";

/** Holds a node's items back, so that the run's choices can say which goes next. */
export interface Gate {
  /** For each input edge, whether any of its items may go next, or only the first. */
  readonly shuffles: readonly boolean[];
  /** Gates of a lower rank are emptied first, and those of one rank interleave. */
  readonly rank: number;
  /** All of a tick's items arrive before the first goes, so their order is chosen at once. */
  readonly seesAll: boolean;
}

export interface OrderPlan {
  /** The nodes whose closures can tell what was called before them. */
  readonly stateful: ReadonlySet<number>;
  /** Every other edge has one order, once the gates' choices are made. */
  readonly unordered: ReadonlySet<Edge>;
  readonly gated: ReadonlySet<Edge>;
  readonly gates: ReadonlyMap<number, Gate>;
  /** The nodes that need not see all of their items, since what they feed may stop asking. */
  readonly partial: ReadonlySet<number>;
  /** Something open that could matter, and that no gate covers. */
  readonly unvaried?: string;
}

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
  const racing = stateful.size > 1 ? stateful : new Set<number>();
  const gated = new Set(
    [...significant].filter(
      (edge) => isShuffled(edge) || isInterleaved(edge) || racing.has(edge.to.node),
    ),
  );
  const gates = new Map<number, Gate>();
  const [afterRace, onCycles] = [downstreamOf(graph, racing), nodesOnCycles(graph)];
  for (const [rank, id] of componentsOf(graph).flatMap(ranked)) {
    if (!inputs[id].some((edge) => gated.has(edge))) continue;
    const followsRace = afterRace.has(id);
    gates.set(id, {
      shuffles: inputs[id].map((edge) => gated.has(edge) && isShuffled(edge)),
      rank: followsRace || racing.has(id) ? nodes.length : rank,
      seesAll: !followsRace && !onCycles.has(id),
    });
  }
  const partial = partialNodes(graph);
  return {
    stateful,
    unordered,
    gated,
    gates,
    partial,
    unvaried: unvaried(graph, stateful, partial),
  };
}

function ranked(component: readonly number[], rank: number): [number, number][] {
  return component.map((id) => [rank, id]);
}

function partialNodes(graph: FlowGraph): Set<number> {
  const factsOf = (id: number) => graph.nodes[id].operator.facts;
  const unread = new Set<number>();
  const mayStop = ({ to: { node, role, port } }: Edge) => {
    const { shortCircuits, waits, delays } = factsOf(node);
    if (shortCircuits?.includes(role)) return true;
    return unread.has(node) && !delays && !waits?.some((name) => name === role || name === port);
  };
  for (const id of componentsOf(graph).flat().reverse()) {
    if (graph.outputs[id].length > 0 && graph.outputs[id].every(mayStop)) unread.add(id);
  }
  // The closures of an operator that waits have run before anything is read from it.
  return new Set([...unread].filter((id) => !factsOf(id).waits?.length));
}

function unvaried(graph: FlowGraph, stateful: ReadonlySet<number>, partial: ReadonlySet<number>) {
  const hasRival = (id: number) =>
    [...stateful].some(
      (other) =>
        other !== id &&
        !finishedBefore(graph, other).has(id) &&
        !finishedBefore(graph, id).has(other),
    );
  for (const id of stateful) {
    const { operator, span } = graph.nodes[id];
    const name = `\`${operator.name}\` at ${placeOf(span)}`;
    if (partial.has(id)) return `how many items reach ${name}, whose closure may have state`;
    // An operator that waits takes all of its items in one go.
    if (operator.facts.waits?.length && hasRival(id)) {
      return `how ${name} interleaves with other closures that may have state`;
    }
  }
  return undefined;
}

export function laneOf(graph: FlowGraph, { unordered, partial }: OrderPlan, id: number): LanePlan {
  const { operator, span } = graph.nodes[id];
  return {
    id,
    operator: operator.name,
    place: placeOf(span),
    ordered:
      operator.facts.awaits !== "together" && !graph.inputs[id].some((edge) => unordered.has(edge)),
    after: [...finishedBefore(graph, id)],
    ...(partial.has(id) && { partial: true }),
  };
}

/** The nodes that cannot go on as if a call of this one, which panicked, were still to come. */
export function stoppedBy(graph: FlowGraph, order: OrderPlan, id: number): number[] {
  const isOrdered = !graph.inputs[id].some((edge) => order.unordered.has(edge));
  return [...graph.nodes.keys()].filter(
    (other) =>
      (other === id && isOrdered) ||
      (order.stateful.has(id) && order.stateful.has(other)) ||
      finishedBefore(graph, other).has(id),
  );
}

/** The nodes that have finished a tick's work before this one's closures are called. */
function finishedBefore(graph: FlowGraph, id: number): Set<number> {
  const needs = (node: number) => dependenciesOf(graph, node);
  const upstream = [...upstreamOf(graph, id).keys()];
  // A fold emits nothing until its input ends, but may take each item as it comes.
  const waitedFor = [
    ...needs(id).filter(({ kind }) => kind === "reference"),
    ...upstream.flatMap(needs).filter(({ kind }) => kind !== "stream"),
  ];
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
