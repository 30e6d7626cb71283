/** Generalized hash tries: sets of rows, with a level of hash maps for each column of the key. */
import { sameTerm, tuple, type Compound } from "../../datalog/term.js";
import {
  constructorOf,
  implement,
  methods,
  opaque,
  reexport,
  structure,
  trait,
} from "../../rust/library.js";
import type { Call, Library, Table } from "../../rust/library.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { fieldPlace, unit, unsupported, withFields } from "../../rust/runtime/value.js";
import type { Data, Place, Value } from "../../rust/runtime/value.js";
import { argsOf, type Type } from "../../rust/types/type.js";
import { keyOf, MapValue, valueOf, type SetValue } from "../../rust-lib/std/collections/keyed.js";
import { Iter } from "../../rust/runtime/iterator.js";
import { membersOf } from "./collections.js";
import { lattice, type Order } from "./lattice.js";
import { phantom } from "./phantom.js";
import { contents } from "./reveal.js";

/** A row is a variadic: `(a, (b, ()))`. */
function columnsOf(row: Value): Value[] {
  const { args } = row as Compound;
  return args.length === 0 ? [] : [args[0], ...columnsOf(args[1])];
}

const rowOf = (columns: readonly Value[]) =>
  columns.reduceRight<Value>((rest, first) => tuple(first, rest), unit);

const widthOf = (row: Type): number => (argsOf(row).length === 0 ? 0 : 1 + widthOf(argsOf(row)[1]));

const isLeaf = (node: Type) => argsOf(node).length === 3;

/** How many of a row's last columns a node of this type tells apart. */
const suffixOf = (node: Type): number =>
  isLeaf(node) ? widthOf(argsOf(node)[1]) : 1 + suffixOf(argsOf(node)[1]);

const heightOf = (node: Type): number => (isLeaf(node) ? 0 : 1 + heightOf(argsOf(node)[1]));

function rowsOf(node: Value, draw: (collection: Value) => Iter): Value[] {
  const held = contents(node as Data);
  const items = [...draw(held)];
  return held instanceof MapValue ? items.flatMap((entry) => rowsOf(valueOf(entry), draw)) : items;
}

/** For where the order cannot show. */
const allRows = (node: Value) => rowsOf(node, (collection) => Iter.of(membersOf(collection)));

const holding = (node: Data, held: Value) =>
  withFields(node, [held, ...node.args.slice(1)]) as Data;

function inserted(node: Data, type: Type, row: Value, call: Call): Data {
  if (isLeaf(type)) return holding(node, (contents(node) as SetValue).add(row));
  const [children, below] = [contents(node) as MapValue, argsOf(type)[1]];
  const key = columnsOf(row).at(-suffixOf(type)) as Value;
  const child = (children.get(key) ?? call.defaultOf(below)) as Data;
  return holding(node, children.set(key, inserted(child, below, row, call)));
}

function filled(rows: Iterable<Value>, type: Type, call: Call): Data {
  const empty = call.defaultOf(type) as Data;
  return [...rows].reduce<Data>((node, row) => inserted(node, type, row, call), empty);
}

function united(node: Data, other: Data): Data {
  const [held, added] = [contents(node), membersOf(contents(other))];
  if (!(held instanceof MapValue)) {
    return holding(
      node,
      added.reduce((rows: SetValue, row) => rows.add(row), held as SetValue),
    );
  }
  const adopt = (children: MapValue, entry: Value) => {
    const [own, child] = [children.get(keyOf(entry)) as Data | undefined, valueOf(entry) as Data];
    return children.set(keyOf(entry), own ? united(own, child) : child);
  };
  return holding(node, added.reduce(adopt, held));
}

function merge(self: Place<Data>, other: Data): boolean {
  const before = self.get();
  self.set(united(before, other));
  return !order.equal(before, self.get());
}

const order: Order = {
  compare: () => unsupported("ordering hash tries"),
  equal: (a, b) => sameTerm(contents(a), contents(b)),
  isBot: (node) => allRows(node).length === 0,
  isTop: () => false,
};

