/** Which steps of a flow a search must choose among, and which it may take at once. See spec/order.md. */
import { componentsOf, isBarrier, nodesOnCycles, upstreamOf } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { finishedBefore, isFollowed, isJunction, partialNodes } from "../graph/order.js";
import { isRead, spread, useOf } from "../graph/order.js";
import { calls, outlastsTick } from "../traits.js";
import type { FlowLessons } from "./lessons.js";

export interface Mode {
  /** Whether the search follows what is printed. If not, printing counts as no effect. */
  readonly hears: boolean;
  /** Lets each reader of an open order see one of its own. That allows more than the machine does. */
  readonly isLoose: boolean;
  readonly outlivesPanic: boolean;
}

/**
 * - `free`: it has no effect, so it works as soon as it can.
 * - `held`: it works as soon as it can too, and what it prints and emits is held until its turn.
 * - `stepped`: each of its steps is a choice.
 */
export type Pace = "free" | "held" | "stepped";

/**
 * An edge whose order is still open holds several lines. Each line keeps its order, and a loose item
 * is in none. An operator's items go into a line of its `own`, into those of the items that they
 * were `passed` on from, or into none.
 */
export type Lining = "own" | "passed" | "loose";

export interface NodePlan {
  readonly pace: Pace;
  readonly lining: Lining;
  /** It prints, or ends the run. */
  readonly isLoud: boolean;
  /** What it takes in this tick can change a later one. */
  readonly isLasting: boolean;
  /** It may be cut short. */
  readonly isPartial: boolean;
  /** The order of what it emits can show. */
  readonly isSeen: boolean;
  /** Something can tell when it emits an item, other than by waiting for them all. */
  readonly isAwaited: boolean;
  /** It fixes an open order only so that all who see that order agree. A loose plan does not. */
  readonly settles: boolean;
  readonly rivals: ReadonlySet<number> | undefined;
  readonly upstream: ReadonlySet<number>;
  readonly finishedBefore: ReadonlySet<number>;
}

export interface Plan {
  readonly nodes: readonly NodePlan[];
  /** The edges on which the next item to be taken is a choice. */
  readonly chosen: ReadonlySet<Edge>;
  /** The edges that may hold more than one line, or loose items. */
  readonly open: ReadonlySet<Edge>;
  /** Cycles and lone nodes, each after all that it needs. */
  readonly components: readonly (readonly number[])[];
}

export function planOf(lessons: FlowLessons, mode: Mode): Plan {
  const { graph } = lessons;
  const roles = rolesOf(lessons, mode);
  const shapes = graph.edges.map(() => 0);
  const components = componentsOf(graph);
  const nodes: NodePlan[] = [];
  // What an edge may hold only grows, so this ends.
  for (let before = ""; ; before = shapes.join()) {
    for (const id of components.flat()) {
      nodes[id] = nodePlanOf(graph, id, roles[id], shapes, mode);
      for (const edge of graph.outputs[id]) shapes[edge.id] |= shapeOf(graph, edge, nodes, shapes);
    }
    if (shapes.join() === before) break;
  }
  const isChosen = (edge: Edge) => {
    const id = edge.to.node;
    const isOpen = isOpenShape(shapes[edge.id]) || isJunction(graph, id);
    const { pace, settles, lining } = nodes[id];
    if (pace === "stepped") return !roles[id].picksOnly || useOf(graph, edge) !== "ignored";
    if (pace === "held") return false;
    if (roles[id].remembers) return hasOpenInput(graph, id, shapes) || graph.inputs[id].length > 1;
    if (isRead(graph, edge)) return isOpen;
    return isOpen && settles && lining === "own" && isFollowed(graph, edge);
  };
  return {
    nodes,
    chosen: new Set(graph.edges.filter(isChosen)),
    open: new Set(graph.edges.filter(({ id }) => isOpenShape(shapes[id]))),
    components,
  };
}

/** An edge's shape is the sum of what it may hold. */
const [oneLine, moreLines, looseItems] = [1, 2, 4];

const isOpenShape = (shape: number) => shape > oneLine;

function hasOpenInput(graph: FlowGraph, id: number, shapes: readonly number[]): boolean {
  return isJunction(graph, id) || graph.inputs[id].some((edge) => isOpenShape(shapes[edge.id]));
}

function shapeOf(graph: FlowGraph, { from }: Edge, nodes: NodePlan[], shapes: number[]): number {
  const { lining } = nodes[from.node];
  if (lining !== "passed") return lining === "own" ? oneLine : looseItems;
  const inputs = graph.inputs[from.node].filter((edge) => isFollowed(graph, edge));
  const lined = inputs.filter(({ id }) => shapes[id] & oneLine);
  return inputs.reduce((sum, { id }) => sum | shapes[id], lined.length > 1 ? moreLines : 0);
}

