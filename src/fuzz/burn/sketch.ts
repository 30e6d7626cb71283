/**
 * A Burn program as plain data. Every expression carries its type, so that a simpler one can take
 * its place, and no loop's end depends on a statement that could be deleted.
 */
import type { Inputs } from "../../suite/case.js";

export const integerTypes = ["u8", "u16", "u32", "u64", "i8", "i16", "i32", "i64"] as const;

export type IntegerType = (typeof integerTypes)[number];
export type StreamType = `stream<${string}>`;
export type Type = IntegerType | "bool" | StreamType;

export const bytes = "stream<u8>";
export const chunks = "stream<stream<u8>>";

export const isStream = (type: Type): type is StreamType => type.startsWith("stream<");
export const streamOf = (item: Type): StreamType => `stream<${item}>`;
export const itemOf = (stream: StreamType) => stream.slice("stream<".length, -1) as Type;

type Expressions = readonly Expression[];

/** A call that gives other than one value has no `type`. */
export type Expression = Readonly<
  { type?: Type } & (
    | { kind: "literal" | "variable"; text: string }
    | { kind: "unary"; operator: string; operand: Expression }
    | { kind: "binary"; operator: string; left: Expression; right: Expression }
    | { kind: "method"; receiver: Expression; name: string; args: Expressions }
    | { kind: "call"; name: string; args: Expressions }
    | { kind: "pipe"; values: Expressions; into: Expression }
  )
>;

export type Block = readonly Statement[];

export type Statement = Readonly<
  | { kind: "declare" | "assign"; names: readonly string[]; values: Expressions }
  | { kind: "write"; values: Expressions; streams: Expressions }
  | { kind: "evaluate" | "assert"; value: Expression }
  | { kind: "return"; values: Expressions }
  | { kind: "break" | "continue" }
  | { kind: "block"; body: Block }
  | { kind: "if"; condition: Expression; body: Block; otherwise: Block }
  | { kind: "for"; name: string; stream: Expression; body: Block }
  /** Counts `name` up from 0, while `name operator bound` holds. */
  | { kind: "while"; name: string; operator: "<" | "<=" | "!="; bound: number; body: Block }
>;

export interface Named {
  readonly name: string;
  readonly type: Type;
}

export interface Definition {
  readonly name: string;
  readonly parameters: readonly Named[];
  readonly outputs: readonly Named[];
  readonly body: Block;
}

export interface BurnSketch {
  /** One that `main` does not reach is left out of the text. */
  readonly functions: readonly Definition[];
  readonly main: Block;
  readonly inputs: Inputs;
  /** Its text has `main` first, and callers before the functions that they call. */
  readonly isTopDown: boolean;
}

export const literal = (type: Type, text: string): Expression => ({ kind: "literal", type, text });

export function variable({ name, type }: Named): Expression {
  return { kind: "variable", type, text: name };
}

export function binary(
  type: Type,
  left: Expression,
  operator: string,
  right: Expression,
): Expression {
  return { kind: "binary", type, operator, left, right };
}

export function method(
  type: Type,
  receiver: Expression,
  name: string,
  ...args: Expression[]
): Expression {
  return { kind: "method", type, receiver, name, args };
}

export function call(type: Type | undefined, name: string, ...args: Expression[]): Expression {
  return { kind: "call", type, name, args };
}

export const stdout = call(bytes, "SINKS::stdout");
export const stderr = call(bytes, "SINKS::stderr");

export const u32 = (count: number) => literal("u32", String(count));

export function declaring({ name }: Named, value: Expression): Statement {
  return { kind: "declare", names: [name], values: [value] };
}

export function assigning({ name }: Named, value: Expression): Statement {
  return { kind: "assign", names: [name], values: [value] };
}

export function returning(...values: Expression[]): Statement {
  return { kind: "return", values };
}

export function when(condition: Expression, ...body: Statement[]): Statement {
  return { kind: "if", condition, body, otherwise: [] };
}

export function write(value: Expression, stream: Expression): Statement {
  return { kind: "write", values: [value], streams: [stream] };
}
