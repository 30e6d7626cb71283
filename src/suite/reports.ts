/** A run of the suite as text and as JSON. */
import type { FeatureTable } from "./feature-table.js";
import { statuses, totalsOf, type Result } from "./result.js";

export interface SuiteRun {
  readonly implementation: string;
  readonly dialect: string;
  readonly results: readonly Result[];
  readonly seconds: number;
  /** An unsupported case is then skipped. Otherwise it fails the run. */
  readonly allowsUnsupported?: boolean;
  readonly table?: FeatureTable;
}

/** One result, or nothing if it passed. */
export function textOfResult({ status, reason, details = [], case: given }: Result): string {
  if (status === "passed") return "";
  const heading = `${status === "failed" ? "FAILED" : status} ${given.name}: ${reason}`;
  const isLong = status === "failed" || status === "undecided";
  const body = isLong ? [`--> ${given.source.name}`, ...details].map((line) => `    ${line}`) : [];
  return [heading, ...body].map((line) => `${visible(line)}\n`).join("") + (isLong ? "\n" : "");
}

export function summaryOf({ implementation, dialect, results, seconds }: SuiteRun): string {
  const totals = totalsOf(results);
  const counts = statuses
    .filter((status) => totals[status] > 0 || status === "passed" || status === "failed")
    .map((status) => `${totals[status]} ${status}`);
  const subject = `${visible(implementation)} on ${dialect}`;
  return `${subject}: ${counts.join(", ")}, in ${seconds.toFixed(1)} s\n`;
}

export function jsonOf({ implementation, dialect, results, seconds, table }: SuiteRun): string {
  const cases = results.map((result) => {
    const { case: given, status, reason, details, observed } = result;
    return {
      name: given.name,
      program: given.source.name,
      status,
      reason,
      details,
      deviation: given.expected.deviation,
      observed: status === "passed" ? undefined : observed,
      buildSeconds: rounded(result.buildSeconds),
      runSeconds: rounded(result.runSeconds),
    };
  });
  const head = { version: 1, implementation, dialect, seconds: rounded(seconds) };
  return `${JSON.stringify({ ...head, totals: totalsOf(results), features: table, cases }, null, 1)}\n`;
}

export function attributes(values: Readonly<Record<string, string | number>>): string {
  const pairs = Object.entries(values).map(([key, value]) => ` ${key}="${escaped(`${value}`)}"`);
  return pairs.join("");
}

export function escaped(text: string): string {
  return visible(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Spells out the characters that a terminal would act on, and those that XML cannot hold. */
export function visible(text: string): string {
  const spelled = (character: string) => `\\u{${character.charCodeAt(0).toString(16)}}`;
  return text.replace(/(?!\t)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, spelled);
}

export function rounded(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}
