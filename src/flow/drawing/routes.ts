/** Turns the points that dagre gives an edge into curves that keep clear of the nodes. */
import type { Box, Point } from "./geometry.js";

/** An edge as dagre placed it. */
export interface Track {
  readonly from: Box;
  readonly to: Box;
  /** One for each row that it crosses. */
  readonly points: readonly Point[];
  readonly label?: Box;
}

/** A start, and then three points for each cubic Bézier curve. */
export type Route = readonly Point[];

export const arrowLength = 8;
const portSpacing = 22;

export function routesOf(tracks: readonly Track[], nodes: readonly Box[]): Route[] {
  const rows = new Map<number, number>();
  for (const { y, height } of nodes) rows.set(y, Math.max(height, rows.get(y) ?? 0));
  const stops = tracks.map((track) => stopsOf(track, rows));

  /** Edges share a node's top or bottom in the order of where they head, so that they do not cross. */
  function portOf(node: Box, next: Box): number {
    const neighbours = stops
      .flatMap((all, i) => [
        ...(tracks[i].from === node ? [all[1]] : []),
        ...(tracks[i].to === node ? [all[all.length - 2]] : []),
      ])
      .filter(({ y }) => Math.sign(y - node.y) === Math.sign(next.y - node.y))
      .sort((a, b) => a.x - b.x);
    const spacing = Math.min(portSpacing, node.width / (neighbours.length + 1));
    return node.x + spacing * (neighbours.indexOf(next) - (neighbours.length - 1) / 2);
  }

  return tracks.map((track, i) => {
    const { from, to } = track;
    if (from === to) return loopOf(from);
    const all = stops[i];
    const first = { ...all[0], x: portOf(from, all[1]) };
    const last = { ...all[all.length - 1], x: portOf(to, all[all.length - 2]) };
    return through([first, ...all.slice(1, -1), last], track);
  });
}

/** Where an edge goes straight up or down: in each row of nodes, and behind its own label. */
function stopsOf({ from, to, points, label }: Track, rows: ReadonlyMap<number, number>): Box[] {
  const between = points.filter(({ y }) => rows.has(y) || y === label?.y);
  return [from, ...between, to].map(({ x, y }) => ({
    x,
    y,
    width: 0,
    height: rows.get(y) ?? label?.height ?? 0,
  }));
}

function through(stops: readonly Box[], { from, to }: Track): Route {
  const down = Math.sign(to.y - from.y);
  const side = ({ x, y }: Point, height: number) => ({ x, y: y + (down * height) / 2 });
  const last = stops[stops.length - 1];
  const corners = [
    side(stops[0], from.height),
    side(stops[0], stops[0].height),
    ...stops.slice(1, -1).flatMap((stop) => [side(stop, -stop.height), side(stop, stop.height)]),
    side(last, -last.height - 2 * arrowLength),
    side(last, -to.height),
  ];
  const curves = corners.slice(1).flatMap((end, i) => {
    const y = (corners[i].y + end.y) / 2;
    return [{ x: corners[i].x, y }, { x: end.x, y }, end];
  });
  return [corners[0], ...curves];
}

/** dagre leaves room for a loop on the node's right. */
function loopOf({ x, y, width }: Box): Route {
  const at = (right: number, below: number) => ({ x: x + width / 2 + right, y: y + below });
  return [at(0, -8), at(34, -8), at(34, 8), at(0, 8)];
}
