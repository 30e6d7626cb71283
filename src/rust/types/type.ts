import type { DataDefinition, TraitDefinition } from "./definitions.js";
import type { Origin } from "./opaque.js";

/** Lifetimes are no part of a type here. */
export type Type =
  /** Every type that has a name. See `Constructor` for those that Rust spells with punctuation. */
  | {
      readonly kind: "named";
      readonly name: Constructor;
      readonly args: readonly Type[];
      readonly data?: DataDefinition;
      /** For the type of a closure. Inference pays it no heed. */
      readonly closure?: ClosureKind;
    }
  /** `dyn A + B`, and `impl A + B` as a result: some type of which only the bounds are known. */
  | {
      readonly kind: "dynamic";
      readonly bounds: readonly Bound[];
      readonly opaque: boolean;
      readonly hidden?: { readonly origin: Origin; readonly args: readonly Type[] };
    }
  /** A generic parameter, seen from inside its item. Two are the same only if they are one object. */
  | {
      readonly kind: "parameter";
      readonly name: string;
      /** The type of a `const N: usize`. */
      readonly constant?: Type;
    }
  /** `<self as bound>::name<args>`. */
  | {
      readonly kind: "projection";
      readonly self: Type;
      readonly bound: Bound;
      readonly name: string;
      readonly args?: readonly Type[];
    }
  | Variable;

/**
 * A primitive (`u8`, `str`), a full path (`std::vec::Vec`), or one of: `&`, `&mut`, `()` for
 * tuples, `[]` for slices, `[;]` for arrays, `!`, and `fn` with a tuple of parameters and a result.
 * An array's length, or another const argument, is named by its value: `3`, `true`, `'a'`.
 */
export type Constructor = string;

/** A type still to be inferred. An `integer` or `float` variable is the type of a literal. */
export interface Variable {
  readonly kind: "variable";
  readonly sort: "any" | "integer" | "float";
  value?: Type;
}

/** `Trait<args, Name = type>`. */
export interface Bound {
  readonly trait: TraitDefinition;
  readonly args: readonly Type[];
  readonly bindings: readonly Binding[];
}

/** `Name<args> = type`. */
export type Binding = readonly [name: string, type: Type, args?: readonly Type[]];

/** `self: bound`. */
export interface Predicate {
  readonly self: Type;
  readonly bound: Bound;
}

/** How a closure is called and passed on. The ownership pass fills it in. */
export interface ClosureKind {
  /** It is only `FnOnce`, so a call uses it up. */
  isOnce: boolean;
  /** It holds something that is surely not `Copy`. */
  isMoved: boolean;
}

export function closureKind(type: Type): ClosureKind | undefined {
  const head = known(type);
  return head.kind === "named" ? head.closure : undefined;
}

export type NamedType = Type & { readonly kind: "named" };

export function named(name: Constructor, ...args: Type[]): NamedType {
  return { kind: "named", name, args };
}

export function fresh(sort: Variable["sort"] = "any"): Variable {
  return { kind: "variable", sort };
}

export const tupleType = (items: readonly Type[]): Type => named("()", ...items);
export const referenceTo = (target: Type, mutable = false): Type =>
  named(mutable ? "&mut" : "&", target);
export const functionType = (parameters: readonly Type[], result: Type): Type =>
  named("fn", tupleType(parameters), result);

export const unitType = tupleType([]);
export const neverType = named("!");
export const boolType = named("bool");
export const usizeType = named("usize");

const positions: Type[] = [];

/** What a generic associated type's parameter is, in every impl alike. */
export function associatedParameter(position: number): Type {
  return (positions[position] ??= { kind: "parameter", name: `#${position}` });
}

/** A const argument that we have not worked out. It agrees with any other, and has no value. */
export const someConstant = named("_");

export function arrayOf(item: Type, length: Type | number = someConstant): Type {
  return named("[;]", item, typeof length === "number" ? named(`${length}`) : length);
}

/** A string stands for a `char`. */
type Constant = bigint | boolean | string;

export function constantType(value: Constant): Type {
  return named(typeof value === "string" ? `'${value}'` : `${value}`);
}

export function anyConstantOf(type: Type): Constant | undefined {
  const name = nameOf(type) ?? "";
  if (name === "true" || name === "false") return name === "true";
  return name.startsWith("'") ? name.slice(1, -1) : constantOf(type);
}

/** A const argument that is a whole number. */
export function constantOf(type: Type): bigint | undefined {
  const name = nameOf(type) ?? "";
  return /^-?\d+$/.test(name) ? BigInt(name) : undefined;
}

/** Looks through variables that have been solved. */
export function known(type: Type): Type {
  while (type.kind === "variable" && type.value) type = type.value;
  return type;
}

/** A type's constructor, if it has one yet. */
export function nameOf(type: Type): Constructor | undefined {
  const head = known(type);
  return head.kind === "named" ? head.name : undefined;
}

export function argsOf(type: Type): readonly Type[] {
  const head = known(type);
  return head.kind === "named" ? head.args : [];
}

export function dataOf(type: Type): DataDefinition | undefined {
  const head = known(type);
  return head.kind === "named" ? head.data : undefined;
}

/** Whether nothing at all is known of a type yet. */
export function isUnknown(type: Type): boolean {
  const head = known(type);
  return head.kind === "variable" && head.sort === "any";
}

export function isReference(type: Type): boolean {
  return nameOf(type) === "&" || nameOf(type) === "&mut";
}

export function withoutReferences(type: Type): Type {
  return isReference(type) ? withoutReferences(argsOf(type)[0]) : known(type);
}

/** Spells a type as a message would. */
export function showType(type: Type): string {
  const head = known(type);
  switch (head.kind) {
    case "named":
      return showNamed(head.name, head.args.map(showType));
    case "dynamic":
      return `dyn ${head.bounds.map(showBound).join(" + ")}`;
    case "parameter":
      return head.name;
    case "projection":
      return `${showType(head.self)}::${head.name}`;
    case "variable":
      return head.sort === "any" ? "_" : `{${head.sort}}`;
  }
}

export function showBound({ trait, args, bindings }: Bound): string {
  const bound = bindings.map(([name, type]) => `${name} = ${showType(type)}`);
  return showNamed(trait.path, [...args.map(showType), ...bound]);
}

function showNamed(name: Constructor, args: readonly string[]): string {
  switch (name) {
    case "&":
      return `&${args[0]}`;
    case "&mut":
      return `&mut ${args[0]}`;
    case "()":
      return `(${args.join(", ")}${args.length === 1 ? "," : ""})`;
    case "[]":
      return `[${args[0]}]`;
    case "[;]":
      return `[${args[0]}; ${args[1]}]`;
    case "fn":
      return `fn${args[0]} -> ${args[1]}`;
    default:
      return name.replace(/.*::/, "") + (args.length > 0 ? `<${args.join(", ")}>` : "");
  }
}
