/** A failing schedule as it is reported, and as `--schedule` runs it again. */
import { Failure, Panic } from "../../base/errors.js";
import type { FaultBounds, Run } from "../../world/run.js";
import { Schedule } from "../../world/schedule.js";
import type { Failed } from "./attempt.js";
import { showSteps, type ScheduleStep } from "./log.js";
import { readSchedule, spell, type Spelled } from "./spelling.js";
import type { System } from "./system.js";

declare module "../../world/run.js" {
  interface Run {
    /** Whether values are being formatted for a report, and not by the program. */
    isShowingSchedule?: boolean;
  }
}

/** A panic, with the schedule that leads to it. */
export class FailingSchedule extends Panic {
  constructor(
    { message, span, notes, payload }: Panic,
    readonly steps: readonly ScheduleStep[],
    /** What `--schedule` takes to run it again. */
    readonly replay: string,
    heading: string,
    /** If not, it passes under `--schedule`, since it needs what earlier schedules left behind. */
    readonly failsAlone: boolean,
  ) {
    super(message, span, [...notes, [heading, ...showSteps(steps)].join("\n    ")], payload);
  }
}

/** The schedule to replay takes an option that the test does not have. That is wrong usage. */
export class ForeignSchedule extends Failure {
  readonly exit = 64;

  constructor(reason = "is not one of this test's") {
    super(`the \`--schedule\` ${reason}`, undefined, [
      "help: a schedule fits only the test that reported it, while its program is unchanged",
    ]);
  }
}

/** `search` says which of the test's searches found it, counting from 0. */
export function reportOf(
  { panic, system, picks }: Failed,
  search: number,
  heading: string,
  failsAlone = true,
) {
  const replay = spell({ bounds: system?.faults.bounds ?? {}, search, picks });
  return new FailingSchedule(panic, system ? stepsOf(system) : [], replay, heading, failsAlone);
}

function stepsOf({ log, run }: System): ScheduleStep[] {
  run.isShowingSchedule = true;
  try {
    return log.steps;
  } finally {
    run.isShowingSchedule = false;
  }
}

/** The schedule that `printed` spells, if it is one of this search's. */
export function replayOf(printed: string | undefined, search: number): Schedule | undefined {
  const wanted = printed === undefined ? undefined : scheduleIn(printed);
  return wanted?.search === search ? new Replay(wanted.picks) : undefined;
}

export function scheduleIn(printed: string): Spelled {
  const read = readSchedule(printed);
  if (typeof read === "string") throw new ForeignSchedule(read);
  return read;
}

/** A schedule means what it did only under the bounds that it was found with. */
export function boundsOf({ simulation }: Run): FaultBounds {
  const { replay, bounds = {} } = simulation ?? {};
  return replay === undefined ? bounds : scheduleIn(replay).bounds;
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
