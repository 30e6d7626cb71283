import { hashTerms, sameTerms, type Term } from "./term.js";

interface Entry<V> {
  readonly key: readonly Term[];
  value: V;
  readonly collision: Entry<V> | undefined;
}

/**
 * A map whose keys are lists of terms, compared by value. It is mutable because the engine never
 * needs an earlier version, and a persistent map makes each insertion several times slower.
 */
export class TupleMap<V> {
  private readonly entries = new Map<number, Entry<V>>();

  get(key: readonly Term[]): V | undefined {
    return find(this.entries.get(hashTerms(key)), key)?.value;
  }

  /** The key's value, which `make` gives if it has none yet. */
  ensure(key: readonly Term[], make: () => V): V {
    const hash = hashTerms(key);
    const collision = this.entries.get(hash);
    const found = find(collision, key);
    if (found) return found.value;
    const value = make();
    this.entries.set(hash, { key, value, collision });
    return value;
  }

  /** Gives the key this value, and returns the one that it had. */
  swap(key: readonly Term[], value: V): V | undefined {
    const hash = hashTerms(key);
    const collision = this.entries.get(hash);
    const found = find(collision, key);
    const previous = found?.value;
    if (found) found.value = value;
    else this.entries.set(hash, { key, value, collision });
    return previous;
  }

  values(): V[] {
    const values: V[] = [];
    for (const first of this.entries.values())
      for (let it: Entry<V> | undefined = first; it; it = it.collision) values.push(it.value);
    return values;
  }

  clear(): void {
    if (this.entries.size > 0) this.entries.clear();
  }
}

function find<V>(entry: Entry<V> | undefined, key: readonly Term[]): Entry<V> | undefined {
  while (entry && !sameTerms(entry.key, key)) entry = entry.collision;
  return entry;
}
