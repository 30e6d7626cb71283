/** A folder of a user's programs, and the inputs that their case files give them. */
import { existsSync, readdirSync, type Dirent } from "node:fs";
import { join, resolve } from "node:path";
import { Unreadable } from "../../base/errors.js";
import type { Source } from "../../base/source.js";
import { languageOfFile } from "../../oracle/load.js";
import { expectedPathOf, inputsOf, readExpected, type Expected } from "../../suite/case.js";
import { readSourceIfAny, reasonOf } from "../io/files.js";

const builtFolders = ["node_modules", "target"];

/** Paths relative to `folder`, sorted. Hidden and built folders, and `except`, are passed over. */
export function programsUnder(
  folder: string,
  except?: string,
  isWanted = (name: string) => languageOfFile(name) !== undefined,
): string[] {
  // The files of a project's case are one program.
  if (existsSync(join(folder, "Cargo.expected.json"))) return ["Cargo.toml"];
  const programs = entriesOf(folder).flatMap((entry) => {
    const { name } = entry;
    if (name.startsWith(".")) return [];
    if (!entry.isDirectory()) return isWanted(name) ? [name] : [];
    const path = join(folder, name);
    if (builtFolders.includes(name) || (except && resolve(path) === resolve(except))) return [];
    return programsUnder(path, except, isWanted).map((inner) => join(name, inner));
  });
  return programs.sort();
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new Unreadable(`cannot read the folder ${folder}: ${reasonOf(error)}`);
  }
}

/** The dialect and inputs in the case file beside a program. The file need not hold an answer. */
export function inputsBeside(program: string): Expected | undefined {
  const source = readSourceIfAny(expectedPathOf(program));
  return source && readInputs(source);
}

export function readInputs(source: Source): Expected {
  const expected = readExpected(source, answered);
  return { dialect: expected.dialect, ...inputsOf(expected) };
}

/** The format asks for an answer, so a file with none is given any. */
function answered(keys: unknown): unknown {
  const isObject = typeof keys === "object" && keys !== null && !Array.isArray(keys);
  return isObject && !("refused" in keys || "running" in keys || "tests" in keys)
    ? { exit: 0, ...keys }
    : keys;
}
