import type { CommandModule } from "yargs";
import { Exit } from "../base/errors.js";
import { report } from "../base/report.js";
import { FailingSchedule, ForeignSchedule, simulatorBudget } from "../hydro/running/simulator.js";
import { quote } from "../node/engines/command.js";
import { RealWorld } from "../node/io/world.js";
import { defaultBudget } from "../oracle/explore.js";
import { load } from "../oracle/load.js";
import {
  exitOfTests,
  isSelected,
  runTest,
  type TestResult,
  type Verdict,
} from "../oracle/tests.js";
import { countOption, limitsOf, withLimits } from "./limits.js";
import { showNotice, Usage } from "./messages.js";
import { lastOf, openProgram, withProgram, type ProgramArguments } from "./program.js";

interface TestArguments extends ProgramArguments {
  readonly filter?: string;
  readonly exact?: boolean;
  readonly nocapture?: boolean;
  readonly ignored?: boolean;
  readonly "include-ignored"?: boolean;
  readonly "max-schedules"?: number;
  readonly schedule?: string;
}

export const testCommand: CommandModule<object, TestArguments> = {
  command: "test <program> [filter]",
  describe: "Run a file's #[test] functions",
  builder: (yargs) =>
    withLimits(withProgram(yargs))
      .positional("filter", { describe: "Run only the tests whose path has this", type: "string" })
      .option("exact", { describe: "The filter is a whole path or name", type: "boolean" })
      .option("nocapture", { describe: "Show what passing tests print too", type: "boolean" })
      .option("ignored", { describe: "Run only the #[ignore] tests", type: "boolean" })
      .option("include-ignored", { describe: "Run the #[ignore] tests too", type: "boolean" })
      .option(
        "max-schedules",
        countOption(
          "--max-schedules",
          "The most schedules of a Hydro simulation, or of a failing test, to walk",
          `${simulatorBudget} and ${defaultBudget}`,
        ),
      )
      .option("schedule", {
        describe: "Run only this schedule of a Hydro simulation, from a failure's report",
        type: "string",
        requiresArg: true,
        coerce: (given: string | string[]) => scheduleOf(lastOf(given)),
      })
      .example("$0 test tests/joins.rs", "Run every test")
      .example("$0 test words.burn splits --exact", "Run the test called `splits`"),
  handler(argv) {
    const limits = limitsOf(argv);
    const [source, options] = openProgram(argv, limits);
    const { tests, notice, dialect } = load(source, { ...options, tests: true });
    if (notice) showNotice(notice);
    const selected = tests
      .filter((test) => isSelected(test, argv.filter, argv.exact ?? false))
      .filter((test) => test.ignored || !argv.ignored);
    const world = new RealWorld([source.name]);
    const say = (text: string) => world.write("stdout", `${text}\n`);

    say(`\nrunning ${selected.length} ${selected.length === 1 ? "test" : "tests"}`);
    const results = selected.map((test) => {
      const result = runTest(test, world, {
        limits,
        capture: !argv.nocapture,
        includeIgnored: argv.ignored || argv["include-ignored"],
        budget: argv["max-schedules"],
        replay: argv.schedule,
      });
      if (result.failure instanceof ForeignSchedule) throw result.failure;
      world.endLine();
      say(`test ${result.name} ... ${result.verdict}`);
      return result;
    });
    const passed = results.filter(({ verdict }) => verdict === "ok" || verdict === "ignored");
    for (const result of results.filter((it) => !passed.includes(it))) {
      say(details(result));
      if (!(result.failure instanceof FailingSchedule)) continue;
      const flags = ["--exact", "--dialect", dialect, "--schedule", result.failure.replay];
      say(`\nto replay this schedule:\n    ${commandLine([argv.program, result.name, ...flags])}`);
    }
    const remarks = passed.flatMap(({ name, remarks }) => remarks.map((it) => `${it} (${name})`));
    if (remarks.length > 0) say(`\n${remarks.join("\n")}`);
    const failed = results.filter(({ verdict }) => verdict === "FAILED");
    if (failed.length > 0) say(`\nfailures:\n${failed.map((it) => `    ${it.name}`).join("\n")}`);
    say(summary(results, tests.length - selected.length));
    throw new Exit(exitOfTests(results));
  },
};

export function scheduleOf(text: string): string {
  if (/^\d+(\.\d+)*$/.test(text)) return text;
  throw new Usage(`\`--schedule\` takes numbers and dots, such as 0.1.0, not \`${text}\``);
}

function commandLine(args: readonly string[]): string {
  const words = args.map((it) => (/^[\w./:-]+$/.test(it) ? it : quote(it)));
  return `burn-ref test ${words.join(" ")}`;
}

function details({ name, output, failure, remarks }: TestResult): string {
  const printed = output === "" || output.endsWith("\n") ? output : `${output}\n`;
  const reasons = [...(failure ? [report(failure).trimEnd()] : []), ...remarks];
  return `\n---- ${name} ----\n${printed}${reasons.join("\n")}`;
}

function summary(results: readonly TestResult[], filtered: number): string {
  const count = (verdict: Verdict) => results.filter((result) => result.verdict === verdict).length;
  const overall = (["FAILED", "unsupported", "undecided"] as const).find(count) ?? "ok";
  const counts = [
    `${count("ok")} passed`,
    `${count("FAILED")} failed`,
    ...(["ignored", "unsupported", "undecided"] as const).map((it) => `${count(it)} ${it}`),
    `${filtered} filtered out`,
  ];
  return `\ntest result: ${overall}. ${counts.join("; ")}\n`;
}
