/** `lattices::collections`: small sets and maps for a lattice to be backed by. */
import { sameTerm, tuple, type Compound } from "../../datalog/term.js";
import {
  implement,
  methods,
  structure,
  type Call,
  type Declaration,
  type Library,
} from "../../rust/library.js";
import { failComparison } from "../../rust/exec/intrinsics.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { Iter } from "../../rust/runtime/iterator.js";
import { Data, Sequence, type Callable, type Value } from "../../rust/runtime/value.js";
import { Keyed, keyOf, MapValue, valueOf } from "../../rust-lib/std/collections/keyed.js";
import { none, some } from "../../rust-lib/std/option.js";
import { handWritten, type Struct } from "./lattice.js";
import { phantom } from "./phantom.js";

interface Backing extends Struct {
  readonly self: string;
  readonly item: string;
  items(value: Data): Iter;
}

const backings = new Map<string, Backing>();

function backing(
  self: string,
  item: string,
  fields: Parameters<typeof structure>[1],
  items: (fields: readonly Value[]) => Iter,
): Backing {
  const intoIter: Callable = (value) => items((value as Data).args);
  const plain = structure(`lattices::collections::${self}`, fields, { lacks: ["Display"] });
  const struct = handWritten(plain, () => new Map([["IntoIterator::into_iter", intoIter]]));
  const made = { ...struct, self, item, items: (value: Data) => items(value.args) };
  backings.set(plain.variants[0].owner, made);
  return made;
}

const inside = ([collection]: readonly Value[]) => iterate(collection);

function zipped([keys, values]: readonly Value[]): Iter {
  const [firsts, seconds] = [keys, values].map((it) => (it as Sequence).items.toArray());
  return Iter.of(firsts.slice(0, seconds.length).map((key, i) => tuple(key, seconds[i])));
}

export const singletonSet = backing("SingletonSet<T>", "T", ["T"], (fields) => Iter.of(fields));
const optionSet = backing("OptionSet<T>", "T", ["Option<T>"], inside);
const arraySet = backing("ArraySet<T>", "T", ["[T; _]"], inside);
const vecSet = backing("VecSet<T>", "T", ["Vec<T>"], inside);
export const singletonMap = backing("SingletonMap<K, V>", "(K, V)", ["K", "V"], (fields) =>
  Iter.of([tuple(...fields)]),
);
const optionMap = backing("OptionMap<K, V>", "(K, V)", ["Option<(K, V)>"], inside);
const arrayMap = backing("ArrayMap<K, V>", "(K, V)", { keys: "[K; _]", vals: "[V; _]" }, zipped);
const vecMap = backing("VecMap<K, V>", "(K, V)", { keys: "Vec<K>", vals: "Vec<V>" }, zipped);
const nothing = () => Iter.of([]);
const emptySet = backing("EmptySet<T>", "T", { _x: "PhantomData<T>" }, nothing);
const emptyMap = backing("EmptyMap<K, V>", "(K, V)", ["PhantomData<K>", "PhantomData<V>"], nothing);

/** The items of a set or the entries of a map, whatever backs it, in its own order. */
export function itemsOf(collection: Value): Iter {
  const small = collection instanceof Data ? backings.get(collection.variant.owner) : undefined;
  return small ? small.items(collection as Data) : iterate(collection);
}

/** The same in any order, for where the order cannot show. It asks for no choice of hash order. */
export function membersOf(collection: Value): Value[] {
  if (!(collection instanceof Keyed)) return [...itemsOf(collection)];
  return Array.from(collection.store.unordered(), (entry) => collection.itemOf(entry));
}

export function contains(set: Value, item: Value): boolean {
  return set instanceof Keyed ? set.has(item) : membersOf(set).some((it) => sameTerm(it, item));
}

export function lookUp(map: Value, key: Value): Value | undefined {
  if (map instanceof MapValue) return map.get(key);
  const entry = membersOf(map).find((it) => sameTerm(keyOf(it), key));
  return entry && valueOf(entry);
}

function from(
  source: string,
  { self, make }: Backing,
  fields: (value: Value) => readonly Value[],
): Declaration {
  return implement(`From<${source}> for ${self}`, {
    from: (value: Value, call: Call) => make(call.type("Self"), ...fields(value)),
  });
}

const whole = (value: Value) => [value];

function unzipped(pairs: Value): Value[] {
  const { items } = pairs as Sequence;
  return [0, 1].map((side) => new Sequence(items.map((pair) => (pair as Compound).args[side])));
}

function optional(it: Backing): Library {
  return [
    from(`Option<${it.item}>`, it, whole),
    from(it.item, it, (item) => [some(item)]),
    implement(`Default for ${it.self}`, {
      default: (call: Call) => it.make(call.type("Self"), none),
    }),
  ];
}

function empty({ self, make }: Backing, ...generics: string[]): Declaration {
  return implement(`Default for ${self}`, {
    default: (call: Call) => make(call.type("Self"), ...generics.map((it) => phantom(it, call))),
  });
}

export const collectionsLibrary: Library = [
  ...[...backings.values()].flatMap(({ declaration, self, item, items }) => [
    declaration,
    implement(`IntoIterator for ${self}`, {
      [`type Item = ${item}`]: null,
      [`type IntoIter = Iter<${item}>`]: null,
      into_iter: items,
    }),
  ]),
  from("T", singletonSet, whole),
  from("[T; _]", arraySet, whole),
  from("Vec<T>", vecSet, whole),
  from("(K, V)", singletonMap, (pair) => (pair as Compound).args),
  from("[(K, V); _]", arrayMap, unzipped),
  empty(emptySet, "T"),
  empty(emptyMap, "K", "V"),
  ...optional(optionSet),
  ...optional(optionMap),
  methods(vecMap.self, {
    "new(Vec<K>, Vec<V>) -> Self": (keys: Sequence, values: Sequence, call: Call) =>
      keys.items.size === values.items.size
        ? vecMap.make(call.type("Self"), keys, values)
        : failComparison("==", [BigInt(keys.items.size), BigInt(values.items.size)], call),
  }),
];

/** `FromIterator` for the collection that one of a call's generics stands for. */
export function collect(items: Iter, item: string, call: Call, into = "T"): Value {
  return call.resolve(`<${into} as FromIterator<${item}>>::from_iter::<Iter<${item}>>`)(items);
}
