/** Compares what a generated flow printed with its case. Each line names its tick and its lane. */
import { linesOf, type Case } from "../../suite/case.js";
import { judgeAsStated } from "../../suite/judge.js";
import type { Output } from "../../suite/output.js";

export interface Discrepancy {
  readonly kind: "missing" | "extra";
  readonly tick: number;
  /** Whether the case has this very line, in this tick and lane. */
  readonly isRepeat: boolean;
}

const linePattern = /^\[?(\d+)\]? (\w+) \(\d+, \d+\)$/;

/**
 * How the lanes with these letters differ from the case, earliest tick first and whatever their
 * order. Gives nothing if any other lane is wrong too.
 */
export function discrepanciesIn(
  letters: ReadonlySet<string>,
  given: Case,
  stdout: string,
): Discrepancy[] {
  const isInside = (line: string) => letters.has(linePattern.exec(line)?.[2] ?? "");
  if (!agreesWithout(isInside, given, stdout)) return [];

  const [expected, observed] = [textOf(partsOf(given)), stdout].map((it) =>
    linesOf(it).filter(isInside),
  );
  const listed = (kind: Discrepancy["kind"], lines: readonly string[]) =>
    lines.map((line) => {
      return { kind, tick: Number(linePattern.exec(line)?.[1]), isRepeat: expected.includes(line) };
    });
  return [
    ...listed("missing", surplus(expected, observed)),
    ...listed("extra", surplus(observed, expected)),
  ].sort((a, b) => a.tick - b.tick);
}

function agreesWithout(isLeftOut: (line: string) => boolean, given: Case, stdout: string): boolean {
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
function surplus(lines: readonly string[], others: readonly string[]): string[] {
  const unmatched = new Map<string, number>();
  for (const line of others) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = unmatched.get(line) ?? 0;
    unmatched.set(line, count - 1);
    return count <= 0;
  });
}
