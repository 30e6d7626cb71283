/**
 * Knuth's estimate of the size of a tree: follow evenly drawn branches to a leaf, and multiply the
 * numbers of branches on the way. The mean of such products tends to the number of leaves, but
 * from few samples it is more often too low than too high.
 */
import type { Schedule } from "../../world/schedule.js";

const widthsPerDigit = 1000;

/** The logarithm of a schedule's product, as a whole number. The product itself may overflow. */
export function widthOf({ counts }: Schedule): number {
  return Math.round(counts.reduce((sum, count) => sum + Math.log10(count), 0) * widthsPerDigit);
}

export class Estimate {
  private count = 0;
  /** The logarithm of the products' sum. */
  private total = -Infinity;

  add(width: number): void {
    const [low, high] = [this.total, width / widthsPerDigit].toSorted((a, b) => a - b);
    this.total = high + Math.log10(1 + 10 ** (low - high));
    this.count++;
  }

  /** The logarithm of the number of schedules. */
  get digits(): number | undefined {
    return this.count === 0 ? undefined : this.total - Math.log10(this.count);
  }

  get size(): string | undefined {
    return this.digits === undefined ? undefined : roughly(this.digits);
  }

  /** Says what share of all schedules `ran` of them can be. */
  describe(ran: number): string[] {
    const { digits, count } = this;
    if (digits === undefined) return [];
    const oneIn = digits - Math.log10(ran);
    // An estimate that is below what ran, or close to it, says nothing of the share.
    if (oneIn < Math.log10(2)) return [];
    return [
      `a rough estimate, from ${count} of the runs: there are ${roughly(digits)} schedules or more, ` +
        `so at most 1 in ${roughly(oneIn)} ran`,
    ];
  }
}

/** The number with this logarithm, to one figure. */
function roughly(digits: number): string {
  return digits < 6 ? String(Number((10 ** digits).toPrecision(1))) : `10^${Math.round(digits)}`;
}
