import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { CommandModule } from "yargs";
import { Exit, Failure } from "../base/errors.js";
import { placeOf } from "../base/source.js";
import { modulesAmong } from "../node/cargo/module-files.js";
import { writeAll } from "../node/io/descriptors.js";
import { writeCase, type Written } from "../node/runner/case-writer.js";
import { inputsBeside, programsUnder } from "../node/runner/own-programs.js";
import { languageOfDialect, languageOfFile } from "../oracle/load.js";
import { dialectOfPath, isProject, oracleDialect } from "../suite/case.js";
import { exportPortable } from "../suite/portable/export.js";
import { writePortable } from "../suite/portable/file.js";
import type { PortableCase } from "../suite/portable/form.js";
import { limitsOf, withLimits } from "./limits.js";
import { Usage } from "./messages.js";
import { dialectOption, openProgram } from "./program.js";
import { summarise, type Result } from "./written.js";
import { lastOf } from "./text-option.js";

type Arguments = {
  readonly path?: string;
  readonly dialect?: string;
  readonly out?: string;
  readonly force?: boolean;
};

export const exportCommand: CommandModule<object, Arguments> = {
  command: "export [path]",
  describe: "Write a program, a folder of them or the suite as portable cases in JSON",
  builder: (yargs) =>
    withLimits(
      yargs.positional("path", { describe: "A program, or a folder", type: "string" }).options({
        dialect: dialectOption,
        out: {
          describe: "The folder for the cases",
          type: "string",
          requiresArg: true,
          coerce: lastOf<string>,
        },
        force: { describe: "Replace files that have other content", type: "boolean" },
      }),
    )
      // A folder may hold a program that never ends.
      .default("max-steps", "1000000", "1000000")
      .example("$0 export main.rs", "Print the program's flow as a portable case")
      .example("$0 export --dialect dfir-0.16 --out suite", "Export the bundled cases that fit"),
  handler(argv) {
    const { dialect, out, path = bundled(dialect) } = argv;
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
    if (out === undefined && isFolder) throw new Usage("give `--out`, the folder for the cases");
    if (out === undefined) return printCase(casesAt(path, argv));
    const results = isFolder
      ? writeFolder(path, out, argv)
      : casesAt(path, argv).map((it) => writePortableCase(it, out, argv.force));
    const { conflict, written, replaced, unchanged } = summarise(results, out);
    throw new Exit(conflict === 0 && written + replaced + unchanged > 0 ? 0 : 1);
  },
};

function bundled(dialect?: string): string {
  if (dialect === undefined) throw new Usage("name a program, a folder, or a `--dialect`");
  return fileURLToPath(new URL(`../conformance/cases/${dialect}`, import.meta.url));
}

/** The program has the inputs of the case file beside it. Throws why it does not fit. */
function casesAt(program: string, argv: Arguments): readonly PortableCase[] {
  const expected = inputsBeside(program);
  const named = argv.dialect ?? expected?.dialect ?? dialectOfPath(resolve(program));
  const limits = limitsOf(argv);
  const [source, options] = openProgram(
    { program, dialect: named && oracleDialect(named) },
    limits,
  );
  // A case keeps its modules among its `files`.
  const loader = expected?.files ? undefined : options.loader;
  const { cases, unfit } = exportPortable(
    { source, expected, dialect: options.dialect, loader },
    limits,
  );
  if (unfit) throw unfit;
  return cases;
}

function printCase(cases: readonly PortableCase[]): void {
  if (cases.length > 1) {
    throw new Usage(`the program runs ${cases.length} flows`, "give `--out` for a file of each");
  }
  writeAll("stdout", writePortable(cases[0]));
}

export function writePortableCase(given: PortableCase, folder: string, force = false): Written {
  const path = join(folder, `${given.name}.json`);
  return writeCase({ expected: { path, text: writePortable(given) } }, force);
}

function* writeFolder(folder: string, out: string, argv: Arguments): Iterable<Result> {
  const { dialect, force } = argv;
  const found = programsUnder(folder, out).filter((it) => !isProject(it));
  const modules = modulesAmong(found.map((it) => join(folder, it)));
  const programs = found
    .filter((it) => !modules.has(join(folder, it)))
    .filter((it) => !dialect || languageOfFile(it) === languageOfDialect(dialect));
  if (programs.length === 0) throw new Usage(`${folder} holds no programs to export`);
  const taken = new Set<string>();
  for (const program of programs) {
    const path = join(folder, program);
    const cases = casesOrReason(path, argv);
    if (typeof cases === "string") {
      yield { kind: "left out", path, why: cases };
      continue;
    }
    for (const given of cases) {
      const name = join(dirname(program), basename(given.name));
      yield taken.has(name)
        ? { kind: "left out", path, why: "another program's case has its name" }
        : writePortableCase({ ...given, name }, out, force);
      taken.add(name);
    }
  }
}

function casesOrReason(path: string, argv: Arguments): readonly PortableCase[] | string {
  try {
    return casesAt(path, argv);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return error.message + (error.span ? ` (${basename(placeOf(error.span))})` : "");
  }
}
