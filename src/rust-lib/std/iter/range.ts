/** The range types of `std::ops`, and `Bound`. */
import { Compound } from "../../../datalog/term.js";
import {
  constructorOf,
  enumeration,
  implement,
  methods,
  structure,
  trait,
  type Library,
} from "../../../rust/library.js";
import { partialCompare } from "../../../rust/runtime/compare.js";
import { edgesOf, isRange, type Edge, type Edges } from "../../../rust/runtime/range.js";
import { Data, pointee, type Value } from "../../../rust/runtime/value.js";
import { iteratorImpls } from "./iterator.js";

const lacks = ["PartialOrd", "Ord", "Display"];
const lacksCopy = { lacks: [...lacks, "Copy"] };

const boundType = enumeration(
  "std::ops::Bound<T>",
  { Included: ["T"], Excluded: ["T"], Unbounded: [] },
  { lacks: [...lacks, "Default"] },
);
const inclusiveType = structure("std::ops::RangeInclusive<T>", { start: "T", end: "T" }, lacksCopy);

/** The ranges that have an end point, each with one generic argument. */
export const rangeNames = ["Range", "RangeInclusive", "RangeFrom", "RangeTo", "RangeToInclusive"];

/** The edges of any `RangeBounds`: a range, or a pair of `Bound`s. */
export function boundsOf(bounds: Value): Edges {
  if (isRange(bounds)) return edgesOf(bounds as Data);
  const [start, end] = ((bounds as Compound).args as Data[]).map(({ name, args }) =>
    name === "Unbounded" ? undefined : { at: pointee(args[0]), included: name === "Included" },
  );
  return { start, end };
}

function boundAt(edge: Edge | undefined): Data {
  if (!edge) return constructorOf(boundType, "Unbounded")();
  return constructorOf(boundType, edge.included ? "Included" : "Excluded")(edge.at);
}

function precedes(a: Value, b: Value, orEqual: boolean): boolean {
  return orEqual ? partialCompare(a, b) <= 0 : partialCompare(a, b) < 0;
}

function contains(bounds: Value, item: Value): boolean {
  const { start, end } = boundsOf(bounds);
  if (start && !precedes(start.at, item, start.included)) return false;
  return !end || precedes(item, end.at, end.included);
}

const isEmpty = { "is_empty(&self) -> bool": (range: Data) => !contains(range, range.args[0]) };

export const rangeLibrary: Library = [
  structure("std::ops::Range<T>", { start: "T", end: "T" }, lacksCopy),
  inclusiveType,
  structure("std::ops::RangeFrom<T>", { start: "T" }, lacksCopy),
  structure("std::ops::RangeTo<T>", { end: "T" }, { lacks }),
  structure("std::ops::RangeToInclusive<T>", { end: "T" }, { lacks }),
  structure("std::ops::RangeFull", [], { lacks }),
  boundType,
  trait("std::ops::RangeBounds<T>", {
    "start_bound(&self) -> Bound<&T>": (bounds: Value) => boundAt(boundsOf(bounds).start),
    "end_bound(&self) -> Bound<&T>": (bounds: Value) => boundAt(boundsOf(bounds).end),
    "contains(&self, &T) -> bool": contains,
  }),
  ...rangeNames.flatMap((name) => [
    implement(`RangeBounds<T> for ${name}<T>`),
    implement(`RangeBounds<T> for ${name}<&T>`),
    methods(`${name}<T>`, { "contains(&self, &U) -> bool where T: PartialOrd<U>": contains }),
  ]),
  implement("RangeBounds<T> for RangeFull"),
  implement("RangeBounds<T> for (Bound<T>, Bound<T>)"),
  implement("RangeBounds<T> for (Bound<&T>, Bound<&T>)"),
  implement("RangeBounds<String> for (Bound<&str>, Bound<&str>)"),
  ...["Range", "RangeInclusive", "RangeFrom"].flatMap((name) => iteratorImpls(`${name}<T>`, "T")),
  methods("Range<T>", isEmpty),
  methods("RangeInclusive<T>", {
    ...isEmpty,
    "new(T, T) -> Self": (start: Value, end: Value) => constructorOf(inclusiveType)(start, end),
    "start(&self) -> &T": (range: Data) => range.args[0],
    "end(&self) -> &T": (range: Data) => range.args[1],
    "into_inner(self) -> (T, T)": ({ args }: Data) => new Compound("", args.slice(0, 2)),
  }),
];
