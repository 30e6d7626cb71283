/**
 * What a program and its libraries define. Types are worked out on first use, behind functions,
 * because definitions refer to each other in any order and most of a library is never needed.
 */
import type { Span } from "../../base/source.js";
import type { Wording } from "../macros/attributes.js";
import type { Body, TypeOptions } from "./declarations.js";
import type { Scope } from "./scope.js";
import type { Attribute, Expression, Fields, Pattern } from "../syntax/ast.js";
import type { Bound, Predicate, Type } from "./type.js";
import type { Variant } from "./variant.js";

export interface GenericsOf {
  /** Those that `::<>` gives come first, then one for each `impl Trait` argument. */
  readonly parameters: readonly Type[];
  readonly predicates: readonly Predicate[];
}

/** The generics of a type, an alias or a trait, which a path may leave to their defaults. */
export interface Parameterised {
  readonly parameters: readonly Type[];
  defaultOf(index: number): Type | undefined;
}

export interface DataDefinition extends Parameterised {
  readonly kind: "data";
  readonly path: string;
  readonly form: "opaque" | "struct" | "enum";
  readonly variants: readonly VariantDefinition[];
  readonly options: TypeOptions;
  /** Only the program's own types have this. */
  readonly own?: {
    readonly derives: ReadonlySet<string>;
    readonly attributes: readonly Attribute[];
    /** Where the expressions in its attributes have their names. */
    readonly scope: Scope;
  };
}

export interface VariantDefinition extends Pick<Variant, "name" | "shape" | "fieldNames"> {
  readonly kind: "variant";
  readonly data: DataDefinition;
  readonly attributes: readonly Attribute[];
  /** For the program's own types, the fields as written, with their attributes. */
  readonly written?: { readonly fields: Fields["fields"]; readonly span: Span };
  /** What a library's own values of it refer to. */
  readonly library?: Variant;
  readonly discriminant?: {
    readonly expression: Expression;
    readonly type: Type;
    readonly scope: Scope;
  };
  fieldTypes(): readonly Type[];
}

export interface AliasDefinition extends Parameterised {
  readonly kind: "alias";
  type(): Type;
}

export interface TraitDefinition extends Parameterised {
  readonly kind: "trait";
  readonly path: string;
  readonly name: string;
  /** Whether the program defines it, and not a library. */
  readonly own: boolean;
  readonly self: Type;
  supertraits(): readonly Bound[];
  /** Each associated type, with its bounds. */
  readonly associated: Map<string, () => readonly Bound[]>;
  readonly members: Map<string, FunctionDefinition>;
  /** What to say of a type that lacks it. */
  readonly onUnimplemented?: Wording;
  /** What to say when one type that has it stands where another is expected. */
  readonly onMismatch?: Wording;
  /** What to say when a call leaves out an argument whose type has it. */
  readonly onMissing?: Wording;
}

export interface ImplDefinition {
  readonly kind: "impl";
  readonly own: boolean;
  /** The name of the type that it is for, where that is known without the cost of its header. */
  readonly selfName?: string;
  header(): GenericsOf & { readonly self: Type; readonly bound?: Bound; readonly scope: Scope };
  readonly associated: Map<string, () => Type>;
  readonly members: Map<string, FunctionDefinition>;
}

/** A constant or a static is a function of no arguments. */
export interface FunctionDefinition {
  readonly kind: "function";
  readonly form: "function" | "const" | "static";
  readonly name: string;
  readonly owner?: ImplDefinition | TraitDefinition;
  readonly takesSelf: boolean;
  /** It is private to a library that is written in Rust, so no program can name it. */
  readonly isInternal?: boolean;
  /** It is such a library's `pub(crate)`, which only a file of the real crate can name. */
  readonly isForOwnCrate?: boolean;
  /** Whether code in a scope may name it. Only the program's own inherent members can be private. */
  isVisibleIn?(viewer: Scope): boolean;
  signature(): FunctionSignature;
  /** Missing where a trait leaves it to each impl. */
  readonly body?: LibraryBody | SourceBody;
}

export interface FunctionSignature extends GenericsOf {
  readonly inputs: readonly Type[];
  readonly output: Type;
  /** Where its generics have their names. */
  readonly scope: Scope;
}

export interface LibraryBody {
  readonly kind: "library";
  readonly run: Body;
}

export interface SourceBody {
  readonly kind: "source";
  readonly patterns: readonly Pattern[];
  readonly expression: Expression;
  readonly async: boolean;
  readonly attributes: readonly Attribute[];
  readonly span: Span;
}

/** The generics that a function's owner brings, with `Self: Trait` for a trait. */
export function ownerGenerics({ owner }: FunctionDefinition): GenericsOf {
  if (!owner) return { parameters: [], predicates: [] };
  if (owner.kind === "impl") return owner.header();
  return {
    parameters: [owner.self, ...owner.parameters],
    predicates: [{ self: owner.self, bound: ownBound(owner) }],
  };
}

/** A trait applied to its own parameters. */
export function ownBound(trait: TraitDefinition): Bound {
  return { trait, args: trait.parameters, bindings: [] };
}

export function dataType(data: DataDefinition, args: readonly Type[]): Type {
  return { kind: "named", name: data.path, args, data };
}
