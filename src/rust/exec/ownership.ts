/** Runs the nodes that the ownership pass adds. */
import type { Compound } from "../../datalog/term.js";
import type { NodeOf, Shape } from "../ir/tree.js";
import { moved, unwind } from "../runtime/drop.js";
import type { Steps } from "../runtime/future.js";
import { fieldPlace, itemPlace, Slot, unit } from "../runtime/value.js";
import type { Place, Sequence, Value } from "../runtime/value.js";
import { Jump } from "./control.js";
import { evaluate, placeOf } from "./evaluate.js";
import type { Frame } from "./frame.js";
import { matches } from "./match.js";

export function inScope({ scope, body }: NodeOf<"scope">, frame: Frame, takesJump: boolean): Value {
  let result: Value;
  try {
    result = evaluate(body, frame, takesJump);
  } catch (thrown) {
    throw passing(thrown, () => frame.leave(scope));
  }
  frame.leave(scope);
  return result;
}

/** As `inScope`, for code that may wait. Dropping its future ends it where it waits. */
export function* leaving(steps: Steps, leave: () => void): Steps {
  let hasThrown = false;
  try {
    return yield* steps;
  } catch (thrown) {
    hasThrown = true;
    throw passing(thrown, leave);
  } finally {
    if (!hasThrown) leave();
  }
}

/** A jump and a panic drop what they pass. A limit, an exit or an error of ours does not. */
function passing(thrown: unknown, leave: () => void): unknown {
  if (thrown instanceof Jump) leave();
  else unwind(thrown, leave);
  return thrown;
}

export function temporary({ binding, value, scope }: NodeOf<"temporary">, frame: Frame): Place {
  frame.bind(binding, evaluate(value, frame));
  frame.own(binding, scope);
  return frame.place(binding);
}

export function move({ place, type }: NodeOf<"move">, frame: Frame): Value {
  const glue = frame.glue(type);
  return glue ? glue.take(placeOf(place, frame)) : evaluate(place, frame);
}

export function claim({ bindings, scope, from }: NodeOf<"claim">, frame: Frame): Value {
  if (from && bindings.some(({ type }) => frame.glue(type)))
    moveOut(from.shape, placeOf(from.place, frame), frame);
  for (const binding of bindings) frame.own(binding, scope);
  return unit;
}

/** Moves into its variable each part of a place that a pattern, which matches, binds by value. */
function moveOut(shape: Shape, place: Place, frame: Frame): void {
  switch (shape.kind) {
    case "bind": {
      const glue = shape.reference ? undefined : frame.glue(shape.binding.type);
      if (glue) frame.bind(shape.binding, glue.take(place));
      return;
    }
    case "fields":
      for (const [i, field] of shape.fields) moveOut(field, fieldPlace(place, i), frame);
      return;
    case "items":
      return moveItemsOut(shape, place, frame);
    case "or": {
      const value = place.get() as Compound;
      const taken = shape.alternatives.find((it) => matches(it, value, place, frame));
      return taken && moveOut(taken, place, frame);
    }
  }
}

function moveItemsOut(shape: Shape & { kind: "items" }, place: Place, frame: Frame): void {
  const { before, rest, after } = shape;
  const end = (place.get() as Sequence).size - after.length;
  before.forEach((item, i) => moveOut(item, itemPlace(place, i), frame));
  after.forEach((item, i) => moveOut(item, itemPlace(place, end + i), frame));
  if (rest?.kind !== "bind") return;
  const middle = new Slot(frame.place(rest.binding).get());
  moveOut(rest, middle, frame);
  if (middle.peek() !== moved) return;
  for (let i = before.length; i < end; i++) itemPlace(place, i).set(moved);
}
