/** Compares what a generated flow printed with its case. Each line names its tick and its lane. */
import { linesOf, type Case } from "../../suite/case.js";
import { judgeAsStated } from "../../suite/judge.js";
import type { Output } from "../../suite/output.js";

const linePattern = /^\[?(\d+)\]? (\w+) \(/;

/** It is `NaN` for a line that `main` prints. */
export const tickOf = (line: string) => Number(linePattern.exec(line)?.[1]);
export const laneOf = (line: string) => linePattern.exec(line)?.[2];

export function expectedLines(given: Case): string[] {
  return linesOf(textOf(partsOf(given)));
}

/** Whether the output fits the case, in its order too, once both have lost some lanes. */
export function agreesWithout(
  isLeftOut: (line: string) => boolean,
  given: Case,
  stdout: string,
): boolean {
  const rest = (text: string) =>
    text.replace(/(.*)\n/g, (all, line) => (isLeftOut(line) ? "" : all));
  const output = partsOf(given).map((part) => {
    if (typeof part === "string") return rest(part);
    const lanes = part.lanes.map((it) => ({ ...it, items: it.items.map(rest).filter(Boolean) }));
    return { ...part, lanes };
  });
  const observed = { exit: 0, stdout: rest(stdout), stderr: "" };
  return judgeAsStated({ ...given, expected: { exit: 0, output } }, observed).status === "passed";
}

function partsOf({ expected, lanes }: Case): Output {
  return lanes ?? expected.output ?? [expected.stdout ?? ""];
}

function textOf(output: Output): string {
  return output
    .flatMap((part) => (typeof part === "string" ? part : part.lanes.flatMap(({ items }) => items)))
    .join("");
}

/** The difference of two bags. */
export function surplus(lines: readonly string[], others: readonly string[]): string[] {
  const unmatched = new Map<string, number>();
  for (const line of others) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = unmatched.get(line) ?? 0;
    unmatched.set(line, count - 1);
    return count <= 0;
  });
}
