/** What arrays have beyond slices. `[T; _]` is an array of any length. */
import { tuple, type Compound } from "../../../datalog/term.js";
import { valueOfConstant } from "../../../rust/exec/derived.js";
import {
  alias,
  functions,
  implement,
  methods,
  type Call,
  type Library,
} from "../../../rust/library.js";
import {
  itemPlace,
  pointee,
  Sequence,
  unit,
  type Callable,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { discard, holding } from "../discard.js";
import { errorType, LibraryError, privateData } from "../error.js";
import { checkSize, gathered, settingOf } from "../iter/arguments.js";
import { identity } from "../mem.js";
import { err, ok } from "../result.js";
import { sequenceIterables } from "./sequence.js";

const wrongLength = new LibraryError(
  "could not convert slice to array",
  privateData("TryFromSliceError", [unit]),
);

/** The `N` of an entry's `[T; N]`. */
export const arrayLength = (call: Call) => Number(valueOfConstant(call.type("N")));

function fitted(sequence: Value, refusal: Value, call: Call): Value {
  return (pointee(sequence) as Sequence).size === arrayLength(call) ? ok(sequence) : err(refusal);
}

const collected = (items: Iter, type: string, call: Call) =>
  new Sequence(gathered(items.within(settingOf(type, call)), call));

function fromFn(make: (index: number) => Value, call: Call): Sequence {
  const length = arrayLength(call);
  checkSize(length, call);
  const indexes = Iter.indexed(0, length, BigInt).within(settingOf("usize", call));
  return collected(
    indexes.map((i) => make(Number(i))),
    "T",
    call,
  );
}

/** An array converts to and from a tuple of up to twelve items. */
function tupleConversions(length: number): Library {
  const [array, items] = [`[T; ${length}]`, `(${"T,".repeat(length)})`];
  return [
    implement(`From<${items}> for ${array}`, { from: ({ args }: Compound) => new Sequence(args) }),
    implement(`From<${array}> for ${items}`, { from: (all: Sequence) => tuple(...all.items) }),
  ];
}

export const arrayLibrary: Library = [
  methods("[T; N]", {
    "map<U>(self, impl FnMut(T) -> U) -> [U; N]": (
      array: Sequence,
      apply: Callable,
      call: Call,
    ) => {
      const items = iterate(array).within(settingOf("T", call));
      return items.consume(() => collected(items.byRef().map(apply), "U", call));
    },
    "each_ref(&self) -> [&T; N]": identity,
    "each_mut(&mut self) -> [&mut T; N]": (place: Place<Sequence>) =>
      new Sequence(place.get().items.map((_, i) => itemPlace(place, i))),
    "as_slice(&self) -> &[T]": identity,
    "as_mut_slice(&mut self) -> &mut [T]": identity,
  }),
  functions("std::array", {
    "from_fn<T, N, F>(F) -> [T; N] where F: FnMut(usize) -> T": (make: Callable, call: Call) =>
      fromFn((i) => make(BigInt(i)), call),
    "repeat<T, N>(T) -> [T; N]": (item: Value, call: Call) => {
      const [clone, last] = [call.cloner(call.type("T")), arrayLength(call) - 1];
      if (last < 0) discard(item, "T", call);
      return holding(item, "T", call, () => fromFn((i) => (i < last ? clone(item) : item), call));
    },
    "from_ref<T>(&T) -> &[T; 1]": (item: Value) => new Sequence([item]),
  }),
  ...sequenceIterables("[T; _]"),
  alias("std::array::IntoIter<T, N>", "Iter<T>"),
  ...errorType("std::array::TryFromSliceError"),
  ...["&[T]", "&mut [T]"].map((source) =>
    implement(`TryFrom<${source}> for [T; N]`, {
      "type Error = TryFromSliceError": null,
      try_from: (slice: Value, call: Call) => fitted(pointee(slice), wrongLength, call),
    }),
  ),
  ...["&", "&mut "].map((reference) =>
    implement(`TryFrom<${reference}[T]> for ${reference}[T; N]`, {
      "type Error = TryFromSliceError": null,
      try_from: (slice: Value, call: Call) => fitted(slice, wrongLength, call),
    }),
  ),
  ...[
    ["Vec<T>", "[T; N]"],
    ["Vec<T>", "Box<[T; N]>"],
    ["Box<[T]>", "Box<[T; N]>"],
  ].map(([source, target]) =>
    implement(`TryFrom<${source}> for ${target}`, {
      [`type Error = ${source}`]: null,
      try_from: (owner: Sequence, call: Call) => fitted(owner, owner, call),
    }),
  ),
  ...Array.from({ length: 12 }, (_, i) => tupleConversions(i + 1)).flat(),
];
