/** Searches the runs of a Rust program for one that prints an observed text. See spec/order.md. */
import { once } from "../base/once.js";
import { Lessons, printersOf, relearning } from "../flow/search/lessons.js";
import type { Script } from "../flow/search/script.js";
import type { Trace } from "../world/trace.js";
import { Frontier } from "./frontier.js";
import { DeadEnd, LedRun, type Fork, type Trail } from "./lead.js";
import { Mentions } from "./mentions.js";
import type { Mismatch } from "./mismatch.js";
import { isConclusive, type Rerunnable } from "./rerun.js";
import { roughSearch } from "./rough.js";

export interface Question {
  readonly observed: string;
  readonly exit?: number;
  /** The most runs to make. */
  readonly budget: number;
  readonly seconds: number;
}

export interface Finding {
  /** `absent` means that no run fits. It is still undecided if there are `doubts`. */
  readonly result: "found" | "absent" | "out of runs" | "out of time";
  readonly runs: number;
  readonly mismatch?: Mismatch;
  /** The exit statuses of runs that printed the text, but ended in another way. */
  readonly otherExits: readonly number[];
  /** Reasons why a run that fits may have been missed. */
  readonly doubts: readonly string[];
  readonly remark?: string;
}

type Result = Finding["result"];

/** How much of what is left of the runs and the time a search may use. */
interface Allowance {
  readonly runs: number;
  readonly deadline: number;
}

type Way = Pick<Trail, "isLoose" | "script">;

export const looseFault = "the looser search missed this schedule, which is a bug in burn-ref";

class OutOfTime extends Error {}

/** Ends a search that rough runs have made needless. */
class Refuted extends Error {}

/** Most searches end before it is the turn of rough runs, and say more of what is wrong. */
const runsBeforeRough = 50;
const mostRoughRuns = 300;
/** How long a search goes on toward the line that rough runs have refused, in case it stops earlier. */
const runsAfterRough = 200;

/** How many runs may go to finding the first line that is wrong, once the verdict is known. */
const runsForTheReport = 50;

/** `trace` is that of `eval`'s run, which shows some of the operators that print. */
export function search(program: Rerunnable, trace: Trace, question: Question): Finding {
  return new Search(program, trace, question).decide();
}

class Search {
  /** A loose run takes a send for less than an exact one does, so each kind learns for itself. */
  private readonly lessons: { readonly loose: Lessons; readonly exact: Lessons };
  private readonly mentions: () => Mentions;
  private readonly whole: Allowance;
  /** When the search has used this, it is the turn of rough runs. */
  private readonly beforeRough: Allowance;
  private runs = 0;
  private frontier: Frontier;
  private otherExits = new Set<number>();
  private doubts = new Set<string>();
  private witness: LedRun | undefined;

  constructor(
    private readonly program: Rerunnable,
    trace: Trace,
    private readonly question: Question,
  ) {
    const printers = printersOf(trace);
    const loose = new Lessons(printers, program.isPlain);
    this.lessons = { loose, exact: new Lessons(printers, program.isPlain, loose.names) };
    this.mentions = once(() => new Mentions(question.observed));
    this.frontier = new Frontier(question.observed);
    this.whole = { runs: question.budget, deadline: Date.now() + question.seconds * 1000 };
    this.beforeRough = this.share(0.25, runsBeforeRough);
  }

  decide(): Finding {
    try {
      const finding = this.looseThenExact();
      const { result, doubts } = finding;
      const isSettled = result === "found" || (result === "absent" && doubts.length === 0);
      if (isSettled || this.rough().result !== "refuted") return { ...finding, runs: this.runs };
    } catch (error) {
      if (!(error instanceof Refuted)) throw error;
    }
    const refusal = { ...this.summary("absent"), otherExits: [], doubts: [] };
    if (this.hasReachedRough) return refusal;
    return {
      ...refusal,
      mismatch: this.rough().mismatch,
      remark: "an earlier line may be wrong too",
    };
  }

  private readonly rough = once(() => {
    const { runs, deadline } = this.share(0.4);
    const allowance = { runs: Math.min(runs - this.runs, mostRoughRuns), deadline };
    const finding = roughSearch(this.program, this.question.observed, allowance);
    this.runs += finding.runs;
    return { ...finding, grace: this.share(0.1, runsAfterRough) };
  });

  private get hasReachedRough(): boolean {
    return this.frontier.mismatch?.line === this.rough().mismatch?.line;
  }

  private get isRefuted(): boolean {
    if (!this.hasUsed(this.beforeRough) || this.rough().result !== "refuted") return false;
    return this.hasReachedRough || this.hasUsed(this.rough().grace);
  }

  private hasUsed({ runs, deadline }: Allowance): boolean {
    return this.runs >= runs || Date.now() > deadline;
  }

