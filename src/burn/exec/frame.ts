import type { Span } from "../../base/source.js";
import type { Run } from "../../world/run.js";
import type { BurnFunction, Slot } from "../check/tree.js";
import type { Coroutine } from "./coroutine.js";
import type { Methods } from "./methods.js";
import type { Outside } from "./outside.js";
import { Sink } from "./sink.js";
import type { Sizes } from "./sizes.js";
import type { Value } from "./stream.js";

/** What all the calls of one run share. */
export interface Machine {
  readonly run: Run;
  readonly functions: readonly BurnFunction[];
  readonly methods: Methods;
  readonly sizes: Sizes;
  readonly outside: Outside;
}

/** The variables of one call. It counts the names of sinks, which close when they have none. */
export class Frame {
  private readonly values: Value[];
  private readonly temporaries: Sink[] = [];

  constructor(
    readonly machine: Machine,
    readonly coroutine: Coroutine,
    readonly callee: BurnFunction,
  ) {
    this.values = callee.variables.map(() => null);
  }

  /** Notes the place at which an error or a limit would be reported. */
  reach(span: Span): void {
    this.coroutine.span = span;
  }

  get(slot: Slot): Value {
    return this.values[slot];
  }

  set(slot: Slot, value: Value): void {
    const previous = this.values[slot];
    this.values[slot] = value;
    if (value instanceof Sink) value.retain();
    if (previous instanceof Sink) previous.release();
  }

  /** Ends the scope of these variables. */
  clear(slots: readonly Slot[]): void {
    for (const slot of slots) this.set(slot, null);
  }

  /** Keeps the sinks among these values open until the statement ends. */
  hold(values: readonly Value[]): void {
    for (const value of values) {
      if (!(value instanceof Sink)) continue;
      value.retain();
      this.temporaries.push(value);
    }
  }

  endStatement(): void {
    while (this.temporaries.length > 0) this.temporaries.pop()?.release();
  }
}
