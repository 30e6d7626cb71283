/** What a checkout of upstream's repository has, and the nearest dialect lacks. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse as parseToml } from "smol-toml";
import { Unreadable } from "../../src/base/errors.js";
import { dialects, type Dialect, type Engine } from "../../src/flow/dialects.js";
import { namesOf } from "../../src/flow/operators.js";
import { pages } from "../../src/flow/pages.js";
import { flowExtension } from "../../src/flow/rust/extension.js";
import { hydroDialects } from "../../src/hydro/dialects.js";
import { itemsOfPages } from "../../src/hydro/pages.js";
import type { Item } from "../../src/rust/syntax/ast.js";
import { publicMethodsIn, type Method } from "./public-methods.js";

interface Crate {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
}

/** A heading, such as "operators" or a type's name, and what is missing under it. */
type Gap = readonly [string, readonly string[]];

/** The lines of the report. The checkout may also be one crate's folder. */
export function gapsIn(checkout: string): string[] {
  const inside = existsSync(checkout) ? foldersIn(checkout) : [];
  const lines = [checkout, ...inside].flatMap((folder) => crateIn(folder) ?? []).flatMap(reportOn);
  if (lines.length > 0) return lines;
  throw new Unreadable(`${checkout} holds none of dfir_lang, dfir_rs and hydro_lang`);
}

function foldersIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter((it) => it.isDirectory());
  return entries.map(({ name }) => join(folder, name)).sort();
}

function crateIn(folder: string): Crate | undefined {
  const path = join(folder, "Cargo.toml");
  if (!existsSync(path)) return undefined;
  const { name, version } = (parseToml(readFileSync(path, "utf8")).package ?? {}) as {
    name?: string;
    version?: unknown;
  };
  // A version that the workspace gives is taken for the newest.
  return name ? { folder, name, version: typeof version === "string" ? version : "" } : undefined;
}

function reportOn(crate: Crate): string[] {
  const { name, version } = crate;
  const report = <D extends { name: string; engine: Engine }>(
    candidates: readonly D[],
    gapsOf: (crate: Crate, dialect: D) => Gap[],
  ) => {
    const dialect = nearest(candidates, version);
    if (!dialect) return [];
    const gaps = gapsOf(crate, dialect).filter(([, names]) => names.length > 0);
    return [
      `${`${name} ${version}`.trim()} has ${gaps.length > 0 ? "these" : "nothing"} that ${dialect.name} lacks`,
      ...gaps.map(([heading, names]) => `  ${heading}: ${[...new Set(names)].sort().join(", ")}`),
    ];
  };
  const named = <D extends { engine: Engine }>(all: readonly D[]) =>
    all.filter(({ engine }) => engine.crate === name);
  const languages = dialects.filter(({ engine }) => engine.languageCrate === name);
  return [
    ...report(languages, missingOperators),
    ...report(named(dialects), missingFlowMethods),
    ...report(named(hydroDialects), missingHydroMethods),
  ];
}

/** The newest dialect that is not ahead of the version, or else the oldest. */
function nearest<D extends { engine: Engine }>(all: readonly D[], version: string): D | undefined {
  const rank = (text: string) => {
    const [major, minor] = text.split(".").map(Number);
    return text === "" ? Infinity : major * 1000 + minor;
  };
  return all.findLast(({ engine }) => rank(engine.release) <= rank(version)) ?? all.at(0);
}

function missingOperators({ folder }: Crate, dialect: Dialect): Gap[] {
  const known = pages.flatMap((page) => namesOf(page, dialect));
  const names = sourcesIn(join(folder, "src")).flatMap(({ text }) =>
    Array.from(text.matchAll(/= OperatorConstraints \{\s*name: "(\w+)"/g), ([, name]) => name),
  );
  return [["operators", names.filter((name) => !known.includes(name))]];
}

/** The host's side of a flow: the flow's own type, and `context`. */
function missingFlowMethods({ folder }: Crate, dialect: Dialect): Gap[] {
  const owners = [dialect.flowType.split("::").at(-1), "Context"];
  const known = (flowExtension(dialect).library ?? []).flatMap((declaration) => {
    if (declaration.kind !== "impl") return [];
    const owner = /(\w+)(<.*>)?$/.exec(declaration.head)?.[1] ?? "";
    const nameOf = (signature: string) => /^(?:async )?(\w+)/.exec(signature)?.[1] ?? "";
    return Object.keys(declaration.table).map((it) => ({ owner, name: nameOf(it) }));
  });
  const methods = sourcesIn(join(folder, "src")).flatMap(publicMethodsIn);
  return byOwner(
    methods.filter((it) => owners.includes(it.owner) && !known.some((our) => isSame(it, our))),
  );
}

/** The folders of hydro_lang that serve its compiler and its deployments, and not a program. */
const machinery = /[/\\]src[/\\](compile|deploy|viz|telemetry|runtime_support)[/\\]/;

function missingHydroMethods({ folder }: Crate, dialect: { name: string }): Gap[] {
  const known = itemsOfPages(dialect.name).flatMap(methodsOf);
  // The pages divide methods among traits in their own way, so any trait's will do.
  const isKnown = (method: Method) =>
    known.some((our) => isSame(method, our) || (our.owner === "" && our.name === method.name));
  const isTypeKnown = ({ owner }: Method) => known.some((our) => our.owner === owner);
  const methods = sourcesIn(join(folder, "src")).flatMap((source) =>
    publicMethodsIn(source).filter((it) => isTypeKnown(it) || !machinery.test(source.name)),
  );
  return byOwner(methods.filter((method) => !isKnown(method)));
}

/** A trait's methods have no owner. */
function methodsOf(item: Item): Method[] {
  if (item.kind === "module") return item.items?.flatMap(methodsOf) ?? [];
  if (item.kind !== "impl" && item.kind !== "trait") return [];
  const type = item.kind === "impl" && item.self.kind === "path" ? item.self.path : undefined;
  const owner = type?.segments.at(-1)?.name ?? "";
  return item.items.flatMap((it) => (it.kind === "function" ? [{ owner, name: it.name }] : []));
}

const isSame = (a: Method, b: Method) => a.owner === b.owner && a.name === b.name;

function byOwner(methods: readonly Method[]): Gap[] {
  const owners = [...new Set(methods.map(({ owner }) => owner))].sort();
  return owners.map((owner) => [
    owner,
    methods.flatMap((it) => (it.owner === owner ? it.name : [])),
  ]);
}

function sourcesIn(folder: string): { name: string; text: string }[] {
  if (!existsSync(folder)) throw new Unreadable(`${folder} does not exist`);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".rs"))
    .map((path) => ({ name: join(folder, path), text: readFileSync(join(folder, path), "utf8") }));
}
