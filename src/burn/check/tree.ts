// A checked Burn program. Names are slots, pipes are calls, and every conversion is written out.
import type { Span } from "../../base/source.js";
import type { ArithmeticOperator, OrderOperator } from "../syntax/ast.js";

export type { ArithmeticOperator, OrderOperator };

export interface IntegerType {
  readonly kind: "integer";
  /** Such as `u8`. */
  readonly name: string;
  readonly bits: 8 | 16 | 32 | 64;
  readonly signed: boolean;
}

export type Type =
  IntegerType | { readonly kind: "bool" } | { readonly kind: "stream"; readonly item: Type };

export interface Program {
  readonly functions: readonly BurnFunction[];
  /** Absent only if the caller did not ask for one. It has no parameters and no outputs. */
  readonly main?: BurnFunction;
}

/** An index into the `variables` of the enclosing function. No two declarations share one. */
export type Slot = number;

export interface Variable {
  readonly name: string;
  readonly type: Type;
}

export interface BurnFunction {
  readonly name: string;
  readonly variables: readonly Variable[];
  readonly parameters: readonly Slot[];
  readonly outputs: readonly Slot[];
  /** It has outputs, and all are streams. */
  readonly isLazy: boolean;
  /** It is marked `#[test]`, and has no parameters and no outputs. */
  readonly isTest: boolean;
  readonly body: Block;
  /** Of the name. */
  readonly span: Span;
}

export interface Block {
  readonly statements: readonly Statement[];
  /** What its own statements declare: not parameters, outputs or the variable of a `for`. */
  readonly declares: readonly Slot[];
}

export type Statement = { readonly span: Span } & (
  | { readonly kind: "block"; readonly body: Block }
  /** Both `:=` and `=`. All values are found before any is stored. `_` is undefined. */
  | {
      readonly kind: "assign";
      readonly targets: readonly (Slot | undefined)[];
      readonly values: Values;
    }
  | { readonly kind: "discard"; readonly values: Values }
  /** Evaluates the values, then the targets, then does the writes from left to right. */
  | {
      readonly kind: "write";
      readonly values: Values;
      readonly targets: Values;
      readonly modes: readonly WriteMode[];
    }
  | {
      readonly kind: "if";
      readonly condition: Expression;
      readonly then: Block;
      readonly otherwise?: Block;
    }
  | { readonly kind: "while"; readonly condition: Expression; readonly body: Block }
  | {
      readonly kind: "for";
      readonly variable: Slot;
      readonly stream: Expression;
      readonly body: Block;
    }
  | { readonly kind: "break" }
  | { readonly kind: "continue" }
  /** No values, or one for each output. A lazy function moves them to its outputs. */
  | { readonly kind: "return"; readonly values: Values }
  | { readonly kind: "assert"; readonly condition: Expression }
);

/** `item` appends the value, and `move` appends the items of the value. */
export type WriteMode = "item" | "move";

/** Evaluated from left to right. Each part adds all that it gives to one flat list. */
export type Values = readonly (Expression | Call)[];

/** It gives one value for each output. Where an `Expression` is wanted, there is exactly one. */
export type Call = { readonly span: Span; readonly outputCount: number } & Arguments &
  /** `callee` is an index into the program's `functions`. */
  (
    | { readonly kind: "call"; readonly callee: number }
    | { readonly kind: "builtin"; readonly name: BuiltinName }
  );

export interface Arguments {
  /** In the order of the source, so piped values come first. */
  readonly values: Values;
  /** One for each parameter. */
  readonly bindings: readonly Binding[];
}

export interface Binding {
  /** An index into the flat list of values. */
  readonly from: number;
  /** The value is a `stream<u8>`, to be parsed as this type once all values are found. */
  readonly parse?: IntegerType;
}

export type BuiltinName =
  | "SOURCES::stdin"
  | "SOURCES::args"
  | "SOURCES::raw_args"
  | "SOURCES::tcp"
  | "SOURCES::file"
  | "SINKS::file"
  | "SINKS::stdout"
  | "SINKS::stderr";

/** `ascii` is a method of integers, and the others of streams. `get()` has become `get(0)`. */
export type MethodName =
  | "next"
  | "consume"
  | "get"
  | "len"
  | "eof"
  | "cycle"
  | "split"
  | "skip"
  | "chain"
  | "starts_with"
  | "ascii";

interface Operands {
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression =
  | Call
  | ({ readonly span: Span } & (
      | { readonly kind: "integer"; readonly value: bigint; readonly type: IntegerType }
      | { readonly kind: "bool"; readonly value: boolean }
      /** Each evaluation makes a new stream. */
      | { readonly kind: "string"; readonly bytes: Uint8Array }
      | { readonly kind: "none" }
      | { readonly kind: "variable"; readonly slot: Slot }
      | { readonly kind: "not"; readonly operand: Expression }
      | { readonly kind: "negate"; readonly operand: Expression; readonly type: IntegerType }
      | ({
          readonly kind: "arithmetic";
          readonly operator: ArithmeticOperator;
          readonly type: IntegerType;
        } & Operands)
      | ({ readonly kind: "order"; readonly operator: OrderOperator } & Operands)
      /** `type` is that of both operands. */
      | ({
          readonly kind: "equality";
          readonly operator: "==" | "!=";
          readonly type: Type;
        } & Operands)
      | ({ readonly kind: "logical"; readonly operator: "&&" | "||" } & Operands)
      /** Both `.parse()` and a `stream<u8>` passed for a method's integer parameter. */
      | { readonly kind: "parse"; readonly operand: Expression; readonly type: IntegerType }
      | {
          readonly kind: "method";
          readonly name: MethodName;
          readonly receiver: Expression;
          readonly args: readonly Expression[];
        }
    ));
