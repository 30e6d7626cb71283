/** Functions, closures and `async`. */
import type { Span } from "../../base/source.js";
import type { CheckedFunction, Node } from "../ir/tree.js";
import { isClosureTrait } from "../types/builtin.js";
import { futureOf } from "../types/generics.js";
import type { Scope } from "../types/scope.js";
import type { Expression, ExpressionOf } from "../syntax/ast.js";
import { ownerGenerics, type FunctionDefinition, type SourceBody } from "../types/definitions.js";
import { mapBound, mapParts } from "../types/substitution.js";
import {
  argsOf,
  fresh,
  functionType,
  known,
  nameOf,
  type NamedType,
  type Type,
} from "../types/type.js";
import {
  enclose,
  newContext,
  writtenType,
  type Context,
  type Program,
  type Typed,
} from "./context.js";
import { check, checkAgainst } from "./expressions.js";
import { has, labelled, newTarget } from "./nodes.js";
import { checkParameters } from "./patterns.js";
import { finish } from "./pending.js";
import { checkAsPromised } from "./promised.js";
import { marked, writtenAt } from "./ownership/marks.js";

export function checkFunction(definition: FunctionDefinition, program: Program): CheckedFunction {
  const { patterns, expression, async, span } = definition.body as SourceBody;
  checkAsPromised(definition, span);
  const { scope, predicates, inputs, output } = definition.signature();
  const outer = newContext(program, scope, [
    ...ownerGenerics(definition).predicates,
    ...predicates,
  ]);
  const declared = (type: Type) => outer.inference.instantiate(type, new Map(), span);
  const { shapes, cx } = checkParameters(patterns, inputs.map(declared), outer);

  const result = revealed(declared(async ? outputOf(output) : output), span, cx);
  const body = async
    ? marked("async", checkAsync(expression, true, cx, result).node)
    : checkBody(expression, result, cx);
  return finish({ parameters: shapes, body }, cx);
}

/** An enum's discriminant or an expression inside a type, which stand outside any function. */
export function checkConstant(
  expression: Expression,
  type: Type | undefined,
  scope: Scope,
  program: Program,
): CheckedFunction {
  const cx = newContext(program, scope);
  const { node } = checkAgainst(expression, type ?? fresh(), cx);
  return finish({ parameters: [], body: node }, cx);
}

/** Closures, functions and function pointers all have one kind of type here. */
export function checkClosure(closure: ExpressionOf<"closure">, outer: Context, hint?: Type): Typed {
  const { parameters, span } = closure;
  const { inference } = outer;
  const inputs = parameters.map(({ type }) => (type ? writtenType(type, outer) : fresh()));
  const expected = hint && expectedSignature(hint, outer);
  expected?.inputs.forEach((input, i) => inputs[i] && inference.unify(inputs[i], input));

  const { cx: inside, captures } = enclose(closure.move, outer);
  const { shapes, cx } = checkParameters(
    parameters.map(({ pattern }) => pattern),
    inputs,
    inside,
  );
  const declared = closure.result && writtenType(closure.result, outer);
  const future = closure.async ? checkAsync(closure.body, false, cx, declared) : undefined;
  const output = future?.type ?? declared ?? expected?.output ?? fresh();
  const body = future ? marked("async", future.node) : checkBody(closure.body, output, cx);
  // A closure that is written where only `FnOnce` is asked for is no more than that.
  const asked = hint ? inference.boundsOn(hint).filter(({ trait }) => isClosureTrait(trait)) : [];
  const isOnce = asked.length > 0 && asked.every(({ trait }) => trait.name === "FnOnce");
  const kind = { isOnce, isMoved: false };
  return {
    node: writtenAt(span, { kind: "closure", captures, parameters: shapes, body, calling: kind }),
    type: { ...(functionType(inputs, output) as NamedType), closure: kind },
    span,
  };
}

/** A future captures variables as a closure does, and runs when it is awaited. */
export function checkAsync(
  expression: Expression,
  move: boolean,
  outer: Context,
  output: Type = fresh(),
): Typed {
  const { span } = expression;
  const { cx, captures } = enclose(move, outer);
  const body = checkBody(expression, output, cx);
  const node = writtenAt(span, { kind: "async", captures, body });
  return { node, type: futureOf(output, cx.scope), span };
}

export function checkAwait({ operand, span }: ExpressionOf<"await">, cx: Context): Typed {
  const future = check(operand, cx);
  const type = fresh();
  cx.inference.require(has(future.type, "Future", cx, [], [["Output", type]]), span);
  return { node: { kind: "await", future: future.node, span }, type, span };
}

function checkBody(expression: Expression, result: Type, outer: Context): Node {
  const returns = newTarget(result);
  const cx = { ...outer, returns };
  return labelled(returns.label, checkAgainst(expression, result, cx).node);
}

function expectedSignature(
  hint: Type,
  { inference }: Context,
): { inputs: readonly Type[]; output?: Type } | undefined {
  const bound = inference.closureBound(hint);
  if (bound)
    return {
      inputs: argsOf(bound.args[0]),
      output: bound.bindings.find(([name]) => name === "Output")?.[1],
    };
  const [inputs, output] = argsOf(hint);
  return nameOf(hint) === "fn" ? { inputs: argsOf(inputs), output } : undefined;
}

/** Inside its function, an `impl Trait` result is some one type that has the bounds. */
function revealed(type: Type, span: Span, cx: Context): Type {
  const head = known(type);
  const reveal = (part: Type) => revealed(part, span, cx);
  if (head.kind !== "dynamic" || !head.opaque) return mapParts(head, reveal);
  const self = fresh();
  if (head.hidden) head.hidden.origin.type = self;
  for (const bound of head.bounds)
    cx.inference.require({ self, bound: mapBound(bound, reveal) }, span);
  return self;
}

function outputOf(future: Type): Type {
  return future.kind === "dynamic" ? future.bounds[0].bindings[0][1] : future;
}
