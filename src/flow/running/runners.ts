/** The three ways to run a flow's ticks. Each gives a run of the queue machine of spec/order.md. */
import { Unsupported } from "../../base/errors.js";
import { inIteration } from "../../base/time.js";
import { Engine } from "../../datalog/engine.js";
import type { Listener } from "../../datalog/loaded.js";
import { Unstratified } from "../../datalog/stratify.js";
import type { Term } from "../../datalog/term.js";
import type { Run } from "../../world/run.js";
import { nodesOnCycles } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { reportedEdges } from "../graph/handoffs.js";
import { entriesOf, exitsOf, isCrossing, loopsOf, nodesIn } from "../graph/loops.js";
import type { Block, Loop } from "../graph/loops.js";
import { crossingOf, flowRelations, lowerBlock, lowerNode, queuedRelations } from "../lower.js";
import { relationOf, sourceOf, type Lowering } from "../lower.js";
import { runTick, type Execution } from "../machine/machine.js";
import { Station } from "../machine/station.js";
import type { Guide } from "../search/guide.js";
import type { Item } from "../search/items.js";
import { Passes } from "../search/passes.js";
import type { Plan } from "../search/plan.js";
import { pursue } from "../search/pursuit.js";
import { Tick } from "../search/tick.js";
import { calls, hasLattice } from "../traits.js";
import type { NodeHost } from "./builtins.js";
import type { Clocks } from "./clocks.js";
import type { Bindings } from "./flow.js";
import type { FlowObserver, WatchedFlow } from "./watchers.js";

export interface TickResult {
  /** An item took one of the `reportedEdges`. */
  readonly hasMoved: boolean;
  readonly asksAgain: boolean;
}

export interface Runner {
  runTick(tick: bigint): TickResult;
  /** Empties some of a node's kept relations, which go by the names on its page. */
  forget(id: number, relations: readonly string[]): void;
}

/** `eval`'s way: all the rules of a block in one engine, which takes one order. */
export class DepthFirst implements Runner {
  readonly observer: FlowObserver | undefined;
  private readonly engines = new Map<Block, Engine>();
  /** The facts that wait to enter a loop, for each edge that leads into one. */
  private readonly entering = new Map<Edge, (readonly Term[])[]>();
  private tick = 0n;
  private hasMoved = false;

  constructor(
    private readonly graph: FlowGraph,
    lowering: Lowering,
    run: Run,
    private readonly clocks: Clocks,
    about: Pick<WatchedFlow, "stateful" | "location">,
  ) {
    const nodes = graph.nodes.map((_, id) => lowerNode(graph, id, lowering));
    const timeIn = (block: Block) => ({
      tick: Number(this.tick),
      ...inIteration(clocks.iterationsOf(block)),
    });
    this.observer = run.watchFlow?.({ graph, nodes, timeIn, ...about });
    const shared = {
      limits: run.limits,
      queued: queuedRelations(graph, nodes),
      observer: this.observer,
    };
    try {
      for (const block of [undefined, ...loopsOf(graph)]) {
        const { program, barriers } = lowerBlock(graph, block, nodes, (it) => this.execute(it));
        const listeners = this.listenersIn(block);
        this.engines.set(block, new Engine(program, { ...shared, barriers, listeners }));
      }
    } catch (error) {
      if (!(error instanceof Unstratified)) throw error;
      throw new Unsupported("a cycle within one tick is not supported here", error.span);
    }
  }

  runTick(tick: bigint): TickResult {
    [this.tick, this.hasMoved] = [tick, false];
    const asksAgain = this.runOnce(undefined);
    return { hasMoved: this.hasMoved, asksAgain };
  }

  forget(id: number, relations: readonly string[]): void {
    const { graph } = this;
    this.engineOf(graph.nodes[id].loop).forget(relations.map((it) => relationOf(graph, id, it)));
  }

  restart(): void {
    for (const engine of this.engines.values()) engine.restart();
  }

  /** That of all that is outside `loop` blocks. */
  get engine(): Engine {
    return this.engineOf(undefined);
  }

  /** Runs one tick of a block's clock, and says whether it asks for another. */
  private runOnce(block: Block): boolean {
    const engine = this.engineOf(block);
    engine.insert(flowRelations.tick, [this.tick]);
    this.observer?.attach?.(engine);
    engine.runTick();
    if (block) this.observer?.attach?.(this.engineOf(block.parent));
    return engine.holds(flowRelations.again);
  }

