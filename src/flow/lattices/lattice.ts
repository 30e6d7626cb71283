/** What every lattice's file is made from. */
import { sameTerm } from "../../datalog/term.js";
import { implement, type Call, type Library, type TypeDeclaration } from "../../rust/library.js";
import {
  Data,
  unit,
  unsupported,
  type Callable,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { partialOrdering } from "../../rust-lib/std/cmp.js";
import type { Type } from "../../rust/types/type.js";
import type { OwnType } from "../../rust/types/variant.js";

/** Release 0.1 of the crate, which the book uses, knows no bottoms. */
export type Release = "0.1" | "current";

/** `Merge::merge`: whether it changed the place. */
export type Merge = (self: Place<Data>, other: Data) => boolean;

/** How a lattice inside another takes in a value, perhaps of another representation. */
export interface Inner {
  merge(self: Place, other: Value): boolean;
  from(other: Value): Value;
}

/** The `Inner` for two of a call's generics. */
export function inner(call: Call, self: string, other: string): Inner {
  const member = (trait: string, name: string) =>
    call.resolve(`<${self} as ${trait}<${other}>>::${name}`);
  return {
    merge: (place, value) => member("Merge", "merge")(place, value) === true,
    from: (value) => member("LatticeFrom", "lattice_from")(value),
  };
}

/** A struct whose standard traits are written by hand, and so must travel with its values. */
export interface Struct {
  readonly declaration: TypeDeclaration;
  make(type: Type, ...fields: Value[]): Data;
}

/** `methodsFor` gives the hand-written methods by trait and name, as in `PartialEq::eq`. */
export function handWritten(
  plain: TypeDeclaration,
  methodsFor: (type: Type) => ReadonlyMap<string, Callable>,
): Struct {
  const owns = new WeakMap<Type, OwnType>();
  const ownFor = (type: Type): OwnType => {
    let own = owns.get(type);
    if (!own) {
      const methods = methodsFor(type);
      own = { type, method: (trait, name) => methods.get(`${trait}::${name}`) };
      owns.set(type, own);
    }
    return own;
  };
  const variant = { ...plain.variants[0], ownFor };
  return {
    declaration: { ...plain, variants: [variant] },
    make: (type, ...fields) => new Data(variant, fields, ownFor(type)),
  };
}

export interface Order {
  /** Below, at or above zero, and `NaN` if neither includes the other. */
  readonly compare: (a: Data, b: Data) => number;
  readonly equal: (a: Data, b: Data) => boolean;
  readonly isBot: (value: Data, type: Type) => boolean;
  readonly isTop: (value: Data, type: Type) => boolean;
}

export interface Lattice extends Struct {
  /** The type and the traits of its order. `other` spells it with other generics. */
  declare(self: string, other: string, where?: string): Library;
}

export function lattice(plain: TypeDeclaration, order: Order): Lattice {
  const eq = order.equal;
  const partial_cmp = (a: Data, b: Data) => partialOrdering(order.compare(a, b));
  const struct = handWritten(plain, (type) => {
    const methods = Object.entries({
      "PartialEq::eq": eq,
      "PartialOrd::partial_cmp": partial_cmp,
      "IsBot::is_bot": (value: Data) => order.isBot(value, type),
      "IsTop::is_top": (value: Data) => order.isTop(value, type),
    });
    return new Map(methods as [string, Callable][]);
  });
  const holds = (test: (sign: number) => boolean) => (a: Data, b: Data) =>
    test(order.compare(a, b));
  const declare = (self: string, other: string, where = "") => [
    struct.declaration,
    implement(`PartialEq<${other}> for ${self} ${where}`, {
      eq,
      ne: (a: Data, b: Data) => !eq(a, b),
    }),
    implement(`PartialOrd<${other}> for ${self} ${where}`, {
      partial_cmp,
      lt: holds((sign) => sign < 0),
      le: holds((sign) => sign <= 0),
      gt: holds((sign) => sign > 0),
      ge: holds((sign) => sign >= 0),
    }),
    implement(`LatticeOrd<${other}> for ${self} ${where}`),
    implement(`IsBot for ${self}`, {
      is_bot: (value: Data, call: Call) => order.isBot(value, call.type("Self")),
    }),
    implement(`IsTop for ${self}`, {
      is_top: (value: Data, call: Call) => order.isTop(value, call.type("Self")),
    }),
  ];
  return { ...struct, declare };
}

function ask(value: Value, trait: string, name: string): boolean {
  if (sameTerm(value, unit)) return true;
  const method = value instanceof Data ? value.own?.method(trait, name) : undefined;
  return (method ?? unsupported(`\`${name}\` for this value`))(value) === true;
}

export const isBot = (value: Value) => ask(value, "IsBot", "is_bot");
export const isTop = (value: Value) => ask(value, "IsTop", "is_top");

/** The order of a whole from the orders of its parts: they must not disagree. */
export function productOrder(signs: Iterable<number>): number {
  let whole = 0;
  for (const sign of signs) {
    if (Number.isNaN(sign) || sign * whole < 0) return NaN;
    whole ||= Math.sign(sign);
  }
  return whole || 0;
}

/** Compares a pair only when asked, since a `Point` may panic after the answer is known. */
export function* signsOf<T>(pairs: Iterable<T>, compare: (pair: T) => number): Iterable<number> {
  for (const pair of pairs) yield compare(pair);
}
