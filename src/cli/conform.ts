import { fileURLToPath } from "node:url";
import type { CommandModule } from "yargs";
import { Exit } from "../base/errors.js";
import { readCases } from "../node/runner/cases.js";
import { writeFile } from "../node/runner/scratch.js";
import { selectionOf, type Choice } from "../oracle/features/selection.js";
import { caseDialects, projectDialect, type Case } from "../suite/case.js";
import { digestOf, outsideOf } from "../suite/claim.js";
import type { Implementation } from "../suite/implementation.js";
import { jsonOf, junitOf, summaryOf, textOfResult } from "../suite/reports.js";
import { resultOf, totalsOf, type Result } from "../suite/result.js";
import {
  checkImplementation,
  excusesKnown,
  openImplementation,
  textOption,
  withImplementation,
  type ImplementationArguments,
} from "./implementation.js";
import { limitsFor, withLimits } from "./limits.js";
import { Usage } from "./messages.js";
import { helpForUnsupported, partialOptions, type PartialArguments } from "./partial.js";
import { Progress } from "./progress.js";
import { claimReport, jsonOption, openReport } from "./report.js";
import { casesWithin, withSelection } from "./selection.js";

interface ConformArguments extends PartialArguments, ImplementationArguments, Choice {
  readonly folder?: string;
  readonly dialect?: string;
  readonly filter?: string[];
  readonly skip?: string[];
  readonly strict?: boolean;
  readonly junit?: string;
  readonly json?: string;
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
  strict: { type: "boolean", describe: "Fail if a known deviation no longer occurs" },
  junit: { ...textOption, describe: "Write JUnit XML to this file" },
  json: jsonOption,
  ...partialOptions,
} as const;

export const conformCommand: CommandModule<object, ConformArguments> = {
  command: "conform [folder]",
  describe: "Run the suite against an implementation",
  builder: (yargs) =>
    withLimits(withImplementation(withSelection(yargs.options(options))), { steps: "10000000" })
      .positional("folder", { describe: "Cases to run in place of the suite", type: "string" })
      .example("$0 conform --dialect burn --impl './burnc run {}'", "Test your implementation")
      .example("$0 conform --dialect dfir-0.16 --engine --filter join", "Test dfir_rs's joins"),
  async handler(argv) {
    checkImplementation(argv);
    const cases = selectedCases(argv);
    const { dialect } = cases[0];
    if ((argv.impl ?? argv.adapter) === undefined && cases.some((given) => given.portable)) {
      throw new Usage("the real engines cannot run a portable case", "use `--adapter` or `--impl`");
    }
    if (argv.junit) claimReport(argv.junit);
    const { say, writeJson } = openReport(argv.json);

    const implementation = await openImplementation(argv, dialect);
    const started = performance.now();
    const allowsUnsupported = argv["allow-unsupported"] ?? false;
    const results = await resultsOf(cases, implementation, excusesKnown(argv), (result) => {
      if (outsideOf(result) && cases.length > mostListed) return;
      if (result.status !== "unsupported" || !allowsUnsupported) say(textOfResult(result));
    });
    const seconds = (performance.now() - started) / 1000;
    const run = {
      implementation: implementation.name,
      dialect,
      results,
      seconds,
      allowsUnsupported,
    };
    if (argv.junit) writeFile(argv.junit, junitOf(run));
    writeJson(jsonOf(run));
    if (cases.length > mostListed) say(digestOf(results));
    say(summaryOf(run));
    const { unsupported } = totalsOf(results);
    if (unsupported > 0 && !allowsUnsupported) say(helpForUnsupported(unsupported, "case"));
    throw new Exit(exitOf(results, argv));
  },
};

function selectedCases(argv: ConformArguments): Case[] {
  const { folder, dialect, filter, skip = [] } = argv;
  if (folder === undefined && dialect === undefined) throw new Usage("name a `--dialect`");
  const bundled = fileURLToPath(new URL(`../conformance/cases/${dialect}`, import.meta.url));
  const all = readCases(folder ?? bundled, dialect);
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
  return casesWithin(cases, selectionOf(dialects[0], argv)).map((given) => ({ ...given, limits }));
}

/** Says each result as it comes, and gives them all in the cases' order. */
async function resultsOf(
  cases: readonly Case[],
  implementation: Implementation,
  excuse: boolean,
  tell: (result: Result) => void,
): Promise<Result[]> {
  const results = new Map<Case, Result>();
  const progress = new Progress(cases.length);
  let failures = 0;
  progress.show(0);
  try {
    for await (const trial of implementation.run(cases)) {
      const result = resultOf(trial, excuse);
      results.set(trial.case, result);
      if (result.status === "failed") failures++;
      progress.clear();
      tell(result);
      progress.show(results.size, failures > 0 ? `${failures} failed` : "");
    }
  } finally {
    progress.clear();
    await implementation.close?.();
  }
  return cases.flatMap((given) => results.get(given) ?? []);
}

function exitOf(results: readonly Result[], argv: ConformArguments): number {
  const { failed, fixed, undecided, skipped, unsupported } = totalsOf(results);
  if (failed > 0 || (argv.strict && fixed > 0)) return 1;
  if (unsupported > 0 && !argv["allow-unsupported"]) return 1;
  return undecided > 0 || skipped + unsupported === results.length ? 2 : 0;
}
