/** `WithBot`, which was `Bottom` in release 0.1: `None` lies below all of another lattice. */
import { implement, methods, structure, type Call, type Library } from "../../rust/library.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import type { Value } from "../../rust/runtime/value.js";
import { none, some } from "../../rust-lib/std/option.js";
import { isBot, isTop, lattice } from "./lattice.js";
import type { Inner, Lattice, Merge, Release } from "./lattice.js";
import { extended, held, heldPlace, hold, optionalMethods, sameOrBothMissing } from "./optional.js";

const nameIn = (release: Release) => (release === "0.1" ? "Bottom" : "WithBot");

/** The inner lattice's own bottom counts as `None`, except in release 0.1. */
function aboveBottom(value: Value, release: Release): Value | undefined {
  const inside = held(value);
  return inside !== undefined && release !== "0.1" && isBot(inside) ? undefined : inside;
}

export function withBot(release: Release): Lattice {
  const sides = (...values: Value[]) =>
    values.every((value) => held(value) !== undefined)
      ? values.map(held)
      : values.map((value) => aboveBottom(value, release));
  const lacks = ["Display", "Hash", "Ord"];
  return lattice(structure(`lattices::${nameIn(release)}<T>`, ["Option<T>"], { lacks }), {
    compare(left, right) {
      const [a, b] = sides(left, right);
      if (a !== undefined && b !== undefined) return partialCompare(a, b);
      return Number(a !== undefined) - Number(b !== undefined);
    },
    equal(left, right) {
      const [a, b] = sides(left, right);
      return sameOrBothMissing(a, b);
    },
    isBot: (value) => aboveBottom(value, release) === undefined,
    isTop(value) {
      const inside = held(value);
      return inside !== undefined && isTop(inside);
    },
  });
}

export function mergeWithBot(inside: Inner, release: Release): Merge {
  return (self, other) => {
    const isEmpty = held(self.get()) === undefined;
    const added = isEmpty ? aboveBottom(other, release) : held(other);
    if (added === undefined) return false;
    return isEmpty ? hold(self, inside.from(added)) : inside.merge(heldPlace(self), added);
  };
}

export function withBotLibrary(release: Release): Library {
  const it = withBot(release);
  const self = `${nameIn(release)}<T>`;
  const wrap = (value: Value, call: Call) => it.make(call.type("Self"), some(value));
  const bookMethods = methods(self, {
    "new(T) -> Self": wrap,
    "new_from(U) -> Self where U: Into<T>": (value: Value, call: Call) =>
      wrap(call.resolve("<U as Into<T>>::into")(value), call),
  });
  return [
    ...extended(nameIn(release), it, (inside) => mergeWithBot(inside, release)),
    ...(release === "0.1" ? [bookMethods] : optionalMethods(self, it)),
    implement(`Default for ${self}`, { default: (call: Call) => it.make(call.type("Self"), none) }),
  ];
}
