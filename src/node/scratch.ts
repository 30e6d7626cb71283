/** Runs a case in a folder of its own. */
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import type { Case } from "../suite/case.js";
import { runChild, type Child, type ChildOptions } from "./child.js";
import { Unwritable } from "./descriptors.js";
import { reasonOf } from "./files.js";
import { hold } from "./leftovers.js";

export interface RunSettings {
  readonly jobs: number;
  readonly timeoutSeconds: number;
  readonly maxOutputBytes: number;
}

export const defaultSettings: RunSettings = {
  jobs: 1,
  timeoutSeconds: 30,
  maxOutputBytes: 16_000_000,
};

export async function inScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = writing(tmpdir(), () => mkdtempSync(resolve(tmpdir(), "burn-ref-")));
  const remove = hold(folder);
  try {
    return await work(folder);
  } finally {
    remove();
  }
}

/** The folder holds a copy of the program, whose path `commandFor` gets, and the case's files. */
export function runCase(
  { source, expected }: Case,
  commandFor: (program: string) => readonly string[],
  options: Omit<ChildOptions, "cwd" | "stdin">,
): Promise<Child> {
  const { args = [], stdin, files = {} } = expected;
  return inScratch((cwd) => {
    const program = join(cwd, basename(source.name));
    writeFile(program, source.text);
    for (const [path, text] of Object.entries(files)) writeFile(join(cwd, path), text);
    return runChild([...commandFor(program), ...args], { ...options, cwd, stdin });
  });
}

/** Makes the file's folder too. */
export function writeFile(path: string, text: string): void {
  writing(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  });
}

function writing<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw new Unwritable(`cannot write to ${path}: ${reasonOf(error)}`);
  }
}
