/** What an operator's rules imply about it. Nothing here is written on its page a second time. */
import type { Atom, Expression, Literal, Rule } from "../datalog/syntax.js";
import { atomsOf } from "../datalog/syntax.js";
import type { Operator } from "./operators.js";
import type { OrderUse } from "./pages.js";

/** The built-ins that take items from a stream, or from a queue of futures. */
const streamReaders = ["ready", "ready_ok", "signal", "finished", "finished_in_order"];

/** A page that says nothing may depend on the order in any way. */
export function orderUseOf({ facts: { order = "read" } }: Operator, role: string): OrderUse {
  return typeof order === "string" ? order : (order[role] ?? "read");
}

/** Whether its rules call one of these built-ins. */
export function calls({ rules }: Operator, ...names: string[]): boolean {
  const called = callsOfPages.get(rules) ?? new Set(rules.rules.flatMap(callsOfRule));
  callsOfPages.set(rules, called);
  return names.some((name) => called.has(name));
}

/** A simulation asks about each of its operators in each schedule. */
const callsOfPages = new WeakMap<Operator["rules"], ReadonlySet<string>>();

function callsOfRule({ head, body }: Rule): string[] {
  const callsOf = (expression: Expression): string[] => [
    ...(expression.kind === "compound" ? [expression.name] : []),
    ...("args" in expression ? expression.args.flatMap(callsOf) : []),
  ];
  return [...head.args, ...body.flatMap(expressionsOf)].flatMap(callsOf);
}

function expressionsOf(literal: Literal): readonly Expression[] {
  if (literal.kind === "comparison") return [literal.left, literal.right];
  return atomsOf([literal]).flatMap(({ args }) => args);
}

/** Whether it gives up the items of a handoff that was lent. See spec/operators/handoff.md. */
export function isDrain(operator: Operator): boolean {
  return calls(operator, "held");
}

export function readsStream(operator: Operator): boolean {
  return calls(operator, ...streamReaders);
}

/** Whether what it takes in one tick can change what it does in a later one. */
export function outlastsTick(operator: Operator): boolean {
  const { declarations, rules } = operator.rules;
  return (
    declarations.some(({ kind }) => kind === "keep") ||
    rules.some(({ head }) => head.next) ||
    calls(operator, "count_ever", "finished", "finished_in_order") ||
    (calls(operator, "state") && operator.persistence[0] !== "tick")
  );
}

export function mayHaveEnough({ rules }: Operator): boolean {
  return rules.rules.some(({ head }) => head.relation === "enough");
}

/** Whether it may need no more of this input, while it goes on with the others. */
export function mayBeSated({ rules }: Operator, role: string): boolean {
  return rules.rules.some(
    ({
      head: {
        relation,
        args: [port],
      },
    }) => relation === "sated" && port.kind === "string" && port.value === role,
  );
}

export function hasLattice({ rules }: Operator): boolean {
  return rules.declarations.some(({ kind }) => kind === "lattice");
}

/** A rule such as `total(K, fold<V>) :- in((K, V))`, which hands each item to the program's closure. */
export interface Folding {
  readonly relation: string;
  readonly accumulator: string;
  /** An item is a pair, and each key has an accumulator of its own. */
  readonly isKeyed: boolean;
}

export function foldingOf({ rules, facts }: Operator, input: string): Folding | undefined {
  const folds = ({ head, body }: Rule) =>
    Object.hasOwn(facts.accumulators ?? {}, head.aggregator ?? "") &&
    body.length === 1 &&
    atomsOf(body)[0]?.relation === input;
  const rule = rules.rules.find(folds);
  if (!rule) return undefined;
  const isKeyed = (rule.body[0] as Atom).args[0].kind === "compound";
  if (rule.head.args.length !== (isKeyed ? 2 : 1)) return undefined;
  return { relation: rule.head.relation, accumulator: rule.head.aggregator as string, isKeyed };
}

/** Whether it does the same with its items however they are divided among ticks. */
export function ignoresTicks(operator: Operator): boolean {
  const { declarations, rules } = operator.rules;
  const isKept = (name: string) =>
    declarations.some(({ kind, relation }) => kind === "keep" && relation === name);
  const isSource = Object.keys(operator.inputs.items).length === 0;
  const isOwn = (name: string) => rules.some(({ head }) => head.relation === name);
  const readsTimelessly = (literal: Literal) =>
    literal.kind === "comparison" ||
    (literal.kind === "atom" &&
      !literal.negated &&
      !literal.view &&
      (literal.relation === "tick"
        ? isSource && literal.args[0].kind === "integer"
        : !isOwn(literal.relation) || isKept(literal.relation)));
  const isTimeless = ({ head, body }: Rule) =>
    !head.next &&
    !head.aggregator &&
    head.relation !== "again" &&
    body.every(readsTimelessly) &&
    (body.length === 0 || atomsOf(body).length > 0 || readsStream(operator));
  const { waits, inTurn, awaits } = operator.facts;
  return (
    !(waits || inTurn || awaits) &&
    !hasLattice(operator) &&
    !calls(operator, "count", "state", "signal", "ready_ok") &&
    rules.every(isTimeless)
  );
}
