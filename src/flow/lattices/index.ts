/** The `lattices` crate. To add a lattice, write its file after `max-min.ts` and list it here. */
import { implement, trait, type Call, type Library } from "../../rust/library.js";
import { Slot, type Value } from "../../rust/runtime/value.js";
import { partialOrdering } from "../../rust-lib/std/cmp.js";
import { atomsLibrary } from "./atoms.js";
import { collectionsLibrary } from "./collections.js";
import { conflictLibrary } from "./conflict.js";
import { domPairLibrary } from "./dom-pair.js";
import { hashTrieLibrary } from "./hash-trie.js";
import { inner, productOrder, type Release } from "./lattice.js";
import { mapUnionLibrary } from "./map-union.js";
import { maxMinLibrary } from "./max-min.js";
import { morphismsLibrary } from "./morphisms.js";
import { pairLibrary } from "./pair.js";
import { pointLibrary, unitLibrary } from "./point.js";
import { setUnionLibrary } from "./set-union.js";
import { tombstonesLibrary } from "./tombstones.js";
import { unionFindLibrary } from "./union-find.js";
import { vecUnionLibrary } from "./vec-union.js";
import { withBotLibrary } from "./with-bot.js";
import { withTopLibrary } from "./with-top.js";

function mergeOwned(self: Value, other: Value, call: Call): Value {
  const place = new Slot(self);
  call.resolve("<Self as Merge<O>>::merge")(place, other);
  return place.get();
}

/** The order that merging implies: a side is behind if the other changes it. */
function naiveCompare(self: Value, other: Value, call: Call): Value {
  const grows = (to: string, from: string, place: Value, value: Value) => {
    const [cloneTo, cloneFrom] = [to, from].map((type) => call.cloner(call.type(type)));
    return inner(call, to, from).merge(new Slot(cloneTo(place)), cloneFrom(value));
  };
  const signs = [grows("Self", "R", self, other) ? -1 : 0, grows("R", "Self", other, self) ? 1 : 0];
  return partialOrdering(productOrder(signs));
}

const traits: Library = [
  trait("lattices::Merge<O>", {
    "merge(&mut self, O) -> bool": null,
    "merge_owned(Self, O) -> Self": mergeOwned,
  }),
  trait("lattices::LatticeFrom<O>", { "lattice_from(O) -> Self": null }),
  trait("lattices::LatticeOrd<R = Self>: PartialOrd<R>"),
  trait("lattices::NaiveLatticeOrd<R = Self>", {
    "naive_cmp(&self, &R) -> Option<std::cmp::Ordering>": naiveCompare,
  }),
  implement("NaiveLatticeOrd<R> for T where T: Merge<R>"),
  trait("lattices::IsBot", { "is_bot(&self) -> bool": null }),
  trait("lattices::IsTop", { "is_top(&self) -> bool": null }),
  trait("lattices::DeepReveal", {
    "type Revealed": null,
    "deep_reveal(self) -> Self::Revealed": null,
  }),
  trait("lattices::Lattice: Merge<Self> + LatticeOrd + IsBot + IsTop"),
  implement("Lattice for T where T: Merge<T>"),
];

const wrappers = ["Max", "Min", "SetUnion", "MapUnion", "Bottom", "Fake"];

/** In release 0.1, `LatticeFrom` goes by another name. */
const convertFrom: Library = [
  trait("lattices::ConvertFrom<O>", { "from(O) -> Self": null }),
  ...[...wrappers.map((name) => `${name}<T>`), "Pair<A, B>", "DomPair<A, B>"].map((self) =>
    implement(`ConvertFrom<O> for ${self} where ${self}: LatticeFrom<O>`, {
      from: (other: Value, call: Call) =>
        call.resolve("<Self as LatticeFrom<O>>::lattice_from")(other),
    }),
  ),
];

function libraryOf(release: Release): Library {
  return [
    ...traits,
    ...collectionsLibrary,
    ...maxMinLibrary(release),
    ...setUnionLibrary(release),
    ...mapUnionLibrary(release),
    ...pairLibrary,
    ...domPairLibrary,
    ...withBotLibrary(release),
    ...pointLibrary(release),
  ];
}

/** The crate as dfir_rs has it. */
export const latticesLibrary: Library = [
  ...libraryOf("current"),
  ...unitLibrary,
  ...withTopLibrary,
  ...conflictLibrary,
  ...vecUnionLibrary,
  ...unionFindLibrary,
  ...tombstonesLibrary,
  ...morphismsLibrary,
  ...atomsLibrary,
  ...hashTrieLibrary,
];

/** The crate as hydroflow 0.1 has it: `Max::default()` is zero, and `MapUnion` keeps bottoms. */
export const bookLatticesLibrary: Library = [...libraryOf("0.1"), ...convertFrom];