  /** A loose search is quicker, and allows all that an exact one does. So it goes first. */
  private looseThenExact(): Finding {
    const loose = this.summary(this.search({ isLoose: true }, this.share(0.6)));
    if (!this.isLoosened) return loose;
    if (loose.result === "absent" && loose.doubts.length === 0) {
      const brief = { ...this.share(1, runsForTheReport), deadline: this.share(0.05).deadline };
      const exact = this.search({ isLoose: false }, brief);
      if (exact === "found") return { ...this.summary(exact), remark: looseFault };
      return exact === "absent" ? this.summary(exact) : loose;
    }
    const script: Script | undefined = this.witness?.sightings?.script();
    if (script && this.search({ isLoose: false, script }, this.share(0.2)) === "found") {
      return this.summary("found");
    }
    return this.summary(this.search({ isLoose: false }, this.whole));
  }

  /** Whether a loose plan differs from the exact one. */
  private get isLoosened(): boolean {
    const { all, outlivesPanic } = this.lessons.loose;
    const mode = { hears: true, isLoose: true, outlivesPanic };
    return all.some(
      (flow) => flow.habits.sends.size > 0 || flow.plan(mode).nodes.some(({ settles }) => settles),
    );
  }

  private share(part: number, mostRuns = Infinity): Allowance {
    const [now, { runs, deadline }] = [Date.now(), this.whole];
    return {
      runs: this.runs + Math.min((runs - this.runs) * part, mostRuns),
      deadline: now + (deadline - now) * part,
    };
  }

  private summary(result: Result): Finding {
    const { runs, frontier, otherExits, doubts } = this;
    return {
      result,
      runs,
      mismatch: frontier.mismatch,
      otherExits: [...otherExits],
      doubts: [...doubts],
    };
  }

  /** A hasty search finds most witnesses, and does not get lost in the orders of a long fold. */
  private search(way: Way, allowance: Allowance): Result {
    const { observed } = this.question;
    const lessons = way.isLoose ? this.lessons.loose : this.lessons.exact;
    return relearning(() => {
      [this.otherExits, this.doubts, this.witness] = [new Set(), new Set(), undefined];
      const frontier = (this.frontier = new Frontier(observed));
      const shared = { ...way, observed, frontier, lessons, mentions: this.mentions };
      const walk = (isHasty: boolean) =>
        this.walk(
          { ...shared, isHasty, forks: [], memos: new Map(), visited: new Set() },
          allowance,
        );
      const { result, hasSkipped } = walk(true);
      return result === "absent" && hasSkipped ? walk(false).result : result;
    });
  }

  /** Depth first. Each run starts from the beginning, since a run's state cannot be copied. */
  private walk(trail: Trail, allowance: Allowance): { result: Result; hasSkipped?: boolean } {
    let hasSkipped = false;
    do {
      // With nothing loosened there is no second search to save anything for.
      const { runs, deadline } = trail.isLoose && !this.isLoosened ? this.whole : allowance;
      if (this.isRefuted) throw new Refuted();
      if (this.runs >= runs) return { result: "out of runs" };
      const run = new LedRun(trail);
      try {
        if (this.fits(run, deadline)) {
          this.witness = run;
          return { result: "found" };
        }
      } catch (error) {
        if (error instanceof OutOfTime) return { result: "out of time" };
        if (!(error instanceof DeadEnd)) throw error;
      }
      if (run.forgone !== undefined) this.doubts.add(`burn-ref does not vary ${run.forgone}`);
      hasSkipped ||= run.hasSkipped;
    } while (advance(trail.forks));
    return { result: "absent", hasSkipped };
  }

  private fits(run: LedRun, deadline: number): boolean {
    const checkTime = () => {
      if (Date.now() > deadline) throw new OutOfTime();
    };
    checkTime();
    this.runs++;
    const outcome = this.program.follow(run, (data) => run.write(data), checkTime, run);
    if (!isConclusive(outcome)) {
      this.doubts.add(`a schedule stopped short: ${outcome.failure?.message}`);
      return false;
    }
    if (run.offset < run.observed.length) {
      run.miss("", run.speaker);
      return false;
    }
    const { exit = outcome.exit } = this.question;
    if (run.supposed !== undefined) {
      if (exit === outcome.exit) this.doubts.add(`burn-ref cannot tell whether ${run.supposed}`);
      return false;
    }
    if (exit !== outcome.exit) this.otherExits.add(outcome.exit);
    return exit === outcome.exit;
  }
}

/** Moves to the next list of options in depth-first order, if there is one. */
function advance(forks: Fork[]): boolean {
  while (forks.at(-1)?.isLast) forks.pop();
  const last = forks.pop();
  if (last) forks.push({ taken: last.taken + 1, isLast: false });
  return last !== undefined;
}
