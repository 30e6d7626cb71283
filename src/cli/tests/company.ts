/** When a long simulation shows its progress, and when it calls other threads to help. */
import type { Company, Offer } from "../../world/run.js";

const millisecondsBetweenShows = 200;

/** A helper must load the program first, so it is called only for this many milliseconds of work. */
const worthHelping = 2000;

/** The first runs are slow, and say little of the pace. */
const millisecondsToJudge = 300;

export function companyOf(show: (progress: string) => void, call: (offer: Offer) => void): Company {
  let shown = performance.now();
  let current: { offer: Offer; since: number; left: number; hasCalled?: true } | undefined;
  return {
    onProgress(describe) {
      if (performance.now() - shown < millisecondsBetweenShows) return;
      shown = performance.now();
      show(describe());
    },
    share(offer, left) {
      if (current?.offer !== offer) current = { offer, since: performance.now(), left };
      const spent = performance.now() - current.since;
      if (current.hasCalled || spent < millisecondsToJudge) return;
      if ((spent / (current.left - left)) * left < worthHelping) return;
      current.hasCalled = true;
      call(offer);
    },
  };
}
