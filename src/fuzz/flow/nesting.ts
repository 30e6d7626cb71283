/** The places in which loops and references to handoffs meet the known bugs of an engine. */
import type { FlowGraph } from "../../flow/graph/graph.js";
import type { Circuit } from "./circuit.js";
import { writtenOrder } from "./pipelines.js";
import { descendantsOf, pieceOf } from "./shape.js";
import { isWithin, sameScope } from "./sketch.js";

const pageOf = ({ nodes }: FlowGraph, id: number) => nodes[id].operator.page;

/** A place, as the nodes that pass a test. */
const where = (test: (circuit: Circuit, id: number) => boolean) => (circuit: Circuit) =>
  [...circuit.parts.keys()].filter((id) => test(circuit, id));

/** The operator that takes a node's items. An engine leaves out a `tee` with one output. */
function drainerOf(graph: FlowGraph, id: number): number | undefined {
  const next = graph.outputs[id].at(0)?.to.node;
  const isLeftOut =
    next !== undefined && pageOf(graph, next) === "tee" && graph.outputs[next].length === 1;
  return isLeftOut ? drainerOf(graph, next) : next;
}

const drainedBy = (...pages: string[]) =>
  where(({ graph }, id) => {
    const drainer = drainerOf(graph, id);
    return drainer !== undefined && pages.includes(pageOf(graph, drainer));
  });

function usersOf({ nodes }: FlowGraph, holder: number): number[] {
  return [...nodes.keys()].filter((id) => nodes[id].references.some(({ node }) => node === holder));
}

/** Whether `later` stands in a loop that an engine may start before `earlier` has run. */
function mayOvertake(circuit: Circuit, later: number, earlier: number): boolean {
  const { graph, parts } = circuit;
  const { scope } = parts[later];
  const depth = scope.findIndex((loop, i) => parts[earlier].scope[i] !== loop);
  if (depth < 0) return false;
  const members = [...parts.keys()].filter((id) =>
    isWithin(parts[id].scope, scope.slice(0, depth + 1)),
  );
  // An engine orders the operators as they are written, but each after those that it needs.
  const order = writtenOrder(circuit);
  const below = [...descendantsOf(graph, members)];
  const needsLoop = new Set(below.flatMap((id) => [...pieceOf(graph, id)]));
  return order.slice(0, order.indexOf(earlier)).some((id) => needsLoop.has(id));
}

/** Whether a user of the same handoff, in another group, shares its piece or feeds what it feeds. */
function meetsOtherGroup({ graph, parts }: Circuit, id: number): boolean {
  const [{ node, group }] = graph.nodes[id].references;
  const others = usersOf(graph, node).filter((it) => parts[it].step.group !== group);
  const [piece, below] = [pieceOf(graph, id), descendantsOf(graph, [id])];
  return [...descendantsOf(graph, others)].some((it) => piece.has(it) || below.has(it));
}

/** Whether something in its piece must wait for the drain of the handoff that it reads. */
function awaitsOwnDrain(graph: FlowGraph, id: number): boolean {
  const drainer = drainerOf(graph, graph.nodes[id].references[0].node);
  const later = descendantsOf(graph, drainer === undefined ? [] : [drainer]);
  return [...pieceOf(graph, id)].some((it) => later.has(it));
}

export const nestingPlaces = {
  "before-batch": drainedBy("loop_batch"),
  "before-delay": drainedBy("defer_tick", "defer_tick_lazy"),
  "beside-other-group": where(
    (circuit, id) => pageOf(circuit.graph, id) === "iter_ref" && meetsOtherGroup(circuit, id),
  ),
  "beside-what-drain-feeds": where(
    ({ graph }, id) => pageOf(graph, id) === "iter_ref" && awaitsOwnDrain(graph, id),
  ),
  "drained-beside-reader": where(({ graph }, id) => {
    const drainer = drainerOf(graph, id);
    return (
      drainer !== undefined && usersOf(graph, id).some((it) => pieceOf(graph, drainer).has(it))
    );
  }),
  "drained-by-earlier-loop": where((circuit, id) => {
    const drainer = drainerOf(circuit.graph, id);
    const users = usersOf(circuit.graph, id);
    return drainer !== undefined && users.some((user) => mayOvertake(circuit, drainer, user));
  }),
  "grouped-across-loops": where((circuit, id) => {
    const users = usersOf(circuit.graph, id);
    const groupOf = (user: number) => circuit.parts[user].step.group ?? 0;
    return users.some((a) =>
      users.some((b) => groupOf(a) < groupOf(b) && mayOvertake(circuit, b, a)),
    );
  }),
  "in-lazy-loop": where(({ graph, parts }, id) =>
    parts.every(
      ({ scope }, other) =>
        !sameScope(scope, parts[id].scope) ||
        !["loop_batch", "batch_eager", "defer_tick"].includes(pageOf(graph, other)),
    ),
  ),
  "leaving-nested-loop": (circuit: Circuit) =>
    drainedBy("all_iterations")(circuit).filter((id) => circuit.parts[id].scope.length > 1),
  "named-by-earlier-loop": where((circuit, id) =>
    usersOf(circuit.graph, id).some((user) => mayOvertake(circuit, user, id)),
  ),
};