const lacks = ["Copy", "Display", "Hash", "Ord"];
const inner = lattice(
  structure("lattices::ght::GhtInner<H, N>", { children: "HashMap<H, N>" }, { lacks }),
  order,
);
const leaf = lattice(
  structure(
    "lattices::ght::GhtLeaf<S, V, C>",
    { elements: "HashSet<S>", forced: "bool", _suffix_schema: "PhantomData<V>" },
    { lacks },
  ),
  order,
);

const fromRows = (rows: Value, call: Call) => filled(iterate(rows), call.type("Self"), call);

const nodeMethods: Table = {
  "new_from<I>(I) -> Self where I: IntoIterator<Item = Self::Schema>": fromRows,
  "merge_node(&mut self, Self) -> bool": merge,
  "height(&self) -> usize": (_: Data, call: Call) => BigInt(heightOf(call.type("Self"))),
  "insert(&mut self, Self::Schema) -> bool": (self: Place<Data>, row: Value, call: Call) => {
    self.set(inserted(self.get(), call.type("Self"), row, call));
    return true;
  },
  "contains(&self, <Self::Schema as VariadicExt>::AsRefVar) -> bool": (self: Data, row: Value) =>
    allRows(self).some((it) => sameTerm(it, row)),
  "recursive_iter(&self) -> Iter<<Self::Schema as VariadicExt>::AsRefVar>": (self: Data) =>
    Iter.of(rowsOf(self, iterate)),
};

const nodes: Library = [
  opaque("variadics::variadic_collections::VariadicHashSet<S>"),
  reexport(
    "variadics::variadic_collections::VariadicHashSetStd",
    "variadics::variadic_collections::VariadicHashSet",
  ),
  trait("lattices::ght::GeneralizedHashTrieNode", { "type Schema": null, ...nodeMethods }),
  ...inner.declare("GhtInner<H, N>", "GhtInner<H, N>"),
  ...leaf.declare("GhtLeaf<S, V, C>", "GhtLeaf<S, V, C>"),
  implement("GeneralizedHashTrieNode for GhtInner<H, N> where N: GeneralizedHashTrieNode", {
    "type Schema = <N as GeneralizedHashTrieNode>::Schema": null,
  }),
  implement("GeneralizedHashTrieNode for GhtLeaf<S, V, C>", { "type Schema = S": null }),
  implement("Default for GhtInner<H, N>", {
    default: (call: Call) =>
      inner.make(call.type("Self"), call.defaultOf(call.type("HashMap<H, N>"))),
  }),
  implement("Default for GhtLeaf<S, V, C>", {
    default: (call: Call) =>
      leaf.make(
        call.type("Self"),
        call.defaultOf(call.type("HashSet<S>")),
        false,
        phantom("V", call),
      ),
  }),
  ...["GhtInner<H, N>", "GhtLeaf<S, V, C>"].flatMap((self) => [
    implement(`Merge<${self}> for ${self}`, { merge }),
    implement(`FromIterator<R> for ${self} where ${self}: GeneralizedHashTrieNode<Schema = R>`, {
      from_iter: fromRows,
    }),
  ]),
];

const cloneRow = (row: Value, call: Call) => call.cloner(call.type("Self"))(row);

const variadics: Library = [
  trait("variadics::VariadicExt", {
    "type AsRefVar": null,
    "as_ref_var(&self) -> Self::AsRefVar": (row: Value) => row,
  }),
  implement("VariadicExt for ()", { "type AsRefVar = ()": null }),
  implement("VariadicExt for (A, R) where R: VariadicExt", {
    "type AsRefVar = (&A, <R as VariadicExt>::AsRefVar)": null,
  }),
  trait("variadics::CloneVariadic: VariadicExt", {
    "clone_ref_var(<Self as VariadicExt>::AsRefVar) -> Self": cloneRow,
  }),
  implement("CloneVariadic for T where T: VariadicExt"),
  // What the crate spells `var_type!(...A, ...B)`.
  trait("variadics::private::FollowedBy<B>", { "type Columns": null }),
  implement("FollowedBy<B> for ()", { "type Columns = B": null }),
  implement("FollowedBy<B> for (A, R) where R: FollowedBy<B>", {
    "type Columns = (A, <R as FollowedBy<B>>::Columns)": null,
  }),
];

