/** What one copy of a flow does in a tick, given its state and its input. Each answer is worked out once. */
import { Failure } from "../../base/errors.js";
import type { Compound } from "../../datalog/term.js";
import { RunningFlow, type Bindings } from "../../flow/running/flow.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { Iter } from "../../rust/runtime/iterator.js";
import { birthday, watching } from "../../rust/runtime/touch.js";
import { unit, type Value } from "../../rust/runtime/value.js";
import type { Picks } from "../../world/schedule.js";
import type { ClockGraph } from "../plan/graphs.js";
import { Channel } from "../plan/plan.js";
import { Mailbox } from "../running/mailbox.js";
import type { System } from "../running/system.js";
import { bindingsOf } from "../running/wiring.js";
import { Branches } from "./branches.js";
import { restoreFlow, saveFlow, type SavedFlow } from "./flow-states.js";
import { forbidding, Irreducible } from "./irreducible.js";
import type { Names } from "./names.js";

/** What a tick takes in, for each channel that its flow reads. */
export type Batches = readonly (readonly Value[])[];

export interface Send {
  readonly channel: Channel;
  readonly item: Value;
  /** The picks that the flow made since the send before. */
  readonly picks: Picks;
}

export interface Transition {
  readonly sends: readonly Send[];
  /** The picks that it made after its last send. */
  readonly picks: Picks;
  /** How many items it repeated. */
  readonly repeats: number;
  /** There is none if the tick fails. */
  readonly to: SavedFlow | undefined;
  /** Whether it sends unlike items on one link, of which a crash may deliver only the first. */
  readonly hasBurst: boolean;
  /** What it prints, until a real run has printed that. */
  unseen: string;
}

const keepsState = "has quoted code that changes state which outlives a tick";

export class Transitions {
  /** The channels that the flow reads. */
  readonly inputs: readonly Channel[];
  private readonly known = new Map<string, readonly Transition[]>();
  private readonly states = new Map<number, SavedFlow>();
  private readonly mailboxes = new Map<Channel, Mailbox>();
  private flow: RunningFlow | undefined;
  private isDrawing = false;
  private onSend: (channel: Channel, item: Value) => void = () => {};

  constructor(
    private readonly graph: ClockGraph,
    private readonly member: number,
    private readonly names: Names,
    /** Is called before each tick that really runs. */
    private readonly onTick: () => void,
  ) {
    this.inputs = graph.steps.flatMap(({ binding, operator }) =>
      binding instanceof Channel && operator.name === "source_stream" ? binding : [],
    );
  }

  /** Each different thing that the tick can do. A flow that has not run has no state. */
  of(from: SavedFlow | undefined, batches: Batches, system: System) {
    let key = `${from?.name} ${system.faults.used.repeats}`;
    for (const batch of batches) key += `;${this.names.list(batch)}`;
    let all = this.known.get(key);
    if (!all) this.known.set(key, (all = this.workOut(from, batches, system)));
    return all;
  }

  private workOut(from: SavedFlow | undefined, batches: Batches, system: System): Transition[] {
    const { choices, faults } = system;
    const { repeats } = faults.used;
    const branches = (system.choices = new Branches(this.names));
    const found = new Map<string, Transition>();
    try {
      do {
        this.onTick();
        const it = this.tick(from, batches, system, branches);
        faults.used.repeats = repeats;
        if (!it.to) return [it];
        const sends = it.sends.map(({ channel, item }) => this.spell(channel, item));
        const key = `${it.to.name} ${it.repeats} ${sends} ${it.unseen}`;
        if (!found.has(key)) found.set(key, it);
      } while (branches.advance());
    } finally {
      system.choices = choices;
    }
    return [...found.values()];
  }

  private tick(
    from: SavedFlow | undefined,
    batches: Batches,
    system: System,
    branches: Branches,
  ): Transition {
    const { run, faults } = system;
    const before = faults.used.repeats;
    const sends: Send[] = [];
    this.onSend = (channel, item) => sends.push({ channel, item, picks: branches.picks.splice(0) });
    let unseen = "";
    let to: SavedFlow | undefined;
    try {
      run.trace.diverted(
        (_stream, text) => (unseen += text),
        () => (to = this.run(from, batches, system)),
      );
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
    const repeats = faults.used.repeats - before;
    return { sends, picks: branches.picks, repeats, to, hasBurst: this.hasBurst(sends), unseen };
  }

  private run(from: SavedFlow | undefined, batches: Batches, system: System): SavedFlow {
    const oldest = birthday();
    const flow = from && this.flow ? this.flow : this.started(system, oldest);
    if (from) restoreFlow(flow, from);
    const mailboxes = this.inputs.map((it) => this.mailboxOf(it, system));
    mailboxes.forEach((mailbox, i) => mailbox.restore(batches[i]));

    const start = birthday();
    // Only the first tick draws on the iterator of a `source_iter`.
    const isOlder = (born: number) => born <= (this.isDrawing && !from ? oldest : start);
    watching(forbidding(keepsState, isOlder), () => flow.runTick({ isAwaited: true }));
    if (mailboxes.some((it) => it.isReady())) throw new Irreducible("leaves some input unread");

    const saved = saveFlow(flow, this.graph, this.names);
    if (!this.states.has(saved.name)) this.states.set(saved.name, saved);
    return this.states.get(saved.name) as SavedFlow;
  }

  private started(system: System, oldest: number): RunningFlow {
    const plain = bindingsOf(this.graph, this.member, {
      mailboxOf: (channel) => this.mailboxOf(channel, system),
      send: (channel, item) => (this.onSend(channel, item), unit),
    });
    const bindings: Bindings = {
      ...plain,
      functionsOf: (id, flow) => {
        const functions = plain.functionsOf(id, flow);
        const items =
          this.graph.steps[id].operator.name === "source_iter" && functions.get("items");
        return items ? new Map(functions).set("items", () => this.drawing(items())) : functions;
      },
    };
    const watcher = forbidding(keepsState, (born) => born <= oldest);
    return watching(watcher, () => {
      this.flow?.restart(bindings);
      return (this.flow ??= new RunningFlow(this.graph.graph, bindings, system.run));
    });
  }

  private drawing(items: Value): Iter {
    const iterator = iterate(items);
    return new Iter({
      pull: () => {
        this.isDrawing = true;
        const item = iterator.pull();
        this.isDrawing = false;
        return item;
      },
    });
  }

  private mailboxOf(channel: Channel, { run }: System): Mailbox {
    if (!this.mailboxes.has(channel)) this.mailboxes.set(channel, new Mailbox(run));
    return this.mailboxes.get(channel) as Mailbox;
  }

  private spell(channel: Channel, item: Value): string {
    return `${this.graph.clock.plan.channels.indexOf(channel)}:${this.names.of(item)}`;
  }

  private hasBurst(sends: readonly Send[]): boolean {
    const { names, graph } = this;
    const firsts = new Map<string, number>();
    return sends.some(({ channel, item }) => {
      const { isNetwork, to } = channel.way;
      if (!isNetwork && (to || graph.clock.site.kind !== "cluster")) return false;
      const link = this.spell(channel, isNetwork ? (item as Compound).args[0] : unit);
      if (!firsts.has(link)) firsts.set(link, names.of(item));
      return firsts.get(link) !== names.of(item);
    });
  }
}
