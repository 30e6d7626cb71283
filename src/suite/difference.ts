/** Shows how two outputs differ, briefly. */
import { structuredPatch } from "diff";

const mostLines = 40;
const mostColumns = 300;
/** Finding the shortest diff takes time that grows with the square of its length. */
const mostEdits = 1000;
/** A diff shows only its start, so it need not read all of a flood. */
const mostSurplus = 100_000;

export function diffOf(expected: string, whole: string): string[] {
  const observed = whole.slice(0, 2 * expected.length + mostSurplus);
  if (observed.replaceAll("\r\n", "\n") === expected.replaceAll("\r\n", "\n")) {
    return ["they differ only in their line ends: CRLF and LF"];
  }
  const options = { context: 2, maxEditLength: mostEdits };
  const patch = structuredPatch("", "", expected, observed, "", "", options);
  const hunks = patch?.hunks.flatMap(({ oldStart, lines }) => [`@@ line ${oldStart}`, ...lines]);
  return ["--- expected", "+++ observed", ...brief(hunks ?? firstDifference(expected, observed))];
}

function firstDifference(expected: string, observed: string): string[] {
  const [ours, theirs] = [expected.split("\n"), observed.split("\n")];
  let line = 0;
  while (ours[line] === theirs[line]) line++;
  return [
    `@@ line ${line + 1}, the first of more than ${mostEdits} differences`,
    ...ours.slice(line, line + 3).map((text) => `-${text}`),
    ...theirs.slice(line, line + 3).map((text) => `+${text}`),
  ];
}

/** Counts each line, whatever its place. Gives nothing if the bags are equal. */
export function bagDiffOf(expected: readonly string[], observed: readonly string[]): string[] {
  const excess = new Map<string, number>();
  for (const line of expected) excess.set(line, (excess.get(line) ?? 0) - 1);
  for (const line of observed) excess.set(line, (excess.get(line) ?? 0) + 1);
  const listed = (sign: number, mark: string) =>
    [...excess]
      .filter(([, count]) => Math.sign(count) === sign)
      .map(([line, count]) => mark + line + (count === sign ? "" : `  (${count * sign} times)`));
  const lines = [...brief(listed(-1, "-")), ...brief(listed(1, "+"))];
  return lines.length === 0 ? [] : ["--- missing", "+++ extra", ...lines];
}

/** The same as `brief` of its lines, without making them all. */
export function briefText(text: string): string[] {
  let count = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) === 0x0a) count++;
  return brief(text.split("\n", Math.min(count, mostLines)), count);
}

export function brief(lines: readonly string[], count = lines.length): string[] {
  const cut = (line: string) =>
    line.length > mostColumns ? `${line.slice(0, mostColumns)}...` : line;
  const rest = count > mostLines ? [`... and ${count - mostLines} more lines`] : [];
  return [...lines.slice(0, mostLines).map(cut), ...rest];
}
