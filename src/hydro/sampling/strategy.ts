/** How `exhaustive` and `fuzz` divide their runs between walking in order and sampling. */
import type { Attempt, Failed } from "../running/attempt.js";
import { walkAll, type Pause, type Walk, type Walked } from "../running/walk.js";
import type { Sampler } from "./sampler.js";

export interface Searched extends Walked {
  /** How many of the schedules were samples. */
  readonly samples: number;
}

/** Ends a walk from outside it. */
class Interruption extends Error {
  constructor(readonly failed?: Failed) {
    super();
  }
}

/** A short walk is left alone. A longer one soon has a sample for every two runs, and later fewer. */
function samplesDue(walked: number): number {
  return walked < 128 ? 0 : Math.floor(Math.min(2 * (walked - 128), walked / 2, 500 + walked / 16));
}

/** A walk varies its last choices first, so samples along the way find what it would reach late. */
export function exhaust(walk: Walk, budget: number, sampler: Sampler): Searched {
  const { attempt, run } = sampler;
  let walked = 0;
  const progress = () => {
    const size = sampler.estimate.size;
    return `${walked} in order, ${sampler.done} sampled${size ? `, of an estimated ${size} or more` : ""}`;
  };
  let pauses = 0;
  const pause: Pause = (soFar) => {
    const failed = sampler.rehearseUpTo(samplesDue(pauses++));
    if (failed) throw new Interruption(failed);
    run.simulation?.onProgress?.(soFar);
  };
  const sampling: Attempt = (...args) => {
    pause(progress);
    walked++;
    return attempt(...args);
  };
  const result = untilInterrupted(walk, sampling, budget, run, pause);
  walked ||= result.schedules;
  if (result.isComplete) return { ...result, samples: 0 };
  const failed = result.failed ?? sampler.runUpTo(Math.max(walked, pauses, 8), progress);
  return {
    notes: result.notes,
    schedules: walked + sampler.done,
    samples: sampler.done,
    failed,
    isComplete: false,
  };
}

/** Enough to tell a few schedules from many. */
const firstSamples = 16;

/**
 * Runs the body `iterations` times. If there seem to be few schedules, those are all among them,
 * and then it stops early if more runs could make no difference to the test.
 */
export function fuzz(iterations: number, sampler: Sampler): Searched {
  let walked = 0;
  const progress = () => `${walked + sampler.done} of ${iterations} iterations`;
  const searched = (failed: Failed | undefined, isComplete: boolean): Searched => ({
    schedules: walked + sampler.done,
    samples: sampler.done,
    failed,
    isComplete,
  });
  const early = sampler.runUpTo(Math.min(iterations, firstSamples), progress);
  if (early) return searched(early, false);

  const share = (iterations - sampler.done) / 2;
  const counting: Attempt = (schedule) => {
    if (walked >= share) throw new Interruption();
    sampler.run.simulation?.onProgress?.(progress);
    walked++;
    return sampler.inEarnest(schedule);
  };
  const seemsSmall = (sampler.estimate.digits ?? Infinity) <= Math.log10(share / 2);
  const { failed, isComplete } = seemsSmall
    ? untilInterrupted(walkAll, counting, Infinity, sampler.run)
    : { failed: undefined, isComplete: false };
  const isSettled = isComplete && !sampler.hasChangedState && !sampler.hasPrinted;
  if (failed || isSettled) return searched(failed, isComplete);
  const late = sampler.runUpTo(iterations - walked, progress);
  return searched(late, isComplete && !late);
}

function untilInterrupted(walk: Walk, ...args: Parameters<Walk>): Walked {
  try {
    return walk(...args);
  } catch (error) {
    if (error instanceof Interruption)
      return { schedules: 0, failed: error.failed, isComplete: false };
    throw error;
  }
}
