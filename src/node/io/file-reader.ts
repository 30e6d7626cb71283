import { closeSync, fstatSync, openSync, statSync } from "node:fs";
import { Unreadable } from "../../base/errors.js";
import type { Entry, Reader } from "../../world/world.js";
import { readChunk } from "./descriptors.js";

export function entryAt(path: string): Entry | undefined {
  try {
    const kind = statSync(path);
    return kind.isFile() ? "file" : kind.isDirectory() ? "folder" : "other";
  } catch {
    return undefined;
  }
}

/** Gives nothing for a file that cannot be read. */
export function fileReader(path: string): Reader | undefined {
  const descriptor = open(path);
  if (descriptor === undefined) return undefined;
  const kind = fstatSync(descriptor);
  if (!kind.isFile() && !kind.isDirectory()) return { read: () => readChunk(descriptor, path) };
  closeSync(descriptor);
  return kind.isFile() ? reopening(path) : undefined;
}

/** A program need not read a file to its end, so no descriptor is held between reads. */
function reopening(path: string): Reader {
  let position = 0;
  return {
    read() {
      const descriptor = open(path);
      if (descriptor === undefined) throw new Unreadable(`cannot read ${path} any further`);
      try {
        const chunk = readChunk(descriptor, path, position);
        position += chunk?.length ?? 0;
        return chunk;
      } finally {
        closeSync(descriptor);
      }
    },
  };
}

function open(path: string): number | undefined {
  try {
    return openSync(path, "r");
  } catch {
    return undefined;
  }
}
