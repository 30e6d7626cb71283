/** What a bound is given: one operator's inputs and functions, tick after tick. */
import type { Value } from "../../rust/runtime/value.js";
import type { Operator } from "../operators.js";
import type { NodeHost } from "../running/builtins.js";
import type { Batch } from "./items.js";
import type { RoughRun } from "./run.js";

/** Names the host's function that evaluates the arguments which last for one tick. */
export const makesArguments = "make arguments";

export interface RoughOperator {
  readonly operator: Operator;
  readonly rough: RoughRun;
  readonly host: NodeHost;
  isFirstTick(): boolean;
  /** This tick's items on each input, in the order of the ports. */
  inputs(): readonly Batch[];
  /** This tick's items on the input with this role. */
  now(role?: string): Batch;
  /** Those that it remembers. If it can be cut short, none of them is sure. */
  taken(role?: string): Batch;
  /** What it took in each earlier tick. */
  past(role?: string): Batch[];
  /** Runs some of the operator's code, which must have no effect. */
  pure<T>(call: () => T): T;
  /** Says what `#name` could see. `one` is called for each reader's call, and may pick. */
  share(one: () => Value): void;
}

/** Is called once for an operator. What it gives is called in each tick, for the output. */
export type Bound = (node: RoughOperator) => () => Batch;

/** Whether a relation of the operator's page lasts from tick to tick. */
export function keeps({ operator }: RoughOperator, relation: string): boolean {
  return operator.rules.declarations.some((it) => it.kind === "keep" && it.relation === relation);
}

/** Calls one of the functions that the operator's page names. */
export function call(node: RoughOperator, name: string, ...args: Value[]): Value {
  const callee = node.host.functions.get(name) ?? node.rough.giveUp(`a call of ${name}`);
  return callee(...args) as Value;
}
