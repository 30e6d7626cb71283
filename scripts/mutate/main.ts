// Runs the conformance suite on mutants of the rules in spec/. docs/mutation.md has the method.
// usage: npm run mutate -- [PAGE...]
import { readFileSync } from "node:fs";
import { parse as parseToml } from "smol-toml";
import { showRule } from "../../src/datalog/print.js";
import { mutantsOf, type Mutant } from "./mutants.js";
import { definitions, type Definition } from "./swap.js";
import { fateOf, fates, loadTrials, type Fate } from "./trials.js";

const requiredPercent = 95;
const survivorsPath = "scripts/mutate/survivors.toml";

interface Result {
  readonly name: string;
  readonly fate: Fate;
}

interface Explanation {
  readonly why?: string;
  readonly mutants: readonly string[];
}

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

function explainedSurvivors(): string[] {
  const { survivors } = parseToml(readFileSync(survivorsPath, "utf8"));
  return (survivors as unknown as Explanation[]).flatMap(({ why, mutants }) =>
    why ? mutants : [],
  );
}

/** Prints the tally, and gives the percentage that died. */
function summarize(results: readonly Result[]): number {
  const count = (fate: Fate) => results.filter((result) => result.fate === fate).length;
  for (const fate of fates) console.log(`${String(count(fate)).padStart(5)} ${fate}`);
  const percentOf = (total: number) => (100 * (total - count("survived"))) / total;
  const accepted = results.length - count("refused as unsafe or unstratified");
  console.log(`${percentOf(results.length).toFixed(1)}% of ${results.length} mutants died`);
  console.log(`${percentOf(accepted).toFixed(1)}% of the ${accepted} that were not refused died`);
  return percentOf(results.length);
}

const pages = process.argv.slice(2);
const unknown = pages.find((page) => !definitions.some((it) => it.page === page));
if (unknown !== undefined) {
  console.error(
    `no page in spec/ has rules for \`${unknown}\`\nusage: npm run mutate -- [PAGE...]`,
  );
  process.exit(64);
}
const isChosen = (page: string) => pages.length === 0 || pages.includes(page);

const results = resultsOf(definitions.filter(({ page }) => isChosen(page)));
const survivors = results.filter(({ fate }) => fate === "survived").map(({ name }) => name);
const listed = explainedSurvivors().filter((name) => isChosen(name.split(/[ :]/)[0]));
const faults = [
  ...survivors.filter((name) => !listed.includes(name)).map((it) => `unexplained survivor: ${it}`),
  ...listed.filter((name) => !survivors.includes(name)).map((it) => `no longer survives: ${it}`),
];
if (faults.length > 0) faults.push(`help: add a case, or edit ${survivorsPath}`);
// One page has too few mutants for a percentage to mean much.
if (summarize(results) < requiredPercent && pages.length === 0) {
  faults.push(`fewer than ${requiredPercent}% died`);
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length === 0 ? 0 : 1;
