/** burn-js's compiler and runtime with all of Stryker's mutants in them, each behind a switch. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { bundleWith, burnJs, installed } from "./bundle.js";
import type { Edit } from "./subject.js";

/** Is called each time a run passes a switch, with the mutants that are behind it. */
export type Pass = (...ids: string[]) => void;

/** Runs a bundle's top level afresh, with these in place of Node's own, and gives its exports. */
export type Load<Exports> = (
  pass: Pass,
  modules: Readonly<Record<string, unknown>>,
  process: object,
) => Exports;

/** Sets every switch off, but for this mutant's. */
export type Bundle<Exports> = (mutant?: string) => Load<Exports>;

export interface Instrumented {
  readonly edits: readonly (Edit & { readonly id: string })[];
  bundle<Exports>(entry: string): Promise<Bundle<Exports>>;
}

export async function instrument(): Promise<Instrumented> {
  const { Instrumenter } = installed(
    "@stryker-mutator/instrumenter",
  ) as typeof import("@stryker-mutator/instrumenter");
  const paths = ["compiler", "runtime"].flatMap((folder) =>
    readdirSync(join(burnJs, folder)).map((name) => join(burnJs, folder, name)),
  );
  const sources = new Map(paths.sort().map((path) => [path, readFileSync(path, "utf8")]));
  const silent = new Proxy({}, { get: () => () => false }) as ConstructorParameters<
    typeof Instrumenter
  >[0];
  const { files, mutants } = await new Instrumenter(silent).instrument(
    [...sources].map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [], noHeader: true },
  );
  const edits = mutants.map(({ id, fileName, location: { start, end }, replacement }) => {
    const lines = (sources.get(fileName) ?? "").split("\n").slice(start.line, end.line + 1);
    const original = lines
      .with(-1, lines[lines.length - 1].slice(0, end.column))
      .join("\n")
      .slice(start.column);
    return { id, file: fileName.slice(burnJs.length + 1), line: lines[0], original, replacement };
  });
  const contents = new Map(files.map(({ name, content }) => [name, content]));
  return { edits, bundle: (entry) => bundle(entry, contents) };
}

async function bundle<Exports>(
  entry: string,
  contents: ReadonlyMap<string, string>,
): Promise<Bundle<Exports>> {
  const entryPoints = [join(burnJs, entry)];
  const { outputFiles = [] } = await bundleWith(contents, {
    entryPoints,
    write: false,
    format: "cjs",
  });
  return (mutant) => {
    // Stryker's code asks `stryMutAct` if a mutant is on, and tells `stryCov` where none is.
    const code = outputFiles[0].text.replaceAll(/stryMutAct_9fa48\("(\d+)"\)/g, (_, id) =>
      id === mutant ? "(stryCov_9fa48(), true)" : "false",
    );
    const script = new Script(
      `(stryCov_9fa48, require, process, module) => { "use strict";\n${code}\n}`,
    );
    return (pass, modules, process) => {
      const module = { exports: {} };
      const load = script.runInThisContext() as (...parts: unknown[]) => void;
      load(pass, (name: string) => modules[name], process, module);
      return module.exports as Exports;
    };
  };
}
