/** The cases that list `allowed` and `forbidden` outputs, which `check` judges anew for each mutant. */
import { Failure, Invalid, LimitReached } from "../../src/base/errors.js";
import { check } from "../../src/oracle/check.js";
import { looseFault } from "../../src/oracle/search.js";
import { inputsOf, type Case } from "../../src/suite/case.js";
import { firstFatal, type Fate } from "./results.js";
import { casesUsing, loadCase, type LoadedCase } from "./loaded.js";

const bounds = {
  budget: 1_000,
  seconds: Infinity,
  limits: { steps: 1_000_000, facts: 20_000, ticks: 1_000 },
};

/** The `check_` cases test the search itself on larger programs, and are too slow to repeat. */
const isSmall = ({ name }: LoadedCase) => /\/order\/(?!check_)/.test(name);

/** Those that use any of these pages, shortest program first. Throws unless they all pass. */
export function loadChecks(pages: readonly string[]): LoadedCase[] {
  const checks = casesUsing(pages).filter(isSmall);
  for (const given of checks) {
    const fate = fateInChecks([given]);
    if (fate !== "survived") throw new Error(`with no mutant, ${given.name} ${fate}`);
  }
  return checks.sort((a, b) => a.source.text.length - b.source.text.length);
}

export function fateInChecks(checks: readonly LoadedCase[]): Fate {
  return firstFatal(checks, (given) => {
    const { allowed = [], forbidden = [] } = given.expected;
    return firstFatal([...allowed, ...forbidden], (text) =>
      fateOn(given, text, allowed.includes(text)),
    );
  });
}

/** A barrier also shows in that a cycle through it is invalid. */
export function fateInRefusals(refusals: readonly Case[]): Fate {
  return firstFatal(refusals, (given) => {
    try {
      loadCase(given);
    } catch (error) {
      if (error instanceof Invalid) return "survived";
      if (!(error instanceof Failure)) return "broke an invariant of the interpreter";
    }
    return "gave a wrong output or exit";
  });
}

function fateOn(
  { source, dialect, expected }: LoadedCase,
  observed: string,
  isRight: boolean,
): Fate {
  const options = { dialect, ...inputsOf(expected), ...bounds, observed, exit: expected.exit };
  try {
    const { verdict, notes } = check(source, options);
    if (notes.includes(looseFault)) return "broke an invariant of the interpreter";
    if (verdict === "undecided") return "ran into a limit";
    return (verdict === "allowed") === isRight ? "survived" : "gave a wrong output or exit";
  } catch (error) {
    if (error instanceof LimitReached) return "ran into a limit";
    return error instanceof Failure ? "refused" : "broke an invariant of the interpreter";
  }
}
