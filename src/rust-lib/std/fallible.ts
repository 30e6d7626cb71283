/** `Option` and `Result` as collections: iterating over one, and collecting into one. */
import { implement, type Call, type Library } from "../../rust/library.js";
import { itemOf } from "../../rust/runtime/iterator.js";
import type { Value } from "../../rust/runtime/value.js";
import { discard } from "./discard.js";
import { itemsOf } from "./iter/arguments.js";
import { mapWhile } from "./iter/cursors.js";
import { iterable } from "./iter/iterator.js";
import { some } from "./option.js";
import { ok } from "./result.js";

/** The first `None` or `Err` is the result, and nothing after it is pulled. */
const collectInto = (wrap: (collection: Value) => Value) => (source: Value, call: Call) => {
  let failure: Value | undefined;
  const successes = mapWhile(itemsOf(source, "I", call), (outcome) => {
    if (itemOf(outcome) === undefined) failure = outcome;
    return itemOf(outcome);
  });
  const collection = call.resolve("<V as FromIterator<A>>::from_iter::<Iter<A>>")(successes);
  if (failure !== undefined) discard(collection, "V", call);
  return failure ?? wrap(collection);
};

export const fallibleLibrary: Library = [
  ...["Option<T>", "Result<T, E>"].flatMap((type) =>
    ["", "&", "&mut "].map((reference) => iterable(reference + type, `${reference}T`)),
  ),
  implement("FromIterator<Option<A>> for Option<V> where V: FromIterator<A>", {
    from_iter: collectInto(some),
  }),
  implement("FromIterator<Result<A, E>> for Result<V, E> where V: FromIterator<A>", {
    from_iter: collectInto(ok),
  }),
];
