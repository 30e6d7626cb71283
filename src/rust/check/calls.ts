import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Node } from "../ir/tree.js";
import type { Expression, ExpressionOf, Segment } from "../syntax/ast.js";
import { isClosureTrait } from "../types/builtin.js";
import type { FunctionDefinition } from "../types/definitions.js";
import { refusalOfMissing } from "../types/refusals.js";
import { snapshot, variablesIn } from "../types/substitution.js";
import {
  argsOf,
  fresh,
  functionType,
  isUnknown,
  known,
  nameOf,
  showType,
  tupleType,
  type Type,
} from "../types/type.js";
import { coerce, dereferences, isUnsized, tryCoerce } from "./coerce.js";
import type { Context, Typed } from "./context.js";
import { check } from "./expressions.js";
import { findMethod, instantiateMember } from "./members.js";
import { intrinsic, call, has, whenKnown } from "./nodes.js";
import { marked, noteType } from "./ownership/marks.js";

/** An argument that a macro has already checked, or one still to check. */
export type Argument = Expression | Typed;

export function checkCall(
  { callee, args, span }: ExpressionOf<"call">,
  cx: Context,
  hint?: Type,
): Typed {
  const value = check(callee, cx);
  return whenKnown({ span, types: [value.type] }, cx, () => {
    for (const step of dereferences(value, cx)) {
      if (isUnknown(step.type)) return undefined;
      const callable = asFunction(step, args.length, cx);
      if (callable) return applyFunction(callable, [], args, span, cx, hint);
    }
    throw new Unsupported(`no way to call \`${showType(value.type)}\` is known`, callee.span);
  });
}

export function checkMethodCall(
  receiver: Typed,
  method: Segment,
  args: readonly Argument[],
  span: Span,
  cx: Context,
  hint?: Type,
): Typed {
  return whenKnown({ span: method.span, types: [receiver.type] }, cx, () => {
    const found = findMethod(receiver, method, args.length, cx);
    if (!found) return undefined;
    if (mayBeAnother(found.member.definition, args.length, cx)) {
      const message = `no method \`${method.name}\` that takes these arguments is known`;
      throw new Unsupported(message, method.span);
    }
    const callee = instantiateMember(found.member, method, cx);
    return { ...applyFunction(callee, [found.self], args, method.span, cx, hint), span };
  });
}

/** A trait from an unknown crate may have a method of the same name, with other parameters. */
function mayBeAnother({ owner, signature }: FunctionDefinition, arity: number, cx: Context) {
  return !owner?.own && signature().inputs.length !== arity + 1 && cx.scope.importsUnknown();
}

/** A generic or a `dyn Fn` is called through its bound, and may itself be a `&mut` to a closure. */
function asFunction(value: Typed, arity: number, cx: Context): Typed | undefined {
  const { type, node, span } = value;
  if (nameOf(type) === "fn") return value;
  const bounds = cx.inference
    .givenOf(type)
    .filter(({ self, bound }) => known(self) === known(type) && isClosureTrait(bound.trait));
  if (bounds.length === 0) return undefined;
  const isOnce = bounds.every(({ bound }) => bound.trait.name === "FnOnce");
  const callee = isOnce ? marked("once", node) : intrinsic({ name: "pointee" }, [node], span);
  if (isOnce) noteType(callee, type);
  const [inputs, output] = [Array.from({ length: arity }, () => fresh()), fresh()];
  cx.inference.require(has(type, "FnOnce", cx, [tupleType(inputs)], [["Output", output]]), span);
  return {
    node: callee,
    type: functionType(inputs, output),
    span,
  };
}

function applyFunction(
  callee: Typed,
  receiver: readonly Typed[],
  args: readonly Argument[],
  span: Span,
  cx: Context,
  hint?: Type,
): Typed {
  const [parameters, output] = argsOf(callee.type);
  const inputs = argsOf(parameters).slice(receiver.length);
  if (inputs.length !== args.length) {
    const missing = inputs.slice(args.length);
    const count = `${inputs.length} ${inputs.length === 1 ? "argument" : "arguments"}`;
    const refusal = missing.length === 1 && refusalOfMissing(missing[0], cx.inference, span);
    // A table may lack the method that rustc would find, and have another of the same name.
    const isTabled =
      callee.node.kind === "function" && callee.node.definition.body?.kind === "library";
    throw (
      refusal ||
      new (isTabled ? Unsupported : Invalid)(`this takes ${count}, not ${args.length}`, span)
    );
  }
  for (const self of receiver) cx.inference.expect(self.type, argsOf(parameters)[0], span);

  const hints = hintsFor(inputs, output, hint, cx);
  const nodes: Node[] = [];
  // As in rustc, closures go last, so that they see what the other arguments tell.
  for (const closures of [false, true]) {
    args.forEach((arg, i) => {
      if (("kind" in arg && arg.kind === "closure") === closures)
        nodes[i] = checkArgument(arg, inputs[i], hints[i], cx);
    });
  }
  return {
    node: call(callee.node, [...receiver.map(({ node }) => node), ...nodes], span),
    type: output,
    span,
  };
}

/** What the arguments would be if the result were as hinted: `Some(Box::new(x))` unsizes by this. */
function hintsFor(
  inputs: readonly Type[],
  output: Type,
  hint: Type | undefined,
  { inference }: Context,
): readonly Type[] {
  inference.current(output);
  if (!hint || isUnknown(hint) || isUnsized(hint) || variablesIn(output).length === 0)
    return inputs;
  return inference.probe(() => (inference.unify(output, hint) ? inputs.map(snapshot) : inputs));
}

function checkArgument(arg: Argument, input: Type, hint: Type, cx: Context): Node {
  const informative =
    !isUnknown(hint) &&
    !("kind" in arg && arg.kind === "closure" && cx.inference.closureBound(input));
  const value = "kind" in arg ? check(arg, cx, informative ? hint : input) : arg;
  const hinted =
    informative && hint !== input && !isUnsized(hint) ? tryCoerce(value, hint, cx) : undefined;
  return coerce(hinted ?? value, input, cx).node;
}
