/**
 * rustc cuts an array at each item that some pattern may move out of it, and drops the pieces from
 * last to first. A run knows only of the items that were moved, so it stops if there are others.
 */
import { Unsupported } from "../../base/errors.js";
import { Compound } from "../../datalog/term.js";
import type { Binding, Node, Shape } from "../ir/tree.js";
import { moved } from "../runtime/drop.js";
import { Sequence, type Value } from "../runtime/value.js";
import type { Frame } from "./frame.js";
import { dropsInView } from "./glue.js";

/** To be called before a variable, or a part of it, is dropped. */
export function refuseUnknownOrder(binding: Binding, whole: Value, frame: Frame): void {
  for (const [fields, shape] of binding.splits ?? [])
    visit(shape, fields.reduce<Value | undefined>(fieldOf, whole), frame);
}

/** To be called before what is in a place is dropped by an assignment. */
export function refuseUnknownOrderAt(place: Node, frame: Frame): void {
  if (place.kind === "field") refuseUnknownOrderAt(place.base, frame);
  else if (place.kind === "local" && place.binding.splits)
    refuseUnknownOrder(place.binding, frame.place(place.binding).get(), frame);
}

function fieldOf(value: Value | undefined, index: number): Value | undefined {
  return value instanceof Compound ? value.args.at(index) : undefined;
}

function visit(shape: Shape, value: Value | undefined, frame: Frame): void {
  if (shape.kind === "or") for (const it of shape.alternatives) visit(it, value, frame);
  if (shape.kind === "fields")
    for (const [i, field] of shape.fields) visit(field, fieldOf(value, i), frame);
  if (shape.kind !== "items" || !(value instanceof Sequence)) return;
  const { before, rest, after, span } = shape;
  const items = value.items.toArray();
  const shapeAt = (i: number) => before.at(i) ?? after[i - items.length + after.length] ?? rest;
  const left = [...items.keys()].filter((i) => items[i] !== moved);
  if (left.length > 1 && left.some((i) => moves(shapeAt(i), frame)))
    throw new Unsupported(
      "dropping an array whose item this pattern has left in it is not supported",
      span,
    );
}

function moves(shape: Shape, frame: Frame): boolean {
  const any = (shapes: readonly Shape[]) => shapes.some((it) => moves(it, frame));
  switch (shape.kind) {
    case "bind":
      return (
        !shape.reference && dropsInView(frame.concrete(shape.binding.type), frame.instance.machine)
      );
    case "fields":
      return any(shape.fields.map(([, field]) => field));
    case "items":
      return any([...shape.before, ...(shape.rest ? [shape.rest] : []), ...shape.after]);
    case "or":
      return any(shape.alternatives);
    default:
      return false;
  }
}
