/** Names by which a picture and a timeline, made in different runs, speak of the same edge. */
import { placeOf } from "../../base/source.js";
import type { Edge, FlowGraph } from "./graph.js";

export function edgeKey(graph: FlowGraph, edge: Edge): string {
  return `${graph.name ?? placeOf(graph.nodes[0].span)}:${edge.id}`;
}
