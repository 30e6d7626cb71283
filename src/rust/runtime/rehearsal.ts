/**
 * Runs code to see what it would give and print, and stops it before it has any other effect.
 * Code that gets through does the same wherever it comes in an order.
 */
import type { Run } from "../../world/run.js";
import { birthday, currentWatcher, watching, type Watcher } from "./touch.js";

export interface Rehearsed<T> {
  readonly value: T;
  /** What it would print to standard output. */
  readonly text: string;
}

const stop = new Error("a rehearsal would have had an effect");

export class Rehearsal implements Watcher {
  /** The state from before the rehearsal that the code has read. */
  readonly reads = new Set<object>();
  protected readonly start = birthday();
  private readonly outer = currentWatcher();

  constructor(private readonly run: Run) {}

  /** Gives nothing if the code changes older state, makes a choice, jumps out or fails. */
  of<T>(body: () => T): Rehearsed<T> | undefined {
    let text = "";
    let value: T | undefined;
    try {
      this.run.trace.diverted(
        (stream, written) => (text += stream === "stdout" ? written : ""),
        () => (value = watching(this, body)),
      );
    } catch {
      // The caller runs the code in earnest, and meets any failure again.
      return undefined;
    }
    return { value: value as T, text };
  }

  touched(state: object, born: number, changes: boolean): void {
    if (born > this.start) return;
    if (changes) throw stop;
    this.reads.add(state);
    this.outer?.touched(state, born, false);
  }
}

/** The value of code that has no effect, and prints nothing. */
export function ifPure<T>(run: Run, body: () => T): T | undefined {
  const rehearsed = new Rehearsal(run).of(body);
  return rehearsed?.text === "" ? rehearsed.value : undefined;
}

/** Comes before an effect that `touch` does not report. */
export function stopRehearsal(): void {
  if (currentWatcher() instanceof Rehearsal) throw stop;
}
