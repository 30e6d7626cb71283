/** What a measurement is, and the table that shows it. */

export interface Measurement {
  readonly name: string;
  /** `folder` is for its files. It throws on a wrong answer, so that no failure counts as fast. */
  rows(runs: number, folder: string): AsyncIterable<Row>;
}

export interface Row {
  readonly job: string;
  /** The two figures of which `ratio` is the quotient. */
  readonly figures?: readonly [string, string];
  /** There is none if a side did not finish. */
  readonly ratio: number | undefined;
  readonly wanted?: Bound;
}

export type Bound =
  { readonly above: number } | { readonly atLeast: number } | { readonly atMost: number };

type Figure = readonly [label: string, amount: number];

export function rowOf(job: string, unit: "s" | "ms" | "MB", a: Figure, b: Figure, wanted?: Bound) {
  const show = ([label, amount]: Figure) =>
    `${label}: ${amount.toFixed(unit === "ms" ? 0 : 2)} ${unit}`;
  return { job, figures: [show(a), show(b)] as const, ratio: a[1] / b[1], wanted } satisfies Row;
}

/** A ratio that is not above 0 comes of noise, and meets no bound. */
export function isAsWanted({ ratio = NaN, wanted }: Row): boolean {
  if (!wanted) return true;
  if ("above" in wanted) return ratio > wanted.above;
  return "atLeast" in wanted ? ratio >= wanted.atLeast : ratio > 0 && ratio <= wanted.atMost;
}

export const tableHead = [
  line("measurement", "job", "A", "B", "A / B", "wanted"),
  line("---", "---", "---", "---", "--:", "---"),
].join("\n");

export function showRow(name: string, row: Row): string {
  const { job, figures = ["", ""], ratio, wanted } = row;
  const bound = wanted ? showBound(wanted) : "";
  return line(
    name,
    job,
    ...figures,
    ratio?.toFixed(1) ?? "",
    isAsWanted(row) ? bound : `${bound}, missed`,
  );
}

function showBound(bound: Bound): string {
  if ("above" in bound) return `> ${bound.above}`;
  return "atLeast" in bound ? `≥ ${bound.atLeast}` : `≤ ${bound.atMost}`;
}

function line(...cells: string[]): string {
  return `| ${cells.join(" | ")} |`;
}
