/** The features of a Burn program. Variables, literals and writing to stdout are in every selection. */
import type { Block, Expression, FunctionDefinition } from "../../burn/syntax/ast.js";
import type { Statement, Type } from "../../burn/syntax/ast.js";
import { holding, type Vocabulary } from "./vocabulary.js";

export const burnMethods =
  "ascii chain consume cycle eof get len next parse skip split starts_with".split(" ");
/** Bytes and `i32` need no name in a program, so no selection can leave them out. */
const integers = ["u16", "u32", "u64", "i8", "i16", "i64"];

export const signFeatures: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "<": "order",
  ">": "order",
  "<=": "order",
  ">=": "order",
  "==": "equality",
  "!=": "equality",
  "&&": "and",
  "||": "or",
};

export const builtinFeatures = new Map([
  ["SOURCES::stdin", ["stdin"]],
  ["SOURCES::args", ["args"]],
  ["SOURCES::raw_args", ["raw_args"]],
  ["SOURCES::tcp", ["tcp"]],
  ["SOURCES::file", ["file"]],
  ["SINKS::file", ["file"]],
  ["SINKS::stderr", ["stderr"]],
  ["SINKS::stdout", []],
]);

export const burnVocabulary: Vocabulary = {
  operators: [
    ...burnMethods,
    ...["assert", "break", "continue", "for", "if", "return", "while", "none"],
    ...["stdin", "args", "raw_args", "tcp", "file", "stderr"],
  ],
  constructs: {
    add: "`+`",
    subtract: "`-` between two values",
    multiply: "`*`",
    divide: "`/`",
    remainder: "`%`",
    negate: "`-` before a value that is not a number",
    order: "`<`, `<=`, `>` or `>=`",
    equality: "`==` or `!=`",
    and: "`&&`",
    or: "`||`",
    not: "`!`",
    assign: "`=`",
    pipe: "`->` into a function or a method",
    function: "a function other than `main` and the tests",
    lazy_function: "a function whose outputs are all streams",
    several_outputs: "a function with more than one output",
    test: "a test",
    ...Object.fromEntries(integers.map((name) => [name, `\`${name}\` in a function's signature`])),
  },
  shorthands: {
    arithmetic: ["add", "subtract", "multiply", "divide", "remainder", "negate"],
    logic: ["order", "equality", "and", "or", "not"],
    control: ["if", "for", "while", "break", "continue", "return", "assert"],
    integers,
    methods: burnMethods,
    io: ["stdin", "args", "raw_args", "tcp", "file", "stderr"],
  },
};

export function featuresOfBurn(functions: readonly FunctionDefinition[]): string[] {
  return functions.flatMap(({ isTest, name, parameters, outputs, body }) => [
    ...holding({
      test: isTest,
      function: !isTest && name.text !== "main",
      lazy_function: outputs.length > 0 && outputs.every(({ type }) => type.item),
      several_outputs: outputs.length > 1,
    }),
    ...[...parameters, ...outputs].flatMap(({ type }) => ofType(type)),
    ...ofBlock(body),
  ]);
}

function ofType({ name, item }: Type): string[] {
  return item ? ofType(item) : typeFeatures(name.text);
}

export function typeFeatures(scalar: string): string[] {
  return integers.filter((it) => it === scalar);
}

function ofBlock(block: Block = []): string[] {
  return block.flatMap(ofStatement);
}

function ofStatement(statement: Statement): string[] {
  const { kind } = statement;
  switch (kind) {
    case "block":
      return ofBlock(statement.body);
    case "declare":
      return of(...statement.values);
    case "expression":
      return of(statement.value);
    case "assign":
    case "return":
      return [kind, ...of(...statement.values)];
    case "if": {
      const { condition, then, otherwise } = statement;
      return [kind, ...of(condition), ...ofBlock(then), ...ofBlock(otherwise)];
    }
    case "while":
      return [kind, ...of(statement.condition), ...ofBlock(statement.body)];
    case "for":
      return [kind, ...of(statement.stream), ...ofBlock(statement.body)];
    case "assert":
      return [kind, ...of(statement.condition)];
    case "break":
    case "continue":
      return [kind];
  }
}

function of(...expressions: readonly Expression[]): string[] {
  return expressions.flatMap(ofExpression);
}

function ofExpression(expression: Expression): string[] {
  switch (expression.kind) {
    case "none":
      return ["none"];
    case "tuple":
      return of(...expression.items);
    case "not":
    case "negate":
      return [expression.kind, ...of(expression.operand)];
    case "binary":
      return [signFeatures[expression.operator], ...of(expression.left, expression.right)];
    case "arrow": {
      const { left, right } = expression;
      const isCall = right.kind === "call" && !right.name.text.startsWith("SINKS::");
      return [...holding({ pipe: isCall || right.kind === "method" }), ...of(left, right)];
    }
    case "call":
      return [...(builtinFeatures.get(expression.name.text) ?? []), ...of(...expression.args)];
    case "method": {
      const { name, receiver, args } = expression;
      return [...burnMethods.filter((it) => it === name.text), ...of(receiver, ...args)];
    }
    default:
      return [];
  }
}
