/** Shows that the passes depend on spec/: with a rule of an operator broken, a test must fail. */
import type { Rule } from "../../src/datalog/syntax.js";
import { runOnce } from "../../src/oracle/evaluate.js";
import { ScriptedWorld } from "../../src/world/scripted.js";
import { mutantsOf, type Mutant } from "../mutate/mutants.js";
import { definitions, withMutant } from "../mutate/swap.js";
import { resultOf, type Trial } from "./trials.js";

export interface Sensitivity {
  readonly operator: string;
  /** The test that fails. */
  readonly witness?: string;
}

const limits = { steps: 200_000, facts: 20_000, ticks: 1_000 };

/** One entry for each operator that these trials use. They must all pass. */
export function sensitivities(passing: readonly Trial[]): Sensitivity[] {
  const usersOf = (rule: Rule) =>
    passing.filter(({ programs }) => programs.some(({ rules }) => rules.includes(rule)));
  const operators = [...new Set(definitions.map(({ page }) => page))];
  return operators.flatMap((operator) => {
    const own = definitions.filter(({ page }) => page === operator);
    const rules = own
      .flatMap(({ program }) => program.rules)
      .filter((it) => usersOf(it).length > 0);
    if (rules.length === 0) return [];
    const isNamed = (trial: Trial) => Number(trial.name.includes(operator));
    for (const mutant of rules.flatMap(mutantsOf)) {
      const users = usersOf(mutant.original).sort((a, b) => isNamed(b) - isNamed(a));
      const witness = users.find((trial) => fails(trial, mutant));
      if (witness) return { operator, witness: witness.name };
    }
    return { operator };
  });
}

/** Only FAILED counts: not a limit, a refusal of the rules, or a crash of the interpreter. */
function fails(trial: Trial, mutant: Mutant): boolean {
  return withMutant(mutant, trial.programs, () => {
    try {
      // One run rules out most trials, before any schedules are walked.
      const world = new ScriptedWorld({ args: [trial.name], files: trial.files });
      const first = runOnce(trial, world, { limits, onSkip: () => {} });
      return first.exit === 101 && resultOf(trial, { limits, budget: 50 }).verdict === "FAILED";
    } catch {
      return false;
    }
  });
}
