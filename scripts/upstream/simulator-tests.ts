/** The tests in Hydro's own sources that run its simulator. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadHydroProgram } from "../../src/hydro/program.js";
import { readSource } from "../../src/node/io/files.js";
import { openFile } from "../../src/node/cargo/project.js";
import type { RustTest } from "../../src/rust/tests.js";
import { crateFolder, type Release } from "./crates.js";
import type { Trial } from "./trials.js";

/** The others call `fuzz`, or only build a simulation. */
export function simulatorTests(
  { dialect, engine, version }: Release,
  only: RegExp,
  givenOptions: readonly string[] = [],
) {
  const folder = join(crateFolder(engine, version), "src");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const all = names
    .filter((name) => name.endsWith(".rs") && !isReadWithParent(name) && only.test(name))
    .flatMap((name) => testsIn(join(folder, name), modulePathOf(name), dialect, givenOptions))
    .filter((test) => /\.sim\(\)/.test(textOf(test)));
  const trialsWhere = (isExhaustive: boolean): Trial[] =>
    all
      .filter((test) => /\.exhaustive\(/.test(textOf(test)) === isExhaustive)
      .map((test) => ({ ...test, programs: [] }));
  return { exhaustive: trialsWhere(true), tests: trialsWhere(false) };
}

/** `hydro_std` is not built in: the tests and the code that they test both come from its source. */
export function hydroStdTests({ dialect, version }: Release, only: RegExp): Trial[] {
  if (!only.test("hydro_std")) return [];
  const source = readSource(join(crateFolder("hydro_std", version), "src", "lib.rs"));
  const { loader } = openFile(source, { dialect, forTests: true });
  const { tests } = loadHydroProgram(source, { dialect, tests: true, loader });
  return tests.map((test) => ({ ...test, name: `hydro_std::${test.name}`, programs: [] }));
}

const isReadWithParent = (name: string) => /^sim.tests.(?!mod\.rs$)/.test(name);

const modulePathOf = (name: string) => name.replace(/(.mod)?\.rs$/, "").replace(/[/\\]/g, "::");

function testsIn(
  file: string,
  module: string,
  dialect: string,
  givenOptions: readonly string[],
): RustTest[] {
  const source = readSource(file);
  if (!/#\[test\][^]*\.sim\(\)/.test(source.text)) return [];
  const { tests } = loadHydroProgram(source, {
    dialect,
    tests: true,
    loader: { ...openFile(source, { dialect, forTests: true }).loader, givenOptions },
  });
  return tests.map((test) => ({ ...test, name: `${module}::${test.name}` }));
}

function textOf({ name, span }: RustTest): string {
  if (!span) throw new Error(`${name} was withheld, so it cannot be counted`);
  return span.source.text.slice(span.start, span.end);
}
