/** The files of a case that is a Cargo project. */
import { join } from "node:path";
import { decodeAs } from "../../base/encoding.js";
import { readBytes } from "../io/files.js";
import { entriesOf } from "./own-programs.js";

const leftOut = ["Cargo.toml", "Cargo.expected.json", "target"];

/** By their paths from `root`, just as they were saved. Of hidden ones, only `.cargo` is taken. */
export function projectFilesIn(root: string): Record<string, string> {
  const under = (folder: string): [string, string][] =>
    entriesOf(join(root, folder)).flatMap((entry) => {
      const path = folder + entry.name;
      if (leftOut.includes(path) || /^\.(?!cargo($|-checksum))/.test(entry.name)) return [];
      if (entry.isDirectory()) return under(`${path}/`);
      return [[path, decodeAs("UTF-8", join(root, path), readBytes(join(root, path))).text]];
    });
  return Object.fromEntries(under(""));
}
