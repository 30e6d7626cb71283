/** Keeps the `loop` blocks of dfir-0.14 and dfir-0.15 clear of their engines' known bugs. */
import { components } from "../../base/components.js";
import type { FlowGraph } from "../../flow/graph/graph.js";
import { handoffsOf } from "../../flow/graph/handoffs.js";
import { loopsOf, nodesIn, nodesOf, type Loop } from "../../flow/graph/loops.js";
import { strataOf } from "../../flow/graph/strata.js";
import { hasLattice } from "../../flow/traits.js";

/** The argument of every `repeat_n`. */
export const repeats = 3;

/** The comments name the deviations, for which no symptom is known that would excuse a finding. */
export function areEarlyLoopsSafe(graph: FlowGraph): boolean {
  return loopsOf(graph).every((loop) => {
    const operators = nodesIn(graph, loop).map((id) => graph.nodes[id].operator);
    const has = (pattern: RegExp) => operators.some(({ page }) => pattern.test(page));
    // barrier-pushed-in-loop
    if (nodesIn(graph, loop).some((id) => waitsAfterFork(graph, id))) return false;
    // loop-state-outlives-execution
    if (loop.parent && operators.some((it) => it.persistence.includes("static"))) return false;
    // nested-loop-runs-late
    if (loop.parent && !isFedEvenly(graph, loop.parent)) return false;
    if (!has(/^(repeat_n|next_iteration)$/)) return true;
    // repeat-n-overruns
    if (has(/^repeat_n$/) && has(/^(loop_batch|prefix|next_iteration)$/)) return false;
    // later-iterations-drop-repeats, and iteration-count-drifts
    return !has(/^(difference|anti_join)/) && isOnePart(graph, loop);
  });
}

/** In a loop nothing cuts the flow before such an operator, and the macro panics if it is pushed to. */
function waitsAfterFork({ nodes, inputs, outputs }: FlowGraph, id: number): boolean {
  const followsFork = (node: number): boolean => {
    const { enters, delays } = nodes[node].operator.facts;
    if (inputs[node].length !== 1 || enters || delays) return false;
    const above = inputs[node][0].from.node;
    return outputs[above].length > 1 || followsFork(above);
  };
  const { operator } = nodes[id];
  return (operator.facts.waits !== undefined || hasLattice(operator)) && followsFork(id);
}

/** Whether all the inputs of the loop are complete in one stratum. */
function isFedEvenly(graph: FlowGraph, loop: Loop): boolean {
  const levels = strataOf(graph);
  const entries = nodesIn(graph, loop).filter((id) => graph.nodes[id].operator.facts.enters);
  return new Set(entries.map((id) => levels[graph.inputs[id][0].from.node])).size <= 1;
}

/** Then nothing in the loop can sleep through an iteration. */
function isOnePart(graph: FlowGraph, loop: Loop): boolean {
  const cuts = new Set(handoffsOf(graph));
  const joined = (id: number) =>
    [...graph.inputs[id], ...graph.outputs[id]]
      .filter((edge) => !cuts.has(edge))
      .flatMap(({ from, to }) => [from.node, to.node]);
  return components(nodesOf(graph, loop), joined).length === 1;
}
