// A Burn program as it is written.
import type { Span } from "../../base/source.js";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export interface FunctionDefinition {
  readonly isTest: boolean;
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  readonly outputs: readonly Parameter[];
  readonly body: Block;
}

export interface Parameter {
  readonly name: Name;
  readonly type: Type;
}

export interface Type {
  readonly name: Name;
  readonly item?: Type;
}

export type Block = readonly Statement[];

export type Statement = { readonly span: Span } & (
  | { readonly kind: "block"; readonly body: Block }
  | {
      readonly kind: "declare";
      readonly names: readonly Name[];
      readonly values: readonly Expression[];
    }
  | {
      readonly kind: "assign";
      readonly names: readonly Name[];
      readonly values: readonly Expression[];
    }
  | { readonly kind: "expression"; readonly value: Expression }
  | {
      readonly kind: "if";
      readonly condition: Expression;
      readonly then: Block;
      readonly otherwise?: Block;
    }
  | { readonly kind: "while"; readonly condition: Expression; readonly body: Block }
  | {
      readonly kind: "for";
      readonly variable: Name;
      readonly stream: Expression;
      readonly body: Block;
    }
  | { readonly kind: "break" | "continue" }
  | { readonly kind: "return"; readonly values: readonly Expression[] }
  | { readonly kind: "assert"; readonly condition: Expression }
);

export type Literal =
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "byte"; readonly value: bigint }
  | { readonly kind: "string"; readonly bytes: Uint8Array }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "none" };

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type OrderOperator = "<" | ">" | "<=" | ">=";
type BinaryOperator = ArithmeticOperator | OrderOperator | "==" | "!=" | "&&" | "||";

export type Expression = { readonly span: Span } & (
  | Literal
  | { readonly kind: "placeholder" }
  | { readonly kind: "variable"; readonly name: Name }
  | { readonly kind: "tuple"; readonly items: readonly Expression[] }
  | { readonly kind: "not"; readonly operand: Expression }
  | { readonly kind: "negate"; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "arrow"; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "call"; readonly name: Name; readonly args: readonly Expression[] }
  | {
      readonly kind: "method";
      readonly receiver: Expression;
      readonly name: Name;
      readonly args: readonly Expression[];
    }
);

export type ExpressionOf<Kind> = Expression & { readonly kind: Kind };
export type StatementOf<Kind> = Statement & { readonly kind: Kind };
