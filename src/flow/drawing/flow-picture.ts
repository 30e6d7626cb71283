/** The picture of a flow's graph. */
import { componentsOf, dependenciesOf } from "../graph/cycles.js";
import type { Edge, FlowGraph, FlowNode } from "../graph/graph.js";
import { planOrder } from "../graph/order.js";
import type { Mark, Picture, PictureEdge } from "./picture.js";

export interface PictureOptions {
  readonly strata?: boolean;
  readonly names?: boolean;
  readonly references?: boolean;
  /** Whether an operator is shown with its arguments. */
  readonly source?: boolean;
}

export function pictureOf(graph: FlowGraph, options: PictureOptions = {}): Picture {
  const { strata = true, names = true, references = true, source = true } = options;
  const levels = strataOf(graph);
  const count = strata ? levels.reduce((a, b) => Math.max(a, b), 0) + 1 : 0;
  const { unordered } = planOrder(graph, new Set());
  const edges = graph.edges.map((edge): PictureEdge => ({
    from: edge.from.node,
    to: edge.to.node,
    fromPort: edge.from.port,
    toPort: edge.to.port,
    marks: [...marksOf(graph, edge), ...(unordered.has(edge) ? ["unordered" as const] : [])],
  }));
  const reads = graph.nodes.flatMap((node, to) =>
    node.references.map(({ node: from }): PictureEdge => ({ from, to, marks: ["reference"] })),
  );
  return {
    nodes: graph.nodes.map((node, id) => ({
      label: source ? sourceOf(node) : node.operator.name,
      name: names ? node.label : undefined,
      group: count > 1 ? levels[id] : undefined,
    })),
    edges: references ? [...edges, ...reads] : edges,
    groups: count > 1 ? Array.from({ length: count }, (_, i) => `stratum ${i}`) : [],
  };
}

function marksOf({ nodes }: FlowGraph, { to }: Edge): Mark[] {
  const { delays, waits } = nodes[to.node].operator.facts;
  if (delays) return ["next tick"];
  if (!waits?.some((name) => name === to.role || name === to.port)) return [];
  return [to.role === "neg" ? "negation" : "barrier"];
}

/** For each node, the most barriers on any way to it within a tick. */
function strataOf(graph: FlowGraph): number[] {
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

/** The call as written, less the indentation that its later lines share. */
function sourceOf({ span }: FlowNode): string {
  const [first, ...rest] = span.source.text.slice(span.start, span.end).split("\n");
  const margin = Math.min(...rest.map((line) => line.search(/\S/)).filter((at) => at >= 0));
  return [first, ...rest.map((line) => line.slice(margin))].join("\n");
}
