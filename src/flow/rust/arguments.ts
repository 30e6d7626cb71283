/** Matches the expressions in an operator's call to the arguments that its page lists. */
import { Unsupported } from "../../base/errors.js";
import type { Rule } from "../../datalog/syntax.js";
import type { Expression } from "../../rust/syntax/ast.js";
import type { Operator } from "../operators.js";
import type { Facts } from "../pages.js";

export interface Argument {
  readonly name: string;
  /** As a library's table would write it. */
  readonly type: string;
  readonly expression: Expression;
  readonly evaluated: "once" | "per tick" | "per call";
  /** Two generics that this argument makes one type. */
  readonly sameTypes?: readonly string[];
}

export function argumentsOf(facts: Facts, expressions: readonly Expression[]): Argument[] {
  return (facts.arguments ?? []).flatMap((declaration, i) => {
    const [name, type] = declaration.split(/: (.*)/);
    const timing = facts.evaluated?.[name] ?? "per tick";
    const evaluated = timing === "ahead" ? "once" : timing;
    const expression = facts.iterates ? iterated(expressions[i]) : expressions[i];
    const argument: Argument = { name, type, expression, evaluated };
    return type.startsWith("Accumulator<") ? accumulatorParts(argument, i) : [argument];
  });
}

function iterated(receiver: Expression): Expression {
  const { span } = receiver;
  return { kind: "method", receiver, method: { name: "iter", args: [], span }, args: [], span };
}

/**
 * An argument such as `{ let n = *#name; move |x| x + n }` runs even in a tick that brings no item,
 * and may have an effect or panic. So a rule is added that asks for it in every tick.
 */
export function withPreparation(operator: Operator, expressions: readonly Expression[]): Operator {
  if (!argumentsOf(operator.facts, expressions).some(needsPreparing)) return operator;
  const any = { kind: "variable", name: "_" } as const;
  const prepare = { kind: "compound", name: "prepare", args: [] } as const;
  const rule: Rule = {
    head: { relation: "prepared", args: [] },
    body: [
      { kind: "atom", relation: "tick", args: [any], negated: false },
      { kind: "comparison", left: any, comparator: "=", right: prepare },
    ],
  };
  return { ...operator, rules: { ...operator.rules, rules: [rule, ...operator.rules.rules] } };
}

/** Whether code runs before the argument has its value, which could print or change state. */
export function runsCode(expression: Expression): boolean {
  if (expression.kind === "parenthesized") return runsCode(expression.inner);
  return !["closure", "path", "literal"].includes(expression.kind);
}

export function needsPreparing({ evaluated, expression }: Argument): boolean {
  return evaluated === "per tick" && expression.kind !== "closure";
}

export function isClosure({ type }: Argument): boolean {
  return type.startsWith("impl Fn");
}

/** Takes `Fold(init, step)`, `FoldFrom(from, step)` or `Reduce(step)` apart into its closures. */
function accumulatorParts(whole: Argument, position: number): Argument[] {
  const { name, expression } = whole;
  const generics = whole.type.match(/\b[A-Z]\b/g) ?? [];
  const [state, item] = generics;
  const step = [name, `impl FnMut(&mut ${state}, ${item}) -> R${position}`];
  const forms = new Map([
    ["Fold", [[`${name}_init`, `impl FnMut() -> ${state}`], step]],
    ["FoldFrom", [[`${name}_from`, `impl FnMut(${item}) -> ${state}`], step]],
    ["Reduce", [step]],
  ]);
  if (expression.kind === "call" && expression.callee.kind === "path") {
    const form = expression.callee.path.segments.findLast((segment) => segment.name !== "new");
    const parts = forms.get(form?.name ?? "");
    if (parts?.length === expression.args.length) {
      const sameTypes = form?.name === "Reduce" ? generics : undefined;
      return parts.map(([name, type], i) => {
        return { ...whole, name, type, sameTypes, expression: expression.args[i] };
      });
    }
  }
  throw new Unsupported("an accumulator must be written out here", expression.span, [
    "help: use `Fold`, `FoldFrom` or `Reduce`",
  ]);
}
