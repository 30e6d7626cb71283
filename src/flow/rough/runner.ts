/** Runs a flow's ticks for a rough run: each operator once, on all of its input. */
import { placeOf } from "../../base/source.js";
import type { Receiver } from "../../rust-lib/tasks/channel.js";
import type { Run } from "../../world/run.js";
import { componentsOf, nodesOnCycles } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { reportedEdges } from "../graph/handoffs.js";
import { partialNodes } from "../graph/order.js";
import { flowRelations, type Lowering } from "../lower.js";
import { Station } from "../machine/station.js";
import type { Singleton } from "../running/cells.js";
import type { Bindings } from "../running/flow.js";
import type { Runner, TickResult } from "../running/runners.js";
import { calls, readsStream } from "../traits.js";
import { outputOf, type Visit } from "./calls.js";
import { chained, nothing, sureCount, unsure, type Batch } from "./items.js";
import { post } from "./letters.js";
import { RoughNode } from "./node.js";
import type { RoughRun } from "./run.js";
import { speak, type Utterance } from "./speech.js";
import { Watch } from "./watch.js";

const mostItems = 2000;

export class Rough implements Runner {
  readonly ignoresTicks = false;
  private readonly nodes: RoughNode[] = [];
  private readonly reported: readonly Edge[];

  constructor(
    private readonly graph: FlowGraph,
    lowering: Lowering,
    private readonly run: Run,
    private readonly rough: RoughRun,
    singletons: readonly Singleton[],
    code: Pick<Bindings, "mayHaveEffects">,
  ) {
    const [onCycles, partial] = [nodesOnCycles(graph), partialNodes(graph)];
    if (onCycles.size > 0) rough.giveUp("a cycle within a tick");
    this.reported = reportedEdges(graph);
    graph.nodes.forEach(({ operator, loop }, id) => {
      if (loop || operator.facts.awaits || calls(operator, "send", "report"))
        rough.giveUp(`\`${operator.name}\``);
      const isPartial = partial.has(id);
      const mayBeLeftHalfway = isPartial && graph.inputs[id].length === 0 && !readsStream(operator);
      if (mayBeLeftHalfway && (code.mayHaveEffects?.(id) ?? true)) rough.giveUp("a lazy source");
      const station = new Station(graph, id, { ...lowering, limits: run.limits, onCycles });
      const setting = { graph, rough, station, isPartial, nodes: this.nodes };
      this.nodes.push(new RoughNode(id, singletons[id], setting));
    });
  }

  /** No order is chosen for what a node emits. The node notes that it has none. */
  isOrderSeen(id: number): boolean {
    this.nodes[id].hasShuffled = true;
    return false;
  }

  forget(): void {
    this.rough.giveUp("a loop");
  }

  runTick(tick: bigint): TickResult {
    const { graph, rough, nodes } = this;
    const watch = new Watch(this.run, rough);
    const batches = new Map<Edge, Batch>();
    const batchOn = (edge: Edge) => batches.get(edge) ?? nothing;
    const inputsOf = (id: number) => graph.inputs[id].map(batchOn);
    for (const id of componentsOf(graph).flat()) {
      const outputs = nodes[id].runTick(tick, inputsOf(id), watch);
      if (outputs.some(({ items }) => items.length > mostItems)) rough.giveUp("many items");
      graph.outputs[id].forEach((edge, i) => batches.set(edge, outputs[i]));
    }
    const delays = nodes.filter(({ operator }) => operator.facts.delays);
    for (const node of delays) [node.delayed] = inputsOf(node.id);

    const visits = nodes.flatMap((node) => this.utterancesOf(node, tick));
    speak(visits, rough, watch, this.run.trace);
    for (const channel of channelsOf(visits))
      post(outputOf(visits, channel, false, rough), channel, rough);

    const moved = this.reported.map((edge) =>
      nodes[edge.from.node].isPartial ? unsure(batchOn(edge)) : batchOn(edge),
    );
    const waking = delays.filter(({ operator }) =>
      operator.rules.rules.some(({ head }) => head.relation === flowRelations.again),
    );
    return {
      hasMoved: this.hasItem(moved),
      asksAgain: nodes.some((it) => it.asksAgain) || this.hasItem(waking.map((it) => it.delayed)),
    };
  }

  private utterancesOf({ id, operator, visits, isPartial }: RoughNode, tick: bigint): Utterance[] {
    const place = placeOf(this.graph.nodes[id].span);
    const speaker = { tick: Number(tick), operator: operator.name, place };
    return visits.map(({ calls, isSure }) => ({ calls, isSure: isSure && !isPartial, speaker }));
  }

  private hasItem(batches: readonly Batch[]): boolean {
    const all = chained(batches);
    return sureCount(all) > 0 || (all.items.length > 0 && this.rough.among([false, true]));
  }
}

function channelsOf(visits: readonly Visit[]): Set<Receiver> {
  const outcomes = visits.flatMap(({ calls }) => calls.flatMap((call) => call.outcomes));
  return new Set(outcomes.flatMap(({ effects }) => [...effects.letters.keys()] as Receiver[]));
}
