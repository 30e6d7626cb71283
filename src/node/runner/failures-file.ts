/** Reads and rewrites a list of expected failures. */
import { existsSync, realpathSync, renameSync, statSync, chmodSync } from "node:fs";
import { Unreadable } from "../../base/errors.js";
import { entriesOf, withChanges, type Changes, type Entry } from "../../suite/expected-failures.js";
import { Unwritable } from "../io/descriptors.js";
import { readSource, reasonOf } from "../io/files.js";
import { writeFile } from "./scratch.js";

export function readFailures(path: string, mayBeAbsent: boolean): Entry[] {
  if (existsSync(path)) return entriesOf(readSource(path));
  if (mayBeAbsent) return [];
  throw new Unreadable(`cannot read ${path}: no such file`, undefined, [
    "help: `--update` writes it, with all that fails in that run",
  ]);
}

/** It reads the file afresh, to keep an edit made during the run, and replaces it in one step. */
export function updateFailures(path: string, changes: Changes): void {
  if (!existsSync(path)) return writeFile(path, withChanges("", changes));
  const { text } = readSource(path);
  const changed = withChanges(text, changes);
  if (changed === text) return;
  const target = realpathSync(path);
  const draft = `${target}.${process.pid}.tmp`;
  writeFile(draft, changed);
  try {
    chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } catch (error) {
    throw new Unwritable(`cannot write to ${path}: ${reasonOf(error)}`);
  }
}
