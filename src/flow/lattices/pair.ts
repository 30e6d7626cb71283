/** `Pair`: two lattices side by side. */
import { sameTerm } from "../../datalog/term.js";
import { implement, structure, type Call, type Library } from "../../rust/library.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import { fieldPlace, type Data, type Place } from "../../rust/runtime/value.js";
import {
  inner,
  isBot,
  isTop,
  lattice,
  productOrder,
  signsOf,
  type Inner,
  type Lattice,
  type Merge,
  type Order,
} from "./lattice.js";
import { pairMethods } from "./reveal.js";

/** What `Pair` and `DomPair` have in common. */
export const fieldwise: Omit<Order, "compare"> = {
  equal: (a, b) => a.args.every((field, i) => sameTerm(field, b.args[i])),
  isBot: ({ args }) => args.every(isBot),
  isTop: ({ args }) => args.every(isTop),
};

export const pair = lattice(
  structure("lattices::Pair<A, B>", { a: "A", b: "B" }, { lacks: ["Display", "Hash", "Ord"] }),
  {
    ...fieldwise,
    compare: (a, b) => productOrder(signsOf([0, 1], (i) => partialCompare(a.args[i], b.args[i]))),
  },
);

export function mergePairs(first: Inner, second: Inner): Merge {
  return (self, { args }) => {
    const changes = [first, second].map((side, i) => side.merge(fieldPlace(self, i), args[i]));
    return changes.includes(true);
  };
}

/** The tables of a lattice of two fields that merges as `mergeWith` says. */
export function twoFields(
  name: string,
  it: Lattice,
  mergeWith: (first: Inner, second: Inner) => Merge,
): Library {
  const [self, other] = [`${name}<A, B>`, `${name}<C, D>`];
  const each = (trait: string) => `where A: ${trait}<C>, B: ${trait}<D>`;
  const sides = (call: Call) => [inner(call, "A", "C"), inner(call, "B", "D")] as const;
  return [
    ...it.declare(self, other, each("PartialEq")),
    ...pairMethods(self, it),
    implement(`Merge<${other}> for ${self} ${each("Merge")}`, {
      merge: (place: Place<Data>, value: Data, call: Call) =>
        mergeWith(...sides(call))(place, value),
    }),
    implement(`LatticeFrom<${other}> for ${self} ${each("LatticeFrom")}`, {
      lattice_from: ({ args }: Data, call: Call) =>
        it.make(call.type("Self"), ...sides(call).map((side, i) => side.from(args[i]))),
    }),
  ];
}

export const pairLibrary = twoFields("Pair", pair, mergePairs);
