/** How a trial failed, in terms that stay the same while its program shrinks. */
import type { Observed, Trial } from "../suite/implementation.js";

export interface Symptom {
  readonly kind: "wrong output" | "crash" | "hang" | "does not compile";
  /** The implementation's message, less what belongs to one program. It may be empty. */
  readonly message: string;
}

const refusal = 65;

export function symptomOf({ case: given, observed }: Trial): Symptom {
  const kind = kindOf(observed, given.expected.exit);
  const hasMessage = "stderr" in observed && (kind === "crash" || kind === "does not compile");
  return { kind, message: hasMessage ? messageIn(observed.stderr) : "" };
}

export function isSameSymptom(a: Symptom, b: Symptom): boolean {
  return a.kind === b.kind && a.message === b.message;
}

/** A program that writes without end hangs too. */
function kindOf(observed: Observed, expectedExit?: number): Symptom["kind"] {
  if (observed.kind === "stopped") return observed.cause === "signal" ? "crash" : "hang";
  if (observed.kind !== "exited" || observed.exit === refusal) return "does not compile";
  return observed.exit === 0 || observed.exit === expectedExit ? "wrong output" : "crash";
}

/** Rust puts a panic's message on the line after its place. */
function messageIn(stderr: string): string {
  const head = stderr.slice(0, 10_000);
  const [, line = ""] = /panicked at .*\n(.*)/.exec(head) ?? /^(.*error.*)/im.exec(head) ?? [];
  const particulars = /`[^`]*`|\S*\.(rs|burn|dl)\b\S*|\S*\/\S*|(?<!E\d*)\d+/g;
  return line.slice(0, 200).replace(particulars, "_").trim();
}
