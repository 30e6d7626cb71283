/** Finds and reads `burn-ref.toml`. */
import { existsSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { parse, TomlError } from "smol-toml";
import { Failure } from "../../base/errors.js";
import type { Source, Span } from "../../base/source.js";
import { spanOfWord } from "../../cargo/toml.js";
import { readSource } from "../../node/io/files.js";

const fileName = "burn-ref.toml";

export class BadSetting extends Failure {
  readonly exit = 64;
}

export interface Setting {
  /** The table that it stands in, if it is not at the top of the file. */
  readonly table?: string;
  readonly key: string;
  readonly value: unknown;
  readonly span: Span;
}

/** The nearest one, up to the root of a repository. It names commands, so a stranger's is none. */
export function findSettings(): string | undefined {
  if (existsSync(fileName)) return fileName;
  for (let folder = process.cwd(); folder !== dirname(folder);) {
    if (existsSync(join(folder, ".git"))) break;
    folder = dirname(folder);
    const path = join(folder, fileName);
    if (!existsSync(path)) continue;
    return statSync(path).uid === statSync(".").uid ? relative(".", path) : undefined;
  }
  return undefined;
}

export function readSettings(path: string): Setting[] {
  const source = readSource(path);
  return Object.entries(tableOf(source)).flatMap(([key, value]): Setting[] => {
    if (typeof value !== "object" || Array.isArray(value) || value instanceof Date) {
      return [{ key, value, span: spanOf(source, key) }];
    }
    const table = spanOf(source, key, true);
    return Object.entries(value).map(([inner, value]) => {
      return { table: key, key: inner, value, span: spanOf(source, inner, false, table.end) };
    });
  });
}

function tableOf(source: Source) {
  try {
    return parse(source.text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const before = source.text.split("\n").slice(0, error.line - 1);
    const start = before.reduce((total, line) => total + line.length + 1, error.column - 1);
    throw new BadSetting(error.message.split("\n")[0], { source, start, end: start });
  }
}

/** The parser keeps no places. This is the first line after `from` that sets the key or table. */
export function spanOf(source: Source, key: string, isTable = false, from = 0): Span {
  const word = key.replace(/\W/g, "\\$&");
  const form = isTable ? `(?<=^\\s*\\[\\s*)${word}(?=\\s*\\])` : `(?<=^\\s*)${word}(?=\\s*=)`;
  const pattern = new RegExp(form, "gm");
  pattern.lastIndex = from;
  const start = pattern.exec(source.text)?.index;
  if (start === undefined) return spanOfWord({ source }, key);
  return { source, start, end: start + key.length };
}
