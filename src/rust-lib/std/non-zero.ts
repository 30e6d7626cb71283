/** `NonZero<T>`, which is held as its number. */
import { alias, implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import { integerNames } from "../../rust/types/scalars.js";
import { identity } from "./mem.js";
import { outOfRange } from "./num.js";
import { option } from "./option.js";
import { rangeOf } from "./overflow.js";
import { err, ok } from "./result.js";

export const nonZeroLibrary: Library = [
  opaque("std::num::NonZero<T>", { lacks: ["Default"] }),
  ...integerNames.flatMap((name) => [
    alias(`std::num::NonZero${name[0].toUpperCase()}${name.slice(1)}`, `NonZero<${name}>`),
    implement(`From<NonZero<${name}>> for ${name}`, { from: identity }),
  ]),
  implement("TryFrom<T> for NonZero<T> where T: Integer", {
    "type Error = TryFromIntError": null,
    try_from: (n: bigint) => (n === 0n ? err(outOfRange) : ok(n)),
  }),
  methods("NonZero<T>", {
    "const MIN: Self": (call: Call) => rangeOf(call).min || 1n,
    "const MAX: Self": (call: Call) => rangeOf(call).max,
    "new(T) -> Option<Self>": (n: bigint) => option(n === 0n ? undefined : n),
    "get(self) -> T": identity,
  }),
];
