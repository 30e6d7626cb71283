/** `NonZeroUsize`, which is held as its number. */
import { methods, opaque, type Library } from "../../rust/library.js";
import { identity } from "./mem.js";
import { option } from "./option.js";

export const nonZeroLibrary: Library = [
  opaque("std::num::NonZeroUsize", { lacks: ["Default"] }),
  methods("NonZeroUsize", {
    "new(usize) -> Option<Self>": (n: bigint) => option(n === 0n ? undefined : n),
    "get(self) -> usize": identity,
  }),
];
