/** Upstream's tests and doc examples, each loaded once. */
import { basename, join } from "node:path";
import { Failure } from "../../src/core/errors.js";
import type { Source } from "../../src/core/source.js";
import type { Program } from "../../src/core/syntax.js";
import { loadFlowProgram, type FlowProgram } from "../../src/flow/program.js";
import { readSource } from "../../src/node/files.js";
import type { Test } from "../../src/oracle/load.js";
import { runTest, type TestResult } from "../../src/oracle/tests.js";
import { ScriptedWorld } from "../../src/world/scripted.js";
import { crateFolder, filesIn, type Release } from "./crates.js";
import { examplesIn } from "./examples.js";

export interface Trial extends Test {
  /** Where the flows of its file hold their rules. */
  readonly programs: readonly Program[];
}

/** These test the macro's own output, or run cargo. */
const leftOut = /surface_(compile_fail|examples|parser|warnings)\.rs$/;

export function surfaceTests({ dialect, engine, version }: Release, only: RegExp): Trial[] {
  const files = filesIn(join(crateFolder(engine, version), "tests"), /^surface_.*\.rs$/);
  return files
    .filter((file) => !leftOut.test(file) && only.test(basename(file)))
    .flatMap((file) => {
      const name = basename(file, ".rs");
      return trialsOf(name, readSource(file), { dialect, tests: true }, ({ tests }) =>
        tests.map((test) => ({ ...test, name: `${name}::${test.name}` })),
      );
    });
}

export function docExamples(release: Release, only: RegExp): Trial[] {
  const { dialect, language, version } = release;
  const files = filesIn(join(crateFolder(language, version), "src/graph/ops"), /\.rs$/);
  return files
    .filter((file) => only.test(basename(file)))
    .flatMap((file) =>
      examplesIn(readSource(file).text, release).flatMap((text, i) => {
        const name = `${basename(file, ".rs")}::${i + 1}`;
        return trialsOf(name, { name, text }, { dialect }, ({ run }) => [{ name, run }]);
      }),
    );
}

/** A file that is refused stands as one trial, which gives the reason. */
function trialsOf(
  name: string,
  source: Source,
  options: Parameters<typeof loadFlowProgram>[1],
  testsOf: (program: FlowProgram) => Test[],
): Trial[] {
  try {
    const loaded = loadFlowProgram(source, options);
    const programs = loaded.graphs.flatMap(({ nodes }) => nodes.map((it) => it.operator.rules));
    return testsOf(loaded).map((test) => ({ ...test, programs }));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const run = () => {
      throw error;
    };
    return [{ name, run, programs: [] }];
  }
}

const limits = { steps: 5_000_000, ticks: 20_000 };

/** The examples that read a file expect to be in a package. */
const files = { "Cargo.toml": '[package]\nname = "example"\n' };

export function resultOf(trial: Trial, options: Partial<Parameters<typeof runTest>[2]> = {}): TestResult {
  const world = new ScriptedWorld({ args: [trial.name], files });
  return runTest(trial, world, { capture: true, limits, budget: 500, ...options });
}
