import { located, Unsupported } from "../../base/errors.js";
import { checkLimit } from "../../base/limits.js";
import type { Span } from "../../base/source.js";
import type { Lasting } from "../../datalog/engine.js";
import { touchShared } from "../../rust/runtime/touch.js";
import { Native, type Callable, type Value } from "../../rust/runtime/value.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { FirstChoices, type Choices } from "../../world/choices.js";
import type { Run } from "../../world/run.js";
import type { LanePlan } from "../../world/trace.js";
import { hasScheduler } from "../dialects.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { isAlwaysScheduled } from "../graph/handoffs.js";
import { lanesOf } from "../graph/order.js";
import { flowRelations, type Lowering } from "../lower.js";
import { RoughRun } from "../rough/run.js";
import { Rough } from "../rough/runner.js";
import type { Form } from "../search/forms.js";
import { NodeHost, type HostState } from "./builtins.js";
import { Singleton } from "./cells.js";
import { Clocks } from "./clocks.js";
import { Inputs } from "./inputs.js";
import { Outputs } from "./outputs.js";
import { relayTo } from "./relay.js";
import { DepthFirst, Stepwise, type TickResult } from "./runners.js";
import { StateUsers } from "./watchers.js";

/** What a front end gives a graph to run with. */
export interface Bindings {
  /** The front end walks schedules of its own: it restarts the flow, and chooses every order. */
  readonly isSimulated?: boolean;
  /** In Hydro, the process, member or tick that the flow is. */
  location?(): string;
  /** A node's arguments and functions by their names on its page. A value takes no parameters. */
  functionsOf(node: number, flow: RunningFlow): ReadonlyMap<string, Callable>;
  /** Whether a node's functions could print or change state. Without this, any could. */
  mayHaveEffects?(node: number): boolean;
  /** All that they could print, if that is their only effect. */
  formsOf?(node: number): readonly Form[] | undefined;
  /** How to clone an edge's items, if a clone differs from the item itself. */
  clonerOf(edge: Edge): ((item: Value) => Value) | undefined;
}

export interface TickOptions {
  readonly isAwaited?: boolean;
  /** The caller runs more ticks: while there is input, or for ever. */
  readonly until?: "idle" | "never";
}

/** A simulated flow between two ticks, but for what is in its cells, streams and futures. */
export interface FlowState {
  readonly tick: bigint;
  readonly wantsTick: boolean;
  readonly engine: Lasting;
  readonly hosts: readonly HostState[];
}

/** A flow as its program holds it, which runs one tick at a time. */
export class RunningFlow extends Native {
  tick = 0n;
  /** The wall clock when this tick began. */
  tickStart = 0n;
  outputs: Outputs;
  /** What `#name` sees of each node. */
  readonly singletons: readonly Singleton[];
  readonly clocks: Clocks;

