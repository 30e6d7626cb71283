/** The lattices of one value: `()`, and `Point`, which was `Fake` in release 0.1. */
import { sameTerm } from "../../datalog/term.js";
import { implement, methods, structure, type Call, type Library } from "../../rust/library.js";
import { panic, type Data, type Value } from "../../rust/runtime/value.js";
import { identity } from "../../rust-lib/std/mem.js";
import { lattice, type Lattice, type Merge, type Release } from "./lattice.js";
import { phantom } from "./phantom.js";
import { contents, shallowReveal } from "./reveal.js";

const equal = (a: Data, b: Data) => sameTerm(contents(a), contents(b));

function refuse(release: Release, what: string): never {
  return panic(`The ${release === "0.1" ? "fake" : "`Point`"} lattice ${what} inequal elements.`);
}

export function point(release: Release): Lattice {
  const lacks = ["Display", "Hash", "Ord"];
  const plain =
    release === "0.1"
      ? structure("lattices::Fake<T>", ["T"], { lacks })
      : structure("lattices::Point<T, P>", { val: "T", _token: "PhantomData<P>" }, { lacks });
  return lattice(plain, {
    compare: (a, b) => (equal(a, b) ? 0 : refuse(release, "does not have a partial order between")),
    equal,
    isBot: () => true,
    isTop: () => true,
  });
}

export function mergePoints(release: Release): Merge {
  return (self, other) => (equal(self.get(), other) ? false : refuse(release, "cannot merge"));
}

export function pointLibrary(release: Release): Library {
  const it = point(release);
  const self = release === "0.1" ? "Fake<T>" : "Point<T, P>";
  const wrap = (value: Value, call: Call) =>
    it.make(call.type("Self"), value, ...(release === "0.1" ? [] : [phantom("P", call, "*mut ")]));
  return [
    ...it.declare(self, self),
    ...shallowReveal(self),
    methods(self, {
      "new(T) -> Self": wrap,
      "new_from(U) -> Self where U: Into<T>": (value: Value, call: Call) =>
        wrap(call.resolve("<U as Into<T>>::into")(value), call),
    }),
    implement(`Default for ${self}`, {
      default: (call: Call) => wrap(call.defaultOf(call.type("T")), call),
    }),
    implement(`Merge<${self}> for ${self}`, { merge: mergePoints(release) }),
    implement(`LatticeFrom<${self}> for ${self}`, { lattice_from: identity }),
  ];
}

export const unitLibrary: Library = [
  implement("Merge<()> for ()", { merge: () => false }),
  implement("LatticeFrom<()> for ()", { lattice_from: identity }),
  implement("LatticeOrd<()> for ()"),
  implement("IsBot for ()", { is_bot: () => true }),
  implement("IsTop for ()", { is_top: () => true }),
  implement("DeepReveal for ()", { "type Revealed = ()": null, deep_reveal: identity }),
];
