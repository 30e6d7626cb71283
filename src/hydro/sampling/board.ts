/**
 * Where threads note the samples that have passed. The test's own thread goes through the samples
 * in order and skips those, so what it finds does not depend on who helps it, or how fast.
 */
import type { Offer } from "../../world/run.js";

/** The cells before those of the samples: the next one to take, and the first that is not wanted. */
const [next, end, header] = [0, 1, 2];

/** Helpers work this far ahead of the test's thread, which therefore never waits for one. */
const lead = 16;

const mostSamples = 1 << 24;

export class Board {
  private readonly cells: Int32Array;

  constructor(readonly offer: Offer) {
    this.cells = new Int32Array(offer.memory);
  }

  static open(search: number, samples: number): Board {
    const size = Math.min(samples, mostSamples);
    const board = new Board({ search, memory: new SharedArrayBuffer(4 * (header + size)) });
    board.cells[end] = size;
    return board;
  }

  get isOpen(): boolean {
    return Atomics.load(this.cells, next) < Atomics.load(this.cells, end);
  }

  /** The test's thread has come to this sample, and will run it. */
  reach(sample: number): void {
    const taken = Atomics.load(this.cells, next);
    if (taken <= sample && this.isOpen) Atomics.add(this.cells, next, sample + lead - taken);
  }

  /** A sample for a helper, if any is left. */
  take(): number | undefined {
    const sample = Atomics.add(this.cells, next, 1);
    return sample < Atomics.load(this.cells, end) ? sample : undefined;
  }

  /** `width` is a whole number that the test's thread would otherwise have got from the run. */
  notePassed(sample: number, width: number): void {
    Atomics.store(this.cells, header + sample, width + 1);
  }

  /** What was noted with the sample, if it has passed. */
  widthOf(sample: number): number | undefined {
    const noted = sample < mostSamples ? Atomics.load(this.cells, header + sample) : 0;
    return noted === 0 ? undefined : noted - 1;
  }

  close(): void {
    Atomics.store(this.cells, end, 0);
  }
}
