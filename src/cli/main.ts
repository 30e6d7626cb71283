import yargs, { type Argv, type CommandModule } from "yargs";
import { useMemoryGauge } from "../base/memory.js";
import { ReaderGone, writeAll } from "../node/io/descriptors.js";
import { liveBytes } from "../node/io/memory.js";
import { completionFlag, completionsOf } from "./completion.js";
import { explainExit, showNotice } from "./messages.js";
import type { Flags } from "./settings/flags.js";
import { isRunner } from "./watch/protocol.js";
import { serveWatch } from "./watch/runner.js";
import { checkSwitches, passesArguments, reworded, unknownCommand } from "./usage.js";
import { textOption } from "./text-option.js";

/** Set by scripts/bundle.js. */
declare const BURN_REF_VERSION: string;

const completionCommand: CommandModule = {
  command: "completion",
  describe: "Print the completion script for the shell that $SHELL names",
  builder: (yargs) =>
    yargs.example("$0 completion >> ~/.bashrc", "Complete commands, flags and files in bash"),
  handler() {
    const parser = yargs().scriptName("burn-ref");
    parser.completion().parseSync(["completion"], {}, (_error, _argv, script) => say(script));
  },
};

const configOption = {
  ...textOption,
  describe: "Take settings from this file; --no-config takes none",
  defaultDescription: "the nearest burn-ref.toml",
} as const;

/** The loaded commands that take settings, and how each learns its flags. */
const settable = new Map<string, () => Flags>();

function withConfig<T>(module: CommandModule<object, T>): CommandModule<object, T> {
  const own = module.builder as (yargs: Argv) => Argv<T>;
  const builder = (parser: Argv) => own(parser).option("config", configOption);
  const [name] = String(module.command).split(" ");
  settable.set(name, () => (builder(yargs()) as unknown as WithOptions).getOptions());
  return { ...module, builder };
}

/** A run loads only its own command. */
const commands: Record<string, () => Promise<unknown>> = {
  eval: async () => (await import("./eval.js")).evalCommand,
  test: async () => (await import("./test.js")).testCommand,
  support: async () => (await import("./support.js")).supportCommand,
  check: async () => (await import("./check.js")).checkCommand,
  generate: async () => withConfig((await import("./generate.js")).generateCommand),
  export: async () => (await import("./export.js")).exportCommand,
  conform: async () => withConfig((await import("./conform.js")).conformCommand),
  fuzz: async () => withConfig((await import("./fuzz.js")).fuzzCommand),
  features: async () => (await import("./features.js")).featuresCommand,
  lower: async () => (await import("./lower.js")).lowerCommand,
  graph: async () => (await import("./graph.js")).graphCommand,
  explain: async () => (await import("./explain.js")).explainCommand,
  completion: async () => completionCommand,
};

export const commandNames = Object.keys(commands);

/** The command that `args` start with, or else all of them. */
export function commandsFor([first]: readonly string[]): Promise<CommandModule[]> {
  const names = commandNames.includes(first) ? [first] : commandNames;
  return Promise.all(names.map((name) => commands[name]() as Promise<CommandModule>));
}

/** From these, exit 0 says that all is well, which is not known if they are cut short. */
const givesVerdict = ["test", "support", "check", "generate", "conform", "fuzz"];
/** What a shell reports of a command that a closed pipe ended. */
const brokenPipeExit = 141;

/** What yargs knows of the running command's flags. Its published types leave this out. */
interface WithOptions {
  getOptions(): Flags;
  getInternalMethods(): { getUsageInstance(): { cacheHelpMessage(): void } };
}

export function commandLine(args: readonly string[], loaded: CommandModule[]): Argv {
  const parser = yargs();
  const options = () => (parser as Argv & WithOptions).getOptions();
  // yargs lays out a command's help after starting it, which takes longer than a small test does.
  (parser as Argv & WithOptions).getInternalMethods().getUsageInstance().cacheHelpMessage =
    () => {};
  const ownArgs = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return parser
    .scriptName("burn-ref")
    .usage("$0 <command>\n\nSays what a Hydroflow, DFIR, Hydro, Burn or rule program may print.")
    .command(loaded)
    .example("$0 eval main.rs", "Run a program, with no Rust toolchain")
    .example("$0 eval --help", "List a command's options")
    .demandCommand(1, `name a command: ${commandNames.join(", ")}`)
    .strict()
    .middleware(() => checkSwitches(ownArgs, options().boolean), true)
    .parserConfiguration({
      // What follows `--` is the program's, exactly as typed.
      "populate--": true,
      "parse-numbers": false,
      "parse-positional-numbers": false,
      "camel-case-expansion": false,
      "dot-notation": false,
    })
    .version(BURN_REF_VERSION)
    .alias("help", "h")
    .locale("en")
    .wrap(100)
    .fail((complaint, error) => {
      throw complaint ? reworded(complaint, ownArgs, Object.keys(options().key)) : error;
    });
}

/** Runs the command, and gives what yargs itself has to say: help, the version or completions. */
async function run(args: readonly string[], context = {}): Promise<string> {
  let answer = "";
  await commandLine(args, await commandsFor(args)).parseAsync(
    args,
    context,
    (_error, _argv, output) => void (answer = output),
  );
  return answer;
}

async function runWithSettings(typed: readonly string[]): Promise<string> {
  // A file of settings may have a table for any command.
  await commandsFor([]);
  const { blamingSettings, withSettings } = await import("./settings/flags.js");
  const { args, settings } = withSettings(typed, settable);
  if (settings.length > 0) showNotice(`using the settings in ${settings[0].span.source.name}`);
  try {
    return await run(args, { $settings: settings.map(({ key }) => key) });
  } catch (error) {
    throw blamingSettings(error, settings);
  }
}

async function answerTo(args: readonly string[]): Promise<string> {
  const [first = "", ...rest] = args;
  if (first === completionFlag) return completionsOf(rest, run);
  if (first === "help") return run([...rest, "--help"]);
  if (first === "" || first.startsWith("-") || passesArguments(first)) return run(args);
  if (!commandNames.includes(first)) throw unknownCommand(first, commandNames);
  await commandsFor(args);
  return (settable.has(first) ? runWithSettings : run)(args.filter((arg) => arg !== "--"));
}

function say(text: string): void {
  if (text) writeAll("stdout", `${text}\n`);
}

export async function help(): Promise<void> {
  useMemoryGauge(liveBytes);
  (await import("./tests/crew.js")).serveCrew();
}

export async function main(args: readonly string[]): Promise<void> {
  useMemoryGauge(liveBytes);
  process.exitCode = await (isRunner() ? serveWatch(() => exitOfRerun(args)) : exitOf(args));
}

async function exitOfRerun(args: readonly string[]): Promise<number> {
  (await import("./project.js")).forgetProjects();
  return exitOf(args);
}

async function exitOf(args: readonly string[]): Promise<number> {
  try {
    say(await answerTo(args));
    return 0;
  } catch (error) {
    const name = args.find((arg) => commandNames.includes(arg));
    const isCutShort = error instanceof ReaderGone && givesVerdict.includes(name ?? "");
    return isCutShort ? brokenPipeExit : explainExit(error);
  }
}
