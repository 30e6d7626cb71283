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
import { same } from "../../rust/exec/derived.js";
import { pointee, unsupported, type Place, type Value } from "../../rust/runtime/value.js";
import { argsOf, dataOf, nameOf, showType } from "../../rust/types/type.js";
import { assign, cloneFrom } from "./clone-from.js";
import { identity } from "./mem.js";
import { append, concatenate } from "./string.js";

/** The contents of a `Cow`, if the program cannot tell whether they are cloned or dropped. */
function contents(value: Value, call: Call): Value {
  const type = call.type("Self");
  const [inner] = argsOf(type);
  // A `ToOwned` of the program's own makes the two variants values of different types.
  const ownsAsAnother =
    dataOf(inner)?.own && showType(call.type("<T as ToOwned>::Owned")) !== showType(inner);
  const isSeen = ownsAsAnother || call.dropper(inner);
  if (isSeen || call.cloner(inner) !== same) unsupported(`\`${showType(type)}\``);
  return value;
}

const fromText = (pointer: string) => (text: Value, call: Call) =>
  call.resolve(`<${pointer} as From<&str>>::from`)(pointee(text));

/** A `Cow` is held as its contents, so a program cannot ask which variant it is. */
const cowLibrary: Library = [
  opaque("std::borrow::Cow<T>", { pointer: true }),
  methods("Cow<T> where T: ToOwned", {
    "Borrowed(&T) -> Cow<T>": contents,
    "Owned(T::Owned) -> Cow<T>": contents,
    "into_owned(self) -> T::Owned": identity,
    "to_mut(&mut self) -> &mut T::Owned": identity,
  }),
  implement("AsRef<T> for Cow<T>", { as_ref: identity }),
  implement("Borrow<T> for Cow<T>", { borrow: identity }),
  implement("Default for Cow<str>", { default: () => "" }),
  ...["&str", "String", "&String"].map((source) =>
    implement(`From<${source}> for Cow<str>`, { from: identity }),
  ),
  ...["&[T]", "&[T; N]", "Vec<T>", "&Vec<T>"].map((source) =>
    implement(`From<${source}> for Cow<[T]>`, { from: contents }),
  ),
  ...["&str", "Cow<str>"].flatMap((tail) => [
    implement(`AddAssign<${tail}> for Cow<str>`, { add_assign: append }),
    implement(`Add<${tail}> for Cow<str>`, { "type Output = Self": null, add: concatenate }),
  ]),
  ...["Box<dyn Error>", "Box<dyn Error + Send + Sync>"].map((boxed) =>
    implement(`From<Cow<str>> for ${boxed}`, { from: fromText(boxed) }),
  ),
  implement("From<Cow<[T]>> for Vec<T>", { from: identity }),
  ...["Box<str>", "Rc<str>", "Arc<str>"].flatMap((pointer) =>
    ["Cow<str>", "&mut str"].map((source) =>
      implement(`From<${source}> for ${pointer}`, { from: fromText(pointer) }),
    ),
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
  trait("std::borrow::ToOwned", {
    "type Owned": null,
    "to_owned(&self) -> Self::Owned": null,
    "clone_into(&self, &mut Self::Owned)": (value: Value, target: Place, call: Call) => {
      const type = call.type("Self::Owned");
      if (nameOf(call.type("Self")) === "[]") return cloneFrom(target, value, type, call);
      assign(target, call.resolve("<Self as ToOwned>::to_owned")(value), type, call);
    },
  }),
  implement("ToOwned for T where T: Clone", {
    "type Owned = T": null,
    to_owned: (value: Value, call: Call) => call.cloner(call.type("T"))(value),
    clone_into: (value: Value, target: Place, call: Call) =>
      cloneFrom(target, value, call.type("T"), call),
  }),
  ...cowLibrary,
];
