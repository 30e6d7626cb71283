/** `MapUnion`: a lattice for each key. A key whose value is bottom counts as missing. */
import { sameTerm, tuple } from "../../datalog/term.js";
import { alias, implement, structure, type Call, type Library } from "../../rust/library.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import {
  fieldPlace,
  Sequence,
  unsupported,
  withFields,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { keyOf, MapValue, valueOf, valuePlace } from "../../rust-lib/std/collections/keyed.js";
import { some } from "../../rust-lib/std/option.js";
import { collect, itemsOf, lookUp, membersOf } from "./collections.js";
import {
  inner,
  isBot,
  lattice,
  productOrder,
  signsOf,
  type Inner,
  type Lattice,
  type Merge,
  type Order,
  type Release,
} from "./lattice.js";
import { contents, deepReveal, derivedDefault, wrapperMethods } from "./reveal.js";

function entriesOf(union: Data, release: Release): Value[] {
  return membersOf(contents(union)).filter((entry) => release === "0.1" || !isBot(valueOf(entry)));
}

/** What each map holds for every key that counts in either. */
function sideBySide(a: Data, b: Data, release: Release): (Value | undefined)[][] {
  const keys = [...entriesOf(a, release), ...entriesOf(b, release)].map(keyOf);
  return keys.map((key) => [lookUp(contents(a), key), lookUp(contents(b), key)]);
}

function compareValues([a, b]: (Value | undefined)[]): number {
  if (a === undefined) return -1;
  return b === undefined ? 1 : partialCompare(a, b);
}

export function mapOrder(release: Release): Order {
  return {
    compare: (a, b) => productOrder(signsOf(sideBySide(a, b, release), compareValues)),
    equal: (a, b) =>
      sideBySide(a, b, release).every(
        ([x, y]) => x !== undefined && y !== undefined && sameTerm(x, y),
      ),
    isBot: (value) => entriesOf(value, release).length === 0,
    isTop: () => false,
  };
}

export function mapUnion(release: Release): Lattice {
  const lacks = ["Display", "Hash", "Ord"];
  return lattice(
    structure("lattices::map_union::MapUnion<T>", ["T"], { lacks }),
    mapOrder(release),
  );
}

/** As in the crate, new keys go in last, so that of a new key's repeats only the last stays. */
export function mergeMaps(values: Inner, release: Release): Merge {
  return (self, other) => {
    const map = fieldPlace(self, 0) as Place<MapValue>;
    if (!(map.get() instanceof MapValue)) unsupported("merging into this kind of map");
    const added: Value[] = [];
    let changed = false;
    for (const entry of entriesOf(other, release)) {
      if (!map.get().has(keyOf(entry))) added.push(entry);
      else if (values.merge(valuePlace(map, keyOf(entry)), valueOf(entry))) changed = true;
    }
    for (const entry of added)
      map.update((it) => it.set(keyOf(entry), values.from(valueOf(entry))));
    return changed || added.length > 0;
  };
}

function revealKeyed(union: Data, call: Call): Value {
  const map = contents(union) as MapValue;
  const reveal = (revealed: MapValue, entry: Value) =>
    revealed.set(keyOf(entry), deepReveal(valueOf(entry), "V", call));
  return membersOf(map).reduce(reveal, map);
}

function revealSingleton(union: Data, call: Call): Value {
  const map = contents(union) as Data;
  return withFields(map, [map.args[0], deepReveal(map.args[1], "V", call)]);
}

function revealOptional(union: Data, call: Call): Value {
  const map = contents(union) as Data;
  const [entry] = membersOf(map);
  if (!entry) return map;
  return withFields(map, [some(tuple(keyOf(entry), deepReveal(valueOf(entry), "V", call)))]);
}

function revealListed(union: Data, call: Call): Value {
  const map = contents(union) as Data;
  const [keys, values] = map.args as Sequence[];
  return withFields(map, [keys, new Sequence(values.items.map((it) => deepReveal(it, "V", call)))]);
}

const reveals = {
  HashMap: revealKeyed,
  BTreeMap: revealKeyed,
  SingletonMap: revealSingleton,
  OptionMap: revealOptional,
  VecMap: revealListed,
  ArrayMap: revealListed,
};

const aliases = {
  HashMap: "HashMap<K, V>",
  BTreeMap: "BTreeMap<K, V>",
  Vec: "VecMap<K, V>",
  ArrayMap: "ArrayMap<K, V>",
  SingletonMap: "SingletonMap<K, V>",
};

export function mapUnionLibrary(release: Release): Library {
  const union = mapUnion(release);
  const [self, other] = ["MapUnion<T>", "MapUnion<O>"];
  const alike = "where T: IntoIterator<Item = (K, V)>, O: IntoIterator<Item = (K, W)>";
  const optional =
    release === "0.1" ? { Option: "Option<(K, V)>" } : { OptionMap: "OptionMap<K, V>" };
  const convert = (value: Data, call: Call) => {
    const { from } = inner(call, "V", "W");
    const entries = itemsOf(contents(value)).map((entry) =>
      tuple(keyOf(entry), from(valueOf(entry))),
    );
    return union.make(call.type("Self"), collect(entries, "(K, V)", call));
  };
  return [
    ...union.declare(self, other, `${alike}, V: PartialEq<W>`),
    ...wrapperMethods(self, union),
    ...derivedDefault(self, union),
    implement(`Merge<${other}> for ${self} ${alike}, V: Merge<W>`, {
      merge: (place: Place<Data>, value: Data, call: Call) =>
        mergeMaps(inner(call, "V", "W"), release)(place, value),
    }),
    implement(`LatticeFrom<${other}> for ${self} ${alike}, V: LatticeFrom<W>`, {
      lattice_from: convert,
    }),
    ...Object.entries(reveals).map(([map, reveal]) =>
      implement(`DeepReveal for MapUnion<${map}<K, V>> where V: DeepReveal`, {
        [`type Revealed = ${map}<K, V::Revealed>`]: null,
        deep_reveal: reveal,
      }),
    ),
    ...Object.entries({ ...aliases, ...optional }).map(([name, map]) =>
      alias(`lattices::map_union::MapUnion${name}<K, V>`, `MapUnion<${map}>`),
    ),
  ];
}
