/** The two ways to keep entries by key: hashed and sorted. Both are immutable. */
import createTree from "functional-red-black-tree";
import { OrderedMap } from "immutable";
import { once } from "../../../base/once.js";
import type { Compound } from "../../../datalog/term.js";
import type { Choices, Foresight } from "../../../world/choices.js";
import { compare } from "../../../rust/runtime/compare.js";
import type { Hint } from "../../../rust/runtime/cursor.js";
import { Iter } from "../../../rust/runtime/iterator.js";
import { OpenOrder } from "../../../rust/runtime/open-order.js";
import type { Edges } from "../../../rust/runtime/range.js";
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

export class HashStore implements Store {
  constructor(
    private readonly choices: Choices,
    private readonly byKey = OrderedMap<Value, Entry>(),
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
    return this.byKey.get(key);
  }

  put(entry: Entry): Store {
    return new HashStore(this.choices, this.byKey.set(entry.args[0], entry));
  }

  update(entry: Entry): Store {
    return new HashStore(this.choices, this.byKey.set(entry.args[0], entry), this.order);
  }

  delete(key: Value): Store {
    const byKey = this.byKey.delete(key);
    return byKey === this.byKey ? this : new HashStore(this.choices, byKey);
  }

  cleared(): Store {
    return new HashStore(this.choices);
  }

  entries(): Iter {
    const { order } = this;
    if (this.choices.foresight) return this.openEntries(this.choices.foresight);
    return Iter.indexed(0, this.size, (i) => {
      order.rest ??= this.choices.shuffled([...this.byKey.keys()], "hash order");
      while (order.keys.length <= i) order.keys.push(order.rest.next().value);
      return this.get(order.keys[i]) ?? unit;
    }).trusted(false);
  }

  unordered(): Iterable<Entry> {
    return this.byKey.values();
  }

  private openEntries(foresight: Foresight): Iter {
    const entries = once(() => [...this.byKey.values()]);
    const order = () => (this.order.open ??= new OpenOrder(foresight, [...this.byKey.keys()]));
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

  /** How many keys are less than this one, or no greater than it. */
  private rank(key: Value, orEqual: boolean): number {
    const next = orEqual ? this.tree.gt(key) : this.tree.ge(key);
    return next.valid ? next.index : this.size;
  }
}
