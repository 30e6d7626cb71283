/** `Conflict`: any one value, or `None` once two different ones have met. */
import { implement, structure, type Library } from "../../rust/library.js";
import type { Data } from "../../rust/runtime/value.js";
import { identity } from "../../rust-lib/std/mem.js";
import { lattice, type Merge } from "./lattice.js";
import { held, hold, optionalMethods, sameOrBothMissing } from "./optional.js";
import { contents } from "./reveal.js";

const equal = (a: Data, b: Data) => sameOrBothMissing(held(a), held(b));
const isTop = (value: Data) => held(value) === undefined;

export const conflict = lattice(
  structure("lattices::Conflict<T>", ["Option<T>"], {
    lacks: ["Default", "Display", "Hash", "Ord"],
  }),
  {
    compare: (a, b) => (equal(a, b) ? 0 : isTop(a) ? 1 : isTop(b) ? -1 : NaN),
    equal,
    isBot: () => false,
    isTop,
  },
);

export const mergeConflicts: Merge = (self, other) =>
  !isTop(self.get()) && !equal(self.get(), other) && hold(self, undefined);

const [self, other, alike] = ["Conflict<T>", "Conflict<O>", "where T: PartialEq<O>"];

export const conflictLibrary: Library = [
  ...conflict.declare(self, other, alike),
  ...optionalMethods(self, conflict),
  implement(`Merge<${other}> for ${self} ${alike}`, { merge: mergeConflicts }),
  implement(`LatticeFrom<${self}> for ${self}`, { lattice_from: identity }),
  implement(`DeepReveal for ${self}`, { "type Revealed = Option<T>": null, deep_reveal: contents }),
];
