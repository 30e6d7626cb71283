import type { Fact } from "./relation.js";
import type { Rule } from "./syntax.js";

/** Puts derivations off, to try orders other than depth first. The fixpoint is the same. */
export interface Scheduler {
  /** The rules whose derivations it takes. */
  readonly held: ReadonlySet<Rule>;
  /** Takes a derivation, to be made by a later call of `conclude`. */
  hold(rule: Rule, premises: readonly Fact[], conclude: () => void): void;
  isHolding(rule: Rule): boolean;
  /** Called when nothing else can move. Concludes one derivation, if any is held. */
  release(): boolean;
  /** Says whether the tick goes on without the derivation in which this was thrown. */
  survives(rule: Rule, error: unknown): boolean;
  /** Such a rule derives nothing more. */
  isStopped(rule: Rule): boolean;
}
