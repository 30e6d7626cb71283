/** What a manifest asks for in its tables of dependencies. */
import { Invalid } from "../base/errors.js";
import { pathFrom } from "./files.js";
import { isOurPlatform } from "./platform.js";
import { at, atEither, entriesAt, spanOfWord, textAt, textsAt, type Document } from "./toml.js";
import { parseRequirement, type Requirement } from "./version.js";

export type Origin =
  | { readonly kind: "path"; readonly folder: string }
  | { readonly kind: "git"; readonly url: string; readonly rev?: string }
  | { readonly kind: "registry"; readonly registry: string };

/** A package, and where to get it. */
export interface Request {
  /** The name that the manifest gives it. */
  readonly key: string;
  readonly name: string;
  readonly isRenamed: boolean;
  readonly origin: Origin;
  /** With none, even a pre-release will do. */
  readonly requirement?: Requirement;
  /** The requirement as it was written, and the file that it was written in. */
  readonly written: string;
  readonly document: Document;
}

export interface Dependency extends Request {
  readonly kind: "normal" | "dev" | "build";
  readonly isForOurPlatform: boolean;
  readonly optional: boolean;
  readonly defaultFeatures: boolean;
  readonly features: readonly string[];
}

const tables = {
  dependencies: "normal",
  "dev-dependencies": "dev",
  "build-dependencies": "build",
} as const;

export function dependenciesOf(manifest: Document, workspace: () => Document): Dependency[] {
  const sections = [["", manifest.table] as const, ...entriesAt(manifest.table, "target")];
  return sections.flatMap(([platform, section]) =>
    Object.entries(tables).flatMap(([table, kind]) =>
      entriesAt(atEither(section, table)).map(([key, entry]) => ({
        ...(at(entry, "workspace") === true
          ? inherited(key, entry, manifest, workspace())
          : declared(key, entry, manifest)),
        kind,
        isForOurPlatform: platform === "" || isOurPlatform(platform),
        optional: at(entry, "optional") === true,
      })),
    ),
  );
}

function declared(key: string, entry: unknown, document: Document) {
  return {
    ...requestOf(key, entry, document),
    defaultFeatures: atEither(entry, "default-features") !== false,
    features: textsAt(entry, "features"),
  };
}

/** A member may add features to the workspace's entry, but takes none away. */
function inherited(key: string, own: unknown, member: Document, workspace: Document) {
  const entry = at(workspace.table, "workspace", "dependencies", key);
  if (entry === undefined) {
    const message = `\`${key}\` is not in the workspace's \`[workspace.dependencies]\``;
    throw new Invalid(message, spanOfWord(member, key));
  }
  const shared = declared(key, entry, workspace);
  return {
    ...shared,
    defaultFeatures: shared.defaultFeatures || atEither(own, "default-features") === true,
    features: [...shared.features, ...textsAt(own, "features")],
  };
}

export function requestOf(key: string, entry: unknown, document: Document): Request {
  const written = typeof entry === "string" ? entry : textAt(entry, "version");
  const requirement = written === undefined ? undefined : parseRequirement(written);
  if (written !== undefined && !requirement) {
    throw new Invalid(`\`${written}\` is no version requirement`, spanOfWord(document, written));
  }
  const name = textAt(entry, "package");
  return {
    key,
    name: name ?? key,
    isRenamed: name !== undefined,
    origin: originOf(entry, document),
    requirement,
    written: written ?? "*",
    document,
  };
}

function originOf(entry: unknown, { folder }: Document): Origin {
  const [path, url] = [textAt(entry, "path"), textAt(entry, "git")];
  if (path !== undefined) return { kind: "path", folder: pathFrom(folder, path) };
  if (url !== undefined) return { kind: "git", url: plainUrl(url), rev: textAt(entry, "rev") };
  return { kind: "registry", registry: textAt(entry, "registry") ?? "crates-io" };
}

/** One spelling for a repository's address, whether a manifest or Cargo.lock gave it. */
export function plainUrl(url: string): string {
  return url
    .replace(/^git\+|[?#].*/g, "")
    .replace(/(\.git)?\/*$/, "")
    .toLowerCase();
}