const bare = { lacks: ["Clone", "Copy", "Debug", "Display"] };
const ofRoots = structure("lattices::ght::lattice::GhtBimorphism<F>", ["F"], bare);
const ofKeys = structure("lattices::ght::lattice::GhtNodeKeyedBimorphism<F>", ["F"], bare);
const ofLeaves = structure("lattices::ght::lattice::GhtValTypeProductBimorphism<O>", [], bare);

const below = (call: Call) => call.resolve("<F as LatticeBimorphism<&A, &B>>::call");

/** A key that both sides have is kept, even if no row is left under it. */
function joinKeys(self: Place, left: Data, right: Data, call: Call): Value {
  const joined = call.defaultOf(call.type("GhtInner<H, O>")) as Data;
  const match = (children: MapValue, entry: Value) => {
    const own = (contents(left) as MapValue).get(keyOf(entry));
    if (own === undefined) return children;
    return children.set(keyOf(entry), below(call)(fieldPlace(self, 0), own, valueOf(entry)));
  };
  return holding(joined, membersOf(contents(right)).reduce(match, contents(joined) as MapValue));
}

/** Each row of the left, with the values of each row of the right after it. */
function joinLeaves(_: Place, left: Data, right: Data, call: Call): Value {
  const width = widthOf(call.type("W"));
  const values = allRows(right).map((row) => (width > 0 ? columnsOf(row).slice(-width) : []));
  const rows = allRows(left).flatMap((row) =>
    values.map((it) => rowOf([...columnsOf(row), ...it])),
  );
  return filled(rows, call.type("O"), call);
}

const joinOf = "type DeepJoinLatticeBimorphism";
const followed = (first: string) => `<${first} as FollowedBy<W>>::Columns`;

const joins: Library = [
  ofRoots,
  ofKeys,
  ofLeaves,
  ...[ofRoots, ofKeys].flatMap((type) => {
    const [self, make] = [type.head.replace(/.*::/, ""), constructorOf(type)];
    return [
      methods(self, { "new(F) -> Self": (f: Value) => make(f) }),
      implement(`Default for ${self}`, {
        default: (call: Call) => make(call.defaultOf(call.type("F"))),
      }),
    ];
  }),
  implement("Default for GhtValTypeProductBimorphism<O>", {
    default: () => constructorOf(ofLeaves)(),
  }),
  implement(
    "LatticeBimorphism<A, B> for GhtBimorphism<F> where F: LatticeBimorphism<&A, &B, Output = O>",
    {
      "type Output = O": null,
      call: (self: Place, a: Value, b: Value, call: Call) => below(call)(fieldPlace(self, 0), a, b),
    },
  ),
  implement(
    "LatticeBimorphism<&GhtInner<H, A>, &GhtInner<H, B>> for GhtNodeKeyedBimorphism<F> " +
      "where F: LatticeBimorphism<&A, &B, Output = O>",
    { "type Output = GhtInner<H, O>": null, call: joinKeys },
  ),
  implement("LatticeBimorphism<&A, &GhtLeaf<S, W, C>> for GhtValTypeProductBimorphism<O>", {
    "type Output = O": null,
    call: joinLeaves,
  }),
  trait("lattices::ght::lattice::DeepJoinLatticeBimorphism<C>", { [joinOf]: null }),
  implement(
    "DeepJoinLatticeBimorphism<C> for (GhtInner<H, A>, GhtInner<H, B>) " +
      "where (A, B): DeepJoinLatticeBimorphism<C, DeepJoinLatticeBimorphism = F>",
    { [`${joinOf} = GhtNodeKeyedBimorphism<F>`]: null },
  ),
  implement("DeepJoinLatticeBimorphism<C> for (GhtLeaf<S, V, C1>, GhtLeaf<T, W, C2>)", {
    [`${joinOf} = GhtValTypeProductBimorphism<GhtLeaf<${followed("S")}, ${followed("V")}, C>>`]:
      null,
  }),
];

export const hashTrieLibrary: Library = [...variadics, ...nodes, ...joins];
