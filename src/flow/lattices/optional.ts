/** What `WithBot`, `WithTop` and `Conflict` share: each wraps an `Option`, whose `None` is an end. */
import { sameTerm } from "../../datalog/term.js";
import { implement, methods, type Call, type Library } from "../../rust/library.js";
import { fieldPlace, type Data, type Place, type Value } from "../../rust/runtime/value.js";
import { isSome, none, option, payload, some } from "../../rust-lib/std/option.js";
import { inner, type Inner, type Lattice, type Merge, type Struct } from "./lattice.js";
import { contents, deepReveal } from "./reveal.js";

export function held(value: Value): Value | undefined {
  return isSome(contents(value)) ? payload(contents(value)) : undefined;
}

export function hold(self: Place, value: Value | undefined): true {
  fieldPlace(self, 0).set(option(value));
  return true;
}

export const heldPlace = (self: Place) => fieldPlace(fieldPlace(self, 0), 0);

export function sameOrBothMissing(a: Value | undefined, b: Value | undefined): boolean {
  return a === undefined || b === undefined ? a === b : sameTerm(a, b);
}

export function optionalMethods(self: string, { make }: Struct): Library {
  return [
    methods(self, {
      "new(Option<T>) -> Self": (value: Value, call: Call) => make(call.type("Self"), value),
      "new_from(U) -> Self where U: Into<Option<T>>": (value: Value, call: Call) =>
        make(call.type("Self"), call.resolve("<U as Into<Option<T>>>::into")(value)),
      "as_reveal_ref(&self) -> Option<&T>": contents,
      "as_reveal_mut(&mut self) -> Option<&mut T>": (place: Place) =>
        held(place.get()) === undefined ? none : some(heldPlace(place)),
      "into_reveal(self) -> Option<T>": contents,
    }),
  ];
}

function mapHeld(value: Value, change: (inside: Value) => Value): Value {
  const inside = held(value);
  return inside === undefined ? none : some(change(inside));
}

/** The traits of `Name<T>`, which adds an end to the lattice `T`. */
export function extended(name: string, it: Lattice, mergeWith: (inside: Inner) => Merge): Library {
  const [self, other] = [`${name}<T>`, `${name}<O>`];
  return [
    ...it.declare(self, other, "where T: PartialEq<O>"),
    implement(`Merge<${other}> for ${self} where T: Merge<O>`, {
      merge: (place: Place<Data>, value: Data, call: Call) =>
        mergeWith(inner(call, "T", "O"))(place, value),
    }),
    implement(`LatticeFrom<${other}> for ${self} where T: LatticeFrom<O>`, {
      lattice_from: (value: Data, call: Call) =>
        it.make(call.type("Self"), mapHeld(value, inner(call, "T", "O").from)),
    }),
    implement(`DeepReveal for ${self} where T: DeepReveal`, {
      "type Revealed = Option<T::Revealed>": null,
      deep_reveal: (value: Data, call: Call) =>
        mapHeld(value, (inside) => deepReveal(inside, "T", call)),
    }),
  ];
}
