/** Makes an observed output and a run's trace comparable, however the output was saved. */
import type { Source } from "../core/source.js";
import type { Trace, Write } from "../world/trace.js";
import type { Evaluation } from "./evaluate.js";
import { matchTrace } from "./match.js";
import { linesOf } from "./stages.js";

export interface Comparison {
  readonly observed: string;
  readonly traceOf: (evaluation: Evaluation) => Trace;
  /** What was overlooked in the observed output. */
  readonly notes: readonly string[];
}

/** `printed` is the standard output of the run `first`. */
export function comparisonOf(
  source: Source,
  first: Evaluation,
  printed: Uint8Array,
  { observed, strict }: { readonly observed: string | Uint8Array; readonly strict?: boolean },
): Comparison {
  const bytes = typeof observed === "string" ? new TextEncoder().encode(observed) : observed;
  let text = typeof observed === "string" ? observed : textOf(bytes, first.stdout);
  if (first.dialect === "burn" && (text === undefined || decoded(printed) === undefined)) {
    const trace: Trace = [{ kind: "host", writes: [written(oneCharacterEach(printed))] }];
    return { observed: oneCharacterEach(bytes), traceOf: () => trace, notes: [] };
  }
  text ??= new TextDecoder().decode(bytes);
  if (!first.stdout.startsWith("\ufeff")) text = text.replace(/^\ufeff/, "");

  // An editor changes every line end. If the program prints a CR itself, they all count.
  const isConverted = text.includes("\r\n") && !/(?<!\r)\n/.test(text);
  const forgives = isConverted && !strict && !first.stdout.includes("\r");
  return {
    observed: forgives ? text.replaceAll("\r\n", "\n") : text,
    traceOf: ({ dialect, trace, stdout }) => (dialect === "rules" ? model(source, stdout) : trace),
    notes: forgives ? ["the output differs only in its line ends: CRLF was read as LF"] : [],
  };
}

/** Zero bytes tell UTF-16 that has no mark, unless the program prints them itself. */
function textOf(bytes: Uint8Array, stdout: string): string | undefined {
  const [a, b] = bytes;
  const zeroesTell = !stdout.includes("\0") && a !== b;
  if ((a === 0xff && b === 0xfe) || (zeroesTell && b === 0)) return decoded(bytes, "utf-16le");
  if ((a === 0xfe && b === 0xff) || (zeroesTell && a === 0)) return decoded(bytes, "utf-16be");
  return decoded(bytes);
}

function decoded(bytes: Uint8Array, encoding = "utf-8"): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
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
  return variants.some((text) => matchTrace(trace, text).verdict === "allowed");
}
