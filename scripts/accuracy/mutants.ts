/** An output with one line wrong. */
import type { Random } from "../../src/fuzz/random.js";

export interface Mutant {
  /** Such as `dropped-3`, for the third line. */
  readonly name: string;
  readonly stdout: string;
}

/** Each keeps its line end. */
export function linesIn(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** One of each kind, or none if nothing was printed. */
export function mutantsOf(stdout: string, random: Random): Mutant[] {
  const lines = linesIn(stdout);
  if (lines.length === 0) return [];
  const edits: Record<string, (line: string) => string> = {
    dropped: () => "",
    doubled: (line) => line + line,
    changed: (line) => changed(line, random),
  };
  return Object.entries(edits).map(([kind, edit]) => {
    const at = random.between(0, lines.length - 1);
    return { name: `${kind}-${at + 1}`, stdout: lines.with(at, edit(lines[at])).join("") };
  });
}

/** Moves one number by one, so that the line stays as like a right one as it can. */
function changed(line: string, random: Random): string {
  const numbers = [...line.matchAll(/\d+/g)];
  if (numbers.length === 0) return `-${line}`;
  const { 0: digits, index } = random.pick(numbers);
  const step = digits === "0" ? 1 : random.pick([-1, 1]);
  return line.slice(0, index) + String(Number(digits) + step) + line.slice(index + digits.length);
}
