import type { CommandModule } from "yargs";
import { Exit } from "../base/errors.js";
import { plural } from "../base/plural.js";
import type { Finding } from "../fuzz/bench.js";
import { bugReport } from "../fuzz/bug-report.js";
import { countOfNames, defaultCandidates, fuzz, programsInShard } from "../fuzz/campaign.js";
import type { Listener, Plan, Summary } from "../fuzz/campaign.js";
import { generatedLimits } from "../fuzz/generator.js";
import { junitOfSummary } from "../fuzz/junit.js";
import { namesGroup, readSignature } from "../fuzz/signature.js";
import {
  changesOf,
  isInconclusive,
  jsonOfSummary,
  textOfSummary,
  titleOf,
} from "../fuzz/summary.js";
import { quote } from "../node/engines/words.js";
import { FindingsFolder } from "../node/runner/findings.js";
import { claimReport, writeReport } from "../node/runner/report-file.js";
import { selectionOf, type Choice } from "../oracle/features/selection.js";
import { caseDialects, linesOf } from "../suite/case.js";
import { visible } from "../suite/reports.js";
import { checkGeneration, generationOptions, type GenerationArguments } from "./generation.js";
import { warnIdle, warnOfIdleJobs } from "./idle.js";
import { checkImplementation, excusesKnown, jobsOf, openImplementation } from "./implementation.js";
import { withImplementation } from "./implementation.js";
import { countOption, limitsFor, withLimits } from "./limits.js";
import { Usage } from "./messages.js";
import { checkPartial, expectedFailuresOf, helpFor, updateExpected } from "./partial.js";
import { partialOptions, type PartialArguments } from "./partial.js";
import { Progress } from "./progress.js";
import { jsonOption, junitOption, openReport } from "./report.js";
import { withSelection } from "./selection.js";
import { textOption } from "./text-option.js";

interface FuzzArguments extends PartialArguments, GenerationArguments, Choice {
  readonly dialect?: string;
  readonly seed?: number;
  readonly count?: number;
  readonly time?: string;
  readonly shard?: string;
  readonly out?: string;
  readonly shrink?: number;
  readonly bail?: boolean;
  readonly config?: string;
}

const programsPerJob = 40;
/** A small batch shows a finding sooner. For an adapter, which compiles nothing, it costs no more. */
const fewPerJob = 8;
const defaults = { steps: `${generatedLimits.steps}`, facts: `${generatedLimits.facts}` };

const options = {
  dialect: { ...textOption, describe: "The programs' dialect", choices: caseDialects },
  seed: countOption("--seed", "The same seed gives the same programs", "0"),
  count: countOption("--count", "How many programs, over all shards", "100, without --time"),
  time: { ...textOption, describe: "Start nothing after this long: 90, 90s, 15m or 2h" },
  shard: { ...textOption, describe: "I/N: run the Ith of every N programs" },
  out: { ...textOption, describe: "The folder for findings", defaultDescription: "findings" },
  shrink: countOption("--shrink", "The most cuts to try on a finding", `${defaultCandidates}`),
  ...generationOptions,
  bail: { type: "boolean", describe: "Stop after the first batch with a new finding" },
  junit: junitOption,
  json: jsonOption,
  ...partialOptions,
} as const;

export const fuzzCommand: CommandModule<object, FuzzArguments> = {
  command: "fuzz",
  describe: "Look for programs that an implementation gets wrong",
  builder: (yargs) =>
    withLimits(withImplementation(withSelection(yargs.options(options))), defaults)
      .example("$0 fuzz --dialect burn --impl './burnc run {}'", "Test your implementation")
      .example("$0 fuzz --dialect dfir-0.16 --engine --time 10m", "Test dfir_rs for ten minutes"),
  async handler(argv) {
    const plan = planOf(argv);
    checkImplementation(argv);
    checkPartial(argv);
    checkIdleFlags(argv, plan.dialect);
    if (argv.junit) claimReport(argv.junit);
    const { say, writeJson } = openReport(argv.json);
    const implementation = await openImplementation(argv, plan.dialect);
    const folder = new FindingsFolder(argv.out ?? "findings", (finding, program) =>
      bugReport(finding, implementation.name, replayOf(program, argv)),
    );
    const progress = new Progress(programsInShard(plan));
    const listener = listenerOf(folder, progress, say);
    const summary = await fuzz(implementation, plan, listener).finally(() => {
      progress.clear();
      return implementation.close?.();
    });
    const locate = (finding: Finding) => folder.save(finding);
    if (argv.junit) writeReport(argv.junit, junitOfSummary(summary, locate));
    writeJson(jsonOfSummary(summary, locate));
    say(textOfSummary(summary, locate));
    const unsupported = countOfNames(summary.unsupported);
    const changes = changesOf(summary);
    const list = argv["expected-failures"];
    if (list && argv.update) say(updateExpected(list, changes));
    const isListStale = changes.added.length + changes.removed.length > 0;
    const findings = summary.groups.flatMap(({ members }) => members).length;
    const failsMuch = findings > Math.max(3, summary.programs / 4);
    say(helpFor(argv, { unsupported, noun: "program", isListStale, failsMuch }));
    throw new Exit(exitOf(summary, argv));
  },
};