  private execute(loop: Loop): void {
    const { graph, entering, clocks } = this;
    const [engine, entries] = [this.engineOf(loop), entriesOf(graph, loop)];
    for (const iteration of clocks.iterations(loop, (entry) => entering.has(entry))) {
      engine.insert(flowRelations.iteration, [BigInt(iteration)]);
      for (const entry of entries) {
        for (const args of entering.get(entry) ?? []) engine.insert(crossingOf(graph, entry), args);
        entering.delete(entry);
      }
      const body = () => void (this.runOnce(loop) && clocks.askAgain(loop));
      if (this.observer?.aroundIteration) this.observer.aroundIteration(loop, body);
      else body();
    }
    for (const entry of entries) entering.delete(entry);
  }

  private listenersIn(block: Block): Map<string, Listener> {
    const { graph, entering } = this;
    const listeners = listenersOn(graph, reportedEdges(graph), () => (this.hasMoved = true));
    const { parts } = this.clocks;
    for (const edge of parts?.watched ?? []) {
      const { relation } = sourceOf(graph, edge);
      const others = listeners.get(relation);
      listeners.set(relation, (args) => {
        if (args.length === 1 || args[0] === edge.from.port) parts?.hear(edge);
        others?.(args);
      });
    }
    for (const edge of graph.edges) {
      if (graph.nodes[edge.from.node].loop !== block || !isCrossing(graph, edge)) continue;
      const [relation, { loop, operator }] = [crossingOf(graph, edge), graph.nodes[edge.to.node]];
      listeners.set(relation, (args) => {
        if (operator.facts.leaves) this.engineOf(loop).feed(relation, args);
        else if (!entering.get(edge)?.push(args)) entering.set(edge, [args]);
      });
    }
    return listeners;
  }

  private engineOf(block: Block): Engine {
    return this.engines.get(block) as Engine;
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
  private passes: Passes | undefined;
  private tick = 0n;
  private hasMoved = false;

  constructor(
    private readonly graph: FlowGraph,
    lowering: Lowering,
    private readonly run: Run,
    private readonly clocks: Clocks,
    private readonly code: Pick<Bindings, "mayHaveEffects" | "formsOf">,
  ) {
    this.reported = reportedEdges(graph);
    const onCycles = nodesOnCycles(graph);
    const setting = {
      ...lowering,
      limits: run.limits,
      onCycles,
      hear: (edge: Edge) => clocks.parts?.hear(edge),
    };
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
    [this.tick, this.hasMoved, this.plan] = [tick, false, undefined];
    this.start(undefined, 0);
    // A flow that runs inside another's step is part of that step, and has no plan of its own.
    if (run.guide && !run.guide.isInStep) this.runPlanned(run.guide, Number(tick));
    else runTick(graph, stations, run.choices, this.execution);
    const asksAgain = this.end(undefined);
    return { hasMoved: this.hasMoved, asksAgain };
  }

  forget(id: number, relations: readonly string[]): void {
    this.stations[id].engine.forget(relations);
  }

  private readonly execution: Execution = (loop, hasItems) => this.iterations(loop, hasItems);

  private *iterations(loop: Loop, hasItems: (entry: Edge) => boolean): Generator<void, void> {
    for (const iteration of this.clocks.iterations(loop, hasItems)) {
      this.start(loop, iteration);
      yield;
      if (this.end(loop)) this.clocks.askAgain(loop);
    }
    for (const { to } of exitsOf(this.graph, loop)) this.stations[to.node].awaitsLoop = false;
  }

  private start(block: Block, iteration: number): void {
    for (const id of nodesIn(this.graph, block)) this.stations[id].startTick(this.tick, iteration);
  }

  /** Ends one tick of a block's clock, and says whether it asks for another. */
  private end(block: Block): boolean {
    const { graph, stations } = this;
    const own = nodesIn(graph, block).map((id) => stations[id]);
    for (const station of own) station.engine.endTick();
    this.hasMoved ||= this.reported.some(
      (edge) =>
        stations[edge.from.node].used.has(edge) && graph.nodes[edge.from.node].loop === block,
    );
    return own.some(({ asksAgain }) => asksAgain);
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
    for (const id of this.graph.referenced)
      (stations[id].host as NodeHost).onOrderRead = lessons.onOrderRead(id);
    const mode = { hears: !!lead, isLoose: !!lead?.isLoose, outlivesPanic: all.outlivesPanic };
    const plan = (this.plan = lessons.plan(mode));
    this.passes ??= new Passes(lessons, guide, run.choices, this.execution);
    this.passes.runTick((pass) => {
      const serial = (run.ticksBegun = (run.ticksBegun ?? 0) + 1);
      const timeIn = (block: Block) => ({
        tick: number,
        ...inIteration(this.clocks.iterationsOf(block)),
      });
      lead?.startTick(timeIn(pass?.block));
      const tick = new Tick({ lessons, plan, guide, run, stations, timeIn, serial, pass });
      pursue(tick);
      return tick.leftOver;
    });
  }
}
