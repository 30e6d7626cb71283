// Reads and checks spec/dialects.toml.
import { readFileSync } from "node:fs";
import { Validator } from "@cfworker/json-schema";
import { parse as parseToml } from "smol-toml";
import type { Dialect, Flags, Versions } from "../../src/flow/dialects.js";
import type { Deviation } from "../../src/fuzz/deviations.js";
import type { HydroDialect } from "../../src/hydro/dialects.js";
import { dialectsSchema } from "./dialects-schema.js";

const path = "spec/dialects.toml";

type Written<T> = Omit<T, "versions"> & { readonly versions: Record<string, string> };

interface File {
  readonly assumed: Record<"flow" | "hydro", string[]>;
  readonly flow: Written<Pick<Dialect, "name" | "versions" | "engine"> & { flags: Flags }>[];
  readonly hydro: Written<HydroDialect>[];
  readonly deviation: Deviation[];
}

export interface Dialects {
  readonly assumed: File["assumed"];
  readonly flow: readonly Dialect[];
  readonly hydro: readonly HydroDialect[];
  readonly deviations: readonly Deviation[];
}

export function readDialects(text = readFileSync(path, "utf8")): Dialects {
  const file = parsed(text);
  checkNames(file);
  const flow = file.flow.map(({ name, versions, engine, flags }) => ({
    name,
    versions: versionsOf(versions),
    engine,
    crate: engine.crate,
    ...flags,
    deviations: file.deviation.filter((it) => it.dialects.includes(name)).map(({ id }) => id),
  }));
  const hydro = file.hydro.map((it) => ({ ...it, versions: versionsOf(it.versions) }));
  checkOverlaps([...flow, ...hydro]);
  return { assumed: file.assumed, flow, hydro, deviations: file.deviation };
}

function refuse(fault: string): never {
  throw new Error(`${path}: ${fault}`);
}

function parsed(text: string): File {
  const file: unknown = parseToml(text);
  // The errors lead from the whole file down to the key that is wrong.
  const fault = new Validator(dialectsSchema).validate(file).errors.at(-1);
  return fault ? refuse(`at ${fault.instanceLocation}: ${fault.error}`) : (file as File);
}

function checkNames(file: File): void {
  const [flow, hydro] = [file.flow, file.hydro].map((kind) => kind.map(({ name }) => name));
  const all = [...flow, ...hydro];
  for (const names of [all, file.deviation.map(({ id }) => id)]) {
    const repeated = names.find((name, index) => names.indexOf(name) < index);
    if (repeated) refuse(`\`${repeated}\` is defined twice`);
  }
  function expect(user: string, names: readonly string[], among: readonly string[]): void {
    const unknown = names.find((name) => !among.includes(name));
    if (unknown) refuse(`${user} names \`${unknown}\`, which is not one of ${among.join(", ")}`);
  }
  expect("assumed.flow", file.assumed.flow, flow);
  expect("assumed.hydro", file.assumed.hydro, hydro);
  for (const it of file.hydro) expect(it.name, [it.flow], flow);
  for (const it of file.deviation) expect(it.id, it.dialects, all);
}

function versionsOf(ranges: Record<string, string>): Versions[] {
  return Object.entries(ranges).map(([crate, range]) => {
    const ends = range.includes("..") ? range.split("..") : [range, range];
    const [first, last] = ends.map((end) => /^(\d+)\.(\d+)$/.exec(end)?.slice(1).map(Number));
    const [major] = first ?? last ?? [];
    const isWellFormed = ends.length === 2 && (first || !ends[0]) && (last || !ends[1]);
    if (!isWellFormed || major === undefined || (last && last[0] !== major)) {
      refuse(`\`${range}\` is not a version such as 0.16, or a range such as 0.5..0.9`);
    }
    return { crate, major, from: first?.[1] ?? 0, to: last?.[1] };
  });
}

function checkOverlaps(dialects: readonly Pick<Dialect, "name" | "versions">[]): void {
  const claims = dialects.flatMap(({ name, versions }) => versions.map((it) => ({ ...it, name })));
  for (const [index, { name, crate, major, from, to = Infinity }] of claims.entries()) {
    const rival = claims
      .slice(0, index)
      .filter((it) => it.crate === crate && it.major === major)
      .find((it) => it.from <= to && from <= (it.to ?? Infinity));
    if (rival) refuse(`${rival.name} and ${name} claim the same version of ${crate}`);
  }
}
