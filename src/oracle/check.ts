/** May a program print this? See docs/check.md. */
import type { Source } from "../base/source.js";
import type { Trace } from "../world/trace.js";
import type { EvaluateOptions, Evaluation } from "./evaluate.js";
import { explore, fingerprintOf, type Exploration, type ExploreOptions } from "./explore.js";
import { matchTrace, showMismatch, type Match, type Mismatch } from "./match.js";
import { comparisonOf, differsInLineEnds, type Comparison } from "./observed.js";
import { isConclusive, prepare, type Rerunnable } from "./rerun.js";
import { linesOf } from "./stages.js";
import { steer } from "./steering.js";

export interface CheckOptions
  extends Omit<EvaluateOptions, "choices" | "keepTrace">, ExploreOptions {
  /** The standard output in question. Bytes may be in UTF-8 or UTF-16. */
  readonly observed: string | Uint8Array;
  /** The exit status in question. Without it, any will do. */
  readonly exit?: number;
  /** Accuses on no sample, and forgives neither CRLF nor UTF-16 that has no mark. */
  readonly strict?: boolean;
}

export interface Judgement {
  readonly verdict: Match["verdict"];
  /** What the verdict rests on: one schedule that fits, all schedules, or a sample. */
  readonly basis: "witness" | "exhaustive" | "sampled";
  readonly schedules: number;
  /** How the output differs from the schedule that came closest. */
  readonly mismatch?: Mismatch;
  readonly notes: readonly string[];
}

/** Throws the `Failure` of a program that is invalid or unsupported, or that reaches a limit. */
export function check(source: Source, options: CheckOptions): Judgement {
  const program = prepare(source, options);
  const world = program.newWorld();
  const first = program.run(undefined, world);
  if (!isConclusive(first)) throw first.failure;
  const comparison = comparisonOf(source, first, world.bytesOf("stdout"), options);
  const inquiry = new Inquiry(comparison, options);
  const { coverage } = search(program, first, inquiry, options);
  return inquiry.judgement(coverage);
}

function search(
  program: Rerunnable,
  first: Evaluation,
  inquiry: Inquiry,
  options: ExploreOptions,
): Pick<Exploration, "coverage"> {
  if (inquiry.hear(first)) return { coverage: "stopped" };
  // Only flows and their hosts make choices.
  if (first.dialect === "rules" || first.dialect === "burn") return { coverage: "exhaustive" };
  let hasSteered = false;
  return explore((schedule) => {
    const evaluation = program.run(schedule);
    if (inquiry.hearSchedule(evaluation, schedule.forgone)) return { stop: true };
    if (!hasSteered && schedule.picks.length > 0) {
      hasSteered = true;
      steer(program, inquiry.comparison.observed, (steered) => inquiry.reach(steered));
    }
    return { stop: inquiry.isAllowed, steps: evaluation.steps };
  }, options);
}

/** Gathers what the runs show. */
class Inquiry {
  isAllowed = false;
  private schedules = 0;
  private closest: { readonly trace: Trace; readonly mismatch: Mismatch } | undefined;
  /** The exits of runs whose output fits. */
  private readonly otherExits = new Set<number>();
  /** Reasons why some allowed run may have been missed. */
  private readonly doubts = new Set<string>();
  private readonly traces = new Variety();
  private readonly lineBags = new Variety();
  private hasSameLines = false;

  constructor(
    readonly comparison: Comparison,
    private readonly options: CheckOptions,
  ) {}

  /** Says whether the run is a witness. */
  hear(evaluation: Evaluation): boolean {
    return this.reach(evaluation) === Infinity;
  }

  hearSchedule(evaluation: Evaluation, forgone: string | undefined): boolean {
    if (forgone !== undefined) this.doubts.add(`burn-ref does not vary ${forgone}`);
    if (this.hear(evaluation)) return true;
    if (!this.traces.varies) this.traces.add(fingerprintOf(evaluation));
    return false;
  }

  /** How far into the output the run fits. A witness gives `Infinity`. */
  reach(evaluation: Evaluation): number {
    this.schedules++;
    if (!isConclusive(evaluation)) {
      this.doubts.add(`a schedule stopped short: ${evaluation.failure?.message}`);
      return 0;
    }
    const { observed, traceOf } = this.comparison;
    const trace = traceOf(evaluation);
    const match = matchTrace(trace, observed);
    if (match.verdict === "undecided") {
      this.doubts.add("too many lanes share text to try every way of telling them apart");
      return 0;
    }
    if (match.verdict === "allowed") {
      this.isAllowed ||= evaluation.exit === (this.options.exit ?? evaluation.exit);
      if (this.isAllowed) return Infinity;
      this.otherExits.add(evaluation.exit);
    }
    this.countLines(evaluation);
    if (match.verdict === "allowed") return observed.length;
    const { mismatch } = match;
    if (mismatch.offset > (this.closest?.mismatch.offset ?? -1)) this.closest = { trace, mismatch };
    return mismatch.offset;
  }

  judgement(coverage: Exploration["coverage"]): Judgement {
    const { schedules, comparison } = this;
    if (coverage === "stopped") {
      return { verdict: "allowed", basis: "witness", schedules, notes: comparison.notes };
    }
    const isRefuted = coverage === "exhaustive" || (this.samplesAgree && !this.options.strict);
    return {
      verdict: isRefuted && this.doubts.size === 0 ? "not allowed" : "undecided",
      basis: coverage,
      schedules,
      mismatch: this.otherExits.size > 0 ? undefined : this.closest?.mismatch,
      notes: [...this.differences(), ...this.doubts],
    };
  }

  /** Every run gave one trace, or only ever reordered lines that are not the ones observed. */
  private get samplesAgree(): boolean {
    return !this.traces.varies || (!this.lineBags.varies && !this.hasSameLines);
  }

  private countLines({ stdout, exit, failure }: Evaluation): void {
    if (this.lineBags.varies) return;
    const bagOf = (status: number, text: string) => JSON.stringify([status, linesOf(text).sort()]);
    const bag = bagOf(exit, stdout);
    // A run that panicked could have printed other lines first.
    this.hasSameLines ||= failure !== undefined;
    this.hasSameLines ||= bag === bagOf(this.options.exit ?? exit, this.comparison.observed);
    this.lineBags.add(bag);
  }

  private differences(): string[] {
    if (this.otherExits.size > 0) {
      const exits = [...this.otherExits].join(" or ");
      return [`the output fits, but the exit status is then ${exits}, not ${this.options.exit}`];
    }
    const { closest, comparison } = this;
    if (comparison.flaw) return [comparison.flaw];
    return closest && differsInLineEnds(closest.trace, comparison.observed)
      ? ["the output differs only in its line ends"]
      : [];
  }
}

/** Notices whether it is ever given two different texts. */
class Variety {
  varies = false;
  private first: string | undefined;

  add(text: string): void {
    this.varies ||= text !== (this.first ??= text);
  }
}

/** What `burn-ref check` prints. */
export function showJudgement({ verdict, basis, schedules, mismatch, notes }: Judgement): string {
  const grounds = {
    witness: "",
    exhaustive: verdict === "undecided" ? "" : " under any schedule",
    sampled: `: this rests on a sample of ${schedules} schedules, and none of them fits`,
  };
  return [
    `${verdict}${grounds[basis]}\n`,
    mismatch ? showMismatch(mismatch) : "",
    ...notes.map((note) => `note: ${note}\n`),
  ].join("");
}