/** What does not depend on the shapes of the edges. */
interface Role extends Omit<NodePlan, "pace" | "lining" | "settles"> {
  readonly remembers: boolean;
  readonly isStepped: boolean;
  /** It is stepped only so that its picks are made as late as they can be. */
  readonly picksOnly: boolean;
  /** More than one of its outputs can tell the order in which it emits. */
  readonly forks: boolean;
  readonly isOnCycle: boolean;
}

function rolesOf({ graph, habits, rivals }: FlowLessons, mode: Mode): Role[] {
  const { prints, ends, remembers, sends, picks } = habits;
  const [partial, onCycles] = [partialNodes(graph), nodesOnCycles(graph)];
  const isLoud = (id: number) => ends.has(id) || (mode.hears && prints.has(id));
  const isLasting = (id: number) =>
    outlastsTick(graph.nodes[id].operator) || remembers.has(id) || sends.has(id) || rivals.has(id);
  const isReadByLasting = (id: number) =>
    graph.nodes.some(({ references }, reader) => {
      return (isLasting(reader) || picks.has(reader)) && references.some(({ node }) => node === id);
    });
  const isAlwaysStepped = (id: number) =>
    rivals.has(id) ||
    (remembers.has(id) && mode.outlivesPanic) ||
    (partial.has(id) && isLasting(id)) ||
    (picks.has(id) && isLoud(id));
  const sees = (id: number) => isLoud(id) || remembers.has(id) || isAlwaysStepped(id);

  const watched = graph.edges.filter(
    (edge) => sees(edge.to.node) || sends.has(edge.to.node) || isRead(graph, edge),
  );
  const into = ({ from }: Edge) => graph.inputs[from.node];
  const seen = spread(watched, (edge) => into(edge).filter((it) => isFollowed(graph, it)));
  const awaited = spread(seen, (edge) => into(edge).filter((it) => !isBarrier(graph, it)));

  return graph.nodes.map(({ operator }, id): Role => {
    // A search that does not hear leaves the order of prints to lanes, which cannot hold a tie.
    const mayPrintTies = !mode.hears && calls(operator, "sorted");
    const isSeen = mayPrintTies || graph.outputs[id].some((edge) => seen.has(edge));
    const awaitedOutputs = graph.outputs[id].filter((edge) => awaited.has(edge)).length;
    const dropsPicks = mode.isLoose && calls(operator, "shuffled");
    const picksOnly = picks.has(id) && isSeen && !dropsPicks && !sees(id);
    return {
      isLoud: isLoud(id),
      isLasting: isLasting(id) || picks.has(id) || isReadByLasting(id),
      isPartial: partial.has(id),
      isSeen,
      isAwaited: awaitedOutputs > 0,
      rivals: rivals.get(id),
      upstream: new Set(upstreamOf(graph, id).keys()),
      finishedBefore: finishedBefore(graph, id),
      remembers: remembers.has(id),
      isStepped: isAlwaysStepped(id) || picksOnly || (picks.has(id) && remembers.has(id) && isSeen),
      picksOnly,
      forks: awaitedOutputs > 1,
      isOnCycle: onCycles.has(id),
    };
  });
}

function nodePlanOf(
  graph: FlowGraph,
  id: number,
  role: Role,
  shapes: number[],
  mode: Mode,
): NodePlan {
  const { operator } = graph.nodes[id];
  const pace = paceOf(graph, id, role, shapes);
  const followed = graph.inputs[id].filter((edge) => isFollowed(graph, edge));
  const isPure = pace === "free" && !role.remembers;
  const shufflesSome = isPure && calls(operator, "shuffled");
  const isOpen =
    shufflesSome || isJunction(graph, id) || followed.some(({ id }) => isOpenShape(shapes[id]));
  if (operator.facts.shuffles) return { ...role, pace, lining: "loose", settles: false };
  if (!isPure || !isOpen || followed.length === 0) {
    return { ...role, pace, lining: "own", settles: false };
  }

  // On a cycle, an item that a junction passes on may be the cause of a later one.
  const passesLines =
    !shufflesSome &&
    !(role.isOnCycle && isJunction(graph, id)) &&
    followed.every((edge) => {
      const use = useOf(graph, edge);
      return (
        use === "kept" || (use === "distinct" && (shapes[edge.id] | looseItems) === looseItems)
      );
    });
  const settles = role.isSeen && (!passesLines || role.forks);
  const lining = settles && !mode.isLoose ? "own" : passesLines ? "passed" : "loose";
  return { ...role, pace, lining, settles };
}

/** To work ahead, an operator must know which item it takes next, or not care. */
function paceOf(graph: FlowGraph, id: number, role: Role, shapes: readonly number[]): Pace {
  if (role.isStepped) return "stepped";
  if (!role.isLoud) return "free";
  const inputs = graph.inputs[id];
  if (inputs.length > 1) return "stepped";
  if (!hasOpenInput(graph, id, shapes)) return "held";
  const { waits, delays } = graph.nodes[id].operator.facts;
  const isAlone = useOf(graph, inputs[0]) === "kept" && !role.remembers && !waits && !delays;
  return isAlone ? "held" : "stepped";
}
