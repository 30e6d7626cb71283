import { sameTerm } from "../../datalog/term.js";
import {
  constructorOf,
  enumeration,
  functions,
  methods,
  structure,
  trait,
  type Call,
  type Library,
  type Table,
} from "../../rust/library.js";
import {
  compare,
  isOrdered,
  isOrderedBy,
  partialCompare,
  signOf,
  type OrderOperator,
} from "../../rust/runtime/compare.js";
import { onPanic, thenDrop } from "../../rust/runtime/drop.js";
import { debugSpec, format } from "../../rust/runtime/formatter.js";
import {
  Char,
  differ,
  Native,
  panic,
  pointee,
  type Callable,
  type Data,
  type Value,
} from "../../rust/runtime/value.js";
import { areHeldAlike } from "../../rust/types/builtin.js";
import { discardEach, holding } from "./discard.js";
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

const equal = (a: Value, b: Value) => sameTerm(pointee(a), pointee(b));

/** Only an impl can compare unlike types. The program's own values know their methods. */
function needsImpl(a: Value, b: Value, call: Call): boolean {
  if (typeof a === "string" && typeof b === "string") return false;
  return pointee(a) instanceof Native || !areHeldAlike(call.type("Self"), call.type("R"));
}

function unequal(a: Value, b: Value, call: Call): boolean {
  if (!needsImpl(a, b, call)) return differ(pointee(a), pointee(b));
  return !call.resolve("<Self as PartialEq<R>>::eq")(a, b);
}

const comparison = (operator: OrderOperator) => (a: Value, b: Value, call: Call) => {
  if (!needsImpl(a, b, call)) return isOrdered(a, operator, b);
  const { args } = call.resolve("<Self as PartialOrd<R>>::partial_cmp")(a, b) as Data;
  return args.length > 0 && isOrderedBy(operator, signOf(args[0]));
};

/** Keeps one of two values of the type, and drops the other. */
function pick(a: Value, b: Value, takesSecond: () => boolean, type: string, call: Call): Value {
  const [kept, lost] = onPanic(takesSecond, () => discardEach([b, a], type, call))
    ? [b, a]
    : [a, b];
  call.dropper(call.type(type))?.(lost);
  return kept;
}

/** Of two equal values, the first is the minimum and the second the maximum. */
function extremes(name: "min" | "max"): Table {
  const takesSecond = (isLess: boolean) => isLess === (name === "min");
  return {
    [`${name}<T>(T, T) -> T where T: Ord`]: (a: Value, b: Value, call: Call) =>
      call.resolve(`<T as Ord>::${name}`)(a, b),
    [`${name}_by(T, T, impl FnOnce(&T, &T) -> Ordering) -> T`]: (
      a: Value,
      b: Value,
      by: Callable,
      call: Call,
    ) => pick(a, b, () => takesSecond(signOf(by(a, b)) > 0), "T", call),
    [`${name}_by_key(T, T, impl FnMut(&T) -> K) -> T`]: (
      a: Value,
      b: Value,
      key: Callable,
      call: Call,
    ) => pick(a, b, () => takesSecond(hasLesserKey(b, a, key, call)), "T", call),
  };
}

function hasLesserKey(a: Value, b: Value, key: Callable, call: Call): boolean {
  const first = key(a);
  const keys = [first, holding(first, "K", call, () => key(b))];
  return thenDrop(
    () => isOrdered(keys[0], "<", keys[1]),
    () => discardEach(keys.toReversed(), "K", call),
  );
}

/** Which of `high`, `low` and `value` is the result. */
function clamped(value: Value, low: Value, high: Value): number {
  if (!isOrdered(low, "<=", high)) {
    if (typeof low !== "bigint" && !(low instanceof Char)) panic("assertion failed: min <= max");
    panic(`min > max. min = ${format(low, debugSpec)}, max = ${format(high, debugSpec)}`);
  }
  return isOrdered(value, "<", low) ? 1 : isOrdered(value, ">", high) ? 0 : 2;
}

function clamp(value: Value, low: Value, high: Value, call: Call): Value {
  const rest = [high, low, value];
  const dropRest = () => discardEach(rest, "Self", call);
  const [kept] = rest.splice(
    onPanic(() => clamped(value, low, high), dropRest),
    1,
  );
  dropRest();
  return kept;
}

export const cmpLibrary: Library = [
  orderingType,
  structure("std::cmp::Reverse<T>", ["T"], { lacks: ["Display"] }),
  trait("std::cmp::PartialEq<R = Self>", {
    "eq(&self, &R) -> bool": equal,
    "ne(&self, &R) -> bool": unequal,
  }),
  trait("std::cmp::Eq: PartialEq"),
  trait("std::cmp::PartialOrd<R = Self>: PartialEq<R>", {
    "partial_cmp(&self, &R) -> Option<Ordering>": (a: Value, b: Value) =>
      partialOrdering(partialCompare(a, b)),
    "lt(&self, &R) -> bool": comparison("<"),
    "le(&self, &R) -> bool": comparison("<="),
    "gt(&self, &R) -> bool": comparison(">"),
    "ge(&self, &R) -> bool": comparison(">="),
  }),
  trait("std::cmp::Ord: Eq + PartialOrd", {
    "cmp(&self, &Self) -> Ordering": (a: Value, b: Value) => ordering(compare(a, b)),
    "min(self, Self) -> Self": (a: Value, b: Value, call: Call) =>
      pick(a, b, () => isOrdered(b, "<", a), "Self", call),
    "max(self, Self) -> Self": (a: Value, b: Value, call: Call) =>
      pick(a, b, () => !isOrdered(b, "<", a), "Self", call),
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
  functions("std::cmp", { ...extremes("min"), ...extremes("max") }),
];
