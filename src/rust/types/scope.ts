import type { Macro } from "../macros/transcribe.js";
import type { Module, Scope as Names } from "../names/scope.js";
import type { TypeSyntax } from "../syntax/ast.js";
import type { Catalogue } from "./catalogue.js";
import type {
  AliasDefinition,
  DataDefinition,
  FunctionDefinition,
  TraitDefinition,
  VariantDefinition,
} from "./definitions.js";
import type { Bound, Type } from "./type.js";

/** A scope whose names stand for typed definitions. */
export type Scope = Names<Definition, Catalogue>;

/** What a name can stand for. */
export type Entity = Module<Definition, Catalogue> | Definition;

type Definition =
  /** A primitive, a generic parameter or `Self`. `boundWith` finds the trait behind `T::Name`. */
  | { readonly kind: "type"; type(): Type; boundWith?(name: string): Bound | undefined }
  /** `const N: usize`, as a value. As a generic argument it is the `parameter`. */
  | { readonly kind: "constParameter"; readonly parameter: Type; readonly type: TypeSyntax }
  | Macro
  | DataDefinition
  | AliasDefinition
  | TraitDefinition
  | VariantDefinition
  | FunctionDefinition;
