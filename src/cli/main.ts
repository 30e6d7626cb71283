import yargs from "yargs";
import { writeAll } from "../node/descriptors.js";
import { conformCommand } from "./conform.js";
import { checkCommand } from "./check.js";
import { evalCommand } from "./eval.js";
import { fuzzCommand } from "./fuzz.js";
import { generateCommand } from "./generate.js";
import { lowerCommand } from "./lower.js";
import { explainExit, Usage } from "./messages.js";
import { testCommand } from "./test.js";

/** Set by scripts/bundle.js. */
declare const BURN_REF_VERSION: string;

const commandLine = () =>
  yargs()
    .scriptName("burn-ref")
    .usage("$0 <command>\n\nSays what a Hydroflow, DFIR, Burn or rule program prints.")
    .command(evalCommand)
    .command(testCommand)
    .command(checkCommand)
    .command(generateCommand)
    .command(conformCommand)
    .command(fuzzCommand)
    .command(lowerCommand)
    .example("$0 eval main.rs", "Run a program, with no Rust toolchain")
    .example("$0 eval --help", "List a command's options")
    .demandCommand(1, "name a command")
    .strict()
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
    .fail((message, error) => {
      throw message ? new Usage(message) : error;
    });

export async function main(args: readonly string[]): Promise<void> {
  try {
    await commandLine().parseAsync(args, {}, (_error, _argv, helpOrVersion) => {
      if (helpOrVersion) writeAll("stdout", `${helpOrVersion}\n`);
    });
  } catch (error) {
    process.exitCode = explainExit(error);
  }
}
