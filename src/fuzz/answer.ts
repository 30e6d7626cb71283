import { Unsupported } from "../base/errors.js";
import type { Source } from "../base/source.js";
import { evaluate, type EvaluateOptions } from "../oracle/evaluate.js";
import { settledOutcome, type Coverage, type ExploreOptions } from "../oracle/explore.js";
import { caseOf, inputsOf, oracleDialect, withSample, type Expected } from "../suite/case.js";
import type { Output } from "../suite/output.js";
import { isRunByItsTests, testCaseOf } from "../suite/test-case.js";

export interface Answer {
  readonly expected: Expected;
  /** Its stdout, where `expected` holds only a sample of it. They may allow too much. */
  readonly lanes?: Output;
  /** Of the schedules that were found to agree. */
  readonly coverage: Coverage;
}

/** No case can hold what the program does. */
export class Unsettled extends Unsupported {}

interface AnswerOptions extends Pick<EvaluateOptions, "limits">, ExploreOptions {
  /** Where schedules disagree, the case lists the result of one as `allowed`. */
  readonly mayBeOpen?: boolean;
}

/** `keys` are the case's dialect and inputs. Throws a `Failure` if no case can hold the answer. */
export function answerFor(
  source: Source,
  keys: Expected,
  { mayBeOpen, ...options }: AnswerOptions,
): Answer {
  if (isRunByItsTests(source, keys.dialect)) {
    return { expected: testCaseOf(source, keys, options), coverage: "exhaustive" };
  }
  const dialect = keys.dialect && oracleDialect(keys.dialect);
  const setting = { ...inputsOf(keys), ...options, dialect };
  const outcome = settledOutcome(source, setting);
  if (!outcome && mayBeOpen) {
    const run = evaluate(source, setting);
    return { expected: withSample(caseOf(run, keys), run.stdout), coverage: "sampled" };
  }
  if (!outcome) throw new Unsettled("its result rests on an order that lanes cannot express");
  const expected = caseOf(outcome, { ...keys, dialect: keys.dialect ?? outcome.dialect });
  // Bytes that are not UTF-8 were read as the replacement character.
  if (`${outcome.stdout}${outcome.stderr}`.includes("\ufffd")) {
    throw new Unsupported("its output is not UTF-8, or holds U+FFFD");
  }
  const { coverage, lanesAreExact, stdout } = outcome;
  const isExact = expected.output ? lanesAreExact : coverage === "exhaustive";
  if (isExact) return { expected, coverage };
  return { expected: withSample(expected, stdout), lanes: expected.output ?? [stdout], coverage };
}
