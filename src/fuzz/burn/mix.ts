import type { Random } from "../random.js";

/** A form is nearly left out of one program, and crowds out the others in the next. */
const weights = [1, 8, 8, 32];

/** One program's tastes. Few forms to a program let the rare ones meet. */
export class Mix {
  /** The percentage of operands and arguments that print a mark as they are evaluated. */
  readonly noise: number;
  /** The percentage of numbers that are not small. */
  readonly wideness: number;
  private readonly drawn = new Map<string, number>();

  constructor(private readonly random: Random) {
    this.noise = random.pick([0, 0, 10, 25, 50]);
    this.wideness = random.pick([15, 40, 80]);
  }

  /** Each place in a group's list keeps its weight for the whole program. */
  pick<T>(group: string, options: readonly T[]): T {
    const shares = options.map((_, index) => this.weightOf(`${group} ${index}`));
    const total = shares.reduce((sum, share) => sum + share);
    let left = this.random.between(1, total);
    return options[shares.findIndex((share) => (left -= share) <= 0)];
  }

  private weightOf(key: string): number {
    const weight = this.drawn.get(key) ?? this.random.pick(weights);
    this.drawn.set(key, weight);
    return weight;
  }
}

/** A size at or just past one where buffers and budgets turn over, or well past it. */
export function near(random: Random, edge: number): number {
  const past = () => random.between(2, edge / 4);
  return edge + random.pick([-1, 0, 1, 2, past(), past(), past()]);
}
