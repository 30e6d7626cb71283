/** Drop glue: what it takes to drop a value of a type. */
import { once } from "../../base/once.js";
import { Compound } from "../../datalog/term.js";
import { dropEach, moved, thenDrop, type Dropper } from "../runtime/drop.js";
import { Data, Native, Slot, type Value } from "../runtime/value.js";
import { argsOf, dataOf, isReference, known, nameOf, showType, type Type } from "../types/type.js";
import { fieldTypes, hasImpl } from "./derived.js";
import type { Machine } from "./machine.js";

export function dropper(type: Type, machine: Machine): Dropper | undefined {
  if (!needsDrop(type, machine, new Set())) return undefined;
  const drop = once(() => glueOf(type, machine));
  return (value) => {
    if (value !== moved) drop()(value);
  };
}

function needsDrop(type: Type, machine: Machine, seen: Set<string>): boolean {
  if (known(type).kind === "dynamic" || nameOf(type) === "fn") return true;
  if (isReference(type)) return false;
  const data = dataOf(type);
  const any = (types: readonly Type[]) => types.some((it) => needsDrop(it, machine, seen));
  if (data?.options.drops !== undefined) return data.options.drops;
  if (!data || data.form === "opaque") return any(argsOf(type));
  if (seen.has(showType(type))) return false;
  seen.add(showType(type));
  return (
    hasImpl(type, "Drop", machine) ||
    data.variants.some((variant) => any(fieldTypes(variant, type, machine)))
  );
}

function glueOf(type: Type, machine: Machine): Dropper {
  if (known(type).kind === "dynamic") return (value) => dropHidden(value, machine);
  const ofArguments = argsOf(type).map((arg) => dropper(arg, machine));
  const data = dataOf(type);
  if (nameOf(type) === "()") return (value) => dropFields(value, ofArguments);
  if (data?.options.pointer) return (value) => ofArguments[0]?.(value);
  if (!data || data.form === "opaque")
    return (value) => value instanceof Native && value.drop?.((i) => ofArguments[i]);

  const ofVariants = new Map(
    data.variants.map((variant) => [
      variant.name,
      fieldTypes(variant, type, machine).map((field) => dropper(field, machine)),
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
function dropHidden(value: Value, machine: Machine): void {
  if (value instanceof Data && value.own) dropper(value.own.type, machine)?.(value);
  else if (value instanceof Native) value.drop?.(() => undefined);
}
