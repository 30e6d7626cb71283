import { readFileSync } from "node:fs";
import type { CommandModule } from "yargs";
import { Exit } from "../base/errors.js";
import { readChunk, writeAll } from "../node/io/descriptors.js";
import { entryAt } from "../node/io/file-reader.js";
import { readBytes } from "../node/io/files.js";
import { check, checkLimits, showJudgement } from "../oracle/check.js";
import { countOf, limitsOf, withLimits } from "./limits.js";
import { showNotice } from "./messages.js";
import { openProgram, withProgram, type ProgramArguments } from "./program.js";
import { lastOf } from "./text-option.js";

interface CheckArguments extends ProgramArguments {
  readonly observed: string;
  readonly exit?: number;
  readonly strict?: boolean;
  readonly "max-schedules"?: number;
  readonly "max-time"?: number;
}

const exits = { allowed: 0, "not allowed": 1, undecided: 2 };

export const checkCommand: CommandModule<object, CheckArguments> = {
  command: "check <program>",
  describe: "Say whether a program may print an output",
  builder: (yargs) =>
    withLimits(withProgram(yargs), { time: `${checkLimits.seconds} for the search` })
      .option("observed", {
        describe: "A file with the standard output in question",
        type: "string",
        demandOption: true,
        requiresArg: true,
        coerce: lastOf<string>,
      })
      .option("exit", {
        describe: "The exit status in question",
        defaultDescription: "any",
        requiresArg: true,
        coerce: (given: string | string[]) => countOf("--exit", lastOf(given)),
      })
      .option("strict", {
        describe: "Do not read CRLF as LF",
        type: "boolean",
      })
      .option("max-schedules", {
        describe: "The most schedules to try",
        defaultDescription: String(checkLimits.budget),
        group: "Limits:",
        requiresArg: true,
        coerce: (given: string | string[]) => countOf("--max-schedules", lastOf(given)),
      })
      .example("$0 check main.rs --observed out.txt", "Exit 0 if allowed, 1 if not, 2 if undecided")
      .example("$0 check rot13.burn --observed out.txt < in.txt", "Give the program its stdin"),
  handler(argv) {
    // With no time to search, `eval`'s run is still compared.
    const limits = { ...limitsOf(argv), time: argv["max-time"] || Infinity };
    const [source, options] = openProgram(argv, limits);
    let stdin: Uint8Array | undefined;
    const judgement = check(source, {
      ...options,
      args: (argv["--"] ?? []) as string[],
      stdin: () => (stdin ??= readAllOfStdin()),
      otherFile: readIfPossible,
      otherEntry: entryAt,
      observed: readBytes(argv.observed, limitsOf(argv)),
      exit: argv.exit,
      strict: argv.strict,
      budget: argv["max-schedules"],
      seconds: argv["max-time"],
      onNotice: showNotice,
    });
    writeAll("stdout", showJudgement(judgement));
    if (judgement.limit) {
      writeAll("stdout", `help: raise the limit with \`--max-${judgement.limit}\`\n`);
    }
    throw new Exit(exits[judgement.verdict]);
  },
};

function readAllOfStdin(): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let chunk; (chunk = readChunk(0, "stdin"));) chunks.push(chunk);
  return Buffer.concat(chunks);
}

function readIfPossible(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
