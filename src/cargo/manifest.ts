/** A package, as its Cargo.toml describes it once the workspace's values are filled in. */
import { Invalid } from "../base/errors.js";
import { once } from "../base/once.js";
import { joinPath } from "../rust/macros/loader.js";
import { dependenciesOf, type Dependency } from "./dependency.js";
import { foldersAbove, pathFrom, pathWithin, type FileSystem } from "./files.js";
import { editionOf, libraryOf, programsOf, type DeclaredTarget } from "./targets.js";
import { at, entriesAt, readDocument, spanOfWord, textAt, textsAt, type Document } from "./toml.js";
import { parseVersion, type Version } from "./version.js";

export interface Manifest {
  readonly document: Document;
  readonly name: string;
  readonly version: Version;
  readonly edition: number;
  readonly dependencies: readonly Dependency[];
  /** What each feature turns on, with the features that optional dependencies imply. */
  readonly features: ReadonlyMap<string, readonly string[]>;
  readonly library?: DeclaredTarget;
  targets(): readonly DeclaredTarget[];
  /** The value of a key of `[package]`. */
  field(key: string): unknown;
}

/** Reads each Cargo.toml once, so that a package is one object. */
export class Manifests {
  private readonly documents = new Map<string, Document | undefined>();
  private readonly packages = new Map<Document, Manifest>();

  constructor(readonly files: FileSystem) {}

  documentIn(folder: string): Document | undefined {
    if (!this.documents.has(folder)) {
      this.documents.set(folder, readDocument(this.files, joinPath(folder, "Cargo.toml")));
    }
    return this.documents.get(folder);
  }

  nearest(folder: string): Document | undefined {
    const found = foldersAbove(folder).find((it) => this.documentIn(it));
    return found === undefined ? undefined : this.documentIn(found);
  }

  packageIn(folder: string): Manifest | undefined {
    const document = this.documentIn(folder);
    return document && at(document.table, "package") ? this.packageOf(document) : undefined;
  }

  packageOf(document: Document): Manifest {
    const known = this.packages.get(document) ?? describe(document, this);
    this.packages.set(document, known);
    return known;
  }

  /** The manifest of its workspace. A package that is in none is its own. */
  rootOf(document: Document): Document {
    const named = textAt(document.table, "package", "workspace");
    const above = named ? [pathFrom(document.folder, named)] : foldersAbove(document.folder);
    for (const folder of above) {
      if (folder === this.files.cargoHome) break;
      const root = this.documentIn(folder);
      if (root && at(root.table, "workspace") && !excludes(root, document.folder)) return root;
    }
    return document;
  }
}

/** A folder that `members` names outright is not excluded. */
export function excludes(root: Document, folder: string): boolean {
  const covers = (key: string) =>
    textsAt(root.table, "workspace", key).some(
      (path) => pathWithin(pathFrom(root.folder, path), folder) !== undefined,
    );
  return covers("exclude") && !covers("members");
}

function describe(document: Document, manifests: Manifests): Manifest {
  const root = once(() => manifests.rootOf(document));
  const invalid = (message: string, word: string) =>
    new Invalid(message, spanOfWord(document, word));
  function field(key: string): unknown {
    const own = at(document.table, "package", key);
    if (at(own, "workspace") !== true) return own;
    const shared = at(root().table, "workspace", "package", key);
    if (shared !== undefined) return shared;
    throw invalid(`\`${key}\` is not in the workspace's \`[workspace.package]\``, key);
  }

  const name = textAt(document.table, "package", "name");
  if (name === undefined) throw invalid("the package needs a `name`", "package");
  const version = parseVersion(String(field("version") ?? "0.0.0"));
  if (!version) throw invalid('a version has three numbers, as in "0.1.0"', "version");
  const owner = { document, name, edition: editionOf(field("edition"), document) ?? 2015 };
  const dependencies = dependenciesOf(document, root);
  const library = libraryOf(manifests.files, owner);
  return {
    ...owner,
    version,
    dependencies,
    features: featuresOf(document, dependencies),
    library,
    targets: once(() => [...(library ? [library] : []), ...programsOf(manifests.files, owner)]),
    field,
  };
}

/** An optional dependency is also a feature, unless some feature names it with `dep:`. */
function featuresOf({ table }: Document, dependencies: readonly Dependency[]) {
  const written = entriesAt(table, "features").map(([key, list]) => [key, textsAt(list)] as const);
  const values = new Set(written.flatMap(([, list]) => list));
  const implied = dependencies
    .filter(({ key, optional }) => optional && !values.has(`dep:${key}`))
    .map(({ key }) => [key, [`dep:${key}`]] as const);
  return new Map<string, readonly string[]>([...implied, ...written]);
}
