import type { Span } from "../base/source.js";
import type { Expression, GenericArgument, Identifier, Item } from "../rust/syntax/ast.js";

/** The inside of `dfir_syntax! { }`, or a whole `.flow` file. */
export type FlowStatement = { readonly span: Span } & (
  | { readonly kind: "use"; readonly item: Item }
  /** `name = a -> b;` or `a -> b;` */
  | { readonly kind: "pipeline"; readonly name?: Identifier; readonly stages: readonly Stage[] }
  | { readonly kind: "loop"; readonly statements: readonly FlowStatement[] }
);

/** `[input]body[output]`, one step between arrows. A port is named as written: "0", "pos". */
export type Stage = {
  readonly input?: Identifier;
  readonly output?: Identifier;
  readonly span: Span;
} & (
  | { readonly kind: "name"; readonly name: Identifier }
  | { readonly kind: "group"; readonly stages: readonly Stage[] }
  | OperatorCall
);

export interface OperatorCall {
  readonly kind: "operator";
  readonly name: Identifier;
  readonly generics: readonly GenericArgument[];
  /** Each `#name` in them, even inside a macro call, has become a use of a variable. */
  readonly args: readonly Expression[];
  readonly references: readonly Reference[];
}

/** `#name`, or `#{group} mut name` with either part. */
export interface Reference extends Identifier {
  readonly isMut?: boolean;
  readonly group?: number;
}
