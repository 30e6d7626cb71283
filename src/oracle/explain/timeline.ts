/** What was on each edge of each flow, tick by tick. */
import { Exit, Panic } from "../../base/errors.js";
import type { Fact } from "../../datalog/relation.js";
import { placeOf, type Source } from "../../base/source.js";
import { showTime, type Time } from "../../base/time.js";
import type { FlowGraph } from "../../flow/graph/graph.js";
import { edgeKey } from "../../flow/graph/keys.js";
import { sourceOf } from "../../flow/lower.js";
import { type FlowObserver, type WatchedFlow } from "../../flow/running/watchers.js";
import { redirected } from "../../world/redirected.js";
import type { Run } from "../../world/run.js";
import { showValue } from "./values.js";
import { loadToWatch, runWatched, scriptedWorldFor, type WatchOptions } from "./watched.js";

export interface Timeline {
  /** In the order in which they began. Each iteration of a loop is listed as a tick is. */
  readonly ticks: readonly TimelineTick[];
  /** The run went on, or might have, past what is listed. */
  readonly isCut: boolean;
}

export interface TimelineTick {
  readonly title: string;
  /** By the edge's key in the picture, if anything passed it: the first items, and how many in all. */
  readonly edges: Record<string, { items: string[]; count: number }>;
}

const mostTicks = 500;
const mostItemsOnEdge = 20;
const mostCharacters = 2_000_000;

/** Throws a `Failure` if the program is refused. A panic only ends the timeline. */
export function timeline(source: Source, options: WatchOptions = {}): Timeline {
  const program = loadToWatch(source, options);
  const world = redirected(scriptedWorldFor(source, options), () => undefined);
  const chronicle = new Chronicle();
  const { failure } = runWatched(program, world, options, (run, start) => {
    run.watchFlow = (flow) => chronicle.watch(flow, run);
    start();
  });
  const isUnfinished = failure !== undefined && !(failure instanceof Panic);
  if (isUnfinished && chronicle.isEmpty) throw failure;
  return { ticks: chronicle.ticks, isCut: chronicle.isFull || isUnfinished };
}

class Chronicle {
  isFull = false;
  private readonly entries: (TimelineTick & { readonly flow: WatchedFlow })[] = [];
  private characters = 0;

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** A title names its flow where there is more than one. */
  get ticks(): TimelineTick[] {
    const isAlone = this.entries.every(({ flow }) => flow === this.entries[0].flow);
    return this.entries.map(({ title, edges, flow: { location, graph } }) => {
      const name = location ?? (isAlone ? undefined : nameOf(graph));
      return { title: name === undefined ? title : `${name}: ${title}`, edges };
    });
  }

  watch(flow: WatchedFlow, run: Run): FlowObserver {
    const keysOf = edgesCarrying(flow.graph);
    let edges: TimelineTick["edges"] = {};
    const record = (time: Time, body: () => void) => {
      this.isFull ||= this.entries.length >= mostTicks || this.characters > mostCharacters;
      if (this.isFull) throw new Exit(0);
      const around = edges;
      edges = {};
      this.entries.push({ title: showTime(time), edges, flow });
      body();
      edges = around;
    };
    return {
      aroundTick: (tick, body) => record({ tick }, body),
      aroundIteration: (loop, body) => record(flow.timeIn(loop), body),
      arrived: (_args, fact) => {
        for (const key of keysOf(fact)) {
          const edge = (edges[key] ??= { items: [], count: 0 });
          if (edge.count++ >= mostItemsOnEdge) continue;
          const item = showValue(fact.args[fact.args.length - 1], run);
          edge.items.push(item);
          this.characters += item.length;
        }
      },
    };
  }
}

function nameOf({ nodes }: FlowGraph): string {
  return nodes.length > 0 ? `the flow of ${placeOf(nodes[0].span)}` : "an empty flow";
}

/** Gives the keys of the edges that a fact is an item of. */
function edgesCarrying(graph: FlowGraph): (fact: Fact) => string[] {
  const readers = new Map<string, { key: string; port: string }[]>();
  for (const edge of graph.edges) {
    const { relation } = sourceOf(graph, edge);
    const reader = { key: edgeKey(graph, edge), port: edge.from.port ?? "" };
    if (!readers.get(relation)?.push(reader)) readers.set(relation, [reader]);
  }
  return ({ relation, args }) =>
    (readers.get(relation) ?? [])
      .filter(({ port }) => args.length === 1 || args[0] === port)
      .map(({ key }) => key);
}
