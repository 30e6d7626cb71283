import fc from "fast-check";
import { partialCompare } from "../../rust/runtime/compare.js";
import { Sequence, Slot } from "../../rust/runtime/value.js";
import { Cell } from "../../rust-lib/std/cell.js";
import { MapValue, SetValue } from "../../rust-lib/std/collections/keyed.js";
import { TreeStore } from "../../rust-lib/std/collections/store.js";
import { option } from "../../rust-lib/std/option.js";
import { named } from "../../rust/types/type.js";
import { conflict, mergeConflicts } from "./conflict.js";
import { domPair, mergeDomPairs } from "./dom-pair.js";
import { mapUnion, mergeMaps } from "./map-union.js";
import { max, min } from "./max-min.js";
import { mergePairs, pair } from "./pair.js";
import { mergePoints, point } from "./point.js";
import { mergeSets, setUnion } from "./set-union.js";
import { mergeTombstoneMaps, mergeTombstoneSets } from "./tombstones.js";
import { tombstoneMap, tombstoneSet } from "./tombstones.js";
import { mergePartitions, unionFind } from "./union-find.js";
import { mergeVecs, vecUnion } from "./vec-union.js";
import { mergeWithBot, withBot } from "./with-bot.js";
import { mergeWithTop, withTop } from "./with-top.js";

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

function wrapping({ make }, contents, merge) {
  return sample(
    contents.map((it) => make(type, it)),
    merge,
  );
}

const perhaps = (values) => fc.option(values, { nil: undefined }).map(option);
const vecs = fc.array(sets.values, { maxLength: 3 }).map((items) => new Sequence(items));

/** No parent is above its child, so that there are no loops. */
const forests = fc
  .array(fc.tuple(small, small), { maxLength: 3 })
  .map((links) =>
    links
      .map((link) => link.toSorted())
      .reduce((map, [up, down]) => map.set(down, new Cell(up)), new MapValue(new TreeStore())),
  );

/** A merge changes the cells of a `UnionFind`, so each side of a law needs its own. */
function copy(value) {
  if (value.variant.name !== "UnionFind") return value;
  const cloneCell = (it) => (it instanceof Cell ? new Cell(it.slot.get()) : it);
  return unionFind.make(
    type,
    value.args[0].clone(() => cloneCell),
  );
}

function buried({ make }, live, merge) {
  const values = fc.tuple(live.values, sets.values).map(
    ([
      { args },
      {
        args: [tombstones],
      },
    ]) => {
      const keys = [...tombstones.iterate()];
      return make(
        type,
        keys.reduce((rest, key) => rest.delete(key), args[0]),
        tombstones,
      );
    },
  );
  return sample(values, merge);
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
  ["WithBot", wrapping(withBot("current"), perhaps(sets.values), mergeWithBot(sets, "current"))],
  ["Bottom", wrapping(withBot("0.1"), perhaps(sets.values), mergeWithBot(sets, "0.1"))],
  ["WithTop", wrapping(withTop, perhaps(sets.values), mergeWithTop(sets))],
  ["Conflict", wrapping(conflict, perhaps(small), mergeConflicts)],
  ["Point", wrapping(point("current"), fc.constant(1n), mergePoints("current"))],
  ["VecUnion", wrapping(vecUnion, vecs, mergeVecs(sets))],
  ["UnionFind", wrapping(unionFind, forests, mergePartitions)],
  ["SetUnionWithTombstones", buried(tombstoneSet, sets, mergeTombstoneSets)],
  [
    "MapUnionWithTombstones",
    buried(tombstoneMap, mapsOf(sets, "current"), mergeTombstoneMaps(sets)),
  ],
])("%s", (_, { values, merge }) => {
  const holds = (law) =>
    fc.assert(fc.property(values, values, values, law), { seed: 3, numRuns: 300 });
  function join(a, b) {
    const place = new Slot(copy(a));
    merge(place, b);
    return place.get();
  }

  test("is associative", () => holds((a, b, c) => join(join(a, b), c).equals(join(a, join(b, c)))));
  test("is commutative", () => holds((a, b) => join(a, b).equals(join(b, a))));
  test("is idempotent", () => holds((a) => join(a, a).equals(a)));
  test("says whether a merge changed it", () =>
    holds((a, b) => merge(new Slot(copy(a)), b) === !join(a, b).equals(a)));
  test("is ordered as it merges", () =>
    holds((a, b) => partialCompare(a, b) <= 0 === join(a, b).equals(b)));
});
