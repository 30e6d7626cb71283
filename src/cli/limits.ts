import type { Argv } from "yargs";
import { limitTable, type Limits } from "../base/limits.js";
import { isTyped } from "./idle.js";
import { Usage } from "./messages.js";
import { lastOf } from "./text-option.js";

const optionOf = (flag: string) => flag.replace(/^--/, "");

/** `own` describes the defaults in which a command differs. */
export function withLimits<T>(yargs: Argv<T>, own: Readonly<Record<string, string>> = {}): Argv<T> {
  for (const [name, { flag, counts, default: limit }] of Object.entries(limitTable)) {
    yargs.option(optionOf(flag), {
      describe: `The most ${counts}`,
      defaultDescription: own[name] ?? (limit === Infinity ? "no limit" : String(limit)),
      group: "Limits:",
      requiresArg: true,
      coerce: (given: string | string[]) => countOf(flag, lastOf(given)),
    });
  }
  return yargs;
}

export function limitsOf(argv: Readonly<Record<string, unknown>>): Limits {
  const limits = Object.entries(limitTable).map(([name, limit]) => [
    name,
    argv[optionOf(limit.flag)] ?? limit.default,
  ]);
  return Object.fromEntries(limits) as Limits;
}

/** Only those whose flags are on the command line. */
export function givenLimits(argv: object): Partial<Limits> {
  const given = new Map<string, unknown>(Object.entries(argv));
  const limits = Object.entries(limitTable).map(([name, { flag }]) => [
    name,
    given.get(optionOf(flag)),
  ]);
  return Object.fromEntries(limits.filter(([, limit]) => limit !== undefined)) as Partial<Limits>;
}

/** The limits that no program of these dialects can reach. */
const idleLimits = new Map<string, readonly (keyof Limits)[]>([
  ["rules", ["type", "iterations", "depth"]],
  ["burn", ["type", "iterations", "expansion"]],
  ["rust", ["iterations"]],
]);

/** A complaint for each limit that is given and has no effect on the dialect. */
export function idleLimitsOf(argv: object, dialect: string): string[] {
  return (idleLimits.get(dialect) ?? [])
    .filter((name) => isTyped(argv, optionOf(limitTable[name].flag)))
    .map((name) => `\`${limitTable[name].flag}\` has no effect on the dialect ${dialect}`);
}

/** The given limits. One that has no effect on the dialect is refused. */
export function limitsFor(argv: object, dialect: string): Partial<Limits> {
  const idle = idleLimitsOf(argv, dialect).at(0);
  if (idle) throw new Usage(idle, "leave it out");
  return givenLimits(argv);
}

export const limitFlags = Object.values(limitTable).map(({ flag }) => optionOf(flag));

export function countOption(flag: string, describe: string, defaultDescription: string) {
  const coerce = (given: string | string[]) => countOf(flag, lastOf(given));
  return { describe, defaultDescription, requiresArg: true, coerce };
}

export function countOf(flag: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new Usage(`\`${flag}\` takes a whole number, not \`${text}\``);
}
