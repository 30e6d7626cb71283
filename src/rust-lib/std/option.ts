import { tuple, type Compound } from "../../datalog/term.js";
import {
  alias,
  constructorOf,
  enumeration,
  implement,
  methods,
  type Call,
  type Library,
} from "../../rust/library.js";
import { thenDrop } from "../../rust/runtime/drop.js";
import { iterate } from "../../rust/runtime/iterate.js";
import {
  fieldPlace,
  panic,
  Sequence,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { discard, holding } from "./discard.js";
import { identity, replace } from "./mem.js";
import { err, isOk, ok } from "./result.js";

const optionType = enumeration(
  "std::option::Option<T>",
  { None: [], Some: ["T"] },
  { lacks: ["Display"] },
);

export const some: (value: Value) => Data = constructorOf(optionType, "Some");
export const none = constructorOf(optionType, "None")();

export function option(value: Value | undefined): Data {
  return value === undefined ? none : some(value);
}

export function isSome(value: Value): boolean {
  return (value as Data).name === "Some";
}

/** What a `Some`, an `Ok` or an `Err` holds. */
export function payload(value: Value): Value {
  return (value as Data).args[0];
}

const map = (self: Data, change: Callable) => (isSome(self) ? some(change(payload(self))) : none);
const satisfies = (self: Data, test: Callable) => isSome(self) && test(payload(self)) === true;
const expect = (self: Data, message: string) =>
  isSome(self) ? payload(self) : panic(message, "String");
const orElse = (self: Data, make: Callable) => (isSome(self) ? payload(self) : make());
const asMut = (self: Place<Data>) => map(self.get(), () => fieldPlace(self, 0));

function getOrInsert(self: Place<Data>, make: Callable): Place {
  if (!isSome(self.get())) self.set(some(make()));
  return fieldPlace(self, 0);
}

/** A method that gives `self` or `other`, and drops the one that it does not give. */
function either(otherType: string, givesSelf: (self: Data) => boolean) {
  return (self: Data, other: Data, call: Call) => {
    if (givesSelf(self)) return (discard(other, otherType, call), self);
    return (discard(self, "Self", call), other);
  };
}

/** The `Option` in `place` as a slice of its one item or none. */
function asMutSlice(place: Place<Data>): Place {
  return place.part(
    ({ args }) => new Sequence(args),
    (_, { items }) => option(items.get(0)),
  );
}

const optionMethods = methods("Option<T>", {
  "is_some(&self) -> bool": isSome,
  "is_none(&self) -> bool": (self: Data) => !isSome(self),
  "is_some_and(self, impl FnOnce(T) -> bool) -> bool": satisfies,
  "is_none_or(self, impl FnOnce(T) -> bool) -> bool": (self: Data, test: Callable) =>
    !isSome(self) || test(payload(self)),
  "as_ref(&self) -> Option<&T>": identity,
  "as_mut(&mut self) -> Option<&mut T>": asMut,
  "as_slice(&self) -> &[T]": (self: Data) => new Sequence(self.args),
  "as_mut_slice(&mut self) -> &mut [T]": asMutSlice,
  "as_deref(&self) -> Option<&T::Target> where T: Deref": (self: Data, call: Call) =>
    map(self, call.resolve("<T as Deref>::deref")),
  "as_deref_mut(&mut self) -> Option<&mut T::Target> where T: DerefMut": (
    self: Place<Data>,
    call: Call,
  ) => map(asMut(self), call.resolve("<T as DerefMut>::deref_mut")),
  "expect(self, &str) -> T": expect,
  "unwrap(self) -> T": (self: Data) =>
    isSome(self) ? payload(self) : panic("called `Option::unwrap()` on a `None` value", "&str"),
  "unwrap_or(self, T) -> T": (self: Data, fallback: Value, call: Call) =>
    isSome(self) ? (discard(fallback, "T", call), payload(self)) : fallback,
  "unwrap_or_else(self, impl FnOnce() -> T) -> T": orElse,
  "unwrap_or_default(self) -> T": (self: Data, call: Call) =>
    orElse(self, () => call.defaultOf(call.type("T"))),
  "map<U>(self, impl FnOnce(T) -> U) -> Option<U>": map,
  "map_or(self, U, impl FnOnce(T) -> U) -> U": (
    self: Data,
    fallback: Value,
    change: Callable,
    call: Call,
  ) =>
    isSome(self)
      ? thenDrop(
          () => change(payload(self)),
          () => discard(fallback, "U", call),
        )
      : fallback,
  "map_or_else(self, impl FnOnce() -> U, impl FnOnce(T) -> U) -> U": (
    self: Data,
    make: Callable,
    change: Callable,
  ) => (isSome(self) ? change(payload(self)) : make()),
  "inspect(self, impl FnOnce(&T)) -> Option<T>": (self: Data, look: Callable, call: Call) => {
    holding(self, "Self", call, () => map(self, look));
    return self;
  },
  "ok_or<E>(self, E) -> Result<T, E>": (self: Data, error: Value, call: Call) =>
    isSome(self) ? (discard(error, "E", call), ok(payload(self))) : err(error),
  "ok_or_else(self, impl FnOnce() -> E) -> Result<T, E>": (self: Data, make: Callable) =>
    isSome(self) ? ok(payload(self)) : err(make()),
  "iter(&self) -> Iter<&T>": iterate,
  "iter_mut(&mut self) -> Iter<&mut T>": iterate,
  "and(self, Option<U>) -> Option<U>": either("Option<U>", (self) => !isSome(self)),
  "and_then(self, impl FnOnce(T) -> Option<U>) -> Option<U>": (self: Data, next: Callable) =>
    isSome(self) ? next(payload(self)) : none,
  "filter(self, impl FnOnce(&T) -> bool) -> Option<T>": (self: Data, test: Callable, call: Call) =>
    holding(self, "Self", call, () => satisfies(self, test))
      ? self
      : (discard(self, "Self", call), none),
  "or(self, Option<T>) -> Option<T>": either("Self", isSome),
  "or_else(self, impl FnOnce() -> Option<T>) -> Option<T>": (self: Data, make: Callable) =>
    isSome(self) ? self : make(),
  "xor(self, Option<T>) -> Option<T>": (self: Data, other: Data, call: Call) => {
    if (!isSome(self)) return other;
    return isSome(other) ? (discard(tuple(self, other), "(Self, Self)", call), none) : self;
  },
  "zip(self, Option<U>) -> Option<(T, U)>": (self: Data, other: Data, call: Call) => {
    if (isSome(self) && isSome(other)) return some(tuple(payload(self), payload(other)));
    discard(tuple(self, other), "(Self, Option<U>)", call);
    return none;
  },
  "insert(&mut self, T) -> &mut T": (self: Place<Data>, item: Value, call: Call) => {
    discard(replace(self, some(item)), "Self", call);
    return fieldPlace(self, 0);
  },
  "get_or_insert(&mut self, T) -> &mut T": (self: Place<Data>, item: Value, call: Call) => {
    if (isSome(self.get())) discard(item, "T", call);
    return getOrInsert(self, () => item);
  },
  "get_or_insert_with(&mut self, impl FnOnce() -> T) -> &mut T": getOrInsert,
  "get_or_insert_default(&mut self) -> &mut T": (self: Place<Data>, call: Call) =>
    getOrInsert(self, () => call.defaultOf(call.type("T"))),
  "take(&mut self) -> Option<T>": (self: Place) => replace(self, none),
  "take_if(&mut self, impl FnOnce(&mut T) -> bool) -> Option<T>": (
    self: Place<Data>,
    test: Callable,
  ) => (satisfies(asMut(self), test) ? replace(self, none) : none),
  "replace(&mut self, T) -> Option<T>": (self: Place, item: Value) => replace(self, some(item)),
});

export const optionLibrary: Library = [
  optionType,
  optionMethods,
  alias("std::option::IntoIter<T>", "Iter<T>"),
  methods("Option<&T>", {
    "copied(self) -> Option<T>": identity,
    "cloned(self) -> Option<T>": (self: Data, call: Call) => map(self, call.cloner(call.type("T"))),
  }),
  methods("Option<&mut T>", {
    "copied(self) -> Option<T>": (self: Data) => map(self, (item) => (item as Place).get()),
    "cloned(self) -> Option<T>": (self: Data, call: Call) =>
      map(self, (item) => call.cloner(call.type("T"))((item as Place).get())),
  }),
  methods("Option<Option<T>>", {
    "flatten(self) -> Option<T>": (self: Data) => orElse(self, () => none),
  }),
  methods("Option<(A, B)>", {
    "unzip(self) -> (Option<A>, Option<B>)": (self: Data) =>
      isSome(self)
        ? tuple(...(payload(self) as Compound).args.map((item) => some(item)))
        : tuple(none, none),
  }),
  methods("Option<Result<T, E>>", {
    "transpose(self) -> Result<Option<T>, E>": (self: Data) =>
      isSome(self) && !isOk(payload(self)) ? payload(self) : ok(map(self, payload)),
  }),
  implement("Default for Option<T>", { default: () => none }),
  implement("From<T> for Option<T>", { from: (item: Value) => some(item) }),
  implement("From<&Option<T>> for Option<&T>", { from: identity }),
  implement("From<&mut Option<T>> for Option<&mut T>", { from: asMut }),
];
