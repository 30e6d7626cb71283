/** `Clone` and `Default`, which follow a value's type where the other derives follow the value. */
import { Unsupported } from "../../base/errors.js";
import { once } from "../../base/once.js";
import type { Span } from "../../base/source.js";
import { Compound, tuple } from "../../datalog/term.js";
import { dropEach, madeInTurn, onPanic } from "../runtime/drop.js";
import { Iter } from "../runtime/iterator.js";
import {
  Char,
  Data,
  Native,
  Sequence,
  withFields,
  type Callable,
  type Handle,
  type Value,
} from "../runtime/value.js";
import type { DataDefinition, VariantDefinition } from "../types/definitions.js";
import { bind } from "../types/substitution.js";
import {
  anyConstantOf,
  argsOf,
  dataOf,
  isReference,
  known,
  nameOf,
  showType,
  type Type,
} from "../types/type.js";
import { cloneClosure } from "./closure.js";
import { dropOutOfOrder } from "./glue.js";
import type { Machine } from "./machine.js";

type Cloner = (value: Value) => Value;

export const same: Cloner = (value) => value;

/** Values are immutable, so a clone is the value itself unless it holds state or runs user code. */
export function cloner(type: Type, machine: Machine): Cloner {
  if (!needsWork(type, machine, new Set())) return same;
  if (hasImpl(type, "Clone", machine, true)) return machine.traitMethod("Clone", "clone", type);
  const ofArguments = argsOf(type).map((arg) => once(() => cloner(arg, machine)));
  const ofArgument = (i: number) => ofArguments[i]?.() ?? same;
  const data = dataOf(type);
  if (data?.options.handle) return (value) => (value as Handle).clone?.() ?? value;
  if (data?.options.pointer) return (value) => ofArgument(0)(value);

  const ofFields = new Map(
    data?.variants.map((it) => [
      it.name,
      once(() => {
        const types = fieldTypes(it, type, machine);
        return { types, cloners: types.map((field) => cloner(field, machine)) };
      }),
    ]),
  );
  return (value) => {
    if (value instanceof Native) return cloneNative(value, type, ofArgument, machine);
    if (!(value instanceof Compound)) return cloneClosure(value);
    if (!data && value instanceof Data)
      return value.own ? cloner(value.own.type, machine)(value) : value;
    const fields = ofFields.get(value.name)?.();
    const clone = (i: number) => (fields?.cloners[i] ?? ofArgument(i))(value.args[i]);
    return withFields(
      value,
      madeInTurn(value.args.length, clone, undoing(fields?.types ?? argsOf(type), machine)),
    );
  };
}

/** A panic drops the fields that have been made, newest first. */
function undoing(types: readonly Type[], machine: Machine) {
  return (made: Value[]) =>
    dropEach([...made.keys()].reverse(), (i) => machine.glue(types[i])?.drop(made[i]));
}

/** A panic drops the items that have been cloned, which in a sequence is from first to last. */
function cloneNative(
  value: Native,
  type: Type,
  ofArgument: (i: number) => Cloner,
  machine: Machine,
): Value {
  if (!machine.glue(type) || value instanceof Iter) return value.clone?.(ofArgument) ?? value;
  const made: [Value, Type][] = [];
  const noting = (i: number) => (item: Value) => {
    const clone = ofArgument(i)(item);
    made.push([clone, argsOf(type)[i]]);
    return clone;
  };
  const drop = ([clone, item]: [Value, Type]) =>
    value instanceof Sequence
      ? machine.glue(item)?.drop(clone)
      : dropOutOfOrder(clone, item, machine);
  return onPanic(
    () => value.clone?.(noting) ?? value,
    () => dropEach(made, drop),
  );
}

export function defaultOf(type: Type, machine: Machine): Value {
  if (hasImpl(type, "Default", machine)) return machine.traitMethod("Default", "default", type)();
  const defaults = (types: readonly Type[]) =>
    madeInTurn(types.length, (i) => defaultOf(types[i], machine), undoing(types, machine));
  if (nameOf(type) === "()") return tuple(...defaults(argsOf(type)));
  if (nameOf(type) === "[;]") {
    const [item, length] = argsOf(type);
    return new Sequence(
      defaults(Array.from({ length: Number(valueOfConstant(length)) }, () => item)),
    );
  }
  const data = dataOf(type);
  const variant = data?.own && defaultVariant(data);
  if (!variant) throw new Unsupported(`no \`Default\` is known for \`${showType(type)}\``);
  const make: Callable = machine.constructorOf(variant, type);
  return make(...defaults(fieldTypes(variant, type, machine)));
}

/** An array's length, or another const argument. */
export function valueOfConstant(type: Type, span?: Span): Value {
  const value = anyConstantOf(type);
  if (value === undefined) throw new Unsupported("cannot work out this const argument", span);
  return typeof value === "string" ? Char.of(value) : value;
}

function defaultVariant({ form, variants }: DataDefinition): VariantDefinition | undefined {
  return variants.find(
    ({ attributes }) => form === "struct" || attributes.some(({ path }) => path[0] === "default"),
  );
}

function needsWork(type: Type, machine: Machine, seen: Set<DataDefinition>): boolean {
  if (known(type).kind === "dynamic") return true;
  const data = dataOf(type);
  if (isReference(type) || data?.options.shared) return false;
  if (nameOf(type) === "fn" || data?.options.handle) return true;
  if (data?.options.stateful || hasImpl(type, "Clone", machine, true)) return true;
  if (argsOf(type).some((arg) => needsWork(arg, machine, seen))) return true;
  if (!data?.own || seen.has(data)) return false;
  seen.add(data);
  return data.variants.some((variant) =>
    fieldTypes(variant, type, machine).some((field) => needsWork(field, machine, seen)),
  );
}

export function fieldTypes(variant: VariantDefinition, type: Type, machine: Machine): Type[] {
  const types = bind(variant.data.parameters, argsOf(type));
  return variant.fieldTypes().map((field) => machine.concrete(field, types));
}

export function hasImpl(
  self: Type,
  name: string,
  { solver, program }: Machine,
  ownOnly = false,
): boolean {
  const evidence = solver.select({
    self,
    bound: { trait: program.catalogue.trait(name), args: [], bindings: [] },
  });
  return (
    typeof evidence !== "string" && evidence.kind === "impl" && (evidence.impl.own || !ownOnly)
  );
}
