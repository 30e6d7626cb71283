/** Whether a trace's lanes allow just the outputs that the queue machine does, and no more. */
import type { Lane, Trace } from "../../world/trace.js";
import { nodesOnCycles } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { openEdges, spread } from "../graph/order.js";
import { isLaneOf, printersOf, type FlowLessons, type Lessons } from "./lessons.js";

/** `lessons` come from a walk of all the program's schedules, in which each had this trace. */
export function areLanesExact(trace: Trace, lessons: Lessons): boolean {
  return trace.every((segment) => {
    if (segment.kind === "host") return true;
    const lanes = printersOf([segment]);
    if (lanes.length === 0) return true;
    const flow = lessons.all.find(({ graph }) => lanes.every((lane) => isLaneOf(graph, lane)));
    return !segment.interrupted && flow !== undefined && areApart(lanes, flow);
  });
}

/** Each lane must be one line or a true bag, and be tied to no other lane but by a barrier. */
function areApart(lanes: readonly Lane[], flow: FlowLessons): boolean {
  const { graph } = flow;
  if (graph.nodes.some(({ loop }) => loop)) return false;
  const plan = flow.plan({ hears: true, isLoose: true, outlivesPanic: false });
  const [open, onCycles] = [openEdges(graph), nodesOnCycles(graph)];
  const isSettled = (id: number) => plan.nodes[id].settles;
  const comesFromSettled = (id: number) =>
    [...spreadBack(flow, id)].some((other) => other !== id && isSettled(other));
  const isBag = ({ from }: Edge) =>
    [
      ...spread([from.node], (id) =>
        plan.nodes[id].lining === "passed" ? feedersOf(graph, id) : [],
      ),
    ].every((id) => plan.nodes[id].lining === "passed" || graph.nodes[id].operator.facts.shuffles);
  const isFree = ({ id, ordered, calls }: Lane) =>
    ordered ||
    calls.length === 1 ||
    (plan.nodes[id].pace === "held" &&
      // On a cycle, one of its items may be the cause of another.
      !onCycles.has(id) &&
      graph.inputs[id].every((edge) => isBag(edge) || !open.has(edge)) &&
      !comesFromSettled(id));
  const isTiedTo = ({ id, after }: Lane, other: Lane) =>
    !after.includes(other.id) && plan.nodes[id].upstream.has(other.id);
  return lanes.every(
    (lane) =>
      !lane.partial &&
      !plan.nodes[lane.id].rivals &&
      isFree(lane) &&
      !lanes.some((other) => other !== lane && isTiedTo(lane, other)),
  );
}

/** The nodes whose items can reach this one, in this tick or a later one. */
function spreadBack({ graph }: FlowLessons, id: number): Set<number> {
  return spread([id], (node) => feedersOf(graph, node));
}

function feedersOf({ inputs }: FlowGraph, id: number): number[] {
  return inputs[id].map(({ from }) => from.node);
}
