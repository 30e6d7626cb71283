/** One operator of the queue machine: its page's rules, run a step at a time. See spec/order.md. */
import type { Limits } from "../../base/limits.js";
import type { Host } from "../../datalog/host.js";
import { combine, instantiate } from "../../datalog/instance.js";
import type { Observer } from "../../datalog/observer.js";
import { SteppedEngine } from "../../datalog/stepped.js";
import type { Term } from "../../datalog/term.js";
import type { Value } from "../../rust/runtime/value.js";
import { isBarrier } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { isAlwaysRead } from "../graph/order.js";
import { bags, flowRelations, pageOf, portRelation, type Lowering } from "../lower.js";
import { outlastsTick, readsStream } from "../traits.js";

export interface Emission<Cause = unknown> {
  readonly edge: Edge;
  readonly value: Value;
  /** What `take` was given with the item that this one came from, in this tick or an earlier one. */
  readonly cause: Cause | undefined;
}

export interface Setting extends Lowering {
  readonly limits: Limits;
  readonly onCycles: ReadonlySet<number>;
  /** Is told of each item that is put on an edge. */
  readonly hear?: (edge: Edge) => void;
}

export class Station<Cause = unknown> {
  /** Its rules have concluded `enough` in this tick. */
  hasEnough = false;
  /** It has given up this tick's input, since nothing wants what it emits. */
  isCut = false;
  /** The edges on which it has emitted in this tick. */
  readonly used = new Set<Edge>();
  asksAgain = false;
  /** Its input comes out of a loop that has not ended, so more may come in another iteration. */
  awaitsLoop = false;
  readonly host: Host;
  readonly engine: SteppedEngine;

  private readonly outlets = new Map<string, Edge[]>();
  private readonly cloners: Map<Edge, ((item: Value) => Value) | undefined>;
  /** Only an operator that may emit an item later than it took it needs to follow each fact's cause. */
  private readonly causes: WeakMap<readonly Term[], Cause> | undefined;
  private latestCause: Cause | undefined;
  private readonly sated = new Set<Term>();
  private readonly ended = new Set<Edge>();
  private emitted: Emission<Cause>[] = [];
  private isStopped = false;

  constructor(
    private readonly graph: FlowGraph,
    readonly id: number,
    { hostOf, clonerOf, limits, onCycles, hear }: Setting,
  ) {
    const { operator, span } = graph.nodes[id];
    for (const edge of graph.outputs[id]) {
      const relation = portRelation("out", edge.from.role);
      this.outlets.set(relation, [...(this.outlets.get(relation) ?? []), edge]);
    }
    this.cloners = new Map(graph.outputs[id].map((edge) => [edge, clonerOf(edge)]));
    this.host = hostOf(id);
    if (operator.facts.waits || outlastsTick(operator)) this.causes = new WeakMap();
    const inputs = [...new Set(graph.inputs[id].map(inputOf))];
    const { program, barriers } = pageOf(graph, id);
    const instance = { rename: (relation: string) => relation, host: this.host, span };
    this.engine = new SteppedEngine(instantiate(combine([bags(inputs), program]), instance), {
      limits,
      barriers,
      inputs,
      passesGrowth: onCycles.has(id),
      observer: this.observer(operator.outputs.naming === "routed", hear),
    });
  }

  /** Whether it has work left that needs no further item. */
  get isBusy(): boolean {
    return !this.isStopped && (this.emitted.length > 0 || this.engine.isBusy);
  }

  /** Whether `cut` would leave anything undone, at least in some tick. */
  get mayBeCut(): boolean {
    const inputs = this.graph.inputs[this.id];
    return this.stopsAtOnce || inputs.some((edge) => !isBarrier(this.graph, edge));
  }

  /** In a loop, each iteration is a tick of the station's. */
  startTick(tick: bigint, iteration: number): void {
    const { operator, loop } = this.graph.nodes[this.id];
    this.awaitsLoop = operator.facts.leaves === true;
    if (loop) this.engine.insert(flowRelations.iteration, [BigInt(iteration)]);
    this.hasEnough = this.isCut = this.asksAgain = this.isStopped = false;
    this.ended.clear();
    this.sated.clear();
    this.used.clear();
    this.engine.insert(flowRelations.tick, [tick]);
    this.engine.startTick();
  }

  /** Whether the items of one of its inputs are dropped unseen. */
  ignores(edge: Edge): boolean {
    if (this.isSated(edge)) return true;
    return (this.hasEnough || this.isCut) && !isAlwaysRead(this.graph, edge);
  }

  isSated({ to }: Edge): boolean {
    return this.sated.has(to.role);
  }

  /** Whether it is this input's turn. `isComplete` says that no more items can come to it. */
  mayTakeFrom(edge: Edge, isComplete: boolean): boolean {
    if (!this.graph.nodes[this.id].operator.facts.inTurn) return true;
    const earlier = this.graph.inputs[this.id].slice(0, edge.to.position);
    return (
      earlier.every((it) => this.ended.has(it)) && (isComplete || !isBarrier(this.graph, edge))
    );
  }

  take(edge: Edge, value: Value, cause?: Cause): void {
    const args = [value];
    this.latestCause = cause;
    if (cause !== undefined) this.causes?.set(args, cause);
    this.engine.feed(inputOf(edge), args);
  }

  /** Says that it has taken all that this edge will bring in this tick. */
  end(edge: Edge): void {
    if (this.ended.has(edge) || this.awaitsLoop) return;
    this.ended.add(edge);
    const sharing = this.graph.inputs[this.id].filter(({ to }) => to.role === edge.to.role);
    if (sharing.every((it) => this.ended.has(it))) this.engine.end(inputOf(edge));
  }

  /** Works until it has emitted an item, or has nothing left to do. */
  step(): Emission<Cause>[] {
    while (this.emitted.length === 0 && this.engine.isBusy) this.engine.step();
    const { emitted } = this;
    this.emitted = [];
    return emitted;
  }

  cut(): void {
    this.isCut = true;
    this.isStopped = this.stopsAtOnce;
    if (this.isStopped) this.emitted = [];
  }

  /** Other operators finish the item in hand, since a stream or a later tick would tell. */
  private get stopsAtOnce(): boolean {
    const { operator } = this.graph.nodes[this.id];
    return !operator.facts.waits?.length && !outlastsTick(operator) && !readsStream(operator);
  }

  private observer(isRouted: boolean, hear: Setting["hear"]): Observer {
    return {
      derived: (args, _, { premises }) => {
        if (!this.causes) return;
        for (const premise of premises) {
          const cause = this.causes.get(premise.args);
          if (cause !== undefined) return void this.causes.set(args, cause);
        }
      },
      arrived: (args, { relation }) => {
        if (relation === flowRelations.enough) this.hasEnough = true;
        if (relation === flowRelations.sated) this.sated.add(args[0]);
        if (relation === flowRelations.again) this.asksAgain = true;
        for (const edge of this.outlets.get(relation) ?? []) {
          if (isRouted && args[0] !== (edge.from.port ?? "")) continue;
          this.used.add(edge);
          hear?.(edge);
          const item = args[args.length - 1];
          const value = this.cloners.get(edge)?.(item) ?? item;
          this.emitted.push({
            edge,
            value,
            cause: this.causes ? this.causes.get(args) : this.latestCause,
          });
        }
      },
    };
  }
}

function inputOf({ to }: Edge): string {
  return portRelation("in", to.role);
}
