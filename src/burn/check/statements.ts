import { Invalid } from "../../base/errors.js";
import { plural } from "../../base/plural.js";
import type { Span } from "../../base/source.js";
import type * as ast from "../syntax/ast.js";
import { lacksArguments } from "./calls.js";
import type { Context } from "./context.js";
import { checkAs, checkList, checkSeveral, type Several } from "./expressions.js";
import { expectType, type Later, type Reading, type Typed } from "./inference.js";
import type { Block, Statement, WriteMode } from "./tree.js";
import { bool, known, spell, streamOf, unknownType } from "./types.js";

export function checkBlock(block: ast.Block, context: Context): Later<Block> {
  return context.within("block", () => {
    const statements = block.map((statement) => checkStatement(statement, context));
    const declares = context.declared;
    return () => ({ statements: statements.map((build) => build()), declares });
  });
}

function checkStatement(node: ast.Statement, context: Context): Later<Statement> {
  const { span } = node;
  switch (node.kind) {
    case "block": {
      const body = checkBlock(node.body, context);
      return () => ({ kind: "block", body: body(), span });
    }
    case "declare":
    case "assign":
      return checkAssignment(node, context);
    case "expression":
      return checkExpressionStatement(withoutSinkSugar(node.value, context), context);
    case "if":
      return checkIf(node, context);
    case "while":
      return checkWhile(node, context);
    case "for":
      return checkFor(node, context);
    case "break":
    case "continue":
      if (!context.isInLoop) throw new Invalid(`\`${node.kind}\` is outside any loop`, span);
      return () => ({ kind: node.kind, span });
    case "return":
      return checkReturn(node, context);
    case "assert": {
      const condition = checkAs(bool, node.condition, context);
      return () => ({ kind: "assert", condition: condition(), span });
    }
  }
}

function expectCount({ values }: Several, count: number, span: Span, notes?: string[]): void {
  if (values.length === count) return;
  throw new Invalid(`expected ${plural(count, "value")}, found ${values.length}`, span, notes);
}

function checkAssignment(
  node: ast.StatementOf<"declare" | "assign">,
  context: Context,
): Later<Statement> {
  const right = checkList(node.values, context);
  expectCount(right, node.names.length, node.span, [
    "help: a variable cannot hold a tuple, so give each value a name or `_`",
  ]);
  const targets = node.names.map((name, index) => {
    if (name.text === "_") return undefined;
    if (node.kind === "declare") return context.declare(name, right.values[index].type);
    const { slot, type } = context.variable(name);
    expectType(right.values[index], type);
    return slot;
  });
  return () => ({ kind: "assign", targets, values: right.build(), span: node.span });
}

/** `SINKS::stdout(s)` and `s -> SINKS::stdout(_)` both mean `s -> SINKS::stdout()`. */
function withoutSinkSugar(node: ast.Expression, context: Context): ast.Expression {
  const call = node.kind === "arrow" ? node.right : node;
  if (call.kind !== "call" || !call.name.text.startsWith("SINKS::")) return node;
  const arity = context.callee(call.name).parameters.length;
  if (call.args.length !== arity + 1) return node;
  const [written, right] = [call.args[arity], { ...call, args: call.args.slice(0, arity) }];
  if (node.kind === "arrow") return written.kind === "placeholder" ? { ...node, right } : node;
  return { kind: "arrow", left: written, right, span: node.span };
}

function checkExpressionStatement(node: ast.Expression, context: Context): Later<Statement> {
  if (node.kind === "arrow" && !lacksArguments(node.right, context))
    return checkWrite(node, context);
  const { build } = checkSeveral(node, context);
  return () => ({ kind: "discard", values: build(), span: node.span });
}

function checkWrite(node: ast.ExpressionOf<"arrow">, context: Context): Later<Statement> {
  const left = checkList([node.left], context);
  const right = checkList([node.right], context);
  expectCount(left, right.values.length, node.span, ["help: `->` writes one value to each stream"]);
  const modes = left.values.map((value, index) => writeMode(value, right.values[index], context));
  return () => ({
    kind: "write",
    values: left.build(),
    targets: right.build(),
    modes: modes.map((mode) => mode()),
    span: node.span,
  });
}

function writeMode(value: Typed, target: Typed, context: Context): Later<WriteMode> {
  const item = unknownType();
  expectType(target, streamOf(item));
  const append: Reading<WriteMode> = { type: item, meaning: "item" };
  const move: Reading<WriteMode> = { type: target.type, meaning: "move" };
  const readings = known(value.type).kind === "stream" ? [move, append] : [append, move];
  const refusal = () => `cannot write \`${spell(value.type)}\` to \`${spell(target.type)}\``;
  return context.ambiguities.choose(value, readings, refusal);
}

function checkIf(node: ast.StatementOf<"if">, context: Context): Later<Statement> {
  const condition = checkAs(bool, node.condition, context);
  const then = checkBlock(node.then, context);
  const otherwise = node.otherwise && checkBlock(node.otherwise, context);
  return () => ({
    kind: "if",
    condition: condition(),
    then: then(),
    otherwise: otherwise?.(),
    span: node.span,
  });
}

function checkWhile(node: ast.StatementOf<"while">, context: Context): Later<Statement> {
  const condition = checkAs(bool, node.condition, context);
  const body = context.within("loop", () => checkBlock(node.body, context));
  return () => ({ kind: "while", condition: condition(), body: body(), span: node.span });
}

function checkFor(node: ast.StatementOf<"for">, context: Context): Later<Statement> {
  const item = unknownType();
  const stream = checkAs(streamOf(item), node.stream, context);
  return context.within("loop", () => {
    const variable = context.declare(node.variable, item);
    const body = checkBlock(node.body, context);
    return () => ({ kind: "for", variable, stream: stream(), body: body(), span: node.span });
  });
}

function checkReturn(node: ast.StatementOf<"return">, context: Context): Later<Statement> {
  const returned = checkList(node.values, context);
  if (node.values.length > 0) expectCount(returned, context.outputs.length, node.span);
  returned.values.forEach((value, index) => expectType(value, context.outputs[index]));
  return () => ({ kind: "return", values: returned.build(), span: node.span });
}
