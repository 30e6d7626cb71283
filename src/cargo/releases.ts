/** Which release of an engine a dependency stands for, and that release's dialect. */
import { Unsupported } from "../base/errors.js";
import { dialects } from "../flow/dialects.js";
import { hydroDialects } from "../hydro/dialects.js";
import type { Resolved } from "./sources.js";
import { spanOfWord, type Document } from "./toml.js";
import { allows, compareVersions, newest, parseVersion, showVersion } from "./version.js";
import type { Requirement, Version } from "./version.js";

export interface Release {
  readonly crate: string;
  /** Its version, or the requirement if no known version meets that. */
  readonly shown: string;
  /** The manifest that asks for it. */
  readonly document: Document;
  readonly dialect?: string;
  readonly notice?: string;
  /** It is not a published release, so it may accept what its dialect refuses. */
  readonly isUnpublished?: boolean;
  /** Nothing gives its version, so it is taken to be the newest. */
  readonly isGuessed?: boolean;
}

const ranges = [...dialects, ...hydroDialects].flatMap(({ name, versions, engine }) =>
  versions.map((range) => ({
    ...range,
    dialect: name,
    followed: engine.crate === range.crate ? parseVersion(engine.release) : undefined,
  })),
);

export function isEngine(crate: string): boolean {
  return ranges.some((it) => it.crate === crate);
}

export function isHydroEngine(crate: string): boolean {
  return hydroDialects.some(({ engine }) => engine.crate === crate);
}

/** A pre-release has a dialect only if that dialect follows this very one. */
export function dialectOf(crate: string, version: Version): string | undefined {
  const [major, minor] = version.numbers;
  const range = ranges.find(
    (it) =>
      it.crate === crate && it.major === major && it.from <= minor && minor <= (it.to ?? minor),
  );
  const isFollowed = range?.followed && compareVersions(version, range.followed) === 0;
  return version.pre.length === 0 || isFollowed ? range?.dialect : undefined;
}

export function releaseAt(crate: string, version: Version, document: Document): Release {
  return { crate, shown: showVersion(version), document, dialect: dialectOf(crate, version) };
}

/** Nothing for a path that leads nowhere and comes with no version. */
export function releaseOf({ request, locked, manifest }: Resolved): Release | undefined {
  const { name: crate, origin, requirement, written, document } = request;
  const isPublished = origin.kind === "registry";
  const known = locked?.version ?? (isPublished ? undefined : manifest()?.version);
  if (origin.kind === "path" && !known && !requirement) return undefined;
  const isHead = origin.kind === "git" && !requirement;
  const version =
    known ??
    (isHead ? newestFollowed(crate) : undefined) ??
    newestAllowed(crate, requirement ?? []);
  if (!version) return { crate, shown: written, document };

  const release = releaseAt(crate, version, document);
  const assuming = (reason: string) =>
    `assuming ${release.dialect}, since ${reason}; choose another dialect with \`--dialect\``;
  if (origin.kind === "git") {
    const notice = assuming(`${crate} comes from git and may match no release`);
    return { ...release, notice, isUnpublished: true, isGuessed: isHead && !known };
  }
  if (known) return release;
  const isOpen = allows(requirement ?? [], { numbers: [version.numbers[0], 999, 0], pre: [] });
  return isOpen ? { ...release, notice: assuming("no Cargo.lock names a release") } : release;
}

/** A repository is ahead of its published releases, so a pre-release is the nearest to it. */
function newestFollowed(crate: string): Version | undefined {
  const followed = ranges.flatMap((it) => (it.crate === crate ? (it.followed ?? []) : []));
  return newest(followed, (it) => it);
}

/**
 * burn-ref asks no registry. It takes every minor version up to the last that has a dialect to be
 * published, and so is any version that the requirement names.
 */
function newestAllowed(crate: string, requirement: Requirement): Version | undefined {
  const published = ranges
    .filter((it) => it.crate === crate)
    .flatMap(({ major, from, to = from, followed }) => {
      const isEarly = followed !== undefined && followed.pre.length > 0;
      const minors = Array.from({ length: isEarly ? to : to + 1 }, (_, minor) => minor);
      const versions = minors.map((minor) => ({ numbers: [major, minor, 0], pre: [] }));
      return followed ? [...versions, followed] : versions;
    });
  const named = requirement
    .filter(({ operator }) => !operator.startsWith("<"))
    .map(({ numbers: [major, minor = 0, patch = 0], pre, operator }) => ({
      numbers: [major, minor, operator === ">" ? patch + 1 : patch],
      pre,
    }));
  const allowed = [...published, ...named].filter((it) => allows(requirement, it));
  return newest<Version>(allowed, (it) => it);
}

/** Whether a program in the dialect of `engine` may also use `other`. */
export function goesWith(engine: Release, other: Release): boolean {
  const [hydro, flow] = isHydroEngine(engine.crate) ? [engine, other] : [other, engine];
  if (isHydroEngine(flow.crate) || !isHydroEngine(hydro.crate))
    return hydro.dialect === flow.dialect;
  // Hydro and DFIR are released together, under the same numbers.
  const series = ({ shown }: Release) => shown.split(".", 2).join(".");
  return series(hydro) === series(flow);
}

export function noDialectFor({ crate, shown, document }: Release): Unsupported {
  const known = ranges.filter((it) => it.crate === crate).map(({ dialect }) => dialect);
  return new Unsupported(
    `burn-ref has no dialect for ${crate} ${shown}`,
    spanOfWord(document, crate),
    [`help: choose a dialect with \`--dialect\`: ${known.join(", ")}`],
  );
}
