/** What a future or a stream of the library owns, and so must drop. */
import { Unsupported } from "../../base/errors.js";
import type { Call } from "../../rust/library.js";
import { dropEach, type Dropper } from "../../rust/runtime/drop.js";
import { Future, type Steps } from "../../rust/runtime/future.js";
import { Native, unit, type Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";

/**
 * The drop glue of a type in terms of the entry's generics. The type may be unknown, as is the
 * output of a task that never ends. That matters only if there comes a value that could own things.
 */
export function dropperOf(type: string, call: Call): Dropper | undefined {
  try {
    return call.dropper(call.type(type));
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    return (value) => {
      if (typeof value === "object" && value !== unit) throw error;
    };
  }
}

/** Drops a future, a stream or a socket, each of which knows what it holds. A `&mut` is let be. */
export function release(value: Value): void {
  if (value instanceof Native) value.drop?.(() => undefined);
}

/** A value that is dropped once, unless it has been taken. */
export class Held extends Native {
  private isHeld = true;

  constructor(
    private value: Value,
    private readonly dropper: Dropper | undefined,
  ) {
    super();
  }

  take(): Value {
    this.isHeld = false;
    return this.value;
  }

  put(value: Value): void {
    [this.value, this.isHeld] = [value, true];
  }

  override drop(): void {
    if (this.isHeld) this.dropper?.(this.take());
  }
}

export function hold(value: Value, type: string, call: Call): Held {
  return new Held(value, dropperOf(type, call));
}

/** A value that several halves share. It is dropped with the last of them. */
export class Shared extends Native {
  constructor(
    private readonly value: Value,
    private owners: number,
  ) {
    super();
  }

  override drop(): void {
    if (--this.owners === 0) release(this.value);
  }
}

/** Calls `action` when it is dropped. */
export class OnDrop extends Native {
  constructor(override readonly drop: () => void) {
    super();
  }
}

/** A future that releases what it owns when it ends or is dropped, even if it was never polled. */
export class Owner extends Future {
  constructor(
    private readonly owned: Value[],
    start: (run: Run) => Steps,
  ) {
    super(start);
  }

  override poll(run: Run): Value | undefined {
    const output = super.poll(run);
    if (output !== undefined) this.drop();
    return output;
  }

  override drop(): void {
    super.drop();
    dropEach(this.owned.splice(0), release);
  }
}

export function owning(owned: readonly Value[], start: (run: Run) => Steps): Future {
  return new Owner([...owned], start);
}
