/** Walks the schedules of anything that asks `Choices`: all of them, or else a seeded sample. */
import { sampledSchedule, Schedule } from "./schedule.js";

export type Coverage = "exhaustive" | "sampled";

export interface ExploreOptions {
  /** How many schedules to walk in order. A long run counts as several. */
  readonly budget?: number;
  /** How many to sample if those were not all. By default, a twentieth of the budget. */
  readonly samples?: number;
  readonly seed?: number;
}

export interface Visit {
  /** Ends the walk. */
  readonly stop?: boolean;
  /** The run's steps, by which it is charged to the budget. */
  readonly steps?: number;
}

export interface Exploration {
  /** `stopped` if a visit ended the walk. */
  readonly coverage: Coverage | "stopped";
  readonly schedules: number;
}

export const defaultBudget = 10_000;
const fewestSamples = 8;

/** `visit` runs the program from its start. `new Schedule(schedule.picks)` replays that run. */
export function explore(
  visit: (schedule: Schedule) => Visit,
  { budget = defaultBudget, samples = budget / 20, seed = 0 }: ExploreOptions = {},
): Exploration {
  let schedules = 0;
  let next: Schedule | undefined = new Schedule();
  for (let spent = 0; next && (schedules === 0 || spent < budget);) {
    const { stop, steps } = visit(next);
    schedules++;
    if (stop) return { coverage: "stopped", schedules };
    spent += isHopeless(next, budget) ? Infinity : costOf(next, steps);
    next = next.successor();
  }
  if (!next) return { coverage: "exhaustive", schedules };

  for (let sample = 0, spent = 0; sample < fewestSamples || spent < samples; sample++) {
    const schedule = sampledSchedule(seed, sample);
    const { stop, steps } = visit(schedule);
    schedules++;
    if (stop) return { coverage: "stopped", schedules };
    spent += costOf(schedule, steps);
  }
  return { coverage: "sampled", schedules };
}

export function costOf({ picks }: Schedule, steps = 0): number {
  return 1 + Math.floor(picks.length / 100 + steps / 5000);
}

/** The product of the options only estimates the number of schedules, hence the wide margin. */
function isHopeless({ counts }: Schedule, budget: number): boolean {
  return counts.reduce((product, count) => product * count, 1) > 100 * budget;
}
