import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { CommandModule } from "yargs";
import { Exit } from "../base/errors.js";
import { plural } from "../base/plural.js";
import { placeOf } from "../base/source.js";
import { namesGroup } from "../fuzz/signature.js";
import { readCases } from "../node/runner/cases.js";
import { claimReport, writeReport } from "../node/runner/report-file.js";
import { selectionOf, type Choice } from "../oracle/features/selection.js";
import { abridged } from "../suite/abridged.js";
import { caseDialects, projectDialect, type Case } from "../suite/case.js";
import { digestOf, outsideOf } from "../suite/claim.js";
import { FeatureTable } from "../suite/feature-table.js";
import { stepsOfHearing } from "../suite/hearing.js";
import type { Implementation } from "../suite/implementation.js";
import { hasSchedules } from "../suite/judge.js";
import { junitOf } from "../suite/junit.js";
import { isPassedRefusal, settledRefusals } from "../suite/refusals.js";
import { jsonOf, summaryOf, textOfResult, visible } from "../suite/reports.js";
import { asListed, isAmiss, resultOf, totalsOf, type Result } from "../suite/result.js";
import { refuseIdle, warnIdle, warnOfIdleJobs } from "./idle.js";
import {
  checkImplementation,
  excusesKnown,
  openImplementation,
  withImplementation,
} from "./implementation.js";
import { limitFlags, limitsFor, withLimits } from "./limits.js";
import { showWarning, Usage } from "./messages.js";
import { checkPartial, expectedFailuresOf, helpFor, updateExpected } from "./partial.js";
import { partialOptions, type PartialArguments } from "./partial.js";
import { Progress } from "./progress.js";
import { jsonOption, junitOption, openReport } from "./report.js";
import { casesWithin, withSelection } from "./selection.js";
import { textOption } from "./text-option.js";

interface ConformArguments extends PartialArguments, Choice {
  readonly folder?: string;
  readonly dialect?: string;
  readonly filter?: string[];
  readonly skip?: string[];
  readonly strict?: boolean;
}

/** Of more cases, those that an adapter is not sent are only counted. */
const mostListed = 10;

const repeatable = { ...textOption, coerce: (given: string | string[]) => [given].flat() };

const options = {
  dialect: {
    ...textOption,
    describe: "Run the cases of this dialect",
    choices: [...caseDialects, projectDialect],
  },
  filter: { ...repeatable, describe: "Run only the cases whose path has this; may be repeated" },
  skip: { ...repeatable, describe: "Leave out the cases whose path has this; may be repeated" },
  strict: { type: "boolean", describe: "Fail if a known deviation or an expected failure passes" },
  junit: junitOption,
  json: jsonOption,
  ...partialOptions,
} as const;

export const conformCommand: CommandModule<object, ConformArguments> = {
  command: "conform [folder]",
  describe: "Run the suite against an implementation",
  builder: (yargs) =>
    withLimits(withImplementation(withSelection(yargs.options(options))), {
      steps: `${stepsOfHearing}`,
    })
      .positional("folder", { describe: "Cases to run in place of the suite", type: "string" })
      .example("$0 conform --dialect burn --impl './burnc run {}'", "Test your implementation")
      .example("$0 conform --dialect dfir-0.16 --engine --filter join", "Test dfir_rs's joins"),
  async handler(argv) {
    checkImplementation(argv);
    checkPartial(argv);
    const { cases, names } = selectedCases(argv);
    const { dialect } = cases[0];
    if ((argv.impl ?? argv.adapter) === undefined && cases.some((given) => given.portable)) {
      throw new Usage("the real engines cannot run a portable case", "use `--adapter` or `--impl`");
    }
    checkIdleFlags(argv, dialect);
    const listed = listedCases(argv, names);
    if (argv.junit) claimReport(argv.junit);
    const { say, writeJson } = openReport(argv.json);

    const implementation = await openImplementation(argv, dialect);
    const started = performance.now();
    const results = await resultsOf(cases, implementation, listed, argv, say);
    const seconds = (performance.now() - started) / 1000;
    const table = argv.table ? new FeatureTable() : undefined;
    for (const result of results) table?.add(result.case, result.status);
    const allowsUnsupported = argv["allow-unsupported"] ?? false;
    const { name } = implementation;
    const run = { implementation: name, dialect, results, seconds, allowsUnsupported, table };
    if (argv.junit) writeReport(argv.junit, junitOf(run));
    writeJson(jsonOf(run));
    if (cases.length > mostListed) say(digestOf(results));
    say((table?.text() ?? "") + summaryOf(run));

    const namesOf = (some: readonly Result[]) => some.map((result) => result.case.name);
    const added = namesOf(results.filter((result) => isAmiss(result, allowsUnsupported)));
    const fixed = namesOf(results.filter((result) => result.status === "fixed"));
    const removed = fixed.filter((it) => listed.has(it));
    const list = argv["expected-failures"];
    if (list && argv.update) say(updateExpected(list, { added, removed }));
    const { unsupported, failed } = totalsOf(results);
    const isListStale = added.length + removed.length > 0;
    const failsMuch = failed > Math.max(3, results.length / 4);
    say(helpFor(argv, { unsupported, noun: "case", isListStale, failsMuch }));
    throw new Exit(exitOf(results, argv));
  },
};

