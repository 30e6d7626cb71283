/**
 * Where only a body's distinct results matter, a variable that nothing later uses must not multiply
 * the work. This sets apart the goals that deal with such a variable, to be solved on their own.
 */
import { concatenated } from "../base/concatenated.js";
import type { Goal } from "./clause.js";
import { isPremise, type Planned } from "./plan.js";

/** Goals that are solved by a search of their own, once for each distinct value of `gives`. */
export interface Subquery {
  readonly parts: readonly Part[];
  /** The slots that it reads. Its solutions depend on no others. */
  readonly needs: readonly number[];
  /** The slots that it fills for others to read. With none, it asks only if there is a solution. */
  readonly gives: readonly number[];
  /** No relation that it reads can grow in this tick. */
  readonly isSettled: boolean;
}

/** Goes on only the first time in a tick that these slots have their values. */
export interface FirstTime {
  readonly firstTime: readonly number[];
}

export type Part = Planned | Subquery | FirstTime;

export interface Setting {
  readonly outputs: readonly number[];
  /** The slots that have values from the start. */
  readonly given: readonly number[];
  /** The first goal matches one new fact, and does not look any up. */
  readonly hasTrigger: boolean;
  /** The results may come in any order, and from any of a tick's searches. */
  readonly anyOrder: boolean;
  isSettled(goal: Goal): boolean;
}

/** A goal, with the later goals that depend on it. Two siblings have nothing to do with each other. */
interface Branch extends Omit<Subquery, "parts"> {
  readonly planned: Planned;
  /** Its place in the plan. */
  readonly position: number;
  /** Those that give nothing come first. */
  readonly children: readonly Branch[];
  /** It may have several solutions. */
  readonly forks: boolean;
  /** Several of them may give the same. */
  readonly repeats: boolean;
}

export function project(plan: readonly Planned[], setting: Setting): readonly Part[] {
  const roots = forestOf(plan, setting);
  if (!setting.anyOrder && !keepsOrder(roots)) return plan;
  if (!setting.hasTrigger) return partsOfAll(roots, setting.given, outermost, setting);
  const [{ planned, children }] = roots;
  const [tests, rest] = divided(children);
  const kept = keptOf(roots[0], setting);
  const skips = setting.anyOrder && kept.length < planned.fresh.length && rest.some(forks);
  // What is not settled is solved anew for each trigger.
  const partsUnder = (branches: readonly Branch[]) =>
    partsOfAll(branches, planned.fresh, { recurs: false, isFollowed: false, isNew: true }, setting);
  return [
    planned,
    ...partsUnder(tests),
    ...(skips ? [{ firstTime: kept }] : []),
    ...partsUnder(rest),
  ];
}

/** Works back from the last goal. Each takes as its children the trees that need a slot of its. */
function forestOf(plan: readonly Planned[], setting: Setting): Branch[] {
  const outputs = new Set(setting.outputs);
  let roots: Branch[] = [];
  for (let position = plan.length - 1; position >= 0; position--) {
    const planned = plan[position];
    const { goal, fresh } = planned;
    const isTrigger = setting.hasTrigger && position === 0;
    const isChild = ({ needs }: Branch) => isTrigger || fresh.some((it) => needs.includes(it));
    const adopted = isTrigger || fresh.length > 0 ? roots.filter(isChild) : [];
    if (adopted.length > 0) roots = roots.filter((it) => !isChild(it));
    const children = testsFirst(adopted.reverse());
    const given = fresh.filter((slot) => outputs.has(slot));
    const itForks = isFork(planned);
    roots.push({
      planned,
      position,
      children,
      needs: needsOf(planned, children),
      gives: given.concat(...children.map(({ gives }) => gives)),
      isSettled: setting.isSettled(goal) && children.every((it) => it.isSettled),
      forks: itForks || children.some(forks),
      repeats:
        (itForks && given.length < fresh.length) ||
        children.some((it) => it.repeats && it.gives.length > 0),
    });
  }
  return testsFirst(roots.reverse());
}

