/**
 * The definition of one tick: the queue machine of spec/order.md, with no short cut. Each list of
 * choices is one run, and an output is allowed if some run prints it. `../search` is held equal to it.
 */
import type { Value } from "../../rust/runtime/value.js";
import type { Choices } from "../../world/choices.js";
import { awaitedBy } from "../graph/access.js";
import { componentsOf, upstreamOf } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { isUnwanted } from "../graph/order.js";
import type { Station } from "./station.js";

type Move = () => void;

export function runTick(graph: FlowGraph, stations: readonly Station[], choices: Choices): void {
  const queues = graph.edges.map((): Value[] => []);
  const factsOf = (id: number) => graph.nodes[id].operator.facts;
  const waiting = (edge: Edge) => (stations[edge.to.node].ignores(edge) ? [] : queues[edge.id]);

  /** What a delay takes comes out in the next tick, so nothing in this one waits for it. */
  const isIdle = (id: number) =>
    !stations[id].isBusy &&
    (factsOf(id).delays || graph.inputs[id].every((edge) => waiting(edge).length === 0));
  const hasFinished = (id: number) => [id, ...upstreamOf(graph, id).keys()].every(isIdle);

  function endInputs(id: number): void {
    for (const edge of graph.inputs[id]) {
      if (waiting(edge).length === 0 && hasFinished(edge.from.node)) stations[id].end(edge);
    }
  }

  function step(station: Station): void {
    for (const { edge, value } of station.step()) queues[edge.id].push(value);
  }

  function takes(station: Station, edge: Edge): Move[] {
    if (!station.mayTakeFrom(edge, hasFinished(edge.from.node))) return [];
    const offered = factsOf(edge.from.node).shuffles ? waiting(edge) : waiting(edge).slice(0, 1);
    return offered.map((_, index) => () => {
      station.take(edge, queues[edge.id].splice(index, 1)[0]);
      step(station);
    });
  }

  function movesOf(station: Station, id: number): Move[] {
    if (!awaitedBy(graph.nodes[id]).every(({ node }) => hasFinished(node))) return [];
    const moves = station.isBusy
      ? [() => step(station)]
      : graph.inputs[id].flatMap((edge) => takes(station, edge));
    const mayCut = !station.isCut && isUnwanted(graph, id, (node) => stations[node]);
    return mayCut && moves.length > 0 ? [...moves, () => station.cut()] : moves;
  }

  const upstreamFirst = componentsOf(graph).flat();
  for (;;) {
    upstreamFirst.forEach(endInputs);
    const moves = stations.flatMap(movesOf);
    if (moves.length === 0) return;
    moves[moves.length > 1 ? choices.pick(moves.length, "the flow's next step") : 0]();
  }
}