function checkIdleFlags(argv: ConformArguments, dialect: string): void {
  if (!hasSchedules({ dialect }) && argv.adapter === undefined) {
    const when = `for ${dialect}, whose cases are judged without running them in burn-ref`;
    for (const flag of limitFlags) refuseIdle(argv, flag, when);
  }
  if (!excusesKnown(argv) && argv["expected-failures"] === undefined) {
    warnIdle(argv, "strict", "without `--known` or `--expected-failures`");
  }
  warnOfIdleJobs(argv, dialect);
}

/** `names` are those of all the cases, before any filter. */
function listedCases(argv: ConformArguments, names: ReadonlySet<string>): Set<string> {
  const entries = expectedFailuresOf(argv).filter((entry) => !namesGroup(entry));
  const strays = entries.filter(({ name }) => !names.has(name));
  if (strays.length > 0) {
    const [{ name, span }, ...more] = strays;
    const others = more.length > 0 ? `, nor those of ${plural(more.length, "other line")}` : "";
    showWarning(visible(`${placeOf(span)}: no case here has the name \`${name}\`${others}`));
  }
  return new Set(entries.map(({ name }) => name));
}

function suiteOf(dialect?: string): string {
  return fileURLToPath(new URL(`../conformance/cases/${dialect}`, import.meta.url));
}

function selectedCases(argv: ConformArguments): { cases: Case[]; names: Set<string> } {
  const { folder, dialect, filter, skip = [] } = argv;
  if (folder === undefined && dialect === undefined) throw new Usage("name a `--dialect`");
  const all = readCases(folder ?? suiteOf(dialect), dialect);
  if (all.length === 0) {
    const kind = dialect === undefined ? "case" : `case for ${dialect}`;
    throw new Usage(`${folder} holds no ${kind}: a program with NAME.expected.json beside it`);
  }
  const has = (given: Case, parts: string[]) => parts.some((part) => given.name.includes(part));
  const cases = all.filter((given) => (!filter || has(given, filter)) && !has(given, skip));
  if (cases.length === 0) throw new Usage(`the filters leave none of the ${all.length} cases`);
  const dialects = [...new Set(cases.map((given) => given.dialect))];
  if (dialects.length > 1) throw new Usage(`name one \`--dialect\` of ${dialects.join(", ")}`);
  const limits = limitsFor(argv, dialects[0]);
  const kept = casesWithin(cases, selectionOf(dialects[0], argv));
  const names = new Set(all.map(({ name }) => name));
  return { cases: kept.map((given) => ({ ...given, limits })), names };
}

/** Says each result as it comes, and gives them all in the cases' order. */
async function resultsOf(
  cases: readonly Case[],
  implementation: Implementation,
  listed: ReadonlySet<string>,
  argv: ConformArguments,
  say: (text: string) => void,
): Promise<Result[]> {
  const allowsUnsupported = argv["allow-unsupported"] ?? false;
  const results = new Map<Case, Result>();
  const progress = new Progress(cases.length);
  let failures = 0;
  function record(raw: Result): void {
    const result = listed.has(raw.case.name) ? asListed(raw, allowsUnsupported) : raw;
    const { status } = result;
    results.set(result.case, result);
    if (status === "failed") failures++;
    progress.clear();
    const isExcused = status === "expected" || (status === "unsupported" && allowsUnsupported);
    const isOnlyCounted = outsideOf(result) && cases.length > mostListed;
    if (!isExcused && !isOnlyCounted) say(textOfResult(result));
    progress.show(results.size, failures > 0 ? `${failures} failed` : "");
  }
  progress.show(0);
  try {
    const all: Result[] = [];
    for await (const trial of implementation.run(cases)) {
      const result = abridged(resultOf(trial, excusesKnown(argv)));
      all.push(result);
      if (!isPassedRefusal(result)) record(result);
    }
    const [{ dialect }] = cases;
    const controls = () =>
      existsSync(suiteOf(dialect)) ? readCases(suiteOf(dialect), dialect) : [];
    for (const refusal of await settledRefusals(all, implementation, controls)) record(refusal);
  } finally {
    progress.clear();
    await implementation.close?.();
  }
  return cases.flatMap((given) => results.get(given) ?? []);
}

function exitOf(results: readonly Result[], argv: ConformArguments): number {
  const { failed, fixed, undecided, skipped, unsupported } = totalsOf(results);
  const allowed = argv["allow-unsupported"] ? unsupported : 0;
  if (skipped + allowed === results.length) return 2;
  if (argv.update) return 0;
  if (failed > 0 || unsupported > allowed || (argv.strict && fixed > 0)) return 1;
  return undecided > 0 ? 2 : 0;
}
