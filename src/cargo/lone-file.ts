/** A file that is named by itself, as part of the package around it if there is one. */
import { Failure, Invalid, Unsupported } from "../base/errors.js";
import type { Source } from "../base/source.js";
import { hydroDialectNamed } from "../hydro/dialects.js";
import { folderOf, type Extern, type Loader } from "../rust/macros/loader.js";
import { Build, type Setting } from "./build.js";
import { isOfEngine } from "./built-in.js";
import { pathWithin, type FileSystem } from "./files.js";
import { Manifests, type Manifest } from "./manifest.js";
import { dialectOf } from "./releases.js";
import { downloadedRelease } from "./sources.js";
import { targetOf } from "./targets.js";
import { at, type Document } from "./toml.js";
import { hasFirstResolver, requestedFeatures, type Selection } from "./workspace.js";

export type FileSelection = Partial<
  Pick<Selection, "dialect" | "forTests" | "features" | "allFeatures" | "noDefaultFeatures">
>;

/** What a built-in crate's own tests are run with. */
const ownTestFeatures = new Map([["hydro_lang", ["sim", "deploy"]]]);

/** A file may need nothing of its package, so a manifest that cargo would refuse need not stop it. */
export function settingOfFile(
  files: FileSystem,
  source: Source,
  selection: FileSelection = {},
): Setting {
  const manifests = new Manifests(files);
  const { dialect } = selection;
  const loader: Loader = { read: files.read, findCrate: crateFinder(manifests) };
  try {
    const owner = packageAround(manifests, source);
    return owner ? settingIn(manifests, owner, source, selection) : { dialect, loader };
  } catch (error) {
    if (!(error instanceof Failure) || error instanceof Unsupported) throw error;
    // With no place, it is a flag that is wrong and not a manifest.
    if (error instanceof Invalid ? !error.span : dialect === undefined) throw error;
    const ignored = error.span?.source.name ?? "Cargo.toml";
    return { dialect, loader, notice: `ignoring ${ignored}: ${error.message}` };
  }
}

function packageAround(manifests: Manifests, { name }: Source): Manifest | undefined {
  const document = manifests.nearest(folderOf(manifests.files.absolute(name)));
  if (!document) return undefined;
  if (at(document.table, "package")) return manifests.packageOf(document);
  if (!at(document.table, "dependencies") && !at(document.table, "dev-dependencies")) return;
  // A bare list of dependencies is enough to name a release.
  const table = { ...Object(document.table), package: { name: "program", edition: "2024" } };
  return manifests.packageOf({ ...document, table });
}

function settingIn(
  manifests: Manifests,
  owner: Manifest,
  source: Source,
  selection: FileSelection,
): Setting {
  const path = manifests.files.absolute(source.name).replace(/\.rs$/i, ".rs");
  const declared = owner.targets().find((it) => it.path === path);
  const inPackage = pathWithin(owner.document.folder, path) ?? path;
  const isModule = !declared && /^src\/(?!(main|lib)\.rs$|bin\/)/.test(inPackage);
  const name = /([^/]+?)(\/main)?(\.\w+)?$/.exec(inPackage)?.[1] ?? owner.name;
  const target = declared ?? targetOf("bin", name, path, undefined, owner);

  const forTests = selection.forTests === true || !["lib", "bin"].includes(target.kind);
  const [asked] = requestedFeatures([owner], { ...selection, forTests }).values();
  const features = [
    ...asked,
    ...target.requiredFeatures,
    ...(ownTestFeatures.get(owner.name) ?? []),
  ];
  const build = buildOf(manifests, manifests.rootOf(owner.document), owner, features, forTests);
  const unit = { owner, target, hasDevDependencies: true, isNamed: true };
  const setting = build.settingOf(unit, source, selection.dialect);
  const enclosing = isModule && isOfEngine(owner.name) ? owner.name : undefined;
  return { ...setting, loader: { ...setting.loader, isModule, enclosing } };
}

function buildOf(
  manifests: Manifests,
  root: Document,
  owner: Manifest,
  features: readonly string[],
  forTests: boolean,
): Build {
  return new Build(manifests, root, owner.document.folder, {
    requested: new Map([[owner, features]]),
    forTests,
    hasFirstResolver: hasFirstResolver(root, manifests),
  });
}

/** `hydro_std` is released with `hydro_lang`, under the same numbers. */
function crateFinder(manifests: Manifests): Loader["findCrate"] {
  const found = new Map<string, Extern>();
  return (name, dialect) => {
    const engine = hydroDialectNamed(dialect)?.engine;
    if (name !== "hydro_std" || !engine) return undefined;
    const find = (): Extern => {
      const owner = downloadedRelease(
        manifests,
        name,
        (it) => dialectOf(engine.crate, it) === dialect,
      );
      if (owner)
        return buildOf(manifests, owner.document, owner, ["default"], false).libraryAlone(owner);
      return {
        kind: "unavailable",
        reason: `the source of \`${name}\` ${engine.release} is not on this machine`,
        help: "run `cargo fetch` in a package that depends on it, since burn-ref downloads nothing",
      };
    };
    const extern = found.get(dialect) ?? find();
    found.set(dialect, extern);
    return extern;
  };
}
