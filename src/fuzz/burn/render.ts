/** Writes a sketch as Burn, with only the parentheses that it needs, so that parsers are tested. */
import type { Block, BurnSketch, Definition, Expression, Named, Statement } from "./sketch.js";
import { definitionsOf } from "./walk.js";

/** From the loosest to the tightest. */
const levels = ["||", "&&", "== !=", "< > <= >=", "->", "+ -", "* / %", "unary", "."];

const levelOf = (operator: string) => levels.findIndex((it) => it.split(" ").includes(operator));

export function render(sketch: BurnSketch): string {
  const texts = definitionsOf(sketch).map(showDefinition);
  return (sketch.isTopDown ? texts.reverse() : texts).join("\n");
}

function showDefinition({ name, parameters, outputs, body }: Definition): string {
  const typed = (names: readonly Named[]) => names.map((it) => `${it.name} ${it.type}`).join(", ");
  const result = outputs.length > 0 ? ` -> (${typed(outputs)})` : "";
  return `fn ${name}(${typed(parameters)})${result} ${showBlock(body)}\n`;
}

function showBlock(body: Block, ...opening: string[]): string {
  const lines = [...opening, ...body.map(showStatement)].flatMap((text) => text.split("\n"));
  return `{\n${lines.map((line) => `    ${line}\n`).join("")}}`;
}

function showStatement(statement: Statement): string {
  switch (statement.kind) {
    case "declare":
      return `${statement.names.join(", ")} := ${showList(statement.values)};`;
    case "assign":
      return `${statement.names.join(", ")} = ${showList(statement.values)};`;
    case "write":
      return `${showTuple(statement.values)} -> ${showTuple(statement.streams)};`;
    case "evaluate":
      return `${show(statement.value)};`;
    case "assert":
      return `assert ${show(statement.value)};`;
    case "return":
      return statement.values.length > 0 ? `return ${showList(statement.values)};` : "return;";
    case "break":
    case "continue":
      return `${statement.kind};`;
    case "block":
      return showBlock(statement.body);
    case "if":
      return `if ${show(statement.condition)} ${showBlock(statement.body)}${showElse(statement.otherwise)}`;
    case "for":
      return `for ${statement.name} in ${show(statement.stream)} ${showBlock(statement.body)}`;
    case "while": {
      const { name, operator, bound } = statement;
      // Counting comes first, where no `continue` can skip it.
      const body = showBlock(statement.body, `${name} = ${name} + 1;`);
      return `${name} := 0;\nwhile ${name} ${operator} ${bound} ${body}`;
    }
  }
}

function showElse(body: Block): string {
  if (body.length === 0) return "";
  const isElseIf = body.length === 1 && body[0].kind === "if";
  return ` else ${isElseIf ? showStatement(body[0]) : showBlock(body)}`;
}

function showList(values: readonly Expression[]): string {
  return values.map((value) => show(value)).join(", ");
}

function showTuple(values: readonly Expression[]): string {
  return values.length === 1 ? show(values[0], levelOf("->")) : `(${showList(values)})`;
}

/** Puts it in parentheses if it binds more loosely than `least`. */
function show(expression: Expression, least = 0): string {
  const at = (operator: string, text: string) => (levelOf(operator) < least ? `(${text})` : text);
  switch (expression.kind) {
    case "literal":
    case "variable":
      return expression.text;
    case "unary": {
      const operand = show(expression.operand, levelOf("."));
      // A `-` that touches a number would be part of it.
      return at("unary", expression.operator + (/^[-\d]/.test(operand) ? `(${operand})` : operand));
    }
    case "binary": {
      const { left, operator, right } = expression;
      const level = levelOf(operator);
      return at(operator, `${show(left, level)} ${operator} ${show(right, level + 1)}`);
    }
    case "method":
      return `${show(expression.receiver, levelOf("."))}.${expression.name}(${showList(expression.args)})`;
    case "call":
      return `${expression.name}(${showList(expression.args)})`;
    case "pipe":
      return at("->", `${showTuple(expression.values)} -> ${show(expression.into)}`);
  }
}
