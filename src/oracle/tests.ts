/** Runs a file's `#[test]` functions. */
import { Panic, Unsupported, type Failure } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { redirected } from "../world/redirected.js";
import type { World } from "../world/world.js";
import { runOnce } from "./evaluate.js";
import type { Test } from "./load.js";

export type Verdict = "ok" | "FAILED" | "ignored" | "unsupported" | "undecided";

export interface TestResult {
  readonly name: string;
  readonly verdict: Verdict;
  readonly failure?: Failure;
  /** What it printed, if that was captured. */
  readonly output: string;
}

export interface TestOptions {
  readonly limits?: Partial<Limits>;
  readonly capture: boolean;
}

/** An `exact` filter is a test's full path or its last segment. Any other is a part of the path. */
export function isSelected({ name }: Test, filter: string | undefined, exact: boolean): boolean {
  if (filter === undefined) return true;
  return exact ? name === filter || name.endsWith(`::${filter}`) : name.includes(filter);
}

export function runTest(test: Test, world: World, { limits, capture }: TestOptions): TestResult {
  const decoder = new TextDecoder();
  let output = "";
  const capturing = redirected(world, (_stream, data) => {
    output += typeof data === "string" ? data : decoder.decode(data, { stream: true });
  });
  const { exit, failure } = runOnce(test, capture ? capturing : world, { limits });
  return { name: test.name, verdict: verdictOf(exit, failure), failure, output };
}

/** A test that met a limit has neither passed nor failed. */
function verdictOf(exit: number, failure: Failure | undefined): Verdict {
  if (!failure) return exit === 0 ? "ok" : "FAILED";
  if (failure instanceof Unsupported) return "unsupported";
  return failure instanceof Panic ? "FAILED" : "undecided";
}

export function exitOfTests(results: readonly TestResult[]): number {
  const some = (verdict: Verdict) => results.some((result) => result.verdict === verdict);
  return some("FAILED") ? 1 : some("unsupported") ? 69 : some("undecided") ? 2 : 0;
}
