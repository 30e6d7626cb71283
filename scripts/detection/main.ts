// Mutates the example implementations, and gives the share of the mutants that `conform` and `fuzz`
// each catch. docs/detection.md has the method.
// usage: npm run detection -- [SUBJECT...] [--seed N] [--count N] [--match TEXT] [--unexplained]
import { parseArgs } from "node:util";
import { fuzz } from "../../src/fuzz/campaign.js";
import { readCases } from "../../src/node/runner/cases.js";
import type { Case } from "../../src/suite/case.js";
import type { Implementation, Trial } from "../../src/suite/implementation.js";
import { burnJsSubject } from "./burn-js.js";
import { bugs, hunt } from "./planted.js";
import { pythonSubject } from "./python-engine.js";
import type { Subject } from "./subject.js";
import { explainedSurvivors, kinds, type Kind } from "./survivors.js";

const subjects = [burnJsSubject, pythonSubject];
const floors = { conform: 90, fuzz: 95 };
const fuzzSeconds = 120;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "0" },
    count: { type: "string" },
    match: { type: "string" },
    unexplained: { type: "boolean" },
  },
});

interface Outcome {
  readonly name: string;
  /** A case of each command that it fails. */
  readonly conform?: string;
  readonly fuzz?: string;
  readonly explained?: Kind;
}

/** The programs that a real run of the fuzzer gets through, with no mutant. */
async function fuzzed(real: Implementation, dialect: string): Promise<Case[]> {
  const cases: Case[] = [];
  const run = (batch: readonly Case[]) => {
    cases.push(...batch);
    // Without a clock, only the programs are wanted.
    return flags.count ? skipped(batch) : real.run(batch);
  };
  const length = flags.count
    ? { count: Number(flags.count) }
    : { count: Infinity, seconds: fuzzSeconds };
  const plan = { dialect, seed: Number(flags.seed), ...length, candidates: 0, bail: true };
  const { groups } = await fuzz({ ...real, run }, plan);
  if (groups.length > 0) throw new Error(`with no mutant, ${groups[0].members[0].case.name} fails`);
  return cases;
}

async function* skipped(cases: readonly Case[]): AsyncIterable<Trial> {
  const observed = { kind: "skipped", reason: "it is only drawn" } as const;
  yield* cases.map((given) => ({ case: given, observed, buildSeconds: 0, runSeconds: 0 }));
}

async function measure(subject: Subject): Promise<void> {
  const explanations = explainedSurvivors(subject.name);
  const real = await subject.open();
  const programs = await fuzzed(real, subject.dialect).finally(() => real.close?.());
  const suite = readCases(`conformance/cases/${subject.dialect}`, subject.dialect).filter(
    (given) => !real.claim?.formOf(given).outside,
  );
  const all = await subject.mutants([...suite, ...programs], real);
  const mutants = all.filter(
    ({ name }) =>
      name.includes(flags.match ?? "") && !(flags.unexplained && explanations.has(name)),
  );
  console.log(
    `${subject.name}: ${mutants.length} mutants, ${suite.length} cases, ${programs.length} programs`,
  );
  const outcomes: Outcome[] = [];
  for (const { name, failure } of mutants) {
    const [conform, fuzz] = await Promise.all([failure(suite), failure(programs)]);
    const outcome = { name, conform, fuzz, explained: explanations.get(name) };
    outcomes.push(outcome);
    tell(outcome);
  }
  const isWhole = mutants.length === all.length;
  const names = new Set(all.map(({ name }) => name));
  for (const name of explanations.keys()) if (!names.has(name)) fail(`no such mutant: ${name}`);
  summarise(outcomes, isWhole);
}

function tell({ name, conform, fuzz, explained }: Outcome): void {
  const caught = conform ?? fuzz;
  if (!caught && !explained) fail(`unexplained survivor: ${name}`);
  else if (caught && explained && explained !== "missed")
    fail(`listed as ${explained}, but fails ${caught}: ${name}`);
  else if (caught && !conform) console.log(`  only fuzz, at ${fuzz}: ${name}`);
  else if (caught && !fuzz) console.log(`  only conform, at ${conform}: ${name}`);
}

function summarise(outcomes: readonly Outcome[], isWhole: boolean): void {
  const survivors = outcomes.filter((it) => !it.conform && !it.fuzz);
  const countOf = (kind: Kind) =>
    survivors.filter((it) => (it.explained ?? "missed") === kind).length;
  console.log(
    `  neither catches ${survivors.length}: ${kinds.map((it) => `${countOf(it)} ${it}`).join(", ")}`,
  );
  const changing = outcomes.length - survivors.length + countOf("missed");
  for (const command of ["conform", "fuzz"] as const) {
    const caught = outcomes.filter((it) => it[command]).length;
    const share = (100 * caught) / Math.max(changing, 1);
    console.log(
      `  ${command} catches ${caught} of the ${changing} that change behaviour: ${share.toFixed(1)}%`,
    );
    if (isWhole && share < floors[command]) fail(`${command} must catch ${floors[command]}%`);
  }
}

async function plant(): Promise<void> {
  console.log(`planted: ${bugs.length} bugs in burn-js`);
  const length = flags.count ? `--count=${flags.count}` : `--time=${fuzzSeconds}`;
  for (const bug of bugs.filter(({ name }) => name.includes(flags.match ?? ""))) {
    const { conform, fuzz } = await hunt(bug, [`--seed=${flags.seed}`, length]);
    const line = `${bug.name}: conform ${conform ?? "misses it"}, fuzz ${fuzz ?? "misses it"}`;
    if (conform && fuzz) console.log(`  ${line}`);
    else fail(line);
  }
}

function fail(message: string): void {
  console.log(`  FAILED ${message}`);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  const names = [...subjects.map(({ name }) => name), "planted"];
  const unknown = positionals.find((it) => !names.includes(it));
  if (unknown) throw new Error(`there is no subject \`${unknown}\`: name ${names.join(", ")}`);
  for (const flag of ["seed", "count"] as const) {
    if (!/^\d+$/.test(flags[flag] ?? "0")) throw new Error(`\`--${flag}\` takes a whole number`);
  }
  const isWanted = (name: string) => positionals.length === 0 || positionals.includes(name);
  for (const subject of subjects) if (isWanted(subject.name)) await measure(subject);
  if (isWanted("planted")) await plant();
}

main().catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
});
