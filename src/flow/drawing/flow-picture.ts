/** The picture of a flow's graph. */
import { locate, placeOf, textOf } from "../../base/source.js";
import { isBarrier } from "../graph/cycles.js";
import type { Edge, FlowGraph, FlowNode } from "../graph/graph.js";
import { edgeKey } from "../graph/keys.js";
import { loopsOf, type Block } from "../graph/loops.js";
import { openEdges } from "../graph/order.js";
import { strataOf } from "../graph/strata.js";
import { isDrain } from "../traits.js";
import { sideBySide, strataGroups, type Mark, type Picture, type PictureEdge } from "./picture.js";
import { flattened, wrapped } from "./shorten.js";

export interface PictureOptions {
  readonly strata?: boolean;
  readonly loops?: boolean;
  readonly names?: boolean;
  readonly references?: boolean;
  /** Whether an operator is shown with its arguments. */
  readonly source?: boolean;
}

export function pictureOfAll(graphs: readonly FlowGraph[]): Picture {
  if (graphs.length === 1) return pictureOf(graphs[0]);
  const titleOf = ({ nodes }: FlowGraph) => `flow at ${placeOf(nodes[0].span).replace(/.*\//, "")}`;
  return sideBySide(graphs.map((it) => ({ title: titleOf(it), picture: pictureOf(it) })));
}

export function pictureOf(graph: FlowGraph, options: PictureOptions = {}): Picture {
  const { strata = true, loops = true, names = true, references = true, source = true } = options;
  const boxed = loops ? loopsOf(graph) : [];
  const levels = strataOf(graph);
  // A loop may span several strata, so a picture has one kind of box or the other.
  const count = strata && boxed.length === 0 ? levels.reduce((a, b) => Math.max(a, b), 0) + 1 : 0;
  const boxOf = (block: Block) => (block && loops ? boxed.indexOf(block) : undefined);
  const unordered = openEdges(graph);
  const edges = graph.edges.map((edge): PictureEdge => ({
    from: edge.from.node,
    to: edge.to.node,
    fromPort: edge.from.port,
    toPort: edge.to.port,
    marks: [...marksOf(graph, edge), ...(unordered.has(edge) ? ["unordered" as const] : [])],
    key: edgeKey(graph, edge),
  }));
  const reads = graph.nodes.flatMap(({ references, follows = [] }, to) => [
    ...references.map(({ node: from }): PictureEdge => ({ from, to, marks: ["reference"] })),
    ...follows.map(({ node: from }): PictureEdge => ({ from, to, marks: ["runs before"] })),
  ]);
  const labelOf = ({ operator, span }: FlowNode) =>
    (isDrain(operator) ? "drain of " : "") +
    (source ? wrapped(flattened(textOf(span))) : operator.name);
  return {
    nodes: graph.nodes.map((node, id) => ({
      label: labelOf(node),
      name: names ? node.label : undefined,
      group: count > 1 ? levels[id] : boxOf(node.loop),
      place: locate(node.span),
    })),
    edges: references ? [...edges, ...reads] : edges,
    groups: [
      ...strataGroups(count),
      ...boxed.map(({ id, parent }) => ({ title: `loop ${id}`, group: boxOf(parent) })),
    ],
  };
}

function marksOf(graph: FlowGraph, edge: Edge): Mark[] {
  const { to } = edge;
  const { operator, loop } = graph.nodes[to.node];
  if (operator.facts.delays) return [loop?.repeats ? "next iteration" : "next tick"];
  if (!isBarrier(graph, edge)) return [];
  return [to.role === "neg" ? "negation" : "barrier"];
}
