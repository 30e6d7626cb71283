/** `std::convert` and `std::borrow`. Impls for one type stand in that type's file. */
import {
  enumeration,
  functions,
  implement,
  methods,
  opaque,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import type { Place, Value } from "../../rust/runtime/value.js";
import { identity } from "./mem.js";

const toOwned = (value: Value, call: Call) => call.resolve("<T as ToOwned>::to_owned")(value);

/** A `Cow` is held as its contents, so a program cannot ask which variant it is. */
const cowLibrary: Library = [
  opaque("std::borrow::Cow<T>", { pointer: true }),
  methods("Cow<T> where T: ToOwned", {
    "Borrowed(&T) -> Cow<T>": identity,
    "Owned(T::Owned) -> Cow<T>": identity,
    "into_owned(self) -> T::Owned": toOwned,
    "to_mut(&mut self) -> &mut T::Owned": (self: Place, call: Call) => {
      self.update((value) => toOwned(value, call));
      return self;
    },
  }),
  implement("AsRef<T> for Cow<T>", { as_ref: identity }),
  implement("Default for Cow<str>", { default: () => "" }),
  ...["&str", "String", "&String"].map((source) =>
    implement(`From<${source}> for Cow<str>`, { from: identity }),
  ),
];

export const convertLibrary: Library = [
  enumeration("std::convert::Infallible", {}),
  functions("std::convert", { "identity<T>(T) -> T": identity }),
  trait("std::convert::From<T>", { "from(T) -> Self": null }),
  trait("std::convert::Into<T>", { "into(self) -> T": null }),
  trait("std::convert::TryFrom<T>", {
    "type Error": null,
    "try_from(T) -> Result<Self, Self::Error>": null,
  }),
  trait("std::convert::TryInto<T>", {
    "type Error": null,
    "try_into(self) -> Result<T, Self::Error>": null,
  }),
  implement("From<T> for T", { from: identity }),
  implement("Into<U> for T where U: From<T>", {
    into: (value: Value, call: Call) => call.resolve("<U as From<T>>::from")(value),
  }),
  implement("TryInto<U> for T where U: TryFrom<T>", {
    "type Error = <U as TryFrom<T>>::Error": null,
    try_into: (value: Value, call: Call) => call.resolve("<U as TryFrom<T>>::try_from")(value),
  }),

  trait("std::convert::AsRef<T>", { "as_ref(&self) -> &T": null }),
  trait("std::convert::AsMut<T>", { "as_mut(&mut self) -> &mut T": null }),
  implement("AsRef<U> for &T where T: AsRef<U>", {
    as_ref: (value: Value, call: Call) => call.resolve("<T as AsRef<U>>::as_ref")(value),
  }),

  trait("std::borrow::Borrow<T>", { "borrow(&self) -> &T": null }),
  implement("Borrow<T> for T", { borrow: identity }),
  implement("Borrow<T> for &T", { borrow: identity }),
  trait("std::borrow::ToOwned", { "type Owned": null, "to_owned(&self) -> Self::Owned": null }),
  implement("ToOwned for T where T: Clone", {
    "type Owned = T": null,
    to_owned: (value: Value, call: Call) => call.cloner(call.type("T"))(value),
  }),
  ...cowLibrary,
];
