/** What arrays have beyond slices. `[T; _]` is an array of any length. */
import { valueOfConstant } from "../../../rust/exec/derived.js";
import { functions, implement, methods, type Call, type Library } from "../../../rust/library.js";
import { Sequence, unit, type Callable, type Value } from "../../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "../error.js";
import { identity } from "../mem.js";
import { err, ok } from "../result.js";
import { sequenceIterables } from "./sequence.js";

const wrongLength = new LibraryError(
  "could not convert slice to array",
  privateData("TryFromSliceError", [unit]),
);

const lengthOf = (call: Call) => Number(valueOfConstant(call.type("N")));

function fitted(sequence: Sequence, refusal: Value, call: Call): Value {
  return sequence.items.size === lengthOf(call) ? ok(sequence) : err(refusal);
}

export const arrayLibrary: Library = [
  methods("[T; N]", {
    "map<U>(self, impl FnMut(T) -> U) -> [U; N]": ({ items }: Sequence, apply: Callable) =>
      new Sequence(items.map((item) => apply(item))),
    "as_slice(&self) -> &[T]": identity,
    "as_mut_slice(&mut self) -> &mut [T]": identity,
  }),
  functions("std::array", {
    "from_fn<T, N>(impl FnMut(usize) -> T) -> [T; N]": (make: Callable, call: Call) =>
      new Sequence(Array.from({ length: lengthOf(call) }, (_, i) => make(BigInt(i)))),
  }),
  ...sequenceIterables("[T; _]"),
  ...errorType("std::array::TryFromSliceError"),
  implement("TryFrom<&[T]> for [T; N]", {
    "type Error = TryFromSliceError": null,
    try_from: (slice: Sequence, call: Call) => fitted(slice, wrongLength, call),
  }),
  implement("TryFrom<Vec<T>> for [T; N]", {
    "type Error = Vec<T>": null,
    try_from: (vector: Sequence, call: Call) => fitted(vector, vector, call),
  }),
];
