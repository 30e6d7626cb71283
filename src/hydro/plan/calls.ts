/** Gathers a plan's operators by the call of the program that added them. */
import type { Span } from "../../base/source.js";
import { edgeKey } from "../../flow/graph/keys.js";
import type { Value } from "../../rust/runtime/value.js";
import type { ClockGraph } from "./graphs.js";
import { Channel, type Clock, type Step, type Wire } from "./plan.js";

/** A way from one step to the next: an edge of a flow, or a channel between two. */
export interface Hop {
  readonly from: Step;
  readonly to: Step;
  readonly channel?: Channel;
  /** Of an edge: its key, the wire that it carries, and the port that it arrives at. */
  readonly key?: string;
  readonly wire?: Wire;
  readonly role?: string;
}

export interface Call {
  readonly span: Span;
  readonly args: readonly Value[];
  /** The flow that its result is in. */
  readonly clock: Clock;
  /** The steps that other calls read. If there are none, its last. */
  readonly results: readonly Step[];
  readonly inner: readonly Hop[];
  readonly inputs: Input[];
}

/** A collection that a call reads. It enters by one hop for each operator that reads it. */
export interface Input {
  readonly source: Call;
  readonly hops: readonly Hop[];
}

/** In the order in which the program made them. */
export function callsOf(graphs: readonly ClockGraph[]): Call[] {
  if (graphs.length === 0) return [];
  const { steps, origins } = graphs[0].clock.plan;
  const hops = [...graphs.flatMap(edgesOf), ...channelsOf(steps)];
  // The `tee` or `null` that lowering puts on a wire belongs with the wire's own step.
  const addedAfter = new Map(hops.map(({ from, to }) => [to, from]));
  const originOf = (step: Step): readonly Value[] =>
    origins.get(step) ?? originOf(addedAfter.get(step) as Step);

  const hopsFrom = groupedBy(hops, ({ from }) => originOf(from));
  const calls = new Map<readonly Value[], Call>();
  for (const [args, own] of groupedBy(steps, originOf)) {
    const outgoing = hopsFrom.get(args) ?? [];
    const inner = outgoing.filter(({ to }) => originOf(to) === args);
    const read = outgoing.filter(({ to }) => originOf(to) !== args).map(({ from }) => from);
    const results = read.length > 0 ? read : own.slice(-1);
    const clock = results[0].clock.leader;
    calls.set(args, { span: own[0].span, args, clock, results, inner, inputs: [] });
  }
  const callOf = (step: Step) => calls.get(originOf(step)) as Call;
  for (const [target, incoming] of groupedBy(hops, ({ to }) => callOf(to))) {
    const entering = incoming.filter(({ from }) => callOf(from) !== target);
    for (const hops of groupedBy(entering, ({ wire }) => wire).values()) {
      target.inputs.push({ source: callOf(hops[0].from), hops });
    }
  }
  return [...calls.values()];
}

function edgesOf({ graph, steps, wires }: ClockGraph): Hop[] {
  return graph.edges.map((edge) => ({
    from: steps[edge.from.node],
    to: steps[edge.to.node],
    key: edgeKey(graph, edge),
    wire: wires[edge.id],
    role: edge.to.role,
  }));
}

/** A channel is filled before it is drained. One to or from the outside has only one end here. */
function channelsOf(steps: readonly Step[]): Hop[] {
  return [...groupedBy(steps, ({ binding }) => binding)].flatMap(([channel, [from, to]]) =>
    channel instanceof Channel && to ? { from, to, channel } : [],
  );
}

function groupedBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  }
  return groups;
}
