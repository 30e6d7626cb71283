/**
 * What one schedule leaves behind. A test's body may print, or count its runs in a variable. Only
 * a schedule that does neither can be left to another thread, or be run without the test knowing.
 */
import { Singleton } from "../../flow/running/cells.js";
import { RunningFlow } from "../../flow/running/flow.js";
import { birthday, watching, type Watcher } from "../../rust/runtime/touch.js";
import { Slot, type Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import type { OutputStream } from "../../world/world.js";
import { anyPlan } from "../plan/plan.js";
import { Discarded } from "../running/attempt.js";

export class Effects implements Watcher {
  private readonly start = birthday();
  /** Each older variable that was written, with the value that it had. */
  private readonly written = new Map<Slot, Value>();
  private readonly held: (readonly [OutputStream, string])[] = [];
  /** Whether it changed, or was about to change, something that is no variable, such as a file. */
  isBeyondUndoing = false;

  /** If it `mustUndo`, the schedule is ended before it does what cannot be undone. */
  constructor(
    private readonly run: Run,
    private readonly mustUndo = false,
  ) {}

  /** What `body` prints is held back. */
  of<T>(body: () => T): T {
    let value: T | undefined;
    this.run.trace.diverted(
      (stream, text) => this.held.push([stream, text]),
      () => (value = watching(this, body)),
    );
    return value as T;
  }

  touched(state: object, born: number, changes: boolean): void {
    if (!changes || born > this.start || isMadeAnew(state)) return;
    if (state instanceof Slot) {
      if (!this.written.has(state)) this.written.set(state, state.peek());
    } else if (!this.isBeyondUndoing) {
      this.isBeyondUndoing = true;
      if (this.mustUndo) throw new Discarded("this cannot be undone");
    }
  }

  get hasPrinted(): boolean {
    return this.held.length > 0;
  }

  get hasChangedState(): boolean {
    const isChanged = ([slot, old]: [Slot, Value]) => !Object.is(slot.peek(), old);
    return this.isBeyondUndoing || [...this.written].some(isChanged);
  }

  print(): void {
    for (const [stream, text] of this.held) this.run.trace.print(stream, text);
  }
}

/** The simulated program starts afresh in each schedule. */
function isMadeAnew(state: object): boolean {
  return state === anyPlan || state instanceof RunningFlow || state instanceof Singleton;
}
