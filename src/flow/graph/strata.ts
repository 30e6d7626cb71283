/** How barriers divide a tick. See "Strata" in spec/flows.md. */
import { textOf } from "../../base/source.js";
import { componentsOf, dependenciesOf, isBarrier, nodesOnCycles } from "./cycles.js";
import type { FlowGraph } from "./graph.js";

/** For each node, the most barriers on any way to it within a tick. */
export function strataOf(graph: FlowGraph): number[] {
  const levels = graph.nodes.map(() => 0);
  for (const component of componentsOf(graph)) {
    const level = component
      .flatMap((node) => dependenciesOf(graph, node))
      .reduce(
        (most, { from, kind }) => Math.max(most, levels[from] + Number(kind !== "stream")),
        0,
      );
    for (const node of component) levels[node] = level;
  }
  return levels;
}

/** The engines start a stratum at each of these, and nowhere else in a flow that has only these. */
const plainBarriers = "fold fold_keyed next_stratum reduce reduce_keyed sort sort_by_key".split(
  " ",
);

/** Any use of `context` but a call of another method. A macro's variable may stand for one. */
const mayAsk = /context(?!\.(?!current_stratum)\w)|\$/;

/**
 * The stratum of the closures that may ask for it, if they share one and the engine's number for it
 * is certain. It is not where a stream joins a later stratum, since its operators may run in either.
 */
export function stratumOfContext(graph: FlowGraph): number | undefined {
  const { nodes, edges, inputs, dialect } = graph;
  const isPlain = nodes.every(({ operator: { page, facts }, references, loop }) => {
    if (loop || facts.delays || references.length > 0 || page.includes("lattice_")) return false;
    return !facts.waits?.length || (dialect.tickInstants && plainBarriers.includes(page));
  });
  if (!isPlain) return undefined;
  const levels = strataOf(graph);
  if (levels.every((level) => level === 0)) return 0;
  const junctions = [...nodesOnCycles(graph)].filter((id) => inputs[id].length > 1);
  const isEven = edges.every(
    (edge) => isBarrier(graph, edge) || levels[edge.from.node] === levels[edge.to.node],
  );
  const readers = levels.filter((_, id) => mayAsk.test(textOf(nodes[id].span)));
  return isEven && junctions.length <= 1 && new Set(readers).size === 1 ? readers[0] : undefined;
}
