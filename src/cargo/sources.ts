/** Finds a dependency's source: at its path, in a vendor folder, or in cargo's own cache. */
import { Invalid, Unreadable, type Failure } from "../base/errors.js";
import { once } from "../base/once.js";
import { joinPath } from "../rust/macros/loader.js";
import { vendorFolders } from "./config.js";
import { plainUrl, requestOf, type Request } from "./dependency.js";
import { expandGlob, type FileSystem } from "./files.js";
import { lockedFor, lockedIn, type Locked } from "./lock.js";
import type { Manifest, Manifests } from "./manifest.js";
import { entriesAt, readDocument, textAt, type Document } from "./toml.js";
import { allows, compareVersions, newest, parseVersion, type Version } from "./version.js";

/** What a request comes to. */
export interface Resolved {
  /** The request itself, or the `[patch]` that stands in for it. */
  readonly request: Request;
  readonly locked?: Locked;
  /** Nothing if the source is not on this machine. */
  manifest(): Manifest | undefined;
  /** Why there is no manifest, if the source is there but cannot be read. */
  fault(): Failure | undefined;
}

export class Sources {
  readonly lock: () => readonly Locked[];
  private readonly resolved = new Map<Request, Resolved>();
  private readonly files: FileSystem;

  constructor(
    private readonly manifests: Manifests,
    private readonly root: Document,
    private readonly configs: readonly Document[],
  ) {
    this.files = manifests.files;
    this.lock = once(() => lockedIn(readDocument(this.files, joinPath(root.folder, "Cargo.lock"))));
  }

  resolve(dependent: Manifest, request: Request): Resolved {
    const known =
      this.resolved.get(request) ??
      this.patched(dependent, request) ??
      this.unpatched(dependent, request);
    this.resolved.set(request, known);
    return known;
  }

  /** A patch applies only if its version is one that the request allows. */
  private patched(dependent: Manifest, { name, origin, requirement }: Request) {
    if (origin.kind === "path") return undefined;
    const replaced = origin.kind === "git" ? origin.url : origin.registry.toLowerCase();
    return [...this.configs, this.root]
      .flatMap((document) =>
        entriesAt(document.table, "patch")
          .filter(([source]) => plainUrl(source) === replaced)
          .flatMap(([, table]) => entriesAt(table))
          .map(([key, entry]) => requestOf(key, entry, document)),
      )
      .filter((patch) => patch.name === name)
      .map((patch) => this.unpatched(dependent, patch))
      .find((patch) => {
        const version = patch.locked?.version ?? patch.manifest()?.version;
        return !requirement || !version || allows(requirement, version);
      });
  }

  private unpatched(dependent: Manifest, request: Request): Resolved {
    const { name, origin, requirement } = request;
    if (origin.kind === "path") {
      return { request, ...lookUp(() => this.manifests.packageIn(origin.folder)) };
    }
    const locked = lockedFor(this.lock(), dependent, request);
    const fits = (version: Version) =>
      locked
        ? compareVersions(version, locked.version) === 0
        : !requirement || allows(requirement, version);
    const cached = () =>
      origin.kind === "git"
        ? this.checkedOut(name, locked?.source?.split("#")[1] ?? origin.rev)
        : downloadedRelease(this.manifests, name, fits);
    return { request, locked, ...lookUp(() => this.vendored(name, fits) ?? cached()) };
  }

  private vendored(name: string, fits: (version: Version) => boolean): Manifest | undefined {
    const found = vendorFolders(this.configs).flatMap((vendor) =>
      this.files
        .list(vendor)
        .filter((entry) => entry === name || versionAfter(name, entry))
        .flatMap((entry) => this.manifests.packageIn(joinPath(vendor, entry)) ?? []),
    );
    return newest(
      found.filter((it) => it.name === name && fits(it.version)),
      (it) => it.version,
    );
  }

  /** A checkout's folder is named after the start of its commit. */
  private checkedOut(name: string, commit: string | undefined): Manifest | undefined {
    const { cargoHome } = this.files;
    if (!cargoHome || !commit || commit.length < 7) return undefined;
    const folders = expandGlob(this.files, cargoHome, "git/checkouts/*/*").filter((folder) =>
      folder.slice(folder.lastIndexOf("/") + 1).startsWith(commit.slice(0, 7)),
    );
    // The package may be anywhere in the repository. This list grows as it is walked.
    for (const folder of folders) {
      if (this.isPackageCalled(name, folder)) return this.manifests.packageIn(folder);
      const inside = this.files.list(folder).filter((it) => !/^\.|^target$|\.rs$/.test(it));
      folders.push(...inside.map((it) => joinPath(folder, it)));
    }
    return undefined;
  }

  /** A repository may hold templates that are no TOML, so a file is parsed only if it may be it. */
  private isPackageCalled(name: string, folder: string): boolean {
    const text = this.files.read(joinPath(folder, "Cargo.toml"))?.text ?? "";
    const names = [...text.matchAll(/\bname\s*=\s*["']([^"']*)/g)].map((match) => match[1]);
    if (!names.includes(name)) return false;
    return textAt(this.manifests.documentIn(folder)?.table, "package", "name") === name;
  }
}

/** A dependency that cannot be read costs only the code that uses it. */
function lookUp(find: () => Manifest | undefined): Pick<Resolved, "manifest" | "fault"> {
  const result = once((): { manifest?: Manifest; fault?: Failure } => {
    try {
      return { manifest: find() };
    } catch (error) {
      if (error instanceof Invalid || error instanceof Unreadable) return { fault: error };
      throw error;
    }
  });
  return { manifest: () => result().manifest, fault: () => result().fault };
}

/** The newest release in cargo's cache that fits, which is what `cargo --offline` would take. */
export function downloadedRelease(
  manifests: Manifests,
  name: string,
  fits: (version: Version) => boolean,
): Manifest | undefined {
  const { files } = manifests;
  if (!files.cargoHome) return undefined;
  const found = expandGlob(files, files.cargoHome, "registry/src/*").flatMap((registry) =>
    files.list(registry).flatMap((entry) => {
      const version = versionAfter(name, entry);
      return version && fits(version) ? [{ version, folder: joinPath(registry, entry) }] : [];
    }),
  );
  const best = newest(found, (it) => it.version);
  return best && manifests.packageIn(best.folder);
}

function versionAfter(name: string, entry: string): Version | undefined {
  return entry.startsWith(`${name}-`) ? parseVersion(entry.slice(name.length + 1)) : undefined;
}
