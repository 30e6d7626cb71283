/** The three ways to run a flow's ticks. Each gives a run of the queue machine of spec/order.md. */
import { Unsupported } from "../../base/errors.js";
import { Engine, type Listener } from "../../datalog/engine.js";
import { combine } from "../../datalog/instance.js";
import { Unstratified } from "../../datalog/stratify.js";
import type { Run } from "../../world/run.js";
import { nodesOnCycles } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { reportedEdges } from "../graph/handoffs.js";
import { flowRelations, lowerNode, queuedRelations, sourceOf, type Lowering } from "../lower.js";
import { runTick } from "../machine/machine.js";
import { Station } from "../machine/station.js";
import type { Guide } from "../search/guide.js";
import type { Item } from "../search/items.js";
import type { Plan } from "../search/plan.js";
import { pursue } from "../search/pursuit.js";
import { Tick } from "../search/tick.js";
import { calls, hasLattice } from "../traits.js";
import type { Bindings } from "./flow.js";
import type { FlowObserver, WatchedFlow } from "./watchers.js";

export interface TickResult {
  /** An item took one of the `reportedEdges`. */
  readonly hasMoved: boolean;
  readonly asksAgain: boolean;
}

export interface Runner {
  runTick(tick: bigint): TickResult;
}

/** `eval`'s way: all the rules in one engine, which takes one order. */
export class DepthFirst implements Runner {
  readonly engine: Engine;
  readonly observer: FlowObserver | undefined;
  private hasMoved = false;

  constructor(
    graph: FlowGraph,
    lowering: Lowering,
    run: Run,
    about: Pick<WatchedFlow, "stateful" | "location">,
  ) {
    const nodes = graph.nodes.map((_, id) => lowerNode(graph, id, lowering));
    this.observer = run.watchFlow?.({ graph, nodes, ...about });
    try {
      this.engine = new Engine(combine(nodes.map((node) => node.program)), {
        limits: run.limits,
        barriers: nodes.flatMap((node) => node.barriers),
        queued: queuedRelations(graph, nodes),
        observer: this.observer,
        listeners: listenersOn(graph, reportedEdges(graph), () => (this.hasMoved = true)),
      });
    } catch (error) {
      if (!(error instanceof Unstratified)) throw error;
      throw new Unsupported("a cycle within one tick is not supported here", error.span);
    }
  }

  runTick(tick: bigint): TickResult {
    this.engine.insert(flowRelations.tick, [tick]);
    this.hasMoved = false;
    this.engine.runTick();
    const asksAgain = this.engine.facts(flowRelations.again).length > 0;
    return { hasMoved: this.hasMoved, asksAgain };
  }
}

/** Calls `notice` for each item of these edges. A fact of a routed output starts with its port. */
function listenersOn(graph: FlowGraph, edges: readonly Edge[], notice: () => void) {
  const listeners = new Map<string, Listener>();
  for (const edge of edges) {
    const { relation } = sourceOf(graph, edge);
    const others = listeners.get(relation);
    listeners.set(relation, (args) =>
      args.length === 1 || args[0] === edge.from.port ? notice() : others?.(args),
    );
  }
  return listeners;
}

declare module "../../world/run.js" {
  interface Run {
    /** How many ticks the flows of a search have begun. */
    ticksBegun?: number;
  }
}

/** Takes each step by choice. With a guide it follows a plan, and with none it is the definition. */
export class Stepwise implements Runner {
  private readonly stations: readonly Station<Item>[];
  private readonly reported: readonly Edge[];
  private plan: Plan | undefined;

  constructor(
    private readonly graph: FlowGraph,
    lowering: Lowering,
    private readonly run: Run,
    private readonly code: Pick<Bindings, "mayHaveEffects" | "formsOf">,
  ) {
    this.reported = reportedEdges(graph);
    const onCycles = nodesOnCycles(graph);
    const setting = { ...lowering, limits: run.limits, onCycles };
    this.stations = graph.nodes.map((_, id) => new Station(graph, id, setting));
    if ([...onCycles].some((id) => hasLattice(graph.nodes[id].operator))) {
      run.choices.forgo?.("how many values a lattice on a cycle passes on");
    }
  }

  /** Whether the flow does the same with its input however that is divided among ticks. */
  get ignoresTicks(): boolean {
    return this.run.guide?.lessons.of(this.graph).ignoresTicks ?? false;
  }

  /** Whether the order of what a node emits can make a difference. */
  isOrderSeen(id: number): boolean {
    const { isSeen = true, lining = "own", pace = "free" } = this.plan?.nodes[id] ?? {};
    return pace !== "free" || (isSeen && lining !== "loose");
  }

  runTick(tick: bigint): TickResult {
    const { graph, stations, run } = this;
    for (const station of stations) station.startTick(tick);
    this.plan = undefined;
    // A flow that runs inside another's step is part of that step, and has no plan of its own.
    if (run.guide && !run.guide.isInStep) this.runPlanned(run.guide, Number(tick));
    else runTick(graph, stations, run.choices);
    for (const station of stations) station.engine.endTick();
    return {
      hasMoved: this.reported.some((edge) => stations[edge.from.node].used.has(edge)),
      asksAgain: stations.some(({ asksAgain }) => asksAgain),
    };
  }

  private actsOutside(id: number): boolean {
    const { operator } = this.graph.nodes[id];
    return !!operator.facts.awaits || calls(operator, "send");
  }

  private runPlanned(guide: Guide, number: number): void {
    const { run, stations } = this;
    const { lead, lessons: all } = guide;
    const lessons = all.of(this.graph);
    lessons.suspects ??= [...this.graph.nodes.keys()].filter((id) => {
      return this.actsOutside(id) || (this.code.mayHaveEffects?.(id) ?? true);
    });
    lessons.forms ??= this.graph.nodes.map((_, id) =>
      all.isPlain && !this.actsOutside(id) ? this.code.formsOf?.(id) : undefined,
    );
    const mode = { hears: !!lead, isLoose: !!lead?.isLoose, outlivesPanic: all.outlivesPanic };
    const plan = (this.plan = lessons.plan(mode));
    const serial = (run.ticksBegun = (run.ticksBegun ?? 0) + 1);
    lead?.startTick(number);
    pursue(new Tick({ lessons, plan, guide, run, stations, number, serial }));
  }
}
