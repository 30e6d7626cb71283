/** One operator of a rough run. Its page's rules serve wherever they can, and else its bound does. */
import type { Value } from "../../rust/runtime/value.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { isFollowed, isJunction, isRead, useOf } from "../graph/order.js";
import type { Emission, Station } from "../machine/station.js";
import type { Operator } from "../operators.js";
import type { NodeHost } from "../running/builtins.js";
import type { Singleton } from "../running/cells.js";
import { outlastsTick } from "../traits.js";
import { boundOf } from "./bounds.js";
import { Call, outcomeOf, outputOf, type Visit } from "./calls.js";
import { batchOf, certain, isCertain, nothing, unsure, type Batch } from "./items.js";
import { makesArguments, type RoughOperator } from "./operator.js";
import type { RoughRun } from "./run.js";
import type { Watch } from "./watch.js";

interface Setting {
  readonly graph: FlowGraph;
  readonly rough: RoughRun;
  readonly station: Station;
  /** It may be cut short. What it feeds has had enough by then, but it prints and remembers less. */
  readonly isPartial: boolean;
  readonly nodes: readonly RoughNode[];
}

export class RoughNode {
  readonly operator: Operator;
  readonly isPartial: boolean;
  /** This tick's items, if it deals with each by itself. */
  visits: readonly Visit[] = [];
  /** What a delay has taken for the next tick. */
  delayed = nothing;
  /** Its rules have emitted something in an order of their own choosing. */
  hasShuffled = false;

  /** Its rules have seen just what they would in every true run. */
  private isExact = true;
  private shared: (() => Value) | undefined;
  private readonly edges: readonly Edge[];
  private readonly isLasting: boolean;
  /** The batches of each tick so far, by input. */
  private readonly history: (readonly Batch[])[] = [];
  private readonly bound: (() => Batch) | undefined;
  private watch!: Watch;

  constructor(
    readonly id: number,
    private readonly singleton: Singleton,
    private readonly setting: Setting,
  ) {
    const { graph } = setting;
    [this.operator, this.edges] = [graph.nodes[id].operator, graph.inputs[id]];
    [this.isPartial, this.isLasting] = [setting.isPartial, outlastsTick(this.operator)];
    this.bound = boundOf(graph, id)?.(this.forBound());
  }

  get asksAgain(): boolean {
    return this.setting.station.asksAgain;
  }

  /** Gives a batch for each of its outputs. */
  runTick(tick: bigint, inputs: readonly Batch[], watch: Watch): Batch[] {
    const { graph, station, rough } = this.setting;
    const outputs = graph.outputs[this.id];
    if (this.operator.facts.delays) return outputs.map(() => this.delayed);
    this.watch = watch;
    this.history.push(inputs);
    if (this.history.length > 1) station.engine.endTick();
    station.startTick(tick, 0);
    if (inputs.length > 0) this.makeClosures();
    if (this.takesEachAlone) {
      const visits = (this.visits = this.visitsOf(inputs[0]));
      return outputs.map((edge) => outputOf(visits, edge, inputs[0].isOrdered, rough));
    }
    this.isExact = (this.isExact || !this.isLasting) && this.areExact(inputs);
    // A bound that remembers must see every tick, since a later one may need it.
    const bounded = this.isLasting || !this.isExact ? this.bound?.() : undefined;
    if (this.isExact) return this.byRules(inputs);
    return bounded ? outputs.map(() => bounded) : this.giveUp();
  }

  /** A closure's own state must be older than its calls, or a change to it would not be seen. */
  private makeClosures(): void {
    for (const { singleton } of this.blurred) singleton.shared = undefined;
    const make = this.setting.station.host.functions?.get(makesArguments);
    if (make) this.watch.pure(this.id, make);
  }

  private giveUp(): never {
    return this.setting.rough.giveUp(`\`${this.operator.name}\``);
  }

  private get takesEachAlone(): boolean {
    const { waits, handoff } = this.operator.facts;
    if (this.edges.length !== 1 || waits || handoff || this.isLasting) return false;
    return ["kept", "shown"].includes(useOf(this.setting.graph, this.edges[0]));
  }

