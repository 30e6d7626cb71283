/** Shows how two outputs differ, briefly. */
import { structuredPatch } from "diff";

const mostLines = 40;
const mostColumns = 300;
/** Finding the shortest diff takes time that grows with the square of its length. */
const mostEdits = 1000;

export function diffOf(expected: string, observed: string): string[] {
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

export function brief(lines: readonly string[]): string[] {
  const cut = (line: string) =>
    line.length > mostColumns ? `${line.slice(0, mostColumns)}...` : line;
  const rest = lines.length > mostLines ? [`... and ${lines.length - mostLines} more lines`] : [];
  return [...lines.slice(0, mostLines).map(cut), ...rest];
}
