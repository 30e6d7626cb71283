/** A Cargo package or workspace, as `cargo test` and `cargo run` see it. */
import { Unreadable } from "../base/errors.js";
import type { Source } from "../base/source.js";
import { folderOf, joinPath } from "../rust/macros/loader.js";
import { Build, type Setting } from "./build.js";
import { pathFrom, pathWithin, type FileSystem } from "./files.js";
import { Manifests, type Manifest } from "./manifest.js";
import type { DeclaredTarget } from "./targets.js";
import { spanOfWord, textAt, type Document } from "./toml.js";
import { showVersion } from "./version.js";
import { hasFirstResolver, membersOf, requestedFeatures, selectedOf } from "./workspace.js";
import type { Selection } from "./workspace.js";

export type { Selection };

/** Its paths, and those of its packages and targets, are absolute. */
export interface Project {
  readonly root: string;
  /** The selected ones, in cargo's order. */
  readonly packages: readonly Package[];
  /** The folders of the workspace and of its path dependencies. None lies within another. */
  watched(): string[];
}

export interface Package {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
  readonly defaultRun?: string;
  /** In the order in which `cargo test` runs them. */
  readonly targets: readonly Target[];
}

export interface Target extends Pick<
  DeclaredTarget,
  "kind" | "name" | "path" | "test" | "doctest" | "harness"
> {
  /** Those of its `required-features` that are off. */
  readonly missingFeatures: readonly string[];
  /** A doc test is a crate of its own, which depends on the library and the dev-dependencies. */
  open(as: "program" | "tests" | "doctest"): Opened;
}

export interface Opened extends Setting {
  /** The target's root file. */
  readonly source: Source;
}

/** The project that cargo would find if it were started in `folder`. */
export function projectIn(files: FileSystem, folder: string, selection: Selection): Project {
  const manifests = new Manifests(files);
  const current = manifestFor(manifests, folder, selection);
  const root = manifests.rootOf(current);
  const members = membersOf(root, manifests);
  const selected = selectedOf(current, members, selection, manifests);
  const isFirst = hasFirstResolver(root, manifests);
  const isVirtual = !manifests.packageIn(root.folder);
  const only = isFirst && !isVirtual ? manifests.packageIn(current.folder) : undefined;
  const build = new Build(manifests, root, folder, {
    requested: requestedFeatures(selected, selection, only),
    forTests: selection.forTests,
    hasFirstResolver: isFirst,
  });

  const targetOf = (owner: Manifest, target: DeclaredTarget): Target => ({
    ...target,
    missingFeatures: target.requiredFeatures.filter((it) => !build.hasFeature(owner, it)),
    open(as) {
      const source = rootFileOf(files, owner, target);
      const unit = {
        owner,
        target: as === "doctest" ? { ...target, name: "rust_out" } : target,
        hasDevDependencies: as !== "program" || !["lib", "bin"].includes(target.kind),
      };
      return { source, ...build.settingOf(unit, source, selection.dialect) };
    },
  });
  return {
    root: root.folder,
    packages: selected.map((owner) => ({
      name: owner.name,
      version: showVersion(owner.version),
      folder: owner.document.folder,
      defaultRun: textAt(owner.field("default-run")),
      targets: owner.targets().map((target) => targetOf(owner, target)),
    })),
    watched() {
      const folders = [...members, ...build.packages()].map(({ document }) => document.folder);
      const own = folders.filter((it) => !files.cargoHome || !pathWithin(files.cargoHome, it));
      const all = [...new Set([root.folder, ...own])];
      return all.filter((inner) => !all.some((outer) => pathWithin(outer, inner)));
    },
  };
}

function manifestFor(manifests: Manifests, folder: string, { manifestPath }: Selection): Document {
  if (manifestPath === undefined) {
    const nearest = manifests.nearest(folder);
    if (nearest) return nearest;
    throw new Unreadable(`there is no Cargo.toml in ${folder}, or in a folder above it`);
  }
  const path = pathFrom(folder, manifestPath);
  const isManifest = path === joinPath(folderOf(path), "Cargo.toml");
  const named = isManifest ? manifests.documentIn(folderOf(path)) : undefined;
  if (named) return named;
  throw new Unreadable(`cannot read ${manifestPath}: it must be the path of a Cargo.toml`);
}

function rootFileOf(files: FileSystem, owner: Manifest, { kind, name, path }: DeclaredTarget) {
  const source = files.read(files.shown(path));
  if (source) return source;
  const message = `cannot read ${files.shown(path)}, the root of the ${kind} \`${name}\``;
  throw new Unreadable(message, spanOfWord(owner.document, name));
}
