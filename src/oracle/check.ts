/** May a program print this? See docs/check.md. */
import { TimeUp, withinTime } from "../base/limits.js";
import { placeOf, type Source } from "../base/source.js";
import type { EvaluateOptions, Evaluation } from "./evaluate.js";
import type { ExploreOptions } from "./explore.js";
import { matchTrace, showMismatch, type Match, type Mismatch } from "./match.js";
import { comparisonOf, differsInLineEnds, type Comparison } from "./observed.js";
import { isConclusive, prepare } from "./rerun.js";
import { search, type Finding, type Question } from "./search.js";

export interface CheckOptions
  extends Omit<EvaluateOptions, "choices" | "keepTrace">, ExploreOptions {
  /** The standard output in question. Bytes may be in UTF-8 or UTF-16. */
  readonly observed: string | Uint8Array;
  /** The exit status in question. Without it, any will do. */
  readonly exit?: number;
  /** Forgives neither CRLF nor UTF-16 that has no mark. */
  readonly strict?: boolean;
  /** How long the search of the program's schedules may take. */
  readonly seconds?: number;
}

export interface Judgement {
  readonly verdict: Match["verdict"];
  /** What the verdict rests on: one schedule that fits, all schedules, or those there was time for. */
  readonly basis: "witness" | "exhaustive" | "sampled";
  readonly schedules: number;
  /** The first line that no schedule explains. */
  readonly mismatch?: Mismatch;
  readonly notes: readonly string[];
  /** The limit that ended the search, if one did. */
  readonly limit?: "schedules" | "time";
}

export const checkLimits = { budget: 1_000_000, seconds: 20 };

/** Throws the `Failure` of a program that is invalid or unsupported, or that reaches a limit
 * other than time. */
export function check(source: Source, options: CheckOptions): Judgement {
  const { time = Infinity, ...limits } = options.limits ?? {};
  const started = Date.now();
  const { program, world, first } = withinTime(time, () => {
    const program = prepare(source, { ...options, limits });
    const world = program.newWorld();
    return { program, world, first: program.run(undefined, world) };
  });
  if (first.failure instanceof TimeUp) return unfinished(first.failure, time);
  if (!isConclusive(first)) throw first.failure;
  const comparison = comparisonOf(source, first, world.bytesOf("stdout"), options);
  const { exit, budget = checkLimits.budget } = options;
  const seconds = Math.min(time, options.seconds ?? (time < Infinity ? time : checkLimits.seconds));
  const question = { observed: comparison.observed, exit, budget, seconds };
  return judgementOf(findingOf(), question, comparison, first);

  function findingOf(): Finding {
    // Only Rust programs make choices.
    if (first.dialect === "rules" || first.dialect === "burn")
      return compared(first, comparison, exit);
    const isEvals = first.stdout === question.observed && first.exit === (exit ?? first.exit);
    if (isEvals) return { result: "found", runs: 0, otherExits: [], doubts: [] };
    const left = time - (Date.now() - started) / 1000;
    return search(program, first.trace, { ...question, seconds: Math.min(seconds, left) });
  }
}

function unfinished({ span }: TimeUp, seconds: number): Judgement {
  const where = span ? ` at ${placeOf(span)}` : "";
  const notes = [`the program was still running${where} at the time limit of ${seconds} s`];
  return { verdict: "undecided", basis: "sampled", schedules: 0, notes, limit: "time" };
}

function compared(only: Evaluation, { observed, traceOf }: Comparison, exit = only.exit): Finding {
  const match = matchTrace(traceOf(only), observed, { budget: Infinity });
  const finding: Finding = { result: "absent", runs: 0, otherExits: [], doubts: [] };
  if (match.verdict === "not allowed") return { ...finding, mismatch: match.mismatch };
  return exit === only.exit
    ? { ...finding, result: "found" }
    : { ...finding, otherExits: [only.exit] };
}

function judgementOf(
  { result, runs, mismatch, otherExits, doubts, remark }: Finding,
  { exit, budget, seconds }: Question,
  comparison: Comparison,
  first: Evaluation,
): Judgement {
  const schedules = runs + 1;
  if (result === "found") {
    return {
      verdict: "allowed",
      basis: "witness",
      schedules,
      notes: comparison.notes.concat(remark ?? []),
    };
  }
  const notes =
    otherExits.length > 0
      ? [`the output fits, but the exit status is then ${otherExits.join(" or ")}, not ${exit}`]
      : flawsOf(comparison, first);
  const common = { schedules, mismatch: otherExits.length > 0 ? undefined : mismatch };
  if (result === "absent") {
    const verdict = doubts.length > 0 ? "undecided" : "not allowed";
    return { verdict, basis: "exhaustive", ...common, notes: notes.concat(doubts, remark ?? []) };
  }
  const limit = result === "out of time" ? "time" : "schedules";
  const reached = limit === "time" ? `time limit of ${seconds} s` : `limit of ${budget} schedules`;
  const all = [...notes, ...doubts, `the search reached its ${reached}`];
  return { verdict: "undecided", basis: "sampled", ...common, notes: all, limit };
}

function flawsOf({ flaw, observed, traceOf }: Comparison, first: Evaluation): string[] {
  if (flaw) return [flaw];
  const differs = differsInLineEnds(traceOf(first), observed);
  return differs ? ["the output differs only in its line ends"] : [];
}

/** What `burn-ref check` prints. */
export function showJudgement({ verdict, basis, schedules, mismatch, notes }: Judgement): string {
  const grounds = {
    witness: "",
    exhaustive: verdict === "undecided" ? "" : " under any schedule",
    sampled: schedules === 0 ? "" : `: none of ${schedules} schedules fits, but there are more`,
  };
  return [
    `${verdict}${grounds[basis]}\n`,
    mismatch ? showMismatch(mismatch) : "",
    ...notes.map((note) => `note: ${note}\n`),
  ].join("");
}
