import type { CommandModule } from "yargs";
import { Exit, type Failure } from "../core/errors.js";
import { positionOf } from "../core/source.js";
import { RealWorld } from "../node/world.js";
import { runIn, type Outcome } from "../oracle/evaluate.js";
import { redirected } from "../world/redirected.js";
import { limitsOf, withLimits } from "./limits.js";
import { showNotice } from "./messages.js";
import { lastOf, openProgram, withProgram, type ProgramArguments } from "./program.js";

export const evalCommand: CommandModule<
  object,
  ProgramArguments & { json?: boolean; bind?: string }
> = {
  command: "eval <program>",
  describe: "Run a program",
  builder: (yargs) =>
    withLimits(withProgram(yargs))
      .option("json", { describe: "Print the trace in place of the output", type: "boolean" })
      .option("bind", {
        describe: "The address on which Burn's ports listen",
        defaultDescription: "127.0.0.1",
        type: "string",
        requiresArg: true,
        coerce: lastOf<string>,
      })
      .example("$0 eval paths.dl", "Print the facts that the rules derive")
      .example("$0 eval main.rs --dialect dfir-0.16", "Print what the compiled program would")
      .example("$0 eval main.rs -- one two", "Pass arguments to the program"),
  handler(argv) {
    const [source, options] = openProgram(argv);
    const world = new RealWorld([source.name, ...((argv["--"] ?? []) as string[])], argv.bind);
    try {
      const outcome = runIn(argv.json ? redirected(world, () => undefined) : world, source, {
        ...options,
        limits: limitsOf(argv),
        keepTrace: argv.json,
        onNotice: showNotice,
      });
      if (argv.json) world.write("stdout", `${JSON.stringify(jsonOf(outcome), null, 2)}\n`);
      throw outcome.failure ?? new Exit(outcome.exit);
    } finally {
      world.finish();
    }
  },
};

function jsonOf({ dialect, exit, failure, trace }: Outcome) {
  return { version: 1, dialect, exit, error: failure && errorOf(failure), trace };
}

function errorOf({ message, span, notes }: Failure) {
  return { message, ...(span && { file: span.source.name, ...positionOf(span) }), notes };
}
