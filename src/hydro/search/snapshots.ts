/** Saves a system of stand-ins just before a move, goes back there, and spells its state. */
import type { Value } from "../../rust/runtime/value.js";
import type { Channel } from "../plan/plan.js";
import type { Faults } from "../running/faults.js";
import type { Gate, Queue } from "../running/gate.js";
import type { Mailbox } from "../running/mailbox.js";
import type { Copy, System } from "../running/system.js";
import type { SavedFlow } from "./flow-states.js";
import type { Lessons } from "./lessons.js";
import type { Names } from "./names.js";
import type { StandIn } from "./stand-in.js";

type Counters = Pick<System, "quietSpells" | "isQuiet" | "overrun" | "stepsWithoutInput">;

export interface Snapshot {
  readonly flows: readonly (SavedFlow | undefined)[];
  readonly gates: readonly (readonly Queue[])[];
  readonly outputs: readonly (readonly Value[])[];
  readonly counters: Counters;
  readonly faults: ReturnType<Faults["save"]>;
}

export class Snapshots {
  private readonly copies: readonly Copy[];
  private readonly flows: readonly StandIn[];
  private readonly gates: readonly Gate[];
  private readonly outputs: readonly { readonly port: Channel; readonly mailbox: Mailbox }[];
  /** No flow will read what these hold just before a move. */
  private readonly inputs: readonly Mailbox[];
  /** By the link, as `Faults` spells it. */
  private readonly senders = new Map<string, Copy>();

  constructor(
    private readonly system: System,
    private readonly names: Names,
    private readonly lessons: Lessons,
  ) {
    this.copies = [...system.outside, ...system.ticks];
    this.flows = this.copies.map(({ flow }) => flow as StandIn);
    this.gates = this.copies.flatMap(({ gates }) => gates);
    const ends = system.blueprint.plan.channels.flatMap((port) => {
      const clock = port.way.to ?? port.way.from;
      const members = clock ? system.membersOf(clock.site) : [];
      return members.map((member) => ({ port, mailbox: system.mailboxOf(port, member) }));
    });
    this.outputs = ends.filter(({ port }) => !port.way.to);
    this.inputs = ends.filter(({ port }) => port.way.to).map(({ mailbox }) => mailbox);
  }

  save(): Snapshot {
    const { quietSpells, isQuiet, overrun, stepsWithoutInput, faults } = this.system;
    return {
      flows: this.flows.map(({ state }) => state),
      gates: this.gates.map((gate) => gate.save()),
      outputs: this.outputs.map(({ mailbox }) => mailbox.held),
      counters: { quietSpells, isQuiet, overrun, stepsWithoutInput },
      faults: faults.save(),
    };
  }

  restore({ flows, gates, outputs, counters, faults }: Snapshot): void {
    this.flows.forEach((flow, i) => (flow.state = flows[i]));
    this.gates.forEach((gate, i) => gate.restore(gates[i]));
    this.outputs.forEach(({ mailbox }, i) => mailbox.restore(outputs[i]));
    for (const mailbox of this.inputs) if (mailbox.isReady()) mailbox.restore([]);
    Object.assign(this.system, counters);
    this.system.faults.restore(faults);
  }

  /** Two states with one spelling have the same outcomes. Only `live` copies can run again. */
  spelling(body: number, live: ReadonlySet<Copy> | undefined): string {
    const { system, names, lessons } = this;
    const { used, broken } = system.faults;
    const parts: unknown[] = [body, +system.hasGoneQuiet, system.overrun, ...Object.values(used)];
    parts.push([...broken].filter((link) => !live || live.has(this.senderOf(link))).sort());
    this.copies.forEach((copy, i) => {
      const [isUp, { state }] = [system.isUp(copy), this.flows[i]];
      const name = lessons.areBags ? state?.looseName : state?.name;
      parts.push(live && !live.has(copy) ? "" : isUp ? name : "down");
      for (const gate of copy.gates) parts.push(isUp ? this.spellingOf(gate) : "");
    });
    for (const { port, mailbox } of this.outputs)
      parts.push(names.list(mailbox.held, lessons.isBag(port)));
    return parts.join(";");
  }

  private senderOf(link: string): Copy {
    let sender = this.senders.get(link);
    if (sender) return sender;
    const [channel, member] = link.split(" ").map(Number);
    const clock = this.system.blueprint.plan.channels[channel].way.from?.leader;
    sender = this.copies.find((it) => it.graph.clock === clock && it.member === member) as Copy;
    this.senders.set(link, sender);
    return sender;
  }

  /** Keys have no order by their type, and a gate that gives one item at a time takes any key. */
  private spellingOf(gate: Gate): string {
    const { names, lessons } = this;
    const { channel, isSnapshot } = gate;
    const isBag = lessons.isBag(channel);
    const isLoose = lessons.areBags || ["AnyOne", "NextOne"].includes(channel.way.release);
    const texts: string[] = [];
    for (const { key, waiting, seen } of gate.queues) {
      const shown = isSnapshot && seen !== undefined ? `after ${names.of(seen)} ` : "";
      if (shown || waiting.length > 0) texts.push(shown + names.list(waiting, isBag));
      else if (!isLoose && key.length > 0) texts.push(`under ${names.list(key)}`);
    }
    return (isLoose ? texts.sort() : texts).join("/");
  }
}
