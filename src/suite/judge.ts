/** Whether what an implementation did is what a case expects. */
import { matchTrace, showMismatch } from "../oracle/match.js";
import { bytesOf, hexOf, type Payload } from "../world/script.js";
import { linesOf, type Case } from "./case.js";
import { bagDiffOf, briefText, diffOf } from "./difference.js";
import { Hearing } from "./hearing.js";
import type { Finished, Observed, Trial } from "./implementation.js";
import { onlyText, outputOf, traceOf, type Output } from "./output.js";
import { judgePortable, judgePrinted } from "./portable/judge.js";
import { discrepanciesOf, readReport, type TestReport } from "./test-report.js";

export interface Verdict {
  readonly status: "passed" | "failed" | "undecided" | "skipped" | "unsupported";
  readonly reason?: string;
  /** Lines that show the difference. */
  readonly details?: readonly string[];
}

type Exited = Extract<Finished, { kind: "exited" }>;

const passed: Verdict = { status: "passed" };
const failed = (reason: string, details: readonly string[]): Verdict => {
  return { status: "failed", reason, details };
};
const undecided = (reason: string, details: readonly string[] = []): Verdict => {
  return { status: "undecided", reason, details };
};
const differs = (details: readonly string[]) => failed("stdout differs", details);

/** With this status, an implementation says that it lacks something that the program uses. */
const unsupportedExit = 69;

/** Judges an implementation that may be partial. A program's own exit 69 is a result like any. */
export function judgeTrial({ case: given, observed }: Trial): Verdict {
  const verdict = judge(given, observed);
  if (verdict.status !== "failed" || observed.kind !== "exited") return verdict;
  if (observed.exit !== unsupportedExit || given.expected.exit === unsupportedExit) return verdict;
  const lines = linesOf(observed.stderr).filter((line) => line.trim() !== "");
  const said = lines.find((line) => /^error|unsupported|not supported/i.test(line)) ?? lines.at(0);
  const reason = said?.replace(/^(error|unsupported): */i, "").slice(0, 200);
  return { status: "unsupported", reason: reason || `it exits ${unsupportedExit}` };
}

