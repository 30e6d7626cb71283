/** Folders that last as long as one piece of work. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, resolve } from "node:path";
import { Unwritable } from "../io/descriptors.js";
import { reasonOf } from "../io/files.js";
import { makeFolder } from "./folders.js";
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

/** Makes the file's folder too. */
export function writeFile(path: string, text: string): void {
  writing(path, () => {
    makeFolder(dirname(path));
    writeFileSync(path, text);
  });
}

export function writing<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw new Unwritable(`cannot write to ${path}: ${reasonOf(error)}`);
  }
}
