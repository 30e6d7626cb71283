/**
 * The time that timers go by, and the one place where a Rust program waits on the world. Short
 * spells of work take no time here, so that our slowness does not reorder a program's timers. Where
 * a compiled program's speed could reorder them, `check` is told that not all was tried.
 */
import type { Run } from "../../world/run.js";
import type { Inbox } from "../../world/world.js";

const longSpell = 50_000_000n;
/** The most that we take one step of a compiled program to last. */
const longestStep = 1000n;
/** tokio rounds a deadline up to a millisecond, and may then sleep for another. */
const lateness = 2_000_000n;

export class Clock {
  /** In nanoseconds. */
  private time = 0n;
  /** The world's time when this spell of work began. */
  private spellStart: bigint;
  /** What conditions have asked about in vain, and so what is worth waiting for. */
  private readonly inboxes = new Set<Inbox<unknown>>();
  private readonly deadlines = new Set<bigint>();
  /** How many timers have ended a wait. */
  private alarms = 0n;
  private stepsAtWaking = 0;
  /** The count of alarms and of steps when each deadline to come was set. */
  private readonly origins = new Map<bigint, { alarms: bigint; steps: number }>();

  constructor(private readonly run: Run) {
    this.spellStart = run.world.now();
  }

  after(nanos: bigint): bigint {
    this.countLongSpell();
    this.spellStart = this.run.world.now();
    const deadline = this.time + nanos;
    if (!this.origins.has(deadline))
      this.origins.set(deadline, { alarms: this.alarms, steps: this.steps });
    return deadline;
  }

  hasReached(deadline: bigint): boolean {
    if (this.time >= deadline) {
      this.origins.delete(deadline);
      return true;
    }
    this.deadlines.add(deadline);
    const since = Math.max(this.stepsAtWaking, this.origins.get(deadline)?.steps ?? 0);
    if (BigInt(this.steps - since) * longestStep >= deadline - this.time)
      this.run.choices.forgo?.("whether a timer fires while the program is busy");
    return false;
  }

  hasMail(inbox: Inbox<unknown>): boolean {
    if (inbox.ready()) return true;
    this.inboxes.add(inbox);
    return false;
  }

  countLongSpell(): void {
    const now = this.run.world.now();
    if (now - this.spellStart < longSpell) return;
    this.time += now - this.spellStart;
    this.spellStart = now;
  }

  /** The thread sleeps, so timers come due and no task runs. */
  block(nanos: bigint): void {
    const { world } = this.run;
    this.countLongSpell();
    world.wait([], world.now() + nanos);
    this.time += nanos;
    this.spellStart = world.now();
  }

  /** Waits until the condition may have come to hold. Gives false if it never will. */
  sleep(condition: () => boolean): boolean {
    this.inboxes.clear();
    this.deadlines.clear();
    if (condition()) return true;
    const { inboxes, time } = this;
    const { world } = this.run;
    const [deadline, ...later] = [...this.deadlines].sort((a, b) => Number(a - b));
    const end = deadline === undefined ? undefined : world.now() + deadline - time;
    if (!world.wait([...inboxes], end)) return false;
    const now = world.now();
    const reached = time + now - this.spellStart;
    this.time = deadline !== undefined && deadline < reached ? deadline : reached;
    this.spellStart = now;
    this.stepsAtWaking = this.steps;
    if (this.time === deadline) this.noteAlarm(later);
    return true;
  }

  private get steps(): number {
    return this.run.stepsTaken?.() ?? 0;
  }

  /** Each timer of a chain starts late by as much as those before it have fired late. */
  private noteAlarm(later: readonly bigint[]): void {
    const alarmsAt = (deadline: bigint) => this.origins.get(deadline)?.alarms ?? 0n;
    const mayOvertake = (other: bigint) =>
      other - this.time < (alarmsAt(this.time) - alarmsAt(other)) * lateness;
    if (later.some(mayOvertake)) this.run.choices.forgo?.("which of two close timers fires first");
    this.alarms++;
  }
}
