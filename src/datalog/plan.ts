/** Orders a rule's goals so that each has the values it needs. A rule with no such order is unsafe. */
import { slotsOf, type Clause, type Formula, type Goal, type GoalOf } from "./clause.js";
import type { Query } from "./clause.js";
import { Invalid } from "../base/errors.js";
import { linearOf } from "./linear.js";

export type Bound = ReadonlySet<number>;

export interface Planned {
  readonly goal: Goal;
  /** The slots that have values before this goal. */
  readonly bound: Bound;
}

export function isPremise(goal: Goal): goal is GoalOf<"atom"> {
  return goal.kind === "atom" && !goal.atom.negated;
}

export function isKnown(formula: Formula, bound: Bound): boolean {
  return slotsOf(formula).every((slot) => bound.has(slot));
}

/** `given` has values from the start, and the premise `first`, if any, leads. */
export function plan(clause: Clause, query: Query, given: Bound, first?: Goal): Planned[] {
  const planned: Planned[] = [];
  let waiting = query.goals;
  let bound = given;
  for (let goal = first ?? choose(waiting, bound); goal; goal = choose(waiting, bound)) {
    planned.push({ goal, bound });
    waiting = waiting.toSpliced(waiting.indexOf(goal), 1);
    bound = new Set([...bound, ...termsOf(goal).flatMap(slotsOf)]);
  }
  const needed = [...query.outputs.flatMap(slotsOf), ...waiting.flatMap(slotsNeededBy)];
  const unbound = needed.filter((slot) => !bound.has(slot));
  if (unbound.length > 0) throw unsafe(clause, unbound);
  return planned;
}

/**
 * Tests come as early as they can. Host calls may have effects, so they wait for every premise,
 * and what is written after a call stays after it. Of the premises, one with a known argument leads.
 */
function choose(waiting: readonly Goal[], bound: Bound): Goal | undefined {
  const ready = (goal: Goal) => !isPremise(goal) && isReady(goal, bound);
  const firstCall = waiting.findIndex(({ kind }) => kind === "call" || kind === "generator");
  const premises = waiting.filter(isPremise);
  const beforeCalls = firstCall < 0 ? waiting : waiting.slice(0, firstCall);
  // Enumerating an interval is a last resort: a premise may yet bind its result.
  const isEager = (goal: Goal) => goal.kind !== "interval" || isKnown(goal.result, bound);
  return (
    beforeCalls.find((goal) => ready(goal) && isEager(goal)) ??
    premises.find(({ args }) => args.some((arg) => arg.kind === "slot" && bound.has(arg.slot))) ??
    premises.at(0) ??
    waiting.find(ready)
  );
}

function isReady(goal: Goal, bound: Bound): boolean {
  if (goal.kind !== "equation") return slotsNeededBy(goal).every((slot) => bound.has(slot));
  const solves = (known: Formula, other: Formula) =>
    isKnown(known, bound) &&
    (other.kind !== "arithmetic" || isKnown(other, bound) || linearOf(other) !== undefined);
  return solves(goal.left, goal.right) || solves(goal.right, goal.left);
}

function slotsNeededBy(goal: Goal): number[] {
  const slots = (goal.kind === "equation" ? termsOf(goal) : goal.args).flatMap(slotsOf);
  return goal.kind === "atom" ? slots.filter((slot) => !goal.ignored.includes(slot)) : slots;
}

function termsOf(goal: Goal): readonly Formula[] {
  if (goal.kind === "equation") return [goal.left, goal.right];
  return "result" in goal ? [goal.result] : goal.args;
}

function unsafe({ rule, variables }: Clause, unbound: readonly number[]): Invalid {
  const variable = unbound.map((slot) => variables[slot]).find((written) => written !== undefined);
  return new Invalid(`nothing gives \`${variable?.name}\` a value`, variable?.span ?? rule.span, [
    "help: a variable must occur in a positive atom, or on one side of `=` with the other known",
  ]);
}
