import type { Bindings } from "./pattern.js";
import type { Fact } from "./relation.js";

/** Moves to a goal's next solution, if it has one more. */
export type Alternatives = () => boolean;

/** Finds a goal's first solution. A goal that may have others offers them to the search. */
export type Step = (search: Search) => boolean;

/** The steps of a body, and how many slots and positive atoms they fill. */
export interface Procedure {
  readonly steps: readonly Step[];
  readonly slots: number;
  readonly premises: number;
}

interface Choice {
  readonly resumeAt: number;
  readonly next: Alternatives;
  readonly earlier: Choice | undefined;
}

/** A backtracking search for the solutions of a rule's body, which can pause after each. */
export class Search {
  /** Premises may have arrived no later than this. */
  declare horizon: number;
  /** The fact that the first step matches, if a new fact set this search off. */
  declare trigger: Fact | undefined;
  declare readonly bindings: Bindings;
  /** The fact that each positive atom has matched, in the order written. */
  declare readonly premises: Fact[];
  declare private readonly steps: readonly Step[];
  declare private choice: Choice | undefined;
  /** The step that is running, or -1 before the first. */
  declare private at: number;

  constructor(
    procedure: Procedure,
    horizon = Infinity,
    trigger?: Fact,
    bindings: Bindings = new Array(procedure.slots),
    premises: Fact[] = new Array(procedure.premises),
  ) {
    this.horizon = horizon;
    this.trigger = trigger;
    this.bindings = bindings;
    this.premises = premises;
    this.steps = procedure.steps;
    this.choice = undefined;
    this.at = -1;
  }

  /** Begins again, once it is exhausted. No step reads a slot before one has filled it. */
  restart(horizon: number, trigger: Fact | undefined): this {
    this.horizon = horizon;
    this.trigger = trigger;
    this.at = -1;
    return this;
  }

  follows({ steps }: Procedure): boolean {
    return steps === this.steps;
  }

  get isExhausted(): boolean {
    return this.at >= 0 && this.choice === undefined;
  }

  /** Leaves the next solution in `bindings`. */
  next(): boolean {
    const { steps } = this;
    if (this.at < 0) this.at = 0;
    else if (!this.backtrack()) return false;
    while (this.at < steps.length) {
      if (steps[this.at](this)) this.at++;
      else if (!this.backtrack()) return false;
    }
    return true;
  }

  /** Takes the first of the running step's solutions, and keeps the rest for later. */
  offer(next: Alternatives): boolean {
    if (!next()) return false;
    this.choice = { resumeAt: this.at + 1, next, earlier: this.choice };
    return true;
  }

  private backtrack(): boolean {
    for (; this.choice; this.choice = this.choice.earlier) {
      if (!this.choice.next()) continue;
      this.at = this.choice.resumeAt;
      return true;
    }
    return false;
  }
}
