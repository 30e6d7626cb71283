/** Reads a `.crate` file, which is a gzipped tar archive, without writing anything. */
import { gunzipSync } from "node:zlib";
import { Unreadable } from "../../base/errors.js";
import { limitsInForce } from "../../base/limits.js";
import { megabyte } from "../../base/memory.js";
import type { Files } from "../../rust/macros/loader.js";
import { readBytes } from "../io/files.js";

const block = 512;

/** Its files, by their paths from the package's folder. */
export function unpack(path: string): Files {
  const tar = inflate(path);
  const files: [string, Uint8Array][] = [];
  let longName: string | undefined;
  for (let at = 0; at + block <= tar.length && tar[at] !== 0;) {
    const field = (start: number, length: number) =>
      textOf(tar.subarray(at + start).subarray(0, length));
    const size = parseInt(field(124, 12), 8);
    if (!(size >= 0)) throw damaged(path);
    const data = tar.subarray(at + block, at + block + size);
    const type = field(156, 1);
    const prefix = field(257, 6) === "ustar" ? field(345, 155) : "";
    const name = longName ?? (prefix ? `${prefix}/${field(0, 100)}` : field(0, 100));
    // A name too long for a header is the data of an entry before it.
    longName = type === "L" ? textOf(data) : undefined;
    if (type === "0" || type === "") files.push([name.slice(name.indexOf("/") + 1), data]);
    at += block + Math.ceil(size / block) * block;
  }
  return Object.fromEntries(files);
}

function inflate(path: string): Buffer {
  const bytes = readBytes(path);
  try {
    return gunzipSync(bytes, {
      maxOutputLength: Math.min(limitsInForce().memory, 1024) * megabyte,
    });
  } catch {
    throw damaged(path);
  }
}

function textOf(bytes: Buffer): string {
  return bytes.toString("utf8").split("\0")[0];
}

function damaged(path: string): Unreadable {
  return new Unreadable(`cannot unpack ${path}`, undefined, [
    "help: delete it, and run `cargo fetch`",
  ]);
}
