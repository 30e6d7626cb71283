/**
 * The test's variables as they were when a search began. A body may keep state between its runs,
 * such as the outcomes so far. A schedule that starts from the past fails, or passes, by itself,
 * as it does under `--schedule`.
 */
import { birthday, fromTheStart, journaling } from "../../rust/runtime/touch.js";
import { Slot, type Value } from "../../rust/runtime/value.js";

export class Past {
  private readonly start = birthday();
  /** Only those that have been written since. */
  private readonly values = new Map<Slot, Value>();

  private constructor() {}

  static keptDuring<T>(search: (past: Past) => T): T {
    const past = new Past();
    const note = (state: object, born: number) => {
      if (born <= past.start && state instanceof Slot && !past.values.has(state))
        past.values.set(state, state.peek());
    };
    return journaling(note, () => search(past));
  }

  /** Runs `body` with the variables as they were, and then puts them back as they are. */
  visit<T>(body: () => T): T {
    const present = new Map([...this.values.keys()].map((slot) => [slot, slot.peek()]));
    const restore = (newer?: ReadonlyMap<Slot, Value>) =>
      fromTheStart(() => this.values.forEach((old, slot) => slot.set(newer?.get(slot) ?? old)));
    restore();
    try {
      return body();
    } finally {
      restore(present);
    }
  }
}
