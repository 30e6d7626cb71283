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
  readonly ratio: number;
  readonly wanted?: Bound;
}

export type Bound = { readonly atLeast: number } | { readonly atMost: number };

type Figure = readonly [label: string, amount: number];

export function rowOf(job: string, unit: "s" | "MB", a: Figure, b: Figure, wanted?: Bound): Row {
  const show = ([label, amount]: Figure) => `${label}: ${amount.toFixed(2)} ${unit}`;
  return { job, figures: [show(a), show(b)], ratio: a[1] / b[1], wanted };
}

/** A ratio that is not above 0 comes of noise, and meets no bound. */
export function isAsWanted({ ratio, wanted }: Row): boolean {
  if (!wanted) return true;
  return "atLeast" in wanted ? ratio >= wanted.atLeast : ratio > 0 && ratio <= wanted.atMost;
}

export const tableHead = [
  line("measurement", "job", "A", "B", "A / B", "wanted"),
  line("---", "---", "---", "---", "--:", "---"),
].join("\n");

export function showRow(name: string, row: Row): string {
  const { job, figures = ["", ""], ratio, wanted } = row;
  const bound = !wanted ? "" : "atLeast" in wanted ? `≥ ${wanted.atLeast}` : `≤ ${wanted.atMost}`;
  return line(
    name,
    job,
    ...figures,
    ratio.toFixed(1),
    isAsWanted(row) ? bound : `${bound}, missed`,
  );
}

function line(...cells: string[]): string {
  return `| ${cells.join(" | ")} |`;
}
