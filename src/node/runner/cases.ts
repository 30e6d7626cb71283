/** Finds and reads the cases in a folder. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Invalid, Unreadable } from "../../base/errors.js";
import { languageOfDialect, languageOfFile } from "../../oracle/load.js";
import {
  dialectOfPath,
  expectedPathOf,
  isProject,
  projectDialect,
  projectVersion,
  readExpected,
  type Case,
  type Expected,
} from "../../suite/case.js";
import { caseInFile, isJson } from "../../suite/portable/file.js";
import { dialectFromCargo } from "../cargo/project.js";
import { asSaved, readSource, reasonOf } from "../io/files.js";
import { moduleFilesOf, withModules } from "../cargo/module-files.js";
import { programsUnder } from "./own-programs.js";
import { projectFilesIn } from "./project-files.js";

/**
 * The cases under a folder, by name, or the one case whose program is at `path`. With a dialect,
 * only those that are in it or name none.
 */
export function readCases(path: string, dialect?: string): Case[] {
  const isFile = existsSync(path) && statSync(path).isFile();
  const folder = isFile ? dirname(path) : path;
  const isWanted = (name: string) => languageOfFile(name) !== undefined || mayBePortable(name);
  const files = isFile ? [basename(path)] : programsUnder(folder, undefined, isWanted);
  const programs = files.filter((it) => !isJson(it));
  const portable = files
    .filter(isJson)
    .flatMap((file) => readPortableCase(folder, file, isFile) ?? [])
    .filter((it) => dialect === undefined || it.dialect === dialect);
  const fits = (program: string) =>
    dialect === projectDialect
      ? isProject(program)
      : !dialect || languageOfFile(program) === languageOfDialect(dialect);
  const others = programs
    .filter(fits)
    .filter((program) => isFile || existsSync(asSaved(join(folder, expectedPathOf(program)))))
    .flatMap((program) => readCase(folder, program, dialect) ?? []);
  return [...others, ...portable];
}

function mayBePortable(name: string): boolean {
  return isJson(name) && !/\.expected\.json$/i.test(name);
}

/** A folder may hold other JSON, such as a report, so only a file that was named must be a case. */
function readPortableCase(folder: string, file: string, isNamed: boolean): Case | undefined {
  const path = join(folder, file);
  if (!isNamed && !mentions(path, /"portable"\s*:\s*\d/)) return undefined;
  return caseInFile(readSource(path), file.replace(/\.\w+$/, ""));
}

function mentions(path: string, pattern: RegExp): boolean {
  try {
    return pattern.test(readFileSync(path, "latin1"));
  } catch (error) {
    throw new Unreadable(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

function readCase(folder: string, program: string, wanted?: string): Case | undefined {
  const path = join(folder, program);
  const expected = readExpected(readSource(asSaved(expectedPathOf(path))));
  if (isProject(program)) return projectCase(path, dirname(program), expected);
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

/** It is named after its folder. */
function projectCase(manifest: string, folder: string, expected: Expected): Case {
  if (expected.version !== projectVersion || expected.dialect !== undefined) {
    throw new Invalid(`${expectedPathOf(manifest)} is not a valid case of a project`, undefined, [
      `help: give it \`"version": ${projectVersion}\` and no \`dialect\`, which the project settles`,
    ]);
  }
  return {
    name: folder === "." ? basename(dirname(resolve(manifest))) : folder,
    dialect: projectDialect,
    source: readSource(manifest),
    expected: { ...expected, files: { ...projectFilesIn(dirname(manifest)), ...expected.files } },
  };
}
