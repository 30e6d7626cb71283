/** What burn-ref's own runs of a case's program say of a result. See docs/conform.md. */
import { Failure, LimitReached } from "../base/errors.js";
import { limitTable } from "../base/limits.js";
import { once } from "../base/once.js";
import type { Source } from "../base/source.js";
import { check } from "../oracle/check.js";
import { evaluate, type EvaluateOptions, type Evaluation } from "../oracle/evaluate.js";
import { settledOutcome, type Settled } from "../oracle/explore.js";
import { matchTrace, type Match, type Mismatch } from "../oracle/match.js";
import { inputsOf, type Case } from "./case.js";
import { programOf } from "./project-case.js";

export interface Ruling {
  readonly verdict: Match["verdict"];
  readonly mismatch?: Mismatch;
  readonly notes?: readonly string[];
}

export const stepsOfHearing = 10_000_000;
const briefSearch = { budget: 100, seconds: 2 };
const longSearch = { budget: 2000, seconds: 10 };

export class Hearing {
  private readonly options: EvaluateOptions;
  private readonly source: Source;
  private endOfSearch?: Failure;

  constructor(private readonly given: Case) {
    const { source, ...setting } = programOrManifest(given);
    this.source = source;
    const limits = { steps: stepsOfHearing, ...given.limits };
    this.options = { ...setting, ...inputsOf(given.expected), limits };
  }

  /** The run that `eval` makes. */
  readonly run = once((): Evaluation => evaluate(this.source, this.options));

  /** The flag of a limit that the user chose, if it has ended a run. */
  limitInTheWay(): string | undefined {
    const flags = Object.entries(limitTable)
      .filter(([name]) => name in (this.given.limits ?? {}))
      .map(([, { flag }]) => `\`${flag}\``);
    if (flags.length === 0) return undefined;
    const failure = this.endOfSearch ?? this.run().failure;
    const help = failure instanceof LimitReached ? failure.notes.join() : "";
    return flags.find((flag) => help.includes(flag));
  }

  /** What every schedule gives, if each of them was tried and they agree. */
  readonly certainOutcome = once((): Settled | undefined => {
    const outcome = settledOutcome(this.source, this.options);
    return outcome?.isCertain ? outcome : undefined;
  });

  /** May the program print this and exit so? Gives nothing if burn-ref cannot run it. */
  rule(stdout: string, exit: number): Ruling | undefined {
    const search = (bounds: typeof briefSearch) =>
      check(this.source, {
        ...this.options,
        ...bounds,
        observed: stdout,
        exit,
        strict: true,
      });
    try {
      const brief = search(briefSearch);
      if (brief.verdict !== "undecided") return brief;
      return this.ruleByLanes(stdout, exit) ?? (brief.limit ? search(longSearch) : brief);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.endOfSearch = error;
      return undefined;
    }
  }

  /** Lanes allow at least what the schedules do, and exact ones no more. */
  private ruleByLanes(stdout: string, exit: number): Ruling | undefined {
    const outcome = this.certainOutcome();
    if (!outcome) return undefined;
    if (exit !== outcome.exit) return { verdict: "not allowed" };
    const match = matchTrace(outcome.trace, stdout);
    if (match.verdict === "allowed") return outcome.lanesAreExact ? match : undefined;
    return match.verdict === "not allowed" ? match : undefined;
  }
}

/** burn-ref refuses to run a manifest, and so has no say on a project that it cannot open. */
function programOrManifest(given: Case) {
  try {
    return programOf(given);
  } catch (error) {
    if (error instanceof Failure) return { source: given.source };
    throw error;
  }
}
