/**
 * Where an engine cuts a flow into subgraphs. That changes nothing that the flow emits, but
 * `run_tick` reports whether an item crossed a cut. See "What `run_tick` returns" in spec/flows.md.
 */
import { hasEarlyLoops } from "../dialects.js";
import { hasLattice } from "../traits.js";
import { awaitedBy, isIdleJunction } from "./access.js";
import { dependenciesOf, isBarrier } from "./cycles.js";
import type { Edge, FlowGraph } from "./graph.js";
import { spread } from "./order.js";

/** A subgraph pulls items from its inputs to one place, and pushes them on from there. */
type Drive = "pull" | "push";

/** An edge, or several with only a `tee` or `union` of one input and one output between them. */
interface Arrow {
  readonly from: number;
  readonly last: Edge;
}

/** The edges on which an item makes `run_tick` say that there was work. */
export function reportedEdges(graph: FlowGraph): Edge[] {
  const delays = (node: number) => graph.nodes[node].operator.facts.delays;
  // A delayed item counts in the tick that receives it.
  const delayed = graph.edges.filter(({ from }) => delays(from.node));
  if (graph.dialect.rescheduled) return delayed;
  // An item counts as it leaves a handoff that the program wrote.
  const counts = ({ to }: Edge) => !delays(to.node) && !isWritten(graph, to.node);
  // What enters a loop counts only if the loop fires.
  const received = (edge: Edge) =>
    graph.nodes[edge.to.node].operator.facts.enters ? graph.outputs[edge.to.node] : [edge];
  return [...delayed, ...handoffsOf(graph).filter(counts).flatMap(received)];
}

/** Whether the engine runs some operator in every tick, even with no input. */
export function isAlwaysScheduled({ dialect: { rescheduled }, nodes }: FlowGraph): boolean {
  return nodes.some(
    ({ operator: { page, persistence }, loop }) =>
      !loop &&
      (rescheduled?.always.includes(page) ||
        (rescheduled?.ifKept.includes(page) && persistence.some((it) => it !== "tick"))),
  );
}

/** The nodes that come after a fork in their own subgraph, so that the engine pushes items to them. */
export function pushedNodes(graph: FlowGraph): Set<number> {
  const cuts = new Set(handoffsOf(graph));
  const joined = arrowsOf(graph).filter(({ last }) => !cuts.has(last));
  const fedBy = (id: number) =>
    joined.filter(({ from }) => from === id).map(({ last }) => last.to.node);
  const forks = [...graph.nodes.keys()].filter((id) => driveOf(graph, id) === "push");
  return spread(forks.flatMap(fedBy), fedBy);
}

/** Joins the two ends of each edge in turn, where they may share a subgraph. Gives the rest. */
export function handoffsOf(graph: FlowGraph): Edge[] {
  const drives = graph.nodes.map((_, id) => driveOf(graph, id));
  const leaders = [...graph.nodes.keys()];
  const subgraphOf = (node: number): number =>
    leaders[node] === node ? node : (leaders[node] = subgraphOf(leaders[node]));
  let apart = arrowsOf(graph);
  const barriers = barriersOf(graph, apart);

  function join({ from, last }: Arrow): boolean {
    const to = last.to.node;
    if (graph.nodes[from].loop !== graph.nodes[to].loop) return false;
    if (graph.nodes[to].operator.page === "next_iteration") return false;
    if (isWritten(graph, from) || isWritten(graph, to)) return false;
    const drive = drives[from] ?? drives[to];
    if (!drive || (drives[from] === "push" && drives[to] === "pull")) return false;
    const [a, b] = [subgraphOf(from), subgraphOf(to)];
    const isEither = (node: number) => subgraphOf(node) === a || subgraphOf(node) === b;
    if (a === b || barriers.some((ends) => ends.every(isEither))) return false;
    if (graph.dialect.handoffs && hasDetour(graph, a, b, subgraphOf)) return false;
    drives[from] = drive;
    drives[to] ??= drive;
    leaders[a] = b;
    return true;
  }

  for (let before = Infinity; apart.length < before;) {
    before = apart.length;
    apart = apart.filter((arrow) => !join(arrow));
  }
  return apart.map(({ last }) => last);
}

function isWritten({ nodes }: FlowGraph, id: number): boolean {
  return nodes[id].operator.facts.handoff === true;
}

/** Whether a third subgraph must run after `first` and before `second`. */
function hasDetour(
  graph: FlowGraph,
  first: number,
  second: number,
  subgraphOf: (node: number) => number,
): boolean {
  const needsOf = (node: number): number[] =>
    dependenciesOf(graph, node).flatMap(({ from }) =>
      isIdleJunction(graph, from) ? needsOf(from) : [subgraphOf(from)],
    );
  const before = (subgraph: number) =>
    [...graph.nodes.keys()].filter((id) => subgraphOf(id) === subgraph).flatMap(needsOf);
  const others = before(second).filter((it) => it !== first && it !== second);
  return spread(others, before).has(first);
}

/** An operator with one input and one output is driven as its neighbours are. */
function driveOf({ nodes, inputs, outputs }: FlowGraph, id: number): Drive | undefined {
  if (nodes[id].operator.page.startsWith("resolve_futures_blocking")) return "push";
  if (inputs[id].length !== 1) return "pull";
  return outputs[id].length !== 1 ? "push" : undefined;
}

/** In the order that the engine reads them. */
function arrowsOf(graph: FlowGraph): Arrow[] {
  const { edges, inputs } = graph;
  const isLeftOut = (id: number) => isIdleJunction(graph, id);
  const sourceOf = ({ from }: Edge): number =>
    isLeftOut(from.node) ? sourceOf(inputs[from.node][0]) : from.node;
  return edges
    .filter(({ to }) => !isLeftOut(to.node))
    .sort((a, b) => a.rank - b.rank)
    .map((last) => ({ from: sourceOf(last), last }));
}

/** The pairs of nodes that cannot share a subgraph. */
function barriersOf(graph: FlowGraph, arrows: readonly Arrow[]): number[][] {
  const waits = ({ last }: Arrow) => {
    const { operator, loop } = graph.nodes[last.to.node];
    if (loop && hasEarlyLoops(graph.dialect)) return false;
    const accumulates = hasLattice(operator) && operator.page !== "lattice_bimorphism";
    const beginsStratum = !graph.dialect.handoffs && (isBarrier(graph, last) || accumulates);
    return beginsStratum || operator.facts.delays;
  };
  return [
    ...arrows.filter(waits).map(({ from, last }) => [from, last.to.node]),
    ...graph.nodes.flatMap((it, id) => awaitedBy(it).map(({ node }) => [node, id])),
  ];
}
