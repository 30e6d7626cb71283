import { LimitReached } from "./errors.js";
import type { Span } from "./source.js";

/** Each limit's flag, its default and what it counts. */
export const limitTable = {
  facts: { flag: "--max-facts", default: 2_000_000, counts: "facts in one tick" },
  ticks: { flag: "--max-ticks", default: 200_000, counts: "ticks in a row with no new input" },
  depth: { flag: "--max-depth", default: 20_000, counts: "nested calls" },
  nesting: { flag: "--max-nesting", default: 10_000, counts: "levels in one term" },
  size: { flag: "--max-size", default: 10_000_000, counts: "items in one collection or string" },
  steps: { flag: "--max-steps", default: Infinity, counts: "loop turns, calls and iterator items" },
} as const;

export type Limits = { readonly [name in keyof typeof limitTable]: number };

export const defaultLimits = Object.fromEntries(
  Object.entries(limitTable).map(([name, limit]) => [name, limit.default]),
) as Limits;

/** Stops the run if `count` is past the limit. */
export function checkLimit(limits: Limits, name: keyof Limits, count: number, span?: Span): void {
  if (count <= limits[name]) return;
  const { flag, counts } = limitTable[name];
  throw new LimitReached(`more than ${limits[name]} ${counts}`, span, [
    `help: raise the limit with \`${flag}\``,
  ]);
}
