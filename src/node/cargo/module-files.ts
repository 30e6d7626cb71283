/** The other files that a program is made of, which its case must carry. */
import { dirname, join, relative } from "node:path";
import { Failure } from "../../base/errors.js";
import type { Limits } from "../../base/limits.js";
import type { Source } from "../../base/source.js";
import { assumedDialects } from "../../flow/dialects.js";
import { languageOfFile, load } from "../../oracle/load.js";
import { loaderOf, type Loader } from "../../rust/macros/loader.js";
import { oracleDialect, type Expected } from "../../suite/case.js";
import { asSaved, readSource, readSourceIfAny } from "../io/files.js";
import { openFile } from "./project.js";

/** Whether a program may need more than its own text to compile. */
export function mayReadFiles({ name, text }: Source): boolean {
  if (languageOfFile(name) === "rules") return text.includes("#include");
  return languageOfFile(name) === "flow" && /\bmod\s+\S+\s*;|\binclude_str\b/.test(text);
}

/** The files on disk that loading the program reads, by their paths from its folder. */
export function moduleFilesOf(
  source: Source,
  keys: Expected = {},
  limits?: Limits,
): Map<string, string> {
  const found = new Map<string, string>();
  if (!mayReadFiles(source)) return found;
  const dialect = keys.dialect && oracleDialect(keys.dialect);
  // Any dialect will do here, where only the files and the features are wanted.
  const disk: Loader =
    languageOfFile(source.name) === "rules"
      ? { read: readSourceIfAny }
      : openFile(source, { dialect: dialect ?? assumedDialects[0].name }).loader;
  const stored = loaderOf(source, keys.files);
  const loader: Loader = {
    crate: disk.crate && { ...disk.crate, externs: new Map() },
    read(path, verbatim) {
      const file = disk.read(path, verbatim);
      if (file) found.set(relative(dirname(source.name), path).replaceAll("\\", "/"), file.text);
      return file ?? stored.read(path, verbatim);
    },
  };
  try {
    load(source, { loader, limits, dialect });
  } catch (error) {
    // Whoever runs the program meets this again, and reports it.
    if (!(error instanceof Failure)) throw error;
  }
  return found;
}

/** Those of the files that are part of another, and so are no programs themselves. */
export function modulesAmong(paths: readonly string[]): Set<string> {
  const modulesOf = (path: string) => {
    try {
      const names = [...moduleFilesOf(readSource(path)).keys()];
      return names.map((name) => asSaved(join(dirname(path), name))).filter((it) => it !== path);
    } catch (error) {
      if (error instanceof Failure) return [];
      throw error;
    }
  };
  return new Set(paths.filter((path) => /\.(rs|dl|lp)$/i.test(path)).flatMap(modulesOf));
}

export function isOutside(path: string): boolean {
  return path.startsWith("../");
}

/** A case's keys, with those of the modules that lie in its program's folder among its `files`. */
export function withModules(keys: Expected, modules: ReadonlyMap<string, string>): Expected {
  const inside = [...modules].filter(([path]) => !isOutside(path));
  if (inside.length === 0) return keys;
  return { ...keys, files: { ...keys.files, ...Object.fromEntries(inside) } };
}
