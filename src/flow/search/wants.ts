/**
 * Which operators can help a goal by stepping. Any other's steps can as well come after the goal is
 * reached, so a search need not try them before.
 */
import { awaitedBy } from "../graph/access.js";
import { isBarrier } from "../graph/cycles.js";
import type { Edge } from "../graph/graph.js";
import { isFollowed } from "../graph/order.js";
import type { Line } from "./items.js";
import type { Input, Post } from "./post.js";
import type { Tick } from "./tick.js";

/** The `targets`, and those whose steps may let one of them step. */
export function wantedFor(tick: Tick, targets: Iterable<number>): Set<number> {
  const { graph, posts } = tick;
  const wanted = new Set(targets);
  for (const id of wanted) {
    const post = posts[id];
    const others = [
      ...awaitedBy(graph.nodes[id]).map(({ node }) => node),
      ...(post.plan.rivals ?? []),
      // It may be cut short once all that it feeds have had enough.
      ...(post.plan.isPartial ? graph.outputs[id].map(({ to }) => to.node) : []),
      ...post.inputs.flatMap((input) => suppliersOf(tick, post, input)),
    ];
    for (const other of others) wanted.add(other);
  }
  return wanted;
}

/** An item that would only wait behind another of its line is of no use yet. */
function suppliersOf(tick: Tick, post: Post, input: Input): number[] {
  const { graph, plan } = tick;
  const { edge, offer } = input;
  if (tick.isComplete(input)) return [];
  const isHeld = post.plan.pace === "held";
  const needsAll = isBarrier(graph, edge) || post.station.ignores(edge) || post.plan.isPartial;
  if (needsAll || (!offer && !isHeld)) return [edge.from.node];
  if (!plan.open.has(edge)) return (offer ?? post.outbox).size > 0 ? [] : [edge.from.node];

  const occupied = [...(offer ?? post.outbox).occupiedLines()];
  const count = (origin: number) => occupied.filter((line: Line) => line.origin === origin).length;
  return [...sourcesOf(tick, edge)].flatMap(([id, lines]) => (count(id) < lines ? [id] : []));
}

/** The operators whose steps can bring an item to the edge, with how many of its lines each has. */
function sourcesOf(tick: Tick, edge: Edge): Map<number, number> {
  const { graph, posts } = tick;
  const { id, plan } = posts[edge.from.node];
  const { operator, references } = graph.nodes[id];
  if (plan.lining === "own") return new Map([[id, 1]]);
  const isPlain = (input: Edge) => isFollowed(graph, input) && !isBarrier(graph, input);
  const chooses = graph.inputs[id].some((input) => tick.plan.chosen.has(input));
  const isHarder = chooses || plan.isPartial || plan.upstream.has(id) || references.length > 0;
  if (plan.lining === "loose" || operator.facts.delays || isHarder)
    return new Map([[id, Infinity]]);

  const sources = new Map<number, number>();
  for (const input of graph.inputs[id]) {
    const found = isPlain(input) ? sourcesOf(tick, input) : [[input.from.node, Infinity]];
    for (const [source, lines] of found) sources.set(source, (sources.get(source) ?? 0) + lines);
  }
  return sources;
}