  private wantsTick = false;
  private isMidTick = false;
  private isAwaited = false;
  private readonly choices: Choices;
  private readonly stateUsers = new StateUsers();
  private inputs: Inputs;
  private hosts: readonly NodeHost[];
  private readonly runner: DepthFirst | Stepwise | Rough;
  private readonly isAlwaysScheduled: boolean;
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
    this.singletons = graph.nodes.map(() => new Singleton());
    this.clocks = new Clocks(graph, run, {
      endIteration: (id) => this.hosts[id].endIteration(),
      forget: (id, relations) => {
        this.hosts[id].forget();
        this.runner.forget(id, relations);
      },
    });
    this.hosts = this.hostsFor(bindings);
    this.runner = this.runnerFor(bindings);
    this.isAlwaysScheduled = isAlwaysScheduled(graph);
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
    (this.runner as DepthFirst).restart();
  }

  save(): FlowState {
    const { tick, wantsTick } = this;
    const engine = (this.runner as DepthFirst).engine.save();
    return { tick, wantsTick, engine, hosts: this.hosts.map((host) => host.save()) };
  }

  restore({ tick, wantsTick, engine, hosts }: FlowState): void {
    [this.tick, this.wantsTick] = [tick, wantsTick];
    (this.runner as DepthFirst).engine.restore(engine);
    this.hosts.forEach((host, id) => host.restore(hosts[id]));
  }

  override drop(): void {
    this.outputs.drop();
  }

  /** `runTick` itself says that it changes. */
  override touch(): void {}

  /** Whether there is input, or a delayed item, that calls for another tick. */
  get isPending(): boolean {
    return this.wantsTick || this.inputs.areReady;
  }

  /** What the clock of a node's block reads. No two of its ticks or iterations read the same. */
  timeOf(id: number): bigint {
    const { loop } = this.graph.nodes[id];
    return loop ? BigInt(this.clocks.serialOf(loop)) : this.tick;
  }

  askForTick(): void {
    this.wantsTick = true;
    schedulerOf(this.run).progress++;
  }

  /** Says whether the engine would report work, as spec/flows.md defines it. */
  runTick({ isAwaited = false, until }: TickOptions = {}): boolean {
    if (this.isMidTick)
      throw new Unsupported("running a flow whose last tick did not end is not supported");
    touchShared(this);
    this.isMidTick = true;
    this.isAwaited = isAwaited;
    let moved = this.tick === 0n || this.isPending || this.isAlwaysScheduled;
    this.wantsTick = false;
    this.tickStart = this.run.world.wallClock();
    this.run.step();
    this.recordTick(() => {
      const { hasMoved, asksAgain } = this.stepThrough(isAwaited, until);
      moved ||= hasMoved;
      if (this.clocks.endTick() || asksAgain) this.askForTick();
      for (const host of this.hosts) host.endTick();
    });
    this.tick++;
    this.isMidTick = false;
    return moved || (!hasScheduler(this.graph.dialect) && this.isPending);
  }

  /** Runs a tick, and more while one is pending. Yields what `runTick` said of each. */
  *availableTicks({ isAwaited = false, until = "idle" }: TickOptions = {}): Generator<boolean> {
    let count = 0;
    do {
      checkLimit(this.run.limits, "ticks", ++count, this.restlessSpan);
      const { arrivals } = schedulerOf(this.run);
      yield this.runTick({ isAwaited, until });
      if (schedulerOf(this.run).arrivals > arrivals) count = 0;
    } while (this.isPending);
  }

  /** Where more ticks follow, and nothing can tell one from another, it is no choice where each ends. */
  private stepThrough(isAwaited: boolean, until: TickOptions["until"]): TickResult {
    const { runner, run } = this;
    if (runner instanceof DepthFirst) return runner.runTick(this.tick);
    const scheduler = schedulerOf(run);
    const before = scheduler.lagSeen;
    if (!until) this.inputs.noteCall();
    const isMoot = until && (!isAwaited || scheduler.isAlone) && runner.ignoresTicks;
    scheduler.lagSeen = !isMoot ? "any" : until === "idle" ? "a lull" : "none";
    try {
      return runner.runTick(this.tick);
    } finally {
      scheduler.lagSeen = before;
    }
  }

  private recordTick(body: () => void): void {
    const observer = this.runner instanceof DepthFirst ? this.runner.observer : undefined;
    const tick = Number(this.tick);
    this.run.trace.tick(tick, observer ? () => observer.aroundTick(tick, body) : body);
  }

  private hostsFor(bindings: Bindings): NodeHost[] {
    const laneOf = this.run.trace.keep ? lanesOf(this.graph) : undefined;
    return this.graph.nodes.map(({ span }, id) =>
      at(span, () => this.hostOf(id, bindings, laneOf)),
    );
  }

  private hostOf(id: number, bindings: Bindings, laneOf?: (id: number) => LanePlan): NodeHost {
    const { trace } = this.run;
    const given = bindings.functionsOf(id, this);
    const mayPrint = given.size > 0 || this.graph.nodes[id].operator.facts.awaits;
    const lane = mayPrint ? laneOf?.(id) : undefined;
    const { loop } = this.graph.nodes[id];
    const inLane = <T>(call: () => T) =>
      lane ? trace.call(lane, call, loop && this.clocks.iterationsOf(loop)) : call();
    const around = this.run.watchFlow ? this.stateUsers.around(id) : lane && inLane;
    const functions = around
      ? new Map(
          Array.from(given, ([name, call]): [string, Callable] => [
            name,
            (...args) => around(() => call(...args)),
          ]),
        )
      : given;
    const surroundings = {
      run: this.run,
      mayWait: () => this.isAwaited,
      dialect: this.graph.dialect,
      choices: this.choices,
      isOrderSeen: () => this.runner instanceof DepthFirst || this.runner.isOrderSeen(id),
      singleton: this.singletons[id],
      ofLoop: this.clocks.parts?.builtinsOf(id),
      inputs: this.inputs,
      outputs: this.outputs,
      inLane,
    };
    return new NodeHost(this.graph.nodes[id].operator, functions, surroundings);
  }

  private runnerFor(bindings: Bindings): DepthFirst | Stepwise | Rough {
    const { graph, run, clocks } = this;
    const lowering: Lowering = {
      hostOf: (id) => (bindings.isSimulated ? relayTo(() => this.hosts[id]) : this.hosts[id]),
      clonerOf: (edge) =>
        graph.nodes[edge.from.node].operator.facts.clones ? bindings.clonerOf(edge) : undefined,
    };
    if (this.choices instanceof RoughRun)
      return new Rough(graph, lowering, run, this.choices, this.singletons, bindings);
    if (!(this.choices instanceof FirstChoices))
      return new Stepwise(graph, lowering, run, clocks, bindings);
    this.choices.forgo?.("the order of steps within a tick");
    return new DepthFirst(graph, lowering, run, clocks, {
      stateful: this.stateUsers.nodes,
      location: bindings.location?.(),
    });
  }
}

function at<T>(span: Span, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw located(error, span);
  }
}
