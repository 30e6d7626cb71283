/** A `SetUnion` or a `MapUnion` with a set of tombstones: the keys that are removed for good. */
import { tuple } from "../../datalog/term.js";
import { alias, implement, structure, type Call, type Library } from "../../rust/library.js";
import { fieldPlace, Sequence, unsupported, withFields } from "../../rust/runtime/value.js";
import type { Data, Place, Value } from "../../rust/runtime/value.js";
import { Keyed, keyOf, valueOf } from "../../rust-lib/std/collections/keyed.js";
import { collect, contains, itemsOf, membersOf } from "./collections.js";
import { inner, lattice, productOrder } from "./lattice.js";
import type { Inner, Lattice, Merge, Order } from "./lattice.js";
import { mapOrder, mergeMaps } from "./map-union.js";
import { contents, twoFieldMethods } from "./reveal.js";
import { includes, mergeSets, setOrder } from "./set-union.js";

/** The key of a set's item, or of a map's entry. */
type KeyOf = (member: Value) => Value;

const itself: KeyOf = (item) => item;

/** The tombstones, where a `SetUnion` has its set. The live part already lies there. */
const dead = (value: Data) => withFields(value, [value.args[1]]) as Data;

/** The live part, less the keys that any of `judges` has a tombstone for. */
function survivors(value: Data, judges: readonly Data[], key: KeyOf): Data {
  const lives = (member: Value) => !judges.some(({ args }) => contains(args[1], key(member)));
  return withFields(value, [new Sequence(membersOf(contents(value)).filter(lives))]) as Data;
}

/** A set orders its tombstones as a `SetUnion` would, and sets the dead aside only if they differ. */
function compareSets(a: Data, b: Data): number {
  const byTombstones = setOrder.compare(dead(a), dead(b));
  if (byTombstones === 0) return setOrder.compare(a, b);
  const exceeds = (one: Data, other: Data) =>
    Number(!includes(contents(other), contents(survivors(one, [other], itself))));
  return productOrder([byTombstones, exceeds(a, b), -exceeds(b, a)]);
}

function compareMaps(a: Data, b: Data): number {
  const exceeds = (one: Data, other: Data) => Number(!includes(other.args[1], one.args[1]));
  const byTombstones = productOrder([exceeds(a, b), -exceeds(b, a)]);
  if (Number.isNaN(byTombstones)) return NaN;
  const [left, right] = [a, b].map((side) => survivors(side, [a, b], keyOf));
  return productOrder([byTombstones, mapOrder("current").compare(left, right)]);
}

function withTombstones(
  head: string,
  field: string,
  live: Order,
  compare: Order["compare"],
): Lattice {
  const lacks = ["Display", "Hash", "Ord"];
  return lattice(structure(head, { [field]: "A", tombstones: "B" }, { lacks }), {
    compare,
    equal: (a, b) => setOrder.equal(dead(a), dead(b)) && live.equal(a, b),
    isBot: (value, type) => live.isBot(value, type) && setOrder.isBot(dead(value), type),
    isTop: () => false,
  });
}

function mergeAndBury(mergeLive: Merge, key: KeyOf): Merge {
  return (self, other) => {
    const live = fieldPlace(self, 0) as Place<Keyed>;
    if (!(live.get() instanceof Keyed)) unsupported("merging into this kind of collection");
    const grew = mergeLive(self, survivors(other, [self.get()], key));
    const graveyard = self.part(dead, (whole, part) => {
      return withFields(whole, [contents(whole), contents(part)]) as Data;
    });
    const buried = mergeSets(graveyard, dead(other));
    for (const gone of membersOf(other.args[1])) live.update((it) => it.delete(gone));
    return grew || buried;
  };
}

const sets = "lattices::set_union_with_tombstones::SetUnionWithTombstones";
const maps = "lattices::map_union_with_tombstones::MapUnion";

export const tombstoneSet = withTombstones(`${sets}<A, B>`, "set", setOrder, compareSets);
export const mergeTombstoneSets = mergeAndBury(mergeSets, itself);

export const tombstoneMap = withTombstones(
  `${maps}WithTombstones<A, B>`,
  "map",
  mapOrder("current"),
  compareMaps,
);
export const mergeTombstoneMaps = (values: Inner) =>
  mergeAndBury(mergeMaps(values, "current"), keyOf);

interface Kind {
  readonly name: string;
  /** The type of a live member on this side, and on the other. */
  readonly members: readonly [string, string];
  /** What a trait asks of the values, if there are any. */
  bound(trait: string): string;
  merge(call: Call): Merge;
  convert(member: Value, call: Call): Value;
}

function tablesOf(it: Lattice, { name, members, bound, merge, convert }: Kind): Library {
  const [self, other] = [`${name}<A, B>`, `${name}<C, D>`];
  const items = { A: members[0], B: "K", C: members[1], D: "K" };
  const alike = Object.entries(items).map(
    ([part, item]) => `${part}: IntoIterator<Item = ${item}>`,
  );
  const where = (trait: string) => `where ${alike.join(", ")}${bound(trait)}`;
  return [
    ...it.declare(self, other, where("PartialEq")),
    ...twoFieldMethods(self, it),
    implement(`Merge<${other}> for ${self} ${where("Merge")}`, {
      merge: (place: Place<Data>, value: Data, call: Call) => merge(call)(place, value),
    }),
    implement(`LatticeFrom<${other}> for ${self} ${where("LatticeFrom")}`, {
      lattice_from({ args }: Data, call: Call) {
        const live = itemsOf(args[0]).map((member) => convert(member, call));
        const tombstones = collect(itemsOf(args[1]), "K", call, "B");
        return it.make(call.type("Self"), collect(live, members[0], call, "A"), tombstones);
      },
    }),
  ];
}

const setAliases = {
  HashSet: "HashSet<I>, HashSet<I>",
  BTreeSet: "BTreeSet<I>, BTreeSet<I>",
  Vec: "Vec<I>, Vec<I>",
  Array: "ArraySet<I>, ArraySet<I>",
  SingletonSet: "SingletonSet<I>, SingletonSet<I>",
  OptionSet: "OptionSet<I>, OptionSet<I>",
  TombstoneOnlySet: "EmptySet<I>, SingletonSet<I>",
};

const mapAliases = {
  HashMapWithTombstoneHashSet: "HashMap<K, V>, HashSet<K>",
  WithTombstonesSingletonMapOnly: "SingletonMap<K, V>, EmptySet<K>",
  WithTombstonesTombstoneSingletonSetOnly: "EmptyMap<K, V>, SingletonSet<K>",
};

export const tombstonesLibrary: Library = [
  ...tablesOf(tombstoneSet, {
    name: "SetUnionWithTombstones",
    members: ["K", "K"],
    bound: () => "",
    merge: () => mergeTombstoneSets,
    convert: itself,
  }),
  ...tablesOf(tombstoneMap, {
    name: "MapUnionWithTombstones",
    members: ["(K, V)", "(K, W)"],
    bound: (trait) => `, V: ${trait}<W>`,
    merge: (call) => mergeTombstoneMaps(inner(call, "V", "W")),
    convert: (entry, call) => tuple(keyOf(entry), inner(call, "V", "W").from(valueOf(entry))),
  }),
  ...Object.entries(setAliases).map(([name, parts]) =>
    alias(`${sets}${name}<I>`, `SetUnionWithTombstones<${parts}>`),
  ),
  ...Object.entries(mapAliases).map(([name, parts]) =>
    alias(`${maps}${name}<K, V>`, `MapUnionWithTombstones<${parts}>`),
  ),
];
