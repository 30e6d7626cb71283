/** The methods that see a slice as arrays, or a slice of arrays as one slice. */
import { tuple } from "../../../datalog/term.js";
import { methods, type Call, type Library } from "../../../rust/library.js";
import { panic, Place, Sequence, type Value } from "../../../rust/runtime/value.js";
import { none, some } from "../option.js";
import { arrayLength } from "./array.js";
import { slice } from "./slice-index.js";
import { lengthOf, part, windows, withMutableForms } from "./slice-parts.js";

function flattened({ items }: Sequence): Sequence {
  return new Sequence(items.toArray().flatMap((array) => (array as Sequence).items.toArray()));
}

function grouped(flat: Sequence, size: number): Sequence {
  const at = (_: unknown, i: number) => slice(flat, i * size, (i + 1) * size);
  return new Sequence(Array.from({ length: flat.size / size }, at));
}

/** `cut` is given the length of an array, and of what is left beside it. */
function ifLongEnough(cut: (whole: Value, size: number, rest: number) => Value) {
  return (whole: Value, call: Call) => {
    const size = arrayLength(call);
    return size > lengthOf(whole) ? none : some(cut(whole, size, lengthOf(whole) - size));
  };
}

function asChunks(from: "front" | "back") {
  return (whole: Value, call: Call) => {
    const size = arrayLength(call);
    if (size === 0) panic("chunk size must be non-zero");
    const spare = lengthOf(whole) % size;
    const middle = from === "front" ? lengthOf(whole) - spare : spare;
    const [front, back] = [part(whole, 0, middle), part(whole, middle)];
    const arrays = (flat: Value) =>
      flat instanceof Place
        ? (flat as Place<Sequence>).part(
            (all) => grouped(all, size),
            (_, all) => flattened(all),
          )
        : grouped(flat as Sequence, size);
    return from === "front" ? tuple(arrays(front), back) : tuple(front, arrays(back));
  };
}

function flattenedPlace(place: Place<Sequence>, call: Call): Place {
  const size = arrayLength(call);
  return place.part(flattened, (old, flat) => (size === 0 ? old : grouped(flat, size)));
}

export const sliceArraysLibrary: Library = [
  methods("[T]", {
    ...withMutableForms({
      "first_chunk<N>(&self) -> Option<&[T; N]>": ifLongEnough((whole, size) =>
        part(whole, 0, size),
      ),
      "last_chunk<N>(&self) -> Option<&[T; N]>": ifLongEnough((whole, _, rest) =>
        part(whole, rest),
      ),
      "split_first_chunk<N>(&self) -> Option<(&[T; N], &[T])>": ifLongEnough((whole, size) =>
        tuple(part(whole, 0, size), part(whole, size)),
      ),
      "split_last_chunk<N>(&self) -> Option<(&[T], &[T; N])>": ifLongEnough((whole, _, rest) =>
        tuple(part(whole, 0, rest), part(whole, rest)),
      ),
      "as_chunks<N>(&self) -> (&[[T; N]], &[T])": asChunks("front"),
      "as_rchunks<N>(&self) -> (&[T], &[[T; N]])": asChunks("back"),
    }),
    "array_windows<N>(&self) -> Iter<&[T; N]>": (whole: Value, call: Call) =>
      windows(whole, BigInt(arrayLength(call))),
    "as_array<N>(&self) -> Option<&[T; N]>": (whole: Value, call: Call) =>
      lengthOf(whole) === arrayLength(call) ? some(whole) : none,
  }),
  methods("[[T; N]]", {
    "as_flattened(&self) -> &[T]": flattened,
    "as_flattened_mut(&mut self) -> &mut [T]": flattenedPlace,
  }),
  methods("Vec<[T; N]>", { "into_flattened(self) -> Vec<T>": flattened }),
];
