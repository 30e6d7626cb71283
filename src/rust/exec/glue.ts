/** Drop glue: what it takes to drop a value of a type, and to move one. */
import { once } from "../../base/once.js";
import { Compound } from "../../datalog/term.js";
import { dropEach, moved, thenDrop, type Dropper } from "../runtime/drop.js";
import { Erased } from "../runtime/erased.js";
import { Iter } from "../runtime/iterator.js";
import { Data, Handle, Native, Sequence, Slot, unsupported, withFields } from "../runtime/value.js";
import type { Place, Value } from "../runtime/value.js";
import { argsOf, dataOf, isReference, known, nameOf, type Type } from "../types/type.js";
import { dropClosure, moveClosure } from "./closure.js";
import { fieldTypes, hasImpl } from "./derived.js";
import type { Machine } from "./machine.js";
import { keyOf } from "./type-table.js";

export interface Glue {
  readonly drop: Dropper;
  /** Gives the value in a place, and leaves nothing there to be dropped. */
  readonly take: (place: Place) => Value;
}

/** Gives nothing for a type that has nothing to drop. Ask `Machine.glue`, which remembers. */
export function glueOf(type: Type, machine: Machine): Glue | undefined {
  if (!needsDrop(type, machine, new Set())) return undefined;
  const drop = once(() => dropperOf(type, machine));
  const copy = once(() => copierOf(type, machine));
  return {
    drop(value) {
      if (value !== moved) drop()(value);
    },
    take(place) {
      const [value, copier] = [place.get(), copy()];
      if (copier) return copier(value);
      place.set(moved);
      return value;
    },
  };
}

/** Whether the order in which values of a type are dropped may show through a `Drop` of the program's. */
export function dropsInView(type: Type, machine: Machine): boolean {
  return !!machine.glue(type) && hasOwnDrop(machine);
}

export function hasOwnDrop({ program: { catalogue } }: Machine): boolean {
  return catalogue.implsOf(catalogue.trait("Drop")).some(({ own }) => own);
}

/** Drops, for a panic, a value whose place among the other drops is not known. */
export function dropOutOfOrder(value: Value, type: Type, machine: Machine): void {
  if (dropsInView(type, machine)) unsupported("the order of drops after this panic");
  machine.glue(type)?.drop(value);
}

function needsDrop(type: Type, machine: Machine, seen: Set<string>): boolean {
  if (known(type).kind === "dynamic" || nameOf(type) === "fn") return true;
  if (isReference(type)) return false;
  const data = dataOf(type);
  const any = (types: readonly Type[]) => types.some((it) => needsDrop(it, machine, seen));
  if (data?.options.drops !== undefined) return data.options.drops;
  if (!data || data.form === "opaque") return any(argsOf(type));
  if (seen.has(keyOf(type))) return false;
  seen.add(keyOf(type));
  return (
    hasImpl(type, "Drop", machine) ||
    data.variants.some((variant) => any(fieldTypes(variant, type, machine)))
  );
}

function dropperOf(type: Type, machine: Machine): Dropper {
  const head = known(type);
  if (head.kind === "dynamic") {
    const item = head.bounds.flatMap(({ bindings }) => bindings).find(([name]) => name === "Item");
    return hiddenDropper(item && machine.glue(item[1])?.drop, machine);
  }
  if (nameOf(type) === "fn") return dropClosure;
  const ofArguments = argsOf(type).map((arg) => machine.glue(arg)?.drop);
  const data = dataOf(type);
  if (nameOf(type) === "()") return (value) => dropFields(value, ofArguments);
  if (nameOf(type) === "std::iter::Iter") return hiddenDropper(ofArguments[0], machine);
  if (data?.options.pointer && !data.options.handle) return (value) => ofArguments[0]?.(value);
  if (data && data.form !== "opaque") return dataDropper(type, machine);
  return (value) => {
    if (value instanceof Native || value instanceof Handle) value.drop?.((i) => ofArguments[i]);
  };
}

/** The type's own `Drop` runs first, and then its fields are dropped in order. */
function dataDropper(type: Type, machine: Machine): Dropper {
  const ofVariants = new Map(
    dataOf(type)?.variants.map((variant) => [
      variant.name,
      fieldTypes(variant, type, machine).map((field) => machine.glue(field)?.drop),
    ]),
  );
  const fields: Dropper = (value) => dropFields(value, ofVariants.get((value as Data).name) ?? []);
  if (!hasImpl(type, "Drop", machine)) return fields;
  const own = machine.traitMethod("Drop", "drop", type);
  return (value) => {
    const self = new Slot(value);
    thenDrop(
      () => own(self),
      () => fields(self.get()),
    );
  };
}

function dropFields(value: Value, droppers: readonly (Dropper | undefined)[]): void {
  if (value instanceof Compound) dropEach(value.args.keys(), (i) => droppers[i]?.(value.args[i]));
}

/** `dyn Trait` and `impl Trait` hide a type, so the value itself must tell it. */
function hiddenDropper(dropItem: Dropper | undefined, machine: Machine): Dropper {
  const drop: Dropper = (value) => {
    if (value instanceof Data && value.own) machine.glue(value.own.type)?.drop(value);
    else if (value instanceof Erased) machine.glue(value.type)?.drop(value.value);
    else if (value instanceof Compound) dropEach(value.args, drop);
    else if (value instanceof Iter) (value as Native).drop?.(() => dropItem);
    else if (value instanceof Native || value instanceof Handle) value.drop?.(() => drop);
    else dropClosure(value);
  };
  return drop;
}

type Copier = (value: Value) => Value;

/** For a type that may be `Copy`. All that it can have to drop is in closures: see `moveClosure`. */
function copierOf(type: Type, machine: Machine): Copier | undefined {
  const [head, data] = [known(type), dataOf(type)];
  if (!machine.glue(type)) return (value) => value;
  if (nameOf(type) === "fn") return moveClosure;
  if (data?.options.pointer && !data.options.handle) return copierOf(argsOf(type)[0], machine);
  if (data?.form === "opaque" || !isCopy(head, machine)) return undefined;
  if (head.kind === "dynamic") return moveClosure;

  const copiersOf = (types: readonly Type[]) => types.map((it) => copierOf(it, machine));
  const parts = new Map(
    data?.variants.map((it) => [it.name, copiersOf(fieldTypes(it, type, machine))]) ?? [
      ["", copiersOf(argsOf(type))],
    ],
  );
  if ([...parts.values()].flat().includes(undefined)) return undefined;
  const copy = (name: string, i: number, part: Value) => (parts.get(name)?.[i] as Copier)(part);
  return (value) => {
    if (value instanceof Sequence) return new Sequence(value.items.map((it) => copy("", 0, it)));
    const { name, args } = value as Compound;
    const fields = args.map((field, i) => copy(name, i, field));
    return withFields(value as Compound, fields);
  };
}

function isCopy(self: Type, { solver, program }: Machine): boolean {
  const bound = { trait: program.catalogue.trait("Copy"), args: [], bindings: [] };
  if (self.kind === "dynamic") return self.bounds.some(({ trait }) => trait === bound.trait);
  return solver.select({ self, bound }) !== "no";
}
