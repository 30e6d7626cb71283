// Calls of functions and methods, and the pipes that are another way to write them.
import { Invalid } from "../../base/errors.js";
import { plural } from "../../base/plural.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { checkAs, checkList, concatenated, type Several } from "./expressions.js";
import { expectType, mismatch, type Later, type Typed } from "./inference.js";
import { methodNamed, type Method } from "./library.js";
import type { Arguments, Expression, IntegerType } from "./tree.js";
import { bytes, closedInteger, type OpenType } from "./types.js";

type CallNode = ast.ExpressionOf<"call" | "method">;

const nothing = concatenated([]);

/** `->` pipes into a call that lacks arguments, and writes to anything else. */
export function lacksArguments(node: ast.Expression, context: Context): node is CallNode {
  if (node.kind !== "call" && node.kind !== "method") return false;
  if (node.args.some(({ kind }) => kind === "placeholder")) return true;
  if (node.kind === "call") {
    return countValues(node.args, context) < context.callee(node.name).parameters.length;
  }
  return countValues(argumentsOf(node), context) < methodOf(node).parameters.length;
}

function countValues(nodes: readonly ast.Expression[], context: Context): number {
  const countOf = (node: ast.Expression): number => {
    if (node.kind === "tuple") return countValues(node.items, context);
    if (node.kind === "arrow") return countOf(node.right);
    return node.kind === "call" ? context.callee(node.name).outputs.length : 1;
  };
  return nodes.reduce((sum, node) => sum + countOf(node), 0);
}

export function checkPipe(node: ast.ExpressionOf<"arrow">, context: Context): Several {
  const piped = checkList([node.left], context);
  if (lacksArguments(node.right, context)) return checkCall(node.right, context, piped);
  throw new Invalid("a write to a stream gives no value", node.span);
}

export function checkCall(node: CallNode, context: Context, piped = nothing): Several {
  if (node.kind === "method") return checkMethod(node, context, piped);
  const { span } = node;
  const { parameters, outputs, target } = context.callee(node.name);
  const args = checkArguments(node, parameters, piped, context);
  return {
    values: outputs.map((type) => ({ type, span })),
    build: () => [{ ...target, ...args(), outputCount: outputs.length, span }],
  };
}

function checkMethod(node: ast.ExpressionOf<"method">, context: Context, piped: Several): Several {
  const { span } = node;
  const { name, parameters, output, receiver: receiverType } = methodOf(node);
  const receiver = checkAs(receiverType, node.receiver, context);
  const args = checkArguments({ ...node, args: argumentsOf(node) }, parameters, piped, context);
  const build = (): Expression =>
    name === "parse"
      ? { kind: "parse", operand: receiver(), type: closedInteger(output), span }
      : { kind: "method", name, receiver: receiver(), args: asExpressions(args()), span };
  return { values: [{ type: output, span }], build: () => [build()] };
}

function methodOf({ name }: ast.ExpressionOf<"method">): Method {
  const method = methodNamed(name.text);
  if (!method) throw new Invalid(`unknown method \`${name.text}\``, name.span);
  return method;
}

/** `get()` is `get(0)`. */
function argumentsOf({ name, args }: ast.ExpressionOf<"method">): readonly ast.Expression[] {
  const isFirstItem = name.text === "get" && args.length === 0;
  return isFirstItem ? [{ kind: "integer", value: 0n, span: name.span }] : args;
}

/** No method has two parameters, so no argument of one gives several values. */
function asExpressions({ values, bindings }: Arguments): Expression[] {
  return bindings.map(({ from, parse }) => {
    const operand = values[from];
    return parse ? { kind: "parse", operand, type: parse, span: operand.span } : operand;
  });
}

function checkArguments(
  node: CallNode,
  parameters: readonly OpenType[],
  piped: Several,
  context: Context,
): Later<Arguments> {
  const { all, order } = arrange(node.args, piped, context);
  if (order.length !== parameters.length) {
    const wanted = plural(parameters.length, "argument");
    throw new Invalid(
      `\`${node.name.text}\` takes ${wanted}, but is given ${order.length}`,
      node.span,
    );
  }
  const parses = order.map((from, index) => pass(all.values[from], parameters[index], context));
  return () => ({
    values: all.build(),
    bindings: order.map((from, index) => ({ from, parse: parses[index]() })),
  });
}

/**
 * Piped values fill the `_` places from left to right, and the rest follow the written arguments.
 * `all` has the values as they are evaluated, and `order` their indices as they are passed.
 */
function arrange(args: readonly ast.Expression[], piped: Several, context: Context) {
  const unplaced = [...piped.values.keys()];
  const order: number[] = [];
  let all = piped;
  for (const arg of args) {
    if (arg.kind === "placeholder") {
      const from = unplaced.shift();
      if (from === undefined) throw new Invalid("no piped value fills this `_`", arg.span);
      order.push(from);
    } else {
      const written = checkList([arg], context);
      order.push(...written.values.map((_, index) => all.values.length + index));
      all = concatenated([all, written]);
    }
  }
  return { all, order: [...order, ...unplaced] };
}

/** Gives the type to parse as, if a `stream<u8>` is passed for an integer. */
function pass(value: Typed, parameter: OpenType, context: Context): Later<IntegerType | undefined> {
  if (parameter.kind !== "integer") {
    expectType(value, parameter);
    return () => undefined;
  }
  const readings = [
    { type: parameter, meaning: undefined },
    { type: bytes, meaning: parameter },
  ];
  return context.ambiguities.choose(value, readings, () => mismatch(value.type, parameter));
}
