/** The timers of a simulation, which fire when the schedule says. See spec/hydro/timers.md. */
import type { Span } from "../../base/source.js";
import type { Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { Mailbox } from "./mailbox.js";

/** How often in one schedule a timer fires although something else could happen. */
const earlyBeats = 2;

/** How often in a row a timer fires, with the test hearing nothing, before all counts as quiet. */
const idleBeats = 5;

export const timerBounds =
  `note: each timer fired at most ${earlyBeats} times ahead of other work, ` +
  `and ${idleBeats} times in a row while the test waited`;

export class Timer extends Mailbox {
  private beats = 0;
  private early = 0;
  private idle = 0;

  constructor(
    readonly span: Span,
    private readonly instantOf: (beat: number) => Value,
    run: Run,
  ) {
    super(run);
  }

  get mayFireEarly(): boolean {
    return this.early < earlyBeats;
  }

  /** How often it has fired into silence since the test last sent or received. */
  get idleCount(): number {
    return this.idle;
  }

  fire(when: "early" | "idle"): void {
    this[when]++;
    this.put(this.instantOf(this.beats++));
  }

  renew(): void {
    this.idle = 0;
  }
}

/** The timer whose turn it is when nothing else can happen. */
export function nextIdle(timers: readonly Timer[]): Timer | undefined {
  const least = Math.min(idleBeats - 1, ...timers.map(({ idleCount }) => idleCount));
  return timers.find(({ idleCount }) => idleCount === least);
}
