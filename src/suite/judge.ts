/** Whether what an implementation did is what a case expects. */
import { Failure } from "../base/errors.js";
import { check, type Judgement } from "../oracle/check.js";
import { matchTrace, showMismatch } from "../oracle/match.js";
import { bytesOf, hexOf, type Payload } from "../world/script.js";
import { inputsOf, linesOf, oracleDialect, type Case } from "./case.js";
import { bagDiffOf, brief, diffOf } from "./difference.js";
import type { Finished, Observed } from "./implementation.js";
import { traceOf, type Output } from "./output.js";
import { discrepanciesOf, readReport, type TestReport } from "./test-report.js";

export interface Verdict {
  readonly status: "passed" | "failed" | "undecided" | "skipped";
  readonly reason?: string;
  /** Lines that show the difference. */
  readonly details?: readonly string[];
}

type Exited = Extract<Finished, { kind: "exited" }>;

const passed: Verdict = { status: "passed" };
const failed = (reason: string, details: readonly string[]): Verdict => {
  return { status: "failed", reason, details };
};
const differs = (details: readonly string[]) => failed("stdout differs", details);

export function judge(given: Case, observed: Observed): Verdict {
  const { refused, tests, outcomes } = given.expected;
  switch (observed.kind) {
    case "skipped":
      return { status: "skipped", reason: observed.reason };
    case "stopped":
      return failed(
        [observed.departure ?? [], observed.reason].flat().join("; "),
        streamsOf(observed),
      );
    case "refused":
      return refused === undefined ? failed("it does not compile", streamsOf(observed)) : passed;
    case "exited":
      if (tests) return judgeTests({ tests, outcomes }, observed);
      return refused === undefined ? judgeRun(given, observed) : judgeRefusal(refused, observed);
  }
}

/** The report decides, since runners differ in their status when a test fails. */
function judgeTests(expected: TestReport, observed: Exited): Verdict {
  const all = discrepanciesOf(expected, readReport(observed.stdout));
  const [first, ...rest] = [
    ...all.filter((it) => !it.isUndecided),
    ...all.filter((it) => it.isUndecided),
  ];
  if (!first) {
    const mayFail = observed.exit === 0 || /\bFAILED$/m.test(observed.stdout);
    return mayFail
      ? passed
      : failed(`it exits ${observed.exit}, though no test failed`, streamsOf(observed));
  }
  const details = [...first.details, ...rest.flatMap((it) => [it.reason, ...it.details])];
  const status = first.isUndecided ? "undecided" : "failed";
  return {
    status,
    reason: first.reason,
    details: [...details, ...streamsOf({ stderr: observed.stderr })],
  };
}

/** The statuses of a run that went well, of "unsupported", a bug and a limit, and a shell's own. */
const isNoRefusal = (exit: number) => [0, 69, 70, 75].includes(exit) || exit > 125;

/** Compilers differ in their statuses, so any that comes with a message will do, as 65 does. */
function judgeRefusal(why: string, observed: Exited): Verdict {
  const { exit, stdout, stderr } = observed;
  const objects = exit === 65 || (!isNoRefusal(exit) && stderr !== "");
  if (objects && stdout === "") return passed;
  const did =
    stdout === "" ? `exits ${exit}${exit && !stderr ? " with no message" : ""}` : "prints";
  return failed(`it ${did}, but must be refused: ${why}`, streamsOf(observed));
}

function judgeRun(given: Case, observed: Exited): Verdict {
  const { exit = 0, running, stderr = observed.stderr } = given.expected;
  if (observed.departure) return failed(observed.departure, streamsOf(observed));
  if (running && !observed.running) {
    return failed(`it exits ${observed.exit}, but must keep running`, streamsOf(observed));
  }
  if (observed.running && !running) return failed("it does not exit", streamsOf(observed));
  if (observed.exit !== exit) {
    const { details = [] } = judgeStdout(given, observed.stdout);
    const reason = `it exits ${observed.exit}, not ${exit}`;
    return failed(reason, [...streamsOf({ stderr: observed.stderr }), ...details]);
  }
  const first = judgeStdout(given, observed.stdout);
  const verdict = first.status === "failed" ? reconsider(given, observed.stdout, first) : first;
  if (verdict.status === "failed") return verdict;
  if (stderr !== observed.stderr) return failed("stderr differs", diffOf(stderr, observed.stderr));
  return judgeFiles(given, observed) ?? verdict;
}

