/**
 * Rust does not say how often some of its functions call a comparator, and burn-ref does not make
 * the same calls. That is sound only while the program cannot tell.
 */
import type { Run } from "../../world/run.js";
import { ifPure, stopRehearsal } from "./rehearsal.js";
import { birthday, currentWatcher, watching, type Watcher } from "./touch.js";
import { Slot, unsupported, type Value } from "./value.js";

/** Runs `body`, which may not print or leave a variable changed. `what` names the code it calls. */
export function unobserved<T>(run: Run, what: string, body: () => T): T {
  const pure = ifPure(run, () => ({ value: body() }));
  if (pure) return pure.value;
  stopRehearsal();

  const [start, outer] = [birthday(), currentWatcher()];
  const before = new Map<Slot, Value>();
  const watcher: Watcher = {
    touched(state, born, changes) {
      if (born > start) return;
      outer?.touched(state, born, changes);
      if (!changes) return;
      if (!(state instanceof Slot)) run.choices.forgo?.(`the calls to ${what}`);
      else if (!before.has(state)) before.set(state, state.peek());
    },
  };
  let value: T | undefined;
  let hasPrinted = false;
  try {
    run.trace.diverted(
      () => (hasPrinted = true),
      () => (value = watching(watcher, body)),
    );
  } finally {
    const hasChanged = [...before].some(([slot, old]) => !Object.is(slot.peek(), old));
    if (hasPrinted || hasChanged) unsupported(`an effect in ${what}`);
  }
  return value as T;
}