function checkIdleFlags(argv: FuzzArguments, dialect: string): void {
  warnOfIdleJobs(argv, dialect);
  if (!["burn", "rules", "rust"].includes(dialect)) return;
  warnIdle(argv, "known", `for ${dialect}, which has no known deviations`);
}

function planOf(argv: FuzzArguments): Plan {
  const { dialect, seed = 0, time, shard, count = time === undefined ? 100 : Infinity } = argv;
  if (dialect === undefined) throw new Usage("name a `--dialect`");
  if (!Number.isSafeInteger(seed)) throw new Usage("`--seed` must be below 2^53");
  if (count === 0) throw new Usage("`--count` must be above 0");
  checkGeneration(argv, dialect);
  return {
    dialect,
    seed,
    count,
    seconds: time === undefined ? undefined : secondsOf(time),
    shard: shard === undefined ? undefined : shardOf(shard),
    excusesKnown: excusesKnown(argv),
    allowsUnsupported: argv["allow-unsupported"],
    listed: expectedFailuresOf(argv).filter(namesGroup).map(readSignature),
    tabulates: argv.table,
    avoid: argv.avoid,
    size: argv.size,
    selection: selectionOf(dialect, argv),
    limits: limitsFor(argv, dialect),
    bail: argv.bail,
    candidates: argv.shrink,
    batchSize:
      (argv.adapter === undefined && !argv.bail ? programsPerJob : fewPerJob) * jobsOf(argv),
  };
}

function secondsOf(time: string): number {
  const [, amount, unit] = /^(\d*\.?\d+)([smh]?)$/.exec(time) ?? [];
  if (Number(amount) > 0) return Number(amount) * (unit === "h" ? 3600 : unit === "m" ? 60 : 1);
  throw new Usage(`\`--time\` takes a length such as 90, 90s, 15m or 2h, not \`${time}\``);
}

function shardOf(shard: string): Plan["shard"] {
  const [, index, of] = (/^(\d{1,6})\/(\d{1,6})$/.exec(shard) ?? []).map(Number);
  if (index >= 1 && index <= of) return { index, of };
  throw new Usage(`\`--shard\` takes I/N, with I from 1 to N, not \`${shard}\``);
}

function listenerOf(
  folder: FindingsFolder,
  progress: Progress,
  say: (text: string) => void,
): Listener {
  const tell = (line: string) => {
    progress.clear();
    say(`${visible(line)}\n`);
  };
  return {
    onProgress: (programs) => progress.show(programs),
    onUnjudged: (name, reason) => tell(`not judged ${name}: ${reason}`),
    onFinding(finding) {
      const { program } = folder.save(finding);
      if (!finding.known) tell(`FOUND ${program}: ${finding.symptom.kind}`);
    },
    onGrouped(finding, group) {
      const { report } = folder.save(group.shrunk);
      const size = plural(linesOf(group.shrunk.case.source.text).length, "line");
      const extent = group.shrunk.isMinimal ? `shrunk to ${size}` : `${size}, not fully shrunk`;
      const title = (group.expected ? "expected " : "") + titleOf(group);
      const news = group.members.length === 1 ? `${title}, ${extent}:` : "same cause as";
      tell(`  ${finding.case.name}: ${news} ${report}`);
    },
  };
}

function replayOf(program: string, argv: FuzzArguments): string {
  const word = (text: string) => (/^[\w./-]+$/.test(text) ? text : quote(text));
  const flags = (["impl", "adapter", "engine-path", "timeout", "max-output"] as const).flatMap(
    (flag) => (argv[flag] === undefined ? [] : `--${flag}=${word(String(argv[flag]))}`),
  );
  const path = word(program.replace(/^-/, "./-"));
  const engine = argv.engine ? ["--engine"] : [];
  // The project's settings might filter the finding out, or excuse it.
  const alone = argv.config === undefined ? [] : ["--no-config"];
  return ["burn-ref conform", path, ...engine, ...flags, ...alone].join(" ");
}

function exitOf(summary: Summary, { update }: FuzzArguments): number {
  const { groups, unsupported, plan } = summary;
  if (!update && groups.some(({ expected }) => !expected)) return 1;
  if (unsupported.size > 0 && !plan.allowsUnsupported) return 1;
  return isInconclusive(summary) ? 2 : 0;
}
