/** Runs a file's `#[test]` functions. A test is `ok` if it passes under some schedule. */
import { Panic, Unsupported, type Failure } from "../base/errors.js";
import { timeUp, withinTime, type Limits } from "../base/limits.js";
import { boundsIn } from "../hydro/running/bounds.js";
import { FailingSchedule, ForeignSchedule, scheduleIn } from "../hydro/running/replay.js";
import { FirstChoices, type Choices } from "../world/choices.js";
import { redirected } from "../world/redirected.js";
import type { Company, FaultBounds, Offer } from "../world/run.js";
import { sampledSchedule } from "../world/schedule.js";
import type { Guide } from "../flow/search/guide.js";
import { watched } from "./rerun.js";
import { ScriptedWorld } from "../world/scripted.js";
import type { World } from "../world/world.js";
import { runOnce, type Outcome } from "./evaluate.js";
import { defaultBudget, exploreRuns, fingerprintOf, type Schedule } from "./explore.js";
import type { Test } from "./load.js";

export type Verdict = "ok" | "FAILED" | "ignored" | "unsupported" | "undecided";

export interface TestResult {
  readonly name: string;
  readonly verdict: Verdict;
  readonly failure?: Failure;
  /** What it printed, if that was captured. */
  readonly output: string;
  /** Lines that qualify the verdict, each starting with `warning:` or `note:`. */
  readonly remarks: readonly string[];
}

export interface TestOptions extends FaultBounds {
  readonly limits?: Partial<Limits>;
  readonly capture: boolean;
  /** Runs the test even if it is marked `#[ignore]`. */
  readonly includeIgnored?: boolean;
  /** How many schedules to walk in a Hydro simulation, or in search of one that passes. */
  readonly budget?: number;
  /** `false` has a Hydro simulation walk every schedule, even one that another stands for. */
  readonly reduction?: boolean;
  /** The one schedule for a Hydro simulation to run, as a failure's report spells it. */
  readonly replay?: string;
  /** Which random schedules a Hydro simulation draws: a whole number below 2³². By default, 0. */
  readonly seed?: number;
}

/** How a test's run stands to other threads: it may ask for their help, or be the help. */
export interface Teamwork extends Company {
  readonly helps?: Offer;
}

export const orderWarning = "warning: relies on unspecified order: it fails under some schedules";

/** A failing schedule of a test that has passed earns only a warning, so it is sought briefly. */
const budgetAfterPass = { budget: 16, samples: 16 };

/** An `exact` filter is a test's full path or its last segment. Any other is a part of the path. */
export function isSelected(
  { name }: Pick<Test, "name">,
  filter: string | undefined,
  exact: boolean,
): boolean {
  if (filter === undefined) return true;
  return exact ? name === filter || name.endsWith(`::${filter}`) : name.includes(filter);
}

/** The limit on time is for all of a test's schedules together. */
export function runTest(
  test: Test,
  world: World,
  options: TestOptions,
  teamwork: Teamwork = {},
): TestResult {
  return withinTime(options.limits?.time, () => {
    const result = runSchedules(test, world, options, teamwork);
    const failure = timeUp();
    return failure ? { ...result, verdict: "undecided", failure, remarks: [] } : result;
  });
}

/** Only the first schedule runs in `world`. The others each get a scripted one. */
function runSchedules(
  test: Test,
  world: World,
  options: TestOptions,
  { helps, ...company }: Teamwork,
): TestResult {
  const { name } = test;
  if (test.ignored && !options.includeIgnored)
    return { name, verdict: "ignored", output: "", remarks: [] };

  const decoder = new TextDecoder();
  let output = "";
  const capturing = redirected(world, (_stream, data) => {
    output += typeof data === "string" ? data : decoder.decode(data, { stream: true });
  });
  const remarks = new Set<string>();
  const onSkip = (what: string) => void remarks.add(`note: skipped ${what}`);
  const choices = new WatchedChoices();
  const { limits, budget, replay } = options;
  let searches = 0;
  const simulation = {
    budget,
    replay,
    seed: options.seed,
    onProgress: company.onProgress,
    bounds: boundsIn(options),
    reduction: options.reduction,
    shouldPanic: test.shouldPanic,
    onSearch: () => void searches++,
    onRemark: (it: string) => void remarks.add(it),
  };
  const warn = (warning: string) => void remarks.add(`note: ${warning}`);
  const settings = { limits, onSkip, simulation, warn };
  const helping = helps && { offer: helps, notes: () => remarks.size + Number(choices.wereOpen) };
  const first = runOnce(test, watched(options.capture ? capturing : world), {
    ...settings,
    simulation: { ...simulation, ...company, helping },
    choices,
  });
  if (helping) return { name, verdict: "ignored", output: "", remarks: [] };
  if (replay !== undefined && missesSearch(replay, first, searches)) {
    return { name, verdict: "undecided", failure: new ForeignSchedule(), output, remarks: [] };
  }
  const rerunOf =
    (replay: string | undefined): Rerun =>
    (choices, guide) =>
      runOnce(test, watched(new ScriptedWorld({ args: world.args })), {
        ...settings,
        simulation: { ...simulation, replay },
        choices,
        guide,
        keepTrace: true,
      });

  const judge = (replay: string | undefined) =>
    judgeSchedules(first, rerunOf(replay), budget ?? defaultBudget, searches > 0);
  /** A schedule that fails in every hash order settles it, with no new search in each order. */
  const convict = () => {
    if (replay !== undefined || !(first.failure instanceof FailingSchedule)) return undefined;
    const before = [...remarks];
    const judgement = judge(first.failure.replay);
    for (const it of remarks) if (!before.includes(it)) remarks.delete(it);
    return judgement.verdict === "FAILED" ? judgement : undefined;
  };
  const { verdict, remark } = choices.wereOpen
    ? (convict() ?? judge(replay))
    : { verdict: verdictOf(first), remark: undefined };
  const failure = verdict === "ok" ? undefined : first.failure;
  return { name, verdict, failure, output, remarks: [...remarks, ...(remark ? [remark] : [])] };
}

