import { LimitReached } from "./errors.js";
import { megabytesInUse, zeroMemoryGauge } from "./memory.js";
import type { Source, Span } from "./source.js";

/** Each limit's flag, its default and what it counts. */
export const limitTable = {
  source: { flag: "--max-source", default: 10_000_000, counts: "characters in one source file" },
  syntax: { flag: "--max-syntax", default: 2_000, counts: "levels of nested or chained syntax" },
  expansion: { flag: "--max-expansion", default: 1_000_000, counts: "tokens made by macros" },
  type: { flag: "--max-type", default: 5_000, counts: "parts in one type" },
  facts: { flag: "--max-facts", default: 2_000_000, counts: "facts in one tick" },
  ticks: { flag: "--max-ticks", default: 200_000, counts: "ticks in a row with no new input" },
  iterations: {
    flag: "--max-iterations",
    default: 200_000,
    counts: "iterations of one `loop` block",
  },
  depth: { flag: "--max-depth", default: 20_000, counts: "nested calls" },
  nesting: { flag: "--max-nesting", default: 10_000, counts: "levels in one term" },
  size: { flag: "--max-size", default: 12_000_000, counts: "items in one collection or string" },
  memory: { flag: "--max-memory", default: 1024, counts: "megabytes of memory" },
  steps: { flag: "--max-steps", default: Infinity, counts: "loop turns, calls and iterator items" },
  time: { flag: "--max-time", default: Infinity, counts: "seconds for one program or test" },
} as const;

export type Limits = { readonly [name in keyof typeof limitTable]: number };

export const defaultLimits = Object.fromEntries(
  Object.entries(limitTable).map(([name, limit]) => [name, limit.default]),
) as Limits;

/** Stops the run if `count` is past the limit. Whatever counts may grow, so it polls too. */
export function checkLimit(limits: Limits, name: keyof Limits, count: number, span?: Span): void {
  if (count > limits[name]) throw limitReached(limits, name, span);
  checkMemory(limits, span);
}

export class MemoryFull extends LimitReached {}

export class TimeUp extends LimitReached {}

export function limitReached(limits: Limits, name: keyof Limits, span?: Span): LimitReached {
  const { flag, counts } = limitTable[name];
  const Reached = name === "memory" ? MemoryFull : name === "time" ? TimeUp : LimitReached;
  return new Reached(`more than ${limits[name]} ${counts}`, span, [
    `help: raise the limit with \`${flag}\``,
  ]);
}

let checks = 0;

/** Polls memory and time. It looks at one call in eight, which is cheap enough for any loop. */
export function checkMemory(limits: Limits, span?: Span): void {
  checks = (checks + 1) & 7;
  if (checks !== 0) return;
  const megabytes = megabytesInUse(limits.memory);
  if (megabytes === Infinity) throw hostFull(span);
  if (megabytes > limits.memory) throw limitReached(limits, "memory", span);
  checkTime(span);
}

function hostFull(span?: Span): MemoryFull {
  return new MemoryFull("more memory than the heap of burn-ref's caller can spare", span, [
    "help: raise Node's `--max-old-space-size`",
  ]);
}

let deadline: { readonly seconds: number; readonly at: number; passed?: TimeUp } | undefined;

export function millisecondsLeft(): number {
  return deadline ? deadline.at - Date.now() : Infinity;
}

export function checkTime(span?: Span): void {
  if (!deadline || millisecondsLeft() > 0) return;
  throw (deadline.passed ??= limitReached({ ...inForce, time: deadline.seconds }, "time", span));
}

/** The failure with which time has cut something short, even if that was caught. */
export function timeUp(): TimeUp | undefined {
  return deadline?.passed;
}

/** Gives `body` so many seconds, unless it is part of something that must end sooner. */
export function withinTime<T>(seconds: number | undefined, body: () => T): T {
  if (seconds === undefined || !(seconds * 1000 < millisecondsLeft())) return body();
  const before = deadline;
  deadline = { seconds, at: Date.now() + seconds * 1000 };
  try {
    return body();
  } finally {
    deadline = before;
  }
}

export function checkSourceSize(source: Source, limits: Limits): void {
  const start = limits.source;
  if (source.text.length <= start) return;
  // The message shows a line, which may be as long as the file.
  const head = { ...source, text: source.text.slice(0, start + 80) };
  throw limitReached(limits, "source", { source: head, start, end: start + 1 });
}

let inForce = defaultLimits;

/** The limits of the load or run in progress, for parsers and other code that is handed no run. */
export function limitsInForce(): Limits {
  return inForce;
}

/** Puts limits in force while `body` loads or runs a program. */
export function withinLimits<T>(given: Partial<Limits> = {}, body: (limits: Limits) => T): T {
  const before = inForce;
  const chosen = Object.entries(given).filter(([, limit]) => limit !== undefined);
  inForce = { ...defaultLimits, ...Object.fromEntries(chosen) };
  zeroMemoryGauge();
  try {
    return withinTime(inForce.time, () => body(inForce));
  } finally {
    inForce = before;
  }
}
