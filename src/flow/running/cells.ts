/** The accumulators that closures change in place, and what `#name` sees of them. */
import type { Aggregator, Lattice } from "../../datalog/host.js";
import { touch } from "../../rust/runtime/touch.js";
import { panic, Place, unsupported, type Callable, type Value } from "../../rust/runtime/value.js";
import { isSome, payload, some } from "../../rust-lib/std/option.js";
import type { Accumulator, Facts } from "../pages.js";

/** An operator's own state. Its page says how that depends on order, so no watcher is told of it. */
export class Cell extends Place {
  constructor(private value: Value) {
    super();
  }

  get(): Value {
    return this.value;
  }

  set(value: Value): void {
    this.value = value;
  }
}

/** `#name`. Only a cell can be changed through it: any other state is shown as a copy. */
export class Singleton extends Place {
  shared: Value | undefined;

  get(): Value {
    touch(this, -1, false);
    const shared = this.shared ?? unsupported("reading this operator's state with `#`");
    return shared instanceof Cell ? shared.get() : shared;
  }

  set(value: Value): void {
    touch(this, -1, true);
    if (this.shared instanceof Cell) this.shared.set(value);
    else unsupported("changing this operator's state through `#`");
  }
}

/** What is in an `Option` that must not be `None`. */
class Unwrapped extends Place {
  constructor(private readonly option: Place) {
    super();
  }

  get(): Value {
    const held = this.option.get();
    return isSome(held) ? payload(held) : panic("called `Option::unwrap()` on a `None` value");
  }

  set(value: Value): void {
    this.option.set(some(value));
  }
}

/** The function that each `#name` or `#mut name` of a handoff calls for its reference. */
export function lender(handoff: Singleton, { unwrapped }: Facts, isMut: boolean): Callable {
  const place = unwrapped ? new Unwrapped(handoff) : handoff;
  return () => {
    const value = place.get();
    return isMut ? place : value;
  };
}

/** Folds items into a cell. It starts from `init()`, else from its first item. */
export function aggregatorOf(
  accumulator: Accumulator,
  functions: ReadonlyMap<string, Callable>,
): Aggregator {
  const [step, init, from] = [accumulator.step, accumulator.init, accumulator.from].map((name) =>
    name === undefined ? undefined : functions.get(name),
  );
  if (!step) throw new Error(`there is no function ${accumulator.step} to accumulate with`);
  return {
    start: init && (() => new Cell(init())),
    first: (item) => new Cell(from ? from(item) : item),
    step(cell: Cell, item) {
      if (accumulator.byValue) cell.set(step(cell.get(), item));
      else step(cell, item);
      return cell;
    },
  };
}

/** `merge` is Rust's `Merge::merge`, which says whether it changed anything. */
export function latticeOf(merge: Callable): Lattice {
  return {
    merge(current, incoming) {
      const cell = new Cell(current);
      return merge(cell, incoming) === true ? cell.get() : current;
    },
  };
}

/** A set that is kept in a `Vec` keeps repeats, and so is no true lattice. */
export function requireIdempotentStart(functions: ReadonlyMap<string, Callable>): void {
  const start = functions.get("init")?.() as Value;
  if (functions.get("merge")?.(new Cell(start), start) === true)
    unsupported("a start value that grows when it is merged with itself");
}
