/** The plain exhaustive search: every sequence of choices, in order. */
import type { Run } from "../../world/run.js";
import { Schedule } from "../../world/schedule.js";
import { costOf } from "../../world/search.js";
import type { Attempt, Failed } from "./attempt.js";
import { systemOf } from "./system.js";

export interface Walked {
  /** How many ran. */
  readonly schedules: number;
  /** The walk ends at the first. */
  readonly failed?: Failed;
  /** Whether every schedule has passed, or one that stands for it. */
  readonly isComplete: boolean;
  /** What a verdict of `undecided` should say of the walk. */
  readonly notes?: readonly string[];
}

/** `attempt` may throw to end the walk. It may also run other schedules before the one it is given. */
export type Walk = (attempt: Attempt, budget: number, run: Run, pause?: Pause) => Walked;

/** A walk that works for long without `attempt` calls this now and then. It may do what `attempt` may. */
export type Pause = (progress: () => string) => void;

/** What a move costs of the budget, as a number of calls. */
const stepsPerMove = 300;

/** What the schedule that has just run costs of a budget. A long one counts as several. */
export function chargeOf(schedule: Schedule, run: Run): number {
  return costOf(schedule, systemOf(run).moves * stepsPerMove);
}

export const walkAll: Walk = (attempt, budget, run) => {
  let schedules = 0;
  let next: Schedule | undefined = new Schedule();
  for (let spent = 0; next && (schedules === 0 || spent < budget); next = next.successor()) {
    const failed = attempt(next);
    schedules++;
    if (failed) return { schedules, failed, isComplete: false };
    spent += chargeOf(next, run);
  }
  return { schedules, isComplete: !next };
};
