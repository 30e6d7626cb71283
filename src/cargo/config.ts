/** What burn-ref takes from `.cargo/config.toml`. */
import { folderOf, joinPath } from "../rust/macros/loader.js";
import { foldersAbove, pathFrom, type FileSystem } from "./files.js";
import { at, entriesAt, readDocument, textAt, type Document } from "./toml.js";

/** The nearest comes first. Paths in each start at the folder that holds `.cargo`. */
export function configsAbove(files: FileSystem, folder: string): Document[] {
  const folders = foldersAbove(folder).map((it) => joinPath(it, ".cargo"));
  return [...new Set([...folders, ...(files.cargoHome ? [files.cargoHome] : [])])].flatMap((it) => {
    const config =
      readDocument(files, joinPath(it, "config")) ??
      readDocument(files, joinPath(it, "config.toml"));
    return config ? [{ ...config, folder: folderOf(it) }] : [];
  });
}

/** The folders that replace a registry or a repository, as `cargo vendor` sets up. */
export function vendorFolders(configs: readonly Document[]): string[] {
  const sources = configs.flatMap(({ table, folder }) =>
    entriesAt(table, "source").map(([name, entry]) => ({ name, entry, folder })),
  );
  const replacements = new Set(sources.map(({ entry }) => textAt(entry, "replace-with")));
  return sources.flatMap(({ name, entry, folder }) => {
    const directory = textAt(entry, "directory");
    return directory !== undefined && replacements.has(name) ? [pathFrom(folder, directory)] : [];
  });
}

/** The variables of `[env]`, which `env!` sees. */
export function configuredEnv(configs: readonly Document[]): [string, string][] {
  return configs.toReversed().flatMap(({ table, folder }) =>
    entriesAt(table, "env").map(([name, entry]): [string, string] => {
      const value = textAt(entry) ?? textAt(entry, "value") ?? "";
      return [name, at(entry, "relative") === true ? pathFrom(folder, value) : value];
    }),
  );
}
