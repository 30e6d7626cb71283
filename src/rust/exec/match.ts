import { Invalid } from "../../base/errors.js";
import { sameTerm, type Compound } from "../../datalog/term.js";
import { compare } from "../runtime/compare.js";
import {
  fieldPlace,
  itemPlace,
  Sequence,
  slicePlace,
  Slot,
  unit,
  type Place,
  type Value,
} from "../runtime/value.js";
import { evaluate } from "./evaluate.js";
import type { Frame } from "./frame.js";
import type { Shape } from "../ir/tree.js";

/** Matches a value and binds the variables. `place` holds the value, if it is mutably borrowed. */
export function matches(
  shape: Shape,
  value: Value,
  place: Place | undefined,
  frame: Frame,
): boolean {
  switch (shape.kind) {
    case "any":
      return true;
    case "bind":
      frame.bind(shape.binding, shape.byPlace ? (place ?? new Slot(value)) : value);
      return shape.inner.kind === "any" || matches(shape.inner, value, place, frame);
    case "equal":
      return sameTerm(value, evaluate(shape.value, frame));
    case "range":
      return isInRange(shape, value, frame);
    case "deref":
      return matches(shape.inner, (value as Place).get(), value as Place, frame);
    case "fields":
      return matchesFields(shape, value as Compound, place, frame);
    case "items":
      return matchesItems(shape, value as Sequence, place, frame);
    case "or":
      return shape.alternatives.some((alternative) => matches(alternative, value, place, frame));
  }
}

export function bindParameters(
  shapes: readonly Shape[],
  args: readonly Value[],
  frame: Frame,
): void {
  for (let i = 0; i < shapes.length; i++) {
    if (!matches(shapes[i], args[i], undefined, frame))
      throw new Invalid("an argument does not match its pattern");
  }
}

function isInRange(
  { start, end, inclusive }: Shape & { kind: "range" },
  value: Value,
  frame: Frame,
): boolean {
  const fromStart = start ? compare(value, evaluate(start, frame)) : 0;
  const fromEnd = end ? compare(value, evaluate(end, frame)) : -1;
  return fromStart >= 0 && (inclusive ? fromEnd <= 0 : fromEnd < 0);
}

function matchesFields(
  shape: Shape & { kind: "fields" },
  value: Compound,
  place: Place | undefined,
  frame: Frame,
): boolean {
  if (shape.variant !== undefined && shape.variant !== value.name) return false;
  for (const pair of shape.fields) {
    const i = pair[0];
    if (!matches(pair[1], value.args[i], place && fieldPlace(place, i), frame)) return false;
  }
  return true;
}

function matchesItems(
  shape: Shape & { kind: "items" },
  { items }: Sequence,
  place: Place | undefined,
  frame: Frame,
): boolean {
  const { before, rest, after } = shape;
  const [start, end] = [before.length, items.size - after.length];
  if (rest ? start > end : start !== end) return false;
  const from = (offset: number) => (item: Shape, i: number) =>
    matches(item, items.get(offset + i, unit), place && itemPlace(place, offset + i), frame);
  if (!before.every(from(0)) || !after.every(from(end))) return false;
  return (
    !rest ||
    matches(
      rest,
      new Sequence(items.slice(start, end)),
      place && slicePlace(place, start, end),
      frame,
    )
  );
}
