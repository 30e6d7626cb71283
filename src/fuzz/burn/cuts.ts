/** The ways to make a Burn program and its inputs smaller. The checker refuses those that break it. */
import type { Inputs } from "../../suite/case.js";
import { withEach, withField, withoutRuns } from "../cuts.js";
import { quoted } from "./literals.js";
import { bytes, isStream, literal } from "./sketch.js";
import type { Block, BurnSketch, Definition, Expression, Statement, Type } from "./sketch.js";
import { childrenOf, definitionsOf } from "./walk.js";

export function cutsOf(sketch: BurnSketch): BurnSketch[] {
  const reached = definitionsOf(sketch);
  const cutsOfFunction = (definition: Definition) =>
    reached.includes(definition) ? withField(definition, "body", cutsOfBlock) : [];
  return [
    ...withField(sketch, "main", cutsOfBlock),
    ...withField(sketch, "functions", (functions) => withEach(functions, cutsOfFunction)),
    ...withField(sketch, "inputs", cutsOfInputs),
  ];
}

function cutsOfBlock(block: Block): Block[] {
  const unwrapped = block.flatMap((statement, index) =>
    bodiesOf(statement).map((body) => block.toSpliced(index, 1, ...body)),
  );
  return [...withoutRuns(block), ...unwrapped, ...withEach(block, cutsOfStatement)];
}

function bodiesOf(statement: Statement): Block[] {
  if (statement.kind === "if") return [statement.body, statement.otherwise];
  return "body" in statement ? [statement.body] : [];
}

function cutsOfStatement(statement: Statement): Statement[] {
  switch (statement.kind) {
    case "declare":
    case "assign":
    case "return":
    case "write":
      return withField(statement, "values", cutsOfList);
    case "evaluate":
    case "assert":
      return withField(statement, "value", cutsOfExpression);
    case "break":
    case "continue":
      return [];
    case "block":
    case "while":
      return withField(statement, "body", cutsOfBlock);
    case "if":
      return [
        ...withField(statement, "body", cutsOfBlock),
        ...withField(statement, "otherwise", cutsOfBlock),
        ...withField(statement, "condition", cutsOfExpression),
      ];
    case "for":
      return [
        ...withField(statement, "body", cutsOfBlock),
        ...withField(statement, "stream", cutsOfExpression),
      ];
  }
}

function cutsOfList(values: readonly Expression[]): Expression[][] {
  return withEach(values, cutsOfExpression);
}

/** A literal, a part of it that has its type, or itself with a cut in one part. */
function cutsOfExpression(expression: Expression): Expression[] {
  const { type } = expression;
  const standIns = type ? [...literalsOf(type), ...partsOf(expression, type)] : [];
  return [...standIns, ...cutsWithin(expression)];
}

function literalsOf(type: Type): Expression[] {
  if (isStream(type)) return type === bytes ? [quoted(""), quoted("a")] : [];
  return (type === "bool" ? ["true", "false"] : ["0", "1"]).map((text) => literal(type, text));
}

function partsOf(expression: Expression, type: Type): Expression[] {
  const children = childrenOf(expression) as readonly Expression[];
  return children.flatMap((child) => (child.type === type ? child : partsOf(child, type)));
}

function cutsWithin(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "literal":
    case "variable":
      return [];
    case "unary":
      return withField(expression, "operand", cutsOfExpression);
    case "binary":
      return [
        ...withField(expression, "left", cutsOfExpression),
        ...withField(expression, "right", cutsOfExpression),
      ];
    case "method":
      return [
        ...withField(expression, "receiver", cutsOfExpression),
        ...withField(expression, "args", cutsOfList),
      ];
    case "call":
      // What is given to the outside world is a file's name, which must stay one.
      return expression.name.includes("::") ? [] : withField(expression, "args", cutsOfList);
    case "pipe":
      return withField(expression, "values", cutsOfList);
  }
}

function cutsOfInputs(inputs: Inputs): Inputs[] {
  const cutsOfText = (text = "") => withoutRuns([...text]).map((rest) => rest.join(""));
  return [
    ...withField(inputs, "stdin", cutsOfText),
    ...withField(inputs, "args", (args = []) => withoutRuns(args)),
    ...withField(inputs, "files", (files = {}) =>
      Object.entries(files).flatMap(([name, text]) =>
        cutsOfText(text).map((cut) => ({ ...files, [name]: cut })),
      ),
    ),
  ];
}
