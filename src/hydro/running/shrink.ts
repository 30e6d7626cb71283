/** Makes a failing schedule short. */
import type { Run } from "../../world/run.js";
import type { Attempt, Failed } from "./attempt.js";
import { walkAll } from "./walk.js";

/** Searches again, giving up each schedule that gets as long as the best failure so far. */
export function shrink(first: Failed, attempt: Attempt, run: Run, budget: number) {
  let shortest = first;
  let isSure = true;
  const length = () => shortest.system?.moves ?? 0;
  if (length() === 0) return { shortest, isSure };
  run.trace.silently(() => {
    const shorten: Attempt = (schedule) => {
      shortest = attempt(schedule, length() - 1) ?? shortest;
      return length() === 0 ? shortest : undefined;
    };
    isSure = walkAll(shorten, budget, run).isComplete || length() === 0;
  });
  return { shortest, isSure };
}
