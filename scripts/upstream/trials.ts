/** Upstream's tests and doc examples, each loaded once. */
import { basename, join } from "node:path";
import { Failure } from "../../src/base/errors.js";
import type { Source, Span } from "../../src/base/source.js";
import type { Program } from "../../src/datalog/syntax.js";
import { loadFlowProgram, type FlowProgram } from "../../src/flow/program.js";
import { readSource } from "../../src/node/io/files.js";
import { openFile } from "../../src/node/cargo/project.js";
import type { Test } from "../../src/oracle/load.js";
import { runTest, type TestResult } from "../../src/oracle/tests.js";
import { ScriptedWorld } from "../../src/world/scripted.js";
import { crateFolder, filesIn, type Release } from "./crates.js";
import { examplesIn } from "./examples.js";

export interface Trial extends Test {
  /** Where the flows that are written in it hold their rules. */
  readonly programs: readonly Program[];
  readonly files?: Readonly<Record<string, string>>;
}

/** These test the macro's own output, or run cargo. */
const leftOut = /surface_(compile_fail|examples|parser|warnings)\.rs$/;

export function surfaceTests({ dialect, engine, version }: Release, only: RegExp): Trial[] {
  const files = filesIn(join(crateFolder(engine, version), "tests"), /^surface_.*\.rs$/);
  return files
    .filter((file) => !leftOut.test(file) && only.test(basename(file)))
    .flatMap((file) => {
      const name = basename(file, ".rs");
      return trialsOf(
        name,
        readSource(file),
        {
          dialect,
          tests: true,
          loader: openFile(readSource(file), { dialect, forTests: true }).loader,
        },
        ({ tests }) => tests.map((test) => ({ ...test, name: `${name}::${test.name}` })),
      );
    });
}

export function docExamples(release: Release, only: RegExp): Trial[] {
  const { dialect, engine, language, version, languageVersion } = release;
  const read = (name: string) => readSource(join(crateFolder(engine, version), name)).text;
  // The examples that read a file expect to be run in the engine's own folder.
  const files = { "Cargo.toml": read("Cargo.toml"), "example.json": read("example.json") };
  const operators = filesIn(join(crateFolder(language, languageVersion), "src/graph/ops"), /\.rs$/);
  return operators
    .filter((file) => only.test(basename(file)))
    .flatMap((file) =>
      examplesIn(readSource(file).text, release).flatMap((text, i) => {
        const name = `${basename(file, ".rs")}::${i + 1}`;
        return trialsOf(name, { name, text }, { dialect }, ({ run }) => [{ name, run }]);
      }),
    )
    .map((trial) => ({ ...trial, files }));
}

/** A file that is refused stands as one trial, which gives the reason. */
function trialsOf(
  name: string,
  source: Source,
  options: Parameters<typeof loadFlowProgram>[1],
  testsOf: (program: FlowProgram) => (Test & { readonly span?: Span })[],
): Trial[] {
  try {
    const loaded = loadFlowProgram(source, options);
    const nodes = loaded.graphs.flatMap((graph) => graph.nodes);
    return testsOf(loaded).map(({ span, ...test }) => {
      const own = nodes.filter(
        (it) => !span || (span.start <= it.span.start && it.span.end <= span.end),
      );
      return { ...test, programs: own.map(({ operator }) => operator.rules) };
    });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const run = () => {
      throw error;
    };
    return [{ name, run, programs: [] }];
  }
}

const limits = { steps: 5_000_000 };

export function resultOf(
  trial: Trial,
  options: Partial<Parameters<typeof runTest>[2]> = {},
): TestResult {
  const world = new ScriptedWorld({ args: [trial.name], files: trial.files });
  return runTest(trial, world, { capture: true, limits, budget: 500, ...options });
}
