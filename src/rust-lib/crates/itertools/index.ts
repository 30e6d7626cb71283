/** itertools 0.13, which dfir_rs re-exports. */
import {
  functions,
  implement,
  methods,
  opaque,
  trait,
  type Body,
  type Call,
  type Library,
  type Table,
} from "../../../rust/library.js";
import { tuple, type Compound } from "../../../datalog/term.js";
import type { Iter } from "../../../rust/runtime/iterator.js";
import {
  Slot,
  unsupported,
  type Data,
  type Sequence,
  type Value,
} from "../../../rust/runtime/value.js";
import { onItems } from "../../std/iter/arguments.js";
import { adapters, positionType } from "./adapters.js";
import {
  consumers,
  exactConsumers,
  foldWhileType,
  minMaxMethods,
  minMaxType,
} from "./consumers.js";
import { extended } from "../../std/iter/consumers.js";
import { eitherTypes } from "./either.js";
import { formatType } from "./format.js";
import { groupingMapLibrary, groupingMethods } from "./grouping.js";

/** These bodies do not follow the crate in when they drop the items that they hold or discard. */
function withoutDrops(table: Table): Table {
  const guarded =
    (name: string, body: Body): Body =>
    (items: Iter, ...rest: never[]) =>
      items.discard
        ? unsupported(`itertools' \`${name}\` on items that have something to drop`)
        : body(items as never, ...rest);
  const entries = Object.entries(table);
  return Object.fromEntries(
    entries.map(([key, body]) => [key, body && guarded(key.replace(/\W.*/, ""), body)]),
  );
}

const itertoolsMethods = {
  ...exactConsumers,
  ...withoutDrops({ ...consumers, ...groupingMethods, ...adapters }),
};

/** A function that is the method of the same name, on any iterable. */
const asMethod =
  (name: string, isBorrowed = false) =>
  (source: Value, ...rest: (Value | Call)[]) => {
    const call = rest[rest.length - 1] as Call;
    const items = call.resolve("<I as IntoIterator>::into_iter")(source);
    const method = call.resolve(`<I::IntoIter as Itertools>::${name}`);
    return method(isBorrowed ? new Slot(items) : items, ...(rest.slice(0, -1) as Value[]));
  };

/** Splits rows of this width into a tuple of collections. */
function multiUnzip(width: number) {
  const columns = Array.from({ length: width }, (_, i) => ({ item: `T${i}`, into: `C${i}` }));
  const listOf = (spell: (column: (typeof columns)[number]) => string) =>
    columns.map(spell).join(", ");
  const bounds = listOf(({ item, into }) => `${into}: Extend<${item}>`);
  return implement(
    `MultiUnzip<(${listOf((it) => it.item)})> for (${listOf((it) => it.into)}) where ${bounds}`,
    {
      from_rows({ items }: Sequence, call: Call) {
        const column = (i: number) => Array.from(items, (row) => (row as Compound).args[i]);
        return tuple(...columns.map(({ item, into }, i) => extended(into, item, column(i), call)));
      },
    },
  );
}

export const itertoolsLibrary: Library = [
  ...eitherTypes,
  ...groupingMapLibrary,
  formatType,
  positionType,
  minMaxType,
  minMaxMethods,
  foldWhileType,
  methods("FoldWhile<T>", {
    "into_inner(self) -> T": ({ args }: Data) => args[0],
    "is_done(&self) -> bool": ({ name }: Data) => name === "Done",
  }),
  opaque("itertools::ExactlyOneError", { lacks: ["Copy", "Default", "PartialEq"] }),
  // What `chunk_by` and `chunks` return. It is held as its iterator is.
  opaque("itertools::Groups<T>", { lacks: ["Copy", "Clone", "Debug", "Display"], drops: true }),
  implement("IntoIterator for &Groups<T>", {
    "type Item = T": null,
    "type IntoIter = Iter<T>": null,
    into_iter: (groups: Iter) => groups.byRef(),
  }),
  trait("itertools::traits::HomogeneousTuple", { "type Item": null }),
  ...["T,", "T, T", "T, T, T", "T, T, T, T", "T, T, T, T, T"].map((fields) =>
    implement(`HomogeneousTuple for (${fields})`, { "type Item = T": null }),
  ),
  trait("itertools::traits::MultiUnzip<R>", { "from_rows(Vec<R>) -> Self": null }),
  ...[2, 3, 4].map(multiUnzip),
  trait("itertools::Itertools: Iterator", onItems(itertoolsMethods as Record<string, Body>)),
  implement("Itertools for I where I: Iterator"),
  functions("itertools", {
    "equal(I, J) -> bool where I: IntoIterator, J: IntoIterator": (
      left: Value,
      right: Value,
      call: Call,
    ) =>
      call.resolve("<I::IntoIter as Iterator>::eq::<J>")(
        call.resolve("<I as IntoIterator>::into_iter")(left),
        right,
      ),
    "sorted(I) -> Iter<I::Item> where I: IntoIterator": asMethod("sorted"),
    "concat(I) -> I::Item where I: IntoIterator": asMethod("concat"),
    "join(I, &str) -> String where I: IntoIterator": asMethod("join", true),
    "zip_eq(I, J) -> Iter<(I::Item, J::Item)> where I: IntoIterator, J: IntoIterator":
      asMethod("zip_eq::<J>"),
    ...Object.fromEntries(
      ["interleave", "merge"].map((name) => [
        `${name}(I, J) -> Iter<I::Item> where I: IntoIterator, J: IntoIterator<Item = I::Item>`,
        asMethod(`${name}::<J>`),
      ]),
    ),
  }),
];
