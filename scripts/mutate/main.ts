// Runs the conformance suite on mutants of the pages in spec/. docs/mutation.md has the method.
// usage: npm run mutate -- [SUBJECT or PAGE...]
import { readFileSync } from "node:fs";
import { parse as parseToml } from "smol-toml";
import { hydro } from "./hydro/subject.js";
import { order } from "./order/subject.js";
import { summarize, type Subject } from "./results.js";
import { rules } from "./rules.js";

const subjects = [rules, order, hydro];
const survivorsPath = "scripts/mutate/survivors.toml";

interface Explanation {
  readonly why?: string;
  readonly mutants: readonly string[];
}

function explainedSurvivors(): string[] {
  const { survivors } = parseToml(readFileSync(survivorsPath, "utf8"));
  return (survivors as unknown as Explanation[]).flatMap(({ why, mutants }) =>
    why ? mutants : [],
  );
}

function faultsOf(subject: Subject, chosen: readonly string[]): string[] {
  const isWhole = chosen.length === 0 || chosen.includes(subject.name);
  const pages = subject.pages.filter((page) => isWhole || chosen.includes(page));
  if (pages.length === 0) return [];

  const results = subject.resultsOf(pages);
  const survivors = results.filter(({ fate }) => fate === "survived").map(({ name }) => name);
  const listed = explainedSurvivors().filter((name) => pages.includes(name.split(/[ :]/)[0]));
  const faults = [
    ...survivors
      .filter((name) => !listed.includes(name))
      .map((it) => `unexplained survivor: ${it}`),
    ...listed.filter((name) => !survivors.includes(name)).map((it) => `no longer survives: ${it}`),
  ];
  if (faults.length > 0) faults.push(`help: add a case, or edit ${survivorsPath}`);
  // One page has too few mutants for a percentage to mean much.
  if (summarize(results) < subject.requiredPercent && isWhole) {
    faults.push(`fewer than ${subject.requiredPercent}% of the mutants of ${subject.name} died`);
  }
  return faults;
}

const chosen = process.argv.slice(2);
const known = subjects.flatMap(({ name, pages }) => [name, ...pages]);
const unknown = chosen.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`spec/ has nothing to mutate that is named \`${unknown}\``);
  console.error("usage: npm run mutate -- [SUBJECT or PAGE...]");
  process.exit(64);
}

const faults = subjects.flatMap((subject) => faultsOf(subject, chosen));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length === 0 ? 0 : 1;
