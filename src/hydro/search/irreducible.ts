import { RunningFlow } from "../../flow/running/flow.js";
import type { Watcher } from "../../rust/runtime/touch.js";
import { anyPlan } from "../plan/plan.js";

/** Ends a reduced search that cannot be sure of its result. The message says what the test does. */
export class Irreducible extends Error {}

/** Ends the search just before the program changes or locks any state for which `isOlder` holds. */
export function forbidding(what: string, isOlder: (born: number) => boolean): Watcher {
  const guards = (born: number) => {
    if (isOlder(born)) throw new Irreducible(what);
  };
  return {
    guards,
    touched(state, born, changes) {
      if (changes && state !== anyPlan && !(state instanceof RunningFlow)) guards(born);
    },
  };
}
