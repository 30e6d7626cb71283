import type { Argv } from "yargs";
import { limitTable, type Limits } from "../base/limits.js";
import { Usage } from "./messages.js";
import { lastOf } from "./program.js";

const optionOf = (flag: string) => flag.replace(/^--/, "");

export function withLimits<T>(yargs: Argv<T>): Argv<T> {
  for (const { flag, counts, default: limit } of Object.values(limitTable)) {
    yargs.option(optionOf(flag), {
      describe: `The most ${counts}`,
      defaultDescription: limit === Infinity ? "no limit" : String(limit),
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

export function countOption(flag: string, describe: string, defaultDescription: string) {
  const coerce = (given: string | string[]) => countOf(flag, lastOf(given));
  return { describe, defaultDescription, requiresArg: true, coerce };
}

export function countOf(flag: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new Usage(`\`${flag}\` takes a whole number, not \`${text}\``);
}
