import type { Capture, NodeOf, Part } from "../ir/tree.js";
import { dropEach, onPanic, thenDrop } from "../runtime/drop.js";
import { fieldPlace, Slot, type Callable, type Place, type Value } from "../runtime/value.js";
import { cloner } from "./derived.js";
import { evaluate } from "./evaluate.js";
import type { Frame } from "./frame.js";
import type { Glue } from "./glue.js";
import { bindParameters } from "./match.js";
import { refuseUnknownOrder } from "./split-arrays.js";

/** The variables that a closure, a future or a flow has taken with it. */
export class Captured {
  readonly frame: Frame;
  private readonly owned: (readonly [Place, Glue])[] = [];
  private readonly isDropped = new Slot<boolean>(false);

  /** Moves in what is captured by value, unless it is to be cloned. */
  constructor(
    private readonly captures: readonly Capture[],
    outer: Frame,
    how: "move" | "clone" = "move",
  ) {
    this.frame = outer.capture(captures);
    const takeAll = () => {
      for (const capture of captures) {
        for (const part of capture.parts ?? []) this.takeIn(capture, part, outer, how);
      }
    };
    if (how === "move") takeAll();
    else
      onPanic(takeAll, () =>
        dropEach(this.owned.toReversed(), ([place, { drop }]) => drop(place.get())),
      );
  }

  get ownsAny(): boolean {
    return this.owned.length > 0;
  }

  /** Whether a copy could be told from the original. */
  get hasState(): boolean {
    return this.ownsAny || this.captures.some(({ move, written }) => move && written);
  }

  /** The captures for code that uses these variables, and leaves them here to be dropped. */
  lent(captures: readonly Capture[]): Capture[] {
    const isOwned = ({ binding }: Capture) => this.frame.glue(binding.type) !== undefined;
    return captures.map((it) => (isOwned(it) ? { ...it, move: false, written: true } : it));
  }

  /** Does nothing the second time, since a call may have used up a closure that is still in scope. */
  drop(): void {
    if (!this.ownsAny || this.isDropped.get()) return;
    this.isDropped.set(true);
    for (const { binding, parts } of this.captures)
      if (parts?.length) refuseUnknownOrder(binding, this.frame.place(binding).get(), this.frame);
    dropEach(this.owned, ([place, { drop }]) => drop(place.get()));
  }

  private takeIn({ binding }: Capture, part: Part, outer: Frame, how: "move" | "clone"): void {
    const glue = part.mayDrop ? outer.glue(part.type) : undefined;
    if (!glue && how === "move") return;
    const [from, to] = [outer, this.frame].map((frame) =>
      part.fields.reduce(fieldPlace, frame.place(binding)),
    );
    if (glue && how === "move") to.set(glue.take(from));
    else to.set(cloner(outer.concrete(part.type), outer.instance.machine)(from.get()));
    if (glue) this.owned.push([to, glue]);
  }
}

/** A closure that holds something by value. */
interface Closure extends Callable {
  readonly node: NodeOf<"closure">;
  readonly captured: Captured;
}

export function closure(node: NodeOf<"closure">, outer: Frame, how?: "clone"): Callable {
  if (!node.captures.some(({ parts }) => parts?.length))
    return running(node, outer.capture(node.captures));
  const captured = new Captured(node.captures, outer, how);
  const run = running(node, captured.frame);
  const usingUp: Callable = (...args) =>
    thenDrop(
      () => run(...args),
      () => captured.drop(),
    );
  return Object.assign(node.calling?.isOnce && captured.ownsAny ? usingUp : run, {
    node,
    captured,
  });
}

function running({ parameters, body }: NodeOf<"closure">, captured: Frame): Callable {
  return (...args) => {
    const frame = captured.enter();
    bindParameters(parameters, args, frame);
    return evaluate(body, frame);
  };
}

function isClosure(value: Value): value is Closure {
  return typeof value === "function" && "captured" in value;
}

export function ownsState(value: Value): boolean {
  return isClosure(value) && value.captured.hasState;
}

export function ownsAny(value: Value): boolean {
  return isClosure(value) && value.captured.ownsAny;
}

/**
 * A closure's type does not say whether it is `Copy`, so a move and a copy are one thing: a new
 * closure takes each capture. The old one keeps those that are `Copy`, and owns nothing more.
 */
export function moveClosure(value: Value): Value {
  return isClosure(value) && value.captured.hasState
    ? closure(value.node, value.captured.frame)
    : value;
}

export function cloneClosure(value: Value): Value {
  return isClosure(value) ? closure(value.node, value.captured.frame, "clone") : value;
}

export function dropClosure(value: Value): void {
  if (isClosure(value)) value.captured.drop();
}
