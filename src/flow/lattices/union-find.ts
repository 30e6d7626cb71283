/** `UnionFind`: partitions, held as a map from each item to a `Cell` of its parent. */
import { sameTerm } from "../../datalog/term.js";
import { alias, implement, methods, structure } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import { fieldPlace, unsupported } from "../../rust/runtime/value.js";
import type { Data, Place, Value } from "../../rust/runtime/value.js";
import { Cell, read } from "../../rust-lib/std/cell.js";
import { keyOf, MapValue, valueOf } from "../../rust-lib/std/collections/keyed.js";
import { collect, itemsOf, lookUp, membersOf } from "./collections.js";
import { lattice, productOrder, type Merge } from "./lattice.js";
import { max, min } from "./max-min.js";
import { contents, derivedDefault, shallowReveal, wrapperMethods } from "./reveal.js";

const parentIn = (entry: Value) => read(valueOf(entry) as Cell);

/** Points the whole path at its root, as the crate does, since `Debug` shows the parents. */
function find(partition: Data, item: Value): Value {
  const path: Cell[] = [];
  let root = item;
  for (;;) {
    const cell = lookUp(contents(partition), root) as Cell | undefined;
    if (!cell || sameTerm(read(cell), root)) break;
    if (path.includes(cell)) unsupported("a `UnionFind` whose parents lead into a loop");
    path.push(cell);
    if (sameTerm(read(cell), item)) break;
    root = read(cell);
  }
  for (const cell of path) cell.slot.set(root);
  return root;
}

function same(partition: Data, a: Value, b: Value): boolean {
  return sameTerm(a, b) || sameTerm(find(partition, a), find(partition, b));
}

function union(self: Place<Data>, a: Value, b: Value): boolean {
  const map = contents(self.get());
  if (!(map instanceof MapValue)) return unsupported("merging into this kind of map");
  const [root, child] = [find(self.get(), a), find(self.get(), b)];
  if (sameTerm(root, child)) return false;
  fieldPlace(self, 0).set(map.set(child, new Cell(root)));
  return true;
}

/** Whether `a` joins some two items that `b` keeps apart. */
function joinsMore(a: Data, b: Data): boolean {
  return [...itemsOf(contents(a))].some((entry) => !same(b, keyOf(entry), parentIn(entry)));
}

export const unionFind = lattice(
  structure("lattices::union_find::UnionFind<T>", ["T"], { lacks: ["Display", "Hash", "Ord"] }),
  {
    compare: (a, b) => productOrder([joinsMore(a, b) ? 1 : 0, joinsMore(b, a) ? -1 : 0]),
    equal: (a, b) => !joinsMore(a, b) && !joinsMore(b, a),
    isBot: (value) => membersOf(contents(value)).every((it) => sameTerm(keyOf(it), parentIn(it))),
    isTop: () => false,
  },
);

export const mergePartitions: Merge = (self, other) =>
  [...itemsOf(contents(other))].map((it) => union(self, keyOf(it), parentIn(it))).includes(true);

const aliases = {
  HashMap: "HashMap",
  BTreeMap: "BTreeMap",
  Vec: "VecMap",
  ArrayMap: "ArrayMap",
  SingletonMap: "SingletonMap",
  OptionMap: "OptionMap",
};

const [self, other] = ["UnionFind<T>", "UnionFind<O>"];
const parents = "IntoIterator<Item = (K, Cell<K>)>";
const alike = `where T: ${parents}, O: ${parents}`;

export const unionFindLibrary: Library = [
  ...unionFind.declare(self, other, alike),
  ...wrapperMethods(self, unionFind),
  ...derivedDefault(self, unionFind),
  ...shallowReveal(self),
  methods(`${self} where T: ${parents}`, {
    "union(&mut self, K, K) -> Min<bool>": (place: Place<Data>, a: Value, b: Value, call: Call) =>
      min.make(call.type("Min<bool>"), union(place, a, b)),
    "same(&self, K, K) -> Max<bool>": (value: Data, a: Value, b: Value, call: Call) =>
      max.make(call.type("Max<bool>"), same(value, a, b)),
  }),
  implement(`Merge<${other}> for ${self} ${alike}`, { merge: mergePartitions }),
  implement(`LatticeFrom<${other}> for ${self} ${alike}`, {
    lattice_from: (value: Data, call: Call) =>
      unionFind.make(call.type("Self"), collect(itemsOf(contents(value)), "(K, Cell<K>)", call)),
  }),
  ...Object.entries(aliases).map(([name, map]) =>
    alias(`lattices::union_find::UnionFind${name}<K>`, `UnionFind<${map}<K, Cell<K>>>`),
  ),
];
