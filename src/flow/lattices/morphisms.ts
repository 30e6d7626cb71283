/** Functions of one or two lattices that distribute over `merge`. */
import { tuple } from "../../datalog/term.js";
import { constructorOf, functions, implement, methods } from "../../rust/library.js";
import { structure, trait, type Call, type Library } from "../../rust/library.js";
import { Iter } from "../../rust/runtime/iterator.js";
import { fieldPlace, pointee } from "../../rust/runtime/value.js";
import type { Callable, Data, Place, Value } from "../../rust/runtime/value.js";
import { Keyed, keyOf, valueOf } from "../../rust-lib/std/collections/keyed.js";
import { collect, itemsOf, lookUp, membersOf } from "./collections.js";
import { mapUnion } from "./map-union.js";
import { pair } from "./pair.js";
import { contents } from "./reveal.js";
import { setUnion } from "./set-union.js";

const lacks = ["Clone", "Copy", "Debug", "Display"];
const product = structure("lattices::set_union::CartesianProductBimorphism<T>", [], { lacks });
const keyed = structure("lattices::map_union::KeyedBimorphism<T, F>", ["F"], { lacks });
const pairing = structure("lattices::PairBimorphism", [], { lacks });
const ofOne = structure("lattices::FnMorphism<F>", ["F"], { lacks });
const ofTwo = structure("lattices::FnBimorphism<F>", ["F"], { lacks });

const cloneAs = (type: string, value: Value, call: Call) => call.cloner(call.type(type))(value);

/** Where the result is a hash table or a tree, the order of what it is made from cannot show. */
function drawn(union: Data, call: Call): Value[] {
  const isKeyed = call.defaultOf(call.type("T")) instanceof Keyed;
  return isKeyed ? membersOf(contents(union)) : [...itemsOf(contents(union))];
}

function cartesianProduct(_: Place, left: Data, right: Data, call: Call): Value {
  const [lefts, rights] = [drawn(left, call), drawn(right, call)];
  const pairs = lefts.flatMap((a) => rights.map((b) => cloneAs("(I, J)", tuple(a, b), call)));
  return setUnion.make(call.type("SetUnion<T>"), collect(Iter.of(pairs), "(I, J)", call));
}

function byKey(self: Place, left: Data, right: Data, call: Call): Value {
  const combine = call.resolve("<F as LatticeBimorphism<V, W>>::call");
  const entries = [...itemsOf(contents(left))].flatMap((entry) => {
    const match = lookUp(contents(right), keyOf(entry));
    if (match === undefined) return [];
    return [tuple(keyOf(entry), combine(fieldPlace(self, 0), valueOf(entry), match))];
  });
  return mapUnion("current").make(
    call.type("MapUnion<T>"),
    collect(Iter.of(entries), "(K, O)", call),
  );
}

const closureIn = (self: Place) => pointee(contents(self.get())) as Callable;

const ofSets =
  "A: IntoIterator<Item = I>, B: IntoIterator<Item = J>, T: IntoIterator<Item = (I, J)>";
const ofMaps =
  "A: IntoIterator<Item = (K, V)>, B: IntoIterator<Item = (K, W)>, " +
  "F: LatticeBimorphism<V, W, Output = O>, T: IntoIterator<Item = (K, O)>";

export const morphismsLibrary: Library = [
  trait("lattices::LatticeMorphism<A>", {
    "type Output": null,
    "call(&mut self, A) -> Self::Output": null,
  }),
  trait("lattices::LatticeBimorphism<A, B>", {
    "type Output": null,
    "call(&mut self, A, B) -> Self::Output": null,
  }),

  product,
  implement("Default for CartesianProductBimorphism<T>", {
    default: () => constructorOf(product)(),
  }),
  implement(
    `LatticeBimorphism<SetUnion<A>, SetUnion<B>> for CartesianProductBimorphism<T> where ${ofSets}`,
    { "type Output = SetUnion<T>": null, call: cartesianProduct },
  ),

  keyed,
  methods("KeyedBimorphism<T, F>", { "new(F) -> Self": (f: Value) => constructorOf(keyed)(f) }),
  implement(
    `LatticeBimorphism<MapUnion<A>, MapUnion<B>> for KeyedBimorphism<T, F> where ${ofMaps}`,
    {
      "type Output = MapUnion<T>": null,
      call: byKey,
    },
  ),

  pairing,
  implement("Default for PairBimorphism", { default: () => constructorOf(pairing)() }),
  implement("LatticeBimorphism<A, B> for PairBimorphism", {
    "type Output = Pair<A, B>": null,
    call: (_: Place, a: Value, b: Value, call: Call) => pair.make(call.type("Pair<A, B>"), a, b),
  }),

  ofOne,
  ofTwo,
  implement("LatticeMorphism<A> for FnMorphism<F> where F: FnMut(A) -> O", {
    "type Output = O": null,
    call: (self: Place, a: Value) => closureIn(self)(a),
  }),
  implement("LatticeBimorphism<A, B> for FnBimorphism<F> where F: FnMut(A, B) -> O", {
    "type Output = O": null,
    call: (self: Place, a: Value, b: Value) => closureIn(self)(a, b),
  }),
  functions("lattices", {
    "closure_to_morphism(F) -> FnMorphism<F> where F: FnMut(A) -> O": (f: Value) =>
      constructorOf(ofOne)(f),
    "closure_to_bimorphism(F) -> FnBimorphism<F> where F: FnMut(A, B) -> O": (f: Value) =>
      constructorOf(ofTwo)(f),
  }),
];
