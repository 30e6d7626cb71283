/** Finds and reads the cases in a folder. */
import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Invalid } from "../../base/errors.js";
import { languageOfDialect, languageOfFile } from "../../oracle/load.js";
import { dialectOfPath, expectedPathOf, readExpected, type Case } from "../../suite/case.js";
import { dialectFromCargo } from "../cargo/project.js";
import { asSaved, readSource } from "../io/files.js";
import { moduleFilesOf, withModules } from "../cargo/module-files.js";
import { programsUnder } from "./own-programs.js";

/**
 * The cases under a folder, by name, or the one case whose program is at `path`. With a dialect,
 * only those that are in it or name none.
 */
export function readCases(path: string, dialect?: string): Case[] {
  const isFile = existsSync(path) && statSync(path).isFile();
  const folder = isFile ? dirname(path) : path;
  const programs = isFile ? [basename(path)] : programsUnder(folder);
  const language = dialect && languageOfDialect(dialect);
  return programs
    .filter((program) => !language || languageOfFile(program) === language)
    .filter((program) => isFile || existsSync(asSaved(join(folder, expectedPathOf(program)))))
    .flatMap((program) => readCase(folder, program, dialect) ?? []);
}

function readCase(folder: string, program: string, wanted?: string): Case | undefined {
  const path = join(folder, program);
  const expected = readExpected(readSource(asSaved(expectedPathOf(path))));
  const dialect =
    expected.dialect ??
    dialectOfPath(resolve(path)) ??
    wanted ??
    dialectFromCargo(readSource(path));
  if (dialect === undefined) {
    throw new Invalid(`${path} has no dialect`, undefined, [
      "help: name one with `--dialect`, in its case's `dialect` key, or in its folder's name",
    ]);
  }
  if (wanted !== undefined && dialect !== wanted) return undefined;
  const source = readSource(path);
  const whole = withModules(expected, moduleFilesOf(source, { ...expected, dialect }));
  return { name: program.replace(/\.\w+$/, ""), dialect, source, expected: whole };
}
