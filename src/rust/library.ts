/**
 * The form of the standard library and of each crate's API: tables of a signature and a body.
 *
 * Signatures are Rust, less the names of parameters. A capital letter, with or without a digit, is
 * a generic parameter and needs no declaring, unless programs give it with `::<>`. A type or trait
 * goes by its last name, or by its full path if an earlier declaration has the same last name.
 */
import type { Run } from "../world/run.js";
import type { Machine } from "./exec/machine.js";
import { Data, type Callable, type Value, type Variant } from "./runtime/value.js";
import type { Type } from "./types/type.js";

/** Takes the signature's arguments and then a `Call`. Returning nothing returns `()`. */
export type Body = (...args: never[]) => Value | void;

/** What a body can ask about the call that it is serving. */
export interface Call {
  readonly run: Run;
  /** For a derive, which makes and takes apart the program's own types. */
  readonly machine: Machine;
  /** A type in terms of the entry's generics, as it is in this call: `"T"`, `"Self::Item"`. */
  type(text: string): Type;
  /** A function in the same terms: `"<B as FromIterator<Self::Item>>::from_iter::<Self>"`. */
  resolve(path: string): Callable;
  /** `Clone::clone` for values of a type. */
  cloner(type: Type): (value: Value) => Value;
  /** `Default::default` for a type. */
  defaultOf(type: Type): Value;
  /** Runs `release` where Rust drops the guard that this call returns, such as a `RefMut`. */
  onDrop(release: () => void): void;
}

/**
 * The keys are:
 * - `name<T>(&self, A) -> B where ...`, a function. In a trait, `null` leaves it to each impl.
 * - `name`, in the impl of a trait, where the trait has given the signature.
 * - `const NAME: Type`, whose body takes only the `Call`.
 * - `type Name` in a trait and `type Name = Type` in an impl, each with `null`.
 */
export type Table = Readonly<Record<string, Body | null>>;

type FieldTypes = readonly string[] | Readonly<Record<string, string>>;

export interface TypeOptions {
  /** The derivable traits, and `Display`, that the type does not have. It has all others. */
  readonly lacks?: readonly string[];
  /** Its values hold state, so that a clone must be made by `Native.clone`. */
  readonly stateful?: boolean;
  /** A clone refers to the same thing as the original, as with `Rc`. */
  readonly shared?: boolean;
  /** It is held as its first argument is, dereferences to it, and coerces as a pointer does. */
  readonly pointer?: boolean;
  /** Its values' own `equals` knows every type that they can be compared with. */
  readonly equalsOthers?: boolean;
  /** It is released where Rust would drop it: see `Call.onDrop`. */
  readonly guard?: boolean;
}

export interface TypeDeclaration extends TypeOptions {
  readonly kind: "type";
  /** The full path and the generics: `std::collections::HashMap<K, V>`. */
  readonly head: string;
  readonly form: "opaque" | "struct" | "enum";
  readonly variants: readonly (Variant & { readonly fieldTypes: readonly string[] })[];
}

export type Declaration =
  | TypeDeclaration
  | { readonly kind: "alias"; readonly head: string; readonly type: string }
  | { readonly kind: "trait"; readonly head: string; readonly table: Table }
  | { readonly kind: "impl"; readonly head: string; readonly table: Table }
  | { readonly kind: "functions"; readonly module: string; readonly table: Table }
  | { readonly kind: "reexport"; readonly path: string; readonly target: string };

export type Library = readonly Declaration[];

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

/** The path at the start of a declaration's head. */
export function pathOf(head: string): string {
  return head.split(/<|: /, 1)[0];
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
