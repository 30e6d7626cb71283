/** Cargo's own files, whose tables may hold anything. */
import { parse, TomlError } from "smol-toml";
import { Unreadable } from "../base/errors.js";
import type { Source, Span } from "../base/source.js";
import { folderOf } from "../rust/macros/loader.js";
import type { FileSystem } from "./files.js";

export interface Document {
  readonly folder: string;
  readonly source: Source;
  readonly table: unknown;
}

export function readDocument(files: FileSystem, path: string): Document | undefined {
  const source = files.read(files.shown(path));
  if (!source) return undefined;
  try {
    return { folder: folderOf(path), source, table: parse(source.text) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const place = `${source.name}:${error.line}:${error.column}`;
    throw new Unreadable(`${place}: ${error.message.split("\n")[0]}`);
  }
}

export function at(table: unknown, ...path: string[]): unknown {
  return path.reduce(
    (inner, key) => (isTable(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined),
    table,
  );
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function textAt(table: unknown, ...path: string[]): string | undefined {
  const value = at(table, ...path);
  return typeof value === "string" ? value : undefined;
}

/** Before edition 2024, a key may be spelled with `_` for `-`. */
export function atEither(table: unknown, key: string): unknown {
  return at(table, key) ?? at(table, key.replaceAll("-", "_"));
}

export function listAt(table: unknown, ...path: string[]): unknown[] {
  const list = at(table, ...path);
  return Array.isArray(list) ? list : [];
}

export function textsAt(table: unknown, ...path: string[]): string[] {
  return listAt(table, ...path).map(String);
}

export function entriesAt(table: unknown, ...path: string[]): [string, unknown][] {
  const inner = at(table, ...path);
  return isTable(inner) ? Object.entries(inner) : [];
}

/** The parser keeps no places, so this is where the word first stands alone, outside a comment. */
export function spanOfWord({ source }: Pick<Document, "source">, word: string): Span {
  const escaped = word.replace(/[^\w]/g, "\\$&");
  const before = new RegExp(`^[^#\\n]*?(?<![\\w-])(?=${escaped}(?![\\w-]))`, "m").exec(source.text);
  const start = before ? before.index + before[0].length : 0;
  return { source, start, end: before ? start + word.length : 0 };
}
