import type { CommandModule } from "yargs";
import { Exit, type Failure } from "../base/errors.js";
import { positionOf, type Source } from "../base/source.js";
import { writeAll } from "../node/io/descriptors.js";
import { readSource } from "../node/io/files.js";
import { readInputs } from "../node/runner/own-programs.js";
import { RealWorld } from "../node/io/world.js";
import { runIn, type Outcome, type RunOptions } from "../oracle/evaluate.js";
import type { LoadOptions } from "../oracle/load.js";
import { oracleDialect } from "../suite/case.js";
import { evaluatePortable, isJson } from "../suite/portable/file.js";
import { redirected } from "../world/redirected.js";
import { ScriptedWorld, type Effects } from "../world/scripted.js";
import type { World } from "../world/world.js";
import { limitsOf, withLimits } from "./limits.js";
import { showNotice, Usage } from "./messages.js";
import { openProgram } from "./program.js";
import { cargoFlagIn, cargoGroup, featuresOf, projectOf, refuseWithFile } from "./project.js";
import { selectionOf, targetsNamed, targetsOf, watchProgram, withItsFeatures } from "./project.js";
import { withProject, type Chosen, type ProjectArguments } from "./project.js";
import { asCargoRuns } from "./tests/suite.js";
import { lastOf } from "./text-option.js";

interface EvalArguments extends ProjectArguments {
  readonly json?: boolean;
  readonly bind?: string;
  readonly script?: string;
  readonly bin?: string;
  readonly example?: string;
}

const nameOption = {
  type: "string",
  requiresArg: true,
  coerce: lastOf<string>,
  group: cargoGroup,
} as const;

export const evalCommand: CommandModule<object, EvalArguments> = {
  command: "eval [program]",
  describe: "Run a program, or the binary of a Cargo package",
  builder: (yargs) =>
    withLimits(withProject(yargs))
      .option("bin", { ...nameOption, describe: "Run this binary" })
      .option("example", { ...nameOption, describe: "Run this example", conflicts: "bin" })
      .option("quiet", { type: "boolean", alias: "q", hidden: true })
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
      .example("$0 eval -p server --bin leader", "Run a package's binary, as `cargo run` would")
      .example("$0 eval main.rs -- one two", "Pass arguments to the program"),
  handler(argv) {
    if (argv.program !== undefined) refuseWithFile(cargoFlagIn(argv, ["bin", "example"]));
    if (argv.watch) return watchProgram(argv, argv.program, argv.script ? [argv.script] : []);
    if (argv.program !== undefined && isJson(argv.program)) return evalPortable(argv.program, argv);
    const [source, options] = open(argv);
    const variables = argv.program === undefined ? options.loader?.crate?.env : undefined;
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
          ? runIn(
              asCargoRuns(argv.json ? redirected(world, write) : world, { variables }),
              source,
              settings,
            )
          : runScripted(argv.script, source, args, write, settings);
      if (argv.json) world.write("stdout", `${JSON.stringify(jsonOf(outcome), null, 2)}\n`);
      throw outcome.failure ?? new Exit(outcome.exit);
    } finally {
      world.finish();
    }
  },
};

/** A portable case holds its own dialect and inputs, and its result is JSON already. */
function evalPortable(path: string, argv: EvalArguments): void {
  const stray = (["dialect", "script", "bind", "json"] as const).find((flag) => argv[flag]);
  if (stray) throw new Usage(`\`--${stray}\` has no effect on a portable case`);
  const limits = limitsOf({ ...argv });
  writeAll("stdout", `${JSON.stringify(evaluatePortable(readSource(path, limits), limits))}\n`);
}

function open(argv: EvalArguments): [Source, LoadOptions] {
  const [{ program, dialect }, limits] = [argv, limitsOf({ ...argv })];
  if (program !== undefined) return openProgram({ program, dialect }, limits, featuresOf(argv));
  const { target } = withItsFeatures(binaryOf(argv));
  const { source, ...setting } = target.open("program");
  return [source, { ...setting, limits }];
}

/** The one that `cargo run` would choose. */
function binaryOf(argv: EvalArguments): Chosen {
  const all = targetsOf(projectOf(selectionOf(argv, argv.example !== undefined)));
  const binaries = all.filter(({ target }) => target.kind === "bin");
  const defaults = binaries.filter(({ owner, target }) => owner.defaultRun === target.name);
  const name = argv.example ?? argv.bin;
  const byDefault = defaults.length === 1 ? defaults : binaries;
  const fitting =
    name === undefined ? byDefault : targetsNamed(all, argv.example ? "example" : "bin", name);
  if (fitting.length === 1) return fitting[0];
  if (fitting.length === 0) {
    throw new Usage(
      "there is no binary to run",
      "name a file, a package with `-p`, or an `--example`",
    );
  }
  const choices = fitting.map(
    ({ owner, target }) => `\`-p ${owner.name} --${target.kind} ${target.name}\``,
  );
  throw new Usage("there is more than one binary to run", `choose ${choices.join(" or ")}`);
}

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
