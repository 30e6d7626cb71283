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
  }

  /** A loose search is quicker, and allows all that an exact one does. So it goes first. */
  decide(): Finding {
    const loose = this.summary(this.search({ isLoose: true }, this.share(0.6)));
    if (!this.isLoosened) return loose;
    if (loose.result === "absent" && loose.doubts.length === 0) {
      const { deadline } = this.share(0.05);
      const brief = { runs: Math.min(this.whole.runs, this.runs + runsForTheReport), deadline };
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

  private share(part: number): Allowance {
    const [now, { runs, deadline }] = [Date.now(), this.whole];
    return { runs: this.runs + (runs - this.runs) * part, deadline: now + (deadline - now) * part };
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
    const outcome = this.program.follow(run, (data) => run.write(data), checkTime);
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
