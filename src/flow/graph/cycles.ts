import { components } from "../../base/components.js";
import { Invalid } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { awaitedBy } from "./access.js";
import type { Edge, FlowGraph } from "./graph.js";

/** One node's need of another within a tick: an edge that is not delayed, or a `#name`. */
export interface Dependency {
  readonly from: number;
  readonly to: number;
  readonly kind: "stream" | "barrier" | "reference";
  readonly port?: string;
  readonly span: Span;
}

/** Whether the edge's operator waits for all of it. A page names a port by role, or by number. */
export function isBarrier({ nodes }: FlowGraph, { to }: Edge): boolean {
  const { waits = [] } = nodes[to.node].operator.facts;
  return waits.some((name) => name === to.role || name === to.port);
}

export function dependenciesOf(graph: FlowGraph, to: number): Dependency[] {
  const { operator } = graph.nodes[to];
  const edges = operator.facts.delays ? [] : graph.inputs[to];
  return [
    ...edges.map((edge): Dependency => {
      const kind = isBarrier(graph, edge) ? "barrier" : "stream";
      return { from: edge.from.node, to, kind, port: edge.to.port, span: edge.to.span };
    }),
    ...awaitedBy(graph.nodes[to]).map(({ node, span }): Dependency => ({
      from: node,
      to,
      kind: "reference",
      span,
    })),
  ];
}

/** Each node that `start` needs within a tick, with the first step of a shortest way back. */
export function upstreamOf(graph: FlowGraph, start: number): Map<number, Dependency> {
  const found = new Map<number, Dependency>();
  const queue = [start];
  for (const node of queue) {
    for (const dependency of dependenciesOf(graph, node)) {
      if (found.has(dependency.from)) continue;
      found.set(dependency.from, dependency);
      queue.push(dependency.from);
    }
  }
  return found;
}

/** The cycles and lone nodes of one tick, each after all that it needs. */
export function componentsOf(graph: FlowGraph): number[][] {
  return components([...graph.nodes.keys()], (node) =>
    dependenciesOf(graph, node).map(({ from }) => from),
  );
}

/** The nodes that need themselves within a tick. */
export function nodesOnCycles(graph: FlowGraph): Set<number> {
  const isCycle = ([first, ...rest]: number[]) =>
    rest.length > 0 || dependenciesOf(graph, first).some(({ from }) => from === first);
  return new Set(componentsOf(graph).filter(isCycle).flat());
}

/** A cycle that the engine lets through by mistake: `negation-in-cycle` in spec/deviations.md. */
export class DisputedCycle extends Invalid {}

/** Refuses a cycle through a barrier, and any cycle in a dialect that has none within a tick. */
export function checkCycles(graph: FlowGraph): void {
  for (const component of componentsOf(graph)) {
    const members = new Set(component);
    const inside = component
      .toSorted((a, b) => a - b)
      .flatMap((node) => dependenciesOf(graph, node))
      .filter(({ from }) => members.has(from));
    const barrier = inside.find(({ kind }) => kind !== "stream");
    const fault = barrier ?? (graph.dialect.cyclesWithinTick ? undefined : inside.at(-1));
    if (fault) throw cycleThrough(graph, fault);
  }
}

function cycleThrough(graph: FlowGraph, closing: Dependency): Invalid {
  const { nodes, dialect } = graph;
  const way = upstreamOf(graph, closing.from);
  const steps = [nodes[closing.to].operator.name];
  for (let node = closing.to; node !== closing.from;) {
    node = way.get(node)?.to ?? closing.from;
    steps.push(nodes[node].operator.name);
  }
  const port = closing.port === undefined ? "" : `[${closing.port}]`;
  const message =
    closing.kind === "stream"
      ? `${dialect.name} does not allow a cycle within one tick`
      : `\`${steps[0]}\` depends on its own output within one tick`;
  const isMissed = dialect.deviations.includes("negation-in-cycle") && steps.includes("tee");
  return new (isMissed ? DisputedCycle : Invalid)(message, closing.span, [
    `cycle: ${steps.join(" -> ")} -> ${port}${steps[0]}`,
    `help: put \`${dialect.delay}()\` on the cycle to use the previous tick's items`,
  ]);
}
