/** `Atomize`: a lattice's value as the least parts that merge to give it again. */
import { sameTerm } from "../../datalog/term.js";
import { implement, trait, type Call, type Library } from "../../rust/library.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { Iter } from "../../rust/runtime/iterator.js";
import type { Data, Value } from "../../rust/runtime/value.js";
import { read, type Cell } from "../../rust-lib/std/cell.js";
import { keyOf, valueOf } from "../../rust-lib/std/collections/keyed.js";
import { none, some } from "../../rust-lib/std/option.js";
import { itemsOf, singletonMap, singletonSet } from "./collections.js";
import { mapUnion } from "./map-union.js";
import { held } from "./optional.js";
import { contents } from "./reveal.js";
import { setUnion } from "./set-union.js";
import { unionFind } from "./union-find.js";
import { withBot } from "./with-bot.js";
import { withTop } from "./with-top.js";
import type { Struct } from "./lattice.js";

/** `split` gives what each atom holds, which `outer` then wraps. */
function atomize(
  self: string,
  atom: string,
  outer: Struct,
  split: (inside: Data, call: Call) => Value[],
) {
  return implement(`Atomize for ${self}`, {
    [`type Atom = ${atom}`]: null,
    atomize: (value: Data, call: Call) =>
      Iter.of(split(value, call).map((part) => outer.make(call.type(atom), part))),
  });
}

function innerAtoms(value: Value | undefined, call: Call): Value[] {
  return value === undefined ? [] : [...iterate(call.resolve("<V as Atomize>::atomize")(value))];
}

const members = (value: Data) => [...itemsOf(contents(value))];

export const atomsLibrary: Library = [
  trait("lattices::Atomize", {
    "type Atom": null,
    "atomize(self) -> Iter<Self::Atom>": null,
  }),
  atomize(
    "SetUnion<T> where T: IntoIterator<Item = I>",
    "SetUnion<SingletonSet<I>>",
    setUnion,
    (set, call) =>
      members(set).map((item) => singletonSet.make(call.type("SingletonSet<I>"), item)),
  ),
  atomize(
    "MapUnion<T> where T: IntoIterator<Item = (K, V)>, V: Atomize",
    "MapUnion<SingletonMap<K, V::Atom>>",
    mapUnion("current"),
    (map, call) => {
      const [type, clone] = [call.type("SingletonMap<K, V::Atom>"), call.cloner(call.type("K"))];
      return members(map).flatMap((entry) =>
        innerAtoms(valueOf(entry), call).map((it) =>
          singletonMap.make(type, clone(keyOf(entry)), it),
        ),
      );
    },
  ),
  atomize(
    "UnionFind<T> where T: IntoIterator<Item = (K, Cell<K>)>",
    "UnionFind<SingletonMap<K, Cell<K>>>",
    unionFind,
    (partition, call) =>
      members(partition)
        .filter((entry) => !sameTerm(keyOf(entry), read(valueOf(entry) as Cell)))
        .map((entry) =>
          singletonMap.make(call.type("SingletonMap<K, Cell<K>>"), keyOf(entry), valueOf(entry)),
        ),
  ),
  atomize("WithBot<V> where V: Atomize", "WithBot<V::Atom>", withBot("current"), (value, call) =>
    innerAtoms(held(value), call).map(some),
  ),
  atomize("WithTop<V> where V: Atomize", "WithTop<V::Atom>", withTop, (value, call) =>
    held(value) === undefined ? [none] : innerAtoms(held(value), call).map(some),
  ),
];
