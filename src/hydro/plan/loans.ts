/** A collection that closures borrow, and their turns at it. See spec/hydro/references.md. */
import { Native, Slot, unit, type Value } from "../../rust/runtime/value.js";
import type { Step } from "./plan.js";

export class Loan extends Native {
  /** One copy of a flow finishes its tick before another starts, so all can hold their items here. */
  readonly held = new Slot<Value>(unit);
  private writers: readonly Step[] = [];
  private readers: Step[] = [];
  private returning: Step | undefined;

  /** The steps that gather the items, and that pass them on again. */
  open(gathering: Step, returning: Step): void {
    this.writers = [gathering];
    this.returning = returning;
  }

  /** The steps of one method take the next turn. */
  admit(steps: readonly Step[], writes: boolean): void {
    const earlier = writes ? [...this.writers, ...this.readers] : this.writers;
    for (const step of steps) follow(step, earlier);
    if (this.returning) follow(this.returning, steps);
    if (writes) [this.writers, this.readers] = [steps, []];
    else this.readers.push(...steps);
  }
}

function follow(step: Step, earlier: readonly Step[]): void {
  const { follows } = step.clock.plan;
  follows.set(step, [...(follows.get(step) ?? []), ...earlier]);
}

/** One quotation's use of a loan. */
export interface Access {
  readonly loan: Loan;
  readonly writes: boolean;
}

/** What `by_ref` and `by_mut` give. */
export class Borrower extends Native {
  constructor(
    /** Puts the collection on loan, if it is not yet. */
    readonly access: () => Access,
    /** The reference that quoted code gets. */
    readonly view: (held: Slot) => Value,
  ) {
    super();
  }
}

/** A method that both reads and writes one loan takes a single turn. */
export function takeTurns(steps: readonly Step[], accesses: readonly Access[]): void {
  for (const loan of new Set(accesses.map((it) => it.loan))) {
    const writes = accesses.some((it) => it.loan === loan && it.writes);
    loan.admit(steps, writes);
  }
}
