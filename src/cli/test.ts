import { availableParallelism } from "node:os";
import type { Argv, CommandModule } from "yargs";
import { Exit } from "../base/errors.js";
import { boundsIn, defaultBounds, givenBounds, type FaultKind } from "../hydro/running/bounds.js";
import { simulatorBudget } from "../hydro/running/simulator.js";
import { readSchedule } from "../hydro/running/spelling.js";
import { isTerminal } from "../node/io/descriptors.js";
import { entryAt } from "../node/io/file-reader.js";
import { claimReport, writeReport } from "../node/runner/report-file.js";
import { defaultBudget } from "../oracle/explore.js";
import { languageOfFile } from "../oracle/load.js";
import { exitOfTests, isSelected } from "../oracle/tests.js";
import { junitOfTests } from "../suite/libtest-junit.js";
import type { FaultBounds } from "../world/run.js";
import { countOf, countOption, limitsOf, withLimits } from "./limits.js";
import { Usage } from "./messages.js";
import { cargoFlagIn, isInPackage, listOption, refuseWithFile, selectionOf } from "./project.js";
import {
  featuresOf,
  switchOption,
  watchProgram,
  withProject,
  workspaceOptions,
  type ProjectArguments,
} from "./project.js";
import { runPlan, type Session } from "./tests/session.js";
import { planOf, targetFlags, type TargetArguments } from "./tests/targets.js";
import { lastOf } from "./text-option.js";

interface TestArguments extends ProjectArguments, TargetArguments, FaultBounds {
  readonly filters?: readonly string[];
  readonly skip?: readonly string[];
  readonly exact?: boolean;
  readonly list?: boolean;
  readonly nocapture?: boolean;
  readonly capture?: boolean;
  readonly "show-output"?: boolean;
  readonly quiet?: boolean;
  readonly format?: string;
  readonly color?: string;
  readonly ignored?: boolean;
  readonly "include-ignored"?: boolean;
  readonly "test-threads"?: number;
  readonly "fail-fast"?: boolean;
  readonly "max-schedules"?: number;
  readonly schedule?: string;
  readonly seed?: number;
  readonly reduction?: boolean;
  readonly junit?: string;
}

const group = "As in Rust's test harness:";
const word = { type: "string", requiresArg: true, coerce: lastOf<string> } as const;

const cargoOptions = {
  ...workspaceOptions,
  lib: switchOption("The library's unit tests"),
  doc: switchOption("The library's doc tests"),
  bin: listOption("This binary's unit tests"),
  test: listOption("This integration test"),
  example: listOption("This example's unit tests"),
  bins: switchOption("Every binary's unit tests"),
  tests: switchOption("All unit and integration tests"),
  examples: switchOption("Every example's unit tests"),
  "all-targets": switchOption("The tests of every target, without doc tests"),
  "fail-fast": switchOption("`--no-fail-fast` goes on after a target has failed"),
};

const harnessOptions = {
  exact: switchOption("A filter is a whole path or, with a file, a name", group),
  skip: listOption("Leave out the tests whose path has this", group),
  list: switchOption("List the tests, and run none", group),
  ignored: switchOption("Run only the #[ignore] tests", group),
  "include-ignored": switchOption("Run the #[ignore] tests too", group),
  nocapture: switchOption("Let tests print as they run, one at a time", group),
  capture: { type: "boolean", hidden: true },
  "show-output": switchOption("Show what passing tests printed too", group),
  quiet: { ...switchOption("Print one character for each test", group), alias: "q" },
  format: { ...word, describe: "`terse` is `--quiet`", choices: ["pretty", "terse"], group },
  color: { ...word, describe: "When to use colour", choices: ["auto", "always", "never"], group },
  "test-threads": {
    ...countOption("--test-threads", "How many tests to run at once", "one for each core"),
    group,
  },
} as const;

const faultOption = (kind: FaultKind, describe: string) => ({
  ...countOption(`--${kind}`, describe, String(defaultBounds[kind])),
  group: "Faults in one schedule of a Hydro simulation:",
});

const faultOptions = {
  losses: faultOption("losses", "The most messages that `lossy` links lose"),
  repeats: faultOption("repeats", "The most items that `AtLeastOnce` streams repeat"),
  timeouts: faultOption("timeouts", "The most times that a `timeout` expires early"),
  crashes: faultOption("crashes", "The most members that stop, and `fail_stop` links that break"),
};

