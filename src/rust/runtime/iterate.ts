/** `into_iter`: turns any value into an `Iter`. */
import { Compound } from "../../datalog/term.js";
import type { OwnType } from "../types/variant.js";
import type { Dropper } from "./drop.js";
import { Iter } from "./iterator.js";
import { holdsItem, ownCursor } from "./own-cursor.js";
import { rangeCursor } from "./range-cursor.js";
import { isRange } from "./range.js";
import {
  Data,
  fieldPlace,
  itemPlace,
  Native,
  Place,
  Sequence,
  Slot,
  unit,
  unsupported,
  withFields,
  type Value,
} from "./value.js";

/** What only the static types tell of a value that is to be iterated. */
export interface Origin {
  /** The greatest value of a range's type. */
  readonly greatest?: bigint;
  /** These two are for an iterator of the program's own. */
  readonly drop?: Dropper;
  readonly clone?: (iterator: Value) => Value;
}

/**
 * `into_iter`. Given the place of a collection it yields the places of the items, and given the
 * place of an iterator it advances that iterator.
 */
export function iterate(source: Value): Iter {
  const place = source instanceof Place ? source : undefined;
  const value = place ? place.get() : source;
  if (value instanceof Iter) return place ? value.byRef() : value;
  if (value instanceof Place) return iterate(value);
  if (value instanceof Sequence && (place || !value.iterate)) {
    const { items } = value;
    const at = (i: number) => (place ? itemPlace(place, i) : items.get(i, unit));
    return Iter.indexed(0, items.size, at, true, (left) => ({ rest: () => new Sequence(left()) }));
  }
  if (value instanceof Native && value.iterate) return iterate(value.iterate(place));
  if (!(value instanceof Data)) return unsupported("iterating over this value");
  if (isIterator(value)) return place ? stepping(place).byRef() : stepping(new Slot(value));
  if (!value.own)
    return Iter.of(holdsItem(value) ? [place ? fieldPlace(place, 0) : value.args[0]] : []).trusted(
      true,
    );
  const intoIter = value.own.method("IntoIterator", "into_iter");
  return intoIter ? iterate(intoIter(source)) : unsupported("iterating over this value");
}

/** A range, an `Either`, or an iterator of the program's own. */
export function isIterator(value: Data): boolean {
  return (
    isRange(value) ||
    value.variant.wraps === true ||
    value.own?.method("Iterator", "next") !== undefined
  );
}

/** Steps the range or the program's iterator in `state`. */
export function stepping(state: Place, origin: Origin = {}): Iter {
  const value = state.get();
  if (!(value instanceof Data)) return iterate(value);
  const { own, variant } = value;
  if (variant.wraps) return stepping(fieldPlace(state, 0), origin);
  const copy = () => stepping(new Slot(cloned(state.get(), own, origin)), origin);
  if (!own) {
    const cursor = rangeCursor(state as Place<Data>, origin.greatest);
    return new Iter(
      Object.assign(cursor, { copy, trusted: true, randomAccess: variant.name === "Range" }),
    );
  }
  const items = new Iter({
    ...ownCursor(own, state),
    copy,
    drop: () => origin.drop?.(state.get()),
  });
  items.callsOwn = true;
  return items;
}

function cloned(iterator: Value, own: OwnType | undefined, { clone }: Origin): Value {
  return (clone ?? own?.method("Clone", "clone") ?? forked)(iterator);
}

/** A derived clone of a program's iterator, which may hold iterators of the library. */
function forked(value: Value): Value {
  if (value instanceof Iter) return value.clone();
  return value instanceof Compound ? withFields(value, value.args.map(forked)) : value;
}