function judgeFiles({ expected }: Case, observed: Exited): Verdict | undefined {
  const files = new Map(Object.entries(observed.written ?? {}));
  const hex = (data: Payload) => hexOf(bytesOf(data));
  for (const [path, data] of Object.entries(expected.written ?? {})) {
    const found = files.get(path);
    if (found === undefined) return failed(`it does not write \`${path}\``, []);
    if (hex(found) === hex(data)) continue;
    const isText = typeof data === "string" && typeof found === "string";
    const details = isText ? diffOf(data, found) : diffOf(hex(data), hex(found));
    return failed(`the file \`${path}\` differs`, details);
  }
  return undefined;
}

/** By the case alone. */
function judgeStdout({ expected, source }: Case, observed: string): Verdict {
  const { output, lines, allowed, stdout = allowed?.at(0) ?? "" } = expected;
  if (output) return judgeLanes(output, source.name, observed);
  if (lines) {
    const difference = bagDiffOf(lines, linesOf(observed));
    return difference.length === 0 ? passed : differs(difference);
  }
  return observed === stdout || allowed?.includes(observed)
    ? passed
    : differs(diffOf(stdout, observed));
}

function judgeLanes(output: Output, file: string, observed: string): Verdict {
  const match = matchTrace(traceOf(output, file), observed);
  switch (match.verdict) {
    case "allowed":
      return passed;
    case "not allowed":
      return differs(linesOf(showMismatch(match.mismatch)));
    case "undecided":
      return { status: "undecided", reason: "too many lanes share text to tell them apart" };
  }
}

/**
 * `allowed` is only a sample, and a recorded `stdout` may be one order of several. So if the oracle
 * agrees with the case, it has the last word. It also knows which tick and operator are at fault.
 */
function reconsider(given: Case, observed: string, failure: Verdict): Verdict {
  const { output, lines, allowed, forbidden, stdout = allowed?.at(0) ?? "" } = given.expected;
  if (output || lines || given.dialect === "burn" || forbidden?.includes(observed)) return failure;
  // The oracle would forgive a byte-order mark, and the line ends.
  if (observed.startsWith("\ufeff") && !stdout.startsWith("\ufeff")) return failure;
  if (observed.includes("\r\n") && !stdout.includes("\r")) return failure;
  if (askOracle(given, stdout)?.verdict !== "allowed") return failure;

  const { verdict, mismatch } = askOracle(given, observed) ?? {};
  if (verdict === "allowed") return passed;
  const where = mismatch?.tick === undefined ? [] : linesOf(showMismatch(mismatch)).slice(0, 1);
  const details = [...where, ...(failure.details ?? [])];
  if (verdict !== "undecided") return differs(details);
  return { status: "undecided", reason: "stdout differs, but some order may allow it", details };
}

function askOracle({ source, dialect, expected }: Case, observed: string): Judgement | undefined {
  const { exit } = expected;
  const bounds = { budget: 200, limits: { steps: 10_000_000 } };
  try {
    const run = { dialect: oracleDialect(dialect), ...inputsOf(expected) };
    return check(source, { ...run, ...bounds, observed, exit });
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function streamsOf(observed: { readonly stdout?: string; readonly stderr: string }): string[] {
  return (["stdout", "stderr"] as const).flatMap((stream) => {
    const lines = brief(linesOf(observed[stream] ?? ""));
    return lines.length === 0 ? [] : [`${stream}:`, ...lines.map((line) => `  ${line}`)];
  });
}
