/** How a trial failed, in terms that stay the same while its program shrinks. */
import type { Expected } from "../suite/case.js";
import type { Observed, Trial } from "../suite/implementation.js";
import { readReport, withShortNames } from "../suite/test-report.js";

export const symptomKinds = ["wrong output", "crash", "hang", "does not compile"] as const;

export interface Symptom {
  readonly kind: (typeof symptomKinds)[number];
  /** The implementation's message, less what belongs to one program. It may be empty. */
  readonly message: string;
}

const refusal = 65;

export function symptomOf({ case: given, observed }: Trial): Symptom {
  const kind = kindOf(observed, given.expected);
  const hasMessage = "stderr" in observed && (kind === "crash" || kind === "does not compile");
  return { kind, message: hasMessage ? messageIn(observed.stderr) : "" };
}

export function isSameSymptom(a: Symptom, b: Symptom): boolean {
  return a.kind === b.kind && a.message === b.message;
}

/** A program that writes without end hangs too. */
function kindOf(observed: Observed, { exit, tests }: Expected): Symptom["kind"] {
  if (observed.kind === "answered") return "wrong output";
  if (observed.kind === "stopped") {
    return observed.cause === "time" || observed.cause === "output" ? "hang" : "crash";
  }
  if (observed.kind !== "exited" || observed.exit === refusal) return "does not compile";
  if (tests) return failsAPassingTest(tests, observed.stdout) ? "crash" : "wrong output";
  return observed.exit === 0 || observed.exit === exit ? "wrong output" : "crash";
}

/** A test that is never reported has not passed either. */
function failsAPassingTest(tests: NonNullable<Expected["tests"]>, stdout: string): boolean {
  const reported = new Map(Object.entries(withShortNames(readReport(stdout)).tests));
  return Object.entries(tests).some(
    ([name, verdict]) => verdict === "ok" && reported.get(name) !== "ok",
  );
}

/** Rust puts a panic's message on the line after its place. */
function messageIn(stderr: string): string {
  const head = stderr.slice(0, 10_000);
  const [, line = ""] = /panicked at .*\n(.*)/.exec(head) ?? /^(.*error.*)/im.exec(head) ?? [];
  const particulars = /`[^`]*`|\S*\.(rs|burn|dl|lp)\b\S*|\S*\/\S*|(?<!E\d*)\d+/g;
  return line.slice(0, 200).replace(particulars, "_").trim();
}
