/** The rules in spec/, as a subject of mutation. */
import { fateInChecks, loadChecks } from "./checks.js";
import { mutantsOf, nameOf } from "./mutants.js";
import type { Result, Subject } from "./results.js";
import { definitions, isAboutOrder, withMutant, type Definition } from "./swap.js";
import { fateOf, loadTrials } from "./trials.js";

export const rules: Subject = {
  name: "rules",
  requiredPercent: 95,
  pages: definitions.map(({ page }) => page),
  resultsOf: (pages) => resultsOf(definitions.filter(({ page }) => pages.includes(page))),
};

function resultsOf(chosen: readonly Definition[]): Result[] {
  const pages = chosen.map(({ page }) => page);
  const [trials, checks] = [loadTrials(pages), loadChecks(pages)];
  console.log(`${trials.length + checks.length} cases pass with the rules as they are`);
  return chosen.flatMap(({ title, program }) =>
    program.rules
      .filter((rule) => !isAboutOrder(rule))
      .flatMap((rule) => {
        const users = trials.filter(({ rules }) => rules.has(rule));
        const checked = () => fateInChecks(checks.filter(({ rules }) => rules.has(rule)));
        return mutantsOf(rule).map((mutant) => {
          const evaluated = fateOf(mutant, users);
          const fate =
            evaluated === "survived" ? withMutant(mutant, [program], checked) : evaluated;
          return { name: `${title}: ${nameOf(mutant)}`, fate };
        });
      }),
  );
}
