import { availableParallelism } from "node:os";
import type { CommandModule } from "yargs";
import { Exit } from "../base/errors.js";
import { plural } from "../base/plural.js";
import type { Finding } from "../fuzz/bench.js";
import { bugReport } from "../fuzz/bug-report.js";
import { countOfNames, defaultCandidates, fuzz, programsInShard } from "../fuzz/campaign.js";
import type { Listener, Plan, Summary } from "../fuzz/campaign.js";
import { generatedLimits } from "../fuzz/generator.js";
import { jsonOfSummary, textOfSummary, titleOf } from "../fuzz/summary.js";
import { quote } from "../node/engines/command.js";
import { FindingsFolder } from "../node/runner/findings.js";
import { selectionOf, type Choice } from "../oracle/features/selection.js";
import { caseDialects, linesOf } from "../suite/case.js";
import { visible } from "../suite/reports.js";
import { checkGeneration, generationOptions, type GenerationArguments } from "./generation.js";
import { checkImplementation, excusesKnown, openImplementation } from "./implementation.js";
import { textOption, withImplementation, type ImplementationArguments } from "./implementation.js";
import { countOption, limitsFor, withLimits } from "./limits.js";
import { Usage } from "./messages.js";
import { helpForUnsupported, partialOptions, type PartialArguments } from "./partial.js";
import { Progress } from "./progress.js";
import { jsonOption, openReport } from "./report.js";
import { withSelection } from "./selection.js";

interface FuzzArguments
  extends PartialArguments, ImplementationArguments, GenerationArguments, Choice {
  readonly dialect?: string;
  readonly seed?: number;
  readonly count?: number;
  readonly time?: string;
  readonly shard?: string;
  readonly out?: string;
  readonly shrink?: number;
  readonly bail?: boolean;
  readonly json?: string;
}

const programsPerJob = 40;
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
    writeJson(jsonOfSummary(summary, locate));
    say(textOfSummary(summary, locate));
    const unsupported = countOfNames(summary.unsupported);
    if (unsupported > 0 && !plan.allowsUnsupported) say(helpForUnsupported(unsupported, "program"));
    throw new Exit(exitOf(summary));
  },
};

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
    avoid: argv.avoid,
    size: argv.size,
    selection: selectionOf(dialect, argv),
    limits: limitsFor(argv, dialect),
    bail: argv.bail,
    candidates: argv.shrink,
    batchSize: programsPerJob * (argv.jobs ?? availableParallelism()),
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
      const news = group.members.length === 1 ? `${titleOf(group)}, ${extent}:` : "same cause as";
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
  return ["burn-ref conform", path, ...(argv.engine ? ["--engine"] : []), ...flags].join(" ");
}

function exitOf({ groups, programs, unjudged, unsupported, plan }: Summary): number {
  if (groups.length > 0 || (unsupported.size > 0 && !plan.allowsUnsupported)) return 1;
  // Plain Rust leaves no order open, so a program with no answer shows a gap in the oracle.
  if (plan.dialect === "rust" && unjudged > 0) return 2;
  return programs > 0 && unjudged + countOfNames(unsupported) === programs ? 2 : 0;
}
