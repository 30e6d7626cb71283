/** Makes a failing schedule short: first by small edits, and then by a search of shorter ones. */
import { Failure } from "../../base/errors.js";
import type { Run } from "../../world/run.js";
import type { Attempt, Failed } from "./attempt.js";
import { Outlined, type Outline, type Step } from "./outline.js";
import { chargeOf, walkAll } from "./walk.js";

export interface Shrunk {
  readonly shortest: Failed;
  /** Whether every shorter schedule was tried. */
  readonly isSure: boolean;
  /** If not, the failure rests on what earlier schedules left behind. */
  readonly failsAlone: boolean;
}

/** Only a panic at the same place counts as the same failure. */
export function shrink(first: Failed, attempt: Attempt, run: Run, budget: number): Shrunk {
  let [shortest, isSure] = [first, true];
  const length = () => shortest.system?.moves ?? 0;
  if (length() + first.picks.length === 0) return { shortest, isSure, failsAlone: true };

  let best: Outlined | undefined;
  const isBetter = (schedule: Outlined, longest: number) => {
    run.simulation?.onProgress?.(() => `shrinking a failure, down to ${length()} moves`);
    let failed: Failed | undefined;
    try {
      failed = attempt(schedule, longest);
    } catch (error) {
      // The verdict stands, whatever limit another schedule meets.
      if (!(error instanceof Failure)) throw error;
      isSure = false;
    }
    if (!failed || !isAlike(failed, first) || (best && !schedule.isSimplerThan(best))) return false;
    [best, shortest] = [schedule, failed];
    return true;
  };

  run.trace.silently(() => {
    if (!isBetter(Outlined.ofPicks(first.picks), Infinity) || length() === 0) return;
    let spent = 0;
    const tryEdit = (outline: Outline) => {
      if (spent >= 3 * budget) return false;
      const schedule = Outlined.following(outline);
      // A schedule with fewer faults is simpler even if it is longer.
      const isKept = isBetter(schedule, length() * (best?.faults ? 2 : 1));
      spent += chargeOf(schedule, run);
      return isKept;
    };
    while (best && editOnce(() => (best as Outlined).outline, tryEdit));

    const shorten: Attempt = (schedule) => {
      isBetter(Outlined.deferringTo(schedule), length() - 1);
      return length() === 0 ? shortest : undefined;
    };
    // Where it cannot hope to finish, the walk seldom beats the edits, and so it gets little.
    const options = best?.counts.reduce((product, count) => product * count, 1) ?? 1;
    const { isComplete } = walkAll(shorten, options > 2 * budget ? budget / 10 : budget, run);
    isSure &&= isComplete || length() === 0;
  });
  return { shortest, isSure, failsAlone: best !== undefined };
}

function isAlike({ panic: { span: a } }: Failed, { panic: { span: b } }: Failed): boolean {
  return a?.source === b?.source && a?.start === b?.start;
}

/** Gives the outlines to try in place of one, with the change at one of its steps. */
type Edit = (outline: Outline, at: number) => Outline[];

/** Tries each edit at each step, and says whether any was kept. */
function editOnce(current: () => Outline, tryEdit: (outline: Outline) => boolean): boolean {
  let hasImproved = false;
  const sweep = (edit: Edit, stride = 1) => {
    for (let at = 0; at < current().length;) {
      if (edit(current(), at).some(tryEdit)) hasImproved = true;
      else at += stride;
    }
  };
  for (let size = current().length; size >= 1; size >>= 1) {
    sweep(withoutSteps(size), size);
    sweep(withEagerSteps(size), size);
  }
  [withoutMover, joinedToNext, withLowerPick, besideItsLast].forEach((edit) => sweep(edit));
  return hasImproved;
}

const eager = ({ id }: Step): Step => ({ id, picks: [] });
const isEager = ({ picks }: Step) => picks.every(({ option }) => option === 0);

/** Step 0 is what happens before any move, so it stays. */
function withoutSteps(size: number): Edit {
  return (outline, at) => (at + 1 < outline.length ? [outline.toSpliced(at + 1, size)] : []);
}

function withEagerSteps(size: number): Edit {
  return (outline, at) => {
    const steps = outline.slice(at, at + size);
    return steps.every(isEager) ? [] : [outline.toSpliced(at, size, ...steps.map(eager))];
  };
}

/** From here on, this mover waits until nothing else is left. */
const withoutMover: Edit = (outline, at) => {
  const rest = outline.filter(({ id }, i) => i < at || id !== outline[at].id);
  return at > 0 && rest.length < outline.length - 1 ? [rest] : [];
};

/** Two runs of a tick become one that takes all there is, at the place of either. */
const joinedToNext: Edit = (outline, at) => {
  const next = outline.findIndex(({ id }, i) => i > at && id === outline[at].id);
  if (next < 0) return [];
  const joined = eager(outline[at]);
  return [outline.with(next, joined).toSpliced(at, 1), outline.with(at, joined).toSpliced(next, 1)];
};

const withLowerPick: Edit = (outline, at) => {
  const { id, picks } = outline[at];
  return picks.flatMap(({ about, option }, i) =>
    [...new Set([0, option >> 1, option - 1])]
      .filter((lower) => 0 <= lower && lower < option)
      .map((lower) => outline.with(at, { id, picks: picks.with(i, { about, option: lower }) })),
  );
};

/** A schedule is easier to follow if each mover does several things in a row. */
const besideItsLast: Edit = (outline, at) => {
  const last = outline.findLastIndex(({ id }, i) => i < at && id === outline[at].id);
  if (last < 0 || last === at - 1) return [];
  return [
    outline.toSpliced(at, 1).toSpliced(last + 1, 0, outline[at]),
    outline.toSpliced(at, 0, outline[last]).toSpliced(last, 1),
  ];
};
