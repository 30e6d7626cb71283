/** `DomPair`: the greater key wins with its value. It is a lattice if the keys are totally ordered. */
import { structure } from "../../rust/library.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import { withFields, type Data } from "../../rust/runtime/value.js";
import { lattice, type Inner, type Merge } from "./lattice.js";
import { fieldwise, mergePairs, twoFields } from "./pair.js";

const compareKeys = (a: Data, b: Data) => partialCompare(a.args[0], b.args[0]);

export const domPair = lattice(
  structure(
    "lattices::DomPair<A, B>",
    { key: "A", val: "B" },
    { lacks: ["Display", "Hash", "Ord"] },
  ),
  {
    ...fieldwise,
    compare(a, b) {
      const byKey = compareKeys(a, b);
      return byKey === 0 ? partialCompare(a.args[1], b.args[1]) : byKey;
    },
  },
);

export function mergeDomPairs(keys: Inner, values: Inner): Merge {
  return (self, other) => {
    const byKey = compareKeys(self.get(), other);
    if (byKey > 0) return false;
    if (byKey === 0 || Number.isNaN(byKey)) return mergePairs(keys, values)(self, other);
    const [key, value] = other.args;
    self.update((old) => withFields(old, [keys.from(key), values.from(value)]) as Data);
    return true;
  };
}

export const domPairLibrary = twoFields("DomPair", domPair, mergeDomPairs);
