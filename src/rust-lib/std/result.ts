import {
  constructorOf,
  enumeration,
  methods,
  type Call,
  type Library,
} from "../../rust/library.js";
import { debugSpec, format } from "../../rust/runtime/formatter.js";
import { iterate } from "../../rust/runtime/iterator.js";
import {
  fieldPlace,
  panic,
  unit,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { identity } from "./mem.js";
import { isSome, none, payload, some } from "./option.js";

const resultType = enumeration(
  "std::result::Result<T, E>",
  { Ok: ["T"], Err: ["E"] },
  { lacks: ["Display", "Default"] },
);

export const ok: (value: Value) => Data = constructorOf(resultType, "Ok");
export const err: (error: Value) => Data = constructorOf(resultType, "Err");

/** `Ok(())`. */
export const success = ok(unit);

export function isOk(value: Value): boolean {
  return (value as Data).name === "Ok";
}

const map = (self: Data, change: Callable) => (isOk(self) ? ok(change(payload(self))) : self);
const orElse = (self: Data, recover: Callable) =>
  isOk(self) ? payload(self) : recover(payload(self));

function expect(self: Data, wanted: "Ok" | "Err", message: string): Value {
  if (self.name === wanted) return payload(self);
  return panic(`${message}: ${format(payload(self), debugSpec)}`);
}

const inspect = (variant: "Ok" | "Err") => (self: Data, look: Callable) => {
  if (self.name === variant) look(payload(self));
  return self;
};

const resultMethods = methods("Result<T, E>", {
  "is_ok(&self) -> bool": isOk,
  "is_err(&self) -> bool": (self: Data) => !isOk(self),
  "is_ok_and(self, impl FnOnce(T) -> bool) -> bool": (self: Data, test: Callable) =>
    isOk(self) && test(payload(self)),
  "is_err_and(self, impl FnOnce(E) -> bool) -> bool": (self: Data, test: Callable) =>
    !isOk(self) && test(payload(self)),
  "ok(self) -> Option<T>": (self: Data) => (isOk(self) ? some(payload(self)) : none),
  "err(self) -> Option<E>": (self: Data) => (isOk(self) ? none : some(payload(self))),
  "as_ref(&self) -> Result<&T, &E>": identity,
  "as_mut(&mut self) -> Result<&mut T, &mut E>": (self: Place<Data>) =>
    (isOk(self.get()) ? ok : err)(fieldPlace(self, 0)),
  "as_deref(&self) -> Result<&T::Target, &E> where T: Deref": (self: Data, call: Call) =>
    map(self, call.resolve("<T as Deref>::deref")),
  "map<U>(self, impl FnOnce(T) -> U) -> Result<U, E>": map,
  "map_err(self, impl FnOnce(E) -> F) -> Result<T, F>": (self: Data, change: Callable) =>
    isOk(self) ? self : err(change(payload(self))),
  "map_or(self, U, impl FnOnce(T) -> U) -> U": (self: Data, fallback: Value, change: Callable) =>
    isOk(self) ? change(payload(self)) : fallback,
  "map_or_else(self, impl FnOnce(E) -> U, impl FnOnce(T) -> U) -> U": (
    self: Data,
    recover: Callable,
    change: Callable,
  ) => (isOk(self) ? change : recover)(payload(self)),
  "inspect(self, impl FnOnce(&T)) -> Result<T, E>": inspect("Ok"),
  "inspect_err(self, impl FnOnce(&E)) -> Result<T, E>": inspect("Err"),
  "iter(&self) -> Iter<&T>": iterate,
  "iter_mut(&mut self) -> Iter<&mut T>": iterate,
  "expect(self, &str) -> T": (self: Data, message: string) => expect(self, "Ok", message),
  "expect_err(self, &str) -> E": (self: Data, message: string) => expect(self, "Err", message),
  "unwrap(self) -> T": (self: Data) =>
    expect(self, "Ok", "called `Result::unwrap()` on an `Err` value"),
  "unwrap_err(self) -> E": (self: Data) =>
    expect(self, "Err", "called `Result::unwrap_err()` on an `Ok` value"),
  "unwrap_or(self, T) -> T": (self: Data, fallback: Value) => orElse(self, () => fallback),
  "unwrap_or_else(self, impl FnOnce(E) -> T) -> T": orElse,
  "unwrap_or_default(self) -> T": (self: Data, call: Call) =>
    orElse(self, () => call.defaultOf(call.type("T"))),
  "and(self, Result<U, E>) -> Result<U, E>": (self: Data, other: Data) =>
    isOk(self) ? other : self,
  "and_then(self, impl FnOnce(T) -> Result<U, E>) -> Result<U, E>": (self: Data, next: Callable) =>
    isOk(self) ? next(payload(self)) : self,
  "or<F>(self, Result<T, F>) -> Result<T, F>": (self: Data, other: Data) =>
    isOk(self) ? self : other,
  "or_else(self, impl FnOnce(E) -> Result<T, F>) -> Result<T, F>": (self: Data, next: Callable) =>
    isOk(self) ? self : next(payload(self)),
});

export const resultLibrary: Library = [
  resultType,
  resultMethods,
  methods("Result<&T, E>", {
    "copied(self) -> Result<T, E>": identity,
    "cloned(self) -> Result<T, E>": (self: Data, call: Call) =>
      map(self, call.cloner(call.type("T"))),
  }),
  methods("Result<Result<T, E>, E>", {
    "flatten(self) -> Result<T, E>": (self: Data) => (isOk(self) ? payload(self) : self),
  }),
  methods("Result<Option<T>, E>", {
    "transpose(self) -> Option<Result<T, E>>": (self: Data) =>
      isOk(self) && !isSome(payload(self)) ? none : some(map(self, payload)),
  }),
];
