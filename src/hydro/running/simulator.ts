/** Runs a test's body under every schedule, and finds the shortest one that fails. */
import { Failure, LimitReached, Panic } from "../../base/errors.js";
import type { Run } from "../../world/run.js";
import { Schedule } from "../../world/schedule.js";
import { explore } from "../../world/search.js";
import { showSteps, type ScheduleStep } from "./log.js";
import { System, systemOf, type Blueprint, type Simulation } from "./system.js";
import { timerBounds } from "./timers.js";

/** A panic, with the schedule that leads to it. */
export class FailingSchedule extends Panic {
  constructor(
    { message, span, notes }: Panic,
    readonly steps: readonly ScheduleStep[],
    /** What `--schedule` takes to run it again. */
    readonly replay: string,
    heading: string,
  ) {
    super(message, span, [...notes, [heading, ...showSteps(steps)].join("\n    ")]);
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

interface Failed {
  readonly panic: Panic;
  readonly system: System | undefined;
  readonly picks: readonly number[];
}

/** Ends a schedule that can no longer be shorter than one that is known to fail. */
class TooLong extends Error {}

/** Ends a schedule with no verdict. It unwinds the test's body, as any panic does. */
export class Discarded extends Panic {}

/** About half a minute of small schedules. */
export const simulatorBudget = 50_000;

/** The verdict is already known by then, so the search for a shorter failure gets less. */
const shorteningBudget = 1000;

/** What a move costs of the budget, as a number of calls. */
const stepsPerMove = 300;

declare module "../../world/run.js" {
  interface Run {
    /** How many searches have started. A printed schedule names its search by number. */
    searches?: number;
  }
}

export interface Search {
  readonly mode: Simulation["mode"];
  /** With these, a search that is cut short passes too. */
  readonly samples?: number;
}

/** Gives the number of schedules. */
export function simulate(blueprint: Blueprint, body: () => void, run: Run, search: Search) {
  const { mode, samples } = search;
  const {
    budget = simulatorBudget,
    replay,
    shouldPanic,
    onSearch,
    onRemark,
  } = run.simulation ?? {};
  onSearch?.();
  const index = run.searches ?? 0;
  run.searches = index + 1;

  function attempt(schedule: Schedule, longest = Infinity): Failed | undefined {
    let system: System | undefined;
    try {
      const onMove = (moves: number) => {
        if (moves > longest) throw new TooLong();
      };
      system = new System(blueprint, schedule, run, { mode, onMove });
      body();
      finishScript(system);
    } catch (error) {
      if (error instanceof Discarded && mode !== "deterministic") return undefined;
      if (error instanceof Panic && system?.hasGoneQuiet && system.timers.length > 0)
        throw outOfBeats(error);
      if (error instanceof Panic) return { panic: error, system, picks: schedule.picks };
      if (!(error instanceof TooLong)) throw error;
    }
  }
  const report = ({ panic, system, picks }: Failed, heading: string) =>
    new FailingSchedule(panic, system?.log.steps ?? [], [index, ...picks].join("."), heading);

  const [wanted, ...picks] = replay?.split(".").map(Number) ?? [];
  if (wanted === index || mode === "deterministic") {
    const failed = attempt(new Replay(wanted === index ? picks : []));
    if (failed) throw report(failed, "the schedule:");
    if (mode !== "deterministic") onRemark?.("note: only the schedule that was asked for ran");
    return 1;
  }

  const options =
    samples === undefined
      ? { budget, isPatient: true }
      : { budget: samples / 2, samples: samples / 2 };
  let failed: Failed | undefined;
  const { coverage, schedules } = explore((schedule) => {
    failed = attempt(schedule);
    return { stop: failed !== undefined, steps: systemOf(run).moves * stepsPerMove };
  }, options);
  if (failed && shouldPanic) throw report(failed, "a failing schedule:");
  if (failed) {
    const { shortest, isSure } = shorten(failed, attempt, run, Math.min(budget, shorteningBudget));
    throw report(shortest, `${isSure ? "a" : "of those tried, the"} shortest failing schedule:`);
  }
  if (systemOf(run).timers.length > 0) onRemark?.(timerBounds);
  if (coverage === "exhaustive") return schedules;
  if (samples === undefined) {
    throw new LimitReached(`${schedules} schedules passed, but there are more`, undefined, [
      "help: raise the limit with `--max-schedules`, or take a sample with `fuzz`",
    ]);
  }
  onRemark?.(`note: \`fuzz\` tried ${schedules} schedules, which are not all`);
  return schedules;
}

/** The decisions that the body left behind are still carried out. */
function finishScript(system: System): void {
  system.stepUntil(() => system.script.isDone);
  if (!system.script.isDone) throw system.script.stuck("a scripted decision");
}

function outOfBeats({ message, span }: Panic): LimitReached {
  return new LimitReached(`the test fails only if the timers stop: ${message}`, span, [
    timerBounds,
  ]);
}

/** Searches again, giving up each schedule that gets as long as the best failure so far. */
function shorten(
  first: Failed,
  attempt: (schedule: Schedule, longest: number) => Failed | undefined,
  run: Run,
  budget: number,
) {
  let shortest = first;
  let isSure = true;
  const length = () => shortest.system?.moves ?? 0;
  if (length() === 0) return { shortest, isSure };
  run.trace.silently(() => {
    const { coverage } = explore(
      (schedule) => {
        shortest = attempt(schedule, length() - 1) ?? shortest;
        return { stop: length() === 0, steps: systemOf(run).moves * stepsPerMove };
      },
      { budget, isPatient: true },
    );
    isSure = coverage !== "sampled";
  });
  return { shortest, isSure };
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
