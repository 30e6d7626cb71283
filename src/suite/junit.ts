/** JUnit XML for one suite. */
import { attributes, escaped, rounded, type SuiteRun } from "./reports.js";
import type { Result } from "./result.js";

export interface Testcase {
  readonly name: string;
  readonly file?: string;
  readonly seconds: number;
  /** A test that passed has none, or `system-out` for a remark. */
  readonly outcome?: "failure" | "error" | "skipped" | "system-out";
  readonly message?: string;
  readonly details?: readonly string[];
}

export interface Testsuite {
  readonly implementation: string;
  readonly dialect: string;
  readonly seconds: number;
}

export function junitOf(run: SuiteRun): string {
  const tests = run.results.map((result) => ({
    name: result.case.name,
    file: result.case.source.name,
    seconds: result.buildSeconds + result.runSeconds,
    details: result.details,
    ...outcomeOf(result, run),
  }));
  return junitOfTests(run, tests);
}

function outcomeOf(
  { status, reason }: Result,
  run: SuiteRun,
): Pick<Testcase, "outcome" | "message"> {
  switch (status) {
    case "passed":
      return {};
    case "failed":
      return { outcome: "failure", message: reason };
    case "undecided":
      return { outcome: "error", message: reason };
    case "known":
      return { outcome: "skipped", message: `known ${reason}` };
    case "expected":
      return { outcome: "skipped", message: `expected: ${reason}` };
    case "skipped":
      return { outcome: "skipped", message: reason };
    case "unsupported":
      return {
        outcome: run.allowsUnsupported ? "skipped" : "failure",
        message: `unsupported: ${reason}`,
      };
    case "fixed":
      return { outcome: "system-out", message: reason };
  }
}

export function junitOfTests(suite: Testsuite, tests: readonly Testcase[]): string {
  const { implementation, dialect, seconds } = suite;
  const count = (outcome: Testcase["outcome"]) =>
    tests.filter((it) => it.outcome === outcome).length;
  const counts = {
    tests: tests.length,
    failures: count("failure"),
    errors: count("error"),
    skipped: count("skipped"),
    time: rounded(seconds),
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(counts)}>`,
    `  <testsuite${attributes({ name: `${implementation} on ${dialect}`, ...counts })}>`,
    ...tests.map((test) => `    ${elementOf(test, dialect)}`),
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}

function elementOf(test: Testcase, classname: string): string {
  const { name, file, seconds } = test;
  const head = attributes({ classname, name, ...(file && { file }), time: rounded(seconds) });
  return `<testcase${head}>${bodyOf(test)}</testcase>`;
}

function bodyOf({ outcome, message = "", details = [] }: Testcase): string {
  if (outcome === undefined) return "";
  if (outcome === "system-out") return `<system-out>${escaped(message)}</system-out>`;
  const head = outcome + attributes({ message });
  if (details.length === 0 || outcome === "skipped") return `<${head}/>`;
  return `<${head}>${details.map(escaped).join("\n")}</${outcome}>`;
}
