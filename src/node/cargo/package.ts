/** Gives a Rust program the files around it, and what the nearest Cargo.toml says of them. */
import { dirname, join, relative, resolve } from "node:path";
import { decodeAs } from "../../base/encoding.js";
import { Unreadable } from "../../base/errors.js";
import type { Source } from "../../base/source.js";
import { crateNameOf, joinPath, type CrateSpec, type Loader } from "../../rust/macros/loader.js";
import { at, manifestsAbove, type Manifest } from "./dialect.js";
import { entryAt } from "../io/file-reader.js";
import { asSaved, readBytes, readSource, withPlainSuffix } from "../io/files.js";

/** burn-ref has its own account of these crates, and so does not read theirs. */
const builtIn = ["dfir_rs", "hydroflow", "hydro_lang", "lattices", "variadics"];

/** What a built-in crate's own tests are run with. */
const ownTestFeatures = new Map([["hydro_lang", ["sim", "deploy"]]]);

export function packageLoader(program: string): Loader {
  const manifests = readableManifests(program);
  const [manifest] = manifests;
  const packageName = manifest && at(manifest.table, "package", "name");
  if (typeof packageName !== "string") return { read };

  const { table } = manifest;
  const folder = dirname(manifest.source.name);
  const workspace = manifests.find((it) => at(it.table, "workspace")) ?? manifest;
  const name = String(at(table, "lib", "name") ?? packageName).replaceAll("-", "_");
  const libraryFile = join(folder, String(at(table, "lib", "path") ?? "src/lib.rs"));
  const isLibrary = resolve(program) === asSaved(libraryFile);
  const inPackage = relative(folder, withPlainSuffix(program)).replaceAll("\\", "/");
  const target = targetsOf(manifest).find(({ path }) => path === inPackage);
  const path = joinPath(dirname(program), relative(dirname(program), libraryFile));
  const isModule = !isLibrary && !target && /^src\/(?!main\.rs$|bin\/)/.test(inPackage);
  const own: CrateSpec = {
    name,
    root: path,
    edition: editionOf(manifest, workspace) ?? 2024,
    features: featuresOf(manifest, target?.features ?? ownTestFeatures.get(name) ?? []),
    env: new Map([
      ["CARGO_PKG_NAME", packageName],
      ["CARGO_MANIFEST_DIR", folder],
    ]),
    externs: new Map(),
  };
  const hasLibrary = !isLibrary && !builtIn.includes(name) && entryAt(path) === "file";
  const crateName = isLibrary ? name : (target?.name ?? defaultName(inPackage, packageName));
  return {
    read,
    crate: {
      ...own,
      name: crateName ?? crateNameOf(program, { read }),
      root: program,
      externs: new Map(hasLibrary ? [[name, () => ({ kind: "source", crate: own })]] : []),
    },
    isModule,
    enclosing: isModule && builtIn.includes(name) ? name : undefined,
    nameInBuild: (file) => relative(dirname(workspace.source.name), file),
  };
}

function read(path: string, verbatim = false): Source | undefined {
  const name = verbatim ? path : asSaved(path);
  if (entryAt(name) !== "file") return undefined;
  return verbatim ? decodeAs("UTF-8", name, readBytes(name)) : readSource(name);
}

/** With `--dialect`, a broken Cargo.toml does not stop a program that needs nothing of it. */
function readableManifests(program: string): Manifest[] {
  const manifests: Manifest[] = [];
  try {
    for (const manifest of manifestsAbove(dirname(resolve(program)))) manifests.push(manifest);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
  }
  return manifests;
}

function editionOf({ table }: Manifest, workspace: Manifest): number | undefined {
  const own = at(table, "package", "edition");
  const isInherited = at(own, "workspace") === true;
  const edition = isInherited ? at(workspace.table, "workspace", "package", "edition") : own;
  return typeof edition === "string" ? Number(edition) : undefined;
}

function defaultName(path: string, packageName: string): string | undefined {
  return path === "src/main.rs" ? packageName : /([^/]+)\/main\.rs$/.exec(path)?.[1];
}

function targetsOf({ table }: Manifest) {
  const folders = { bin: "src/bin", example: "examples", test: "tests", bench: "benches" };
  return Object.entries(folders).flatMap(([kind, folder]) =>
    listAt(table, kind).flatMap((target) => {
      const [name, written] = [String(at(target, "name")), at(target, "path")];
      const features = listAt(target, "required-features").map(String);
      const paths = written ? [String(written)] : [`${name}.rs`, `${name}/main.rs`];
      return paths.map((path) => ({ name, features, path: joinPath(written ? "" : folder, path) }));
    }),
  );
}

/** The default features, those that the target requires, and all that these turn on. */
function featuresOf({ table }: Manifest, required: readonly string[]): Set<string> {
  const features = new Set([...(at(table, "features", "default") ? ["default"] : []), ...required]);
  for (const feature of features) {
    for (const entry of listAt(table, "features", feature).map(String)) {
      // `name/feature` turns on an optional dependency, and with it a feature of that name.
      const [name, inner] = entry.split("/");
      const isOptional = at(table, "dependencies", name, "optional") === true;
      if (inner === undefined ? !name.startsWith("dep:") : isOptional) features.add(name);
    }
  }
  return features;
}

function listAt(table: unknown, ...path: string[]): unknown[] {
  const list = at(table, ...path);
  return Array.isArray(list) ? list : [];
}
