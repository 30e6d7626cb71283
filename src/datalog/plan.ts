/** Orders a rule's goals so that each has the values it needs. A rule with no such order is unsafe. */
import { slotsOfAll, type Clause, type Formula, type Goal, type GoalOf } from "./clause.js";
import type { Pattern, Query } from "./clause.js";
import { Invalid } from "../base/errors.js";
import { linearOf } from "./linear.js";
import type { Path } from "./relation.js";

export type Bound = ReadonlySet<number>;

export interface Planned {
  readonly goal: Goal;
  /** Those of its slots that have values before it. */
  readonly bound: Bound;
  /** The others, which have values after it. */
  readonly fresh: readonly number[];
}

/** How many facts a premise is likely to match, if the terms at these paths are known. */
export type FanOut = (goal: GoalOf<"atom">, paths: readonly Path[]) => number;

export interface Start {
  /** The slots that have values from the start. */
  readonly given?: readonly number[];
  /** The premise that leads. */
  readonly first?: Goal;
  /** With this, the premise that matches least comes next. Without it, the order written counts. */
  readonly fanOut?: FanOut;
}

export function isPremise(goal: Goal): goal is GoalOf<"atom"> {
  return goal.kind === "atom" && !goal.atom.negated;
}

export function isKnown(formula: Formula, bound: Bound): boolean {
  if (formula.kind === "slot") return bound.has(formula.slot);
  return formula.kind === "constant" || formula.args.every((arg) => isKnown(arg, bound));
}

/** The largest parts of an atom's arguments that are known, and where they are. */
export function keyOf(args: readonly Pattern[], bound: Bound): [Path, Pattern][] {
  const key: [Path, Pattern][] = [];
  const visit = (pattern: Pattern, path: Path) => {
    if (isKnown(pattern, bound)) key.push([path, pattern]);
    else if (pattern.kind === "compound") pattern.args.forEach((it, i) => visit(it, [...path, i]));
  };
  args.forEach((arg, column) => visit(arg, [column]));
  return key;
}

/** Throws `Invalid` if the query, or one inside an aggregate of it, is unsafe. */
export function checkSafety(clause: Clause, query: Query = clause, given: number[] = []): void {
  for (const { goal } of plan(clause, query, { given })) {
    if (goal.kind !== "aggregate") continue;
    for (const element of goal.elements) checkSafety(clause, element, slotsOfAll(goal.args));
  }
}

/** The goal of least rank comes next, or the first written of several. A premise's is from 1 to 2. */
const ranks = { filter: -1, eager: 0, linked: 1, unlinked: 2, last: 3, unready: 4 };

interface Waiting {
  readonly goal: Goal;
  readonly slots: readonly number[];
  readonly isCall: boolean;
  rank: number;
}

export function plan(clause: Clause, query: Query, { given, first, fanOut }: Start): Planned[] {
  if (query.goals.length === 0 && slotsOfAll(query.outputs).length === 0) return [];
  const bound = new Set(given);
  const users: Waiting[][] = [];
  const waiting = query.goals.map((goal) => {
    const isCall = goal.kind === "call" || goal.kind === "generator";
    const it = { goal, slots: slotsIn(goal), isCall, rank: rankOf(goal, bound, fanOut) };
    for (const slot of it.slots) (users[slot] ??= []).push(it);
    return it;
  });
  const planned: Planned[] = [];
  for (let at = first ? query.goals.indexOf(first) : choose(waiting); at >= 0;) {
    const [{ goal, slots }] = waiting.splice(at, 1);
    const fresh = slots.filter((slot) => !bound.has(slot));
    planned.push({ goal, bound: new Set(slots.filter((slot) => bound.has(slot))), fresh });
    for (const slot of fresh) bound.add(slot);
    for (const slot of fresh) {
      for (const it of users[slot]) if (it.goal !== goal) it.rank = rankOf(it.goal, bound, fanOut);
    }
    at = choose(waiting);
  }
  const needed = [
    ...slotsOfAll(query.outputs),
    ...waiting.flatMap(({ goal }) => slotsNeededBy(goal)),
  ];
  const unbound = needed.filter((slot) => !bound.has(slot));
  if (unbound.length > 0) throw unsafe(clause, unbound);
  return planned;
}

/** Host calls may have effects, so what is written after a call stays after it. */
function choose(waiting: readonly Waiting[]): number {
  let [best, least, isPastCall] = [-1, ranks.unready, false];
  for (let at = 0; at < waiting.length; at++) {
    const it = waiting[at];
    const rank = isPastCall && it.rank === ranks.eager ? ranks.last : it.rank;
    if (rank < least) {
      best = at;
      least = rank;
    }
    isPastCall ||= it.isCall;
  }
  return best;
}

/** Tests come as early as they can, and calls wait for every premise. */
function rankOf(goal: Goal, bound: Bound, fanOut: FanOut | undefined): number {
  if (isPremise(goal)) return rankOfPremise(goal, bound, fanOut);
  if (!isReady(goal, bound)) return ranks.unready;
  if (goal.kind === "call" || goal.kind === "generator") return ranks.last;
  // Enumerating an interval is a last resort: a premise may yet bind its result.
  if (goal.kind === "interval" && !isKnown(goal.result, bound)) return ranks.last;
  return fanOut && ["test", "atom"].includes(goal.kind) ? ranks.filter : ranks.eager;
}

function rankOfPremise(goal: GoalOf<"atom">, bound: Bound, fanOut: FanOut | undefined): number {
  if (!fanOut) {
    const isLinked = goal.args.some((arg) => arg.kind === "slot" && bound.has(arg.slot));
    return isLinked ? ranks.linked : ranks.unlinked;
  }
  if (goal.args.every((arg) => isKnown(arg, bound))) return ranks.filter;
  const paths = keyOf(goal.args, bound).map(([path]) => path);
  return ranks.unlinked - 1 / (1 + fanOut(goal, paths));
}

function isReady(goal: Goal, bound: Bound): boolean {
  if (goal.kind !== "equation") return slotsNeededBy(goal).every((slot) => bound.has(slot));
  const solves = (known: Formula, other: Formula) =>
    isKnown(known, bound) &&
    (other.kind !== "arithmetic" || isKnown(other, bound) || linearOf(other) !== undefined);
  return solves(goal.left, goal.right) || solves(goal.right, goal.left);
}

function slotsNeededBy(goal: Goal): number[] {
  if (goal.kind === "equation") return slotsIn(goal);
  const slots = slotsOfAll(goal.args);
  return goal.kind === "atom" ? slots.filter((slot) => !goal.ignored.includes(slot)) : slots;
}

function slotsIn(goal: Goal): number[] {
  if (goal.kind === "equation") return slotsOfAll([goal.left, goal.right]);
  return slotsOfAll("result" in goal ? [...goal.args, goal.result] : goal.args);
}

function unsafe({ rule, variables }: Clause, unbound: readonly number[]): Invalid {
  const variable = unbound.map((slot) => variables[slot]).find((written) => written !== undefined);
  return new Invalid(`nothing gives \`${variable?.name}\` a value`, variable?.span ?? rule.span, [
    "help: a variable must occur in a positive atom, or on one side of `=` with the other known",
  ]);
}
