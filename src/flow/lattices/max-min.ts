/** `Max` and `Min`: any total order, read upwards or downwards. */
import { sameTerm } from "../../datalog/term.js";
import { implement, structure, type Call, type Library } from "../../rust/library.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import { integerRange } from "../../rust/runtime/numbers.js";
import { Char, unit, unsupported, type Data, type Value } from "../../rust/runtime/value.js";
import { identity } from "../../rust-lib/std/mem.js";
import { isIntegerName } from "../../rust/types/scalars.js";
import { argsOf, nameOf, showType, type Type } from "../../rust/types/type.js";
import { lattice, type Lattice, type Merge, type Release } from "./lattice.js";
import { contents, derivedDefault, shallowReveal, wrapperMethods } from "./reveal.js";

/** The least and the greatest value of a type. */
function extremes(type: Type): Value[] {
  const name = nameOf(type) ?? "";
  if (isIntegerName(name)) return [integerRange(name).min, integerRange(name).max];
  if (name === "bool") return [false, true];
  if (name === "char") return [new Char(0), new Char(0x10ffff)];
  if (name === "()" && argsOf(type).length === 0) return [unit, unit];
  return unsupported(`the bottom or top of \`${showType(type)}\``);
}

interface Chain extends Lattice {
  readonly name: string;
  readonly merge: Merge;
  bottomOf(type: Type): Value;
}

function chain(name: string, direction: 1 | -1): Chain {
  const compare = (a: Data, b: Data) => direction * partialCompare(contents(a), contents(b));
  const bottomOf = (type: Type) => extremes(argsOf(type)[0])[direction > 0 ? 0 : 1];
  const topOf = (type: Type) => extremes(argsOf(type)[0])[direction > 0 ? 1 : 0];
  const merge: Merge = (self, other) => {
    const grows = compare(self.get(), other) < 0;
    if (grows) self.set(other);
    return grows;
  };
  const ordered = lattice(
    structure(`lattices::${name}<T>`, ["T"], { lacks: ["Display", "Hash"] }),
    {
      compare,
      equal: (a, b) => sameTerm(contents(a), contents(b)),
      isBot: (value, type) => sameTerm(contents(value), bottomOf(type)),
      isTop: (value, type) => sameTerm(contents(value), topOf(type)),
    },
  );
  return { ...ordered, name, merge, bottomOf };
}

export const max = chain("Max", 1);
export const min = chain("Min", -1);

function chainLibrary(it: Chain, release: Release): Library {
  const self = `${it.name}<T>`;
  const bottom = (call: Call) => it.make(call.type("Self"), it.bottomOf(call.type("Self")));
  return [
    ...it.declare(self, self),
    ...wrapperMethods(self, it, { newFrom: it === max ? "from" : "new_from" }),
    ...shallowReveal(self),
    ...(release === "0.1"
      ? derivedDefault(self, it)
      : [implement(`Default for ${self}`, { default: bottom })]),
    implement(`Merge<${self}> for ${self}`, { merge: it.merge }),
    implement(`LatticeFrom<${self}> for ${self}`, { lattice_from: identity }),
  ];
}

export function maxMinLibrary(release: Release): Library {
  return [...chainLibrary(max, release), ...chainLibrary(min, release)];
}
