/** `HashMultiSet`, with which tests compare outputs whatever their order. */
import { tuple } from "../../datalog/term.js";
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { Native, type Place, type Value } from "../../rust/runtime/value.js";
import { privateData } from "../../rust-lib/std/error.js";
import { MapValue } from "../../rust-lib/std/collections/keyed.js";
import { HashStore, type Store } from "../../rust-lib/std/collections/store.js";

class Multiset extends Native {
  /** Each entry is an item and how often it occurs. */
  constructor(
    private readonly counts: Store,
    private readonly size = 0n,
  ) {
    super();
  }

  with(item: Value): Multiset {
    const count = (this.counts.get(item)?.args[1] ?? 0n) as bigint;
    return new Multiset(this.counts.put(tuple(item, count + 1n)), this.size + 1n);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Multiset && new MapValue(this.counts).equals(new MapValue(other.counts))
    );
  }

  override debug(formatter: Formatter): void {
    formatter.value(
      privateData("HashMultiSet", { items: new MapValue(this.counts), len: this.size }),
    );
  }
}

const empty = ({ run }: Call) => new Multiset(new HashStore(run.choices));

export function multisetLibrary(crate: string): Library {
  const lacks = ["Copy", "Default", "Display", "Hash", "Ord", "PartialOrd"];
  return [
    opaque(`${crate}::util::multiset::HashMultiSet<T>`, { lacks }),
    methods("HashMultiSet<T>", {
      "insert(&mut self, T)": (set: Place<Multiset>, item: Value) =>
        set.update((it) => it.with(item)),
    }),
    implement("Default for HashMultiSet<T>", { default: empty }),
    implement("FromIterator<T> for HashMultiSet<T>", {
      from_iter: (items: Value, call: Call) =>
        [...iterate(items)].reduce<Multiset>((set, item) => set.with(item), empty(call)),
    }),
  ];
}
