/**
 * The form of the standard library and of each crate's API: tables of a signature and a body.
 *
 * Signatures are Rust, less the names of parameters. A capital letter, with or without a digit, is
 * a generic parameter and needs no declaring, unless programs give it with `::<>`. A type or trait
 * goes by its last name, or by its full path if an earlier declaration has the same last name.
 *
 * A body owns the arguments that it takes by value. It must drop, with `call.dropper`, each one
 * that it does not return, store or pass by value to a closure. `runtime/drop.ts` has the means to
 * do so during a panic too. A type that owns things has a `Native.drop`, and see `drops` in
 * `TypeOptions`.
 *
 * An argument with an `Fn`, `FnMut` or `FnOnce` bound is dropped for the body, when the call
 * returns. If the declared result is an `impl Trait` or a type with `drops`, such as an iterator,
 * the result is taken to hold the closure, and its `drop` is made to drop that last.
 */
import { Data, type Value } from "./runtime/value.js";
import {
  pathOf,
  type Body,
  type Declaration,
  type Library,
  type Table,
  type TypeDeclaration,
  type TypeOptions,
} from "./types/declarations.js";
import type { Variant } from "./types/variant.js";

export type { Call } from "./exec/call.js";
export type { Body, Declaration, Library, Table, TypeDeclaration, TypeOptions };
export { pathOf };

type FieldTypes = readonly string[] | Readonly<Record<string, string>>;

/** A type whose fields programs cannot name. Generics may have defaults: `Sender<T, E = ()>`. */
export function opaque(head: string, options: TypeOptions = {}): TypeDeclaration {
  return { kind: "type", head, form: "opaque", variants: [], ...options };
}

/** A struct whose values are `Data`. The fields are a list of types, or types by name. */
export function structure(
  head: string,
  fields: FieldTypes,
  { display, ...options }: TypeOptions & Pick<Variant, "display"> = {},
): TypeDeclaration {
  const variants = [{ ...variantOf(head, pathOf(head).replace(/.*::/, ""), 0, fields), display }];
  return { kind: "type", head, form: "struct", variants, ...options };
}

/** An enum whose values are `Data`. Its discriminants count up from `first`. */
export function enumeration(
  head: string,
  cases: Readonly<Record<string, FieldTypes>>,
  { first = 0, ...options }: TypeOptions & { readonly first?: number } = {},
): TypeDeclaration {
  const variants = Object.entries(cases).map(([name, fields], i) =>
    variantOf(head, name, first + i, fields),
  );
  return { kind: "type", head, form: "enum", variants, ...options };
}

/** What makes values of a declared struct, or of the named variant of a declared enum. */
export function constructorOf(type: TypeDeclaration, name?: string): (...fields: Value[]) => Data {
  const variant = type.variants.find((candidate) => name === undefined || candidate.name === name);
  if (!variant) throw new Error(`${type.head} has no variant ${name}`);
  return (...fields) => new Data(variant, fields);
}

/** `alias("std::fmt::Result", "Result<(), std::fmt::Error>")`. */
export function alias(head: string, type: string): Declaration {
  return { kind: "alias", head, type };
}

/** `trait("std::ops::Add<R = Self>", ...)`, `trait("std::cmp::Ord: PartialOrd + Eq", ...)`. */
export function trait(head: string, table: Table = {}): Declaration {
  return { kind: "trait", head, table };
}

/** A type's own methods: `methods("Option<T>", ...)`, `methods("T where T: Integer", ...)`. */
export function methods(head: string, table: Table): Declaration {
  return { kind: "impl", head, table };
}

/** `implement("FromIterator<T> for Vec<T>", ...)`. The head may end in a `where` clause. */
export function implement(head: string, table: Table = {}): Declaration {
  return { kind: "impl", head, table };
}

/** The functions and constants of a module. */
export function functions(module: string, table: Table): Declaration {
  return { kind: "functions", module, table };
}

/** Makes `path` another name for the module, type or trait at `target`. */
export function reexport(path: string, target: string): Declaration {
  return { kind: "reexport", path, target };
}

function variantOf(head: string, name: string, discriminant: number, fields: FieldTypes) {
  const fieldNames = Object.keys(fields);
  const shape = fieldNames.length === 0 ? "unit" : Array.isArray(fields) ? "tuple" : "named";
  const fieldTypes: readonly string[] = Object.values(fields);
  return {
    owner: pathOf(head),
    name,
    discriminant: BigInt(discriminant),
    shape,
    fieldNames,
    fieldTypes,
  } as const;
}
