/** The losses, repeats and crashes of one schedule. See spec/hydro/faults.md. */
import type { Span } from "../../base/source.js";
import type { Value } from "../../rust/runtime/value.js";
import type { FaultBounds } from "../../world/run.js";
import type { Channel, Site } from "../plan/plan.js";
import type { Fate } from "../plan/scheduler.js";
import { boundOf, type FaultKind } from "./bounds.js";
import { nameOfMember } from "./log.js";
import type { System } from "./system.js";

/** What `Choices.pick` is told of a choice whose first option is no fault, and whose others are. */
export const aboutFault = "a fault";

/** A member of a cluster, or a process as its own member 0. */
export interface Member {
  readonly site: Site;
  readonly member: number;
}

export class Faults {
  /** How many of each kind there have been. */
  readonly used: Record<FaultKind, number> = { losses: 0, repeats: 0, timeouts: 0, crashes: 0 };
  /** The members that have crashed. */
  readonly down: Member[] = [];
  /** The links that carry nothing more, each as `channel sender recipient` in numbers. */
  readonly broken = new Set<string>();
  /** The member that stops when its flow's run ends, and the links that it has left unfinished. */
  private dying?: Member & { readonly unfinished: Set<string> };

  constructor(
    readonly bounds: FaultBounds,
    private readonly system: System,
  ) {}

  /** Between two runs of flows, when no member is dying. */
  save() {
    return { used: { ...this.used }, down: [...this.down], broken: [...this.broken] };
  }

  restore({ used, down, broken }: ReturnType<Faults["save"]>): void {
    Object.assign(this.used, used);
    this.down.splice(0, Infinity, ...down);
    if (this.broken.size > 0) this.broken.clear();
    for (const link of broken) this.broken.add(link);
    this.dying = undefined;
  }

  allows(kind: FaultKind): boolean {
    return this.used[kind] < boundOf(this.bounds, kind);
  }

  isDown(site: Site, member: number): boolean {
    return this.down.some((it) => it.site === site && it.member === member);
  }

  /** Asks the schedule whether there is a fault of this kind here, if the bound allows one. */
  strikes(kind: FaultKind): boolean {
    if (!this.allows(kind) || this.system.choices.pick(2, aboutFault) === 0) return false;
    this.used[kind]++;
    return true;
  }

  /** Whether the item comes once more. */
  repeats(item: Value, span: Span): boolean {
    if (!this.strikes("repeats")) return false;
    const { log, running } = this.system;
    if (!running.clock.isTick)
      log.begin(`an item is repeated at ${nameOfMember(running.clock.site, running.member)}`);
    log.note({ span, verb: "repeats", items: [item] });
    return true;
  }

  /** Whether a message reaches its recipient. One for the test has none. */
  lets(channel: Channel, sender: Member, recipient: Member | undefined, item: Value): boolean {
    if (!this.system.isSimulated) return true;
    if (recipient && this.isDown(recipient.site, recipient.member)) return false;
    const fates = this.fatesOf(channel, sender);
    if (fates.length === 1 && this.broken.size === 0) return true;
    const { blueprint, choices, log } = this.system;
    const link = `${blueprint.plan.channels.indexOf(channel)} ${sender.member} ${recipient?.member}`;
    const isCut = this.broken.has(link) || this.dying?.unfinished.has(link);
    const about = this.dying ? "what a crash cuts short" : aboutFault;
    const fate = isCut
      ? undefined
      : fates[fates.length > 1 ? choices.pick(fates.length, about) : 0];
    if (fate === "Arrives" && !this.dying) return true;

    const from = nameOfMember(sender.site, sender.member);
    const to = recipient ? nameOfMember(recipient.site, recipient.member) : "the test";
    if (fate === "Lost") {
      this.used.losses++;
      log.begin(`a message from ${from} to ${to} is lost`);
    } else if (fate === "Breaks") {
      this.used.crashes++;
      this.broken.add(link);
      log.begin(`the link from ${from} to ${to} breaks`);
    } else if (fate === "Crashes") {
      this.beginCrash(sender);
    } else if (!this.dying) {
      log.continue(
        `the link from ${from} to ${to} breaks`,
        `the link from ${from} to ${to} is broken`,
      );
    }
    const event = { span: channel.span, items: [item] };
    if (!this.dying) log.note({ ...event, verb: "loses" });
    else log.note({ ...event, verb: fate === "Arrives" ? "still sends" : "never sends", to });
    if (fate !== "Arrives") this.dying?.unfinished.add(link);
    return fate === "Arrives";
  }

  /** The members that may crash as a move, since someone would be told. */
  get mortals(): Member[] {
    if (!this.allows("crashes")) return [];
    const { channels } = this.system.blueprint.plan;
    return [...new Set(channels.flatMap(({ way }) => way.departuresOf ?? []))]
      .flatMap((site) => this.system.membersOf(site).map((member) => ({ site, member })))
      .filter(({ site, member }) => !this.isDown(site, member));
  }

  crash(member: Member): void {
    this.beginCrash(member);
    this.finishCrash();
  }

  /** A flow's run has ended. If its member was dying, it is down, and its watchers are told. */
  finishCrash(): void {
    if (!this.dying) return;
    const [{ site, member }, { system }] = [this.dying, this];
    this.dying = undefined;
    this.down.push({ site, member });
    for (const channel of system.blueprint.plan.channels) {
      const { departuresOf, to } = channel.way;
      if (departuresOf !== site || !to) continue;
      for (const watcher of system.membersOf(to.site))
        if (!this.isDown(to.site, watcher)) system.deliver(channel, watcher, BigInt(member));
    }
  }

  private beginCrash({ site, member }: Member): void {
    this.used.crashes++;
    this.dying = { site, member, unfinished: new Set() };
    this.system.log.begin(`${nameOfMember(site, member)} crashes`);
  }

  private fatesOf({ way: { policy } }: Channel, { site }: Member): readonly Fate[] {
    const [mayLose, mayCrash] = [this.allows("losses"), this.allows("crashes")];
    return this.system.blueprint.plan.scheduler.fates(
      policy,
      [site.kind === "cluster", this.dying !== undefined],
      [mayLose, this.bounds.losses !== undefined, mayCrash],
    );
  }
}
