/** Takes each way through a short piece of a run in turn, and leaves out ways that only swap like items. */
import type { Value } from "../../rust/runtime/value.js";
import { Choices } from "../../world/choices.js";
import type { Gate } from "../running/gate.js";
import type { Move } from "../running/moves.js";
import type { Names } from "./names.js";

export interface Rules {
  /** Whether it makes no difference which of two like items a batch takes. */
  readonly areBags: boolean;
  /** The positions of the moves to try. It may throw, to stop before the move. */
  movesAmong(moves: readonly Move[]): readonly number[] | undefined;
}

export class Branches extends Choices {
  /** What a `Schedule` must pick to go the way that is being taken. */
  picks: number[] = [];
  /** For each fork on the way: the index of the option that is taken, and how many there are. */
  private readonly forks: { at: number; readonly count: number }[] = [];
  private passed = 0;
  /** The only options that the next pick takes. */
  private narrowed: readonly number[] | undefined;
  /** By name, the items that a batch has yet to take or leave, and those that it has left. */
  private subset: { readonly offered: number[]; readonly left: Set<number> } | undefined;

  constructor(
    private readonly names: Names,
    private readonly rules?: Rules,
  ) {
    super();
  }

  /** Turns to the next way, if there is one. */
  advance(): boolean {
    const { forks } = this;
    [this.picks, this.passed] = [[], 0];
    for (let last; (last = forks.at(-1)); forks.pop()) if (++last.at < last.count) return true;
    return false;
  }

  /** A choice that is the search's own, and no pick of a schedule. */
  fork(count: number): number {
    return count > 1 ? (this.forks[this.passed++] ??= { at: 0, count }).at : 0;
  }

  /** Adds picks that were made beforehand. */
  note(picks: readonly number[]): void {
    for (const pick of picks) this.picks.push(pick);
  }

  pick(count: number): number {
    const { narrowed, subset } = this;
    this.narrowed = undefined;
    const item = subset?.offered.shift();
    const options = item !== undefined && subset?.left.has(item) ? [1] : narrowed;
    const option = options ? options[this.fork(options.length)] : this.fork(count);
    if (item !== undefined && option === 1) subset?.left.add(item);
    this.picks.push(option);
    return option;
  }

  override pickMove(moves: readonly Move[]): number {
    const options = this.rules?.movesAmong(moves);
    if (moves.length === 1) return 0;
    this.narrowed = options;
    return this.pick(moves.length);
  }

  /** A subset picks for each item in turn to take it (0) or leave it (1). Of like ones, the earliest go. */
  override within<T>(gate: Gate, release: () => T): T {
    if (!this.rules?.areBags || gate.channel.way.release !== "Subset") return release();
    this.subset = { offered: gate.waiting.map((it) => this.names.of(it)), left: new Set() };
    const passing = release();
    this.subset = undefined;
    return passing;
  }

  protected override pickSequence(rests: readonly (readonly Value[])[]): number {
    const spellings = rests.map((items) => this.names.list(items)).reverse();
    this.narrowed = [...spellings.keys()].filter((i) => spellings.indexOf(spellings[i]) === i);
    return this.pick(rests.length);
  }
}
