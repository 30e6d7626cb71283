/** Runs a search's samples, which are numbered, and are the same on any thread. */
import { Exit } from "../../base/errors.js";
import type { Helping, Run } from "../../world/run.js";
import type { Schedule } from "../../world/schedule.js";
import type { Attempt, Failed } from "../running/attempt.js";
import { Board } from "./board.js";
import { Effects } from "./effects.js";
import { Estimate, widthOf } from "./estimate.js";
import type { Past } from "./past.js";
import { isEven, measuringSamples, sampleOf, type Extent, type Sample } from "./samples.js";

export class Sampler {
  /** How many samples have run, which is also the number of the next. */
  done = 0;
  readonly estimate = new Estimate();
  /** Whether a schedule has changed what the next one finds, and whether one has printed. */
  hasChangedState = false;
  hasPrinted = false;
  private canUndo = true;
  private readonly measures: Sample[] = [];

  /** Given a `past`, each sample starts from that, and only one that fails is let print. */
  constructor(
    readonly attempt: Attempt,
    readonly run: Run,
    /** Which of the test's searches this is. */
    private readonly search: number,
    private readonly past?: Past,
  ) {}

  /** Runs samples until `total` have run or one fails, with whatever help the run is given. */
  runUpTo(total: number, progress: () => string): Failed | undefined {
    const { simulation, limits } = this.run;
    // Steps add up over a whole test, so a limit on them is reached later if some are skipped.
    const share = limits.steps === Infinity ? simulation?.share : undefined;
    const board = share && Board.open(this.search, total);
    try {
      while (this.done < total) {
        if (this.hasChangedState) board?.close();
        const width = this.hasChangedState ? undefined : board?.widthOf(this.done);
        if (width !== undefined) {
          this.count(width);
          continue;
        }
        board?.reach(this.done);
        const schedule = this.sample(this.done);
        const failed = this.inEarnest(schedule);
        this.count(widthOf(schedule));
        if (failed) return failed;
        if (board?.isOpen && !this.hasChangedState) share?.(board.offer, total - this.done);
        simulation?.onProgress?.(progress);
      }
    } finally {
      board?.close();
    }
  }

  /** Runs samples that the test cannot know of unless one fails, since their effects are undone. */
  rehearseUpTo(total: number): Failed | undefined {
    while (this.canUndo && this.done < total) {
      const [schedule, effects] = [this.sample(this.done), new Effects(this.run, true)];
      const failed = this.watch(schedule, effects);
      this.canUndo = !effects.isBeyondUndoing;
      if (this.canUndo) this.count(widthOf(schedule));
      if (this.canUndo && failed) return (effects.print(), failed);
    }
  }

  /** Runs any schedule, and notes its effects. */
  inEarnest(schedule: Schedule): Failed | undefined {
    const effects = new Effects(this.run);
    let isShown = true;
    try {
      const failed = this.watch(schedule, effects);
      isShown = failed !== undefined || !this.past;
      return failed;
    } finally {
      if (isShown) effects.print();
      this.hasPrinted ||= effects.hasPrinted;
      this.hasChangedState ||= this.past ? effects.isBeyondUndoing : effects.hasChangedState;
    }
  }

  /** Runs samples for another thread. Whatever is more than a silent pass is left to that one. */
  help({ offer, notes }: Helping): never {
    const board = new Board(offer);
    for (let i = 0; i < measuringSamples; i++)
      if (this.inEarnest(this.sample(i)) || this.hasChangedState) board.close();
    for (let sample; (sample = board.take()) !== undefined;) {
      const [schedule, notesBefore] = [this.sample(sample), notes()];
      const failed = this.inEarnest(schedule);
      if (failed || this.hasChangedState || (this.hasPrinted && !this.past)) break;
      if (notes() === notesBefore) board.notePassed(sample, widthOf(schedule));
    }
    board.close();
    throw new Exit(0);
  }

  private watch(schedule: Schedule, effects: Effects): Failed | undefined {
    const watched = () => effects.of(() => this.attempt(schedule));
    return this.past ? this.past.visit(watched) : watched();
  }

  private sample(number: number): Schedule {
    const most = (of: keyof Extent) => Math.max(...this.measures.map(({ extent }) => extent[of]));
    const extent = { moves: most("moves"), chances: most("chances") };
    const sample = sampleOf(this.run.simulation?.seed ?? 0, number, extent);
    if (number < measuringSamples) this.measures[number] = sample;
    return sample;
  }

  private count(width: number): void {
    if (isEven(this.done++)) this.estimate.add(width);
  }
}