/** A schedule says which of the test's searches it is for, counting from 0. */
function missesSearch(replay: string, outcome: Outcome, searches: number): boolean {
  const ranToItsEnd = ["ok", "FAILED"].includes(verdictOf(outcome));
  return ranToItsEnd && scheduleIn(replay).search >= searches;
}

/** The choices that `eval` makes, noting whether there were others. */
class WatchedChoices extends FirstChoices {
  wereOpen = false;

  override pick(): number {
    this.wereOpen = true;
    return 0;
  }

  override permute<T>(items: readonly T[]): readonly T[] {
    this.wereOpen ||= items.length > 1;
    return items;
  }

  override forgo(): void {
    this.wereOpen = true;
  }
}

type Rerun = (choices: Choices, guide?: Guide) => Outcome;

interface Judgement {
  readonly verdict: Verdict;
  readonly remark?: string;
}

function judgeSchedules(
  first: Outcome,
  rerun: Rerun,
  budget: number,
  simulates: boolean,
): Judgement {
  const verdict = verdictOf(first);
  if (verdict === "ok" && simulates) return sampleOnce(rerun);
  if (verdict !== "ok" && verdict !== "FAILED") return { verdict };
  if (verdictOf(rerun(new FirstChoices())) !== verdict) {
    const remark = "note: it needs the real world, so only one schedule was tried";
    return { verdict: verdict === "ok" ? "ok" : "undecided", remark };
  }
  return verdict === "ok" ? seekFailure(rerun) : seekPass(rerun, budget, simulates);
}

/** A simulation runs its body many times, so one sample of it already tries many hash orders. */
function sampleOnce(rerun: Rerun): Judgement {
  const fails = (choices: Choices) => verdictOf(rerun(choices)) === "FAILED";
  const reliesOnOrder = fails(sampledSchedule(0, 0)) && !fails(new FirstChoices());
  return { verdict: "ok", remark: reliesOnOrder ? orderWarning : undefined };
}

function seekFailure(rerun: Rerun): Judgement {
  const { coverage } = exploreRuns((schedule, guide) => {
    const outcome = rerun(schedule, guide);
    return { stop: verdictOf(outcome) === "FAILED", steps: outcome.steps };
  }, budgetAfterPass);
  return { verdict: "ok", remark: coverage === "stopped" ? orderWarning : undefined };
}

/**
 * A sample of the schedules convicts no test, since a rare one may pass. A simulation is another
 * matter: it must pass under every schedule, and it has shown one that fails.
 */
function seekPass(rerun: Rerun, budget: number, simulates: boolean): Judgement {
  const endings = new Set<string>();
  let doubt: string | undefined;
  const visit = (schedule: Schedule, guide: Guide) => {
    const outcome = rerun(schedule, guide);
    const verdict = verdictOf(outcome);
    if (endings.size < 2) endings.add(`${fingerprintOf(outcome)} ${outcome.failure?.message}`);
    if (schedule.forgone !== undefined) doubt ??= `no schedule varies ${schedule.forgone}`;
    if (verdict !== "FAILED") doubt ??= `one was not finished: ${outcome.failure?.message}`;
    return { stop: verdict === "ok" || timeUp() !== undefined, steps: outcome.steps };
  };
  const { coverage, schedules } = exploreRuns(visit, { budget });
  if (coverage === "stopped") return { verdict: "ok", remark: orderWarning };
  const tried = `note: it passed under none of ${schedules} schedules`;
  if (doubt !== undefined) return { verdict: "undecided", remark: `${tried}, but ${doubt}` };
  if (coverage === "exhaustive") {
    return { verdict: "FAILED", remark: schedules > 1 ? `${tried}, which are all` : undefined };
  }
  return simulates && endings.size === 1
    ? { verdict: "FAILED", remark: `${tried}, a sample in which it always failed alike` }
    : { verdict: "undecided", remark: `${tried}, but there are more: raise \`--max-schedules\`` };
}

/** A test that met a limit has neither passed nor failed. */
function verdictOf({ exit, failure }: Outcome): Verdict {
  if (!failure) return exit === 0 ? "ok" : "FAILED";
  if (failure instanceof Unsupported) return "unsupported";
  return failure instanceof Panic ? "FAILED" : "undecided";
}

export function exitOfTests(results: readonly Pick<TestResult, "verdict">[]): number {
  const some = (verdict: Verdict) => results.some((result) => result.verdict === verdict);
  return some("FAILED") ? 1 : some("unsupported") ? 69 : some("undecided") ? 2 : 0;
}
