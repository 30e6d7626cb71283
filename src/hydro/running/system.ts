/** A plan at work: a running flow for each clock of each member, and the channels between them. */
import { checkLimit } from "../../base/limits.js";
import { tuple, type Compound } from "../../datalog/term.js";
import { RunningFlow, type TickOptions } from "../../flow/running/flow.js";
import type { Condition } from "../../rust/runtime/future.js";
import { panic, unit, type Value } from "../../rust/runtime/value.js";
import type { Choices } from "../../world/choices.js";
import type { FaultBounds, Run } from "../../world/run.js";
import type { Release as WitnessedRelease } from "../../world/witness.js";
import type { ClockGraph } from "../plan/graphs.js";
import { Channel, type Clock, type Site } from "../plan/plan.js";
import type { Release } from "../plan/scheduler.js";
import type { Blueprint } from "./blueprint.js";
import { noFaults } from "./bounds.js";
import { checkOneMove } from "./determinism.js";
import { Faults, type Member } from "./faults.js";
import { checkNotStuck, Gate } from "./gate.js";
import { briefPlaceOf, Log, nameOfMember, type Event } from "./log.js";
import { Mailbox } from "./mailbox.js";
import { allWorkOf, isWork, possibleMoves, runningTimers, type Move, type Work } from "./moves.js";
import { Script } from "./script.js";
import type { Timeout, Timer } from "./timers.js";
import { bindingsOf, type Wiring } from "./wiring.js";

declare module "../../world/run.js" {
  interface Run {
    /** The simulation or deployment whose code ran last. */
    system?: System;
  }
}

/** What a system needs of a flow. */
export interface Flow {
  readonly tick: bigint;
  readonly isPending: boolean;
  runTick(options: TickOptions): void;
}

/** One member's copy of one clock's flow. */
export interface Copy {
  readonly graph: ClockGraph;
  readonly member: number;
  readonly flow: Flow;
  /** Where its input waits for the schedule. */
  readonly gates: readonly Gate[];
}

/** The releases that are not first in, first out. */
const witnessedReleases: Partial<Record<Release, WitnessedRelease>> = {
  Subset: "any order",
  AnyOne: "any order",
  AnySome: "any order",
  Version: "snapshot",
  Latest: "snapshot",
};

/** How the test asked for its schedules, and what to call before each move. That may throw. */
export interface Simulation {
  readonly mode: "exhaustive" | "fuzz" | "deterministic";
  readonly bounds: FaultBounds;
  readonly onMove: (moves: number) => void;
  /** Makes what runs in place of each flow. A system of these keeps no log. */
  readonly standIn?: (graph: ClockGraph, member: number, wiring: Wiring) => Flow;
}

export function systemOf(run: Run): System {
  return run.system ?? panic("this needs a running simulation or deployment");
}

export class System {
  /** The flow whose code is running. A process is its own member 0. */
  running!: { readonly clock: Clock; readonly member: number };
  /** Whether that code is running, and not the test's. */
  isInFlow = false;
  /** How often it has been stepped for a test, and how often that ended with all quiet. */
  spurts = 0;
  quietSpells = 0;
  /** Whether each of the test's waits for an item is over. */
  readonly waits = new Set<Condition>();
  /** How many ticks and single releases there have been. */
  moves = 0;
  /** Nothing could move at the last step, and the test has given it nothing since. */
  isQuiet = false;
  /** Whether the test has seen an output end only after moves, and whether it then went on. */
  overrun: "none" | "seen" | "built on" = "none";
  readonly script: Script;
  readonly log: Log;
  readonly ticks: readonly Copy[];
  readonly outside: readonly Copy[];
  readonly allWork: readonly Work[];
  readonly timers: Timer[] = [];
  readonly timeouts: Timeout[] = [];
  readonly faults: Faults;
  /** Whether it has counted as quiet only because its timers had reached their bound. */
  hasRunOutOfBeats = false;
  stepsWithoutInput = 0;

  private readonly ends = new Map<Channel, { mailbox: Mailbox; gate?: Gate }[]>();

  /** A deployment is no `simulation`: it keeps no log, and ignores hooks. */
  constructor(
    readonly blueprint: Blueprint,
    public choices: Choices,
    readonly run: Run,
    readonly simulation?: Simulation,
  ) {
    run.system = this;
    this.log = new Log(this.isSimulated && !simulation?.standIn);
    this.faults = new Faults(simulation?.bounds ?? noFaults, this);
    for (const channel of blueprint.plan.channels) this.ends.set(channel, this.endsOf(channel));
    const copies = blueprint.graphs.flatMap((graph) =>
      this.membersOf(graph.clock.site).map((member) => this.start(graph, member)),
    );
    this.ticks = copies.filter(({ graph }) => graph.clock.isTick);
    this.outside = copies.filter(({ graph }) => !graph.clock.isTick);
    this.allWork = allWorkOf(this.outside, this.ticks);
    this.script = new Script(simulation ? blueprint.plan.hookBindings : [], copies);
  }

