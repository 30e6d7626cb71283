import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";

/** Reads a large file that the build wrote. Latin-1 needs no decoding, and stays off the heap. */
export function readBuiltText(path: string | URL): string {
  const bytes = readFileSync(path);
  return bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
}
