/** Cargo.lock: the release that cargo chose for each dependency. */
import { plainUrl, type Request } from "./dependency.js";
import type { Manifest } from "./manifest.js";
import { listAt, textAt, textsAt, type Document } from "./toml.js";
import { allows, compareVersions, newest, parseVersion, type Version } from "./version.js";

export interface Locked {
  readonly name: string;
  readonly version: Version;
  /** Such as `git+URL#COMMIT`. A package at a path has none. */
  readonly source?: string;
  /** Each is a name, and then a version if several packages have that name. */
  readonly dependencies: readonly (readonly string[])[];
}

export function lockedIn(lock: Document | undefined): Locked[] {
  return listAt(lock?.table, "package").flatMap((entry) => {
    const [name, version] = [textAt(entry, "name"), parseVersion(textAt(entry, "version") ?? "")];
    const dependencies = textsAt(entry, "dependencies").map((it) => it.split(" "));
    return name && version
      ? [{ name, version, source: textAt(entry, "source"), dependencies }]
      : [];
  });
}

/** Nothing if the manifest has changed so that no entry fits, since cargo then chooses afresh. */
export function lockedFor(
  lock: readonly Locked[],
  dependent: Manifest,
  { name, origin, requirement }: Request,
): Locked | undefined {
  const isFromOrigin = ({ source = "" }: Locked) =>
    origin.kind === "git" ? plainUrl(source) === origin.url : !source.startsWith("git+");
  const fitting = lock.filter(
    (it) =>
      it.name === name && isFromOrigin(it) && (!requirement || allows(requirement, it.version)),
  );
  const is = (version: Version | undefined, it: Locked) =>
    version !== undefined && compareVersions(version, it.version) === 0;
  const edges = lock.find((it) => it.name === dependent.name && is(dependent.version, it));
  const chosen = fitting.filter((it) =>
    edges?.dependencies.some(([to, version = ""]) => to === name && is(parseVersion(version), it)),
  );
  return newest(chosen.length > 0 ? chosen : fitting, (it) => it.version);
}

/** The names of the packages that need this one, however indirectly. */
export function dependentsOf(lock: readonly Locked[], name: string): Set<string> {
  const names = new Set([name]);
  for (const needed of names) {
    for (const it of lock) if (it.dependencies.some(([to]) => to === needed)) names.add(it.name);
  }
  names.delete(name);
  return names;
}