  get hasGoneQuiet(): boolean {
    return this.quietSpells > 0;
  }

  get isSimulated(): boolean {
    return this.simulation !== undefined;
  }

  get member(): number {
    return this.running.member;
  }

  get runningMember(): Member {
    return { site: this.running.clock.site, member: this.member };
  }

  isUp({ graph, member }: Copy): boolean {
    return !this.faults.isDown(graph.clock.site, member);
  }

  sizeOf(site: Site): number {
    return site.kind === "cluster" ? (this.blueprint.sizes.get(site) ?? 0) : 1;
  }

  push(port: Channel, member: number, item: Value): void {
    this.deliver(port, member, item);
    this.wake();
    this.renewTimers();
    this.log.noteOfTest(portEvent(port, member, "sends", item));
  }

  /** The test has given it an item or a decision. */
  wake(): void {
    this.stepsWithoutInput = 0;
    this.isQuiet = false;
    if (this.overrun === "seen") this.overrun = "built on";
  }

  /** Stops too if all goes quiet. */
  stepUntil(isDone: Condition): void {
    this.spurts++;
    while (!isDone()) if (!this.step()) return this.goQuiet();
  }

  /** Runs all that needs no choice, and says whether that leaves it quiet. */
  settle(): boolean {
    while (this.stepOutside());
    const spins = this.blueprint.plan.channels.some(({ way }) => way.spins);
    if (spins || possibleMoves(this).some(({ kind }) => kind !== "rest")) return false;
    this.goQuiet();
    return true;
  }

  private goQuiet(): void {
    for (const tick of this.ticks) if (this.isUp(tick)) checkNotStuck(tick.gates);
    this.isQuiet = true;
    this.quietSpells++;
    const { timers, timeouts } = runningTimers(this);
    this.hasRunOutOfBeats ||= timers.length + timeouts.length > 0;
  }

  private renewTimers(): void {
    for (const timer of this.timers) timer.renew();
    for (const timeout of this.timeouts) timeout.renew();
  }

  take(port: Channel, member: number): Value | undefined {
    const item = this.mailboxOf(port, member).take();
    if (item === undefined) return undefined;
    this.renewTimers();
    this.log.noteOfTest(portEvent(port, member, "receives", item));
    return item;
  }

  mailboxOf(channel: Channel, member: number): Mailbox {
    return this.endOf(channel, member).mailbox;
  }

  /** The dataflow outside ticks goes first. Then one of the things that wait is chosen. */
  step(): boolean {
    if (this.stepOutside()) return true;
    const moves = possibleMoves(this);
    if (this.simulation?.mode === "deterministic") checkOneMove(moves.filter(isWork), this);
    const hasSpun = !moves.some(isWork) && this.spin();
    const move = moves[this.choices.pickMove(moves)];
    if (move.kind === "rest") return hasSpun;
    this.simulation?.onMove(++this.moves);
    this.make(move);
    return true;
  }

  private stepOutside(): boolean {
    checkLimit(this.run.limits, "ticks", ++this.stepsWithoutInput);
    this.script.closeGroup();
    return this.runOutside();
  }

  /** One round of every flow outside ticks that has something to do. */
  runOutside(): boolean {
    const isDue = (copy: Copy) => (copy.flow.tick === 0n || copy.flow.isPending) && this.isUp(copy);
    return this.outside.filter((copy) => isDue(copy) && (this.runFlow(copy), true)).length > 0;
  }

  private make(move: Move): void {
    switch (move.kind) {
      case "tick":
        this.runTick(move.copy);
        return this.script.noteMade(move);
      case "release":
        this.releaseOne(move.copy, move.gates[0]);
        return this.script.noteMade(move);
      case "beat":
        this.log.begin(`the timer of ${briefPlaceOf(move.timer.span)} fires`);
        if (move.when === "idle") for (const timeout of this.timeouts) timeout.silence++;
        return move.timer.fire(move.when);
      case "expiry":
        this.log.begin(`${move.timeout.name} expires`);
        return move.timeout.expire();
      case "crash":
        return this.faults.crash(move.member);
    }
  }

