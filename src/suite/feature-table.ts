/** How an implementation fares on the programs that use each operator or feature. */
import { featuresOf } from "../oracle/features/index.js";
import type { Case } from "./case.js";
import { statuses, type Status } from "./result.js";

type Counts = Partial<Record<Status, number>>;

export class FeatureTable {
  private readonly counts = new Map<string, Counts>();

  /** A program counts once for each feature that it uses. */
  add(given: Case, status: Status): void {
    for (const feature of featuresOf(given)) {
      const counts = this.counts.get(feature) ?? {};
      this.counts.set(feature, { ...counts, [status]: (counts[status] ?? 0) + 1 });
    }
  }

  toJSON(): ({ feature: string; total: number } & Counts)[] {
    return [...this.counts.keys()].sort().map((feature) => {
      const counts = this.counts.get(feature) ?? {};
      return { feature, total: Object.values(counts).reduce((a, b) => a + b), ...counts };
    });
  }

  text(): string {
    const rows = this.toJSON();
    const others = statuses.filter((it) => it !== "passed" && rows.some((row) => row[it]));
    const cells = [
      ["feature", "passed", ...others],
      ...rows.map((row) => [
        row.feature,
        `${row.passed ?? 0}/${row.total}`,
        ...others.map((status) => `${row[status] ?? ""}`),
      ]),
    ];
    const widths = cells[0].map((_, i) => Math.max(...cells.map((row) => row[i].length)));
    const padded = (cell: string, i: number) =>
      i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
    return `${cells.map((row) => row.map(padded).join("  ").trimEnd()).join("\n")}\n\n`;
  }
}
