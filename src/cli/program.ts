/** The arguments that name a program, which every command shares. */
import type { Argv } from "yargs";
import type { Limits } from "../base/limits.js";
import type { Source } from "../base/source.js";
import type { FileSelection } from "../cargo/lone-file.js";
import { openFile } from "../node/cargo/project.js";
import { readSource, readSourceIfAny } from "../node/io/files.js";
import { dialectNames, languageOfDialect, languageOfFile } from "../oracle/load.js";
import type { LoadOptions } from "../oracle/load.js";
import { Usage } from "./messages.js";
import { lastOf } from "./text-option.js";

export interface ProgramArguments {
  readonly program: string;
  readonly dialect: string | undefined;
}

export function withProgram(yargs: Argv): Argv<ProgramArguments> {
  return yargs
    .positional("program", {
      describe: "A .rs, .flow, .burn, .dl or .lp file",
      type: "string",
      demandOption: true,
    })
    .option("dialect", dialectOption);
}

export const dialectOption = {
  describe: "By default, that of the nearest Cargo.toml, or else the newest that fits",
  type: "string",
  choices: dialectNames,
  requiresArg: true,
  coerce: lastOf<string>,
} as const;

export function openProgram(
  { program, dialect }: ProgramArguments,
  limits: Limits,
  selection: FileSelection = {},
): [Source, LoadOptions] {
  // yargs makes an empty name of `-`.
  if (program === "") throw new Usage("name the program's file: it cannot come from stdin");
  const language = languageOfFile(program);
  if (language && dialect && language !== languageOfDialect(dialect)) {
    throw new Usage(`${program} cannot be in the dialect \`${dialect}\``);
  }
  const source = readSource(program, limits);
  return [
    source,
    {
      limits,
      ...(language === "flow"
        ? openFile(source, { ...selection, dialect })
        : { dialect, loader: { read: readSourceIfAny } }),
    },
  ];
}
