/**
 * How each sample draws its choices. Even draws almost never leave one member behind for long, or
 * keep one snapshot stale, so most samples follow priorities, as in PCT (Burckhardt et al., 2010).
 */
import type { Mover } from "../../world/choices.js";
import { drawsOf, Schedule } from "../../world/schedule.js";
import { aboutFault } from "../running/faults.js";

/** How many moves a run has, and how many chances of a fault. */
export interface Extent {
  readonly moves: number;
  readonly chances: number;
}

/** The first samples have no faults, and show the extent over which the others spread theirs. */
export const measuringSamples = 2;

/** These give every option the same chance, which the estimate of the whole needs. */
export function isEven(sample: number): boolean {
  return sample % 4 === measuringSamples;
}

export function sampleOf(seed: number, sample: number, extent: Extent): Sample {
  const draw = drawsOf(seed, sample);
  const below = (count: number) => draw() % count;
  if (sample === 0) return new Sample(eager, () => 0);
  if (sample === 1) return new Sample(below, () => 0);
  return isEven(sample) ? new Sample(below) : new Prioritised(below, extent);
}

/** Gives one of `count` options. */
type Habit = (count: number) => number;

const eager: Habit = () => 0;

export class Sample extends Schedule {
  readonly extent = { moves: 0, chances: 0 };

  /** Without `fault`, a fault is an option like any other. */
  constructor(
    protected habit: Habit,
    private readonly fault?: (chance: number) => number,
  ) {
    super();
  }

  override pick(count: number, about?: string): number {
    if (about !== aboutFault || !this.fault) return this.take(this.habit(count), count);
    return this.take(this.faultAmong(count - 1), count);
  }

  override pickMove(moves: readonly Mover[]): number {
    if (!this.fault) return super.pickMove(moves);
    const crashes = moves.filter(({ kind }) => kind === "crash");
    const crash = crashes.length > 0 ? crashes[this.faultAmong(crashes.length) - 1] : undefined;
    const move = crash ?? this.next(moves.filter(({ kind }) => kind !== "crash"));
    this.extent.moves++;
    return moves.length > 1 ? this.take(moves.indexOf(move), moves.length) : 0;
  }

  protected next(moves: readonly Mover[]): Mover {
    return moves[this.habit(moves.length)];
  }

  /** Which of these faults happens, counting from 1, or else 0. */
  private faultAmong(faults: number): number {
    const drawn = this.fault?.(this.extent.chances++) ?? 0;
    return drawn === 0 ? 0 : 1 + (drawn % faults);
  }
}

const mostChanges = 3;
const mostFaults = 3;
const ranks = 1 << 20;

/** The move of the highest priority goes next. At a few steps, it first drops below all others. */
class Prioritised extends Sample {
  private readonly priorities = new Map<string, number>();
  private readonly habits = new Map<object, Habit>();
  private readonly changes: readonly number[];
  /** Whether a move draws a new priority each time that it is made. */
  private readonly isRestless: boolean;
  /** In some samples all gates have one habit, since it takes several members to spoil a quorum. */
  private readonly fashion: Habit | undefined;
  /** After this many moves the draws are even, since a loop may wait for what is being held back. */
  private readonly patience: number;

  constructor(
    private readonly below: Habit,
    { moves, chances }: Extent,
  ) {
    const some = (most: number, among: number) =>
      Array.from({ length: below(most + 1) }, () => below(Math.max(1, among)));
    const faults = some(mostFaults, chances);
    super(below, (chance) => (faults.includes(chance % (chances || 1)) ? 1 + below(ranks) : 0));
    this.changes = some(mostChanges, moves);
    this.isRestless = below(3) === 0;
    this.fashion = below(3) === 0 ? this.newHabit() : undefined;
    this.patience = 8 * moves + 32;
  }

  protected override next(moves: readonly Mover[]): Mover {
    const step = this.extent.moves;
    if (step > this.patience) return super.next(moves);
    if (this.changes.includes(step)) {
      this.priorities.set(this.highest(moves).id, -1 - step);
      this.habits.clear();
    }
    const move = this.highest(moves);
    // A timer that kept its priority would spend all its early beats in a row.
    if (this.isRestless || move.kind === "beat") this.priorities.delete(move.id);
    return move;
  }

  /** Each batch and snapshot keeps to one habit, until the next change of priorities. */
  override within<T>(gate: object, release: () => T): T {
    if (this.extent.moves > this.patience) return release();
    this.habit = this.fashion ?? this.habits.get(gate) ?? this.newHabit();
    this.habits.set(gate, this.habit);
    try {
      return release();
    } finally {
      this.habit = this.below;
    }
  }

  private highest(moves: readonly Mover[]): Mover {
    const priorityOf = ({ id }: Mover) => {
      if (!this.priorities.has(id)) this.priorities.set(id, this.below(ranks));
      return this.priorities.get(id) as number;
    };
    return moves.reduce((best, move) => (priorityOf(move) > priorityOf(best) ? move : best));
  }

  /** A gate's first option passes all that waits, or the oldest, and its last passes the least. */
  private newHabit(): Habit {
    const { below } = this;
    const lazy: Habit = (count) => count - 1;
    const holdingOneBack: Habit = (count) => Math.min(1, count - 1);
    const mostly = (habit: Habit) => (count: number) => (below(5) > 0 ? habit : below)(count);
    const habits = [eager, mostly(eager), lazy, mostly(lazy), holdingOneBack, below];
    return habits[below(habits.length)];
  }
}
