/** What the operators' pages say about order, as a subject of mutation. */
import { pages, type Page } from "../../../src/flow/pages.js";
import { fateInChecks, fateInRefusals, loadChecks } from "../checks.js";
import { refusalsOf, type LoadedCase } from "../loaded.js";
import { mutantsOf, nameOf } from "../mutants.js";
import { firstFatal, type Result, type Subject } from "../results.js";
import { definitions, isAboutOrder, titleOf, withMutant } from "../swap.js";
import { fateOnReloading, loadTrials } from "../trials.js";
import { factMutantsOf, withFacts } from "./facts.js";

const prefix = "order/";

/** Each mutant loads its cases anew, so `eval` runs only the cheapest few. */
const evaluatedCases = 4;

export const order: Subject = {
  name: "order",
  requiredPercent: 80,
  pages: pages.map(({ name }) => prefix + name),
  resultsOf: (chosen) => resultsOf(pages.filter(({ name }) => chosen.includes(prefix + name))),
};

function resultsOf(chosen: readonly Page[]): Result[] {
  const names = chosen.map(({ name }) => name);
  const [checks, trials] = [loadChecks(names), loadTrials(names)];
  console.log(`${checks.length + trials.length} cases pass with the pages as they are`);
  return chosen.flatMap((page) => {
    const own = checks.filter((it) => it.pages.has(page.name));
    const isNamed = ({ name }: LoadedCase) => Number(name.includes(page.name));
    own.sort((a, b) => isNamed(b) - isNamed(a));
    const checked = () => fateInChecks(own);
    const users = trials.filter((it) => it.pages.has(page.name)).slice(0, evaluatedCases);
    const refused = () => fateInRefusals(refusalsOf(page.name));
    if (refused() !== "survived") throw new Error(`with no mutant, ${page.name} is not refused`);
    const judged = () => firstFatal([checked, refused, () => fateOnReloading(users)], (it) => it());
    const ofFacts = factMutantsOf(page).map((mutant) => ({
      name: `${prefix}${titleOf(page, mutant.block)}: ${mutant.description}`,
      fate: withFacts(mutant, judged),
    }));
    const ofRules = definitions
      .filter((definition) => definition.page === page.name)
      .flatMap(({ title, program }) =>
        program.rules
          .filter(isAboutOrder)
          .flatMap(mutantsOf)
          .map((mutant) => ({
            name: `${prefix}${title}: ${nameOf(mutant)}`,
            fate: withMutant(mutant, [program], checked),
          })),
      );
    return [...ofFacts, ...ofRules];
  });
}
