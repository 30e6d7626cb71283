/** Tells a program's dialect from the engine that its package depends on. */
import { dirname, join, resolve } from "node:path";
import { parse, TomlError } from "smol-toml";
import { Unreadable, Unsupported } from "../../base/errors.js";
import type { Source } from "../../base/source.js";
import { dialects } from "../../flow/dialects.js";
import { hydroDialects } from "../../hydro/dialects.js";
import { readSourceIfAny } from "../io/files.js";

const releases = [...dialects, ...hydroDialects].flatMap(({ name, versions }) =>
  versions.map((it) => ({ ...it, dialect: name })),
);

const help = ["help: choose a dialect with `--dialect`"];

export interface Manifest {
  readonly source: Source;
  readonly table: unknown;
}

/** Gives `undefined` if the nearest Cargo.toml names no engine, or no version of it. */
export function dialectFromCargo(program: string): string | undefined {
  const manifests = manifestsAbove(dirname(resolve(program)));
  const nearest = manifests.next().value;
  if (!nearest) return undefined;
  for (const [key, written] of cratesOf(nearest)) {
    const entry = at(written, "workspace") === true ? inherited(key, nearest) : written;
    const crate = at(entry, "package") ?? key;
    const version = typeof entry === "string" ? entry : at(entry, "version");
    const isEngine = releases.some((release) => release.crate === crate);
    if (isEngine && typeof version === "string") return dialectOf(String(crate), version, nearest);
  }
  return undefined;
}

/** The package's dependencies, and the package itself for the sake of an engine's own examples. */
function cratesOf({ table }: Manifest): [string, unknown][] {
  return [
    [String(at(table, "package", "name")), at(table, "package", "version")],
    ...Object.entries(at(table, "dependencies") ?? {}),
    ...Object.entries(at(table, "dev-dependencies") ?? {}),
  ];
}

function inherited(key: string, member: Manifest): unknown {
  for (const { table } of manifestsAbove(dirname(member.source.name))) {
    if (at(table, "workspace")) return at(table, "workspace", "dependencies", key);
  }
  return undefined;
}

function dialectOf(crate: string, version: string, { source }: Manifest): string | undefined {
  // A range such as `*` or `>=0.14` does not settle the matter.
  const [, major, minor] = /^[=^~]?\s*(\d+)\.(\d+)/.exec(version)?.map(Number) ?? [];
  if (minor === undefined) return undefined;
  const release = releases.find(
    (it) =>
      it.crate === crate && it.major === major && it.from <= minor && minor <= (it.to ?? minor),
  );
  if (release) return release.dialect;
  const start = Math.max(0, source.text.indexOf(crate));
  const span = { source, start, end: start + crate.length };
  throw new Unsupported(`burn-ref has no dialect for ${crate} ${version}`, span, help);
}

export function* manifestsAbove(folder: string): Generator<Manifest, undefined> {
  const source = readSourceIfAny(join(folder, "Cargo.toml"));
  if (source) yield { source, table: parseManifest(source) };
  if (dirname(folder) !== folder) yield* manifestsAbove(dirname(folder));
}

function parseManifest({ name, text }: Source): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const place = `${name}:${error.line}:${error.column}`;
    throw new Unreadable(`${place}: ${error.message.split("\n")[0]}`, undefined, help);
  }
}

export function at(table: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => new Map(Object.entries(inner ?? {})).get(key), table);
}
