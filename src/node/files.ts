/** The one place where files become text, however an editor saved them. */
import { existsSync, readFileSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { Failure } from "../core/errors.js";
import type { Source } from "../core/source.js";

export class Unreadable extends Failure {
  readonly exit = 66;
}

export function readSource(name: string): Source {
  return decode(name, readBytes(name));
}

export function readSourceIfAny(name: string): Source | undefined {
  return existsSync(name) ? readSource(name) : undefined;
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

/** Drops a byte-order mark, and reads CRLF as LF, as rustc does. */
export function decode(name: string, bytes: Uint8Array): Source {
  const encoding = encodingOf(bytes);
  const notes = ["help: save the file as UTF-8"];
  if (encoding === "UTF-32") throw new Unreadable(`${name} is in UTF-32`, undefined, notes);
  const read = (fatal: boolean) => ({
    name,
    text: new TextDecoder(encoding, { fatal }).decode(bytes).replaceAll("\r\n", "\n"),
  });
  try {
    return read(true);
  } catch {
    const source = read(false);
    const start = source.text.indexOf("\ufffd");
    const span = { source, start, end: start + 1 };
    throw new Unreadable(`${name} is not valid ${encoding}`, span, notes);
  }
}

/** With no mark to go by, a program starts with an ASCII character, whose zero bytes tell. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "UTF-32";
  if ((a === 0xff && b === 0xfe) || b === 0) return "UTF-16LE";
  if ((a === 0xfe && b === 0xff) || a === 0) return "UTF-16BE";
  return "UTF-8";
}
