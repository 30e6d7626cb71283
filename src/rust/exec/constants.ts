/** What rustc works out while it compiles: constants, and the expressions inside types. */
import { Panic, Unsupported } from "../../base/errors.js";
import { checkLimit, limitsInForce } from "../../base/limits.js";
import { Compound } from "../../datalog/term.js";
import { FirstChoices } from "../../world/choices.js";
import type { Run } from "../../world/run.js";
import { ScriptedWorld } from "../../world/scripted.js";
import { Recorder } from "../../world/trace.js";
import { checkConstant } from "../check/functions.js";
import { Char, Float32, Sequence, type Callable, type Value } from "../runtime/value.js";
import type { Expression } from "../syntax/ast.js";
import type { ConstantEvaluator } from "../types/catalogue.js";
import { constantType, fresh, someConstant, type Type } from "../types/type.js";
import type { Executable } from "./executable.js";
import { Machine } from "./machine.js";

/** Runs each expression once, as the body of a function. One that needs itself has no value. */
export function constantEvaluator(program: Executable): ConstantEvaluator {
  const values = new Map<Expression, Type>();
  return (expression, scope, type) => {
    if (expression.kind === "underscore") return fresh();
    if (values.has(expression)) return values.get(expression) as Type;
    values.set(expression, someConstant);
    try {
      const body = checkConstant(expression, type, scope, program);
      values.set(expression, asArgument(new Machine(program, emptyRun()).interpret(body)()));
    } catch (error) {
      if (!(error instanceof Unsupported || error instanceof Panic)) throw error;
    }
    return values.get(expression) as Type;
  };
}

function emptyRun(): Run {
  const [world, limits] = [new ScriptedWorld({ args: [] }), limitsInForce()];
  let steps = 0;
  const step = () => checkLimit(limits, "steps", ++steps);
  return { world, limits, step, choices: new FirstChoices(), trace: new Recorder(world) };
}

function asArgument(value: Value): Type {
  if (value instanceof Char) return constantType(value.text);
  const isAllowed = typeof value === "bigint" || typeof value === "boolean";
  return isAllowed ? constantType(value) : someConstant;
}

/** Each use of a `const` is a new value, which shows only if it holds state, as a `Cell` does. */
export function remembered(constant: Callable): Callable {
  let kept: Value | undefined;
  return () => {
    if (kept !== undefined) return kept;
    const value = constant();
    if (isStateless(value)) kept = value;
    return value;
  };
}

function isStateless(value: Value): boolean {
  if (value instanceof Sequence) return value.items.every(isStateless);
  if (value instanceof Compound) return value.args.every(isStateless);
  return typeof value !== "object" || value instanceof Char || value instanceof Float32;
}
