/** A report's file holds the last whole report, whenever the process ends. */
import { accessSync, chmodSync, closeSync, constants, lstatSync, openSync } from "node:fs";
import { renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { draftOf } from "./case-writer.js";
import { makeFolder } from "./folders.js";
import { writing } from "./scratch.js";

/** Finds out before a long run that its report cannot be written. An old report stays as it is. */
export function claimReport(path: string): void {
  writing(path, () => {
    makeFolder(dirname(path));
    // To open and close a named pipe would end its reader's input.
    if (statSync(path, { throwIfNoEntry: false })?.isFIFO())
      return accessSync(path, constants.W_OK);
    const isNew = !lstatSync(path, { throwIfNoEntry: false });
    closeSync(openSync(path, "a"));
    if (isNew) rmSync(path);
  });
}

export function writeReport(path: string, text: string): void {
  writing(path, () => {
    makeFolder(dirname(path));
    if (!replaced(path, text)) writeFileSync(path, text);
  });
}

/** A link, a device and a file in a closed folder cannot be replaced in one step. */
function replaced(path: string, text: string): boolean {
  const old = lstatSync(path, { throwIfNoEntry: false });
  if (old && (!old.isFile() || old.nlink > 1)) return false;
  const draft = draftOf({ path, text });
  try {
    writeFileSync(draft, text);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, path);
    return true;
  } catch (error) {
    if (lstatSync(draft, { throwIfNoEntry: false })) rmSync(draft);
    // With the disk full, to write over the old report would lose it.
    if ((error as NodeJS.ErrnoException).code === "ENOSPC") throw error;
    return false;
  }
}
