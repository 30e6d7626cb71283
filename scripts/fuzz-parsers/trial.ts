/** Loads, checks and runs a mutant, and says whether burn-ref itself went wrong. */
import { runInNewContext } from "node:vm";
import type { Failure } from "../../src/base/errors.js";
import { report } from "../../src/base/report.js";
import { endingOf, evaluate } from "../../src/oracle/evaluate.js";
import { runTests } from "../../src/oracle/run-tests.js";
import { inputsOf, oracleDialect, readExpected } from "../../src/suite/case.js";
import type { Mutant } from "./mutants.js";

export interface Trial {
  /** The exit of the first failure, 0 if there was none, 70 for a crash, or `hang`. */
  readonly ending: number | "hang";
  readonly fault?: string;
}

const limits = { steps: 30_000, facts: 5000, ticks: 100, depth: 100, size: 100_000 };

/** `attempt` gives the failures that it met, or throws one. */
export function trial(attempt: () => readonly Failure[], seconds = 60): Trial {
  const failuresOf = () => {
    try {
      return attempt();
    } catch (error) {
      return [endingOf(error).failure ?? []].flat();
    }
  };
  try {
    // Only a script's timeout can interrupt a synchronous loop.
    const options = { timeout: seconds * 1000, displayErrors: false };
    const failures: Failure[] = runInNewContext("failuresOf()", { failuresOf }, options);
    return { ending: failures.at(0)?.exit ?? 0, fault: failures.map(faultOf).find(Boolean) };
  } catch (error) {
    const { code, stack = String(error) } = Object(error) as NodeJS.ErrnoException;
    return code === "ERR_SCRIPT_EXECUTION_TIMEOUT"
      ? { ending: "hang", fault: `no end within ${seconds} s` }
      : { ending: 70, fault: stack.split("\n", 4).join("\n") };
  }
}

function faultOf(failure: Failure): string | undefined {
  const { span, exit, message } = failure;
  const isPlaced = span && !span.source.internal && span.start <= span.source.text.length;
  if (!isPlaced) return `exit ${exit} has no place in the program: ${message}`;
  // To show a failure must not crash either.
  report(failure);
  return undefined;
}

export function run({ grammar, original, source }: Mutant): Failure[] {
  const expected = grammar.isCaseFile ? readExpected(source) : original.expected;
  const program = grammar.isCaseFile ? original.source : source;
  const options = { ...inputsOf(expected), dialect: oracleDialect(original.dialect), limits };
  const outcomes = original.expected.tests
    ? runTests(program, { ...options, budget: 2 })
    : [evaluate(program, options)];
  return outcomes.flatMap(({ failure }) => failure ?? []);
}
