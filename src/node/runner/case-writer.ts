/** Writes a case so that, whenever the process ends, it is either whole or not there. */
import { lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Unwritable } from "../io/descriptors.js";
import { reasonOf } from "../io/files.js";
import { makeFolder } from "./folders.js";

export interface TextFile {
  readonly path: string;
  readonly text: string;
}

export type Written =
  | { readonly kind: "written" | "replaced" | "unchanged" }
  | { readonly kind: "conflict"; readonly path: string };

interface CaseFiles {
  /** Missing if it is in place already. */
  readonly program?: TextFile;
  readonly report?: TextFile;
  readonly expected: TextFile;
}

export function writeCase({ program, report, expected }: CaseFiles, force: boolean): Written {
  const files = [program, report, expected].filter((file) => file !== undefined);
  try {
    const states = files.map(stateOf);
    const other = files.find((_, i) => states[i] === "other");
    if (other && !force) return { kind: "conflict", path: other.path };
    if (states.every((state) => state === "same")) return { kind: "unchanged" };
    publish(
      files.slice(0, -1).filter((_, i) => states[i] !== "same"),
      expected,
    );
    return { kind: other ? "replaced" : "written" };
  } catch (error) {
    throw new Unwritable(`cannot write ${files[0].path}: ${reasonOf(error)}`);
  }
}

function stateOf({ path, text }: TextFile): "absent" | "same" | "other" {
  const status = lstatSync(path, { throwIfNoEntry: false });
  if (!status) return "absent";
  return status.isFile() && readFileSync(path).equals(Buffer.from(text)) ? "same" : "other";
}

/** The expected output comes last, and an old one goes first, so it is never another program's. */
function publish(others: readonly TextFile[], expected: TextFile): void {
  const files = [...others, expected];
  makeFolder(dirname(expected.path));
  try {
    for (const file of files) writeFileSync(draftOf(file), file.text);
    if (others.length > 0) rmSync(expected.path, { force: true });
    for (const file of files) renameSync(draftOf(file), file.path);
  } finally {
    for (const file of files) rmSync(draftOf(file), { force: true });
  }
}

export function draftOf({ path }: TextFile): string {
  return join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
}
