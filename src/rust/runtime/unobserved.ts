/**
 * Rust does not say how often some of its functions call a comparator, and burn-ref does not make
 * the same calls. That is sound only while the program cannot tell.
 */
import type { Run } from "../../world/run.js";
import { ifPure, stopRehearsal } from "./rehearsal.js";
import { birthday, currentWatcher, watching, type Watcher } from "./touch.js";
import { Slot, unsupported, type Value } from "./value.js";

/**
 * Runs `body`, which may not print or leave a variable changed. `what` names the code it calls.
 * `shared` says what to do if it uses state that is in no variable, such as a channel.
 */
export function unobserved<T>(
  run: Run,
  what: string,
  body: () => T,
  shared: "forgo" | "refuse" = "forgo",
): T {
  let value: T | undefined;
  let hasPrinted = false;
  const silently = () =>
    run.trace.diverted(
      () => (hasPrinted = true),
      () => (value = body()),
    );
  if (ifPure(run, () => (silently(), !hasPrinted))) return value as T;
  stopRehearsal();

  const [start, outer] = [birthday(), currentWatcher()];
  const before = new Map<Slot, Value>();
  const watcher: Watcher = {
    touched(state, born, changes) {
      if (born > start) return;
      outer?.touched(state, born, changes);
      if (!changes) return;
      if (state instanceof Slot) {
        if (!before.has(state)) before.set(state, state.peek());
      } else if (shared === "refuse") unsupported(`an effect in ${what}`);
      else run.choices.forgo?.(`the calls to ${what}`);
    },
  };
  try {
    watching(watcher, silently);
  } finally {
    const hasChanged = [...before].some(([slot, old]) => !Object.is(slot.peek(), old));
    if (hasPrinted || hasChanged) unsupported(`an effect in ${what}`);
  }
  return value as T;
}