  /** The nodes that it reads with `#`, and whose state is uncertain. */
  private get blurred(): RoughNode[] {
    const { graph, nodes } = this.setting;
    return graph.nodes[this.id].references
      .map(({ node }) => nodes[node])
      .filter((it) => !it.isExact);
  }

  private areExact(inputs: readonly Batch[]): boolean {
    const { graph } = this.setting;
    const isReferenced = graph.referenced.has(this.id);
    const readsOrder = (edge: Edge) =>
      isRead(graph, edge) || (isReferenced && useOf(graph, edge) !== "ignored");
    return (
      !(this.isPartial && this.isLasting) &&
      this.blurred.length === 0 &&
      this.edges.every((edge, i) => {
        const { items, isOrdered } = inputs[i];
        return items.every(isCertain) && (!readsOrder(edge) || (isOrdered && !this.isJunction));
      })
    );
  }

  private get isJunction(): boolean {
    return isJunction(this.setting.graph, this.id);
  }

  private byRules(inputs: readonly Batch[]): Batch[] {
    const { graph, station } = this.setting;
    const { id, watch } = this;
    const emissions: Emission[] = [];
    const work = (first?: () => void) => {
      const body = () => this.finish(first);
      const emitted = inputs.length === 0 ? watch.source(id, body) : watch.pure(id, body);
      for (const emission of emitted) emissions.push(emission);
    };
    work();
    this.edges.forEach((edge, i) => {
      for (const { values } of inputs[i].items)
        if (!station.ignores(edge)) work(() => station.take(edge, values[0]));
      work(() => station.end(edge));
    });

    const ticks = this.isLasting ? this.history : [inputs];
    const keepsOrder = (batches: readonly Batch[]) =>
      this.edges.every((edge, i) => batches[i].isOrdered || !isFollowed(graph, edge));
    const isMixed = this.isJunction && inputs.filter(({ items }) => items.length > 0).length > 1;
    const isShuffled = this.operator.facts.shuffles || this.hasShuffled || isMixed;
    return graph.outputs[id].map((edge) => {
      const items = emissions.filter((it) => it.edge === edge).map(({ value }) => certain(value));
      return batchOf(items, !isShuffled && ticks.every(keepsOrder));
    });
  }

  /** Gives the station something to do, and lets it work until it has nothing left. */
  private finish(first?: () => void): Emission[] {
    const { station } = this.setting;
    first?.();
    const emissions: Emission[] = [];
    while (station.isBusy) for (const emission of station.step()) emissions.push(emission);
    return emissions;
  }

  private visitsOf({ items }: Batch): Visit[] {
    const { rough } = this.setting;
    const calls = new Map<number, Call>();
    const callFor = (value: Value) => {
      const call = calls.get(rough.nameOf(value)) ?? new Call(rough, () => this.attempt(value));
      calls.set(rough.nameOf(value), call);
      return call;
    };
    return items.map(({ values, isSure }) => ({ isSure, calls: values.map(callFor) }));
  }

  private attempt(value: Value) {
    const { graph, station, rough } = this.setting;
    const [edge] = this.edges;
    for (const referent of new Set(this.blurred))
      referent.singleton.shared = referent.shared?.() ?? referent.giveUp();
    const trial = this.watch.trial(this.id, () => this.finish(() => station.take(edge, value)));
    // Other operators may step between two items that it emits, and so within its text.
    if (trial[1].text !== "" && useOf(graph, edge) !== "kept")
      rough.giveUp("text in several steps");
    return outcomeOf(trial);
  }

  private forBound(): RoughOperator {
    const { operator, history, edges, isPartial } = this;
    const { rough, station } = this.setting;
    const on = (role: string, batches: readonly Batch[]) =>
      batches[edges.findIndex(({ to }) => to.role === role)];
    const taken = (batch: Batch) => (isPartial ? unsure(batch) : batch);
    const inputs = () => history[history.length - 1];
    return {
      operator,
      rough,
      host: station.host as NodeHost,
      isFirstTick: () => history.length === 1,
      inputs,
      now: (role = "in") => on(role, inputs()),
      taken: (role = "in") => taken(on(role, inputs())),
      past: (role = "in") => history.slice(0, -1).map((batches) => taken(on(role, batches))),
      pure: (call) => this.watch.pure(this.id, call),
      share: (one) => (this.shared = one),
    };
  }
}
