/** All that a piece of work may touch, up to the point where the flows outside ticks have settled. */
import type { ClockGraph } from "../plan/graphs.js";
import { Channel } from "../plan/plan.js";
import type { Work } from "../running/moves.js";
import type { Copy, System } from "../running/system.js";
import type { Lessons } from "./lessons.js";

export interface Footprint {
  /** What can tell which of two moves came first: operators with state, and queues with an order. */
  readonly contested: ReadonlySet<string>;
  /** What can tell that only while a crash may still happen: members, and links. */
  readonly mortal: ReadonlySet<string>;
  /** The work whose channels it may add to. */
  readonly feeds: ReadonlySet<Work>;
  /** That part of it which cannot leave the new items for later. */
  readonly hurries: ReadonlySet<Work>;
  readonly fillsPort: boolean;
  /** The copies that it may run. */
  readonly runs: ReadonlySet<Copy>;
}

/** Each deals with an item at once, whatever came before it. */
const stateless = new Set(
  "source_stream for_each null identity tee union chain map filter filter_map flat_map flatten inspect".split(
    " ",
  ),
);

type Node = readonly [graph: ClockGraph, id: number, member: number];

export function footprintOfWork({ copy, gates }: Work, system: System, lessons: Lessons) {
  const { graph, member } = copy;
  const starts: Node[] = graph.clock.isTick
    ? graph.steps.map((_, id) => [graph, id, member])
    : drainsOf(gates[0].channel, [member], system);
  return footprintFrom(starts, system, lessons);
}

/** That of sending to any of the test's inputs. */
export function footprintOfBody(system: System, lessons: Lessons): Footprint {
  const starts = system.blueprint.plan.channels.flatMap((channel) => {
    const { from, to } = channel.way;
    return !from && to ? drainsOf(channel, system.membersOf(to.site), system) : [];
  });
  return footprintFrom(starts, system, lessons);
}

function footprintFrom(starts: readonly Node[], system: System, lessons: Lessons): Footprint {
  const { plan, graphs } = system.blueprint;
  const [contested, mortal, seen] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const [feeds, hurries] = [new Set<Work>(), new Set<Work>()];
  const [copies, runs] = [[...system.outside, ...system.ticks], new Set<Copy>()];
  let fillsPort = false;
  const queue = [...starts];
  for (const [graph, id, member] of queue) {
    const place = `${graphs.indexOf(graph)} ${id} ${member}`;
    if (seen.has(place)) continue;
    seen.add(place);
    runs.add(copies.find((it) => it.graph === graph && it.member === member) as Copy);
    const { operator, binding } = graph.steps[id];
    const { site } = graph.clock;
    if (!stateless.has(operator.name)) contested.add(place);
    if (site.kind === "cluster") mortal.add(`${site.name} ${member}`);
    for (const { to } of graph.graph.outputs[id]) queue.push([graph, to.node, member]);
    if (!(binding instanceof Channel) || operator.name !== "for_each") continue;

    const { to, isNetwork, release } = binding.way;
    const recipients = isNetwork && to ? system.membersOf(to.site) : [member];
    if (isNetwork) mortal.add(place);
    if (to && release === "All") {
      queue.push(...drainsOf(binding, recipients, system));
      continue;
    }
    fillsPort ||= !to;
    if (!lessons.isBag(binding)) contested.add(`${plan.channels.indexOf(binding)} ${member}`);
    for (const work of system.allWork) {
      if (work.copy.member !== member || !work.gates.some((it) => it.channel === binding)) continue;
      feeds.add(work);
      if (release === "Latest") hurries.add(work);
    }
  }
  return { contested, mortal, feeds, hurries, fillsPort, runs };
}

function drainsOf(channel: Channel, members: readonly number[], { blueprint }: System): Node[] {
  return blueprint.graphs.flatMap((graph) => {
    const id = graph.steps.findIndex(
      ({ binding, operator }) => binding === channel && operator.name === "source_stream",
    );
    return id < 0 ? [] : members.map((member): Node => [graph, id, member]);
  });
}
