/** A package's targets: those that its manifest lists, and those that cargo finds by their place. */
import { Invalid } from "../base/errors.js";
import { joinPath } from "../rust/macros/loader.js";
import { pathFrom, type FileSystem } from "./files.js";
import { at, atEither, listAt, spanOfWord, textAt, textsAt, type Document } from "./toml.js";

export type TargetKind = "lib" | "bin" | "test" | "bench" | "example";

export interface DeclaredTarget {
  readonly kind: TargetKind;
  readonly name: string;
  /** Its root file. */
  readonly path: string;
  readonly edition: number;
  /** Whether `cargo test` runs its tests unasked. */
  readonly test: boolean;
  readonly doctest: boolean;
  /** Without the harness, its `main` is the test. */
  readonly harness: boolean;
  readonly isProcMacro: boolean;
  readonly requiredFeatures: readonly string[];
}

interface Owner {
  readonly name: string;
  readonly edition: number;
  readonly document: Document;
}

/** In the order in which `cargo test` runs them. */
const kinds = [
  { kind: "bin", folder: "src/bin", auto: "autobins" },
  { kind: "test", folder: "tests", auto: "autotests" },
  { kind: "bench", folder: "benches", auto: "autobenches" },
  { kind: "example", folder: "examples", auto: "autoexamples" },
] as const;

export function libraryOf(files: FileSystem, owner: Owner): DeclaredTarget | undefined {
  const { table, folder } = owner.document;
  const entry = at(table, "lib");
  const path = pathFrom(folder, textAt(entry, "path") ?? "src/lib.rs");
  const isFound = at(table, "package", "autolib") !== false && files.isFile(path);
  if (entry === undefined && !isFound) return undefined;
  const name = textAt(entry, "name") ?? owner.name.replaceAll("-", "_");
  return targetOf("lib", name, path, entry, owner);
}

/** Every target but the library. */
export function programsOf(files: FileSystem, owner: Owner): DeclaredTarget[] {
  const { table, folder: root } = owner.document;
  return kinds.flatMap(({ kind, folder, auto }) => {
    const found = foundIn(files, joinPath(root, folder));
    const main = joinPath(root, "src/main.rs");
    if (kind === "bin" && files.isFile(main)) found.unshift({ name: owner.name, path: main });

    const listed = listAt(table, kind).map((entry) => {
      const [name, written] = [textAt(entry, "name"), textAt(entry, "path")];
      if (name === undefined) {
        throw new Invalid(`a \`[[${kind}]]\` needs a \`name\``, spanOfWord(owner.document, kind));
      }
      const usual = found.find((it) => it.name === name)?.path ?? `${folder}/${name}.rs`;
      return targetOf(kind, name, pathFrom(root, written ?? usual), entry, owner);
    });
    // In edition 2015, listing one target of a kind stops the search for others.
    const searches = at(table, "package", auto) ?? (owner.edition > 2015 || listed.length === 0);
    const unlisted = (searches ? found : [])
      .filter(({ name, path }) => !listed.some((it) => it.name === name || it.path === path))
      .map(({ name, path }) => targetOf(kind, name, path, undefined, owner));
    return [...listed, ...unlisted].sort(byName);
  });
}

export function byName(a: { readonly name: string }, b: { readonly name: string }): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

function foundIn(files: FileSystem, folder: string): { name: string; path: string }[] {
  return files
    .list(folder)
    .filter((entry) => !entry.startsWith("."))
    .map((entry) => ({
      name: entry.replace(/\.rs$/, ""),
      path: joinPath(folder, entry.endsWith(".rs") ? entry : `${entry}/main.rs`),
    }))
    .filter(({ path }) => files.isFile(path));
}

export function targetOf(
  kind: TargetKind,
  name: string,
  path: string,
  entry: unknown,
  owner: Owner,
): DeclaredTarget {
  const types = textsAt(atEither(entry, "crate-type"));
  const isLinkable = types.length === 0 || types.some((it) => /^(r?lib|proc-macro)$/.test(it));
  return {
    kind,
    name,
    path,
    edition: editionOf(at(entry, "edition"), owner.document) ?? owner.edition,
    test: (at(entry, "test") ?? (kind !== "example" && kind !== "bench")) === true,
    doctest: kind === "lib" && isLinkable && at(entry, "doctest") !== false,
    harness: at(entry, "harness") !== false,
    isProcMacro: atEither(entry, "proc-macro") === true || types.includes("proc-macro"),
    requiredFeatures: kind === "lib" ? [] : textsAt(entry, "required-features"),
  };
}

export function editionOf(written: unknown, document: Document): number | undefined {
  if (written === undefined) return undefined;
  if (typeof written === "string" && /^20(15|18|21|24)$/.test(written)) return Number(written);
  const message = 'the edition must be "2015", "2018", "2021" or "2024"';
  throw new Invalid(message, spanOfWord(document, "edition"));
}
