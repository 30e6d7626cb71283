import { Engine } from "../../datalog/engine.js";
import { located, Unsupported } from "../../base/errors.js";
import { combine } from "../../datalog/instance.js";
import { checkLimit } from "../../base/limits.js";
import type { Span } from "../../base/source.js";
import { Unstratified } from "../../datalog/stratify.js";
import { Native, type Callable, type Value } from "../../rust/runtime/value.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { FirstChoices, type Choices } from "../../world/choices.js";
import type { Run } from "../../world/run.js";
import { nodesOnCycles } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { laneOf, planOrder, type OrderPlan } from "../graph/order.js";
import { flowRelations, lowerNode } from "../lower.js";
import { NodeHost } from "./builtins.js";
import { Singleton } from "./cells.js";
import { Inputs } from "./inputs.js";
import { Outputs } from "./outputs.js";
import { relayTo } from "./relay.js";
import { FlowScheduler } from "./scheduler.js";
import type { FlowObserver } from "./watchers.js";

/** What a front end gives a graph to run with. */
export interface Bindings {
  /** The nodes whose functions can tell what was called before them. */
  readonly stateful: ReadonlySet<number>;
  /** The front end walks schedules of its own: it restarts the flow, and chooses every order. */
  readonly isSimulated?: boolean;
  /** In Hydro, the process, member or tick that the flow is. */
  location?(): string;
  /** A node's arguments and functions by their names on its page. A value takes no parameters. */
  functionsOf(node: number, flow: RunningFlow): ReadonlyMap<string, Callable>;
  /** How to clone an edge's items, if a clone differs from the item itself. */
  clonerOf(edge: Edge): ((item: Value) => Value) | undefined;
}

/** A flow's rules on the core's engine, one tick at a time. */
export class RunningFlow extends Native {
  tick = 0n;
  /** The wall clock when this tick began. */
  tickStart = 0n;
  outputs: Outputs;
  /** What `#name` sees of each node. */
  readonly singletons: readonly Singleton[];

  private wantsTick = false;
  private isMidTick = false;
  private isAwaited = false;
  private readonly choices: Choices;
  private inputs: Inputs;
  private hosts: readonly NodeHost[];
  private observer: FlowObserver | undefined;
  private readonly order: OrderPlan;
  private readonly engine: Engine;
  private readonly scheduler: FlowScheduler | undefined;
  /** An operator that can ask for ticks without end. */
  private readonly restlessSpan: Span | undefined;

  constructor(
    readonly graph: FlowGraph,
    bindings: Bindings,
    readonly run: Run,
  ) {
    super();
    this.choices = bindings.isSimulated ? new FirstChoices() : run.choices;
    this.inputs = new Inputs(run);
    this.outputs = new Outputs(graph.dialect, run);
    this.order = planOrder(graph, bindings.stateful);
    this.singletons = graph.nodes.map(() => new Singleton());
    this.hosts = this.hostsFor(bindings);
    [this.engine, this.scheduler] = this.engineFor(bindings, this.order);
    this.restlessSpan = graph.nodes.find(({ operator }) =>
      operator.rules.rules.some(({ head }) => head.relation === flowRelations.again),
    )?.span;
  }

  /** Makes a simulated flow as good as new, which is much quicker than loading its rules again. */
  restart(bindings: Bindings): void {
    [this.tick, this.wantsTick, this.isMidTick] = [0n, false, false];
    this.inputs = new Inputs(this.run);
    this.outputs = new Outputs(this.graph.dialect, this.run);
    this.hosts = this.hostsFor(bindings);
    this.engine.restart();
  }

  /** Whether there is input, or a delayed item, that calls for another tick. */
  get isPending(): boolean {
    return this.wantsTick || this.inputs.areReady;
  }

  askForTick(): void {
    this.wantsTick = true;
    schedulerOf(this.run).progress++;
  }

