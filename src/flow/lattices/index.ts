/** The `lattices` crate. To add a lattice, write its file after `max-min.ts` and list it here. */
import { implement, trait, type Call, type Library } from "../../rust/library.js";
import { Slot, type Value } from "../../rust/runtime/value.js";
import { collectionsLibrary } from "./collections.js";
import { domPairLibrary } from "./dom-pair.js";
import type { Release } from "./lattice.js";
import { mapUnionLibrary } from "./map-union.js";
import { maxMinLibrary } from "./max-min.js";
import { pairLibrary } from "./pair.js";
import { setUnionLibrary } from "./set-union.js";

function mergeOwned(self: Value, other: Value, call: Call): Value {
  const place = new Slot(self);
  call.resolve("<Self as Merge<O>>::merge")(place, other);
  return place.get();
}

const traits: Library = [
  trait("lattices::Merge<O>", {
    "merge(&mut self, O) -> bool": null,
    "merge_owned(Self, O) -> Self": mergeOwned,
  }),
  trait("lattices::LatticeFrom<O>", { "lattice_from(O) -> Self": null }),
  trait("lattices::LatticeOrd<R = Self>: PartialOrd<R>"),
  trait("lattices::IsBot", { "is_bot(&self) -> bool": null }),
  trait("lattices::IsTop", { "is_top(&self) -> bool": null }),
  trait("lattices::DeepReveal", {
    "type Revealed": null,
    "deep_reveal(self) -> Self::Revealed": null,
  }),
  trait("lattices::Lattice: Merge<Self> + LatticeOrd + IsBot + IsTop"),
  implement("Lattice for T where T: Merge<T>"),
];

/** In release 0.1, `LatticeFrom` goes by another name. */
const convertFrom: Library = [
  trait("lattices::ConvertFrom<O>", { "from(O) -> Self": null }),
  ...["Max<T>", "Min<T>", "SetUnion<T>", "MapUnion<T>", "Pair<A, B>", "DomPair<A, B>"].map((self) =>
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
  ];
}

/** The crate as dfir_rs has it. */
export const latticesLibrary: Library = libraryOf("current");

/** The crate as hydroflow 0.1 has it: `Max::default()` is zero, and `MapUnion` keeps bottoms. */
export const bookLatticesLibrary: Library = [...libraryOf("0.1"), ...convertFrom];
