/** A workspace's members, and which of them and of their features a command asks for. */
import { Invalid } from "../base/errors.js";
import { expandGlob, fitsGlob, isGlob, pathWithin } from "./files.js";
import { excludes, type Manifest, type Manifests } from "./manifest.js";
import { byName } from "./targets.js";
import { at, spanOfWord, textAt, textsAt, type Document } from "./toml.js";
import { showVersion } from "./version.js";

/** Cargo's flags of the same names. */
export interface Selection {
  readonly manifestPath?: string;
  readonly packages?: readonly string[];
  readonly workspace?: boolean;
  readonly exclude?: readonly string[];
  /** Each may list several, with commas or spaces between them. */
  readonly features?: readonly string[];
  readonly allFeatures?: boolean;
  readonly noDefaultFeatures?: boolean;
  /** Tests or examples are built, so dev-dependencies turn features on too. */
  readonly forTests: boolean;
  /** Stands in for the dialect of the engine's release, which then need not have one. */
  readonly dialect?: string;
}

/** Resolver 3 treats features as 2 does. */
export function hasFirstResolver(root: Document, manifests: Manifests): boolean {
  const named =
    textAt(root.table, "workspace", "resolver") ?? textAt(root.table, "package", "resolver");
  return named ? named === "1" : (manifests.packageIn(root.folder)?.edition ?? 2015) < 2021;
}

export function membersOf(root: Document, manifests: Manifests): Manifest[] {
  const own = manifests.packageIn(root.folder);
  if (!at(root.table, "workspace")) {
    if (own) return [own];
    throw new Invalid("this has neither a `[package]` nor a `[workspace]`", spanOfWord(root, ""));
  }
  const members = new Set([...(own ? [own] : []), ...listed("members", root, manifests)]);
  // A path dependency inside the workspace's folder is a member too.
  for (const { dependencies } of members) {
    for (const { origin } of dependencies) {
      if (origin.kind !== "path" || excludes(root, origin.folder)) continue;
      const found = manifests.packageIn(origin.folder);
      const isInside = pathWithin(root.folder, origin.folder) !== undefined;
      if (found && (isInside || manifests.rootOf(found.document) === root)) members.add(found);
    }
  }
  return [...members].sort(byName);
}

function listed(key: string, root: Document, manifests: Manifests): Manifest[] {
  const { files } = manifests;
  return textsAt(root.table, "workspace", key).flatMap((pattern) =>
    expandGlob(files, root.folder, pattern).flatMap((folder) => {
      if (excludes(root, folder)) return [];
      const member = manifests.packageIn(folder);
      if (member || isGlob(pattern)) return member ?? [];
      throw new Invalid(`there is no package in \`${pattern}\``, spanOfWord(root, pattern));
    }),
  );
}

/** `current` is the manifest that the command was started at. */
export function selectedOf(
  current: Document,
  members: readonly Manifest[],
  { packages = [], workspace, exclude = [] }: Selection,
  manifests: Manifests,
): Manifest[] {
  const root = manifests.rootOf(current);
  const own = manifests.packageIn(current.folder);
  if (own && !members.includes(own)) {
    const message = `the workspace does not have \`${own.name}\` among its members`;
    throw new Invalid(message, spanOfWord(root, "workspace"), [
      `help: add it to \`members\` or \`exclude\`, or put \`[workspace]\` in ${current.source.name}`,
    ]);
  }
  if (exclude.length > 0 && !workspace) throw new Invalid("`--exclude` needs `--workspace`");
  const unknown = packages.find((spec) => !members.some((it) => isNamedBy(spec, it)));
  if (unknown !== undefined) {
    throw new Invalid(`the workspace has no package \`${unknown}\``, undefined, [
      `help: its packages are ${members.map(({ name }) => name).join(", ")}`,
    ]);
  }
  if (workspace) return members.filter((it) => !exclude.some((spec) => isNamedBy(spec, it)));
  if (packages.length > 0) return members.filter((it) => packages.some((s) => isNamedBy(s, it)));
  if (current === root && at(root.table, "workspace", "default-members")) {
    const defaults = listed("default-members", root, manifests);
    return members.filter((it) => defaults.includes(it));
  }
  return own ? [own] : [...members];
}

function isNamedBy(spec: string, { name, version }: Manifest): boolean {
  const [pattern, wanted] = spec.split("@");
  const isRightVersion = !wanted || `${showVersion(version)}.`.startsWith(`${wanted}.`);
  return fitsGlob(pattern, name) && isRightVersion;
}

/**
 * The features that the flags turn on in each package. Under resolver 1, the flags speak only of
 * the package that the command was started in, which is then given as `only`.
 */
export function requestedFeatures(
  selected: readonly Manifest[],
  { features = [], allFeatures, noDefaultFeatures }: Selection,
  only?: Manifest,
): Map<Manifest, string[]> {
  const names = features.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean);
  const isAddressed = (it: Manifest) => !only || it === only;
  const meaningIn = (it: Manifest, name: string): string[] => {
    const [first, second] = name.split(/\??\//);
    if (second === undefined) return isAddressed(it) && it.features.has(name) ? [name] : [];
    if (isAddressed(it) && it.dependencies.some(({ key }) => key === first)) return [name];
    return first === it.name && it.features.has(second) ? [second] : [];
  };
  const asked = only && names.length > 0 ? [...new Set([only, ...selected])] : selected;
  const unknown = names.find((name) => asked.every((it) => meaningIn(it, name).length === 0));
  if (unknown !== undefined) {
    const known = new Set(asked.filter(isAddressed).flatMap((it) => [...it.features.keys()]));
    const help = known.size > 0 ? [`help: the features are ${[...known].sort().join(", ")}`] : [];
    throw new Invalid(`no selected package has the feature \`${unknown}\``, undefined, help);
  }
  return new Map(
    selected.map((it) => {
      const defaults = noDefaultFeatures && isAddressed(it) ? [] : ["default"];
      const chosen = allFeatures ? [...it.features.keys()] : defaults;
      return [it, [...chosen, ...names.flatMap((name) => meaningIn(it, name))]];
    }),
  );
}
