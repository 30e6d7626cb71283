/** The values of a closure that is run on unknown arguments. */
import { argsOf, dataOf, nameOf, withoutReferences, type Type } from "../../../rust/types/type.js";
import type { Formula, Item, Operation } from "../form.js";
import { unfit } from "./layouts.js";

export type Symbolic = Formula | Parts | Reference | Routine;

export type Routine = (...args: Symbolic[]) => Symbolic;

/** An array whose length is known, so that one part can be replaced. */
export class Parts {
  constructor(
    readonly parts: readonly Symbolic[],
    /** A shorter way to write it. */
    readonly whole?: Formula,
  ) {}
}

/** A variable, or what a `&mut` points at. */
export class Reference {
  constructor(
    readonly get: () => Symbolic,
    readonly set: (value: Symbolic) => void,
  ) {}
}

/** Ends a path on which Rust panics. The run has shown that no item takes it. */
export class DeadPath extends Error {}

export const constant = (item: Item): Formula => ["const", item];
export const list = (...parts: Symbolic[]): Parts => new Parts(parts);
export const nothing = list();

export function variable(value: Symbolic): Reference {
  return new Reference(
    () => value,
    (next) => void (value = next),
  );
}

export function readOnly(value: Symbolic, what: string): Reference {
  return new Reference(
    () => value,
    () => unfit(`a closure that changes ${what}`),
  );
}

export function pointedAt(pointer: Symbolic): Reference {
  return pointer instanceof Reference ? pointer : readOnly(pointer, "something outside it");
}

export function target(value: Symbolic): Exclude<Symbolic, Reference> {
  return value instanceof Reference ? target(value.get()) : value;
}

export function formulaOf(given: Symbolic): Formula {
  const value = target(given);
  if (typeof value === "function")
    return unfit("a function as a value, or a format that is not plain,");
  if (!(value instanceof Parts)) return value;
  if (value.whole) return value.whole;
  const parts = value.parts.map(formulaOf);
  const items = parts.flatMap((it) => (it[0] === "const" ? [it[1]] : []));
  return items.length === parts.length ? constant(items) : operation("list", ...parts);
}

const mostParts = 5000;
const sizes = new WeakMap<Formula, number>();

/** A variable's expression is written out at each use, so a short closure can give a huge one. */
export function operation(form: Operation, ...operands: Symbolic[]): Formula {
  const parts = operands.map(formulaOf);
  const size = parts.reduce((sum, part) => sum + (sizes.get(part) ?? 1), 1);
  if (size > mostParts) return unfit("a closure that is so long");
  const formula: Formula = [form, ...parts];
  sizes.set(formula, size);
  return formula;
}

/** The parts of an array, if their number is known. */
export function knownParts(given: Symbolic): readonly Symbolic[] | undefined {
  const value = target(given);
  if (value instanceof Parts) return value.parts;
  const formula = formulaOf(value);
  return formula[0] === "const" && typeof formula[1] === "object"
    ? formula[1].map(constant)
    : undefined;
}

export function partOf(whole: Symbolic, index: number): Symbolic {
  return knownParts(whole)?.[index] ?? operation("get", whole, constant(index));
}

export function placeOfPart(whole: Reference, index: number): Reference {
  return new Reference(
    () => partOf(whole.get(), index),
    (part) => {
      const parts = knownParts(whole.get()) ?? unfit("changing a part of this value");
      whole.set(new Parts(parts.with(index, part)));
    },
  );
}

/** Takes apart the tuples and structs that a type says a value is made of. */
export function opened(value: Symbolic, given: Type): Symbolic {
  if (!Array.isArray(value)) return value;
  const type = withoutReferences(given);
  const data = dataOf(type);
  const ofStruct = data?.own && data.form === "struct" ? data.variants[0].fieldTypes() : undefined;
  const fields = nameOf(type) === "()" ? argsOf(type) : ofStruct;
  const parts = fields?.map((field, i) => opened(partOf(value, i), field));
  return parts ? new Parts(parts, formulaOf(value)) : value;
}
