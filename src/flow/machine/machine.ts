/**
 * The definition of one tick: the queue machine of spec/order.md, with no short cut. Each list of
 * choices is one run, and an output is allowed if some run prints it. `../search` is held equal to it.
 */
import type { Value } from "../../rust/runtime/value.js";
import type { Choices } from "../../world/choices.js";
import { awaitedBy } from "../graph/access.js";
import { componentsOf, upstreamOf } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import {
  entriesOf,
  exitsOf,
  isLoop,
  loopsOf,
  memberFor,
  needsOf,
  nodesIn,
  nodesOf,
} from "../graph/loops.js";
import type { Block, Loop, Member } from "../graph/loops.js";
import { isUnwanted } from "../graph/order.js";
import type { Station } from "./station.js";

type Move = () => void;

/** One execution of a loop. Each time that it yields, the stations of the body have begun an iteration. */
export type Execution = (loop: Loop, hasItems: (entry: Edge) => boolean) => Generator<void, void>;

export function runTick(
  graph: FlowGraph,
  stations: readonly Station[],
  choices: Choices,
  execute: Execution,
): void {
  const loops = loopsOf(graph);
  /** The loops that have begun in this tick of the block around them. */
  const executions = new Map<Loop, Generator<void, void> | "ended">();
  const isRunning = (block: Block) => !block || typeof executions.get(block) === "object";
  const queues = graph.edges.map((): Value[] => []);
  const upTo = graph.nodes.map((_, id) => [id, ...upstreamOf(graph, id).keys()]);
  const factsOf = (id: number) => graph.nodes[id].operator.facts;
  const waiting = (edge: Edge) => (stations[edge.to.node].ignores(edge) ? [] : queues[edge.id]);

  /** What a delay takes comes out in the next tick, so nothing in this one waits for it. */
  const isIdle = (id: number) =>
    !stations[id].isBusy &&
    (factsOf(id).delays || graph.inputs[id].every((edge) => waiting(edge).length === 0));
  /** To a node outside a loop, nothing in the loop has finished until the loop has ended. */
  function hasFinished(id: number, seenFrom: Block): boolean {
    return upTo[id].every((node) => {
      const member = memberFor(graph, seenFrom, node) ?? node;
      return isLoop(member) ? executions.get(member) === "ended" : isIdle(node);
    });
  }
  const isComplete = ({ from, to }: Edge) => hasFinished(from.node, graph.nodes[to.node].loop);

  function endInputs(id: number): void {
    if (!isRunning(graph.nodes[id].loop)) return;
    for (const edge of graph.inputs[id]) {
      if (waiting(edge).length === 0 && isComplete(edge)) stations[id].end(edge);
    }
  }

  function step(station: Station): void {
    for (const { edge, value } of station.step()) queues[edge.id].push(value);
  }

  function takes(station: Station, edge: Edge): Move[] {
    if (!station.mayTakeFrom(edge, isComplete(edge))) return [];
    const offered = factsOf(edge.from.node).shuffles ? waiting(edge) : waiting(edge).slice(0, 1);
    return offered.map((_, index) => () => {
      station.take(edge, queues[edge.id].splice(index, 1)[0]);
      step(station);
    });
  }

  function movesOf(station: Station, id: number): Move[] {
    const { loop } = graph.nodes[id];
    if (!isRunning(loop)) return [];
    if (!awaitedBy(graph.nodes[id]).every(({ node }) => hasFinished(node, loop))) return [];
    const moves = station.isBusy
      ? [() => step(station)]
      : graph.inputs[id].flatMap((edge) => takes(station, edge));
    const mayCut = !station.isCut && isUnwanted(graph, id, (node) => stations[node]);
    return mayCut && moves.length > 0 ? [...moves, () => station.cut()] : moves;
  }

  /** Whether all that a loop needs has finished, or all of the iteration that it is in. */
  function isDue(loop: Loop): boolean {
    if (!executions.has(loop)) {
      const isOver = (need: Member) => hasFinished(nodesOf(graph, need)[0], loop.parent);
      return isRunning(loop.parent) && needsOf(graph, loop).every(isOver);
    }
    return (
      isRunning(loop) &&
      loops.every((it) => it.parent !== loop || executions.get(it) === "ended") &&
      nodesIn(graph, loop).every((id) => movesOf(stations[id], id).length === 0) &&
      exitsOf(graph, loop).every((edge) => waiting(edge).length === 0)
    );
  }

  /** Begins a loop's next iteration, or ends the loop. What was left in its queues is dropped. */
  function turn(loop: Loop): void {
    const drop = (edges: readonly Edge[]) => edges.forEach(({ id }) => (queues[id] = []));
    const execution = executions.get(loop) ?? execute(loop, ({ id }) => queues[id].length > 0);
    if (executions.has(loop)) drop(nodesOf(graph, loop).flatMap((id) => graph.inputs[id]));
    const isOver = execution === "ended" || execution.next().done;
    executions.set(loop, isOver ? "ended" : execution);
    if (isOver) drop(entriesOf(graph, loop));
    else for (const inner of loops) if (inner.parent === loop) executions.delete(inner);
  }

  const upstreamFirst = componentsOf(graph).flat();
  for (;;) {
    upstreamFirst.forEach(endInputs);
    const due = loops.find(isDue);
    const moves = due ? [() => turn(due)] : stations.flatMap(movesOf);
    if (moves.length === 0) return;
    moves[moves.length > 1 ? choices.pick(moves.length, "the flow's next step") : 0]();
  }
}
