/** Matches a pattern along one path, and binds its variables. */
import type { Node, Shape } from "../../../rust/ir/tree.js";
import type { Relation } from "../form.js";
import { isOption, tagOf, unfit } from "./layouts.js";
import { hasLength } from "./library.js";
import { constant, formulaOf, opened, operation, partOf, placeOfPart } from "./symbols.js";
import { pointedAt, variable, type Reference, type Symbolic } from "./symbols.js";
import { symbolOf, type Walk } from "./walk.js";

export function matches(shape: Shape, place: Reference, walk: Walk): boolean {
  const compares = (relation: Relation, other?: Node) =>
    !other || walk.decide(operation(relation, place, symbolOf(other, walk)));
  switch (shape.kind) {
    case "any":
      return true;
    case "bind": {
      const { binding, byPlace, inner } = shape;
      walk.layouts.learn(binding.type);
      walk.variables.set(binding, variable(byPlace ? place : opened(place.get(), binding.type)));
      return matches(inner, place, walk);
    }
    case "equal":
      return compares("eq", shape.value);
    case "range":
      return compares("ge", shape.start) && compares(shape.inclusive ? "le" : "lt", shape.end);
    case "deref":
      return matches(shape.inner, pointedAt(place.get()), walk);
    case "fields":
      return matchesFields(shape, place, walk);
    case "items":
      if (shape.rest) return unfit("a pattern with `..`");
      if (!walk.decide(hasLength(place, shape.before.length))) return false;
      return shape.before.every((item, i) => matches(item, placeOfPart(place, i), walk));
    case "or":
      return shape.alternatives.some((alternative) => matches(alternative, place, walk));
  }
}

function matchesFields(shape: Shape & { kind: "fields" }, place: Reference, walk: Walk): boolean {
  const variant =
    shape.variant === undefined ? undefined : walk.layouts.variantNamed(shape.variant);
  const tag = variant ? tagOf(variant) : [];
  if (tag.length > 0 && !walk.decide(hasTag(place, tag[0]))) return false;
  const length = variant && isOption(variant.data) ? variant.fieldTypes().length : undefined;
  if (length !== undefined && walk.decide(hasLength(place, 1)) !== (length === 1)) return false;
  return shape.fields.every(([i, it]) => matches(it, placeOfPart(place, tag.length + i), walk));
}

function hasTag(value: Symbolic, tag: number): Symbolic {
  const first = formulaOf(partOf(value, 0));
  return first[0] === "const" ? constant(first[1] === tag) : operation("eq", first, constant(tag));
}