export const testCommand: CommandModule<object, TestArguments> = {
  command: "test [program] [filters..]",
  describe: "Run the tests of a file, or of a Cargo project",
  builder: (yargs) =>
    withLimits(withProject(yargs).options(cargoOptions).options(harnessOptions))
      .positional("filters", {
        describe: "Run only the tests whose path has one of these",
        type: "string",
        array: true,
      })
      .option(
        "max-schedules",
        countOption(
          "--max-schedules",
          "The most schedules of a Hydro simulation, or of a failing test, to walk",
          `${simulatorBudget} and ${defaultBudget}`,
        ),
      )
      .option("seed", countOption("--seed", "Which random schedules a Hydro simulation draws", "0"))
      .option("schedule", {
        ...word,
        describe: "Run only this schedule of a Hydro simulation, from a failure's report",
        coerce: (given: string | string[]) => scheduleOf(lastOf(given)),
      })
      .option("reduction", {
        type: "boolean",
        describe: "`--no-reduction` runs every schedule of a Hydro simulation, one by one",
      })
      .options(faultOptions)
      .option("junit", { ...word, describe: "Write a JUnit XML report to this file" })
      .example("$0 test --workspace", "Run a workspace's tests, as cargo would")
      .example("$0 test -p store --lib put --watch", "Run some again at each change")
      .example("$0 test tests/joins.rs", "Run every test of one file")
      .example(
        "$0 test words.burn splits --exact",
        "Run the test called `splits`",
      ) as Argv<TestArguments>,
  async handler(argv) {
    const file = fileOf(argv);
    const words = [argv.program ?? [], argv.filters ?? []].flat();
    const filters = file === undefined ? words : words.slice(1);
    const session = sessionOf(argv, filters, file !== undefined);
    if (argv.watch) return watchProgram(argv, file);
    if (argv.junit !== undefined) claimReport(argv.junit);
    const plan =
      file === undefined
        ? planOf(selectionOf(argv, true), argv, filters.some(isBeforeDashes))
        : [{ suite: { file, features: featuresOf(argv) }, title: file }];
    const suites = await runPlan(plan, session);
    if (argv.junit !== undefined) writeReport(argv.junit, junitOfTests(suites));
    throw new Exit(exitOfTests(suites.flatMap(({ results }) => results)));
  },
};

/** The first word is a file or a filter. Doc tests are named after files, so `--doc` has filters. */
function fileOf(argv: TestArguments): string | undefined {
  const { program } = argv;
  if (program === undefined || argv.doc) return undefined;
  const flag = cargoFlagIn(argv, ["workspace", "exclude", ...targetFlags]);
  if (languageOfFile(program)) refuseWithFile(flag);
  else if (flag) return undefined;
  const isThere = (entryAt(program) ?? "folder") !== "folder";
  const looksSo = languageOfFile(program) || (isThere && (argv.dialect || /[./]/.test(program)));
  return looksSo || !isInPackage() ? program : undefined;
}

function isBeforeDashes(filter: string): boolean {
  const args = process.argv.slice(3);
  return !args.includes("--") || args.slice(0, args.indexOf("--")).includes(filter);
}

function sessionOf(argv: TestArguments, filters: readonly string[], isFile: boolean): Session {
  const { exact = false, skip = [], schedule, color = "auto" } = argv;
  const { RUST_TEST_THREADS, NO_COLOR, TERM } = process.env;
  const threads =
    argv["test-threads"] ??
    (RUST_TEST_THREADS ? countOf("RUST_TEST_THREADS", RUST_TEST_THREADS) : availableParallelism());
  if (threads === 0) throw new Usage("`--test-threads` must be at least 1");
  if ((argv.seed ?? 0) >= 2 ** 32) throw new Usage(`\`--seed\` must be below ${2 ** 32}`);
  const capture = !argv.nocapture && argv.capture !== false;
  const fits = (name: string) => (filter: string) =>
    exact && !isFile ? name === filter : isSelected({ name }, filter, exact);
  return {
    settings: {
      dialect: argv.dialect,
      limits: limitsOf({ ...argv }),
      capture,
      includeIgnored: Boolean(argv.ignored || argv["include-ignored"]),
      budget: argv["max-schedules"],
      replay: schedule,
      seed: argv.seed,
      reduction: argv.reduction,
      ...faultBoundsOf(argv),
    },
    style: {
      terse: argv.format === undefined ? Boolean(argv.quiet) : argv.format === "terse",
      showOutput: Boolean(argv["show-output"]),
      colour: color === "auto" ? isTerminal(1) && !NO_COLOR && TERM !== "dumb" : color === "always",
    },
    threads: capture && schedule === undefined ? threads : 1,
    failFast: argv["fail-fast"] ?? true,
    list: Boolean(argv.list),
    selects: ({ name, ignored = false }) =>
      (filters.length === 0 || filters.some(fits(name))) &&
      !skip.some(fits(name)) &&
      (ignored || !argv.ignored),
  };
}

function faultBoundsOf(argv: TestArguments): FaultBounds {
  const own = argv.schedule === undefined ? undefined : readSchedule(argv.schedule);
  for (const [kind, bound] of givenBounds(argv)) {
    if (!Number.isSafeInteger(bound)) throw new Usage(`\`--${kind}\` is too large`);
    if (typeof own === "object" && own.bounds[kind] !== bound)
      throw new Usage(`the \`--schedule\` was not found with \`--${kind} ${bound}\``);
  }
  return boundsIn(argv);
}

export function scheduleOf(text: string): string {
  const read = readSchedule(text);
  if (typeof read === "string") throw new Usage(`\`--schedule ${text}\` ${read}`);
  return text;
}
