/** Runs a library's doc tests. Each is a program of its own. */
import { Exit, Failure, Invalid, Panic, Unsupported } from "../../base/errors.js";
import { report } from "../../base/report.js";
import type { Source } from "../../base/source.js";
import { load, type LoadOptions, type Program } from "../../oracle/load.js";
import { runTest } from "../../oracle/tests.js";
import type { DocTest } from "../../rust/doc-tests.js";
import { MissingPanic } from "../../rust/tests.js";
import { failureText, type Finished } from "../../suite/libtest.js";
import { redirected } from "../../world/redirected.js";
import type { Run } from "../../world/run.js";
import { explained, runAmid, type Entry, type Settings, type Surroundings } from "./suite.js";

type Ending = Pick<Finished, "verdict" | "reason" | "text"> & Partial<Pick<Finished, "remarks">>;

const passed: Ending = { verdict: "ok", text: "" };

export function docEntryOf(
  test: DocTest,
  options: LoadOptions,
  around: Surroundings,
  settings: Settings,
): Entry {
  const { name, tags } = test;
  const ignored = isIgnored(test);
  const mode = modeOf(tags, options);
  const end = (): Ending => {
    if (ignored && !settings.includeIgnored) return { verdict: "ignored", text: "" };
    const program = compiled(test, options);
    if (program instanceof Invalid && mode === "compile fail") return expected(program, test);
    if (program instanceof Failure) return refused(program);
    if (!mode?.startsWith("compile")) return ran(test, program, around, settings);
    const [lack] = program.survey?.() ?? [];
    if (lack) return refused(lack);
    if (mode === "compile") return passed;
    const note = "note: it does not check borrows and lifetimes, and rustc may find an error there";
    return refused(new Unsupported("burn-ref finds no error in this example", test.span, [note]));
  };
  const run = (): Finished => {
    const started = performance.now();
    return { name, mode, remarks: [], ...end(), seconds: (performance.now() - started) / 1000 };
  };
  return { name, ignored, run };
}

function modeOf(tags: readonly string[], { loader }: LoadOptions): Finished["mode"] {
  if (tags.includes("compile_fail")) return "compile fail";
  if (tags.includes("no_run")) return "compile";
  // Before the 2024 edition, rustdoc does not tell the harness that a test should panic.
  return tags.includes("should_panic") && loader?.crate?.edition === 2024
    ? "should panic"
    : undefined;
}

export function isIgnored({ tags }: DocTest): boolean {
  return tags.some((tag) => /^ignore($|-(x86_64|linux|unknown|gnu))/.test(tag));
}

export function openDocTest(test: DocTest, options: LoadOptions): [Source, LoadOptions] {
  const tag = test.tags.find((it) => /^(test_harness|edition(?!202[14]$).*)$/.test(it));
  if (tag) throw new Unsupported(`\`${tag}\` is not supported in a doc test`, test.span);
  const edition = Number(test.tags.find((it) => it.startsWith("edition"))?.slice(-4));
  const { loader } = options;
  if (!edition || !loader?.crate) return [test.program(), options];
  const crate = { ...loader.crate, edition };
  return [test.program(), { ...options, loader: { ...loader, crate } }];
}

function compiled(test: DocTest, options: LoadOptions): Program | Failure {
  try {
    return load(...openDocTest(test, options));
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

/** An error in a dependency would have stopped the build, so it is not the one that was meant. */
function expected({ message, span }: Invalid, test: DocTest): Ending {
  if (span?.source.text === test.program().text) return passed;
  return refused(new Unsupported(`cannot tell whether the example causes this: ${message}`, span));
}

function refused(failure: Failure): Ending {
  const [reason, text] = [failure.message, report(failure)];
  if (failure instanceof Invalid) {
    return { verdict: "FAILED", reason, text: `${text}Couldn't compile the test.` };
  }
  return { verdict: failure instanceof Unsupported ? "unsupported" : "undecided", reason, text };
}

function ran(
  { name, tags }: DocTest,
  program: Program,
  around: Surroundings,
  settings: Settings,
): Ending {
  const shouldPanic = tags.includes("should_panic");
  let status = 101;
  const run = (run: Run) => {
    try {
      program.run(run);
    } catch (error) {
      if (error instanceof Exit) status = error.status & 0xff;
      const hasFailed = error instanceof Panic || (error instanceof Exit && status !== 0);
      if (shouldPanic && hasFailed) return;
      if (!(shouldPanic && error instanceof Exit)) throw error;
    }
    if (shouldPanic)
      throw new MissingPanic("Test executable succeeded, but it's marked `should_panic`.");
  };
  const printed = { stdout: "", stderr: "" };
  const decoder = new TextDecoder();
  const result = runAmid(around, (world) => {
    const capturing = redirected(world, (stream, data) => {
      printed[stream] += typeof data === "string" ? data : decoder.decode(data, { stream: true });
    });
    const options = { ...settings, capture: false };
    return runTest({ name, shouldPanic, run }, settings.capture ? capturing : world, options);
  });
  const { verdict, failure, remarks } = result;
  if (verdict === "ok") return { ...passed, remarks };
  const reason = failure?.message;
  if (failure instanceof MissingPanic)
    return { verdict, reason, text: explained(result, failure.message) };
  if (failure) printed.stderr += failureText(failure, "main");
  const streams = Object.entries(printed).map(([name, text]) => text && `${name}:\n${text}\n`);
  const heading = `Test executable failed (exit status: ${failure ? 101 : status}).\n\n`;
  const text = (verdict === "FAILED" ? heading : "") + streams.join("");
  return { verdict, reason, text: explained(result, text) };
}
