/** A run of a program's own tests as JUnit XML. */
import type { Verdict } from "../oracle/tests.js";
import type { Finished } from "./libtest.js";
import { attributes, escaped, rounded } from "./reports.js";

export interface FinishedSuite {
  readonly name: string;
  readonly results: readonly Finished[];
  readonly seconds: number;
}

export function junitOfTests(suites: readonly FinishedSuite[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(countsOf(suites))}>`,
    ...suites.flatMap((suite) => [
      `  <testsuite${attributes({ name: suite.name, ...countsOf([suite]) })}>`,
      ...suite.results.map((result) => `    ${testcaseOf(result, suite.name)}`),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}

function countsOf(suites: readonly FinishedSuite[]) {
  const results = suites.flatMap(({ results }) => results);
  const count = (verdict: Verdict) => results.filter((it) => it.verdict === verdict).length;
  return {
    tests: results.length,
    failures: count("FAILED"),
    errors: count("unsupported") + count("undecided"),
    skipped: count("ignored"),
    time: rounded(suites.reduce((total, { seconds }) => total + seconds, 0)),
  };
}

function testcaseOf(result: Finished, classname: string): string {
  const head = attributes({ classname, name: result.name, time: rounded(result.seconds) });
  return `<testcase${head}>${outcomeOf(result)}</testcase>`;
}

function outcomeOf({ verdict, reason = "", text, remarks }: Finished): string {
  const message = reason.split("\n")[0];
  const body = [...(text ? text.split("\n") : []), ...remarks].map(escaped).join("\n");
  switch (verdict) {
    case "ok":
      return body && `<system-out>${body}</system-out>`;
    case "ignored":
      return `<skipped${attributes({ message })}/>`;
    case "FAILED":
      return `<failure${attributes({ message })}>${body}</failure>`;
    case "unsupported":
    case "undecided":
      return `<error${attributes({ type: verdict, message })}>${body}</error>`;
  }
}