  /** Says whether anything moved. The first tick always counts. */
  runTick({ isAwaited = false } = {}): boolean {
    if (this.isMidTick)
      throw new Unsupported("running a flow whose last tick did not end is not supported");
    this.isMidTick = true;
    this.isAwaited = isAwaited;
    let moved = this.tick === 0n || this.isPending;
    this.wantsTick = false;
    this.tickStart = this.run.world.wallClock();
    this.run.step();
    this.recordTick(() => {
      this.engine.insert(flowRelations.tick, [this.tick]);
      if (this.engine.runTick() > 1) moved = true;
      this.scheduler?.endTick();
      for (const host of this.hosts) host.endTick();
    });
    if (this.engine.facts(flowRelations.again).length > 0) this.askForTick();
    this.tick++;
    this.isMidTick = false;
    return moved;
  }

  /** Runs a tick, and more while one is pending. Yields what `runTick` said of each. */
  *availableTicks({ isAwaited = false } = {}): Generator<boolean> {
    let count = 0;
    do {
      checkLimit(this.run.limits, "ticks", ++count, this.restlessSpan);
      const { arrivals } = schedulerOf(this.run);
      yield this.runTick({ isAwaited });
      if (schedulerOf(this.run).arrivals > arrivals) count = 0;
    } while (this.isPending);
  }

  private recordTick(body: () => void): void {
    const { observer } = this;
    const tick = Number(this.tick);
    this.run.trace.tick(tick, observer ? () => observer.aroundTick(tick, body) : body);
  }

  private hostsFor(bindings: Bindings): NodeHost[] {
    return this.graph.nodes.map(({ span }, id) =>
      at(span, () => this.hostOf(id, bindings, this.order)),
    );
  }

  private hostOf(id: number, bindings: Bindings, order: OrderPlan): NodeHost {
    const { trace } = this.run;
    const functions = new Map(bindings.functionsOf(id, this));
    const mayPrint = functions.size > 0 || this.graph.nodes[id].operator.facts.awaits;
    const lane = trace.keep && mayPrint ? laneOf(this.graph, order, id) : undefined;
    const inLane = <T>(call: () => T) => (lane ? trace.call(lane, call) : call());
    if (lane) {
      for (const [name, call] of functions) {
        functions.set(name, (...args) => inLane(() => call(...args)));
      }
    }
    const surroundings = {
      run: this.run,
      mayWait: () => this.isAwaited,
      choices: this.choices,
      singleton: this.singletons[id],
      inputs: this.inputs,
      outputs: this.outputs,
      inLane,
    };
    return new NodeHost(this.graph.nodes[id].operator, functions, surroundings);
  }

  private engineFor(bindings: Bindings, order: OrderPlan): [Engine, FlowScheduler | undefined] {
    const { graph, run } = this;
    // Depth first is one of the schedules that the gates allow, so it needs none. Only in a cycle
    // would it let an item overtake the one that caused it.
    const hasGatedCycle = [...nodesOnCycles(graph)].some((id) => order.gates.has(id));
    const isScheduled =
      !bindings.isSimulated && (hasGatedCycle || !(this.choices instanceof FirstChoices));
    if (!isScheduled && (order.gates.size > 0 || order.unvaried !== undefined)) {
      this.choices.forgo?.("the order of items within a tick");
    }
    const lowering = {
      hostOf: (id: number) =>
        bindings.isSimulated ? relayTo(() => this.hosts[id]) : this.hosts[id],
      isGated: (edge: Edge) => isScheduled && order.gated.has(edge),
      clonerOf: (edge: Edge) =>
        graph.nodes[edge.from.node].operator.facts.clones ? bindings.clonerOf(edge) : undefined,
    };
    const nodes = graph.nodes.map((_, id) => lowerNode(graph, id, lowering));
    const scheduler = isScheduled
      ? new FlowScheduler(graph, order, nodes, this.choices)
      : undefined;
    const { stateful } = bindings;
    this.observer = run.watchFlow?.({
      graph,
      nodes,
      stateful,
      location: bindings.location?.(),
    });
    try {
      const barriers = nodes.flatMap((node) => node.barriers);
      const program = combine(nodes.map((node) => node.program));
      const options = { limits: run.limits, barriers, scheduler, observer: this.observer };
      return [new Engine(program, options), scheduler];
    } catch (error) {
      if (!(error instanceof Unstratified)) throw error;
      throw new Unsupported("a cycle within one tick is not supported here", error.span);
    }
  }
}

function at<T>(span: Span, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw located(error, span);
  }
}
