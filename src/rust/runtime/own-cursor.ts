/** Steps an iterator of the program's own, through each method that the program wrote for it. */
import type { Compound } from "../../datalog/term.js";
import type { OwnType } from "../types/variant.js";
import type { Cursor, Hint, Item, Steps } from "./cursor.js";
import { moved } from "./drop.js";
import { unit, type Data, type Place, type Value } from "./value.js";

export function holdsItem({ variant }: Data): boolean {
  return variant.name === "Some" || variant.name === "Ok";
}

/** What a `Some` or an `Ok` holds. */
export function itemOf(wrapped: Value): Item {
  return holdsItem(wrapped as Data) ? (wrapped as Data).args[0] : undefined;
}

const front = { trait: "Iterator", next: "next", nth: "nth", fold: "fold", find: "find" };
const back = {
  trait: "DoubleEndedIterator",
  next: "next_back",
  nth: "nth_back",
  fold: "rfold",
  find: "rfind",
};

export function ownCursor(own: OwnType, state: Place): Cursor {
  /** For a method that takes `self`, and so drops it. */
  function taken(): Value {
    const iterator = state.get();
    state.set(moved);
    return iterator;
  }

  function steps(names: typeof front): Steps {
    const [next, nth, fold, find] = [names.next, names.nth, names.fold, names.find].map((name) =>
      own.method(names.trait, name),
    );
    return {
      pull: () => next && itemOf(next(state)),
      nth: nth && ((skipped) => itemOf(nth(state, skipped))),
      // A `fold` cannot look into its accumulator, so the caller keeps the real one.
      each:
        fold && ((visit) => fold(taken(), unit, (_: Value, item: Value) => (visit(item), unit))),
      find: find && ((test) => itemOf(find(state, test))),
    };
  }

  const [count, last, sizeHint] = ["count", "last", "size_hint"].map((name) =>
    own.method("Iterator", name),
  );
  const len = own.method("ExactSizeIterator", "len");
  function hint(): Hint {
    if (!sizeHint) return [0n, undefined];
    const [least, most] = (sizeHint(state.get()) as Compound).args;
    return [least as bigint, itemOf(most) as bigint | undefined];
  }
  return {
    ...steps(front),
    back: own.method(back.trait, back.next) && (() => steps(back)),
    count: count && (() => count(taken()) as bigint),
    last: last && (() => itemOf(last(taken()))),
    hint,
    len: len && (() => len(state.get()) as bigint),
    own: (name) => own.method("Iterator", name),
    debug: (formatter) => formatter.value(state.get()),
  };
}
