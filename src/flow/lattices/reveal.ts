/** The methods by which a lattice is built from its fields and taken apart again. */
import { tuple } from "../../datalog/term.js";
import { implement, methods, type Call, type Library } from "../../rust/library.js";
import { fieldPlace, type Data, type Place, type Value } from "../../rust/runtime/value.js";
import type { Struct } from "./lattice.js";

export const contents = (value: Value) => (value as Data).args[0];

const converted = (value: Value, from: string, to: string, call: Call) =>
  call.resolve(`<${from} as Into<${to}>>::into`)(value);

/** For `Name<T>`, which wraps one value. The crate calls `Max`'s `new_from` just `from`. */
export function wrapperMethods(
  self: string,
  { make }: Struct,
  { wrapped = "T", newFrom = "new_from" } = {},
): Library {
  return [
    methods(self, {
      [`new(${wrapped}) -> Self`]: (value: Value, call: Call) => make(call.type("Self"), value),
      [`${newFrom}(U) -> Self where U: Into<${wrapped}>`]: (value: Value, call: Call) =>
        make(call.type("Self"), converted(value, "U", wrapped, call)),
      [`as_reveal_ref(&self) -> &${wrapped}`]: contents,
      [`as_reveal_mut(&mut self) -> &mut ${wrapped}`]: (place: Place) => fieldPlace(place, 0),
      [`into_reveal(self) -> ${wrapped}`]: contents,
    }),
  ];
}

/** For `Name<T>`, whose default wraps that of `T`. */
export function derivedDefault(self: string, { make }: Struct): Library {
  const byDefault = (call: Call) => make(call.type("Self"), call.defaultOf(call.type("T")));
  return [implement(`Default for ${self}`, { default: byDefault })];
}

/** For `Name<T>`, which has no lattice inside. */
export function shallowReveal(self: string): Library {
  return [
    implement(`DeepReveal for ${self}`, { "type Revealed = T": null, deep_reveal: contents }),
  ];
}

export function deepReveal(value: Value, type: string, call: Call): Value {
  return call.resolve(`<${type} as DeepReveal>::deep_reveal`)(value);
}

/** For `Name<A, B>`, whose fields are an `A` and a `B`. */
export function twoFieldMethods(self: string, { make }: Struct): Library {
  const fields = ({ args }: Data) => tuple(...args);
  return [
    methods(self, {
      "new(A, B) -> Self": (a: Value, b: Value, call: Call) => make(call.type("Self"), a, b),
      "new_from(C, D) -> Self where C: Into<A>, D: Into<B>": (a: Value, b: Value, call: Call) =>
        make(call.type("Self"), converted(a, "C", "A", call), converted(b, "D", "B", call)),
      "as_reveal_ref(&self) -> (&A, &B)": fields,
      "as_reveal_mut(&mut self) -> (&mut A, &mut B)": (place: Place) =>
        tuple(fieldPlace(place, 0), fieldPlace(place, 1)),
      "into_reveal(self) -> (A, B)": fields,
    }),
    implement(`Default for ${self}`, {
      default: (call: Call) =>
        make(call.type("Self"), call.defaultOf(call.type("A")), call.defaultOf(call.type("B"))),
    }),
  ];
}

/** For `Name<A, B>`, which holds two lattices. */
export function pairMethods(self: string, struct: Struct): Library {
  return [
    ...twoFieldMethods(self, struct),
    implement(`DeepReveal for ${self} where A: DeepReveal, B: DeepReveal`, {
      "type Revealed = (A::Revealed, B::Revealed)": null,
      deep_reveal: ({ args }: Data, call: Call) =>
        tuple(deepReveal(args[0], "A", call), deepReveal(args[1], "B", call)),
    }),
  ];
}
