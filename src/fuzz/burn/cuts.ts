/** The ways to make a Burn program and its inputs smaller. The checker refuses those that break it. */
import type { Inputs } from "../../suite/case.js";
import { withEach, withField, withoutRuns } from "../cuts.js";
import { quoted } from "./literals.js";
import { prelude } from "./prelude.js";
import { bytes, isStream, literal } from "./sketch.js";
import type { Block, BurnSketch, Definition, Expression, Statement, Type } from "./sketch.js";
import { childrenOf, definitionsOf } from "./walk.js";

/** In characters. A short string is only ever replaced whole. */
const shortString = 8;
const longText = 24;

type Cuts<T> = (whole: T) => T[];

/** Those that take the most away come first. */
export function cutsOf(sketch: BurnSketch): BurnSketch[] {
  const reached = definitionsOf(sketch);
  const own = reached.filter((it) => !prelude.includes(it));
  const inMain = (cuts: Cuts<Block>) => withField(sketch, "main", cuts);
  const inFunctions = (some: readonly Definition[], cuts: Cuts<Block>) =>
    withField(sketch, "functions", (functions) =>
      withEach(functions, (it) => (some.includes(it) ? withField(it, "body", cuts) : [])),
    );
  const borrowed = reached.filter((it) => !own.includes(it));
  return [
    ...[cutsOfStatements, cutsOfValues].flatMap((cuts) => [
      ...inMain(cuts),
      ...inFunctions(own, cuts),
    ]),
    ...withField(sketch, "inputs", cutsOfInputs),
    ...inFunctions(borrowed, cutsOfStatements),
  ];
}

function cutsOfStatements(block: Block): Block[] {
  const unwrapped = block.flatMap((statement, index) =>
    bodiesOf(statement).map((body) => block.toSpliced(index, 1, ...body)),
  );
  const inner = withEach(block, (statement) => inBodies(statement, cutsOfStatements));
  return [...withoutRuns(block), ...unwrapped, ...inner];
}

function cutsOfValues(block: Block): Block[] {
  return withEach(block, (it) => [...cutsOfOwnValues(it), ...inBodies(it, cutsOfValues)]);
}

function inBodies(statement: Statement, cuts: Cuts<Block>): Statement[] {
  return [
    ...("body" in statement ? withField(statement, "body", cuts) : []),
    ...("otherwise" in statement ? withField(statement, "otherwise", cuts) : []),
  ];
}

function bodiesOf(statement: Statement): Block[] {
  if (statement.kind === "if") return [statement.body, statement.otherwise];
  return "body" in statement ? [statement.body] : [];
}

function cutsOfOwnValues(statement: Statement): Statement[] {
  switch (statement.kind) {
    case "declare":
    case "assign":
    case "return":
      return withField(statement, "values", cutsOfList);
    case "write":
      return [
        ...withField(statement, "values", cutsOfList),
        ...withField(statement, "streams", (streams) => withEach(streams, cutsOfTarget)),
      ];
    case "evaluate":
    case "assert":
      return withField(statement, "value", cutsOfExpression);
    case "break":
    case "continue":
    case "block":
      return [];
    case "while":
      return withField(statement, "bound", (bound) => shorterNumbers(String(bound)).map(Number));
    case "if":
      return withField(statement, "condition", cutsOfExpression);
    case "for":
      return withField(statement, "stream", cutsOfExpression);
  }
}

function cutsOfTarget(target: Expression): Expression[] {
  return target.kind === "method" ? [target.receiver] : [];
}

function cutsOfList(values: readonly Expression[]): Expression[][] {
  return withEach(values, cutsOfExpression);
}

/** A literal, a part of it that has its type, or itself with a cut in one part. */
function cutsOfExpression(expression: Expression): Expression[] {
  const { type } = expression;
  if (expression.kind === "variable" && expression.text === "_") return [];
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
      return withField(expression, "text", cutsOfLiteral);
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
      return [
        ...withField(expression, "values", cutsOfList),
        ...withField(expression, "into", cutsWithin),
      ];
  }
}

/** The characters of a string are cut whole, escapes included. */
function cutsOfLiteral(text: string): string[] {
  if (!text.startsWith("'")) return shorterNumbers(text);
  const characters = text.slice(1, -1).match(/\\x..|\\.|./gsu) ?? [];
  return characters.length > shortString ? shortened(characters).map((rest) => `'${rest}'`) : [];
}

/** The largest number of each length below its own. */
function shorterNumbers(digits: string): string[] {
  return /^\d+$/.test(digits) ? [...digits.slice(1)].map((_, i) => "9".repeat(i + 1)) : [];
}

/** A long text has too many runs to try, so it loses only those at its two ends. */
function shortened(characters: readonly string[]): string[] {
  if (characters.length <= longText) return withoutRuns(characters).map((rest) => rest.join(""));
  const texts = [""];
  for (let run = characters.length >> 1; run > 0; run >>= 1) {
    texts.push(characters.slice(0, -run).join(""), characters.slice(run).join(""));
  }
  return texts;
}

function cutsOfInputs(inputs: Inputs): Inputs[] {
  const cutsOfText = (text = "") => shortened([...text]);
  return [
    ...withField(inputs, "stdin", cutsOfText),
    ...withField(inputs, "args", (args = []) => [
      ...withoutRuns(args),
      ...withEach(args, cutsOfText),
    ]),
    ...withField(inputs, "files", (files = {}) =>
      Object.entries(files).flatMap(([name, text]) =>
        cutsOfText(text).map((cut) => ({ ...files, [name]: cut })),
      ),
    ),
  ];
}
