import type { Bindings } from "./pattern.js";
import type { Fact } from "./relation.js";

/** Moves to a goal's next solution, if it has one more. */
export type Alternatives = () => boolean;

/** A goal either holds or fails at once, or has alternatives to try. */
export type Step = (search: Search) => boolean | Alternatives;

/** A backtracking search for the solutions of a rule's body, which can pause after each. */
export class Search {
  /** The fact that each positive atom has matched, in the order written. */
  readonly premises: Fact[] = [];
  private readonly open: { readonly resumeAt: number; readonly next: Alternatives }[] = [];
  private started = false;

  constructor(
    private readonly steps: readonly Step[],
    /** Premises may have arrived no later than this. */
    readonly horizon = Infinity,
    /** The fact that the first step matches, if a new fact set this search off. */
    readonly trigger?: Fact,
    readonly bindings: Bindings = [],
  ) {}

  get isExhausted(): boolean {
    return this.started && this.open.length === 0;
  }

  /** Leaves the next solution in `bindings`. */
  next(): boolean {
    let at = this.started ? this.backtrack() : 0;
    this.started = true;
    while (at !== undefined && at < this.steps.length) {
      const outcome = this.steps[at](this);
      if (typeof outcome === "function") this.open.push({ resumeAt: at + 1, next: outcome });
      at = outcome === true ? at + 1 : this.backtrack();
    }
    return at !== undefined;
  }

  private backtrack(): number | undefined {
    for (let choice = this.open.at(-1); choice; choice = this.open.at(-1)) {
      if (choice.next()) return choice.resumeAt;
      this.open.pop();
    }
    return undefined;
  }
}
