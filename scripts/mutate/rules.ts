/** The rules in spec/, as a subject of mutation. */
import { showRule } from "../../src/datalog/print.js";
import { mutantsOf, type Mutant } from "./mutants.js";
import type { Result, Subject } from "./results.js";
import { definitions, type Definition } from "./swap.js";
import { fateOf, loadTrials } from "./trials.js";

export const rules: Subject = {
  name: "rules",
  requiredPercent: 95,
  pages: definitions.map(({ page }) => page),
  resultsOf: (pages) => resultsOf(definitions.filter(({ page }) => pages.includes(page))),
};

function nameOf({ title }: Definition, { original, replacement }: Mutant): string {
  return `${title}: ${showRule(original)} => ${replacement ? showRule(replacement) : "dropped"}`;
}

function resultsOf(chosen: readonly Definition[]): Result[] {
  const trials = loadTrials(new Set(chosen.flatMap(({ program }) => program.rules)));
  console.log(`${trials.length} cases pass with the rules as they are`);
  return chosen.flatMap((definition) =>
    definition.program.rules.flatMap((rule) => {
      const users = trials.filter(({ rules }) => rules.has(rule));
      return mutantsOf(rule).map((mutant) => ({
        name: nameOf(definition, mutant),
        fate: fateOf(mutant, users),
      }));
    }),
  );
}
