/**
 * A schedule as text, such as `v2:0.1.0` or `v2-crashes1:0.3.1`. After the version come the bounds
 * that were set, then which of the test's searches it is for, and then the option at each choice.
 */
import type { FaultBounds } from "../../world/run.js";
import type { Picks } from "../../world/schedule.js";
import { faultKinds, givenBounds } from "./bounds.js";

/** Raise this when the same numbers come to mean another schedule. */
const version = 2;

export interface Spelled {
  readonly bounds: FaultBounds;
  readonly search: number;
  readonly picks: Picks;
}

export function spell({ bounds, search, picks }: Spelled): string {
  const set = givenBounds(bounds).map(([kind, bound]) => `-${kind}${bound}`);
  return `v${version}${set.join("")}:${[search, ...picks].join(".")}`;
}

const form = new RegExp(`^(?:v(\\d+)((?:-(?:${faultKinds.join("|")})\\d+)*):)?(\\d+(?:\\.\\d+)*)$`);

/** Gives the reason if it cannot be run. The first version was numbers alone. */
export function readSchedule(text: string): Spelled | string {
  const [, written = "1", set = "", numbers] = form.exec(text) ?? [];
  if (numbers === undefined) return `is not a schedule, such as \`v${version}:0.1.0\``;
  const [search, ...picks] = numbers.split(".").map(Number);
  // The first option of every choice is the eager one in every version.
  if (Number(written) !== version && picks.some((pick) => pick > 0)) {
    const release = Number(written) < version ? "an earlier" : "a later";
    return `is from ${release} release of burn-ref, which numbers its choices differently: run the test again to get a new one`;
  }
  const bounds = [...set.matchAll(/([a-z]+)(\d+)/g)].map(([, kind, n]) => [kind, Number(n)]);
  return { bounds: Object.fromEntries(bounds) as FaultBounds, search, picks };
}
