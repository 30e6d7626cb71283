/** A failing schedule as it is reported, and as `--schedule` runs it again. */
import { Failure, Panic } from "../../base/errors.js";
import { Schedule } from "../../world/schedule.js";
import type { Failed } from "./attempt.js";
import { showSteps, type ScheduleStep } from "./log.js";

/** A panic, with the schedule that leads to it. */
export class FailingSchedule extends Panic {
  constructor(
    { message, span, notes, payload }: Panic,
    readonly steps: readonly ScheduleStep[],
    /** What `--schedule` takes to run it again. */
    readonly replay: string,
    heading: string,
  ) {
    super(message, span, [...notes, [heading, ...showSteps(steps)].join("\n    ")], payload);
  }
}

/** The schedule to replay takes an option that the test does not have. That is wrong usage. */
export class ForeignSchedule extends Failure {
  readonly exit = 64;

  constructor() {
    super("the `--schedule` is not one of this test's", undefined, [
      "help: a schedule fits only the test that reported it, while its program is unchanged",
    ]);
  }
}

/** `search` says which of the test's searches found it, counting from 0. */
export function reportOf({ panic, system, picks }: Failed, search: number, heading: string) {
  return new FailingSchedule(panic, system?.log.steps ?? [], [search, ...picks].join("."), heading);
}

/** The schedule that `printed` spells, if it is one of this search's. */
export function replayOf(printed: string | undefined, search: number): Schedule | undefined {
  const [wanted, ...picks] = printed?.split(".").map(Number) ?? [];
  return wanted === search ? new Replay(picks) : undefined;
}

class Replay extends Schedule {
  constructor(private readonly wanted: readonly number[]) {
    super(wanted);
  }

  override pick(count: number): number {
    if (this.wanted[this.picks.length] >= count) throw new ForeignSchedule();
    return super.pick(count);
  }
}
