import { hashTerms } from "../datalog/term.js";

/** The same seed gives the same draws on every machine. */
export class Random {
  private draws = 0n;
  private readonly key: readonly bigint[];

  /** One seed has many independent streams, which `stream` numbers. */
  constructor(seed: number, ...stream: number[]) {
    // The hash reads 32 bits of each term, so a longer seed takes two.
    const high = Math.floor(seed / 2 ** 32);
    this.key = [...(high === 0 ? [] : [high]), seed, ...stream].map(BigInt);
  }

  /** From `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + (Math.abs(hashTerms([...this.key, this.draws++])) % (high - low + 1));
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.between(0, options.length - 1)];
  }

  several<T>(low: number, high: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.flatMap(() => rest.splice(this.between(0, rest.length - 1), 1));
  }
}
