/**
 * The order in which a search runs a block that has loops in it: some operators, then a whole loop,
 * then some more. See "What `check` searches" in spec/loops.md.
 */
import { components } from "../../base/components.js";
import type { Choices } from "../../world/choices.js";
import { dependenciesOf } from "../graph/cycles.js";
import type { FlowGraph } from "../graph/graph.js";
import { isLoop, memberFor, membersOf, needsOf, nodesOf } from "../graph/loops.js";
import type { Block, Loop, Member } from "../graph/loops.js";
import { partialNodes, spread } from "../graph/order.js";
import { outlastsTick, readsStream } from "../traits.js";
import type { FlowLessons } from "./lessons.js";

export type Stage = Loop | readonly number[];

/** What a member could do that another could tell. */
type Effect = "reads input" | "prints" | "any";

interface Strategy {
  /** Which of several loops that have effects goes first. */
  first(loops: readonly Loop[]): Loop;
  /** Whether an operator with effects runs before a loop that does not need it. */
  isEarly(id: number, loop: Loop): boolean;
}

/** Where one order of stages cannot stand for all the machine's, the order is a choice and a doubt. */
export function stagesOf(
  lessons: FlowLessons,
  block: Block,
  choices: Choices,
  isLed: boolean,
): Stage[] {
  const stager = new Stager(lessons, block, isLed);
  const plain = [true, false].map((it) =>
    stager.stages({ first: ([loop]) => loop, isEarly: () => it }),
  );
  const complete = plain.find((stages) => stager.isComplete(stages));
  if (complete) return complete;
  choices.forgo?.("how a `loop` block interleaves with the operators beside it");
  const about = "what runs before a `loop` block";
  const isWrittenFirst = (id: number, loop: Loop) => id < nodesOf(lessons.graph, loop)[0];
  return stager.stages({
    first: (loops) => loops[choices.pick(loops.length, about)],
    isEarly: (id, loop) => isWrittenFirst(id, loop) === (choices.pick(2, about) === 0),
  });
}

class Stager {
  private readonly graph: FlowGraph;
  private readonly members: readonly Member[];
  private readonly partial: ReadonlySet<number>;
  private readonly upstream = new Map<Member, ReadonlySet<Member>>();
  private readonly awaited = new Map<number, ReadonlySet<Member>>();

  constructor(
    private readonly lessons: FlowLessons,
    private readonly block: Block,
    private readonly isLed: boolean,
  ) {
    const graph = (this.graph = lessons.graph);
    const needs = new Map(membersOf(graph, block).map((it) => [it, needsOf(graph, it)]));
    const needed = (member: Member) => needs.get(member) ?? [];
    this.members = components([...needs.keys()], needed).flat();
    this.partial = partialNodes(graph);
    for (const member of this.members) this.upstream.set(member, spread(needed(member), needed));
  }

  stages(strategy: Strategy): Stage[] {
    const stages: Stage[] = [];
    const left = new Set(this.members);
    const before = (member: Member) => this.upstreamOf(member).filter((it) => left.has(it));
    for (;;) {
      const ready = [...left].filter((member) => !before(member).some(isLoop));
      const loops = ready.filter(isLoop);
      if (loops.length === 0) return [...stages, [...left] as number[]];
      const isPure = (loop: Loop) => ![loop, ...before(loop)].some((it) => this.effectOf(it));
      const loop = loops.find(isPure) ?? strategy.first(loops);
      const late = new Set<Member>(loops);
      for (const id of ready) {
        if (isLoop(id) || before(loop).includes(id)) continue;
        const matters = this.effectOf(id) || this.partial.has(id);
        if (before(id).some((it) => late.has(it)) || (matters && !strategy.isEarly(id, loop)))
          late.add(id);
      }
      const early = ready.filter((id) => ![id, ...before(id)].some((it) => late.has(it)));
      stages.push(early as number[], loop);
      for (const member of [...early, loop]) left.delete(member);
    }
  }