function needsOf({ bound, fresh }: Planned, children: readonly Branch[]): number[] {
  const needs = new Set(bound);
  for (const child of children) for (const slot of child.needs) needs.add(slot);
  for (const slot of fresh) needs.delete(slot);
  return [...needs];
}

/** How the goals around a branch make use of it. */
interface Use {
  /** It may be solved more than once with the same values in the slots that it needs. */
  readonly recurs: boolean;
  /** Goals that fork come after it, so each repeat among its solutions costs their work again. */
  readonly isFollowed: boolean;
  /** It comes straight after a trigger. */
  readonly isNew?: boolean;
}

const outermost: Use = { recurs: false, isFollowed: false };

/** The `siblings` are solved once for each value of the slots that are `varying`. */
function partsOfAll(
  siblings: readonly Branch[],
  varying: readonly number[],
  use: Use,
  setting: Setting,
): Part[] {
  const multiplies = (it: Branch) => it.forks && it.gives.length > 0;
  const [first, last] = [siblings.findIndex(multiplies), siblings.findLastIndex(multiplies)];
  return siblings.flatMap((branch, i): Part[] => {
    const { needs, gives, isSettled, repeats, children } = branch;
    const ignoresSome = varying.some((slot) => !needs.includes(slot));
    const recurs =
      use.recurs || (first >= 0 && first < i) || (ignoresSome && (isSettled || !use.isNew));
    const isFollowed = use.isFollowed || i < last;
    const isApart =
      gives.length === 0 || (repeats && isFollowed) || (recurs && (repeats || children.length > 0));
    if (!branch.forks || !isApart) return partsOf(branch, { recurs, isFollowed }, setting);
    return [{ parts: partsOf(branch, outermost, setting), needs, gives, isSettled }];
  });
}

function partsOf(branch: Branch, use: Use, setting: Setting): Part[] {
  const { planned, needs, children } = branch;
  const [tests, rest] = divided(children);
  const kept = keptOf(branch, setting);
  const own = needsOf(planned, tests);
  const repeats = kept.length < planned.fresh.length;
  const isWasteful =
    own.length < needs.length ? repeats || tests.length > 0 : repeats && rest.some(forks);
  if (!isFork(planned) || !isWasteful)
    return [planned, ...partsOfAll(children, [...needs, ...planned.fresh], use, setting)];
  // The goal sheds its repeats before its children multiply them, and needs less than they do.
  const distinct: Subquery = {
    parts: [planned, ...partsOfAll(tests, [...own, ...planned.fresh], outermost, setting)],
    needs: own,
    gives: kept,
    isSettled: setting.isSettled(planned.goal) && tests.every((it) => it.isSettled),
  };
  return [distinct, ...partsOfAll(rest, [...needs, ...kept], use, setting)];
}

/** The slots that a branch's own goal fills, and that are still of use after its tests. */
function keptOf({ planned, children }: Branch, { outputs }: Setting): number[] {
  const isNeeded = (slot: number) =>
    children.some(({ gives, needs }) => gives.length > 0 && needs.includes(slot));
  return planned.fresh.filter((slot) => outputs.includes(slot) || isNeeded(slot));
}

/** Whether the goals that enumerate results still do so in the plan's order. */
function keepsOrder(roots: readonly Branch[]): boolean {
  let latest = -1;
  const isInOrder = ({ planned, position, children, gives }: Branch): boolean => {
    if (gives.length === 0) return true;
    if (isFork(planned) && position < latest) return false;
    if (isFork(planned)) latest = position;
    return children.every(isInOrder);
  };
  return roots.every(isInOrder);
}

function isFork({ goal, fresh }: Planned): boolean {
  return fresh.length > 0 && (isPremise(goal) || goal.kind === "interval");
}

const forks = (branch: Branch) => branch.forks;

function testsFirst(branches: Branch[]): Branch[] {
  return branches.length < 2 ? branches : concatenated(divided(branches));
}

/** Those that only test, and those that give something. */
function divided(branches: readonly Branch[]): [Branch[], Branch[]] {
  const isTest = ({ gives }: Branch) => gives.length === 0;
  return [branches.filter(isTest), branches.filter((it) => !isTest(it))];
}
