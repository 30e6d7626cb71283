/** Makes an observed output and a run's trace comparable, however the output was saved. */
import { decodeAs, encodingOf } from "../base/encoding.js";
import { Unreadable } from "../base/errors.js";
import { positionOf, type Source } from "../base/source.js";
import type { Trace, Write } from "../world/trace.js";
import type { Evaluation } from "./evaluate.js";
import { matchTrace } from "./match.js";
import { itemsOf, linesOf, stagesOf } from "./stages.js";

export interface Comparison {
  readonly observed: string;
  readonly traceOf: (evaluation: Evaluation) => Trace;
  /** What was overlooked in the observed output. */
  readonly notes: readonly string[];
  /** Names an encoding that could not be read, which may be why the output does not fit. */
  readonly flaw?: string;
}

interface Reading {
  readonly text: string;
  readonly flaw?: string;
}

/** `printed` is the standard output of the run `first`. */
export function comparisonOf(
  source: Source,
  first: Evaluation,
  printed: Uint8Array,
  { observed, strict }: { readonly observed: string | Uint8Array; readonly strict?: boolean },
): Comparison {
  const bytes = typeof observed === "string" ? new TextEncoder().encode(observed) : observed;
  const saved = typeof observed === "string" ? { text: observed } : read(bytes, first, strict);
  if (first.dialect === "burn" && (saved.flaw || !isUtf8(printed))) {
    const trace: Trace = [{ kind: "host", writes: [written(oneCharacterEach(printed))] }];
    const flaw = isUtf8(printed) ? saved.flaw : undefined;
    return { observed: oneCharacterEach(bytes), traceOf: () => trace, notes: [], flaw };
  }
  const text = first.stdout.startsWith("\ufeff") ? saved.text : saved.text.replace(/^\ufeff/, "");

  // An editor changes every line end. If the program prints a CR itself, they all count.
  const isConverted = text.includes("\r\n") && !/(?<!\r)\n/.test(text);
  const forgives = isConverted && !strict && !first.stdout.includes("\r");
  return {
    observed: forgives ? text.replaceAll("\r\n", "\n") : text,
    traceOf: ({ dialect, trace, stdout }) => (dialect === "rules" ? model(source, stdout) : trace),
    notes: forgives ? ["the output differs only in its line ends: CRLF was read as LF"] : [],
    flaw: saved.flaw,
  };
}

/** Zero bytes tell UTF-16 that has no mark, unless the program prints them itself. */
function read(bytes: Uint8Array, { stdout }: Evaluation, strict = false): Reading {
  const isMarked = bytes[0] >= 0xfe;
  const encoding = isMarked || !(strict || stdout.includes("\0")) ? encodingOf(bytes) : "UTF-8";
  try {
    return decodeAs(encoding, "the output", bytes);
  } catch (error) {
    if (!(error instanceof Unreadable && error.span)) throw error;
    const { line, column } = positionOf(error.span);
    const flaw = `${error.message} (line ${line}, column ${column})`;
    return { text: new TextDecoder().decode(bytes), flaw };
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function oneCharacterEach(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

function written(text: string): Write {
  return { stream: "stdout", text };
}

/** A rule program's facts are a set, so they may be printed in any order. */
function model({ name }: Source, stdout: string): Trace {
  const calls = linesOf(stdout).map((line) => [written(line)]);
  const lane = { id: 0, operator: "rules", place: name, ordered: false, after: [], calls };
  return [{ kind: "tick", tick: 0, lanes: [lane], interrupted: false }];
}

/** Whether the output would fit, but for carriage returns or the end of its last line. */
export function differsInLineEnds(trace: Trace, observed: string): boolean {
  const plain = observed.replace(/\r+\n?/g, "\n");
  const variants = [plain, plain.replaceAll("\n", "\r\n"), `${plain}\n`, plain.replace(/\n$/, "")];
  const { length } = stagesOf(trace, "stdout").flatMap(itemsOf).join("");
  const fits = (text: string) =>
    text.length === length && matchTrace(trace, text).verdict === "allowed";
  return variants.some((text) => text !== observed && fits(text));
}
