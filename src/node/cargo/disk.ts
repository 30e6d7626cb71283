/** The disk as cargo's files, with the archives in its cache read as if they were unpacked. */
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join, relative, resolve, sep } from "node:path";
import { decodeAs } from "../../base/encoding.js";
import type { Source } from "../../base/source.js";
import { filesInMemory, pathWithin, type FileSystem } from "../../cargo/files.js";
import { entryAt } from "../io/file-reader.js";
import { asSaved, readBytes, readSource } from "../io/files.js";
import { unpack } from "./archive.js";

export function absolute(path: string): string {
  return resolve(path).replaceAll(sep, "/");
}

/** Messages name a file from the working folder, unless `inFull` or it is in cargo's cache. */
export function disk(inFull = false): FileSystem {
  const cargoHome = absolute(process.env.CARGO_HOME || join(homedir(), ".cargo"));
  const [unpacked, packed] = [`${cargoHome}/registry/src`, `${cargoHome}/registry/cache`];
  const archives = new Map<string, FileSystem | undefined>();
  const registries = new Map<string, string[]>();

  /** The archive that a path leads into, if cargo has not unpacked it, and the path within it. */
  function archived(path: string): [FileSystem, string] | undefined {
    const [registry, release, ...rest] = pathWithin(unpacked, absolute(path))?.split("/") ?? [];
    if (release === undefined) return undefined;
    const archive = `${packed}/${registry}/${release}.crate`;
    if (!archives.has(archive)) {
      const isNeeded =
        !entryAt(`${unpacked}/${registry}/${release}/Cargo.toml`) && entryAt(archive);
      archives.set(archive, isNeeded ? filesInMemory(unpack(archive)) : undefined);
    }
    const files = archives.get(archive);
    return files && [files, `/${rest.join("/")}`];
  }

  function listRegistry(folder: string, inCache: string): string[] {
    const archived = namesIn(`${packed}/${inCache}`).map((it) => it.replace(/\.crate$/, ""));
    const names = registries.get(folder) ?? [...new Set([...namesIn(folder), ...archived])].sort();
    registries.set(folder, names);
    return names;
  }

  return {
    cargoHome,
    read(path, verbatim) {
      const [files, inner = ""] = archived(path) ?? [];
      if (!files) return readIfAny(path, verbatim);
      const source = files.read(inner, verbatim);
      return source && { ...source, name: path };
    },
    isFile(path) {
      const [files, inner = ""] = archived(path) ?? [];
      return files ? files.isFile(inner) : entryAt(asSaved(path)) === "file";
    },
    list(folder) {
      const inCache = pathWithin(unpacked, folder);
      if (inCache !== undefined && !inCache.includes("/")) {
        return registries.get(folder) ?? listRegistry(folder, inCache);
      }
      const [files, inner = ""] = archived(folder) ?? [];
      return files ? files.list(inner) : namesIn(folder);
    },
    shown(path) {
      const near = relative(".", path).replaceAll(sep, "/") || ".";
      const isFar =
        near.startsWith("../") && (near.length > path.length || pathWithin(cargoHome, path));
      return inFull || isFar ? path : near;
    },
    absolute,
  };
}

function readIfAny(path: string, verbatim = false): Source | undefined {
  const name = verbatim ? path : asSaved(path);
  if (entryAt(name) !== "file") return undefined;
  return verbatim ? decodeAs("UTF-8", name, readBytes(name)) : readSource(name);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
