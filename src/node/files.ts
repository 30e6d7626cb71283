/** Reads the user's files. */
import { existsSync, readFileSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { decode } from "../core/encoding.js";
import { Unreadable } from "../core/errors.js";
import type { Source } from "../core/source.js";

export function readSource(name: string): Source {
  return decode(name, readBytes(name));
}

export function readSourceIfAny(name: string): Source | undefined {
  const saved = asSaved(name);
  return existsSync(saved) ? readSource(saved) : undefined;
}

export function readBytes(name: string): Uint8Array {
  try {
    return readFileSync(name);
  } catch (error) {
    throw new Unreadable(`cannot read ${name}: ${reasonOf(error)}`);
  }
}

/** The system's words for an error, without Node's codes. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** The path of a file that we look for, whose suffix may be in upper case if it is there so. */
export function asSaved(path: string): string {
  const upper = (suffix: RegExp) => path.replace(suffix, (it) => it.toUpperCase());
  return [path, upper(/\.\w+$/), upper(/\.expected\.json$/)].find(existsSync) ?? path;
}

/** The name under which other tools, which tell a language by its suffix, get a program. */
export function withPlainSuffix(path: string): string {
  return path.replace(/\.\w+$/, (it) => it.toLowerCase());
}
