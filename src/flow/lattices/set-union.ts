/** `SetUnion`: sets, ordered by inclusion. */
import { alias, implement, structure, type Call, type Library } from "../../rust/library.js";
import {
  fieldPlace,
  Sequence,
  unsupported,
  type Data,
  type Value,
} from "../../rust/runtime/value.js";
import { SetValue } from "../../rust-lib/std/collections/keyed.js";
import { collect, contains, itemsOf, membersOf } from "./collections.js";
import { lattice, type Merge, type Order, type Release } from "./lattice.js";
import { contents, derivedDefault, shallowReveal, wrapperMethods } from "./reveal.js";

export function includes(set: Value, subset: Value): boolean {
  return membersOf(subset).every((item) => contains(set, item));
}

/** As in the crate, the lengths say which way to look. An array or a `Vec` counts its repeats. */
function compare(a: Data, b: Data): number {
  const [left, right] = [contents(a), contents(b)];
  const sign = Math.sign(membersOf(left).length - membersOf(right).length);
  return (sign > 0 ? includes(left, right) : includes(right, left)) ? sign : NaN;
}

export const setOrder: Order = {
  compare,
  equal: (a, b) => compare(a, b) === 0,
  isBot: (value) => membersOf(contents(value)).length === 0,
  isTop: () => false,
};

export const setUnion = lattice(
  structure("lattices::set_union::SetUnion<T>", ["T"], { lacks: ["Display", "Hash", "Ord"] }),
  setOrder,
);

/** A `Vec` is extended as any `Vec` is, repeats and all. */
export const mergeSets: Merge = (self, other) => {
  const [set, added] = [contents(self.get()), contents(other)];
  if (set instanceof Sequence) {
    const items = set.items.concat(itemsOf(added));
    fieldPlace(self, 0).set(new Sequence(items));
    return items.size > set.items.size;
  }
  if (!(set instanceof SetValue)) return unsupported("merging into this kind of set");
  const union = membersOf(added).reduce((grown: SetValue, item) => grown.add(item), set);
  fieldPlace(self, 0).set(union);
  return union.size > set.size;
};

const aliases = {
  HashSet: "HashSet<I>",
  BTreeSet: "BTreeSet<I>",
  Vec: "Vec<I>",
  Array: "ArraySet<I>",
  SingletonSet: "SingletonSet<I>",
};

export function setUnionLibrary(release: Release): Library {
  const [self, other] = ["SetUnion<T>", "SetUnion<O>"];
  const alike = "where T: IntoIterator<Item = I>, O: IntoIterator<Item = I>";
  const optional = release === "0.1" ? { Option: "Option<I>" } : { OptionSet: "OptionSet<I>" };
  return [
    ...setUnion.declare(self, other, alike),
    ...wrapperMethods(self, setUnion),
    ...derivedDefault(self, setUnion),
    ...shallowReveal(self),
    implement(`Merge<${other}> for ${self} ${alike}`, { merge: mergeSets }),
    implement(`LatticeFrom<${other}> for ${self} ${alike}`, {
      lattice_from: (value: Data, call: Call) =>
        setUnion.make(call.type("Self"), collect(itemsOf(contents(value)), "I", call)),
    }),
    ...Object.entries({ ...aliases, ...optional }).map(([name, set]) =>
      alias(`lattices::set_union::SetUnion${name}<I>`, `SetUnion<${set}>`),
    ),
  ];
}