  /** Whether the machine too keeps apart all the effects that these stages do. */
  isComplete(stages: readonly Stage[]): boolean {
    const { graph } = this;
    const sets = stages.map((stage): readonly Member[] => ("span" in stage ? [stage] : stage));
    const isOrdered = (earlier: Member, later: Member) =>
      !this.conflict(earlier, later) || this.finishedBefore(later).has(earlier);
    const mayBeCut = (id: Member, own: readonly Member[]) =>
      isLoop(id) ||
      !this.partial.has(id) ||
      (!this.isLed && !this.effectOf(id) && !outlastsTick(graph.nodes[id].operator)) ||
      graph.outputs[id].every(({ to }) => own.includes(to.node));
    return sets.every((own, i) => {
      const later = sets.slice(i + 1).flat();
      return own.every((it) => mayBeCut(it, own) && later.every((other) => isOrdered(it, other)));
    });
  }

  /** A walk that no text leads leaves the order of prints to the lanes, and goes by what it has seen. */
  private conflict(a: Member, b: Member): boolean {
    if (!conflict(this.effectOf(a), this.effectOf(b))) return false;
    if (this.isLed) return true;
    const { habits, rivals } = this.lessons;
    const [ours, theirs] = [nodesOf(this.graph, a), nodesOf(this.graph, b)];
    const reads = (id: number) => readsStream(this.graph.nodes[id].operator);
    const mayFeed = (from: number[], to: number[]) =>
      to.some(reads) && from.some((id) => habits.remembers.has(id) || habits.sends.has(id));
    return (
      [...ours, ...theirs].some((id) => habits.ends.has(id)) ||
      ours.some((id) => theirs.some((other) => rivals.get(id)?.has(other))) ||
      mayFeed(ours, theirs) ||
      mayFeed(theirs, ours)
    );
  }

  private effectOf(member: Member): Effect | undefined {
    const { suspects = [], forms = [], habits } = this.lessons;
    const ids = nodesOf(this.graph, member);
    const acting = ids.filter((id) => suspects.includes(id) || habits.ends.has(id));
    const reads = ids.some((id) => readsStream(this.graph.nodes[id].operator));
    if (acting.length === 0) return reads ? "reads input" : undefined;
    return !reads && acting.every((id) => forms[id]) ? "prints" : "any";
  }

  private upstreamOf(member: Member): Member[] {
    return [...(this.upstream.get(member) ?? [])];
  }

  /** The members that have finished before any code of this one runs. */
  private finishedBefore(member: Member): ReadonlySet<Member> {
    if (isLoop(member)) return new Set(this.upstreamOf(member));
    const needs = dependenciesOf(this.graph, member);
    const edges = needs.filter(({ kind }) => kind !== "reference");
    return this.behind(
      needs.filter(({ kind }) => kind === "reference"),
      edges,
    );
  }

  /** The members that have finished before this node emits anything. */
  private awaitedBy(id: number): ReadonlySet<Member> {
    if (!this.awaited.has(id)) {
      this.awaited.set(id, new Set());
      const needs = dependenciesOf(this.graph, id);
      const streams = needs.filter(({ kind }) => kind === "stream");
      const replays = outlastsTick(this.graph.nodes[id].operator);
      const barriers = needs.filter(({ kind }) => kind !== "stream");
      this.awaited.set(id, this.behind(barriers, replays ? [] : streams));
    }
    return this.awaited.get(id) as ReadonlySet<Member>;
  }

  /** What has finished once all of some nodes have, and any one of some others has emitted. */
  private behind(all: readonly { from: number }[], any: readonly { from: number }[]): Set<Member> {
    const whole = all.flatMap(({ from }) => memberFor(this.graph, this.block, from) ?? []);
    const [first = [], ...rest] = any.map(({ from }) => this.awaitedBy(from));
    return new Set([
      ...whole.flatMap((member) => [member, ...this.upstreamOf(member)]),
      ...[...first].filter((member) => rest.every((other) => other.has(member))),
    ]);
  }
}

/** A source may read a channel on which another operator sends. */
function conflict(a: Effect | undefined, b: Effect | undefined): boolean {
  return !!a && !!b && (a === "any" || b === "any" || (a === "prints" && b === "prints"));
}
