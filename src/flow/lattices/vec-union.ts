/** `VecUnion`: a lattice for each position. A longer one has more, even if the rest is bottom. */
import { sameTerm } from "../../datalog/term.js";
import { implement, structure, type Call, type Library } from "../../rust/library.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import { fieldPlace, itemPlace, Sequence } from "../../rust/runtime/value.js";
import type { Data, Place, Value } from "../../rust/runtime/value.js";
import { inner, lattice, productOrder, type Inner, type Merge } from "./lattice.js";
import { contents, deepReveal, wrapperMethods } from "./reveal.js";

const itemsIn = (union: Value) => (contents(union) as Sequence).items;

function* signs(left: Data, right: Data): Iterable<number> {
  const [a, b] = [itemsIn(left), itemsIn(right)];
  yield a.size - b.size;
  for (let i = 0; i < Math.min(a.size, b.size); i++)
    yield partialCompare(a.get(i) as Value, b.get(i) as Value);
}

export const vecUnion = lattice(
  structure(
    "lattices::VecUnion<T>",
    { vec: "Vec<T>" },
    { lacks: ["Copy", "Display", "Hash", "Ord"] },
  ),
  {
    compare: (a, b) => productOrder(signs(a, b)),
    equal: (a, b) => sameTerm(contents(a), contents(b)),
    isBot: (value) => itemsIn(value).size === 0,
    isTop: () => false,
  },
);

export function mergeVecs(items: Inner): Merge {
  return (self, other) => {
    const [vec, own, added] = [fieldPlace(self, 0), itemsIn(self.get()), itemsIn(other)];
    vec.set(new Sequence(own.concat(added.slice(own.size).map((item) => items.from(item)))));
    const changes = added.slice(0, own.size).map((item, i) => items.merge(itemPlace(vec, i), item));
    return added.size > own.size || changes.some((hasChanged) => hasChanged);
  };
}

const [self, other] = ["VecUnion<T>", "VecUnion<O>"];

export const vecUnionLibrary: Library = [
  ...vecUnion.declare(self, other, "where T: PartialEq<O>"),
  ...wrapperMethods(self, vecUnion, { wrapped: "Vec<T>" }),
  implement(`Default for ${self}`, {
    default: (call: Call) => vecUnion.make(call.type("Self"), new Sequence()),
  }),
  implement(`Merge<${other}> for ${self} where T: Merge<O>`, {
    merge: (place: Place<Data>, value: Data, call: Call) =>
      mergeVecs(inner(call, "T", "O"))(place, value),
  }),
  implement(`LatticeFrom<${other}> for ${self} where T: LatticeFrom<O>`, {
    lattice_from: (value: Data, call: Call) =>
      vecUnion.make(
        call.type("Self"),
        new Sequence(itemsIn(value).map(inner(call, "T", "O").from)),
      ),
  }),
  implement(`DeepReveal for ${self} where T: DeepReveal`, {
    "type Revealed = Vec<T::Revealed>": null,
    deep_reveal: (value: Data, call: Call) =>
      new Sequence(itemsIn(value).map((item) => deepReveal(item, "T", call))),
  }),
];
