/** `NonZero<T>`, which is held as its number. */
import { alias, implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import { integerNames } from "../../rust/types/scalars.js";
import { identity } from "./mem.js";
import { option } from "./option.js";
import { rangeOf } from "./overflow.js";

export const nonZeroLibrary: Library = [
  opaque("std::num::NonZero<T>", { lacks: ["Default"] }),
  ...integerNames.flatMap((name) => [
    alias(`std::num::NonZero${name[0].toUpperCase()}${name.slice(1)}`, `NonZero<${name}>`),
    implement(`From<NonZero<${name}>> for ${name}`, { from: identity }),
  ]),
  methods("NonZero<T>", {
    "const MIN: Self": (call: Call) => rangeOf(call).min || 1n,
    "const MAX: Self": (call: Call) => rangeOf(call).max,
    "new(T) -> Option<Self>": (n: bigint) => option(n === 0n ? undefined : n),
    "get(self) -> T": identity,
  }),
];
