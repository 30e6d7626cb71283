import {
  constructorOf,
  enumeration,
  methods,
  type Call,
  type Library,
} from "../../rust/library.js";
import { thenDrop } from "../../rust/runtime/drop.js";
import { debugSpec, format } from "../../rust/runtime/formatter.js";
import { iterate } from "../../rust/runtime/iterate.js";
import {
  fieldPlace,
  panic,
  unit,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { discard, holding } from "./discard.js";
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

const asMut = (self: Place<Data>) => (isOk(self.get()) ? ok : err)(fieldPlace(self, 0));

/** Drops `self`, which had no use for what it holds, and gives `answer`. */
function instead(answer: Value, self: Data, call: Call): Value {
  discard(self, "Self", call);
  return answer;
}

function expect(self: Data, wanted: "Ok" | "Err", message: string, call: Call): Value {
  if (self.name === wanted) return payload(self);
  return holding(self, "Self", call, () =>
    panic(`${message}: ${format(payload(self), debugSpec)}`, "String"),
  );
}

const inspect = (variant: "Ok" | "Err") => (self: Data, look: Callable, call: Call) => {
  if (self.name === variant) holding(self, "Self", call, () => look(payload(self)));
  return self;
};

const resultMethods = methods("Result<T, E>", {
  "is_ok(&self) -> bool": isOk,
  "is_err(&self) -> bool": (self: Data) => !isOk(self),
  "is_ok_and(self, impl FnOnce(T) -> bool) -> bool": (self: Data, test: Callable, call: Call) =>
    isOk(self) ? test(payload(self)) : instead(false, self, call),
  "is_err_and(self, impl FnOnce(E) -> bool) -> bool": (self: Data, test: Callable, call: Call) =>
    isOk(self) ? instead(false, self, call) : test(payload(self)),
  "ok(self) -> Option<T>": (self: Data, call: Call) =>
    isOk(self) ? some(payload(self)) : instead(none, self, call),
  "err(self) -> Option<E>": (self: Data, call: Call) =>
    isOk(self) ? instead(none, self, call) : some(payload(self)),
  "as_ref(&self) -> Result<&T, &E>": identity,
  "as_mut(&mut self) -> Result<&mut T, &mut E>": asMut,
  "as_deref_mut(&mut self) -> Result<&mut T::Target, &mut E> where T: DerefMut": (
    self: Place<Data>,
    call: Call,
  ) => map(asMut(self), call.resolve("<T as DerefMut>::deref_mut")),
  "as_deref(&self) -> Result<&T::Target, &E> where T: Deref": (self: Data, call: Call) =>
    map(self, call.resolve("<T as Deref>::deref")),
  "map<U>(self, impl FnOnce(T) -> U) -> Result<U, E>": map,
  "map_err(self, impl FnOnce(E) -> F) -> Result<T, F>": (self: Data, change: Callable) =>
    isOk(self) ? self : err(change(payload(self))),
  "map_or(self, U, impl FnOnce(T) -> U) -> U": (
    self: Data,
    fallback: Value,
    change: Callable,
    call: Call,
  ) =>
    isOk(self)
      ? thenDrop(
          () => change(payload(self)),
          () => discard(fallback, "U", call),
        )
      : instead(fallback, self, call),
  "map_or_else(self, impl FnOnce(E) -> U, impl FnOnce(T) -> U) -> U": (
    self: Data,
    recover: Callable,
    change: Callable,
  ) => (isOk(self) ? change : recover)(payload(self)),
  "inspect(self, impl FnOnce(&T)) -> Result<T, E>": inspect("Ok"),
  "inspect_err(self, impl FnOnce(&E)) -> Result<T, E>": inspect("Err"),
  "iter(&self) -> Iter<&T>": iterate,
  "iter_mut(&mut self) -> Iter<&mut T>": iterate,
  "expect(self, &str) -> T": (self: Data, message: string, call: Call) =>
    expect(self, "Ok", message, call),
  "expect_err(self, &str) -> E": (self: Data, message: string, call: Call) =>
    expect(self, "Err", message, call),
  "unwrap(self) -> T": (self: Data, call: Call) =>
    expect(self, "Ok", "called `Result::unwrap()` on an `Err` value", call),
  "unwrap_err(self) -> E": (self: Data, call: Call) =>
    expect(self, "Err", "called `Result::unwrap_err()` on an `Ok` value", call),
  "unwrap_or(self, T) -> T": (self: Data, fallback: Value, call: Call) =>
    isOk(self) ? (discard(fallback, "T", call), payload(self)) : instead(fallback, self, call),
  "unwrap_or_else(self, impl FnOnce(E) -> T) -> T": orElse,
  "unwrap_or_default(self) -> T": (self: Data, call: Call) =>
    orElse(self, () =>
      instead(
        holding(self, "Self", call, () => call.defaultOf(call.type("T"))),
        self,
        call,
      ),
    ),
  "and(self, Result<U, E>) -> Result<U, E>": (self: Data, other: Data, call: Call) =>
    isOk(self) ? instead(other, self, call) : (discard(other, "Result<U, E>", call), self),
  "and_then(self, impl FnOnce(T) -> Result<U, E>) -> Result<U, E>": (self: Data, next: Callable) =>
    isOk(self) ? next(payload(self)) : self,
  "or<F>(self, Result<T, F>) -> Result<T, F>": (self: Data, other: Data, call: Call) =>
    isOk(self) ? (discard(other, "Result<T, F>", call), self) : instead(other, self, call),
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
  methods("Result<&mut T, E>", {
    "copied(self) -> Result<T, E>": (self: Data) => map(self, (item) => (item as Place).get()),
    "cloned(self) -> Result<T, E>": (self: Data, call: Call) =>
      map(self, (item) => call.cloner(call.type("T"))((item as Place).get())),
  }),
  methods("Result<Result<T, E>, E>", {
    "flatten(self) -> Result<T, E>": (self: Data) => (isOk(self) ? payload(self) : self),
  }),
  methods("Result<Option<T>, E>", {
    "transpose(self) -> Option<Result<T, E>>": (self: Data) =>
      isOk(self) && !isSome(payload(self)) ? none : some(map(self, payload)),
  }),
];
