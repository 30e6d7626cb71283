/** Makes code small enough for a node's label. */

const columns = 44;
const rows = 3;

/** A string or a character, which is left as it is, or else a stretch of space and comments. */
const literalOrGap =
  /("(?:[^"\\]|\\.)*"|'\\?.')|(?:,(?=\s*\n\s*[)\]])|\s|\/\/[^\n]*|\/\*.*?\*\/)+/gs;

/** Rust code on one line, without its comments and trailing commas. */
export function flattened(code: string): string {
  return code.replace(literalOrGap, (gap, literal: string | undefined, at: number) => {
    const isSnug = /[([]/.test(code[at - 1] ?? "(") || /[)\].]/.test(code[at + gap.length] ?? ")");
    return literal ?? (isSnug ? "" : " ");
  });
}

/** Breaks text into a few short lines. An ellipsis stands for what does not fit. */
export function wrapped(text: string): string {
  let rest = [...text.replaceAll("\n", " ")];
  const lines: string[] = [];
  while (rest.length > columns && lines.length < rows) {
    const end = bestBreak(rest);
    lines.push(rest.slice(0, end).join(""));
    rest = [..."  ", ...rest.slice(rest[end] === " " ? end + 1 : end)];
  }
  return lines.length < rows ? [...lines, rest.join("")].join("\n") : `${lines.join("\n")} …`;
}

/** The last of the spaces that are in the fewest brackets, and by choice after a comma. */
function bestBreak(chars: readonly string[]): number {
  let [best, lowest, depth] = [columns, Infinity, 0];
  for (const [at, char] of chars.slice(0, columns + 1).entries()) {
    depth += Number("([{".includes(char)) - Number(")]}".includes(char));
    const cost = 2 * depth + Number(chars[at - 1] !== ",");
    if (char === " " && at >= columns / 3 && cost <= lowest) [best, lowest] = [at, cost];
  }
  return best;
}
