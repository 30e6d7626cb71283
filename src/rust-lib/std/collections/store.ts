/** The two ways to keep entries by key: hashed and sorted. Both are immutable. */
import createTree from "functional-red-black-tree";
import { Map as ValueMap } from "immutable";
import { once } from "../../../base/once.js";
import type { Compound } from "../../../datalog/term.js";
import type { Choices, Foresight } from "../../../world/choices.js";
import { compare } from "../../../rust/runtime/compare.js";
import type { Hint } from "../../../rust/runtime/cursor.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { OpenOrder } from "../../../rust/runtime/open-order.js";
import type { Edges } from "../../../rust/runtime/range.js";
import { Rope } from "../../../rust/runtime/rope.js";
import { unit, type Value } from "../../../rust/runtime/value.js";

/** The tuple `(key, value)`. */
export type Entry = Compound;

export interface Store {
  readonly size: number;
  /** Whether a choice has fixed some of its order, which an equal store need not share. */
  readonly isOrderChosen?: boolean;
  get(key: Value): Entry | undefined;
  /** Adds an entry, or replaces the one with an equal key. */
  put(entry: Entry): Store;
  /** As `put`, for a key that is there, and with no effect on the order. */
  update(entry: Entry): Store;
  delete(key: Value): Store;
  cleared(): Store;
  /** The entries in the order that a program sees. */
  entries(): Iter;
  /** The entries for a use in which their order cannot show, so that nothing is chosen. */
  unordered(): Iterable<Entry>;
}

interface HashOrder {
  readonly keys: Value[];
  rest?: Iterator<Value>;
  /** A search has this instead. Its members are the entries, as they were inserted. */
  open?: OpenOrder;
}

/** An entry, and a number that is greater for each key that is put in later. */
interface Numbered {
  readonly entry: Entry;
  readonly serial: number;
}

export class HashStore implements Store {
  constructor(
    private readonly choices: Choices,
    private readonly byKey = ValueMap<Value, Numbered>(),
    /** Each key's first entry, oldest first. */
    private readonly arrivals: Rope<Numbered> = Rope.empty,
    /** Each key's place is chosen when it is first seen, and holds until a key is put or deleted. */
    private readonly order: HashOrder = { keys: [] },
  ) {}

  get size(): number {
    return this.byKey.size;
  }

  get isOrderChosen(): boolean {
    return this.size > 1 && (this.order.open?.isChosen ?? this.order.keys.length > 0);
  }

  get(key: Value): Entry | undefined {
    return this.byKey.get(key)?.entry;
  }

  put(entry: Entry, order?: HashOrder): Store {
    const { choices, byKey, arrivals } = this;
    const [key] = entry.args;
    const old = byKey.get(key);
    const serial = old?.serial ?? (arrivals.get(arrivals.size - 1)?.serial ?? 0) + 1;
    const added = { entry, serial };
    return new HashStore(
      choices,
      byKey.set(key, added),
      old ? arrivals : arrivals.push(added),
      order,
    );
  }

  update(entry: Entry): Store {
    return this.put(entry, this.order);
  }

  delete(key: Value): Store {
    const old = this.byKey.get(key);
    if (!old) return this;
    const at = this.positionOf(old);
    return new HashStore(this.choices, this.byKey.delete(key), this.arrivals.spliced(at, at + 1));
  }

  cleared(): Store {
    return new HashStore(this.choices);
  }

  entries(): Iter {
    const { order } = this;
    if (this.choices.foresight) return this.openEntries(this.choices.foresight);
    return Iter.indexed(0, this.size, (i) => {
      order.rest ??= this.choices.shuffledLazily(this.keys(), this.size, "hash order");
      while (order.keys.length <= i) order.keys.push(order.rest.next().value);
      return this.get(order.keys[i]) ?? unit;
    }).trusted(false);
  }

  unordered(): Entry[] {
    return [...this.byKey.values()].sort((a, b) => a.serial - b.serial).map(({ entry }) => entry);
  }

  private *keys(): Generator<Value> {
    for (const { entry } of this.arrivals) yield entry.args[0];
  }

  private positionOf({ serial }: Numbered): number {
    let [low, high] = [0, this.size - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.arrivals.get(middle) as Numbered).serial < serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private openEntries(foresight: Foresight): Iter {
    const entries = once(() => this.unordered());
    const order = () =>
      (this.order.open ??= new OpenOrder(
        foresight,
        entries().map(({ args }) => args[0]),
      ));
    const groups = () => new Map(entries().map((entry, member) => [member, [entry]]));
    const items = Iter.indexed(0, this.size, (i) => entries()[order().at(i)]).trusted(false);
    return items.shuffledAs(() => [{ order: order(), groups: groups() }]);
  }
}

export class TreeStore implements Store {
  constructor(private readonly tree = createTree<Value, Entry>(compare)) {}

  get size(): number {
    return this.tree.length;
  }

  get(key: Value): Entry | undefined {
    return this.tree.get(key) ?? undefined;
  }

  put(entry: Entry): Store {
    const found = this.tree.find(entry.args[0]);
    return new TreeStore(
      found.valid ? found.update(entry) : this.tree.insert(entry.args[0], entry),
    );
  }

  update(entry: Entry): Store {
    return this.put(entry);
  }

  delete(key: Value): Store {
    return new TreeStore(this.tree.remove(key));
  }

  cleared(): Store {
    return new TreeStore();
  }

  entries(edges?: Edges): Iter {
    const { start, end } = edges ?? {};
    const from = start ? this.rank(start.at, !start.included) : 0;
    const to = end ? this.rank(end.at, end.included) : this.size;
    const at = (i: number) => this.tree.at(i).value ?? unit;
    // Rust's tree does not count the entries of a range.
    const more = edges && (() => ({ hint: (): Hint => [0n, undefined] }));
    return Iter.indexed(from, Math.max(from, to), at, false, more).trusted(!edges);
  }

  unordered(): Iterable<Entry> {
    return this.tree.values;
  }

  /** The entries whose keys are less than this one, and the others. It moves the fewer. */
  split(key: Value): [Store, Store] {
    const cut = this.rank(key, false);
    const movesLower = cut < this.size - cut;
    const [from, to] = movesLower ? [0, cut] : [cut, this.size];
    let [rest, moved]: Store[] = [this, this.cleared()];
    for (let i = from; i < to; i++) {
      const entry = this.tree.at(i).value as Entry;
      [rest, moved] = [rest.delete(entry.args[0]), moved.put(entry)];
    }
    return movesLower ? [moved, rest] : [rest, moved];
  }

  /** How many keys are less than this one, or no greater than it. */
  private rank(key: Value, orEqual: boolean): number {
    const next = orEqual ? this.tree.gt(key) : this.tree.ge(key);
    return next.valid ? next.index : this.size;
  }
}
