/** `WithTop`: `None` lies above all of another lattice. */
import { implement, structure, type Call, type Library } from "../../rust/library.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import { some } from "../../rust-lib/std/option.js";
import { isBot, isTop, lattice, type Inner, type Merge } from "./lattice.js";
import { extended, held, heldPlace, hold, optionalMethods, sameOrBothMissing } from "./optional.js";

export const withTop = lattice(
  structure("lattices::WithTop<T>", ["Option<T>"], { lacks: ["Display", "Hash", "Ord"] }),
  {
    compare(left, right) {
      const [a, b] = [held(left), held(right)];
      if (a !== undefined && b !== undefined) return partialCompare(a, b);
      return Number(a === undefined) - Number(b === undefined);
    },
    equal: (a, b) => sameOrBothMissing(held(a), held(b)),
    isBot(value) {
      const inside = held(value);
      return inside !== undefined && isBot(inside);
    },
    isTop(value) {
      const inside = held(value);
      return inside === undefined || isTop(inside);
    },
  },
);

export function mergeWithTop(inside: Inner): Merge {
  return (self, other) => {
    if (held(self.get()) === undefined) return false;
    const added = held(other);
    return added === undefined ? hold(self, undefined) : inside.merge(heldPlace(self), added);
  };
}

export const withTopLibrary: Library = [
  ...extended("WithTop", withTop, mergeWithTop),
  ...optionalMethods("WithTop<T>", withTop),
  implement("Default for WithTop<T>", {
    default: (call: Call) => withTop.make(call.type("Self"), some(call.defaultOf(call.type("T")))),
  }),
];
