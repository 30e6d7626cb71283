/** Runs operators' code for one rough tick, and gives up where an order of calls could matter. */
import { Exit, Panic } from "../../base/errors.js";
import { birthday, watching, type Watcher } from "../../rust/runtime/touch.js";
import { Slot, type Value } from "../../rust/runtime/value.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import type { Run } from "../../world/run.js";
import type { RoughRun } from "./run.js";

/** What a call would do. None of it has been done. */
export interface Effects {
  text: string;
  readonly reads: Set<object>;
  /** The variables that it changes, with their new values. */
  readonly changes: Map<Slot, Value>;
  /** What it sends, by channel. */
  readonly letters: Map<object, Value[]>;
}

export class Watch {
  /** The state that silent calls have read. Nothing tells when those were made. */
  private readonly quiet = new Set<object>();
  private readonly users = new Map<object, Set<number>>();
  /** The state that a source has changed. */
  private readonly drained = new Set<object>();

  constructor(
    private readonly run: Run,
    private readonly rough: RoughRun,
  ) {}

  /** For code that has no effect. */
  pure<T>(id: number, call: () => T): T {
    const [value, { text, letters }] = this.rough.withNoPicks(() => this.trial(id, call));
    return text === "" && letters.size === 0 ? value : this.rough.giveUp("an effect");
  }

  /** A source runs in earnest, so no other operator may use the state that it changes. */
  source<T>(id: number, call: () => T): T {
    const touched = (state: object, _born: number, changes: boolean) => {
      (changes ? this.drained : this.quiet).add(state);
      this.use(id, state);
    };
    const [value, text] = this.rough.withNoPicks(() => this.heard({ touched }, call));
    return text === "" ? value : this.rough.giveUp("a source that prints");
  }

  /** Makes the changes of a call, at the place where the text shows it. */
  commit({ changes }: Effects): void {
    for (const [slot, value] of changes) {
      if (this.quiet.has(slot)) this.rough.giveUp("state that is read at no known time");
      this.rough.hasDelivered = true;
      slot.set(value);
    }
  }

  /** Makes a call, and takes back its effects. Only a call that prints may change a variable. */
  trial<T>(id: number, call: () => T): [T, Effects] {
    const { rough } = this;
    const effects: Effects = { text: "", reads: new Set(), changes: new Map(), letters: new Map() };
    const { reads, changes, letters } = effects;
    const [begun, before] = [birthday(), new Map<Slot, Value>()];
    const watcher: Watcher = {
      touched: (state, born, isChange) => {
        if (born > begun) return;
        this.use(id, state);
        reads.add(state);
        if (!isChange) return;
        if (!(state instanceof Slot)) return rough.giveUp("a change that cannot be taken back");
        if (!before.has(state)) before.set(state, state.peek());
      },
      sent: (channel, item) => {
        this.use(id, channel);
        if (!letters.get(channel)?.push(item)) letters.set(channel, [item]);
        return "withheld";
      },
    };
    const { progress } = schedulerOf(this.run);
    const [value, text] = this.heard(watcher, call);
    if (schedulerOf(this.run).progress !== progress) rough.giveUp("a closure that wakes a flow");
    for (const [slot, old] of before) {
      changes.set(slot, slot.peek());
      slot.set(old);
    }
    if (text === "" && changes.size > 0) rough.giveUp("a change that the text does not show");
    if (text === "") for (const state of reads) this.quiet.add(state);
    return [value, Object.assign(effects, { text })];
  }

  private heard<T>(watcher: Watcher, call: () => T): [T, string] {
    let [value, text] = [undefined as T, ""];
    try {
      this.run.trace.diverted(
        (stream, written) => (text += stream === "stdout" ? written : ""),
        () => (value = watching(watcher, call)),
      );
    } catch (error) {
      if (error instanceof Panic || error instanceof Exit) this.rough.giveUp("an early end");
      throw error;
    }
    return [value, text];
  }

  private use(id: number, state: object): void {
    const users = (this.users.get(state) ?? new Set()).add(id);
    this.users.set(state, users);
    if (users.size > 1 && this.drained.has(state)) this.rough.giveUp("a race with a source");
  }
}
