/** What burn-ref's own runs of a case's program say of a result. See docs/conform.md. */
import { Failure } from "../base/errors.js";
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

const briefSearch = { budget: 100, seconds: 2 };
const longSearch = { budget: 2000, seconds: 10 };

export class Hearing {
  private readonly options: EvaluateOptions;
  private readonly source: Source;

  constructor(given: Case) {
    const { source, ...setting } = programOrManifest(given);
    this.source = source;
    this.options = {
      ...setting,
      ...inputsOf(given.expected),
      limits: { steps: 10_000_000, ...given.limits },
    };
  }

  /** The run that `eval` makes. */
  readonly run = once((): Evaluation => evaluate(this.source, this.options));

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
      if (error instanceof Failure) return undefined;
      throw error;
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
