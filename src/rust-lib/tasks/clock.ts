/**
 * The time that timers go by, and the one place where a Rust program waits on the world. Short
 * spells of work take no time here, so that our slowness does not reorder a program's timers.
 */
import type { Inbox, World } from "../../world/world.js";

const longSpell = 50_000_000n;

export class Clock {
  /** In nanoseconds. */
  private time = 0n;
  /** The world's time when this spell of work began. */
  private spellStart: bigint;
  /** What conditions have asked about in vain, and so what is worth waiting for. */
  private readonly inboxes = new Set<Inbox<unknown>>();
  private deadline: bigint | undefined;

  constructor(private readonly world: World) {
    this.spellStart = world.now();
  }

  after(nanos: bigint): bigint {
    this.countLongSpell();
    this.spellStart = this.world.now();
    return this.time + nanos;
  }

  hasReached(deadline: bigint): boolean {
    if (this.time >= deadline) return true;
    if (this.deadline === undefined || deadline < this.deadline) this.deadline = deadline;
    return false;
  }

  hasMail(inbox: Inbox<unknown>): boolean {
    if (inbox.ready()) return true;
    this.inboxes.add(inbox);
    return false;
  }

  countLongSpell(): void {
    const now = this.world.now();
    if (now - this.spellStart < longSpell) return;
    this.time += now - this.spellStart;
    this.spellStart = now;
  }

  /** Waits until the condition may have come to hold. Gives false if it never will. */
  sleep(condition: () => boolean): boolean {
    this.inboxes.clear();
    this.deadline = undefined;
    if (condition()) return true;
    const { world, inboxes, time } = this;
    const deadline = this.deadline as bigint | undefined;
    const end = deadline === undefined ? undefined : world.now() + deadline - time;
    if (!world.wait([...inboxes], end)) return false;
    const now = world.now();
    const reached = time + now - this.spellStart;
    this.time = deadline !== undefined && deadline < reached ? deadline : reached;
    this.spellStart = now;
    return true;
  }
}
