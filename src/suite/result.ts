/** What a trial comes to, once the real engines' known deviations are taken into account. */
import { isDisputed, type Case, type Expected } from "./case.js";
import { compileErrorsIn } from "./compile-errors.js";
import type { Observed, Trial } from "./implementation.js";
import { judge, judgeTrial } from "./judge.js";

/** `fixed` is a case that passed although it records a deviation, or is expected to fail. */
export const statuses = [
  "passed",
  "failed",
  "undecided",
  "known",
  "fixed",
  "skipped",
  "unsupported",
  "expected",
] as const;
export type Status = (typeof statuses)[number];

export interface Result extends Trial {
  readonly status: Status;
  readonly reason?: string;
  readonly details?: readonly string[];
}

/** With `excuse`, the deviation that a case records is expected of this implementation. */
export function resultOf(trial: Trial, excuse: boolean): Result {
  const { deviation, why, engine = "the real engine" } = trial.case.expected;
  const verdict = judgeTrial(trial);
  const result = { ...trial, ...verdict };
  if (verdict.status === "unsupported" || !isDisputed(trial.case.expected)) return result;

  const name = deviation === undefined ? "deviation" : `deviation \`${deviation}\``;
  // A case may leave open the very outcomes in which the engine is wrong.
  const isShown = showsDeviation(trial.case, trial.observed);
  if (verdict.status === "passed" && excuse && !(isShown && trial.case.expected.tests)) {
    return { ...trial, status: "fixed", reason: `the known ${name} no longer occurs` };
  }
  if (!isShown || (verdict.status !== "failed" && !excuse)) return result;
  const explained = why ? `${name}: ${why}` : name;
  if (excuse) return { ...trial, status: "known", reason: explained };
  const notes = [`${engine} has the same ${explained}`, "`--known` excuses it"];
  return { ...result, details: [...(verdict.details ?? []), ...notes] };
}

/** Only the very output that was recorded is known, so that a deviation hides no other fault. */
function showsDeviation(given: Case, observed: Observed): boolean {
  const { expected } = given;
  const { engine_stdout, engine_exit = expected.exit, engine_error } = expected;
  if (observed.kind === "refused") {
    return engine_error !== undefined && hasOnlyError(observed.stderr, engine_error);
  }
  if (expected.engine_hangs) return observed.kind === "stopped" && observed.cause === "time";
  if (observed.kind !== "exited") return false;
  const fits = (recorded: Expected) =>
    judge({ ...given, expected: recorded }, observed).status === "passed";
  if (expected.tests) {
    const tests = { ...expected.tests, ...expected.engine_tests };
    const all = Object.entries({ ...expected.outcomes, ...expected.engine_outcomes });
    const outcomes = Object.fromEntries(all.filter(([name]) => tests[name] === "ok"));
    return fits({ tests, outcomes });
  }
  // An engine that ends as it should must also get right all but its stdout.
  const rest: Expected = engine_exit === expected.exit ? expected : {};
  const { stderr, written, running } = rest;
  return (
    observed.stdout === engine_stdout &&
    fits({ stdout: engine_stdout, exit: engine_exit, stderr, written, running })
  );
}

/** One fault can draw several errors, which rustc words differently but gives the same code. */
function hasOnlyError(stderr: string, text: string): boolean {
  const errors = compileErrorsIn(stderr);
  const codeOf = (error: string) => /^error\[(\w+)\]/.exec(error)?.[1] ?? error;
  const recorded = errors.filter((error) => error.includes(text)).map(codeOf);
  return recorded.length > 0 && errors.every((error) => recorded.includes(codeOf(error)));
}

/** Whether it keeps a run from exiting 0, unless it is expected to. */
export function isAmiss({ status }: Result, allowsUnsupported: boolean): boolean {
  if (status === "unsupported") return !allowsUnsupported;
  return status === "failed" || status === "undecided";
}

/** The result of a case that is listed among the expected failures. */
export function asListed(result: Result, allowsUnsupported: boolean): Result {
  if (isAmiss(result, allowsUnsupported)) return { ...result, status: "expected" };
  if (result.status !== "passed") return result;
  return { ...result, status: "fixed", reason: "it passes, though it is expected to fail" };
}

export function totalsOf(results: readonly Result[]): Record<Status, number> {
  const count = (status: Status) => results.filter((result) => result.status === status).length;
  const totals = statuses.map((status) => [status, count(status)]);
  return Object.fromEntries(totals) as Record<Status, number>;
}
