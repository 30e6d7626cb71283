/** The files that a project is read from: a disk, or those that a case or a caller holds. */
import type { Source } from "../base/source.js";
import { joinPath, loaderOf, type Files } from "../rust/macros/loader.js";

/** Paths are absolute, with `/` between their parts. */
export interface FileSystem {
  /** The folder in which cargo keeps what it has downloaded. */
  readonly cargoHome?: string;
  /** Also takes a path that `shown` gave. The source has the name that it was asked for by. */
  read(path: string, verbatim?: boolean): Source | undefined;
  isFile(path: string): boolean;
  /** The names in a folder, sorted. There are none if it is no folder. */
  list(folder: string): readonly string[];
  /** The name of a file in messages. */
  shown(path: string): string;
  /** The reverse of `shown`. */
  absolute(name: string): string;
}

/** The paths of `files` start at the root, `/`. */
export function filesInMemory(files: Files): FileSystem {
  const shown = (path: string) => joinPath("", path).replace(/^\//, "");
  const paths = new Set(Object.keys(files).map(shown));
  const { read } = loaderOf({ name: "Cargo.toml", text: "" }, files);
  return {
    read: (path, verbatim) => read(shown(path), verbatim),
    isFile: (path) => paths.has(shown(path)),
    list(folder) {
      const inside = [...paths].flatMap((path) => pathWithin(folder, `/${path}`) ?? []);
      return [...new Set(inside.map((path) => path.split("/")[0]))].filter(Boolean).sort();
    },
    shown,
    absolute: (name) => joinPath("/", name),
  };
}

/** As `joinPath`, but a path may also start at a drive's letter. */
export function pathFrom(folder: string, path: string): string {
  return joinPath(/^[a-z]:[\\/]/i.test(path) ? "" : folder, path);
}

/** The rest of `path`, if it is `folder` or lies under it. */
export function pathWithin(folder: string, path: string): string | undefined {
  if (path === folder) return "";
  const prefix = folder.replace(/\/?$/, "/");
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/** The folder itself, and then each one that holds it. */
export function foldersAbove(folder: string): string[] {
  const parts = folder.replace(/\/$/, "").split("/");
  return parts.map((_, i) => parts.slice(0, parts.length - i).join("/") || "/");
}

/** Whether a name fits a pattern with `*`, `?` and `[a-z]`. */
export function fitsGlob(pattern: string, name: string): boolean {
  const expression = pattern.replace(/\[(!?)([^\]]+)\]|[^\w]/g, (all, not, set?: string) => {
    if (set !== undefined) return `[${not ? "^" : ""}${set.replace(/[\\^[]/g, "\\$&")}]`;
    return all === "*" ? ".*" : all === "?" ? "." : `\\${all}`;
  });
  try {
    return new RegExp(`^${expression}$`).test(name);
  } catch {
    // A range that runs backwards holds nothing.
    return false;
  }
}

export function isGlob(pattern: string): boolean {
  return /[*?[]/.test(pattern);
}

/** No project nests deeper, but a folder that links to its parent does. */
const deepest = 12;

/** The paths that fit a pattern, in which `**` stands for any number of folders. */
export function expandGlob(files: FileSystem, folder: string, pattern: string): string[] {
  const walk = (at: string, parts: readonly string[], depth: number): string[] => {
    if (parts.length === 0) return [at];
    const [part, ...rest] = parts;
    if (!isGlob(part)) return walk(joinPath(at, part), rest, depth);
    const inside = files.list(at).filter((name) => fitsGlob(part, name));
    if (part !== "**") return inside.flatMap((name) => walk(joinPath(at, name), rest, depth));
    const below = depth < deepest ? inside : [];
    return [
      ...walk(at, rest, depth),
      ...below.flatMap((name) => walk(joinPath(at, name), parts, depth + 1)),
    ];
  };
  return walk(pattern.startsWith("/") ? "/" : folder, pattern.split("/").filter(Boolean), 0);
}
