/** The timers of a simulation, which fire when the schedule says. See spec/hydro/timers.md. */
import type { Span } from "../../base/source.js";
import type { Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import type { Spot } from "../plan/plan.js";
import type { Member } from "./faults.js";
import { briefPlaceOf, nameOfMember } from "./log.js";
import { Mailbox } from "./mailbox.js";

/** How often in one schedule a timer fires although something else could happen. */
const earlyBeats = 2;

/** How often in a row a timer fires, with the test hearing nothing, before all counts as quiet. */
const idleBeats = 5;

export const timerBounds =
  `note: each timer fired at most ${earlyBeats} times ahead of other work, ` +
  `and ${idleBeats} times in a row while the test waited`;

export class Timer extends Mailbox {
  beats = 0;
  earlyBeatsLeft = earlyBeats;
  idleBeatsLeft = idleBeats;

  constructor(
    readonly span: Span,
    readonly owner: Member,
    private readonly instantOf: (beat: number) => Value,
    run: Run,
  ) {
    super(run);
  }

  fire(when: "early" | "idle"): void {
    this[`${when}BeatsLeft`]--;
    this.put(this.instantOf(this.beats++));
  }

  /** The test has sent or received. */
  renew(): void {
    this.idleBeatsLeft = idleBeats;
  }
}

/** One member's copy of a `timeout`. It gives `false` each time that it expires while all is idle. */
export class Timeout extends Mailbox {
  /** Whether it has heard an item, and not expired since. */
  isSet = false;
  /** How many idle beats of the timers there have been since that item. */
  silence = 0;
  idleBeatsLeft = idleBeats;

  constructor(
    readonly spot: Spot,
    readonly owner: Member,
    run: Run,
  ) {
    super(run);
  }

  get name(): string {
    const { site, member } = this.owner;
    return `the timeout of ${briefPlaceOf(this.spot.span)} at ${nameOfMember(site, member)}`;
  }

  expire(): void {
    this.isSet = false;
    this.idleBeatsLeft--;
    this.put(false);
  }

  renew(): void {
    this.idleBeatsLeft = idleBeats;
  }
}
