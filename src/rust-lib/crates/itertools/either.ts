/** `Either` and `EitherOrBoth`. */
import { tuple } from "../../../datalog/term.js";
import {
  constructorOf,
  enumeration,
  implement,
  methods,
  type Call,
  type Library,
  type Table,
} from "../../../rust/library.js";
import { debugSpec, format } from "../../../rust/runtime/formatter.js";
import { itemOf } from "../../../rust/runtime/iterator.js";
import {
  fieldPlace,
  panic,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { iteratorImpls } from "../../std/iter/iterator.js";
import { none, option, some } from "../../std/option.js";
import { err, ok } from "../../std/result.js";

type Side = Value | undefined;

const plainEither = enumeration(
  "itertools::Either<L, R>",
  { Left: ["L"], Right: ["R"] },
  { lacks: ["Default"] },
);
const either = {
  ...plainEither,
  variants: plainEither.variants.map((it) => ({ ...it, wraps: true })),
};

const eitherOrBoth = enumeration(
  "itertools::EitherOrBoth<L, R = L>",
  { Both: ["L", "R"], Left: ["L"], Right: ["R"] },
  { lacks: ["Copy", "Default", "Display", "Ord", "PartialOrd"] },
);

function sidesOf({ name, args }: Data): [Side, Side] {
  return name === "Right" ? [undefined, args[0]] : [args[0], args.at(1)];
}

function maker(type: typeof eitherOrBoth) {
  return (left: Side, right: Side): Data => {
    const name = right === undefined ? "Left" : left === undefined ? "Right" : "Both";
    return constructorOf(type, name)(...[left, right].filter((side) => side !== undefined));
  };
}
const eitherOf = maker(either);
export const eitherOrBothOf = maker(eitherOrBoth);

const applied = (side: Side, change: Callable) => (side === undefined ? side : change(side));

function discard(side: Side, type: string, call: Call): void {
  if (side !== undefined) call.dropper(call.type(type))?.(side);
}

/** The methods that the two types have in common. */
function shared(type: string, make: typeof eitherOf, mapBoth: string): Table {
  return {
    [`as_ref(&self) -> ${type}<&L, &R>`]: (self: Data) => self,
    [`as_mut(&mut self) -> ${type}<&mut L, &mut R>`]: (self: Place<Data>) =>
      make(...placesOf(self)),
    [`flip(self) -> ${type}<R, L>`]: (self: Data) => make(sidesOf(self)[1], sidesOf(self)[0]),
    [`${mapBoth}(self, impl FnOnce(L) -> M, impl FnOnce(R) -> N) -> ${type}<M, N>`]: (
      self: Data,
      f: Callable,
      g: Callable,
    ) => make(applied(sidesOf(self)[0], f), applied(sidesOf(self)[1], g)),
    ...bothWays(({ name, own, other, sides, index, changed }) => ({
      [`is_${name}(&self) -> bool`]: (self: Data) => self.name.toLowerCase() === name,
      [`${name}(self) -> Option<${own}>`]: (self: Data, call: Call) => {
        discard(sides(self)[1], other, call);
        return option(sides(self)[0]);
      },
      [`map_${name}(self, impl FnOnce(${own}) -> M) -> ${type}${changed}`]: (
        self: Data,
        f: Callable,
      ) => {
        const [left, right] = sidesOf(self).map((side, i) =>
          i === index ? applied(side, f) : side,
        );
        return make(left, right);
      },
      [`${name}_and_then(self, impl FnOnce(${own}) -> ${type}${changed}) -> ${type}${changed}`]: (
        self: Data,
        f: Callable,
        call: Call,
      ) => {
        const result = applied(sides(self)[0], f);
        if (result !== undefined) discard(sides(self)[1], other, call);
        return result ?? self;
      },
    })),
  };
}

function placesOf(self: Place<Data>): [Side, Side] {
  const [left, right] = sidesOf(self.get());
  const last = fieldPlace(self, self.get().args.length - 1);
  return [left === undefined ? left : fieldPlace(self, 0), right === undefined ? right : last];
}

/** One side's view of a value. `sides` gives this side first. */
interface View {
  readonly name: string;
  readonly index: number;
  readonly own: string;
  readonly other: string;
  /** The generic arguments, with `M` for this side's. */
  readonly changed: string;
  readonly sides: (self: Data) => Side[];
}

function bothWays(table: (view: View) => Table): Table {
  const flipped = (self: Data) => sidesOf(self).reverse();
  return {
    ...table({ name: "left", index: 0, own: "L", other: "R", changed: "<M, R>", sides: sidesOf }),
    ...table({ name: "right", index: 1, own: "R", other: "L", changed: "<L, M>", sides: flipped }),
  };
}

/** This side if there is one, and otherwise the fallback. */
function sideOr(side: Side, fallback: Value, type: string, call: Call): Value {
  if (side !== undefined) discard(fallback, type, call);
  return side ?? fallback;
}

const debugged = (value: Value, call: Call) => format(value, debugSpec, call.run.limits);

const eitherMethods = methods("itertools::Either<L, R>", {
  ...shared("itertools::Either", eitherOf, "map_either"),
  "either(self, impl FnOnce(L) -> T, impl FnOnce(R) -> T) -> T": (
    self: Data,
    f: Callable,
    g: Callable,
  ) => (self.name === "Left" ? f : g)(self.args[0]),
  "either_with(self, C, impl FnOnce(C, L) -> T, impl FnOnce(C, R) -> T) -> T": (
    self: Data,
    context: Value,
    f: Callable,
    g: Callable,
  ) => (self.name === "Left" ? f : g)(context, self.args[0]),
  "map_either_with(self, C, impl FnOnce(C, L) -> M, impl FnOnce(C, R) -> N) -> itertools::Either<M, N>":
    (self: Data, context: Value, f: Callable, g: Callable) =>
      holding(self, (self.name === "Left" ? f : g)(context, self.args[0])),
  "either_into<T>(self) -> T where L: Into<T>, R: Into<T>": (self: Data, call: Call) =>
    call.resolve(`<${self.name[0]} as Into<T>>::into`)(self.args[0]),
  "into_iter(self) -> itertools::Either<L::IntoIter, R::IntoIter> where L: IntoIterator, R: IntoIterator<Item = L::Item>":
    (self: Data, call: Call) =>
      holding(self, call.resolve(`<${self.name[0]} as IntoIterator>::into_iter`)(self.args[0])),
  ...bothWays(({ name, own, other, sides, index }) => ({
    [`${name}_or(self, ${own}) -> ${own}`]: (self: Data, fallback: Value, call: Call) => {
      discard(sides(self)[1], other, call);
      return sideOr(sides(self)[0], fallback, own, call);
    },
    [`${name}_or_default(self) -> ${own}`]: (self: Data, call: Call) => {
      const result = sides(self)[0] ?? call.defaultOf(call.type(own));
      discard(sides(self)[1], other, call);
      return result;
    },
    [`${name}_or_else(self, impl FnOnce(${other}) -> ${own}) -> ${own}`]: (
      self: Data,
      f: Callable,
    ) => sides(self)[0] ?? f(self.args[0]),
    [`unwrap_${name}(self) -> ${own}`]: (self: Data, call: Call) =>
      sides(self)[0] ??
      panic(
        `called \`Either::unwrap_${name}()\` on a \`${index ? "Left" : "Right"}\` value: ${debugged(self.args[0], call)}`,
      ),
    [`expect_${name}(self, &str) -> ${own}`]: (self: Data, message: string, call: Call) =>
      sides(self)[0] ?? panic(`${message}: ${debugged(self.args[0], call)}`),
  })),
});

/** The same variant of `Either`, around another value. */
const holding = (self: Data, inner: Value) => constructorOf(either, self.name)(inner);

const inner = (self: Data) => self.args[0] as Data;

const eitherLibrary: Library = [
  either,
  eitherMethods,
  methods("itertools::Either<T, T>", {
    "into_inner(self) -> T": inner,
    "map(self, impl FnOnce(T) -> M) -> itertools::Either<M, M>": (self: Data, f: Callable) =>
      holding(self, f(inner(self))),
  }),
  methods("itertools::Either<Option<L>, Option<R>>", {
    "factor_none(self) -> Option<itertools::Either<L, R>>": (self: Data) =>
      option(applied(itemOf(inner(self)), (item) => holding(self, item))),
  }),
  methods("itertools::Either<Result<L, E>, Result<R, E>>", {
    "factor_err(self) -> Result<itertools::Either<L, R>, E>": (self: Data) =>
      inner(self).name === "Ok" ? ok(holding(self, inner(inner(self)))) : inner(self),
  }),
  methods("itertools::Either<Result<T, L>, Result<T, R>>", {
    "factor_ok(self) -> Result<T, itertools::Either<L, R>>": (self: Data) =>
      inner(self).name === "Ok" ? inner(self) : err(holding(self, inner(inner(self)))),
  }),
  methods("itertools::Either<(T, L), (T, R)>", {
    "factor_first(self) -> (T, itertools::Either<L, R>)": (self: Data) =>
      tuple(inner(self).args[0], holding(self, inner(self).args[1])),
  }),
  methods("itertools::Either<(L, T), (R, T)>", {
    "factor_second(self) -> (itertools::Either<L, R>, T)": (self: Data) =>
      tuple(holding(self, inner(self).args[0]), inner(self).args[1]),
  }),
  implement("From<Result<R, L>> for itertools::Either<L, R>", {
    from: ({ name, args }: Data) =>
      constructorOf(either, name === "Ok" ? "Right" : "Left")(args[0]),
  }),
  implement("From<itertools::Either<L, R>> for Result<R, L>", {
    from: ({ name, args }: Data) => (name === "Right" ? ok : err)(args[0]),
  }),
  ...iteratorImpls(
    "itertools::Either<L, R> where L: Iterator, R: Iterator<Item = L::Item>",
    "L::Item",
  ),
];

function insert(self: Place<Data>, { index, own }: View, value: Value, call: Call): Side {
  const sides = sidesOf(self.get());
  discard(sides[index], own, call);
  sides[index] = value;
  self.set(eitherOrBothOf(...sides));
  return placesOf(self)[index];
}

const eitherOrBothMethods = methods("itertools::EitherOrBoth<L, R>", {
  ...shared("itertools::EitherOrBoth", eitherOrBothOf, "map_any"),
  "is_both(&self) -> bool": ({ name }: Data) => name === "Both",
  "both(self) -> Option<(L, R)>": (self: Data, call: Call) =>
    self.name === "Both" ? some(tuple(...self.args)) : (discard(self, "Self", call), none),
  "left_and_right(self) -> (Option<L>, Option<R>)": (self: Data) =>
    tuple(...sidesOf(self).map(option)),
  "or(self, L, R) -> (L, R)": (self: Data, left: Value, right: Value, call: Call) => {
    const second = sideOr(sidesOf(self)[1], right, "R", call);
    return tuple(sideOr(sidesOf(self)[0], left, "L", call), second);
  },
  "or_default(self) -> (L, R)": (self: Data, call: Call) =>
    tuple(...sidesOf(self).map((side, i) => side ?? call.defaultOf(call.type(i ? "R" : "L")))),
  "or_else(self, impl FnOnce() -> L, impl FnOnce() -> R) -> (L, R)": (
    self: Data,
    f: Callable,
    g: Callable,
  ) => tuple(sidesOf(self)[0] ?? f(), sidesOf(self)[1] ?? g()),
  "insert_both(&mut self, L, R) -> (&mut L, &mut R)": (
    self: Place<Data>,
    left: Value,
    right: Value,
    call: Call,
  ) => {
    discard(self.get(), "Self", call);
    self.set(eitherOrBothOf(left, right));
    return tuple(fieldPlace(self, 0), fieldPlace(self, 1));
  },
  ...bothWays((view) => {
    const { name, own, other, sides, index } = view;
    return {
      [`has_${name}(&self) -> bool`]: (self: Data) => sides(self)[0] !== undefined,
      [`just_${name}(self) -> Option<${own}>`]: (self: Data, call: Call) =>
        sides(self)[1] === undefined ? some(self.args[0]) : (discard(self, "Self", call), none),
      [`into_${name}(self) -> ${own} where ${other}: Into<${own}>`]: (self: Data, call: Call) => {
        const [wanted, rest] = sides(self);
        if (wanted !== undefined) discard(rest, other, call);
        return wanted ?? call.resolve(`<${other} as Into<${own}>>::into`)(self.args[0]);
      },
      [`insert_${name}(&mut self, ${own}) -> &mut ${own}`]: (
        self: Place<Data>,
        value: Value,
        call: Call,
      ) => insert(self, view, value, call),
      [`${name}_or_insert(&mut self, ${own}) -> &mut ${own}`]: (
        self: Place<Data>,
        value: Value,
        call: Call,
      ) =>
        sides(self.get())[0] === undefined
          ? insert(self, view, value, call)
          : (discard(value, own, call), placesOf(self)[index]),
      [`${name}_or_insert_with(&mut self, impl FnOnce() -> ${own}) -> &mut ${own}`]: (
        self: Place<Data>,
        make: Callable,
        call: Call,
      ) => placesOf(self)[index] ?? insert(self, view, make(), call),
    };
  }),
});

export const eitherTypes: Library = [
  ...eitherLibrary,
  eitherOrBoth,
  eitherOrBothMethods,
  methods("itertools::EitherOrBoth<T, T>", {
    "reduce(self, impl FnOnce(T, T) -> T) -> T": ({ args }: Data, combine: Callable) =>
      args.length === 2 ? combine(...args) : args[0],
  }),
  implement("From<itertools::Either<L, R>> for itertools::EitherOrBoth<L, R>", {
    from: (self: Data) => eitherOrBothOf(...sidesOf(self)),
  }),
  implement("From<itertools::EitherOrBoth<L, R>> for Option<itertools::Either<L, R>>", {
    from: (self: Data, call: Call) =>
      self.name === "Both"
        ? (discard(self, "itertools::EitherOrBoth<L, R>", call), none)
        : some(eitherOf(...sidesOf(self))),
  }),
];
