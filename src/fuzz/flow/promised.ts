/** Whether all that a flow prints is promised, so that every correct engine must agree on it. */
import type { Edge, FlowGraph, FlowNode } from "../../flow/graph/graph.js";
import { openEdges, isRead, partialNodes } from "../../flow/graph/order.js";
import { prints, type Circuit } from "./circuit.js";
import { ancestorsOf, cutShort, nodesOnCycles } from "./shape.js";
import { isWithin } from "./sketch.js";

/** They remember something from tick to tick, whatever their persistence. */
const remembering = ["_lattice_fold_batch", "assert_eq", "defer_signal", "multiset_delta"];

export function isPromised(circuit: Circuit): boolean {
  const { graph, parts } = circuit;
  return (
    isPromisedButForOrder(graph) &&
    !cutShort(graph).some((id) => prints(parts[id]) || countsIterations(circuit, id)) &&
    areHoldersInSight(circuit) &&
    lanesSuffice(circuit)
  );
}

/** Engines may differ in order, and in how far an operator runs ahead, but in nothing else. */
export function isPromisedButForOrder(graph: FlowGraph): boolean {
  return (
    !nodesOnCycles(graph).some((id) => isLattice(graph.nodes[id])) &&
    !cutShort(graph).some((id) => remembers(graph.nodes[id]) || mutates(graph.nodes[id])) &&
    (graph.dialect.handoffs === true || areReadersApart(graph))
  );
}

export function isLattice({ operator }: FlowNode): boolean {
  return /lattice|^state/.test(operator.page);
}

function remembers({ operator }: FlowNode): boolean {
  return operator.persistence.some((it) => it !== "tick") || remembering.includes(operator.page);
}

function mutates({ references }: FlowNode): boolean {
  return references.some(({ isMut }) => isMut);
}

/** In a nested loop, even `'tick` state outlasts an iteration. */
function countsIterations({ graph, parts }: Circuit, id: number): boolean {
  return parts[id].scope.length > 1 && graph.nodes[id].operator.persistence.length > 0;
}

/** No document says what a handoff in a loop holds for an operator outside that loop. */
function areHoldersInSight({ graph, parts }: Circuit): boolean {
  return graph.nodes.every(({ references }, id) =>
    references.every(({ node }) => isWithin(parts[id].scope, parts[node].scope)),
  );
}

/** The engines may refuse a flow in which one source feeds both a state and its reader. */
function areReadersApart(graph: FlowGraph): boolean {
  return graph.nodes.every(({ references }, id) =>
    references.every((state) => {
      const feeding = ancestorsOf(graph, state.node);
      const read = graph.inputs[id].flatMap(({ from }) => [...ancestorsOf(graph, from.node)]);
      return !read.some((node) => feeding.has(node));
    }),
  );
}

/** No open order may reach an operator that reads it, unless its closures commute. */
function lanesSuffice({ graph, parts }: Circuit): boolean {
  const isWalked = (holder: number) =>
    graph.nodes.some(
      ({ operator, references }) => operator.facts.iterates && references[0].node === holder,
    );
  const shows = (edge: Edge) => {
    const { call } = parts[edge.to.node];
    return (isRead(graph, edge) && !call.commutes) || call.mutates || isWalked(edge.to.node);
  };
  return (
    ![...openEdges(graph)].some(shows) && ![...partialNodes(graph)].some((id) => prints(parts[id]))
  );
}
