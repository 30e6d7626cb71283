import { hashTerms } from "../datalog/term.js";
import { Choices, clockReading } from "./choices.js";

/** Which option was taken at each choice, in order. */
export type Picks = readonly number[];

/** One run's choices. It follows a list, asks `beyond` when that ends, and notes what it took. */
export class Schedule extends Choices {
  readonly picks: number[] = [];
  /** How many options each choice had. */
  readonly counts: number[] = [];
  /** Something that was open in this run, and that no schedule varies. */
  forgone: string | undefined;
  /** Whether a clock's reading is all that was forgone. */
  isOpenOnlyInTime = true;

  constructor(
    private readonly given: Picks = [],
    private readonly beyond: (count: number) => number = () => 0,
  ) {
    super();
  }

  pick(count: number, _about?: string): number {
    return this.take(this.given.at(this.picks.length) ?? this.beyond(count), count);
  }

  protected take(option: number, count: number): number {
    if (option >= count) throw new Error("the schedule is not one of this program's");
    this.picks.push(option);
    this.counts.push(count);
    return option;
  }

  override forgo(about: string): void {
    this.forgone ??= about;
    this.isOpenOnlyInTime &&= about === clockReading;
  }

  /** Once this one has run: the next in depth-first order, if there is one. */
  successor(): Schedule | undefined {
    const { picks, counts } = this;
    const last = picks.findLastIndex((option, i) => option + 1 < counts[i]);
    return last < 0 ? undefined : new Schedule([...picks.slice(0, last), picks[last] + 1]);
  }
}

/** Whole numbers that look random, and are the same on every machine. A seed has 32 bits. */
export function drawsOf(seed: number, sample: number): () => number {
  let draws = 0n;
  return () => Math.abs(hashTerms([BigInt(seed), BigInt(sample), draws++]));
}

/**
 * Sample 0 takes every last option. Even draws almost never let one input of a union run far
 * ahead, so every other sample tends to repeat its last draw.
 */
export function sampledSchedule(seed: number, sample: number): Schedule {
  if (sample === 0) return new Schedule([], (count) => count - 1);
  const draw = drawsOf(seed, sample);
  let last = draw();
  return new Schedule([], (count) => {
    if (sample % 2 === 1 || draw() % 8 === 0) last = draw();
    return last % count;
  });
}
