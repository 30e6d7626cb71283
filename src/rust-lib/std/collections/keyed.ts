/** The values of maps and sets. The store says whether one is hashed or a B-tree. */
import { Compound, hashTerm, sameTerm, tuple } from "../../../datalog/term.js";
import { compare } from "../../../rust/runtime/compare.js";
import { dropEach, type DropArgument } from "../../../rust/runtime/drop.js";
import type { Formatter } from "../../../rust/runtime/formatter.js";
import type { Iter } from "../../../rust/runtime/iterator.js";
import {
  Data,
  Native,
  Sequence,
  unit,
  type Place,
  type Value,
} from "../../../rust/runtime/value.js";
import type { Entry, Store } from "./store.js";

export const keyOf = (entry: Value) => (entry as Entry).args[0];
export const valueOf = (entry: Value) => (entry as Entry).args[1];

function hasOwnClone(value: Value): boolean {
  if (value instanceof Data && value.own?.method("Clone", "clone")) return true;
  if (value instanceof Sequence) return !value.iterate && value.items.some(hasOwnClone);
  return value instanceof Compound && value.args.some(hasOwnClone);
}

/** A set is kept as a map whose values are all `()`. */
export abstract class Keyed extends Native {
  constructor(readonly store: Store) {
    super();
  }

  abstract over(store: Store): this;
  /** What `into_iter` yields for an entry. */
  abstract itemOf(entry: Value): Value;

  get size(): number {
    return this.store.size;
  }

  has(key: Value): boolean {
    return this.store.get(key) !== undefined;
  }

  delete(key: Value): this {
    return this.over(this.store.delete(key));
  }

  override iterate(): Iter {
    const items = this.store.entries().map((entry) => this.itemOf(entry));
    items.cursor.drop = ({ discard }) =>
      void (discard && items.walk((item) => (discard(item), false)));
    return items;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Keyed) || other.size !== this.size) return false;
    return [...this.store.unordered()].every((entry) => {
      const match = other.store.get(keyOf(entry));
      return match !== undefined && sameTerm(valueOf(entry), valueOf(match));
    });
  }

  override hashCode(): number {
    return [...this.store.unordered()].reduce((sum, entry) => (sum + hashTerm(entry)) | 0, 0);
  }

  override compare(other: this): number {
    return compare(new Sequence(this.store.entries()), new Sequence(other.store.entries()));
  }

  /** A set has one generic argument, and its values have nothing to drop. */
  override drop(dropArgument: DropArgument): void {
    const droppers = [dropArgument(0), dropArgument(1)];
    dropEach(this.store.entries(), (entry) =>
      dropEach([0, 1], (i) => droppers[i]?.((entry as Entry).args[i])),
    );
  }

  /** The order shows only to a hand-written `clone`. */
  protected cloneEntries(change: (entry: Entry) => Entry): this {
    let { store } = this;
    const all = [...store.unordered()];
    for (const entry of all.some(hasOwnClone) ? ([...store.entries()] as Entry[]) : all) {
      const changed = change(entry);
      if (changed.args.every((part, i) => part === entry.args[i])) continue;
      const isSameKey = keyOf(changed) === keyOf(entry) || store.get(keyOf(changed)) === entry;
      store = isSameKey ? store.update(changed) : store.delete(keyOf(entry)).put(changed);
    }
    return this.over(store);
  }
}

export class MapValue extends Keyed {
  over(store: Store): this {
    return new MapValue(store) as this;
  }

  itemOf(entry: Value): Value {
    return entry;
  }

  get(key: Value): Value | undefined {
    return this.store.get(key)?.args[1];
  }

  /** A key that is there already stays, even if the new one differs in a part that `==` ignores. */
  set(key: Value, value: Value): MapValue {
    return this.over(this.store.put(tuple(this.store.get(key)?.args[0] ?? key, value)));
  }

  override iterate(place?: Place): Iter {
    const entries = this.store.entries();
    return place ? entries.map((entry) => mutableEntry(place, entry)) : entries;
  }

  override debug(formatter: Formatter): void {
    formatter.debugMap(this.iterate());
  }

  override clone(cloneArgument: (index: number) => (item: Value) => Value): MapValue {
    const [cloneKey, cloneValue] = [cloneArgument(0), cloneArgument(1)];
    return this.cloneEntries((entry) => tuple(cloneKey(keyOf(entry)), cloneValue(valueOf(entry))));
  }
}

export class SetValue extends Keyed {
  over(store: Store): this {
    return new SetValue(store) as this;
  }

  itemOf(entry: Value): Value {
    return keyOf(entry);
  }

  add(item: Value): SetValue {
    return this.over(this.store.put(this.store.get(item) ?? tuple(item, unit)));
  }

  override debug(formatter: Formatter): void {
    formatter.debugSet(this.iterate());
  }

  override clone(cloneArgument: (index: number) => (item: Value) => Value): SetValue {
    const clone = cloneArgument(0);
    return this.cloneEntries((entry) => tuple(clone(keyOf(entry)), unit));
  }
}

/** The place of the value for a key, as the map in `place` holds it. */
export function valuePlace(place: Place, key: Value): Place {
  return (place as Place<MapValue>).part(
    (map) => map.get(key) ?? unit,
    (map, value) => map.over(map.store.update(tuple(key, value))),
  );
}

/** `(&K, &mut V)`. */
export function mutableEntry(place: Place, entry: Value): Value {
  return tuple(keyOf(entry), valuePlace(place, keyOf(entry)));
}
