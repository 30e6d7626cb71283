/** Reads the user's files. */
import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { decode } from "../../base/encoding.js";
import { Unreadable } from "../../base/errors.js";
import { limitReached, limitsInForce, type Limits } from "../../base/limits.js";
import { megabyte } from "../../base/memory.js";
import type { Source } from "../../base/source.js";

export function readSource(name: string, limits?: Limits): Source {
  return decode(name, readBytes(name, limits));
}

export function readSourceIfAny(name: string): Source | undefined {
  const saved = asSaved(name);
  return existsSync(saved) ? readSource(saved) : undefined;
}

export function readBytes(name: string, limits = limitsInForce()): Uint8Array {
  // Its bytes and its text are each held twice on the way.
  const bytes = readAtMost(name, (limits.memory * megabyte) / 4);
  if (bytes) return bytes;
  throw limitReached(limits, "memory", { source: { name, text: "" }, start: 0, end: 0 });
}

/** Gives nothing for a longer file. A device or a pipe has no size to ask for, and may never end. */
function readAtMost(name: string, most: number): Uint8Array | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(name, "r");
    const [chunks, buffer]: [Buffer[], Buffer] = [[], Buffer.allocUnsafe(65_536)];
    for (let total = 0, count; (count = readSync(descriptor, buffer)) > 0;) {
      if ((total += count) > most) return undefined;
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new Unreadable(`cannot read ${name}: ${reasonOf(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The system's words for an error, without Node's codes. */
export function reasonOf(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a directory, not a file";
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
