/** Decides which schedules a test's body runs under, and gives the verdict. */
import { LimitReached } from "../../base/errors.js";
import type { Run } from "../../world/run.js";
import { Schedule } from "../../world/schedule.js";
import { Past } from "../sampling/past.js";
import { Sampler } from "../sampling/sampler.js";
import { exhaust, fuzz } from "../sampling/strategy.js";
import { reducedWalk } from "../search/reduced.js";
import { attemptOf, type Attempt } from "./attempt.js";
import { remarksOnBounds } from "./bounds.js";
import { boundsOf, replayOf, reportOf } from "./replay.js";
import { shrink } from "./shrink.js";
import type { Blueprint } from "./blueprint.js";
import { systemOf, type Simulation } from "./system.js";
import { timerBounds } from "./timers.js";

/** About half a minute of small schedules. */
export const simulatorBudget = 50_000;

/** The verdict is already known by then, so the search for a shorter failure gets less. */
const shorteningBudget = 1000;

const afterOthers = "this schedule fails only after others have run, so it cannot be replayed:";

declare module "../../world/run.js" {
  interface Run {
    /** How many searches have started. A printed schedule names its search by number. */
    searches?: number;
  }
}

export interface Search {
  readonly mode: Simulation["mode"];
  /** How many iterations `fuzz` asks for. */
  readonly iterations?: number;
  /** Whether the program reads the number of schedules. */
  readonly isCounted?: boolean;
}

/** Gives the number of schedules. */
export function simulate(blueprint: Blueprint, body: () => void, run: Run, search: Search) {
  return Past.keptDuring((past) => judge(blueprint, body, run, search, past));
}

function judge(blueprint: Blueprint, body: () => void, run: Run, search: Search, past: Past) {
  const { mode, iterations } = search;
  const {
    budget = simulatorBudget,
    replay,
    helping,
    shouldPanic,
    onSearch,
    onRemark,
  } = run.simulation ?? {};
  onSearch?.();
  const index = run.searches ?? 0;
  run.searches = index + 1;

  const subject = { blueprint, body, run, mode };
  const attempt = attemptOf(subject);

  const only = replayOf(replay, index) ?? (mode === "deterministic" ? new Schedule() : undefined);
  if (only) {
    const failed = attempt(only);
    if (failed) throw reportOf(failed, index, "the schedule:");
    if (mode !== "deterministic") onRemark?.("note: only the schedule that was asked for ran");
    else for (const it of remarksOnBounds(blueprint.plan, boundsOf(run), true)) onRemark?.(it);
    return 1;
  }

  if (iterations === 0) return (onRemark?.("note: `fuzz` was asked for no iterations"), 0);
  const sampler = new Sampler(attempt, run, index, iterations === undefined ? past : undefined);
  if (helping?.offer.search === index) sampler.help(helping);
  const walk = reducedWalk(subject, search.isCounted ?? false);
  const {
    schedules,
    samples,
    failed,
    isComplete,
    notes = [],
  } = iterations === undefined ? exhaust(walk, budget, sampler) : fuzz(iterations, sampler);
  if (failed && run.catchers && mode === "exhaustive") {
    // The test goes on, and can see that the real simulator runs a failure again for its log.
    const report = reportOf(failed, index, "a failing schedule:");
    const again = attempt(replayOf(report.replay, index) ?? new Schedule());
    throw again ? reportOf(again, index, "a failing schedule:") : report;
  }
  if (failed && shouldPanic) throw reportOf(failed, index, "a failing schedule:");
  if (failed) {
    const afresh: Attempt = (...args) => past.visit(() => attempt(...args));
    const most = Math.min(budget, shorteningBudget);
    const { shortest, isSure, failsAlone } = shrink(failed, afresh, run, most);
    if (!failsAlone) throw reportOf(failed, index, afterOthers, false);
    const heading = `${isSure ? "a" : "of those tried, the"} shortest failing schedule:`;
    throw reportOf(shortest, index, heading);
  }
  if (systemOf(run).timers.length > 0) onRemark?.(timerBounds);
  for (const it of remarksOnBounds(blueprint.plan, boundsOf(run), false)) onRemark?.(it);
  if (isComplete) return schedules;
  const share = sampler.estimate.describe(schedules).map((it) => `note: ${it}`);
  if (iterations === undefined) {
    throw new LimitReached(`${schedules} schedules passed, but there are more`, undefined, [
      `note: ${schedules - samples} were walked in order, and ${samples} were drawn at random`,
      ...notes,
      ...share,
      "help: raise the limit with `--max-schedules`, or take a sample with `fuzz`",
    ]);
  }
  onRemark?.(`note: \`fuzz\` ran ${schedules} schedules, which are only a sample`);
  for (const note of share) onRemark?.(note);
  return schedules;
}