export function judge(given: Case, observed: Observed): Verdict {
  const { refused, tests, outcomes } = given.expected;
  switch (observed.kind) {
    case "skipped":
      return { status: "skipped", reason: observed.reason };
    case "answered":
      return judgePortable(observed.portable, observed.result);
    case "stopped":
      return failed(
        [observed.departure ?? [], observed.reason].flat().join("; "),
        streamsOf(observed),
      );
    case "refused":
      return refused === undefined ? failed("it does not compile", streamsOf(observed)) : passed;
    case "exited":
      if (given.portable && observed.exit === 0)
        return judgePrinted(given.portable, observed.stdout);
      if (given.portable) return failed(`it exits ${observed.exit}`, streamsOf(observed));
      if (tests) return judgeTests({ tests, outcomes }, observed);
      if (refused !== undefined) return judgeRefusal(refused, observed);
      return judgeRun(given, observed);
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
export function looksRefused(observed: Observed): boolean {
  if (observed.kind !== "exited") return observed.kind === "refused";
  const { exit, stdout, stderr } = observed;
  return stdout === "" && (exit === 65 || (!isNoRefusal(exit) && stderr !== ""));
}

function judgeRefusal(why: string, observed: Exited): Verdict {
  if (looksRefused(observed)) return passed;
  const { exit, stdout, stderr } = observed;
  const did =
    stdout === "" ? `exits ${exit}${exit && !stderr ? " with no message" : ""}` : "prints";
  return failed(`it ${did}, but must be refused: ${why}`, streamsOf(observed));
}

function judgeRun(given: Case, observed: Exited): Verdict {
  const { running } = given.expected;
  if (observed.departure) return failed(observed.departure, streamsOf(observed));
  if (running && !observed.running) {
    return failed(`it exits ${observed.exit}, but must keep running`, streamsOf(observed));
  }
  if (observed.running && !running) return failed("it does not exit", streamsOf(observed));
  const hearing = new Hearing(given);
  const stated = judgeAsStated(given, observed);
  const verdict = isOpenToAppeal(given, observed, stated)
    ? appeal(given, observed, stated, hearing)
    : stated;
  if (verdict.status === "failed") return verdict;
  return judgeSideEffects(given, observed, hearing) ?? verdict;
}

type Printed = Pick<Exited, "stdout" | "stderr" | "exit">;

/** The exit status and stdout, by the case alone. */
export function judgeAsStated(given: Case, observed: Printed): Verdict {
  const { exit = 0 } = given.expected;
  const verdict = judgeStdout(given, observed.stdout);
  if (observed.exit === exit) return verdict;
  const details = [...streamsOf({ stderr: observed.stderr }), ...(verdict.details ?? [])];
  return failed(`it exits ${observed.exit}, not ${exit}`, details);
}

/** Only Rust programs have schedules. */
export const hasSchedules = ({ dialect }: Pick<Case, "dialect">) =>
  dialect !== "burn" && dialect !== "rules";

function isOpenToAppeal(given: Case, { stdout, exit }: Printed, stated: Verdict): boolean {
  const { output, lines, forbidden } = given.expected;
  if (!hasSchedules(given) || lines || forbidden?.includes(stdout)) return false;
  if (stated.status === "passed") return output !== undefined && stdout !== given.expected.stdout;
  // The oracle would forgive a byte-order mark.
  if (stdout.startsWith("\ufeff") && !sampleOf(given).startsWith("\ufeff")) return false;
  return exit === (given.expected.exit ?? 0) || mayExitWith(given, exit);
}

/** A Rust program that never names a status ends well, with an `Err` from `main`, or in a panic. */
function mayExitWith({ source, expected }: Case, exit: number): boolean {
  const texts = [source.text, ...Object.values(expected.files ?? {})];
  return [0, 1, 101].includes(exit) || texts.some((text) => /exit|abort/i.test(text));
}

/**
 * `allowed` is only a sample, a recorded `stdout` or `exit` may be one of several, and lanes may be
 * too wide or too narrow. So if the oracle agrees with the case, it has the last word.
 */
function appeal(given: Case, observed: Printed, stated: Verdict, hearing: Hearing): Verdict {
  const agreement = agreementOf(given, hearing);
  const ruling = agreement === "allowed" ? hearing.rule(observed.stdout, observed.exit) : undefined;
  if (!ruling) {
    const cutShort = unlessLimited(stated, hearing);
    if (cutShort !== stated) return cutShort;
    const isOnlyUnlisted = given.expected.allowed && agreement !== "not allowed";
    return isOnlyUnlisted && stated.status === "failed"
      ? undecided(`${stated.reason}, but the case lists only some results`, stated.details)
      : stated;
  }
  const { verdict, mismatch, notes = [] } = ruling;
  if (verdict === "allowed") return passed;
  const shown = mismatch ? linesOf(showMismatch(mismatch)) : [];
  if (stated.status !== "failed") {
    return verdict === "undecided"
      ? undecided("no schedule was found that gives this order", [...shown, ...notes])
      : differs(shown);
  }
  const where = given.expected.output || mismatch?.tick === undefined ? [] : shown.slice(0, 1);
  const details = [...where, ...(stated.details ?? [])];
  return verdict === "undecided"
    ? undecided(`${stated.reason}, but some order may allow it`, [...details, ...notes])
    : { ...stated, details };
}

/** A limit that the user has set too low must not settle a case that a search might overturn. */
function unlessLimited(stated: Verdict, hearing: Hearing): Verdict {
  const flag = hearing.limitInTheWay();
  const { reason = "stdout fits the case's lanes", details } = stated;
  return flag ? undecided(`${reason}, but ${flag} stops the search`, details) : stated;
}

/** Whether the oracle allows a result that the case allows. */
function agreementOf(given: Case, hearing: Hearing) {
  const { output, lines, exit = 0 } = given.expected;
  if (!output && !lines) return hearing.rule(sampleOf(given), exit)?.verdict;
  return judgeAsStated(given, hearing.run()).status === "passed" ? "allowed" : "not allowed";
}

function sampleOf({ expected: { allowed, stdout = allowed?.at(0) ?? "" } }: Case): string {
  return stdout;
}

/** No search follows stderr or a file. So a difference fails only if no schedule can change them. */
function judgeSideEffects(given: Case, observed: Exited, hearing: Hearing): Verdict | undefined {
  const { stderr = observed.stderr } = given.expected;
  const isStderr = stderr !== observed.stderr;
  const failure = isStderr
    ? failed("stderr differs", diffOf(stderr, observed.stderr))
    : judgeFiles(given, observed);
  if (!failure || !hasSchedules(given)) return failure;
  if (agreementOf(given, hearing) !== "allowed") return unlessLimited(failure, hearing);
  const outcome = hearing.certainOutcome();
  const isFixed =
    outcome && (!isStderr || onlyText(outputOf(outcome.trace, "stderr")) !== undefined);
  return isFixed
    ? failure
    : undecided(`${failure.reason}, but some order may allow it`, failure.details);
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

function judgeStdout({ expected, source }: Case, observed: string): Verdict {
  const { output, lines, allowed, forbidden, stdout = allowed?.at(0) ?? "" } = expected;
  if (output && forbidden?.includes(observed)) return differs(["the case forbids this output"]);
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
      return undecided("too many lanes share text to tell them apart");
  }
}

function streamsOf(observed: { readonly stdout?: string; readonly stderr: string }): string[] {
  return (["stdout", "stderr"] as const).flatMap((stream) => {
    const lines = briefText(observed[stream] ?? "");
    return lines.length === 0 ? [] : [`${stream}:`, ...lines.map((line) => `  ${line}`)];
  });
}
