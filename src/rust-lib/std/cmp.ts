import { sameTerm } from "../../datalog/term.js";
import {
  constructorOf,
  enumeration,
  functions,
  methods,
  structure,
  trait,
  type Library,
} from "../../rust/library.js";
import { compare, partialCompare, signOf } from "../../rust/runtime/compare.js";
import { debugSpec, format } from "../../rust/runtime/formatter.js";
import {
  Char,
  panic,
  pointee,
  type Callable,
  type Data,
  type Value,
} from "../../rust/runtime/value.js";
import { none, some } from "./option.js";

const orderingType = enumeration(
  "std::cmp::Ordering",
  { Less: [], Equal: [], Greater: [] },
  { first: -1, lacks: ["Display", "Default"] },
);
const orderings = orderingType.variants.map(({ name }) => constructorOf(orderingType, name)());

/** The `Ordering` for a number below, at or above zero. */
export function ordering(n: number): Data {
  return orderings[Math.sign(n) + 1];
}

/** The `Option<Ordering>` for such a number or `NaN`. */
export function partialOrdering(n: number): Data {
  return Number.isNaN(n) ? none : some(ordering(n));
}

const less = (a: Value, b: Value) => partialCompare(a, b) < 0;
const equal = (a: Value, b: Value) => sameTerm(pointee(a), pointee(b));

/** Of two equal values, the first is the minimum and the second the maximum. */
const min = (a: Value, b: Value) => (less(b, a) ? b : a);
const max = (a: Value, b: Value) => (less(b, a) ? a : b);

function clamp(value: Value, low: Value, high: Value): Value {
  if (less(high, low)) {
    if (typeof low !== "bigint" && !(low instanceof Char)) panic("assertion failed: min <= max");
    panic(`min > max. min = ${format(low, debugSpec)}, max = ${format(high, debugSpec)}`);
  }
  return less(value, low) ? low : less(high, value) ? high : value;
}

export const cmpLibrary: Library = [
  orderingType,
  structure("std::cmp::Reverse<T>", ["T"], { lacks: ["Display"] }),
  trait("std::cmp::PartialEq<R = Self>", {
    "eq(&self, &R) -> bool": equal,
    "ne(&self, &R) -> bool": (a: Value, b: Value) => !equal(a, b),
  }),
  trait("std::cmp::Eq: PartialEq"),
  trait("std::cmp::PartialOrd<R = Self>: PartialEq<R>", {
    "partial_cmp(&self, &R) -> Option<Ordering>": (a: Value, b: Value) =>
      partialOrdering(partialCompare(a, b)),
    "lt(&self, &R) -> bool": less,
    "le(&self, &R) -> bool": (a: Value, b: Value) => partialCompare(a, b) <= 0,
    "gt(&self, &R) -> bool": (a: Value, b: Value) => partialCompare(a, b) > 0,
    "ge(&self, &R) -> bool": (a: Value, b: Value) => partialCompare(a, b) >= 0,
  }),
  trait("std::cmp::Ord: Eq + PartialOrd", {
    "cmp(&self, &Self) -> Ordering": (a: Value, b: Value) => ordering(compare(a, b)),
    "min(self, Self) -> Self": min,
    "max(self, Self) -> Self": max,
    "clamp(self, Self, Self) -> Self": clamp,
  }),
  methods("Ordering", {
    "is_eq(self) -> bool": (order: Data) => signOf(order) === 0,
    "is_ne(self) -> bool": (order: Data) => signOf(order) !== 0,
    "is_lt(self) -> bool": (order: Data) => signOf(order) < 0,
    "is_le(self) -> bool": (order: Data) => signOf(order) <= 0,
    "is_gt(self) -> bool": (order: Data) => signOf(order) > 0,
    "is_ge(self) -> bool": (order: Data) => signOf(order) >= 0,
    "reverse(self) -> Ordering": (order: Data) => ordering(-signOf(order)),
    "then(self, Ordering) -> Ordering": (order: Data, next: Data) => (signOf(order) ? order : next),
    "then_with(self, impl FnOnce() -> Ordering) -> Ordering": (order: Data, next: Callable) =>
      signOf(order) ? order : next(),
  }),
  functions("std::cmp", {
    "min<T>(T, T) -> T where T: Ord": min,
    "max<T>(T, T) -> T where T: Ord": max,
    "min_by(T, T, impl FnOnce(&T, &T) -> Ordering) -> T": (a: Value, b: Value, by: Callable) =>
      signOf(by(a, b)) <= 0 ? a : b,
    "max_by(T, T, impl FnOnce(&T, &T) -> Ordering) -> T": (a: Value, b: Value, by: Callable) =>
      signOf(by(a, b)) <= 0 ? b : a,
    "min_by_key(T, T, impl FnMut(&T) -> K) -> T": (a: Value, b: Value, key: Callable) =>
      less(key(b), key(a)) ? b : a,
    "max_by_key(T, T, impl FnMut(&T) -> K) -> T": (a: Value, b: Value, key: Callable) =>
      less(key(b), key(a)) ? a : b,
  }),
];
