/** Follows a run, and can say at any moment why the running code is doing what it does. */
import type { Clause } from "../../datalog/clause.js";
import { joined, Prover, type Grounds, type Proof } from "../../datalog/proof.js";
import type { Search } from "../../datalog/search.js";
import type { Term } from "../../datalog/term.js";
import { relationOf } from "../../flow/lower.js";
import type { FlowObserver, WatchedFlow } from "../../flow/running/watchers.js";
import type { Run } from "../../world/run.js";
import type { Cursor, Release, Witness } from "../../world/witness.js";
import { FlowNarrator } from "./narrator.js";
import { Parcels } from "./parcels.js";
import { showValue } from "./values.js";

/** The rule for which an operator's functions are being called. */
interface Firing {
  readonly tick: number;
  readonly prover: Prover;
  readonly narrator: FlowNarrator;
  readonly clause: Clause;
  readonly search?: Search;
}

const notes = {
  channel: "it came from a channel",
  folding: "the accumulator holds what was folded before, so this also depends on that",
  host: "this is the program's own code, outside any flow, and its variables are not traced",
  taken:
    "what it last took from channels is listed: it may have used any of that, or earlier items",
  burn: "Burn's variables and streams are not traced, so only the statement that wrote it is shown",
};

export class Tracer implements Witness {
  private readonly parcels = new Parcels();
  private cursor: Cursor = {};
  private firing: Firing | undefined;
  /** What the host took from channels in a row, and whether it has done anything with it. */
  private batch = { taken: [] as Grounds[], isOver: false };
  private relayed: { grounds?: Grounds } | undefined;

  constructor(
    private readonly run: Run,
    private readonly isBurn: boolean,
  ) {}

  locate(cursor: Cursor): void {
    this.cursor = cursor;
  }

  relay(isOn: boolean): void {
    this.relayed = isOn ? {} : undefined;
  }

  sent(queue: object, item: Term, release?: Release): void {
    // A server's host may take and send for ever, so what it took is not traced through a send.
    const sending = this.effect(`sends ${showValue(item, this.run)}`, []);
    this.parcels.put(queue, item, sending, release);
  }

  received(queue: object, item: Term): void {
    const grounds = this.parcels.take(queue, item);
    const { narrator, search } = this.firing ?? {};
    if (this.relayed) this.relayed.grounds = grounds;
    else if (narrator && search) {
      const taken = joined([{ notes: [notes.channel] }, grounds]);
      if (!narrator.taken.get(search)?.push(taken)) narrator.taken.set(search, [taken]);
    } else if (this.batch.isOver) this.batch = { taken: [grounds], isOver: false };
    else this.batch.taken.push(grounds);
  }

  /** Says that the program has printed, so that what the host takes next is a batch of its own. */
  printed(): void {
    this.batch.isOver = true;
  }

  /** The step by which the running code does `deed`. The host may have used what it has `taken`. */
  effect(deed: string, taken: readonly Grounds[] = this.batch.taken): Proof {
    const [relayed] = this.relayed?.grounds?.premises ?? [];
    if (relayed) return relayed;
    return { fact: deed, ...(this.firing ? causeIn(this.firing) : this.causeInHost(taken)) };
  }

  watch(flow: WatchedFlow): FlowObserver {
    const narrator = new FlowNarrator(flow, this.run);
    const prover = new Prover(narrator);
    const { referenced } = flow.graph;
    const sharers = new Map(
      [...referenced].map((id) => [relationOf(flow.graph, id, "shared"), id]),
    );
    let tick = 0;
    // A flow may run inside another's closure.
    let outer: Firing | undefined;
    return {
      ...prover.observer,
      searching: (clause, search) => (this.firing = { tick, prover, narrator, clause, search }),
      derived(args, clause, search) {
        prover.observer.derived(args, clause, search);
        narrator.taken.delete(search);
      },
      arrived(args, fact, earlier) {
        prover.observer.arrived(args, fact, earlier);
        const [sharer, proof] = [sharers.get(fact.relation), prover.proofOf(fact)];
        if (sharer !== undefined && proof) narrator.shared.set(sharer, proof);
      },
      aroundTick: (now, body) => {
        [tick, outer] = [now, this.firing];
        try {
          body();
        } finally {
          this.firing = outer;
        }
      },
      endTick: () => (this.firing = outer),
    };
  }

  private causeInHost(taken: readonly Grounds[]): Omit<Proof, "fact"> {
    const span = this.cursor.callSite ?? this.cursor.span;
    if (this.isBurn) return { span, ...joined([{ notes: [notes.burn] }]) };
    const said = taken.length > 0 ? [notes.host, notes.taken] : [notes.host];
    return { span, ...joined([{ notes: said }, ...taken]) };
  }
}

function causeIn({ tick, prover, narrator, clause, search }: Firing): Omit<Proof, "fact"> {
  const { rule } = clause;
  const grounds = search ? prover.groundsOf(clause, search) : narrator.hiddenGroundsOf(rule);
  const folding = rule.head.aggregator && search ? { notes: [notes.folding] } : {};
  return { tick, ...narrator.originOf(rule), ...joined([grounds, folding]) };
}
