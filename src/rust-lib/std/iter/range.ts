/** The range types of `std::ops`, and `Bound`. */
import { Compound } from "../../../datalog/term.js";
import {
  constructorOf,
  enumeration,
  implement,
  methods,
  structure,
  trait,
  type Call,
  type Library,
} from "../../../rust/library.js";
import { isOrdered } from "../../../rust/runtime/compare.js";
import {
  edgesOf,
  isExhausted,
  isRange,
  type Edge,
  type Edges,
} from "../../../rust/runtime/range.js";
import {
  Data,
  pointee,
  unsupported,
  type Callable,
  type Value,
} from "../../../rust/runtime/value.js";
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

function edgeAt(bound: Value): Edge | undefined {
  const { name, args } = bound as Data;
  return name === "Unbounded" ? undefined : { at: pointee(args[0]), included: name === "Included" };
}

/** One edge of any `RangeBounds`: a range, a pair of `Bound`s, or a type of the program's. */
function edgeOf(bounds: Value, side: "start" | "end"): Edge | undefined {
  if (isRange(bounds)) return edgesOf(bounds as Data)[side];
  if (!(bounds instanceof Data)) return edgeAt((bounds as Compound).args[side === "start" ? 0 : 1]);
  const own = bounds.own?.method("RangeBounds", `${side}_bound`);
  return own ? edgeAt(own(bounds)) : unsupported("using this value as a range");
}

export function boundsOf(bounds: Value): Edges {
  if (isRange(bounds)) return edgesOf(bounds as Data);
  return { start: edgeOf(bounds, "start"), end: edgeOf(bounds, "end") };
}

function boundAt(edge: Edge | undefined): Data {
  if (!edge) return constructorOf(boundType, "Unbounded")();
  return constructorOf(boundType, edge.included ? "Included" : "Excluded")(edge.at);
}

function precedes(a: Value, b: Value, orEqual: boolean): boolean {
  return isOrdered(a, orEqual ? "<=" : "<", b);
}

function contains(bounds: Value, item: Value): boolean {
  const start = edgeOf(bounds, "start");
  if (start && !precedes(start.at, item, start.included)) return false;
  const end = edgeOf(bounds, "end");
  return !end || precedes(item, end.at, end.included);
}

const isEmpty = {
  "is_empty(&self) -> bool": (range: Data) =>
    isExhausted(range) || !precedes(range.args[0], range.args[1], range.name === "RangeInclusive"),
};

function mapBound(bound: Data, change: Callable): Data {
  return new Data(
    bound.variant,
    bound.args.map((at) => change(at)),
  );
}

export const rangeLibrary: Library = [
  structure("std::ops::Range<T>", { start: "T", end: "T" }, lacksCopy),
  inclusiveType,
  structure("std::ops::RangeFrom<T>", { start: "T" }, lacksCopy),
  structure("std::ops::RangeTo<T>", { end: "T" }, { lacks }),
  structure("std::ops::RangeToInclusive<T>", { end: "T" }, { lacks }),
  structure("std::ops::RangeFull", [], { lacks }),
  boundType,
  methods("Bound<T>", {
    "as_ref(&self) -> Bound<&T>": (bound: Data) => bound,
    "map<U>(self, impl FnOnce(T) -> U) -> Bound<U>": mapBound,
  }),
  methods("Bound<&T>", {
    "cloned(self) -> Bound<T>": (bound: Data, call: Call) =>
      mapBound(bound, call.cloner(call.type("T"))),
  }),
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
