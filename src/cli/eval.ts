import type { CommandModule } from "yargs";
import { Exit, type Failure } from "../base/errors.js";
import { positionOf, type Source } from "../base/source.js";
import { readSource } from "../node/io/files.js";
import { readInputs } from "../node/runner/own-programs.js";
import { RealWorld } from "../node/io/world.js";
import { runIn, type Outcome, type RunOptions } from "../oracle/evaluate.js";
import { oracleDialect } from "../suite/case.js";
import { redirected } from "../world/redirected.js";
import { ScriptedWorld, type Effects } from "../world/scripted.js";
import type { World } from "../world/world.js";
import { limitsOf, withLimits } from "./limits.js";
import { showNotice } from "./messages.js";
import { lastOf, openProgram, withProgram, type ProgramArguments } from "./program.js";

export const evalCommand: CommandModule<
  object,
  ProgramArguments & { json?: boolean; bind?: string; script?: string }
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
      .option("script", {
        describe: "Run in the scripted world, with the peers and inputs of this case file",
        type: "string",
        requiresArg: true,
        conflicts: "bind",
        coerce: lastOf<string>,
      })
      .example("$0 eval paths.dl", "Print the facts that the rules derive")
      .example("$0 eval main.rs --dialect dfir-0.16", "Print what the compiled program would")
      .example("$0 eval main.rs -- one two", "Pass arguments to the program"),
  handler(argv) {
    const [source, options] = openProgram(argv, limitsOf(argv));
    const args = (argv["--"] ?? []) as string[];
    const world = new RealWorld([source.name, ...args], argv.bind);
    const write: World["write"] = argv.json ? () => undefined : world.write.bind(world);
    const settings = {
      ...options,
      keepTrace: argv.json,
      onNotice: showNotice,
    };
    try {
      const outcome =
        argv.script === undefined
          ? runIn(argv.json ? redirected(world, write) : world, source, settings)
          : runScripted(argv.script, source, args, write, settings);
      if (argv.json) world.write("stdout", `${JSON.stringify(jsonOf(outcome), null, 2)}\n`);
      throw outcome.failure ?? new Exit(outcome.exit);
    } finally {
      world.finish();
    }
  },
};

/** Only what the program prints leaves the scripted world. The command's own arguments win. */
function runScripted(
  path: string,
  source: Source,
  args: readonly string[],
  write: World["write"],
  options: RunOptions,
): Outcome & Effects {
  const inputs = readInputs(readSource(path));
  const given = args.length > 0 ? args : (inputs.args ?? []);
  const world = new ScriptedWorld({ ...inputs, args: [source.name, ...given] });
  const dialect = options.dialect ?? (inputs.dialect && oracleDialect(inputs.dialect));
  const outcome = runIn(redirected(world, write), source, { ...options, dialect });
  return { ...outcome, ...world.effects() };
}

function jsonOf(outcome: Outcome & Effects) {
  const { dialect, exit, running, failure, trace, sent, script, written } = outcome;
  const error = failure && errorOf(failure);
  return { version: 1, dialect, exit, running, error, trace, sent, script, written };
}

function errorOf({ message, span, notes }: Failure) {
  return { message, ...(span && { file: span.source.name, ...positionOf(span) }), notes };
}
