/** Says where each part of a picture goes. The placing itself is dagre's. */
import { Graph, layout } from "@dagrejs/dagre";
import { Unsupported } from "../../base/errors.js";
import { font, sizeOf, type Box, type Size } from "./geometry.js";
import { edgeText, nodeText, type Picture, type PictureEdge } from "./picture.js";
import { routesOf, type Route, type Track } from "./routes.js";

/** Each list is by the picture's indexes. */
export interface Layout extends Size {
  readonly nodes: readonly Box[];
  readonly groups: readonly Box[];
  readonly edges: readonly { readonly route: Route; readonly label?: Box }[];
}

/** dagre's time grows much faster than the graph. */
const mostParts = 1000;
const mostTries = 4;

export function layOut(picture: Picture): Layout {
  const { nodes, edges, groups } = picture;
  if (nodes.length + edges.length > mostParts) {
    throw new Unsupported(`an SVG holds at most ${mostParts} nodes and edges`, undefined, [
      "help: give `--format dot` to Graphviz, which lays out larger graphs",
    ]);
  }
  if (nodes.length === 0) return { width: 0, height: 0, nodes: [], groups: [], edges: [] };
  const graph = stacked(picture);
  const lowered = loweringForTitles(groups.map((_, i) => graph.node(`g${i}`)));
  const boxOf = ({ x, y, width, height }: Box): Box => ({ x, y: lowered(y), width, height });
  const stretched = ({ x, y, width, height }: Box): Box => {
    const [top, bottom] = [lowered(y - height / 2), lowered(y + height / 2)];
    return { x, y: (top + bottom) / 2, width, height: bottom - top };
  };

  const boxes = nodes.map((_, i) => boxOf(graph.node(`n${i}`)));
  const tracks = edges.map((edge, i): Track => {
    const link = graph.edge(linkOf(picture, i));
    const points = link.points.slice(1, -1).map(boxOf);
    if (leadsBack(picture, edge)) points.reverse();
    const label = edgeText(edge) ? boxOf(link) : undefined;
    return { from: boxes[edge.from], to: boxes[edge.to], points, label };
  });
  return {
    width: graph.graph().width,
    height: lowered(graph.graph().height),
    nodes: boxes,
    groups: groups.map((_, i) => stretched(graph.node(`g${i}`))),
    edges: routesOf(tracks, boxes).map((route, i) => ({ route, label: tracks[i].label })),
  };
}

/** dagre would put strata side by side. Unseen ties, added over a few tries, put each under the last. */
function stacked(picture: Picture): Graph {
  const ties: Tie[] = [];
  for (let tries = 1; ; tries++) {
    const graph = placed(picture, ties);
    const wanted = tiesWanted(picture, (node) => graph.node(`n${node}`).y);
    if (wanted.length === 0 || tries === mostTries) return graph;
    ties.push(...wanted);
  }
}

/** Two nodes, of which the first is to be higher. */
type Tie = readonly [number, number];

function tiesWanted({ nodes, groups }: Picture, depthOf: (node: number) => number): Tie[] {
  const downwards = [...nodes.keys()].sort((a, b) => depthOf(a) - depthOf(b));
  return groups.flatMap(({ stratum }, group): Tie[] => {
    if (!stratum) return [];
    const lowest = downwards.findLast((node) => nodes[node].group === group - 1);
    const highest = downwards.find((node) => nodes[node].group === group);
    if (lowest === undefined || highest === undefined) return [];
    return depthOf(lowest) < depthOf(highest) ? [] : [[lowest, highest]];
  });
}

function placed(picture: Picture, ties: readonly Tie[]): Graph {
  const { nodes, edges, groups } = picture;
  const graph = new Graph({ compound: true, multigraph: true });
  graph.setGraph({ nodesep: 24, edgesep: 18, ranksep: 34, marginx: 12, marginy: 12 });
  const add = (id: string, size: Partial<Size>, group?: number) => {
    graph.setNode(id, size);
    if (group !== undefined) graph.setParent(id, `g${group}`);
  };
  groups.forEach(({ group }, i) => add(`g${i}`, {}, group));
  nodeSizes(picture).forEach((size, i) => add(`n${i}`, size, nodes[i].group));
  edges.map(edgeText).forEach((text, i) => {
    graph.setEdge(linkOf(picture, i), text ? { ...sizeOf(text, 3, 1), labelpos: "c" } : {});
  });
  for (const [upper, lower] of ties) graph.setEdge(`n${upper}`, `n${lower}`, {}, "tie");
  layout(graph);
  return graph;
}

function linkOf(picture: Picture, index: number) {
  const edge = picture.edges[index];
  const [upper, lower] = leadsBack(picture, edge) ? [edge.to, edge.from] : [edge.from, edge.to];
  return { v: `n${upper}`, w: `n${lower}`, name: `e${index}` };
}

/** An edge by which the next tick starts over is drawn upwards, so that one tick reads downwards. */
function leadsBack({ nodes }: Picture, { from, to, marks }: PictureEdge): boolean {
  const groupsAhead = (nodes[to].group ?? 0) - (nodes[from].group ?? 0);
  return marks.some((mark) => mark.startsWith("next ")) && (groupsAhead || to - from) < 0;
}

/** dagre leaves no room for a title, so all that is below the top of a group moves down. */
function loweringForTitles(groups: readonly Box[]): (y: number) => number {
  const tops = [...new Set(groups.map(({ y, height }) => Math.round(y - height / 2)))];
  return (y) => y + font.size * tops.filter((top) => top + 1 < y).length;
}

/** dagre makes a group only as wide as its nodes, so one of them is made as wide as the title. */
function nodeSizes({ nodes, groups }: Picture): Size[] {
  const widened = nodes.map((node) => sizeOf(nodeText(node), 12, 7));
  const isWithin = (inner: number | undefined, outer: number): boolean =>
    inner !== undefined && (inner === outer || isWithin(groups[inner].group, outer));
  groups.forEach(({ title }, group) => {
    const members = [...nodes.keys()].filter((i) => isWithin(nodes[i].group, group));
    const [widest] = members.sort((a, b) => widened[b].width - widened[a].width);
    if (widest === undefined) return;
    const width = Math.max(widened[widest].width, sizeOf(title, 0, 0).width);
    widened[widest] = { ...widened[widest], width };
  });
  return widened;
}
