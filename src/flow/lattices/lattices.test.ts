import fc from "fast-check";
import { partialCompare } from "../../rust/runtime/compare.js";
import { Slot } from "../../rust/runtime/value.js";
import { MapValue, SetValue } from "../../rust/std/collections/keyed.js";
import { TreeStore } from "../../rust/std/collections/store.js";
import { named } from "../../rust/types/type.js";
import { domPair, mergeDomPairs } from "./dom-pair.js";
import { mapUnion, mergeMaps } from "./map-union.js";
import { max, min } from "./max-min.js";
import { mergePairs, pair } from "./pair.js";
import { mergeSets, setUnion } from "./set-union.js";

const type = named("Lattice", named("u8"));
const small = fc.bigInt(0n, 3n);
const sample = (values, merge) => ({ values, merge, from: (value) => value });

const chainOf = ({ make, merge }) =>
  sample(
    small.map((n) => make(type, n)),
    merge,
  );

const sets = sample(
  fc.array(small, { maxLength: 3 }).map((items) =>
    setUnion.make(
      type,
      items.reduce((set, item) => set.add(item), new SetValue(new TreeStore())),
    ),
  ),
  mergeSets,
);

function mapsOf(inner, release) {
  const maps = fc
    .array(fc.tuple(small, inner.values), { maxLength: 3 })
    .map((entries) =>
      entries.reduce((map, entry) => map.set(...entry), new MapValue(new TreeStore())),
    );
  return sample(
    maps.map((map) => mapUnion(release).make(type, map)),
    mergeMaps(inner, release),
  );
}

function pairsOf({ make }, mergeWith, first, second) {
  const values = fc.tuple(first.values, second.values).map((fields) => make(type, ...fields));
  return sample(values, mergeWith(first, second));
}

describe.each([
  ["Max", chainOf(max)],
  ["Min", chainOf(min)],
  ["SetUnion", sets],
  ["MapUnion of Max", mapsOf(chainOf(max), "current")],
  ["MapUnion of Max in release 0.1", mapsOf(chainOf(max), "0.1")],
  ["MapUnion of MapUnion of SetUnion", mapsOf(mapsOf(sets, "current"), "current")],
  ["Pair", pairsOf(pair, mergePairs, chainOf(min), sets)],
  ["DomPair", pairsOf(domPair, mergeDomPairs, chainOf(max), sets)],
])("%s", (_, { values, merge }) => {
  const holds = (law) =>
    fc.assert(fc.property(values, values, values, law), { seed: 3, numRuns: 300 });
  function join(a, b) {
    const place = new Slot(a);
    merge(place, b);
    return place.get();
  }

  test("is associative", () => holds((a, b, c) => join(join(a, b), c).equals(join(a, join(b, c)))));
  test("is commutative", () => holds((a, b) => join(a, b).equals(join(b, a))));
  test("is idempotent", () => holds((a) => join(a, a).equals(a)));
  test("says whether a merge changed it", () =>
    holds((a, b) => merge(new Slot(a), b) === !join(a, b).equals(a)));
  test("is ordered as it merges", () =>
    holds((a, b) => partialCompare(a, b) <= 0 === join(a, b).equals(b)));
});