  /** If anything new waits for the tick, some of it passes. */
  runTick(copy: Copy): void {
    const { graph, gates } = copy;
    this.log.begin(`${nameOf(copy)} runs the tick of ${briefPlaceOf(graph.clock.span)}`);
    const { script } = this;
    const last = gates.findLast((gate) => gate.hasNews && !script.steers(gate));
    let passed = gates.some((gate) => script.steers(gate) && script.offers(gate));
    for (const gate of gates) {
      const items: Value[] =
        script.release(gate) ?? gate.release(gate === last && !passed, this.choices);
      passed ||= items.length > 0;
      const verb = gate.isSnapshot ? "sees" : "takes";
      if (!gate.channel.way.isStart) this.log.note({ span: gate.channel.span, verb, items });
    }
    this.runFlow(copy);
  }

  /** Gives each `spin` its next unit, and says whether there is any. */
  spin(): boolean {
    const spinning = [...this.ends].filter(([{ way }]) => way.spins).flatMap(([, ends]) => ends);
    for (const { mailbox } of spinning) mailbox.put(unit);
    return spinning.length > 0;
  }

  releaseOne(copy: Copy, gate: Gate): void {
    this.log.begin(`${nameOf(copy)} fixes an order`);
    const items = this.script.release(gate) ?? gate.release(true, this.choices);
    this.log.note({ span: gate.channel.span, verb: "takes", items });
  }

  runFlow({ graph, member, flow }: Copy): void {
    if (!graph.clock.isTick) this.script.expose(graph.clock.site, member);
    this.run.system = this;
    this.running = { clock: graph.clock, member };
    this.inFlow(() => flow.runTick({ isAwaited: true }));
    this.faults.finishCrash();
  }

  private inFlow<T>(code: () => T): T {
    this.isInFlow = true;
    try {
      return code();
    } finally {
      this.isInFlow = false;
    }
  }

  membersOf(site: Site): number[] {
    return Array.from({ length: this.sizeOf(site) }, (_, member) => member);
  }

  private endsOf(channel: Channel) {
    const { from, to = from, release } = channel.way;
    return (to ? this.membersOf(to.site) : []).map(() => {
      const mailbox = new Mailbox(this.run);
      const { scheduler } = this.blueprint.plan;
      return {
        mailbox,
        gate: release === "All" ? undefined : new Gate(channel, mailbox, scheduler),
      };
    });
  }

  private endOf(channel: Channel, member: number) {
    const ends = this.ends.get(channel) ?? panic("this port belongs to another flow");
    return ends[member] ?? panic(`there is no member ${member} in a cluster of ${ends.length}`);
  }

  deliver(channel: Channel, member: number, item: Value): void {
    const { gate, mailbox } = this.endOf(channel, member);
    (gate ?? mailbox).put(item);
    this.run.witness?.sent(mailbox, item, witnessedReleases[channel.way.release]);
  }

  private send(channel: Channel, member: number, item: Value): Value {
    const { isNetwork, to } = channel.way;
    if (isNetwork && to) {
      const [address, payload] = (item as Compound).args;
      const recipient = { site: to.site, member: Number(address) };
      this.endOf(channel, recipient.member);
      if (this.faults.lets(channel, this.runningMember, recipient, payload))
        this.deliver(channel, recipient.member, tuple(BigInt(member), payload));
    } else if (to || this.faults.lets(channel, this.runningMember, undefined, item)) {
      this.deliver(channel, member, item);
    }
    return unit;
  }

  private start(graph: ClockGraph, member: number): Copy {
    const wiring: Wiring = {
      mailboxOf: (channel) => this.mailboxOf(channel, member),
      send: (channel, item) => this.send(channel, member, item),
    };
    this.running = { clock: graph.clock, member };
    const gates = [...this.ends]
      .filter(([{ way }]) => way.to?.leader === graph.clock)
      .flatMap(([, ends]) => ends[member].gate ?? []);
    const standIn = this.simulation?.standIn?.(graph, member, wiring);
    const flow = standIn ?? this.inFlow(() => this.startFlow(graph, member, wiring));
    return { graph, member, gates, flow };
  }

  private startFlow(graph: ClockGraph, member: number, wiring: Wiring): RunningFlow {
    const bindings = bindingsOf(graph, member, wiring);
    const flows = this.blueprint.flows.get(graph) as RunningFlow[];
    if (member < flows.length) flows[member].restart(bindings);
    else flows.push(new RunningFlow(graph.graph, bindings, this.run));
    return flows[member];
  }
}

function nameOf({ graph, member }: Pick<Copy, "graph" | "member">): string {
  return nameOfMember(graph.clock.site, member);
}

function portEvent({ span, way }: Channel, member: number, verb: string, item: Value): Event {
  const isShared = (way.to ?? way.from)?.site.kind === "cluster";
  return { span, verb: isShared ? `at member ${member}, ${verb}` : verb, items: [item] };
}
