/** Runs Rust programs for real. Many share one rustc run, as the modules of one binary. */
import { basename, join } from "node:path";
import { dialectNamed } from "../../flow/dialects.js";
import type { Case } from "../../suite/case.js";
import type { Implementation, Observed, Trial } from "../../suite/implementation.js";
import { runChild, succeeded, type Child } from "../runner/child.js";
import { inParallel } from "../runner/parallel.js";
import { runCase } from "../runner/case-runner.js";
import { mayReadFiles } from "../cargo/module-files.js";
import { inScratch, writeFile, type RunSettings } from "../runner/scratch.js";
import type { Toolchain } from "./crate.js";

/** Past this a batch saves little more, and rustc's memory keeps growing. */
const batchSize = 40;
const compileSeconds = 600;
/** A debug build, for its overflow checks, with nothing that only a debugger or optimiser needs. */
const flags = [
  ...["--crate-name=program", "-Awarnings", "--error-format=json"],
  ...["-Ccodegen-units=1", "-Cembed-bitcode=no", "-Cstrip=symbols"],
];
/** What has another meaning in a module than at the root of a crate. */
const needsOwnCrate = /\bcrate\b(?!\))|#!\[|macro_export|module_path|type_name|no_mangle|\bfile!/;

interface Diagnostic {
  readonly level: string;
  readonly rendered: string | null;
}

export function rustImplementation(toolchain: Toolchain, settings: RunSettings): Implementation {
  return {
    name: toolchain.name,
    async *run(cases) {
      const work = (batch: readonly Case[]) => trialsOf(batch, toolchain, settings);
      const { jobs } = settings;
      for await (const trials of inParallel(batchesOf(cases, jobs), jobs, work)) yield* trials;
    },
  };
}

function batchesOf(cases: readonly Case[], jobs: number): Case[][] {
  const isAlone = ({ expected, source }: Case) =>
    expected.refused !== undefined || needsOwnCrate.test(source.text) || mayReadFiles(source);
  const shared = cases.filter((given) => !isAlone(given));
  // As many batches for each job, and all of a size.
  const count = Math.min(shared.length, Math.ceil(shared.length / batchSize / jobs) * jobs);
  const batches = Array.from({ length: count }, (): Case[] => []);
  shared.forEach((given, index) => batches[index % count].push(given));
  return [...batches, ...cases.filter(isAlone).map((given) => [given])];
}

/** A program counts as refused only if rustc refuses it alone, exactly as it was written. */
async function trialsOf(
  batch: readonly Case[],
  toolchain: Toolchain,
  settings: RunSettings,
): Promise<Trial[]> {
  const trials: Trial[] = [];
  const rustc = await inScratch(async (folder) => {
    const binary = join(folder, "program");
    const rustc = await compile(batch, binary, folder, toolchain);
    for (const [index, given] of succeeded(rustc) ? batch.entries() : []) {
      const env = { BURN_REF_CASE: String(index) };
      const observed = await runCase(given, () => [binary], { ...settings, env });
      trials.push({ case: given, observed, buildSeconds: 0, runSeconds: observed.seconds });
    }
    return rustc;
  });
  if (!succeeded(rustc) && batch.length === 1) {
    trials.push({ case: batch[0], observed: refusalOf(rustc), buildSeconds: 0, runSeconds: 0 });
  } else if (!succeeded(rustc)) {
    for (const part of split(batch, rustc)) {
      trials.push(...(await trialsOf(part, toolchain, settings)));
    }
  }
  const share = rustc.seconds / batch.length;
  return trials.map((trial) => ({ ...trial, buildSeconds: trial.buildSeconds + share }));
}

function compile(batch: readonly Case[], binary: string, cwd: string, toolchain: Toolchain) {
  const isAlone = batch.length === 1;
  const root = isAlone ? basename(batch[0].source.name).replace(/^[-@]/, "./$&") : "main.rs";
  const { files = {} } = isAlone && mayReadFiles(batch[0].source) ? batch[0].expected : {};
  for (const [path, text] of Object.entries(files)) writeFile(join(cwd, path), text);
  writeFile(join(cwd, root), isAlone ? rustOf(batch[0]) : dispatcher(batch.length));
  for (const [index, given] of isAlone ? [] : batch.entries()) {
    writeFile(join(cwd, `case_${index}.rs`), rustOf(given) + entryPoint);
  }
  const argv = ["rustc", ...flags, ...toolchain.flags, root, "-o", binary];
  return runChild(argv, { cwd, env: toolchain.env, timeoutSeconds: compileSeconds });
}

/** A `.flow` file is wrapped in a `main`, which starts on its first line to keep the numbering. */
function rustOf({ source, dialect }: Case): string {
  const flow = dialectNamed(dialect);
  if (!flow || !/\.flow$/i.test(source.name)) return source.text;
  const run = flow.asyncTicks ? "run_available_sync" : "run_available";
  const macro = `${flow.crate}::${flow.macros[0]}`;
  return `fn main() { let mut flow = ${macro}! { ${source.text}\n}; flow.${run}(); }\n`;
}

/** A program's `main` is private to its module. */
const entryPoint = `
pub fn burn_ref_main() -> ::std::process::ExitCode {
    ::std::process::Termination::report(main())
}
`;

/** The environment picks the program, so that the arguments are all the program's own. */
function dispatcher(count: number): string {
  const modules = Array.from({ length: count }, (_, index) => `case_${index}`);
  return `${modules.map((module) => `mod ${module};`).join("\n")}
fn main() -> std::process::ExitCode {
    let mains = [${modules.map((module) => `${module}::burn_ref_main`).join(", ")}];
    let index: usize = std::env::var("BURN_REF_CASE").unwrap().parse().unwrap();
    mains[index]()
}
`;
}

/** Sets apart each program that an error points into. If there is none, halves the batch. */
function split(batch: readonly Case[], rustc: Child): (readonly Case[])[] {
  const errors = errorsOf(rustc);
  const blamed = batch.filter((_, index) => errors.includes(`case_${index}.rs:`));
  const rest = batch.filter((given) => !blamed.includes(given));
  const half = batch.length >> 1;
  if (blamed.length === 0) return [batch.slice(0, half), batch.slice(half)];
  return [rest, ...blamed.map((given) => [given])].filter((part) => part.length > 0);
}

/** A compiler that crashes, hangs or cannot link has not refused the program. */
function refusalOf(rustc: Child): Observed {
  const stderr = errorsOf(rustc);
  if (rustc.kind === "stopped") return { ...rustc, reason: `rustc failed: ${rustc.reason}` };
  if (rustc.exit === 1 && !/^error: link(er|ing)/m.test(stderr)) return { kind: "refused", stderr };
  return { kind: "stopped", cause: "signal", reason: "rustc failed", stdout: "", stderr };
}

/** Lines that are not JSON come from a macro or from a crash. */
function errorsOf({ stderr }: Child): string {
  const messages = stderr.split("\n").map((line) => {
    if (!/^\{"\$message_type".*\}$/.test(line)) return line && `${line}\n`;
    const { level, rendered } = JSON.parse(line) as Diagnostic;
    return level.startsWith("error") ? rendered : "";
  });
  return messages.join("");
}
