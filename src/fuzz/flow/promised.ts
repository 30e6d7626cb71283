/** Whether all that a flow prints is promised, so that every correct engine must agree on it. */
import type { Edge, FlowNode } from "../../flow/graph/graph.js";
import { openEdges, isRead, partialNodes } from "../../flow/graph/order.js";
import { prints, type Circuit } from "./circuit.js";
import { ancestorsOf, cutShort, nodesOnCycles } from "./shape.js";
import { bulkOf, isWithin, type FlowSketch } from "./sketch.js";

/** They remember something from tick to tick, whatever their persistence. */
const remembering = ["_lattice_fold_batch", "assert_eq", "defer_signal", "multiset_delta"];

/**
 * An open flow leaves engines free in their order, and in how far an operator runs ahead. In any
 * other flow, nothing that is printed may show those.
 */
export function isPromised(sketch: FlowSketch, circuit: Circuit): boolean {
  const { graph, parts } = circuit;
  const isLeftHalfDone = (id: number) =>
    remembers(graph.nodes[id]) || mutates(graph.nodes[id]) || countsIterations(circuit, id);
  const shortened = cutShort(graph);
  const isFixed = () =>
    !shortened.some((id) => prints(parts[id]) || parts[id].call.standIn === "identity") &&
    lanesSuffice(circuit, bulkOf(sketch) > 0);
  return (
    !nodesOnCycles(graph).some((id) => isLattice(graph.nodes[id])) &&
    !shortened.some(isLeftHalfDone) &&
    (graph.dialect.handoffs === true || areReadersApart(circuit)) &&
    areHoldersInSight(circuit) &&
    (sketch.isOpen === true || isFixed())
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
function areReadersApart({ graph, parts }: Circuit): boolean {
  return graph.nodes.every(({ references }, id) =>
    references.every((state) => {
      const feeding = ancestorsOf(graph, state.node);
      const read = graph.inputs[id]
        .filter(({ from }) => !parts[id].call.merge || from.node !== state.node)
        .flatMap(({ from }) => [...ancestorsOf(graph, from.node)]);
      return !read.some((node) => feeding.has(node));
    }),
  );
}

/**
 * No open order may reach an operator that reads it, unless its closures commute. For a large batch,
 * the oracle cannot prove that they do.
 */
function lanesSuffice({ graph, parts }: Circuit, isLarge: boolean): boolean {
  const isWalked = (holder: number) =>
    graph.nodes.some(
      ({ operator, references }) => operator.facts.iterates && references[0].node === holder,
    );
  const shows = (edge: Edge) => {
    const { call, step } = parts[edge.to.node];
    const isPassedOn = step.feeds !== undefined || call.standIn === "for_each";
    const reads = isRead(graph, edge) && (isLarge || !call.commutes);
    return reads || isPassedOn || call.mutates || isWalked(edge.to.node);
  };
  return (
    ![...openEdges(graph)].some(shows) && ![...partialNodes(graph)].some((id) => prints(parts[id]))
  );
}
