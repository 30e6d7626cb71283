// Runs the tests of the published crates, and std's examples. docs/upstream.md has the method.
// usage: npm run upstream -- [--dialect D] [--only REGEX] [--verbose]
//        npm run upstream -- --path CHECKOUT
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { parse as parseToml } from "smol-toml";
import { Invalid } from "../../src/base/errors.js";
import { placeOf } from "../../src/base/source.js";
import { orderWarning, type TestResult } from "../../src/oracle/tests.js";
import { hydroReleases, releases, type Release } from "./crates.js";
import { gapsIn } from "./gaps.js";
import { hydroDocExamples } from "./hydro-examples.js";
import { refusals } from "./refusals.js";
import { sensitivities } from "./sensitivity.js";
import { hydroStdTests, simulatorTests } from "./simulator-tests.js";
import { manualFolder, stdExamples } from "./std-examples.js";
import { docExamples, resultOf, surfaceTests, type Trial } from "./trials.js";

const recordPath = "scripts/upstream/record.toml";

type Count = "tests" | "exhaustive" | "examples" | "refusals" | "operators" | "hydro_std";

type Subject = Pick<Release, "dialect">;

const plainRust = { dialect: "rust" };

interface Recorded extends Partial<Record<Count, number>> {
  /** For each test that fails, the id of its entry in spec/deviations.md. */
  readonly deviations?: Record<string, string>;
  /** The tests that would take too long, each with the reason. They count as unsupported. */
  readonly tooLong?: Record<string, string>;
  /** The options that upstream gives to rustc with `--cfg` for one of its tests. */
  readonly cfg?: readonly string[];
}

const { values: options } = parseArgs({
  options: {
    dialect: { type: "string" },
    only: { type: "string" },
    path: { type: "string" },
    verbose: { type: "boolean" },
  },
});
if (options.path !== undefined) reportGaps(options.path);
const only = new RegExp(options.only ?? "");
const record = parseToml(readFileSync(recordPath, "utf8")) as unknown as Record<string, Recorded>;
const deviationsPage = readFileSync("spec/deviations.md", "utf8");
const faults: string[] = [];

/** A simulation has the limits that `burn-ref test` gives it. */
const simulatorOptions = { limits: undefined, budget: undefined, includeIgnored: true };

function reportGaps(checkout: string): never {
  try {
    // A pipe may not take all of an ordinary write before the process exits.
    writeFileSync(process.stdout.fd, `${gapsIn(checkout).join("\n")}\n`);
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
    process.exit(1);
  }
  process.exit(0);
}

function runRelease(release: Release): void {
  const trials = { tests: surfaceTests(release, only), examples: docExamples(release, only) };
  const passing = (["tests", "examples"] as const).flatMap((count) => {
    const results = trials[count].map((trial) => tooLong(release, trial) ?? resultOf(trial));
    judge(release, count, results);
    return trials[count].filter((_, i) => results[i].verdict === "ok");
  });
  judge(release, "refusals", refusals(release, only));
  if (options.only !== undefined) return;

  const operators = sensitivities(passing);
  for (const { operator, witness } of operators) {
    if (!witness || options.verbose)
      console.log(`  ${operator} broken: ${witness ?? "no test"} fails`);
  }
  hold(release, "operators", operators.filter(({ witness }) => witness).length, operators.length);
}

function runHydroRelease(release: Release): void {
  const { exhaustive, tests } = simulatorTests(release, only, record[release.dialect].cfg);
  const run = (trial: Trial) => tooLong(release, trial) ?? resultOf(trial, simulatorOptions);
  judge(release, "exhaustive", exhaustive.map(run));
  judge(release, "tests", tests.map(run));
  judge(release, "examples", hydroDocExamples(release, only).map(run));
  judge(release, "hydro_std", hydroStdTests(release, only).map(run));
}

function runManual(): void {
  const folder = manualFolder();
  if (folder) judge(plainRust, "examples", stdExamples(folder, only));
  else console.log("rust examples: skipped, as they need `rustup component add rust-docs`\n");
}

function tooLong({ dialect }: Release, { name }: Trial): TestResult | undefined {
  const reason = new Map(Object.entries(record[dialect].tooLong ?? {})).get(name);
  if (reason === undefined) return undefined;
  return { name, verdict: "unsupported", output: "", remarks: [`not run: ${reason}`] };
}

function judge(release: Subject, count: Count, results: readonly TestResult[]): void {
  const deviations = new Map(Object.entries(record[release.dialect].deviations ?? {}));
  for (const result of results) {
    const { name, verdict, failure, remarks } = result;
    const deviation = deviations.get(name);
    const isListed = deviation !== undefined && deviationsPage.includes(`Id: \`${deviation}\``);
    const isWrong =
      verdict === "FAILED" ||
      verdict === "undecided" ||
      (verdict !== "ok" && failure instanceof Invalid);
    if (isWrong !== isListed) {
      faults.push(`${release.dialect} ${name}: ${isWrong ? verdict : "is no longer a deviation"}`);
    }
    if (isListed) console.log(`  ${name} ... deviation: ${deviation}`);
    else if (verdict !== "ok" || options.verbose || remarks.includes(orderWarning))
      console.log(lineOf(result));
  }
  hold(release, count, results.filter(({ verdict }) => verdict === "ok").length, results.length);
}

function lineOf({ name, verdict, failure, remarks }: TestResult): string {
  const place = failure?.span ? ` (${placeOf(failure.span).replace(/.*[/\\]/, "")})` : "";
  const reasons = failure ? [failure.message.replace(/\s+/g, " ") + place] : [];
  return [
    `  ${name} ... ${verdict}`,
    ...reasons,
    ...remarks.filter((it) => !/skipped/.test(it)),
  ].join(": ");
}

function hold({ dialect }: Subject, count: Count, passed: number, total: number): void {
  console.log(`${dialect} ${count}: ${passed} of ${total}\n`);
  const recorded = record[dialect][count] ?? Infinity;
  if (options.only === undefined && passed < recorded) {
    faults.push(`${dialect} ${count}: ${passed} pass, but ${recordPath} has ${recorded}`);
  }
}

const isChosen = ({ dialect }: Subject) => (options.dialect ?? dialect) === dialect;
if (![...releases, ...hydroReleases, plainRust].some(isChosen))
  faults.push(`there is no release for \`${options.dialect}\``);
releases.filter(isChosen).forEach(runRelease);
hydroReleases.filter(isChosen).forEach(runHydroRelease);
if (isChosen(plainRust)) runManual();
for (const fault of faults) console.error(fault);
process.exitCode = faults.length === 0 ? 0 : 1;
