import type { CommandModule } from "yargs";
import { defaultLimits } from "../base/limits.js";
import { dialectFromCargo } from "../node/cargo/project.js";
import { writeAll } from "../node/io/descriptors.js";
import { readSource } from "../node/io/files.js";
import { inputsBeside } from "../node/runner/own-programs.js";
import { featuresOf, vocabularyOf } from "../oracle/features/index.js";
import { load } from "../oracle/load.js";
import { caseDialects, dialectOfPath } from "../suite/case.js";
import { caseInFile, isJson } from "../suite/portable/file.js";
import { Usage } from "./messages.js";
import { lastOf } from "./text-option.js";

interface FeaturesArguments {
  readonly program?: string;
  readonly dialect?: string;
}

export const featuresCommand: CommandModule<object, FeaturesArguments> = {
  command: "features [program]",
  describe: "List the names that --only and --without take, or those that a program uses",
  builder: (yargs) =>
    yargs
      .positional("program", { describe: "A program or a case", type: "string" })
      .option("dialect", {
        describe: "The dialect to list, or the program's",
        type: "string",
        choices: caseDialects,
        requiresArg: true,
        coerce: lastOf<string>,
      })
      .example("$0 features --dialect rules", "List the features of rule programs")
      .example("$0 features main.rs", "List what one program uses"),
  handler({ program, dialect }) {
    if (program !== undefined) return say([usedBy(program, dialect).join(",")]);
    if (dialect === undefined) throw new Usage("name a program or a `--dialect`");
    say(listingOf(dialect));
  },
};

function usedBy(path: string, named?: string): string[] {
  const source = readSource(path, defaultLimits);
  if (isJson(path)) return featuresOf(caseInFile(source, path));
  const keys = inputsBeside(path);
  const dialect =
    named ??
    keys?.dialect ??
    dialectOfPath(path) ??
    dialectFromCargo(source) ??
    load(source, { tests: true, surveyed: true }).dialect;
  return featuresOf({ dialect, source, expected: keys });
}

function listingOf(dialect: string): string[] {
  const { operators, constructs, shorthands = {} } = vocabularyOf(dialect);
  const section = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : [];
  const row = (name: string, meaning: string) => `${name.padEnd(18)} ${meaning}`;
  const meanings = Object.entries(constructs).map(([name, meaning]) => row(name, meaning));
  const sets = Object.entries(shorthands).map(([name, names]) => row(name, names.join(",")));
  return [
    ...section("Operators", operators.toSorted()),
    ...section("Features", meanings),
    ...section("Shorthands", sets),
  ];
}

function say(lines: readonly string[]): void {
  writeAll("stdout", lines.map((line) => `${line}\n`).join(""));
}
