import type { CommandModule } from "yargs";
import { RealWorld } from "../node/io/world.js";
import { explainIn, type Question } from "../oracle/explain/explain.js";
import { showExplanation } from "../oracle/explain/show.js";
import { countOf, limitsOf, withLimits } from "./limits.js";
import { showNotice } from "./messages.js";
import { openProgram, withProgram, type ProgramArguments } from "./program.js";
import { scheduleOf } from "./test.js";
import { lastOf } from "./text-option.js";

interface ExplainArguments extends ProgramArguments {
  readonly line?: number;
  readonly fact?: string;
  readonly test?: string;
  readonly schedule?: string;
  readonly whole?: boolean;
  readonly json?: boolean;
}

function textOption<T>(describe: string, read: (text: string) => T) {
  const coerce = (given: string | string[]) => read(lastOf(given));
  return { describe, type: "string", requiresArg: true, coerce } as const;
}

export const explainCommand: CommandModule<object, ExplainArguments> = {
  command: "explain <program>",
  describe: "Show why a line was printed, or why a fact holds",
  builder: (yargs) =>
    withLimits(withProgram(yargs))
      .option(
        "line",
        textOption("The line of standard output, counted from 1", (it) => countOf("--line", it)),
      )
      .option("fact", textOption("The fact of a rule program", String))
      .option("test", textOption("Run this #[test] function in place of `main`", String))
      .option("schedule", {
        ...textOption("The schedule of its Hydro simulation, from a failure's report", scheduleOf),
        defaultDescription: "the first",
      })
      .option("whole", { describe: "Leave out no step and no premise", type: "boolean" })
      .option("json", { describe: "Print every step as JSON", type: "boolean" })
      .example("$0 explain paths.dl --fact 'path(1,3)'", "Derive a fact from the given ones")
      .example("$0 explain main.rs --line 2 < input", "Trace the second line to the inputs"),
  handler(argv) {
    const [source, options] = openProgram(argv, limitsOf(argv));
    const { line, fact, test, schedule, whole } = argv;
    const world = new RealWorld([source.name, ...((argv["--"] ?? []) as string[])]);
    try {
      const question = { line, fact } as Question;
      const settings = { ...options, ...question, test, schedule, onNotice: showNotice };
      const explanation = explainIn(world, source, settings);
      const text = argv.json
        ? `${JSON.stringify({ version: 1, ...explanation }, null, 2)}\n`
        : showExplanation(explanation, { whole });
      world.write("stdout", text);
    } finally {
      world.finish();
    }
  },
};
